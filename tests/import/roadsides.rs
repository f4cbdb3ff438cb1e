//! Which stations of a street map count, and which road each is reached from.

use refuel::formats::open::{self, Opened};
use refuel::formats::packed;
use refuel::formats::roads::{Detail, StreetMap, Unusable};
use refuel::{Station, StationList};

use super::*;

fn streets(content: impl AsRef<[u8]>) -> StreetMap {
    match open::file(Cursor::new(content), Detail::AllRoads, |_| {}).unwrap() {
        Opened::Streets(streets) => *streets,
        _ => panic!("not a road map"),
    }
}

fn repacked(map: &StreetMap) -> StreetMap {
    streets(packed::write_streets(map).unwrap())
}

fn tags(text: &str) -> String {
    let pairs = text.split(' ').filter_map(|tag| tag.split_once('='));
    pairs.map(|(key, value)| format!(r#"<tag k="{key}" v="{value}"/>"#)).collect()
}

fn node(id: u32, lat: f64, lon: f64, text: &str) -> String {
    format!(r#"<node id="{id}" lat="{lat}" lon="{lon}">{}</node>"#, tags(text))
}

fn way(attributes: &str, nodes: &[u32], text: &str) -> String {
    let nodes: String = nodes.iter().map(|id| format!(r#"<nd ref="{id}"/>"#)).collect();
    format!("<way {attributes}>{nodes}{}</way>", tags(text))
}

fn osm(elements: &[String]) -> String {
    format!("<osm>{}</osm>", elements.concat())
}

fn pumps() -> String {
    let pump = |id, text| node(id, 48.0003, 2.1, &format!("amenity=fuel {text}"));
    osm(&[
        node(1, 48.0, 2.0, ""),
        node(2, 48.0, 3.0, ""),
        pump(10, "name=Ordinary"),
        pump(11, "name=Gas fuel:lpg=yes fuel:diesel=no"),
        pump(12, "name=Petrol fuel:octane_95=yes fuel:diesel=no fuel:lpg=no"),
        pump(13, "name=Depot access=private"),
        pump(14, "name=Marina waterway=fuel"),
        node(15, 48.0003, 2.1, "disused:amenity=fuel name=Gone"),
        way(r#"id="1""#, &[1, 2], "highway=primary"),
    ])
}

#[test]
fn stations_that_a_car_cannot_use_are_left_out_with_their_reasons() {
    let mut map = repacked(&streets(pumps()));
    map.choose_fuel("diesel");
    let found: Vec<_> = map.left_out.iter().map(|it| (it.name.as_str(), it.kind)).collect();
    let expected = [
        ("Depot", Unusable::Private),
        ("Marina", Unusable::NotForCars),
        ("Gone", Unusable::Closed),
        ("Gas", Unusable::LacksFuel),
        ("Petrol", Unusable::LacksFuel),
    ];
    assert_eq!(found, expected);
    assert_eq!(open::map(pumps().as_bytes()).unwrap().station_ids(), ["node/10"]);
}

#[test]
fn a_packed_map_serves_every_fuel() {
    for (fuel, expected) in [("e10", ["node/10", "node/12"]), ("lpg", ["node/10", "node/11"])] {
        let mut map = repacked(&streets(pumps()));
        map.choose_fuel(fuel);
        assert_eq!(map.into_map().unwrap().station_ids(), expected, "{fuel}");
    }
}

/// The drive from the west end of a road to a station south of it. A lane, which is a long way
/// round, ends 222 m south of that road.
fn km_to_station(road: &str, metres_south: f64, lon: f64) -> Option<f64> {
    let map = streets(osm(&[
        node(1, 48.0, 2.0, ""),
        node(2, 48.0, 3.0, ""),
        node(3, 47.8, 2.3, ""),
        node(4, 47.998, 2.3, ""),
        way(r#"id="1""#, &[1, 2], road),
        way(r#"id="2""#, &[1, 3, 4], "highway=tertiary"),
    ]));
    let lat = 48.0 - metres_south / 111_195.0;
    let station = Station { id: "S".into(), lat, lon, price: 1.0, ..Station::default() };
    let list = StationList { stations: vec![station], ..StationList::default() };
    let map = repacked(&map).with_stations(list).into_map().unwrap();
    map.unattached().is_empty().then(|| km(&mut Planner::new(map), "48,2", "S").unwrap().round())
}

#[test]
fn a_station_joins_a_motorway_only_if_it_is_on_it() {
    const MOTORWAY: &str = "highway=motorway oneway=no";
    for (road, metres_south, lon, expected) in [
        ("highway=primary", 89.0, 2.3, Some(22.0)),
        (MOTORWAY, 89.0, 2.3, Some(54.0)),
        ("highway=trunk motorroad=yes", 89.0, 2.3, Some(54.0)),
        (MOTORWAY, 44.0, 2.35, Some(26.0)),
        (MOTORWAY, 44.0, 2.9, Some(67.0)),
        (MOTORWAY, 400.0, 2.35, Some(57.0)),
        (MOTORWAY, 400.0, 2.9, None),
        ("highway=primary tunnel=yes", 5.0, 2.3, Some(54.0)),
        ("route=ferry", 5.0, 2.3, Some(54.0)),
    ] {
        assert_eq!(km_to_station(road, metres_south, lon), expected, "{road}, {metres_south} m");
    }
}

#[test]
fn only_the_last_version_in_a_history_file_is_driven() {
    let mut elements = vec![
        node(1, 45.0, 5.0, ""),
        node(2, 45.0, 5.01, ""),
        node(3, 45.1, 5.0, ""),
        way(r#"id="1" version="1""#, &[1, 2], "highway=primary"),
        way(r#"id="1" version="2" visible="false""#, &[], ""),
        way(r#"id="2" version="4""#, &[1, 3, 2], "highway=primary"),
        way(r#"id="2" version="3""#, &[1, 2], "highway=primary"),
    ];
    let mut planner = Planner::new(open::map(osm(&elements).as_bytes()).unwrap());
    assert_eq!(km(&mut planner, "45,5", "45,5.01").map(f64::round), Some(22.0));
    elements[4..].rotate_left(1);
    assert_refused(open::map(osm(&elements).as_bytes()), "several versions of way 1");
}
