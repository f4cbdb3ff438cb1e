//! All that the engine has said about the ways through some places.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::drive::Drive;
use super::junctions::{Junctions, time};
use super::reply::{Cells, Routes};
use super::sketch::{Access, Effort, Sketch};
use super::stock::Stock;
use crate::model::{Error, ErrorKind, LatLon, Result};
use crate::network::places::role;
use crate::problem::{Drawn, Leg};

/// OSRM moves any point to its nearest road, even across a continent.
const FARTHEST_PLACE_METRES: f64 = 10_000.0;
const FARTHEST_STATION_METRES: f64 = 1000.0;
/// No stop is looked for farther than this off the way.
pub(super) const FARTHEST_STOP_METRES: f32 = 80_000.0;
const TABLES_KEPT: usize = 3;

/// An end of a leg.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Point {
    Waypoint(u32),
    Station(u32),
}

/// The way from one waypoint to the next.
#[derive(Clone)]
pub(super) struct Stage {
    /// On the road.
    pub ends: [LatLon; 2],
    /// Those of the engine's own route that burn fuel.
    pub metres: f32,
    pub with_ferries: f64,
    /// The stations that it could pass, with the metres to each end as the crow flies.
    pub around: Arc<[(u32, [f32; 2])]>,
}

#[derive(Clone)]
pub(super) struct Survey {
    pub waypoints: Vec<LatLon>,
    pub moved_metres: Vec<f64>,
    pub stages: Vec<Stage>,
    pub sketch: Arc<Sketch>,
    /// The points that a route has come to.
    visited: FxHashMap<Point, Access>,
    /// The time cost for which each scouting route was made.
    tours: Vec<f64>,
    /// Their legs, in both directions.
    scouted: FxHashSet<[Point; 2]>,
    /// The stations of each table, the latest last.
    pub tables: Vec<Vec<u32>>,
    legs: FxHashMap<[Point; 2], Leg>,
    /// The legs that were also asked for as routes.
    checked: FxHashMap<[Point; 2], Drive>,
    /// Stations beyond the engine's roads.
    unreachable: FxHashSet<u32>,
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
        let stage = |(at, own): (usize, &Drive)| {
            let ends = [own.line[0], own.line[own.line.len() - 1]];
            let longest = routes.iter().map(|route| route[at].leg.metres).max().unwrap_or(0) as f32;
            let to_ends = |at: LatLon| ends.map(|end| at.metres_to(end) as f32);
            let around =
                (0..).zip(stock.stations().map(|station| to_ends(station.position()))).filter(
                    |(_, [before, after])| before + after <= longest + 2.0 * FARTHEST_STOP_METRES,
                );
            let (metres, with_ferries) = (own.leg.burning() as f32, own.leg.metres.into());
            Stage { ends, metres, with_ferries, around: around.collect() }
        };
        let mut sketch = Sketch::default();
        let ends = sketch.add(&routes.concat());
        let accesses = [ends[0][0]].into_iter().chain(ends.iter().map(|ends| ends[1]));
        Ok(Self {
            visited: (0..waypoints.len() as u32).map(Point::Waypoint).zip(accesses).collect(),
            waypoints,
            moved_metres,
            stages: routes[0].iter().enumerate().map(stage).collect(),
            sketch: Arc::new(sketch),
            tours: Vec::new(),
            scouted: FxHashSet::default(),
            tables: Vec::new(),
            legs: checked.iter().map(|(&ends, drive)| (ends, drive.leg)).collect(),
            checked,
            unreachable: FxHashSet::default(),
            empty_cells: 0,
        })
    }

    /// Those of the engine's own route that burn fuel.
    pub fn metres(&self) -> f32 {
        self.stages.iter().map(|stage| stage.metres).sum()
    }

    /// Where a point joins the sketch, unless it lies beyond the engine's roads.
    pub fn access(&self, stock: &Stock, point: Point) -> Option<Access> {
        if matches!(point, Point::Station(station) if self.unreachable.contains(&station)) {
            return None;
        }
        let guess = || self.sketch.access(self.position(stock, point));
        self.visited.get(&point).copied().or_else(guess)
    }

    pub fn waypoint_accesses(&self) -> impl Iterator<Item = Access> {
        (0..self.waypoints.len() as u32).map(|number| self.visited[&Point::Waypoint(number)])
    }

    pub fn is_visited(&self, station: u32) -> bool {
        self.visited.contains_key(&Point::Station(station))
    }

    /// The scouting routes that serve a driver. One in more of a hurry passes up more shortcuts.
    pub fn tours_for(&self, time_cost: f64) -> usize {
        self.tours.iter().filter(|&&earlier| earlier <= time_cost).count()
    }

    pub fn has_ferries(&self) -> bool {
        !self.sketch.ferry_names.is_empty()
    }

    pub fn is_scouted(&self, ends: [Point; 2]) -> bool {
        self.scouted.contains(&ends)
    }

    pub fn has_table_of(&self, stations: &[u32]) -> bool {
        self.tables.iter().any(|table| stations.iter().all(|station| table.contains(station)))
    }

    pub fn is_tabled(&self, point: Point) -> bool {
        let Point::Station(station) = point else { return true };
        self.tables.iter().any(|table| table.contains(&station))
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

    pub fn effort(&self, ends: [Point; 2]) -> Option<Effort> {
        let leg = self.leg(ends)?;
        Some(Effort::by_road(leg.burning() as f32, leg.tenths as f32 / 10.0))
    }

    pub fn is_checked(&self, ends: [Point; 2]) -> bool {
        self.checked.contains_key(&ends)
    }

    /// Takes in the roads of a scouting route, if the engine gave one.
    pub fn add_tour(&mut self, points: &[Point], time_cost: f64, reply: Option<Routes>) {
        self.tours.push(time_cost);
        let Some(Routes { routes, moved_metres }) = reply else { return };
        self.note_unreachable(points, &moved_metres);
        let accesses = Arc::make_mut(&mut self.sketch).add(&routes[0]);
        for (ends, accesses) in points.windows(2).zip(accesses) {
            self.scouted.extend([[ends[0], ends[1]], [ends[1], ends[0]]]);
            self.visited.extend(ends.iter().copied().zip(accesses));
        }
    }

    pub fn add_table(&mut self, stock: &Stock, mut stations: Vec<u32>, cells: &Cells) {
        let points = self.points(&stations);
        let ferried = self.ferried(stock, &points);
        self.note_unreachable(&points, &cells.moved_metres);
        for (at, (&from, row)) in points.iter().zip(&cells.legs).enumerate() {
            for (column, (&to, cell)) in points.iter().zip(row).enumerate() {
                match *cell {
                    _ if from == to || self.is_checked([from, to]) => {}
                    Some(leg) => {
                        let ferried = ferried(at, column, leg.metres);
                        self.legs.insert([from, to], Leg { ferried, ..leg });
                    }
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

    /// Draws the legs among these points: the engine's own line if checked, and else the sketch's.
    pub fn draughtsman(
        self: &Arc<Self>,
        stock: &Stock,
        points: Vec<Point>,
    ) -> impl Fn([u32; 2]) -> Drawn + use<> {
        let (survey, junctions) = (self.clone(), self.junctions(stock, &points));
        let positions: Vec<_> = points.iter().map(|&point| self.position(stock, point)).collect();
        move |ends| {
            let ends = ends.map(|end| end as usize);
            if let Some(drive) = survey.checked.get(&ends.map(|end| points[end])) {
                return drive.drawn();
            }
            let mut drawn = junctions.drive(ends).drawn();
            drawn.line.insert(0, positions[ends[0]]);
            drawn.line.push(positions[ends[1]]);
            drawn
        }
    }

    fn junctions(&self, stock: &Stock, points: &[Point]) -> Junctions {
        let anywhere = self.visited[&Point::Waypoint(0)];
        let access = |&point: &Point| self.access(stock, point).unwrap_or(anywhere);
        Junctions::new(&self.sketch, &points.iter().map(access).collect::<Vec<_>>())
    }

    fn note_unreachable(&mut self, points: &[Point], moved_metres: &[f64]) {
        for (&point, &moved) in points.iter().zip(moved_metres) {
            if let Point::Station(station) = point
                && moved > FARTHEST_STATION_METRES
            {
                self.unreachable.insert(station);
            }
        }
    }

    /// A table's distances include ferries, and only the routes say where those are. This gives
    /// their share of a leg's metres, from its row and its column.
    fn ferried(
        &self,
        stock: &Stock,
        points: &[Point],
    ) -> impl Fn(usize, usize, u32) -> u32 + use<> {
        /// A leg with less land than this share of the sketch's must have gone another way.
        const LEAST_LAND: f32 = 0.7;
        let mut ways = Vec::new();
        if self.has_ferries() {
            let junctions = self.junctions(stock, points);
            ways.extend((0..points.len()).map(|from| junctions.efforts(from, time)));
        }
        move |from, to, metres| {
            let way = ways.get(from).map_or_else(Effort::default, |row| row[to]);
            let is_long_enough = metres as f32 >= way.ferried + LEAST_LAND * way.metres - 2000.0;
            if is_long_enough { (way.ferried as u32).min(metres) } else { 0 }
        }
    }
}
