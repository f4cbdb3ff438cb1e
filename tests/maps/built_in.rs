use refuel::{PriceSource, RoadMap, maps};

use crate::roads::{EUROPE, US, km_between};

#[test]
fn every_name_opens_and_no_other() {
    for name in maps::BUILT_IN_NAMES {
        let map = maps::built_in(name).unwrap().unwrap();
        assert!(map.info().stations > 0 && map.unattached().is_empty(), "{name}");
    }
    assert!(maps::built_in("mars").is_none());
}

#[test]
fn the_figures_are_those_of_the_known_cases() {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../cases/core.json")).unwrap();
    for name in ["figure-1", "figure-2"] {
        let case = cases.iter().find(|case| case["name"] == name).unwrap();
        let known = refuel::formats::graph_json::read(&case["map"].to_string())
            .unwrap()
            .graph_file()
            .unwrap();
        let built_in = maps::built_in(name).unwrap().unwrap().graph_file().unwrap();
        assert_eq!((built_in.vertices, built_in.edges), (known.vertices, known.edges));
    }
}

#[test]
fn the_large_maps_are_credited_and_say_that_prices_are_simulated() {
    for (map, currency) in [(&*US, "USD"), (&*EUROPE, "EUR")] {
        assert!(map.credit.contains("OpenStreetMap") && map.credit.contains("GeoNames"));
        assert_eq!(map.stations.source, PriceSource::Simulated);
        assert_eq!(map.stations.currency, currency);
        assert!(map.towns.is_sorted_by(|a, b| a.population >= b.population));
    }
}

fn assert_drives(map: &RoadMap, drives: &[(&str, &str, u64, u64)]) {
    for &(from, to, least, most) in drives {
        let km = km_between(map, from, to);
        assert!(km.is_some_and(|km| (least..=most).contains(&km)), "{from} to {to}: {km:?} km");
    }
}

#[test]
fn american_bridges_are_there() {
    assert_drives(
        &US,
        &[
            ("Los Angeles", "New York", 4200, 4600),
            ("San Francisco", "Oakland", 12, 25),
            ("Miami", "Key West", 230, 280),
            ("Cheboygan", "Sault Ste. Marie", 80, 140),
            ("Annapolis", "Easton, MD", 45, 80),
            ("Virginia Beach", "Salisbury, MD", 170, 240),
        ],
    );
}

#[test]
fn european_bridges_and_tunnels_are_there() {
    assert_drives(
        &EUROPE,
        &[
            ("Paris", "Marseille", 730, 800),
            ("Hamburg", "Copenhagen", 440, 490),
            ("Copenhagen", "Malmö", 30, 50),
            ("Athens", "Corinth", 70, 95),
            ("Zürich", "Milan", 260, 300),
            ("London", "Wick", 950, 1150),
        ],
    );
}

#[test]
fn no_ferry_passes_for_a_road() {
    for (from, to) in [
        ("Dover", "Calais"),
        ("Belfast", "Glasgow"),
        ("Messina", "Reggio Calabria"),
        ("Bastia", "Olbia"),
        ("Palma", "Barcelona"),
    ] {
        assert_eq!(km_between(&EUROPE, from, to), None, "{from} to {to}");
    }
    assert_drives(
        &EUROPE,
        &[("Helsingør", "Helsingborg", 120, 200), ("Tallinn", "Helsinki", 3000, 6000)],
    );
}

#[test]
fn a_trip_may_name_a_station_that_no_road_reaches() {
    let mut roads = maps::built_in_roads("us").unwrap().unwrap();
    let mut at_sea = roads.stations.stations[0].clone();
    (at_sea.id, at_sea.lat, at_sea.lon) = ("at sea".into(), 30.0, -60.0);
    roads.stations.stations = vec![at_sea];
    let planner = refuel::Planner::new(refuel::Map::from_roads(roads).unwrap());
    let mut trip = refuel::Trip::new("Dallas", "Fort Worth", 50.0);
    trip.avoid.push("at sea".into());
    trip.prices.insert("at sea".into(), 1.0);
    assert!(planner.plan(&trip).unwrap().plan().is_some());
    trip.avoid.push("on the moon".into());
    assert!(planner.plan(&trip).unwrap_err().message.contains("on the moon"));
}
