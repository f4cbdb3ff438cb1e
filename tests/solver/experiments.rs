use refuel::experiment::{
    Experiment, Method, Results, Run, random_graph, sample_saving, summarise, to_csv,
};
use refuel::{Algorithm, Trip};
use serde_json::json;

use crate::random::planner;

fn run(trip: u32, method: &str, status: &str, objective: f64, micros: f64) -> Run {
    let run = json!({"trip": trip, "method": method, "status": status, "objective": objective,
        "states": 10 * (trip + 1), "micros": micros, "repeats": 1});
    serde_json::from_value(run).unwrap()
}

#[test]
fn random_graphs_follow_the_paper() {
    let graph = random_graph(256, 1).unwrap();
    let share = graph.edges.len() as f64 / (256.0 * 255.0 / 2.0);
    assert!((share - 0.3).abs() < 0.01, "{share}");
    let distinct = |mut values: Vec<f64>| {
        values.sort_by(f64::total_cmp);
        values.dedup();
        values
    };
    let up_to = |most: u32| (1..=most).map(f64::from).collect::<Vec<_>>();
    assert_eq!(distinct(graph.edges.iter().map(|edge| edge.fuel).collect()), up_to(7));
    assert_eq!(distinct(graph.vertices.iter().filter_map(|at| at.price).collect()), up_to(10));
    for (size, vehicle) in [(32, (8.0, Some(3))), (256, (15.0, Some(10)))] {
        let experiment = Experiment::on_random_graph(size, 1, 1).unwrap();
        assert_eq!((experiment.setting().tank, experiment.setting().stops), vehicle);
    }
}

#[test]
fn the_smallest_random_graphs_are_connected() {
    for seed in 0..50 {
        let planner = planner(&random_graph(8, seed).unwrap());
        for to in 1..8 {
            assert!(planner.plan(&Trip::new("0", to.to_string(), 7.0)).unwrap().plan().is_some());
        }
    }
}

#[test]
fn the_seed_decides_the_graph_and_the_trips() {
    let trips = |seed| Experiment::on_random_graph(16, 20, seed).unwrap().setting().trips.clone();
    assert_eq!((random_graph(16, 7), trips(7)), (random_graph(16, 7), trips(7)));
    assert_ne!(random_graph(16, 7), random_graph(16, 8));
    assert_ne!(trips(7), trips(8));
}

#[test]
fn every_method_solves_every_drawn_trip_alike() {
    for size in [8, 32, 128] {
        let experiment = Experiment::on_random_graph(size, 25, 3).unwrap();
        let runs: Vec<Run> = (0..25)
            .flat_map(|trip| Algorithm::ALL.iter().map(move |&method| (trip, method)))
            .map(|(trip, method)| experiment.measure(trip, method, 0.0).unwrap())
            .collect();
        assert!(runs.iter().all(|run| run.objective > Some(0.0) && run.repeats == 1));
        let summary = summarise(&runs);
        assert_eq!((summary.checked, summary.disagreements), (25, vec![]));
    }
}

#[test]
fn impossible_experiments_are_refused() {
    let graph = planner(&random_graph(8, 1).unwrap());
    let refusals = [
        (Experiment::on_random_graph(7, 1, 1), "8 to 1024 vertices, not 7"),
        (Experiment::on_random_graph(1025, 1, 1), "8 to 1024 vertices, not 1025"),
        (Experiment::on_random_graph(8, 0, 1), "trips, not 0"),
        (Experiment::on_map(&graph, &Trip::new("", "", 0.5), 1, 1), "have no plan"),
        (Experiment::on_map(&graph, &Trip::new("", "", -1.0), 1, 1), "the tank is negative"),
    ];
    for (result, cause) in refusals {
        let refusal = result.unwrap_err();
        assert!(refusal.message.contains(cause), "{refusal}");
    }
}

