//! The stations beside one of the engine's drives.

use std::collections::BTreeMap;

use rstar::RTree;
use rstar::primitives::{GeomWithData, Line};

use super::drive::Drive;
use crate::model::LatLon;

/// Bends closer together than this are not looked at.
const STEP_METRES: f64 = 400.0;
const METRES_PER_RADIAN: f64 = 6_371_008.8;

#[derive(Clone)]
pub(super) struct Corridor {
    pub drive: Drive,
    /// By the station's number.
    pub stations: BTreeMap<u32, Beside>,
}

/// Where a station lies from a drive.
#[derive(Clone, Copy, Debug)]
pub(super) struct Beside {
    /// The nearest point of the line, roughly.
    pub point: usize,
    /// The metres driven up to it, without ferries.
    pub along: f64,
    /// The metres from there, as the crow flies.
    pub off: f64,
}

/// A straight stand-in for a short part of the line.
struct Piece {
    points: [usize; 2],
    along: [f64; 2],
}

impl Corridor {
    pub fn new(drive: Drive, stations: impl Iterator<Item = LatLon>, width: f64) -> Self {
        let pieces = pieces(&drive);
        let lines = pieces.iter().zip(0u32..).map(|(piece, number)| {
            let [from, to] = piece.points.map(|point| mercator(drive.line[point]));
            // A line needs a length.
            GeomWithData::new(Line::new(from, [to[0] + 1e-12, to[1]]), number)
        });
        let tree = RTree::bulk_load(lines.collect());
        let driven = pieces.last().map_or(0.0, |piece| piece.along[1]);
        let stretch = f64::from(drive.leg.burning()) / driven.max(1.0);
        let beside = |station: LatLon| {
            let (at, scale) =
                (mercator(station), METRES_PER_RADIAN * station.lat.to_radians().cos());
            let hits = tree.locate_within_distance(at, (width / scale).powi(2)).map(|line| {
                let foot = line.geom().nearest_point(&at);
                (between(at, foot), between(line.geom().from, foot), line)
            });
            let (off, done, line) = hits.min_by(|a, b| a.0.total_cmp(&b.0))?;
            let Piece { points, along } = pieces[line.data as usize];
            let share = done / between(line.geom().from, line.geom().to).max(f64::MIN_POSITIVE);
            Some(Beside {
                point: points[usize::from(share > 0.5)],
                along: (along[0] + share * (along[1] - along[0])) * stretch,
                off: off * scale,
            })
        };
        let stations = (0..).zip(stations).filter_map(|(number, at)| Some((number, beside(at)?)));
        Self { stations: stations.collect(), drive }
    }

    /// The ends of the drive, as if they were stations.
    pub fn ends(&self) -> [Beside; 2] {
        let (point, along) = (self.drive.line.len() - 1, self.drive.leg.burning().into());
        [Beside { point: 0, along: 0.0, off: 0.0 }, Beside { point, along, off: 0.0 }]
    }
}

/// At least one, and none on a ferry.
fn pieces(drive: &Drive) -> Vec<Piece> {
    let mut pieces = vec![Piece { points: [0; 2], along: [0.0; 2] }];
    let mut along = 0.0;
    for (point, ends) in drive.line.windows(2).enumerate() {
        if drive.is_ferried(point) {
            pieces.push(Piece { points: [point + 1; 2], along: [along; 2] });
            pieces.pop_if(|_| drive.is_ferried(point + 1));
            continue;
        }
        let end = along + ends[0].metres_to(ends[1]);
        match pieces.last_mut().filter(|last| end - last.along[0] < STEP_METRES) {
            Some(last) => (last.points[1], last.along[1]) = (point + 1, end),
            None => pieces.push(Piece { points: [point, point + 1], along: [along, end] }),
        }
        along = end;
    }
    pieces
}

fn mercator(point: LatLon) -> [f64; 2] {
    [point.lon.to_radians(), point.lat.clamp(-85.0, 85.0).to_radians().tan().asinh()]
}

fn between(a: [f64; 2], b: [f64; 2]) -> f64 {
    ((a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2)).sqrt()
}
