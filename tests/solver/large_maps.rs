//! Maps large enough for the core, the guide and the horizon.

use fastrand::Rng;
use refuel::{
    Answer, GraphEdge, GraphFile, GraphVertex, Heuristic, LatLon, Planner, Rules, Stop, Trip,
};

use crate::random::{self, LARGE_MAP, seeds};
use crate::{brute_force, driver};

/// A grid with holes, whose roads have bends, and stations on them and on spurs. Prices differ
/// from region to region, and a few are bargains.
fn country(rng: &mut Rng) -> GraphFile {
    const COLUMNS: usize = 22;
    const JUNCTIONS: usize = COLUMNS * 14;
    let (spread, two_way) = (rng.choice([1, 4, 40]).unwrap(), rng.choice([0.85, 1.0]).unwrap());
    let (density, shortest) = (0.05 + 0.5 * rng.f64(), rng.u32(0..=1));
    let regions = [0; 5].map(|_| 100 + rng.u32(..2 * spread - 1));
    let mut graph = GraphFile { version: 1, name: None, vertices: Vec::new(), edges: Vec::new() };
    let mut add = |rng: &mut Rng, near: usize, chance: f64| {
        let usual = regions[near % COLUMNS / 5] + rng.u32(..spread);
        let price = if spread > 1 && rng.u32(..300) == 0 { rng.u32(..usual) } else { usual };
        let (id, price) = (graph.vertices.len(), (rng.f64() < chance).then_some(price.into()));
        graph.vertices.push(GraphVertex { id: format!("v{id}"), price, ..GraphVertex::default() });
        id
    };
    let mut join = |rng: &mut Rng, from: usize, to: usize, two_way: bool| {
        let (from, to) = if rng.bool() { (from, to) } else { (to, from) };
        let (from, to, fuel) = (format!("v{from}"), format!("v{to}"), rng.u32(shortest..=2).into());
        graph.edges.push(GraphEdge { from, to, fuel, two_way });
    };
    (0..JUNCTIONS).for_each(|junction| _ = add(rng, junction, density));
    for from in 0..JUNCTIONS {
        let east = Some(from + 1).filter(|to| to % COLUMNS > 0);
        for to in east.into_iter().chain([from + COLUMNS]).filter(|&to| to < JUNCTIONS) {
            let mut last = from;
            for _ in 0..rng.u32(1..=3) {
                let bend = add(rng, from, density / 2.0);
                join(rng, last, bend, true);
                last = bend;
                if rng.f64() < density {
                    let station = add(rng, from, 1.0);
                    join(rng, bend, station, true);
                }
            }
            if rng.u32(..6) > 0 {
                let two_way = rng.f64() < two_way;
                join(rng, last, to, two_way);
            }
        }
    }
    assert!(graph.vertices.len() > LARGE_MAP);
    graph
}

#[test]
fn tours_with_stop_costs_and_limits_match_brute_force_and_keep_their_ties() {
    let mut unguided = Rules::TUNED;
    unguided.heuristic = Heuristic::CheapestPrice;
    let (mut solved, mut held_back) = (0, 0);
    for mut rng in seeds(12) {
        let graph = country(&mut rng);
        let planner = random::planner(&graph);
        for _ in 0..3 {
            let mut trip = random::trip(&mut rng, &graph).with_stops(None);
            // The largest tank holds more than the last legs burn.
            trip.tank += rng.choice([12.0, 12.0, 12.0, 70.0]).unwrap();
            trip.fuel = Some(rng.u32(6..=12).into());
            trip.stop_cost = rng.choice([0.0, 5.0, 60.0, 700.0]).unwrap();
            trip.via = (0..rng.u32(..4)).map(|_| random::vertex(&mut rng, &graph).into()).collect();
            let free = planner.plan(&trip).unwrap().plan().map(|plan| plan.stops.len() as u32);
            let fewest = planner.fewest_stops(&trip).unwrap();
            let limit = fewest.zip(free).map(|(least, most)| rng.u32(least.max(1) - 1..=most));
            held_back += u32::from(fewest <= limit && limit < free);
            for trip in [trip.clone(), trip.with_stops(limit)] {
                let (answer, case) = (planner.plan(&trip).unwrap(), || format!("{trip:?}"));
                let found = answer.plan().map(|plan| (plan.objective, plan.stops.len()));
                assert_eq!(found, brute_force::solve(&graph, &trip), "{}", case());
                let Some(plan) = answer.plan() else { continue };
                solved += 1;
                assert_eq!(driver::drive(&graph, &trip, plan), Ok(()), "{}", case());
                let plain = planner.plan_with_rules(&trip, unguided).unwrap();
                assert_eq!(stops(&answer), stops(&plain), "{}", case());
            }
        }
    }
    assert!(solved > 30 && held_back > 4, "{solved} solved, {held_back} under a binding limit");
}

