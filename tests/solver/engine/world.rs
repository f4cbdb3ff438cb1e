//! A stand-in engine whose legs are any table at all, which no real one can be made to give.

use fastrand::Rng;
use refuel::engine::{EngineRequest, Reply, RequestKind, Server, Session};
use refuel::{LatLon, Map, Planner, RoadMap, Station, Trip};
use serde_json::{Value, json};

/// At this consumption a litre drives one km, so all amounts are whole.
pub const CONSUMPTION: f64 = 100.0;

/// Its km and its minutes.
pub type Leg = (i64, i64);

/// The waypoints are the first points, and the stations follow.
#[derive(Debug)]
pub struct World {
    pub waypoints: usize,
    pub prices: Vec<i64>,
    pub legs: Vec<Vec<Option<Leg>>>,
}

/// In a row, 20 m apart.
pub fn position(point: usize) -> LatLon {
    LatLon::new(45.0, 5.0 + point as f64 / 4000.0)
}

fn polyline(points: [LatLon; 2]) -> String {
    let [from, to] = points.map(|at| [at.lat, at.lon].map(|angle| (angle * 1e6).round() as i64));
    let mut text = String::new();
    for number in [from[0], from[1], to[0] - from[0], to[1] - from[1]] {
        let mut bits = (number << 1) ^ (number >> 63);
        while bits >= 32 {
            text.push(char::from((bits & 31) as u8 + 95));
            bits >>= 5;
        }
        text.push(char::from(bits as u8 + 63));
    }
    text
}

impl World {
    /// Asymmetric, with gaps, and heedless of the triangle inequality.
    pub fn any(rng: &mut Rng) -> Self {
        let (waypoints, stations) = (rng.usize(2..=3), rng.usize(1..=6));
        let gaps = rng.choice([0.0, 0.15]).unwrap();
        let mut leg = |from: usize, to: usize| {
            let is_route = to == from + 1 && to < waypoints;
            let longest = if is_route { 24 } else { 12 };
            (is_route || rng.f64() >= gaps).then(|| (rng.i64(1..=longest), rng.i64(1..=20)))
        };
        let all = 0..waypoints + stations;
        let legs = all.clone().map(|from| all.clone().map(|to| leg(from, to)).collect()).collect();
        Self { waypoints, prices: (0..stations).map(|_| rng.i64(1..=6)).collect(), legs }
    }

    /// Asymmetric, but no leg is longer or slower than two that lead round it.
    pub fn shortest(rng: &mut Rng) -> Self {
        let mut world = Self::any(rng);
        let size = world.legs.len();
        for (by, from, to) in
            (0..size.pow(3)).map(|at| (at / size / size, at / size % size, at % size))
        {
            if let Some((a, b)) = world.legs[from][by].zip(world.legs[by][to]) {
                let old = world.legs[from][to].unwrap_or((i64::MAX, i64::MAX));
                world.legs[from][to] = Some((old.0.min(a.0 + b.0), old.1.min(a.1 + b.1)));
            }
        }
        world
    }

    pub fn trip(&self, rng: &mut Rng) -> Trip {
        let tank = rng.u32(5..=14);
        let mut trip = Trip::new(position(0), position(self.waypoints - 1), tank.into());
        trip.via = (1..self.waypoints - 1).map(|at| position(at).into()).collect();
        trip.stops = (rng.u32(..3) == 0).then(|| rng.u32(1..=3));
        let mut at_times = |most| if rng.bool() { f64::from(rng.u32(0..=most)) } else { 0.0 };
        (trip.reserve, trip.arrive_with) = (at_times(2), at_times(4));
        (trip.stop_cost, trip.distance_cost) = (at_times(5), at_times(2));
        trip.time_cost = 60.0 * at_times(3);
        trip.consumption = Some(CONSUMPTION);
        let fuel = rng.u32(trip.reserve as u32 + 1..=tank);
        trip.with_fuel(fuel.into())
    }

    pub fn session(&self) -> Session {
        let mut roads = RoadMap::default();
        for (&price, point) in self.prices.iter().zip(self.waypoints..) {
            let (LatLon { lat, lon }, id) = (position(point), point.to_string());
            let station = Station { id, lat, lon, price: price as f64, ..Station::default() };
            roads.stations.stations.push(station);
        }
        let map = Planner::new(Map::without_roads(roads).unwrap());
        Session::new(&map, Server::new("http://127.0.0.1").unwrap())
    }

    pub fn answer(&self, request: &EngineRequest) -> Reply {
        let places = request.url.split(['/', '?']).nth(6).unwrap().split(';');
        let lon = |place: &str| place.split(',').next().unwrap().parse::<f64>().unwrap();
        let points: Vec<_> = places.map(|it| ((lon(it) - 5.0) * 4000.0).round() as usize).collect();
        let table = |of: fn(Leg) -> i64| -> Vec<Vec<_>> {
            let row =
                |&from: &usize| points.iter().map(|&to| self.legs[from][to].map(of)).collect();
            points.iter().map(row).collect()
        };
        let leg = |ends: &[usize]| -> Value {
            let (km, minutes) = self.legs[ends[0]][ends[1]].unwrap();
            let step = json!({"geometry": polyline([position(ends[0]), position(ends[1])])});
            json!({"distance": km * 1000, "duration": minutes * 60, "steps": [step]})
        };
        let body = if request.kind == RequestKind::Table {
            json!({"code": "Ok", "distances": table(|it| it.0 * 1000), "durations": table(|it| it.1 * 60)})
        } else {
            json!({"code": "Ok", "routes": [{"legs": points.windows(2).map(leg).collect::<Vec<_>>()}]})
        };
        Reply::new(200, body.to_string())
    }
}
