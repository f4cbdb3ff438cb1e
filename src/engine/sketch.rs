//! The roads that the engine's replies have shown so far, all taken to run both ways.

use std::ops::Add;

use rstar::primitives::GeomWithData;
use rstar::{ParentNode, RTree, RTreeNode};
use rustc_hash::FxHashMap;

use super::drive::Drive;
use crate::model::LatLon;

/// A station that no route has visited is taken to have a side road of this shape and speed.
const SIDE_ROAD_WINDING: f64 = 1.3;
const SIDE_ROAD_METRES_PER_SECOND: f64 = 12.0;
/// Side roads join the sketch at points at least this far apart.
const TURNING_METRES: f32 = 400.0;

type Turning = GeomWithData<[f64; 2], u32>;

/// What a way is estimated to take.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Effort {
    /// Without ferries.
    pub metres: f32,
    pub ferried: f32,
    pub seconds: f32,
}

#[derive(Clone, Default)]
pub(super) struct Sketch {
    pub points: Vec<LatLon>,
    /// Those that leave each point.
    pub pieces: Vec<Vec<Piece>>,
    pub ferry_names: Vec<String>,
    /// By latitude and longitude in millionths.
    numbers: FxHashMap<[i32; 2], u32>,
    turnings: RTree<Turning>,
}

/// A straight piece of road.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub to: u32,
    pub effort: Effort,
    pub ferry: Option<u32>,
}

/// Where a place joins the sketch, and the way there.
#[derive(Clone, Copy)]
pub(super) struct Access {
    pub point: u32,
    pub effort: Effort,
}

impl Effort {
    pub const fn by_road(metres: f32, seconds: f32) -> Self {
        Self { metres, ferried: 0.0, seconds }
    }

    pub const ENDLESS: Self = Self::by_road(f32::INFINITY, f32::INFINITY);
}

impl Add for Effort {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self {
            metres: self.metres + other.metres,
            ferried: self.ferried + other.ferried,
            seconds: self.seconds + other.seconds,
        }
    }
}

impl Sketch {
    /// Takes in these drives, and gives the accesses at the ends of each.
    pub fn add(&mut self, drives: &[Drive]) -> Vec<[Access; 2]> {
        let mut turnings: Vec<_> = self.turnings.iter().copied().collect();
        let ends = drives.iter().map(|drive| self.trace(drive, &mut turnings)).collect();
        self.turnings = RTree::bulk_load(turnings);
        ends
    }

    /// A guess at the way from a place to the sketch.
    pub fn access(&self, place: LatLon) -> Option<Access> {
        let mut nearest = (f64::INFINITY, None);
        find_nearer(self.turnings.root(), &mercator(place), &mut nearest);
        let point = nearest.1?;
        let metres = SIDE_ROAD_WINDING * place.metres_to(self.points[point as usize]);
        let seconds = (metres / SIDE_ROAD_METRES_PER_SECOND) as f32;
        Some(Access { point, effort: Effort::by_road(metres as f32, seconds) })
    }

    fn trace(&mut self, drive: &Drive, turnings: &mut Vec<Turning>) -> [Access; 2] {
        let first_ferry = self.ferry_names.len();
        self.ferry_names.extend(drive.ferries.iter().map(|ferry| ferry.name.clone()));
        let start = self.number(drive.line[0]);
        turnings.push(GeomWithData::new(mercator(drive.line[0]), start));
        let (mut from, mut since_turning) = (start, 0.0);
        for (at, (ends, &seconds)) in drive.line.windows(2).zip(&drive.seconds).enumerate() {
            let to = self.number(ends[1]);
            if to != from && self.pieces[from as usize].iter().all(|piece| piece.to != to) {
                let ferry = drive.ferry_after(at).map(|ferry| (first_ferry + ferry) as u32);
                let length = ends[0].metres_to(ends[1]) as f32;
                let ferried = if ferry.is_some() { length } else { 0.0 };
                let effort = Effort { metres: length - ferried, ferried, seconds };
                self.pieces[from as usize].push(Piece { to, effort, ferry });
                self.pieces[to as usize].push(Piece { to: from, effort, ferry });
                since_turning += effort.metres;
                if since_turning >= TURNING_METRES {
                    turnings.push(GeomWithData::new(mercator(ends[1]), to));
                    since_turning = 0.0;
                }
            }
            from = to;
        }
        [start, from].map(|point| Access { point, effort: Effort::default() })
    }

    fn number(&mut self, at: LatLon) -> u32 {
        let key = [at.lat, at.lon].map(|angle| (angle * 1e6).round() as i32);
        *self.numbers.entry(key).or_insert_with(|| {
            self.points.push(at);
            self.pieces.push(Vec::new());
            self.points.len() as u32 - 1
        })
    }
}

/// Depth first, which is quicker than the tree's own search with its heap.
fn find_nearer(node: &ParentNode<Turning>, at: &[f64; 2], best: &mut (f64, Option<u32>)) {
    let distance = |child: &RTreeNode<Turning>| {
        let [lower, upper] = match child {
            RTreeNode::Leaf(turning) => [*turning.geom(); 2],
            RTreeNode::Parent(parent) => [parent.envelope().lower(), parent.envelope().upper()],
        };
        // Twice the gap, without a branch.
        let gap = |axis: usize| {
            let (low, high) = (lower[axis], upper[axis]);
            (low - at[axis]).abs() + (high - at[axis]).abs() - (high - low)
        };
        gap(0) * gap(0) + gap(1) * gap(1)
    };
    let children = || node.children().iter().map(|child| (distance(child), child));
    let Some(first) = children().reduce(|a, b| if b.0 < a.0 { b } else { a }) else { return };
    let others = children().filter(|other| !std::ptr::eq(other.1, first.1));
    for (distance, child) in [first].into_iter().chain(others) {
        match child {
            _ if distance >= best.0 => {}
            RTreeNode::Leaf(turning) => *best = (distance, Some(turning.data)),
            RTreeNode::Parent(parent) => find_nearer(parent, at, best),
        }
    }
}

pub(super) fn mercator(point: LatLon) -> [f64; 2] {
    [point.lon.to_radians(), point.lat.clamp(-85.0, 85.0).to_radians().tan().asinh()]
}
