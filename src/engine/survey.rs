//! All that the engine has said about the ways through some places.

use rustc_hash::{FxHashMap, FxHashSet};

use super::corridor::{Beside, Corridor};
use super::drive::Drive;
use super::reply::{Cells, Routes};
use super::stock::Stock;
use crate::model::{Error, ErrorKind, LatLon, Result, Station};
use crate::network::places::role;
use crate::problem::{Drawn, Leg};

/// Stations are looked for this far from the routes, and where those give no plan, this far.
const WIDTHS_METRES: [f64; 2] = [10_000.0, 60_000.0];
/// OSRM moves any point to its nearest road, even across a continent.
const FARTHEST_PLACE_METRES: f64 = 10_000.0;
const FARTHEST_STATION_METRES: f64 = 1000.0;
const TABLES_KEPT: usize = 3;

/// An end of a leg.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Point {
    Waypoint(u32),
    Station(u32),
}

#[derive(Clone)]
pub(super) struct Survey {
    pub waypoints: Vec<LatLon>,
    pub moved_metres: Vec<f64>,
    /// The engine's own first. Each has a corridor for every stage.
    pub routes: Vec<Vec<Corridor>>,
    is_wide: bool,
    /// The stations of each table, the latest last.
    pub tables: Vec<Vec<u32>>,
    legs: FxHashMap<[Point; 2], Leg>,
    /// The legs that were also asked for as routes.
    checked: FxHashMap<[Point; 2], Drive>,
    /// Stations beyond the engine's roads.
    pub unreachable: FxHashSet<u32>,
    /// The table cells that the engine left empty.
    pub empty_cells: usize,
}

impl Survey {
    pub fn new(stock: &Stock, waypoints: Vec<LatLon>, reply: Routes) -> Result<Self> {
        let Routes { routes, moved_metres } = reply;
        if let Some(far) = moved_metres.iter().position(|&metres| metres > FARTHEST_PLACE_METRES) {
            let (place, km) = (role(far, waypoints.len()), moved_metres[far] / 1000.0);
            let message = format!(
                "{place} is {km:.0} km from the nearest road that the routing engine knows"
            );
            return Err(Error::new(ErrorKind::UnknownPlace, message));
        }
        let own = routes[0].iter().zip(0..);
        let checked: FxHashMap<_, _> =
            own.map(|(drive, at)| ([at, at + 1].map(Point::Waypoint), drive.clone())).collect();
        Ok(Self {
            waypoints,
            moved_metres,
            routes: corridors(stock, routes, WIDTHS_METRES[0]),
            is_wide: false,
            tables: Vec::new(),
            legs: checked.iter().map(|(&ends, drive)| (ends, drive.leg)).collect(),
            checked,
            unreachable: FxHashSet::default(),
            empty_cells: 0,
        })
    }

    /// Looks farther from the routes, unless it has before.
    pub fn widen(&mut self, stock: &Stock) -> bool {
        if std::mem::replace(&mut self.is_wide, true) {
            return false;
        }
        let drives = |route: Vec<Corridor>| route.into_iter().map(|it| it.drive).collect();
        let routes = std::mem::take(&mut self.routes).into_iter().map(drives).collect();
        self.routes = corridors(stock, routes, WIDTHS_METRES[1]);
        true
    }

    /// The waypoints, and then these stations.
    pub fn points(&self, stations: &[u32]) -> Vec<Point> {
        let waypoints = (0..self.waypoints.len() as u32).map(Point::Waypoint);
        waypoints.chain(stations.iter().copied().map(Point::Station)).collect()
    }

    pub fn position(&self, stock: &Stock, point: Point) -> LatLon {
        match point {
            Point::Waypoint(number) => self.waypoints[number as usize],
            Point::Station(number) => stock.station(number).position(),
        }
    }

    pub fn leg(&self, ends: [Point; 2]) -> Option<Leg> {
        self.legs.get(&ends).copied()
    }

    pub fn is_checked(&self, ends: [Point; 2]) -> bool {
        self.checked.contains_key(&ends)
    }

    pub fn add_table(&mut self, stock: &Stock, mut stations: Vec<u32>, cells: &Cells) {
        let points = self.points(&stations);
        let moved = stations.iter().zip(&cells.moved_metres[self.waypoints.len()..]);
        self.unreachable.extend(moved.filter(|it| *it.1 > FARTHEST_STATION_METRES).map(|it| it.0));
        let has_ferries = self.routes.iter().flatten().any(|it| !it.drive.ferries.is_empty());
        for (&from, row) in points.iter().zip(&cells.legs) {
            for (&to, cell) in points.iter().zip(row).filter(|(to, _)| **to != from) {
                match *cell {
                    _ if self.is_checked([from, to]) => {}
                    Some(leg) if has_ferries => {
                        let ferried = self.ferried(stock, [from, to], leg.metres);
                        self.legs.insert([from, to], Leg { ferried, ..leg });
                    }
                    Some(leg) => drop(self.legs.insert([from, to], leg)),
                    None => self.empty_cells += 1,
                }
            }
        }
        stations.retain(|station| !self.unreachable.contains(station));
        self.tables.push(stations);
        if self.tables.len() > TABLES_KEPT {
            self.tables.remove(0);
            let kept: FxHashSet<_> = self.points(&self.tables.concat()).into_iter().collect();
            self.legs.retain(|ends, _| ends.iter().all(|end| kept.contains(end)));
            self.checked.retain(|ends, _| ends.iter().all(|end| kept.contains(end)));
        }
    }

