//! The slow kinds of trip, across Europe with three countries' real prices, in French Dijkstras.

use std::fs::File;
use std::path::Path;

use refuel::formats::prices::{self, PriceOptions};
use refuel::maps::built_in_roads;
use refuel::{LatLon, Map, Place, Planner, Trip};

use crate::Outcome;
use crate::dijkstra::Yardstick;
use crate::timing::{cpu_timed, duration, percentile};

const PRICE_FILES: [&str; 4] = [
    "fr/prix-carburants-2025.zip",
    "es/preciosEESS_es-2022.csv",
    "it/anagrafica_impianti_attivi.csv",
    "it/prezzo_alle_8.csv",
];
/// The seeded trips join this many of the largest towns that have stations around them.
const TOWNS: usize = 120;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    OneWay,
    Motorbike,
    DearStops,
    RoundTrip,
    Via(usize),
}

const KINDS: [(Kind, &str); 6] = [
    (Kind::OneWay, "One way"),
    (Kind::Motorbike, "Motorbike"),
    (Kind::DearStops, "20 a stop"),
    (Kind::RoundTrip, "Round trip"),
    (Kind::Via(3), "Three via points"),
    (Kind::Via(12), "Twelve via points"),
];

pub fn measure(data: &Path, seeded: usize) -> Outcome {
    let planner = Planner::new(europe(data)?);
    let (listed, towns) = (listed_trips(data)?, towns(planner.map()));
    let yardstick = Yardstick::france(data)?;
    println!("\n| Trips | Count | Dijkstra | Median | 95th percentile | Slowest | Most labels |");
    println!("|---|--:|--:|--:|--:|--:|--:|");
    let row = |name: &str, trips: &[Trip]| -> Outcome<f64> {
        let (mut times, mut dijkstras, mut labels) = (Vec::new(), Vec::new(), 0);
        for (index, trip) in trips.iter().enumerate() {
            // Taking turns lets the trips and the yardstick meet the same moods of the machine.
            dijkstras.push(yardstick.millis(index));
            let (answer, millis) = cpu_timed(|| planner.plan(trip));
            labels = labels.max(answer?.stats().generated);
            times.push(millis);
        }
        let dijkstra = percentile(&dijkstras, 50);
        let cells = [50, 95, 100].map(|percent| percentile(&times, percent));
        let cells = cells.map(|time| format!("{:.1} ({})", time / dijkstra, duration(time)));
        let (count, cells) = (trips.len(), cells.join(" | "));
        println!("| {name} | {count} | {} | {cells} | {labels} |", duration(dijkstra));
        Ok(percentile(&times, 50) / dijkstra)
    };
    let mut per_leg = Vec::new();
    for (kind, name) in KINDS {
        let of_kind = listed.iter().filter(|trip| Kind::of(trip) == kind);
        let mut trips: Vec<Trip> = of_kind.cloned().collect();
        if !trips.is_empty() {
            row(&format!("{name}, listed"), &trips)?;
        }
        let is_long = kind == Kind::Via(12);
        let mut rng = fastrand::Rng::with_seed(1);
        let count = if is_long { seeded.div_ceil(4) } else { seeded };
        let further: Vec<_> = (0..count).map(|_| kind.trip(&mut rng, &towns)).collect();
        let median = row(&format!("{name}, seeded"), &further)?;
        if let Kind::Via(count) = kind {
            per_leg.push(median / (count + 1) as f64);
        }
        if !is_long {
            trips.extend(further);
            let tightest = |trip: Trip| Ok(trip.clone().with_stops(planner.fewest_stops(&trip)?));
            let trips = trips.into_iter().map(tightest).collect::<Outcome<Vec<_>>>()?;
            row(&format!("{name}, fewest stops"), &trips)?;
        }
    }
    println!("\nA leg among twelve via points takes {:.2} times a leg among three.", {
        per_leg[1] / per_leg[0]
    });
    Ok(())
}

impl Kind {
    fn of(trip: &Trip) -> Self {
        match trip.via.len() {
            0 if trip.tank < 20.0 => Self::Motorbike,
            0 if trip.stop_cost > 10.0 => Self::DearStops,
            0 => Self::OneWay,
            1 if trip.from == trip.to => Self::RoundTrip,
            count => Self::Via(count),
        }
    }

    /// The vehicles are those of the listed trips.
    fn trip(self, rng: &mut fastrand::Rng, towns: &[LatLon]) -> Trip {
        let mut towns = towns.to_vec();
        rng.shuffle(&mut towns);
        let mut trip = Trip::new(towns[0], towns[1], 45.0).with_fuel(22.5);
        (trip.consumption, trip.reserve, trip.stop_cost) = (Some(6.5), 5.0, 2.0);
        match self {
            Self::OneWay => {}
            Self::Motorbike => {
                (trip.tank, trip.fuel) = (15.0, Some(8.0));
                (trip.consumption, trip.reserve) = (Some(4.5), 2.0);
            }
            Self::DearStops => trip.stop_cost = 20.0,
            Self::RoundTrip => trip.via = vec![std::mem::replace(&mut trip.to, towns[0].into())],
            Self::Via(count) => {
                trip.via = towns[2..][..count].iter().map(|&at| at.into()).collect()
            }
        }
        trip
    }
}

fn europe(data: &Path) -> Outcome<Map> {
    let mut lists = Vec::new();
    for name in PRICE_FILES {
        lists.extend(prices::read(name, File::open(data.join("prices").join(name))?, |_| {})?);
    }
    let mut roads = built_in_roads("europe").ok_or("no such map")??;
    roads.stations = prices::import(&lists, &PriceOptions::default())?.stations;
    Ok(Map::from_roads(roads)?)
}

fn towns(map: &Map) -> Vec<LatLon> {
    let stations = map.stations().map_or(&[][..], |list| &list.stations);
    let is_served = |town: &LatLon| {
        stations.iter().filter(|at| LatLon::new(at.lat, at.lon).metres_to(*town) < 10e3).count() > 5
    };
    let towns = map.towns().iter().map(|town| LatLon::new(town.lat, town.lon));
    towns.filter(is_served).take(TOWNS).collect()
}

fn listed_trips(data: &Path) -> Outcome<Vec<Trip>> {
    let mut trips = Vec::new();
    for row in csv::Reader::from_path(data.join("../cases/slow.trips.csv"))?.deserialize() {
        let (from, to, via, tank, fuel, consumption, reserve, stop_cost): Row = row?;
        let mut trip = Trip::new(from, to, tank).with_fuel(fuel);
        trip.via = via.split_terminator(';').map(Place::from).collect();
        (trip.consumption, trip.reserve, trip.stop_cost) = (Some(consumption), reserve, stop_cost);
        trips.push(trip);
    }
    Ok(trips)
}

type Row = (String, String, String, f64, f64, f64, f64, f64);
