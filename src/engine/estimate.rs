//! A trip along one of the engine's routes, with estimated legs: along the route, off it to a
//! station and back. It is a graph file in metres, so that the usual search and shortlist apply.

use super::corridor::{Beside, Corridor};
use super::stock::Stock;
use super::survey::{Point, Survey};
use crate::model::{GraphEdge, GraphFile, GraphVertex, Plan, Result, Trip};
use crate::network::{Map, MapKind};
use crate::planner::Planner;
use crate::problem::{Distances, Problem};
use crate::shortlist::{self, Aim};

/// How fast the way off a route is driven.
const DETOUR_KM_PER_HOUR: f64 = 60.0;
/// A station is left out if this many within `NEIGHBOURHOOD_METRES` are both cheaper and nearer.
const BETTER_NEIGHBOURS: usize = 3;
const NEIGHBOURHOOD_METRES: f64 = 6000.0;
/// A detour is measured between places at least this far before and after it.
const RUN_UP_METRES: f64 = 15_000.0;

pub(super) struct Estimate {
    problem: Problem,
    best: Option<Plan>,
    /// Whether the trip had to be eased before it had a plan.
    pub is_eased: bool,
    /// Money for one of the graph's units of it.
    money: f64,
    /// What the route's time and distance cost, less what the graph charges for them.
    offset: f64,
}

#[derive(Clone, Copy)]
struct Candidate {
    station: u32,
    price: f64,
    along: f64,
    /// Half the detour.
    off: f64,
    is_measured: bool,
}

impl Estimate {
    pub fn new(stock: &Stock, survey: &Survey, route: &[Corridor], trip: &Trip) -> Result<Self> {
        let total =
            |of: fn(&Corridor) -> u32| route.iter().map(|it| f64::from(of(it))).sum::<f64>();
        let (metres, hours) =
            (total(|it| it.drive.leg.burning()), total(|it| it.drive.leg.tenths) / 36e3);
        let litres_per_metre = trip.consumption.unwrap_or(Trip::DEFAULT_CONSUMPTION) / 1e5;
        let per_km = trip.distance_cost + trip.time_cost / DETOUR_KM_PER_HOUR;

        let in_metres = |litres: f64| (litres / litres_per_metre).clamp(0.0, 1e9).floor();
        let (tank, fuel) = (trip.tank - trip.reserve, trip.check(MapKind::Road)?);
        let mut along = Trip::new("start", "goal", in_metres(tank).max(1.0)).with_stops(trip.stops);
        let candidates = candidates(stock, survey, route, trip);
        let nearest = candidates.iter().map(|it| it.along + it.off + 2.0).fold(f64::MAX, f64::min);
        let on_reserve =
            nearest.ceil().clamp(in_metres(fuel / 2.0), in_metres(fuel)).min(along.tank);
        along.fuel =
            Some(if fuel > trip.reserve { in_metres(fuel - trip.reserve) } else { on_reserve });
        along.arrive_with = in_metres(trip.arrive_with - trip.reserve);
        along.stop_cost = (trip.stop_cost / litres_per_metre).round().min(1e12);
        along.distance_cost = (per_km / litres_per_metre).round().min(1e12) / 1000.0;

        let planner = Planner::new(Map::from_graph(&graph(candidates, metres))?);
        let (eased, best) = planner.plan_or_ease(&along)?;
        Ok(Self {
            problem: planner.problem(&eased, Distances::Kept)?,
            is_eased: best.is_none() || eased != along,
            best,
            money: litres_per_metre,
            offset: trip.time_cost * (hours - metres / 1000.0 / DETOUR_KM_PER_HOUR),
        })
    }

    /// The objective of the best plan.
    pub fn objective(&self) -> Option<f64> {
        self.best.as_ref().map(|plan| plan.objective * self.money + self.offset)
    }

    /// The same among these stations.
    pub fn objective_among(&self, stations: &[u32]) -> Option<f64> {
        let among = self.problem.narrowed(|pump| stations.contains(&self.station(pump)));
        shortlist::solve(among).map(|plan| plan.objective * self.money + self.offset)
    }

    /// What the fuel of the best plan costs.
    pub fn bill(&self) -> f64 {
        self.best.as_ref().map_or(0.0, |plan| plan.cost * self.money)
    }

    pub fn stops(&self) -> usize {
        self.best.as_ref().map_or(0, |plan| plan.stops.len())
    }

    /// `count` stations, the most promising first, of which about `from_plans` are in good plans.
    pub fn promising(&self, count: usize, from_plans: usize) -> Vec<u32> {
        let aim = Aim::Thrift { from_plans };
        let pumps = shortlist::choose(&self.problem, self.best.as_ref(), count, aim);
        pumps.into_iter().map(|pump| self.station(pump)).collect()
    }

