//! The search on a routing engine's tables. tests/node/engine.test.mjs runs the real OSRM.

mod brute_force;
mod world;

use refuel::engine::{Reply, RequestKind, Server};
use refuel::{Algorithm, Answer, Obstacle, Plan, Planner, Trip};

use self::brute_force::Purchases;
use self::world::{CONSUMPTION, World, position};
use crate::advice::apply;
use crate::random::seeds;

/// The planner and the points of its stations, within the promised number of requests.
fn prepare(world: &World, trip: &Trip) -> Option<(Planner, Vec<usize>)> {
    let mut kinds = Vec::new();
    let prepared = world.session().prepare(trip, |request| {
        kinds.push(request.kind);
        Ok(world.answer(request))
    });
    assert!(kinds.len() <= 6 && kinds.iter().filter(|&&it| it == RequestKind::Table).count() <= 2);
    let planner = prepared.inspect_err(|error| assert!(error.message.contains("(null)"))).ok()?;
    let stations = planner.map().station_ids().iter().map(|id| id.parse().unwrap()).collect();
    Some((planner, stations))
}

/// Drives a plan leg by leg, and gives its objective.
fn drive(world: &World, trip: &Trip, plan: &Plan) -> f64 {
    let (mut fuel, mut objective, mut stops) = (plan.start_fuel, 0.0, plan.stops.iter());
    let point = |id: &String| id.trim_start_matches('r').parse::<usize>().unwrap();
    let (path, mut minutes) = (plan.path.iter().map(point).collect::<Vec<_>>(), 0.0);
    for ends in path.windows(2) {
        let leg = world.legs[ends[0]][ends[1]].unwrap();
        (fuel, minutes) = (fuel - leg.0 as f64, minutes + leg.1 as f64);
        objective += leg.0 as f64 * trip.distance_cost + leg.1 as f64 * trip.time_cost / 60.0;
        assert!(fuel >= trip.reserve - 1e-9);
        if ends[1] >= world.waypoints {
            let stop = stops.next().unwrap();
            assert_eq!((point(&stop.id), stop.minutes), (ends[1], Some(minutes)));
            fuel += stop.buy;
            objective += stop.buy * world.prices[ends[1] - world.waypoints] as f64 + trip.stop_cost;
            assert!(stop.buy > 0.0 && fuel <= trip.tank + 1e-9);
        }
    }
    assert!(path.iter().copied().filter(|&at| at < world.waypoints).eq(0..world.waypoints));
    assert!(fuel >= trip.arrive_with - 1e-9 && plan.minutes == Some(minutes));
    assert!(trip.stops.is_none_or(|most| plan.stops.len() <= most as usize));
    objective
}

fn agrees_with_brute_force(make: fn(&mut fastrand::Rng) -> World, purchases: Purchases) {
    let mut with_stops = 0;
    for mut rng in seeds(600) {
        let world = make(&mut rng);
        let trip = world.trip(&mut rng);
        let Some((planner, stations)) = prepare(&world, &trip) else { continue };
        let best = brute_force::solve(&world, &trip, &stations, purchases);
        let drivable = brute_force::solve(&world, &trip, &stations, Purchases::Any);
        for algorithm in [Algorithm::Tuned, Algorithm::Rfa, Algorithm::RfaNoh] {
            let case = format!("{algorithm} {trip:?} {world:?}");
            let answer = planner.plan_with(&trip, algorithm).unwrap();
            let Some(plan) = answer.plan() else {
                assert_eq!(drivable, None, "{case}");
                continue;
            };
            assert!((drive(&world, &trip, plan) - plan.objective).abs() < 1e-4, "{case}");
            assert!(
                best.is_none_or(|best| (best - plan.objective).abs() < 1e-4),
                "{best:?} {case}"
            );
            with_stops += usize::from(best.is_some() && plan.stops.len() > 1);
        }
    }
    assert!(with_stops > 100, "only {with_stops} plans have several stops");
}

