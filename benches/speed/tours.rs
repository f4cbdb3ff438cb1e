//! The slow kinds of trip, across Europe with three countries' real prices, in French Dijkstras.

use std::fs::File;
use std::path::Path;

use refuel::formats::prices::{self, PriceOptions};
use refuel::maps::{built_in, built_in_roads};
use refuel::{LatLon, Map, Place, Planner, RoadMap, Trip};

use crate::Outcome;
use crate::dijkstra::Yardstick;
use crate::kinds::{Kind, ODD_KINDS, USUAL_KINDS};
use crate::timing::{cpu_timed, duration, percentile};

const PRICE_FILES: [&str; 4] = [
    "fr/prix-carburants-2025.zip",
    "es/preciosEESS_es-2022.csv",
    "it/anagrafica_impianti_attivi.csv",
    "it/prezzo_alle_8.csv",
];
/// The seeded trips join this many of the largest towns that have stations around them.
const TOWNS: usize = 120;
const TRIPS_PER_DIJKSTRA: usize = 4;

/// The listed trips and as many seeded ones of each kind, held against their floors.
pub fn usual(data: &Path, seeded: usize) -> Outcome {
    let planner = Planner::new(Map::from_roads(europe(data, &PRICE_FILES)?)?);
    let (listed, towns) = (listed_trips(data)?, towns(planner.map()));
    let table = Table::begin(data)?;
    let (mut medians, mut slowest) = (Vec::new(), 0f64);
    for (name, kind) in USUAL_KINDS {
        let listed: Vec<_> = listed.iter().filter(|trip| kind.includes(trip)).cloned().collect();
        let seeded = kind.trips(&towns, seeded);
        let tightest = with_spare_stops(&planner, [&listed[..], &seeded].concat(), 0)?;
        let [listed, seeded, tightest] = [
            table.row(&format!("{name}, listed"), &planner, &listed)?,
            table.row(&format!("{name}, seeded"), &planner, &seeded)?,
            table.row(&format!("{name}, fewest stops"), &planner, &tightest)?,
        ];
        medians.push([listed.median, seeded.median]);
        slowest = slowest.max(listed.slowest).max(seeded.slowest).max(tightest.slowest);
    }
    let twelve = Kind::via(12).trips(&towns, seeded.div_ceil(4));
    let twelve = table.row("Twelve via points, seeded", &planner, &twelve)?;

    let (one_way, three) = (medians[0], medians[medians.len() - 1]);
    let per_leg = (twelve.median / 13.0) / (three[1] / 4.0);
    println!("\n| Figure | Measured | Floor | Aim | Reaches |\n|---|--:|--:|--:|---|");
    print_floor("One way, the higher median", one_way[0].max(one_way[1]), 10.0, 3.0);
    print_floor("Three via points, the higher median", three[0].max(three[1]), 50.0, 15.0);
    print_floor("The slowest trip with up to three via points", slowest, 200.0, 40.0);
    print_floor("A leg among twelve via points, to one among three", per_leg, 2.0, 1.0);
    Ok(())
}

/// Other vehicles, limits and maps, and what the first plan on a map waits for.
pub fn odd(data: &Path, count: usize) -> Outcome {
    let roads = europe(data, &PRICE_FILES)?;
    let (planner, preparing) = cpu_timed(|| Map::from_roads(roads.clone()).map(Planner::new));
    let (planner, table) = (planner?, Table::begin(data)?);
    let by_ferry = Kind::via(0).between("Palermo".into(), "Milan".into());
    table.row("The first plan, Palermo to Milan by ferry", &planner, &[by_ferry])?;
    let served = towns(planner.map());
    for (name, kind) in ODD_KINDS {
        table.row(name, &planner, &kind.trips(&served, count))?;
    }
    let tours = Kind::via(3).trips(&served, count);
    let nearly_tight = with_spare_stops(&planner, tours.clone(), 1)?;
    table.row("Three via points, one stop more than the fewest", &planner, &nearly_tight)?;

    let mut one_price = roads;
    one_price.stations.stations.iter_mut().for_each(|station| station.price = 1.5);
    let one_price = Planner::new(Map::from_roads(one_price)?);
    table.row("Three via points, one price everywhere", &one_price, &tours)?;
    let french = Planner::new(Map::from_roads(europe(data, &PRICE_FILES[..1])?)?);
    table.row("The same tours with French stations only", &french, &tours)?;
    let us = Planner::new(built_in("us").ok_or("no such map")??);
    table.row("Three via points on `us`", &us, &Kind::via(3).trips(&towns(us.map()), count))?;
    println!("\nJoining the stations to the roads and preparing took {}.", duration(preparing));
    Ok(())
}