    fn station(&self, pump: u32) -> u32 {
        let map = &self.problem.atlas.map;
        let id = map.vertex_id(map.pumps[pump as usize].vertex);
        id.split(' ').next().and_then(|number| number.parse().ok()).unwrap_or(0)
    }
}

/// In the order in which the route passes them. A station may be passed in several stages.
fn candidates(stock: &Stock, survey: &Survey, route: &[Corridor], trip: &Trip) -> Vec<Candidate> {
    let (mut all, mut before) = (Vec::new(), 0.0);
    let tabled = survey.tables.concat();
    for (corridor, stage) in route.iter().zip(0..) {
        for (&station, &beside) in &corridor.stations {
            let is_open = !survey.unreachable.contains(&station);
            let Some(price) = stock.price(station, trip).filter(|_| is_open) else { continue };
            let is_measured = tabled.contains(&station);
            let detour = is_measured.then(|| detour(survey, corridor, stage, station, beside));
            let off = detour.flatten().map_or(beside.off, |detour| detour / 2.0);
            all.push(Candidate { station, price, along: before + beside.along, off, is_measured });
        }
        before += f64::from(corridor.drive.leg.burning());
    }
    all.sort_by(|a, b| a.along.total_cmp(&b.along));
    let is_outdone = |it: &Candidate| {
        let [first, end] = [-NEIGHBOURHOOD_METRES, NEIGHBOURHOOD_METRES]
            .map(|reach| all.partition_point(|other| other.along < it.along + reach));
        let better =
            all[first..end].iter().filter(|other| other.price < it.price && other.off <= it.off);
        better.count() >= BETTER_NEIGHBOURS
    };
    // A nearly dry tank needs the first stations, whatever they cost.
    let is_kept =
        |it: &&Candidate| it.is_measured || it.along < NEIGHBOURHOOD_METRES || !is_outdone(it);
    all.iter().filter(is_kept).copied().collect()
}

/// What a stop adds by the engine's legs, between the places nearest the route on either side.
fn detour(
    survey: &Survey,
    corridor: &Corridor,
    stage: u32,
    station: u32,
    at: Beside,
) -> Option<f64> {
    let table = survey.tables.iter().rfind(|table| table.contains(&station))?;
    let others: Vec<_> = (survey.points(table).into_iter())
        .filter_map(|point| Some((point, Survey::beside(corridor, stage, point)?)))
        .collect();
    let nearest = |direction: f64| {
        let ahead = |other: &Beside| direction * (other.along - at.along);
        let is_end = |point: &Point| matches!(point, Point::Waypoint(_));
        let far_enough = others.iter().filter(|(point, other)| {
            ahead(other) >= if is_end(point) { 0.0 } else { RUN_UP_METRES }
        });
        far_enough.min_by_key(|(_, other)| (ahead(other) + 30.0 * other.off) as u32).map(|it| it.0)
    };
    let (from, stop, to) = (nearest(-1.0)?, Point::Station(station), nearest(1.0)?);
    let metres = |ends| survey.leg(ends).map(|leg| f64::from(leg.burning()));
    let Some((there, back)) = metres([from, stop]).zip(metres([stop, to])) else {
        return Some(1e7);
    };
    Some((there + back - metres([from, to])?).max(0.0))
}

/// A one-way road of this length, with a spur to each station.
fn graph(candidates: Vec<Candidate>, length: f64) -> GraphFile {
    let vertex =
        |id: &str, price| GraphVertex { id: id.to_owned(), price, ..GraphVertex::default() };
    let edge = |from: &str, to: &str, fuel: f64, two_way| GraphEdge {
        from: from.to_owned(),
        to: to.to_owned(),
        fuel,
        two_way,
    };
    let (mut vertices, mut edges) = (vec![vertex("start", None), vertex("goal", None)], Vec::new());
    let (mut last, mut done) = ("start".to_owned(), 0.0);
    for (number, Candidate { station, price, along, off, .. }) in candidates.into_iter().enumerate()
    {
        let (exit, pump) = (format!("x{number}"), format!("{station} {number}"));
        vertices.extend([vertex(&exit, None), vertex(&pump, Some((price * 1e4).round() / 1e4))]);
        let along = along.round().clamp(done, length);
        edges.extend([
            edge(&last, &exit, along - done, false),
            edge(&exit, &pump, off.round(), true),
        ]);
        (last, done) = (exit, along);
    }
    edges.push(edge(&last, "goal", length - done, false));
    GraphFile { version: GraphFile::VERSION, name: None, vertices, edges }
}
