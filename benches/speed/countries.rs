//! Trips across whole countries, beside one Dijkstra on the same map.

use std::path::Path;

use refuel::formats::{open, packed};
use refuel::maps::{built_in_roads, simulate};
use refuel::{LatLon, Map, Planner, RoadMap, Trip};

use crate::Outcome;
use crate::dijkstra::Yardstick;
use crate::timing::{cpu_timed, duration, fastest_pass, percentile, print_multiple};

/// 700 km at the default consumption.
const TANK: f64 = 49.0;
const STOPS: u32 = 10;

pub fn france(data: &Path, keep: Option<&Path>) -> Outcome {
    let file = data.join("graphs/france-diesel.json");
    let load = || -> Outcome<_> { Ok(Planner::new(open::map(&std::fs::read(&file)?)?)) };
    let yardstick = Yardstick::france(data)?.median_millis()?;
    let mut trips = Vec::new();
    for row in csv::Reader::from_path(data.join("../cases/france-diesel.trips.csv"))?.deserialize()
    {
        let (from, to, tank, stops, _): (String, String, f64, u32, Option<f64>) = row?;
        trips.push(Trip::new(from, to, tank).with_stops(stops));
    }
    let times = fastest_pass(|| times(&load()?, &trips))?;
    print_multiple("France, median trip", percentile(&times, 50), yardstick);
    print_multiple("France, 95th percentile", percentile(&times, 95), yardstick);
    let loads: Vec<f64> = (0..9).map(|_| cpu_timed(load).1).collect();
    print_multiple("France, loading and preparing", percentile(&loads, 50), yardstick);
    leave(keep, "France", &std::fs::read(&file)?, &trips, &times)
}

pub fn united_states(keep: Option<&Path>) -> Outcome {
    let roads = with_stations("us", 10_000)?;
    let (yardstick, bytes) = (Yardstick::on_roads(&roads).median_millis()?, packed::write(&roads)?);
    let load = || open::map(&bytes).map(Planner::new);
    let trips = long_trips(&load()?, 3000.0, 60)?;
    let times = fastest_pass(|| times(&load()?, &trips))?;
    print_multiple("United States, median trip", percentile(&times, 50), yardstick);
    print_multiple("United States, 95th percentile", percentile(&times, 95), yardstick);
    leave(keep, "United States", &bytes, &trips, &times)
}

/// How the time grows with the stations, for the same trips across Europe.
pub fn growth(keep: Option<&Path>) -> Outcome {
    println!(
        "\n| Stations | Loading and preparing | 2 a stop, median | 95% | Ten free stops, median | 95% |"
    );
    println!("|--:|--:|--:|--:|--:|--:|");
    let (mut trips, mut highs) = (Vec::new(), Vec::new());
    for count in [2500, 25_000] {
        let roads = with_stations("europe", count)?;
        if trips.is_empty() {
            trips = long_trips(&Planner::new(Map::from_roads(roads.clone())?), 1500.0, 40)?;
        }
        let mut paying = trips.clone();
        paying.iter_mut().for_each(|trip| (trip.stops, trip.stop_cost) = (None, 2.0));
        let bytes = packed::write(&roads)?;
        let load = || open::map(&bytes).map(Planner::new);
        let preparing = fastest_pass(|| Ok(vec![cpu_timed(load).1]))?[0];
        let paid = fastest_pass(|| times(&load()?, &paying))?;
        let free = fastest_pass(|| times(&load()?, &trips))?;
        let cells = [&paid, &free].map(|times| [50, 95].map(|it| duration(percentile(times, it))));
        println!("| {count} | {} | {} |", duration(preparing), cells.concat().join(" | "));
        highs.push([&paid, &free].map(|times| percentile(times, 95)));
        leave(keep, &format!("Europe, {count} stations"), &bytes, &trips, &free)?;
    }
    let [paid, free] = [0, 1].map(|kind| highs[1][kind] / highs[0][kind]);
    println!(
        "\nAt the 95th percentile, ten times the stations take {paid:.1} times as long at 2 a"
    );
    println!("stop, and {free:.1} times with ten free stops. The floor is 10.");
    Ok(())
}

fn with_stations(name: &str, count: usize) -> Outcome<RoadMap> {
    let mut roads = built_in_roads(name).ok_or("no such map")??;
    roads.stations = simulate::stations(&roads, count, 1);
    Ok(roads)
}

/// Seeded trips between large towns that have a plan of at least this length.
fn long_trips(planner: &Planner, least_km: f64, count: usize) -> Outcome<Vec<Trip>> {
    let (mut rng, mut trips) = (fastrand::Rng::with_seed(1), Vec::new());
    while trips.len() < count {
        let towns = [0; 2].map(|_| &planner.map().towns()[rng.usize(..300)]);
        let [from, to] = towns.map(|town| LatLon::new(town.lat, town.lon));
        let trip = Trip::new(from, to, TANK).with_stops(STOPS);
        let is_far = from.metres_to(to) > 700.0 * least_km;
        if is_far && planner.plan(&trip)?.plan().is_some_and(|plan| plan.km > Some(least_km)) {
            trips.push(trip);
        }
    }
    Ok(trips)
}

fn times(planner: &Planner, trips: &[Trip]) -> Outcome<Vec<f64>> {
    let time = |trip| {
        let (answer, millis) = cpu_timed(|| planner.plan(trip));
        Ok(answer.map(|_| millis)?)
    };
    trips.iter().map(time).collect()
}

fn leave(folder: Option<&Path>, name: &str, map: &[u8], trips: &[Trip], millis: &[f64]) -> Outcome {
    let Some(folder) = folder else { return Ok(()) };
    std::fs::write(folder.join(format!("{name}.map")), map)?;
    let run = serde_json::json!({"name": name, "trips": trips, "millis": millis});
    Ok(std::fs::write(folder.join(format!("{name}.run.json")), run.to_string())?)
}
