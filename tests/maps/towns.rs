use refuel::maps::towns::{better_known, find, nearest, search};
use refuel::{LatLon, RoadMap, Town};

use crate::roads::{EUROPE, US};

fn label(town: &Town) -> String {
    format!("{}, {}", town.name, town.region)
}

fn assert_finds(map: &RoadMap, expected: &str, texts: &[&str]) {
    for text in texts {
        assert_eq!(find(&map.towns, text).map(label).as_deref(), Some(expected), "{text}");
        assert_eq!(
            search(&map.towns, text, 1).into_iter().map(label).collect::<Vec<_>>(),
            [expected]
        );
    }
}

#[test]
fn a_region_tells_namesakes_apart() {
    assert_finds(&US, "Portland, Oregon", &["Portland", " PORTLAND, ", "Portland, USA"]);
    let maine = ["Portland, Maine", "portland,me", "Portland ME", "Portland, Maine, United States"];
    assert_finds(&US, "Portland, Maine", &maine);
    assert_finds(&US, "Charleston, West Virginia", &["Charleston West Virginia"]);
    assert_finds(&EUROPE, "Paris, France", &["Paris", "Paris, France", "paris fr"]);
    assert_finds(&EUROPE, "London, United Kingdom", &["London, UK", "London, England"]);
}

#[test]
fn case_accents_and_abbreviations_do_not_matter() {
    assert_finds(&EUROPE, "Łódź, Poland", &["lodz", "ŁÓDŹ", "Ło\u{301}dz\u{301}"]);
    assert_finds(&EUROPE, "Düsseldorf, Germany", &["Dusseldorf", "Duesseldorf"]);
    assert_finds(&EUROPE, "Saint-Étienne, France", &["saint etienne", "St-Etienne"]);
    assert_finds(&EUROPE, "Frankfurt am Main, Germany", &["Frankfurt"]);
    assert_finds(&US, "St. Louis, Missouri", &["St Louis", "Saint Louis", "st. louis, mo"]);
    assert_finds(&US, "Fort Worth, Texas", &["Ft. Worth"]);
}

#[test]
fn cities_answer_to_their_other_names() {
    assert_finds(&EUROPE, "Munich, Germany", &["München", "Muenchen", "munchen, Deutschland"]);
    assert_finds(&EUROPE, "Cologne, Germany", &["Cologne", "Köln"]);
    assert_finds(&US, "New York, New York", &["New York", "NYC", "New York City", "New York, NY"]);
    assert_finds(&US, "Washington, District of Columbia", &["Washington, D.C.", "Washington DC"]);
}

#[test]
fn part_of_a_name_is_offered_but_never_taken() {
    let offered = |map: &RoadMap, text| {
        search(&map.towns, text, 3).into_iter().map(label).collect::<Vec<_>>()
    };
    assert_eq!(offered(&EUROPE, "barc")[0], "Barcelona, Spain");
    assert_eq!(offered(&EUROPE, "münch")[0], "Munich, Germany");
    assert_eq!(
        offered(&US, "Springfield, ma"),
        ["Springfield, Massachusetts", "West Springfield, Massachusetts"]
    );
    assert_eq!(offered(&US, "san").len(), 3);
    for text in ["Chica", "Chicago, Texas", "Paris, France", "", " , ", "…"] {
        assert_eq!(find(&US.towns, text), None, "{text}");
    }
    assert!(offered(&US, ", ").is_empty());
}

#[test]
fn every_large_town_is_found_by_its_own_label() {
    for map in [&*US, &*EUROPE] {
        for town in &map.towns[..500] {
            assert_eq!(find(&map.towns, &label(town)).map(label), Some(label(town)));
        }
    }
}

#[test]
fn nearest_agrees_with_measuring_every_town() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..30 {
        let point = LatLon::new(20.0 + 35.0 * random.f64(), -130.0 + 70.0 * random.f64());
        let metres = |town: &Town| {
            point.metres_to(LatLon::new(town.lat, town.lon))
                - 4.0 * f64::from(town.population).sqrt()
        };
        let expected = US.towns.iter().min_by(|a, b| metres(a).total_cmp(&metres(b)));
        assert_eq!(nearest(&US.towns, point), expected);
    }
    assert_eq!(nearest(&[], LatLon::default()), None);
}

#[test]
fn a_point_in_a_city_is_named_after_the_city_and_not_a_district() {
    let name = |lat, lon| label(nearest(&EUROPE.towns, LatLon::new(lat, lon)).unwrap());
    assert_eq!(name(53.36, -6.24), "Dublin, Ireland");
    assert_eq!(name(48.87, 2.33), "Paris, France");
    assert_eq!(name(48.80, 2.13), "Versailles, France");
}

#[test]
fn a_far_better_known_city_is_named_with_the_map_that_has_it() {
    let said = |map: &RoadMap, text| better_known(&map.towns, text).map(|city| city.to_string());
    for (map, text, expected) in [
        (&*US, "toronto", "Toronto, Canada is not on this map"),
        (&US, "Vancouver", "Vancouver, Canada is not on this map"),
        (&US, "Lille", "Lille, France is on the map \"europe\""),
        (&US, "München", "Munich, Germany is on the map \"europe\""),
        (&EUROPE, "Boston", "Boston, Massachusetts is on the map \"us\""),
    ] {
        assert_eq!(said(map, text).as_deref(), Some(expected));
    }
    for text in ["Toronto, Ohio", "Paris TX", "Portland", "Birmingham", "Toron", ""] {
        assert_eq!(said(&US, text), None, "{text}");
    }
}

#[test]
fn each_city_is_on_the_map_that_it_is_said_to_be_on() {
    for (name, map) in [("us", &*US), ("europe", &*EUROPE)] {
        for town in map.towns[..250].iter().step_by(5) {
            let city = better_known(&[], &label(town)).unwrap();
            assert_eq!(city.map.as_deref(), Some(name), "{}", label(town));
            assert_eq!(better_known(&map.towns, &label(town)), None);
        }
    }
}