/// With free stops and a limit well above the fewest, the guide puts a penalty in the limit's place.
#[test]
fn every_loose_stop_limit_gives_the_plan_of_the_unguided_search() {
    let mut unguided = Rules::TUNED;
    unguided.heuristic = Heuristic::CheapestPrice;
    let (mut loose, mut moved) = (0, 0);
    for mut rng in seeds(40) {
        let mut graph = country(&mut rng);
        for price in graph.vertices.iter_mut().filter_map(|vertex| vertex.price.as_mut()) {
            *price = 10.0 * *price + f64::from(rng.u32(..60));
        }
        let planner = random::planner(&graph);
        let mut trip = Trip::new("v23", "v284", 30.0).with_fuel(6.0);
        trip.via = (0..rng.u32(..3)).map(|_| random::vertex(&mut rng, &graph).into()).collect();
        let Some(fewest) = planner.fewest_stops(&trip).unwrap() else { continue };
        let free = stops(&planner.plan(&trip).unwrap()).unwrap().len() as u32;
        for limit in fewest + 2..free + 3 {
            let trip = trip.clone().with_stops(limit);
            let plain = planner.plan_with_rules(&trip, unguided).unwrap();
            let mut search = planner.search(&trip, Rules::TUNED).unwrap();
            assert_eq!(stops(&search.finish().unwrap()), stops(&plain), "{trip:?}");
            loose += 1;
            moved += u32::from(search.horizons().len() > 1);
        }
    }
    assert!(loose > 50 && moved > 10, "{loose} limits, and the horizon moved for {moved}");
}

#[test]
fn a_dragged_end_gives_the_plans_of_trips_asked_alone() {
    let mut shared = [0, 0];
    for mut rng in seeds(24) {
        let mut graph = country(&mut rng);
        let has_one_ways = rng.u32(..6) == 0;
        graph.edges.iter_mut().for_each(|edge| edge.two_way |= !has_one_ways);
        let planner = random::planner(&graph);
        let mut trip = random::trip(&mut rng, &graph).with_stops(None);
        (trip.via, trip.tank) = (Vec::new(), trip.tank + rng.choice([6.0, 12.0, 30.0]).unwrap());
        trip.fuel = Some(rng.u32(0..=6).into());
        trip.stop_cost = rng.choice([0.0, 5.0, 60.0, 700.0]).unwrap();
        for step in 0..60 {
            let (end, place) = (step / 30, random::vertex(&mut rng, &graph).into());
            *[&mut trip.from, &mut trip.to][end] = place;
            match rng.u32(..90) {
                0 => trip.tank += 1.0,
                1 => trip.stop_cost += 30.0,
                2 => trip.distance_cost += 20.0,
                3 => trip.fuel = Some(rng.u32(0..=6).into()),
                4 => trip.arrive_with = rng.u32(0..=6).into(),
                _ => {}
            }
            let mut search = planner.follow(&trip).unwrap();
            let mut alone = planner.search(&trip, Rules::TUNED).unwrap();
            let answer = search.finish().unwrap();
            assert_eq!(stops(&answer), stops(&alone.finish().unwrap()), "{trip:?}");
            // Shared costs show as another wave.
            shared[end] += u32::from(search.guide_wave().vertex != alone.guide_wave().vertex);
            trip.avoid.extend(
                stops(&answer)
                    .and_then(<[_]>::first)
                    .filter(|_| step == 20)
                    .map(|it| it.id.clone()),
            );
        }
    }
    assert!(shared.iter().all(|&trips| trips > 40), "{shared:?} trips shared their costs");
}

fn stops(answer: &Answer) -> Option<&[Stop]> {
    answer.plan().map(|plan| &plan.stops[..])
}

#[test]
fn a_drag_across_a_country_outlasts_cancelled_searches() {
    let planner = Planner::new(refuel::maps::built_in("us").unwrap().unwrap());
    for moving in [0, 1] {
        let mut ends = [LatLon::new(34.05, -118.24), LatLon::new(40.71, -74.01)];
        let mut waves = [0, 0];
        for step in 0..12 {
            ends[moving].lat += 0.2;
            let mut trip = Trip::new(ends[0], ends[1], 50.0);
            (trip.reserve, trip.stop_cost) = (5.0, 2.0);
            let mut searches =
                [planner.follow(&trip), planner.search(&trip, Rules::TUNED)].map(Result::unwrap);
            if (2..5).contains(&step) {
                assert!(!searches[0].run_for(0.0));
                continue;
            }
            let [followed, alone] = searches.each_mut().map(|search| search.finish().unwrap());
            assert_eq!(stops(&followed), stops(&alone));
            waves = searches.map(|search| search.guide_wave().vertex.len());
        }
        // To a fixed goal the whole map is known. From a fixed start only a corridor is searched.
        assert!([waves[0] > waves[1], 3 * waves[0] < waves[1]][moving], "{waves:?}");
    }
}

#[test]
fn a_recorded_search_tells_of_its_wave_and_its_horizon() {
    let planner = Planner::new(refuel::maps::built_in("us").unwrap().unwrap());
    let mut trip = Trip::new(LatLon::new(34.05, -118.24), LatLon::new(40.71, -74.01), 49.0);
    trip.stop_cost = 5.0;
    let mut search = planner.search(&trip, Rules::TUNED).unwrap();
    let plan = search.finish().unwrap().plan().unwrap().clone();
    let (wave, horizons, objective) = (search.guide_wave(), search.horizons(), plan.objective);

    let id = |&vertex: &u32| planner.map().vertex(vertex).unwrap().id;
    let last_stretch = &plan.path[plan.path.len() - 50..];
    assert!(wave.vertex[..10].iter().any(|vertex| last_stretch.contains(&id(vertex))));
    let farthest = f64::from(wave.ahead.iter().copied().fold(0.0, f32::max));
    assert!(wave.ahead[0] < 5.0 && farthest > 0.8 * objective, "{farthest} of {objective}");

    let &[horizon] = horizons else { panic!("{horizons:?}") };
    assert_eq!((horizon.position, horizon.reached), (0, wave.vertex.len()));
    assert!(horizon.least == Some(objective) && horizon.limit > Some(objective));

    let mut plain = planner.search(&trip, Rules::PAPER).unwrap();
    plain.advance(10);
    assert!(plain.horizons().is_empty() && plain.guide_wave().vertex.is_empty());
}