struct Table(Yardstick);

/// In Dijkstras.
struct Times {
    median: f64,
    slowest: f64,
}

impl Table {
    fn begin(data: &Path) -> Outcome<Self> {
        println!("\n| Trips | Count | No plan | Dijkstra | Median | 95% | Slowest | Most labels |");
        println!("|---|--:|--:|--:|--:|--:|--:|--:|");
        Yardstick::france(data).map(Self)
    }

    fn row(&self, name: &str, planner: &Planner, trips: &[Trip]) -> Outcome<Times> {
        let (mut times, mut dijkstras, mut labels, mut failed) = (Vec::new(), Vec::new(), 0, 0);
        for (index, trip) in trips.iter().enumerate() {
            // Taking turns lets the trips and the yardstick meet the same moods of the machine.
            if index % TRIPS_PER_DIJKSTRA == 0 {
                dijkstras.push(self.0.millis(index));
            }
            let (answer, millis) = cpu_timed(|| planner.plan(trip));
            let answer = answer?;
            labels = labels.max(answer.stats().generated);
            failed += usize::from(answer.plan().is_none());
            times.push(millis);
        }
        let dijkstra = percentile(&dijkstras, 50);
        let [median, high, slowest] = [50, 95, 100].map(|it| percentile(&times, it) / dijkstra);
        let (count, dijkstra) = (trips.len(), duration(dijkstra));
        let cells = format!("{median:.1} | {high:.0} | {slowest:.0}");
        println!("| {name} | {count} | {failed} | {dijkstra} | {cells} | {labels} |");
        Ok(Times { median, slowest })
    }
}

fn print_floor(name: &str, measured: f64, floor: f64, aim: f64) {
    let verdict = match () {
        () if measured <= aim => "the aim",
        () if measured <= floor => "the floor",
        () => "NEITHER",
    };
    println!("| {name} | {measured:.1} | {floor} | {aim} | {verdict} |");
}

/// The trips under a limit of so many stops more than the fewest that work.
fn with_spare_stops(planner: &Planner, trips: Vec<Trip>, spare: u32) -> Outcome<Vec<Trip>> {
    let limited = |trip: Trip| {
        let fewest = planner.fewest_stops(&trip)?;
        Ok(trip.with_stops(fewest.map(|fewest| fewest + spare)))
    };
    trips.into_iter().map(limited).collect()
}

fn europe(data: &Path, files: &[&str]) -> Outcome<RoadMap> {
    let mut lists = Vec::new();
    for name in files {
        lists.extend(prices::read(name, File::open(data.join("prices").join(name))?, |_| {})?);
    }
    let mut roads = built_in_roads("europe").ok_or("no such map")??;
    roads.stations = prices::import(&lists, &PriceOptions::default())?.stations;
    Ok(roads)
}

fn towns(map: &Map) -> Vec<LatLon> {
    let stations = map.stations().map_or(&[][..], |list| &list.stations);
    let is_served = |town: &LatLon| {
        let near = stations.iter().filter(|at| LatLon::new(at.lat, at.lon).metres_to(*town) < 10e3);
        near.count() > stations.len() / 7000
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
