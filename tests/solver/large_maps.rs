//! Maps large enough for the core, the guide and the horizon.

use refuel::{EventKind, LatLon, Planner, Rules, Trip};

#[test]
fn a_recorded_search_tells_of_its_wave_and_its_horizons() {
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

    let last = horizons.last().unwrap();
    assert_eq!((horizons[0].position, last.reached), (0, wave.vertex.len()));
    assert!(last.least.unwrap() <= objective && objective <= last.limit.unwrap());
    for pair in horizons.windows(2) {
        assert!(pair[0].limit < pair[1].limit && pair[0].limit.unwrap() < objective);
        assert!(pair[0].position <= pair[1].position && pair[0].reached <= pair[1].reached);
    }
    let before_second = 0..horizons.get(1).map_or(search.recorded(), |second| second.position);
    assert!(!search.event_columns(before_second).kind.contains(&(EventKind::Revisit as u8)));

    let mut plain = planner.search(&trip, Rules::PAPER).unwrap();
    plain.advance(10);
    assert!(plain.horizons().is_empty() && plain.guide_wave().vertex.is_empty());
}