#[test]
fn on_shortest_legs_no_purchases_at_all_are_cheaper() {
    agrees_with_brute_force(World::shortest, Purchases::Any);
}

#[test]
fn on_any_table_the_plan_is_the_best_that_fills_up_or_buys_just_enough() {
    agrees_with_brute_force(World::any, Purchases::ByTheRule);
}

#[test]
fn the_fix_for_a_trip_without_a_plan_works() {
    let mut fixed = 0;
    for mut rng in seeds(300) {
        let world = World::any(&mut rng);
        let trip = world.trip(&mut rng);
        let Some((planner, _)) = prepare(&world, &trip) else { continue };
        let Answer::Infeasible(why) = planner.plan(&trip).unwrap() else { continue };
        assert_ne!(why.cause, Obstacle::BrokenRule, "{trip:?} {world:?}");
        let eased = apply(&trip, why.fix.unwrap());
        assert!(planner.plan(&eased).unwrap().plan().is_some(), "{why:?} {trip:?} {world:?}");
        fixed += 1;
    }
    assert!(fixed > 20);
}

#[test]
fn a_damaged_reply_is_refused_or_planned_on_and_never_a_panic() {
    let mut refused = 0;
    for mut rng in seeds(400) {
        let world = World::any(&mut rng);
        let trip = world.trip(&mut rng);
        let answer = world.session().plan(&trip, |request| {
            let mut body = world.answer(request).body;
            let at = rng.usize(..body.len());
            let junk = rng.choice(["", "-", "0", "99999", "e300", "null", "[", "\""]).unwrap();
            body.splice(at..at + rng.usize(..=1), junk.bytes().filter(|_| at % 3 == 0));
            Ok(Reply::new(200, body))
        });
        refused += usize::from(answer.is_err());
    }
    assert!((40..360).contains(&refused), "{refused}");
}

#[test]
fn after_a_table_of_nulls_another_try_asks_again() {
    let leg = |from: usize, to: usize| Some((if from + to == 1 { 16 } else { 8 }, 10));
    let legs = (0..3).map(|from| (0..3).map(|to| leg(from, to)).collect()).collect();
    let world = World { waypoints: 2, prices: vec![1], legs };
    let blank = World { waypoints: 2, prices: vec![1], legs: vec![vec![None; 3]; 3] };
    let mut trip = Trip::new(position(0), position(1), 10.0).with_fuel(10.0);
    trip.consumption = Some(CONSUMPTION);

    let mut session = world.session();
    let failed = session.plan(&trip, |request| {
        Ok(if request.kind == RequestKind::Table { &blank } else { &world }.answer(request))
    });
    assert!(failed.unwrap_err().message.contains("(null)"));
    let answer = session.plan(&trip, |request| Ok(world.answer(request))).unwrap();
    assert_eq!(answer.plan().unwrap().cost, 6.0);
}

#[test]
fn only_the_public_server_is_paced_and_held_to_the_usual_table() {
    let world = World::any(&mut fastrand::Rng::with_seed(1));
    let trip = world.trip(&mut fastrand::Rng::with_seed(1));
    let first_gap = |url: &str| {
        let map = Planner::new(refuel::Map::without_roads(Default::default()).unwrap());
        let mut session = refuel::engine::Session::new(&map, Server::new(url).unwrap());
        session.begin(&trip).unwrap();
        session.next_request().unwrap().unwrap().gap_millis
    };
    assert!(first_gap("https://routing.openstreetmap.de/routed-car/") >= 1000);
    assert_eq!(first_gap("http://127.0.0.1:5000"), 0);

    let mut public = Server::new("https://routing.openstreetmap.de/routed-car").unwrap();
    public.table_size = Some(200);
    assert!(public.checked().unwrap_err().message.contains("from 40 to 100"));
    assert!(Server::new("127.0.0.1:5000").unwrap_err().message.contains("no address"));
}
