use std::path::PathBuf;

use refuel::formats::open;
use refuel::{Algorithm, GraphFile, Planner, Trip};
use serde::Deserialize;

use crate::driver;
use crate::optimality::algorithms;
use crate::random::{large_planner, planner};

#[derive(Deserialize)]
pub struct Case {
    name: String,
    pub trip: Trip,
    expect: Option<Expected>,
    pub map: GraphFile,
}

#[derive(Deserialize)]
struct Expected {
    objective: f64,
    stops: usize,
}

fn cases() -> Vec<Case> {
    let files = [include_str!("../cases/core.json"), include_str!("../cases/options.json")];
    files.into_iter().flat_map(|text| serde_json::from_str::<Vec<Case>>(text).unwrap()).collect()
}

pub fn named(name: &str) -> Case {
    cases().into_iter().find(|case| case.name == name).unwrap()
}

#[test]
fn every_algorithm_passes_every_case() {
    assert_eq!(cases().len(), 27);
    for Case { name, trip, expect, map } in cases() {
        let expected = expect.map(|expected| (expected.objective, expected.stops));
        for planner in [planner(&map), large_planner(&map)] {
            for algorithm in algorithms() {
                let answer = planner.plan_with(&trip, algorithm).unwrap();
                let found = answer.plan().map(|plan| (plan.objective, plan.stops.len()));
                assert_eq!(found, expected, "{name} by {algorithm}");
                answer.plan().inspect(|plan| driver::drive(&map, &trip, plan).unwrap());
            }
        }
    }
}

/// Holds the algorithms against a list of trips in the `cases` folder beside `REFUEL_TEST_DATA`.
fn check_trips(map: &str, trips: &str, algorithms: &[Algorithm]) {
    let files = test_data(map).zip(test_data(&format!("../cases/{trips}.trips.csv")));
    let Some((map, trips)) = files else { return };
    let planner = Planner::new(open::map(&std::fs::read(map).unwrap()).unwrap());
    let graph = planner.map().graph_file().unwrap();
    let mut rows = csv::Reader::from_path(trips).unwrap();
    let rows: Vec<(String, String, f64, u32, Option<f64>)> =
        rows.deserialize().map(Result::unwrap).collect();
    assert!(rows.len() >= 60);
    for (number, (from, to, tank, stops, expected)) in rows.into_iter().enumerate() {
        let trip = Trip::new(from, to, tank).with_stops(stops);
        for &algorithm in algorithms {
            let answer = planner.plan_with(&trip, algorithm).unwrap();
            let (cost, case) =
                (answer.plan().map(|plan| plan.cost), format!("{trip:?} by {algorithm}"));
            assert_eq!(cost.is_some(), expected.is_some(), "{case}");
            let (cost, expected) = (cost.unwrap_or(0.0), expected.unwrap_or(0.0));
            assert!((cost - expected).abs() <= 1e-5 * expected, "{cost}, not {expected}: {case}");
            if let Some(plan) = answer.plan().filter(|_| number % 10 == 0) {
                driver::drive(&graph, &trip, plan).unwrap();
            }
        }
    }
}

/// The path of one of other people's files, or else a note that its test is skipped.
pub fn test_data(path: &str) -> Option<PathBuf> {
    use std::io::Write;
    let folder = std::env::var_os("REFUEL_TEST_DATA").map(PathBuf::from);
    if folder.is_none() {
        // Written past the test harness, which hides the output of a passing test.
        let line = format!(
            "skipped a test on {path}: REFUEL_TEST_DATA is not set
"
        );
        std::io::stderr().write_all(line.as_bytes()).unwrap();
    }
    folder.map(|folder| folder.join(path))
}

#[test]
fn the_city_trips_match() {
    for city in ["Austin_gas", "Phil_gas", "Phoenix_gas"] {
        check_trips(&format!("paper/{city}.csv"), city, &algorithms().collect::<Vec<_>>());
    }
}

#[test]
fn the_trips_across_france_match() {
    check_trips("graphs/france-diesel.json", "france-diesel", &[Algorithm::Tuned]);
}
