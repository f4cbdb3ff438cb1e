use fastrand::Rng;
use refuel::formats::prices::{self, PriceOptions};
use refuel::{Algorithm, Answer, LatLon, Map, Planner, RoadMap, Trip, maps};

use crate::known_answers::test_data;
use crate::random::{self, seeds};

const COUNT: u32 = 100;

fn built_in(name: &str) -> Planner {
    Planner::new(maps::built_in(name).unwrap().unwrap())
}

/// A trip between stations, with every option at times.
fn mixed_trip(rng: &mut Rng, planner: &Planner) -> Trip {
    let stations = &planner.map().stations().unwrap().stations;
    let place = |rng: &mut Rng| stations[rng.usize(..stations.len())].position();
    let tank = f64::from(rng.u32(20..80));
    let mut trip =
        Trip::new(place(rng), place(rng), tank).with_fuel(tank * (0.2 + 0.8 * rng.f64()));
    trip.via = (0..rng.u32(..5).saturating_sub(2)).map(|_| place(rng).into()).collect();
    let mut at_times = |most: f64| if rng.bool() { most * rng.f64() } else { 0.0 };
    (trip.reserve, trip.arrive_with) = (at_times(6.0), at_times(tank / 2.0));
    (trip.stop_cost, trip.distance_cost) = (at_times(5.0), at_times(0.2));
    if let Some(plan) = planner.plan(&trip).unwrap().plan().filter(|plan| plan.stops.len() > 1) {
        trip.avoid.extend(rng.bool().then(|| plan.stops[0].id.clone()));
        trip.prices.extend(rng.bool().then(|| (plan.stops[1].id.clone(), 9.0)));
        trip.stops = rng.bool().then(|| planner.fewest_stops(&trip).unwrap()).flatten();
    }
    trip
}

/// The objective, or else the cause and the fix.
fn outcome(answer: &Answer) -> String {
    match answer {
        Answer::Optimal(plan) => format!("{:.5}", plan.objective),
        Answer::Infeasible(why) => format!("{:?} {:?}", why.cause, why.fix),
    }
}

fn the_papers_search_ends_at_the_optimum(planner: &Planner) {
    let mut plans = 0;
    for mut rng in seeds(8) {
        let trip = mixed_trip(&mut rng, planner);
        let whole = planner.plan(&trip).unwrap();
        let among = planner.plan_with(&trip.clone().with_shortlist(COUNT), Algorithm::Rfa).unwrap();
        assert_eq!(outcome(&among), outcome(&whole), "{trip:?}");
        plans += usize::from(whole.plan().is_some());
    }
    assert!(plans >= 3, "only {plans} trips have a plan");
}

#[test]
fn the_optimum_stays_on_the_built_in_maps() {
    the_papers_search_ends_at_the_optimum(&built_in("us"));
    the_papers_search_ends_at_the_optimum(&built_in("europe"));
}

#[test]
fn the_optimum_stays_on_real_french_prices() {
    let Some(path) = test_data("prices/fr/prix-carburants-2025.zip") else { return };
    let files = prices::read("france", std::fs::File::open(path).unwrap(), |_| {}).unwrap();
    let stations = prices::import(&files, &PriceOptions::default()).unwrap().stations;
    let roads = RoadMap { stations, ..maps::built_in_roads("europe").unwrap().unwrap() };
    the_papers_search_ends_at_the_optimum(&Planner::new(Map::from_roads(roads).unwrap()));
}

#[test]
fn the_optimum_stays_on_any_graph_with_any_count() {
    for mut rng in seeds(300) {
        let graph = random::graph(&mut rng, 30);
        let (trip, planner) = (random::trip(&mut rng, &graph), random::planner(&graph));
        let objective = |trip: &Trip, algorithm| {
            planner.plan_with(trip, algorithm).unwrap().plan().map(|plan| plan.objective)
        };
        let among = trip.clone().with_shortlist(rng.u32(1..8));
        for algorithm in [Algorithm::Rfa, Algorithm::Tuned, Algorithm::Dp] {
            let case = random::case(&graph, &among);
            assert_eq!(objective(&among, algorithm), objective(&trip, Algorithm::Tuned), "{case}");
        }
    }
}

#[test]
fn the_list_has_both_drivers_stops_and_other_routes_and_the_search_keeps_to_it() {
    let planner = built_in("europe");
    let trip = Trip::new("Berlin", "Madrid", 45.0);
    let list = planner.shortlist(&trip, COUNT).unwrap();
    assert_eq!(list.len(), COUNT as usize);
    let best = planner.plan(&trip).unwrap().plan().unwrap().clone();
    let ordinary = planner.savings(&trip).unwrap().unwrap().ordinary;
    assert!(best.stops.iter().chain(&ordinary.stops).all(|stop| list.contains(&stop.id)));

    let stations = &planner.map().stations().unwrap().stations;
    let far_off = stations.iter().filter(|station| list.contains(&station.id)).filter(|station| {
        best.line
            .iter()
            .all(|&[lat, lon]| station.position().metres_to(LatLon::new(lat, lon)) > 5e4)
    });
    assert!(far_off.count() >= 20);

    let search = planner.search(&trip.with_shortlist(COUNT), refuel::Rules::PAPER).unwrap();
    let visited: Vec<_> = search.map(|event| event.label.vertex).collect();
    let strangers = visited.iter().filter(|&id| !list.contains(id) && *id != "goal");
    assert!(strangers.into_iter().all(|id| Some(id) == best.path.last()));
    assert!(visited.len() > 1000);
}

#[test]
fn an_empty_shortlist_is_refused() {
    let trip = Trip::new("A", "F", 5.0).with_shortlist(0);
    let error = built_in("figure-1").plan(&trip).unwrap_err();
    assert_eq!(error.message, "the shortlist is 0, and must hold a station");
}