    /// Takes the route through these points as the truth about its legs.
    pub fn add_check(&mut self, points: &[Point], drives: Vec<Drive>) {
        for (ends, drive) in points.windows(2).map(|ends| [ends[0], ends[1]]).zip(drives) {
            // A route and a table round differently. The plan must hold on both.
            let is_same = |old: &Leg| old.metres.abs_diff(drive.leg.metres) <= old.metres / 1000;
            let old = self.leg(ends).filter(is_same).unwrap_or(drive.leg);
            let metres = old.metres.max(drive.leg.metres);
            self.legs.insert(ends, Leg { metres, ferried: drive.leg.ferried, ..old });
            self.checked.insert(ends, drive);
        }
    }

    /// Forgets the legs of a route that the engine could not find after all.
    pub fn drop_unchecked(&mut self, points: &[Point]) {
        for ends in points.windows(2).map(|ends| [ends[0], ends[1]]) {
            if !self.is_checked(ends) {
                self.empty_cells += usize::from(self.legs.remove(&ends).is_some());
            }
        }
    }

    /// The engine's own line for a checked leg. Any other is drawn along the nearest route.
    pub fn drawn(&self, stock: &Stock, ends: [Point; 2]) -> Drawn {
        if let Some(drive) = self.checked.get(&ends) {
            return drive.drawn(0, drive.line.len() - 1);
        }
        let along = self.common_drive(ends).map(|(drive, [a, b])| drive.drawn(a.point, b.point));
        let mut drawn = along.or_else(|| self.changing_routes(stock, ends)).unwrap_or_default();
        drawn.line.insert(0, self.position(stock, ends[0]));
        drawn.line.push(self.position(stock, ends[1]));
        drawn
    }

    /// Where a point lies from the drive of a stage.
    pub fn beside(corridor: &Corridor, stage: u32, point: Point) -> Option<Beside> {
        match point {
            Point::Station(number) => corridor.stations.get(&number).copied(),
            Point::Waypoint(number) => {
                corridor.ends().get(number.checked_sub(stage)? as usize).copied()
            }
        }
    }

    fn stages(&self) -> impl Iterator<Item = (&Corridor, u32)> {
        self.routes.iter().flat_map(|route| route.iter().zip(0..))
    }

    /// The drive that passes nearest to both points.
    fn common_drive(&self, [from, to]: [Point; 2]) -> Option<(&Drive, [Beside; 2])> {
        let both = self.stages().filter_map(|(corridor, stage)| {
            let beside = |point| Self::beside(corridor, stage, point);
            Some((&corridor.drive, [beside(from)?, beside(to)?]))
        });
        both.min_by_key(|(_, [a, b])| (a.off + b.off) as u32)
    }

    /// From one route over to another, where they last run together or else come nearest.
    fn changing_routes(&self, stock: &Stock, [from, to]: [Point; 2]) -> Option<Drawn> {
        const SAMPLES: usize = 40;
        let nearest =
            |point| self.common_drive([point; 2]).map(|(drive, [at, _])| (drive, at.point));
        let ((first, start), (second, end)) = nearest(from).zip(nearest(to))?;
        let [origin, goal] = [from, to].map(|point| self.position(stock, point));
        let onward = (start..first.line.len()).step_by(1 + (first.line.len() - start) / SAMPLES);
        let before = (0..=end).rev().step_by(1 + end / SAMPLES);
        let (leave, join) =
            onward.flat_map(|a| before.clone().map(move |b| (a, b))).min_by_key(|&(a, b)| {
                let (a, b) = (first.line[a], second.line[b]);
                (origin.metres_to(a) + 2.0 * a.metres_to(b) + b.metres_to(goal)) as u32
            })?;
        let line = [&first.line[start..=leave], &second.line[join..=end]].concat();
        Some(Drawn { line, crossings: Vec::new() })
    }

    /// A table's distances include ferries, and only the routes say where those are.
    fn ferried(&self, stock: &Stock, ends: [Point; 2], metres: u32) -> u32 {
        let Some((drive, [a, b])) = self.common_drive(ends) else { return 0 };
        let ferries: Vec<_> = drive.ferries_between(a.point, b.point).collect();
        let Some((first, last)) = ferries.first().zip(ferries.last()) else { return 0 };
        let [near, far] = if a.point <= b.point { ends } else { [ends[1], ends[0]] };
        let on_land = self.position(stock, near).metres_to(drive.line[first.points[0]])
            + self.position(stock, far).metres_to(drive.line[last.points[1]]);
        let ferried: u32 = ferries.iter().map(|ferry| ferry.metres).sum();
        let is_long_enough = f64::from(metres) >= f64::from(ferried) + 0.9 * on_land - 2000.0;
        if is_long_enough { ferried.min(metres) } else { 0 }
    }
}

fn corridors(stock: &Stock, routes: Vec<Vec<Drive>>, width: f64) -> Vec<Vec<Corridor>> {
    let corridor = |drive| Corridor::new(drive, stock.stations().map(Station::position), width);
    routes.into_iter().map(|route| route.into_iter().map(corridor).collect()).collect()
}
