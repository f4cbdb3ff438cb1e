//! A driver who starts on the reserve of a road map.

use refuel::{
    Answer, LatLon, Obstacle, Planner, Road, RoadClass, RoadMap, Station, Trip, baseline,
};

use crate::advice::apply;
use crate::optimality::algorithms;
use crate::random::{LARGE_MAP, seeds};
use crate::road_maps::{planner, road_trip, roads};

fn at_km(km: f64) -> LatLon {
    LatLon::new(0.0, km / 100.0)
}

/// 300 km of road, with ever cheaper stations at 10, 20 and 35 km.
fn straight_road() -> Planner {
    let mut map = RoadMap { points: vec![at_km(0.0), at_km(300.0)], ..RoadMap::default() };
    map.roads.push(Road { from: 0, to: 1, metres: 300_000, class: RoadClass::Main, two_way: true });
    for (km, price) in [(10.0, 2.0), (20.0, 1.5), (35.0, 1.0)] {
        let (id, LatLon { lat, lon }) = (format!("km{km}"), at_km(km));
        map.stations.stations.push(Station { name: id.clone(), id, lat, lon, price, stale: false });
    }
    planner(map)
}

/// A litre drives 10 km.
fn trip_with(fuel: f64) -> Trip {
    let mut trip = Trip::new(at_km(0.0), at_km(300.0), 50.0).with_fuel(fuel).with_stops(3);
    (trip.reserve, trip.consumption) = (5.0, Some(10.0));
    trip
}

#[test]
fn the_first_stop_is_the_nearest_or_leaves_half_of_the_fuel() {
    let planner = straight_road();
    for (fuel, first, arrive, cost) in [
        (1.0, "km10", 0.0, 6.0 * 2.0 + 1.5 * 1.5 + 26.5),
        (3.9, "km10", 2.9, 3.1 * 2.0 + 1.5 * 1.5 + 26.5),
        (4.0, "km20", 2.0, 4.5 * 1.5 + 26.5),
        (5.0, "km20", 3.0, 3.5 * 1.5 + 26.5),
    ] {
        for algorithm in algorithms() {
            let answer = planner.plan_with(&trip_with(fuel), algorithm).unwrap();
            let plan = answer.plan().unwrap();
            assert_eq!((&*plan.stops[0].id, plan.stops[0].arrive), (first, arrive), "{algorithm}");
            assert!((plan.cost - cost).abs() < 1e-6 && plan.end_fuel == 5.0, "{plan:?}");
        }
        assert!(planner.savings(&trip_with(fuel)).unwrap().is_some());
        assert!(baseline::integer_program(&planner, &trip_with(fuel)).unwrap().binaries > 0);
    }
}

#[test]
fn too_little_for_the_nearest_station_is_told_with_the_fuel_that_gets_there() {
    let Answer::Infeasible(why) = straight_road().plan(&trip_with(0.5)).unwrap() else { panic!() };
    assert_eq!((why.cause, why.fix.unwrap().fuel), (Obstacle::StartFuel, Some(1.0)));
    assert_eq!(why.gap.unwrap().km, Some(10.0));
}

#[test]
fn every_algorithm_agrees_and_keeps_the_reserve_after_the_first_stop() {
    let mut solved = 0;
    for mut rng in seeds(150) {
        let mut map = roads(&mut rng);
        if rng.bool() {
            map.points.resize(LARGE_MAP, LatLon::default());
        }
        let (planner, mut trip) = (planner(map), road_trip(&mut rng));
        (trip.tank, trip.reserve) = (trip.tank + 15.0, 8.0);
        trip.fuel = Some(f64::from(rng.u32(0..=8)));
        let answer = planner.plan(&trip).unwrap();
        let objective = |answer: &Answer| answer.plan().map(|plan| plan.objective);
        for algorithm in algorithms() {
            let other = planner.plan_with(&trip, algorithm).unwrap();
            assert_eq!(objective(&other), objective(&answer), "{algorithm} on {trip:?}");
        }
        match answer {
            Answer::Optimal(plan) => {
                solved += 1;
                assert!(plan.stops[0].arrive >= 0.0 && plan.end_fuel > 7.999);
                assert!(plan.stops[1..].iter().all(|stop| stop.arrive > 7.999));
            }
            Answer::Infeasible(why) => {
                let fixed = planner.plan(&apply(&trip, why.fix.unwrap())).unwrap();
                assert!(fixed.plan().is_some(), "{why:?} on {trip:?}");
            }
        }
    }
    assert!(solved > 40, "{solved}");
}