#[test]
fn speed_ups_pair_the_runs_of_one_trip() {
    let times = [(1.0, 8.0), (4.0, 4.0), (3.0, 6.0), (2.0, 8.0)];
    let runs = (0..).zip(times).flat_map(|(trip, (rfa, rival))| {
        [("rfa", rfa), ("dp", rival), ("rfa-noh", 2.0 * rival)]
            .map(|(method, micros)| run(trip, method, "optimal", 5.0, micros))
    });
    let rfa = summarise(&runs.collect::<Vec<_>>()).methods.remove(0);
    let time = rfa.micros.unwrap();
    assert_eq!(
        [time.least, time.lower, time.median, time.upper, time.most],
        [1., 1.75, 2.5, 3.25, 4.]
    );
    assert_eq!(rfa.over_dp.unwrap().median, 3.0);
    assert_eq!(rfa.by_rfa_noh_states, [[10.0, 16.0], [20.0, 2.0], [30.0, 4.0], [40.0, 8.0]]);
}

#[test]
fn only_proven_answers_are_compared() {
    let mut infeasible = run(3, "dp", "infeasible", 0.0, 1.0);
    infeasible.objective = None;
    let others = [
        run(0, "mip", "optimal", 100.000_001, 1.0),
        run(1, "mip", "optimal", 100.01, 1.0),
        run(2, "dp", "optimal", 100.000_001, 1.0),
        infeasible,
        run(4, "mip", "time-limit", 150.0, 9.0),
    ];
    let runs = (0..5).map(|trip| run(trip, "rfa", "optimal", 100.0, 1.0)).chain(others);
    let summary = summarise(&runs.collect::<Vec<_>>());
    assert_eq!((summary.checked, summary.disagreements), (4, vec![1, 2, 3]));
    let mip = summary.methods.iter().find(|summary| summary.method == Method::Mip).unwrap();
    assert_eq!((mip.finished, mip.unfinished, mip.micros.unwrap().most), (2, 1, 1.0));
}

#[test]
fn the_csv_has_a_row_for_each_run_and_no_formulas() {
    let mut setting = Experiment::on_random_graph(8, 1, 1).unwrap().setting().clone();
    (setting.map, setting.preparation_micros) = ("=1+1".to_owned(), 2.5);
    setting.trips = vec![["a,b".to_owned(), "@c".to_owned()]];
    let runs = vec![run(0, "rfa-noh", "optimal", 7.0, 1.5), run(0, "mip", "time-limit", 9.0, 3.0)];
    assert_eq!(
        to_csv(&[Results { setting, runs }]).unwrap(),
        "map,stations,simulated,tank,stops,seed,preparation_micros,trip,from,to,method,status,\
         objective,states,micros,repeats,reason\n\
         '=1+1,8,false,8.0,3,1,2.5,0,\"a,b\",'@c,rfa-noh,optimal,7.0,10,1.5,1,\n\
         '=1+1,8,false,8.0,3,1,2.5,0,\"a,b\",'@c,mip,time-limit,9.0,10,3.0,1,\n"
    );
}

#[test]
fn a_sample_of_savings_is_seeded_and_agrees_with_each_trip() {
    let planner = planner(&random_graph(32, 3).unwrap());
    let mut vehicle = Trip::new("", "", 8.0);
    vehicle.stop_cost = 1.0;
    let sample = |seed| -> Vec<_> {
        (0..20).filter_map(|at| sample_saving(&planner, &vehicle, seed, at).unwrap()).collect()
    };
    let trips = sample(1);
    assert_eq!(trips.len(), 20);
    assert_eq!(trips, sample(1));
    assert_ne!(trips, sample(2));
    assert!(trips.iter().any(|trip| trip.net != trips[0].net));
    for sampled in trips {
        let mut trip = vehicle.clone();
        (trip.from, trip.to) = (sampled.from.into(), sampled.to.into());
        let savings = planner.savings(&trip).unwrap().unwrap();
        assert_eq!((sampled.ordinary, sampled.net), (savings.ordinary.objective, savings.net));
    }
    let never_stops = Trip::new("", "", 100.0).with_fuel(100.0);
    assert_eq!(sample_saving(&planner, &never_stops, 1, 0), Ok(None));
}
