//! One small town in every format, and the car rules on it.

use refuel::formats::open::{self, MapFile};
use refuel::formats::packed;
use refuel::formats::roads::Detail;
use refuel::{PriceSource, RoadClass, RoadMap};
use serde_json::json;

use super::*;

const SOUTH_WEST: &str = "50.00,10.00";
const SOUTH: &str = "50.00,10.01";
const SOUTH_EAST: &str = "50.00,10.02";
const NORTH: &str = "50.01,10.01";
/// The sides of half the block, in km.
const ACROSS: f64 = 0.715;
const UP: f64 = 1.112;

fn roads(content: impl AsRef<[u8]>, detail: Detail) -> RoadMap {
    match open::read(Cursor::new(content), detail, |_| {}).unwrap() {
        MapFile::Roads(roads) => *roads,
        MapFile::Graph(_) => panic!("not a road map"),
    }
}

/// The south side is one-way, a bollard bars the middle street, and the diagonals are closed.
#[track_caller]
fn assert_is_the_town(content: impl AsRef<[u8]>) {
    let mut planner = Planner::new(open::map(content.as_ref()).unwrap());
    for (from, to, expected) in [
        (SOUTH_WEST, SOUTH_EAST, 2.0 * ACROSS),
        (SOUTH_EAST, SOUTH_WEST, 2.0 * ACROSS + 2.0 * UP),
        (SOUTH, NORTH, 2.0 * ACROSS + UP),
    ] {
        let found = km(&mut planner, from, to).unwrap();
        assert!((found - expected).abs() < 0.01, "{from} to {to}: {found}, not {expected}");
    }
}

/// The town's roads: their nodes and tags.
fn ways() -> Vec<(Vec<usize>, serde_json::Value)> {
    vec![
        (vec![1, 2, 3], json!({"highway": "primary", "oneway": "yes"})),
        (vec![3, 6], json!({"highway": "secondary"})),
        (vec![6, 5, 4, 1], json!({"highway": "residential"})),
        (vec![2, 7, 5], json!({"highway": "residential"})),
        (vec![3, 5], json!({"highway": "footway"})),
    ]
}

fn lon_lat(node: usize) -> [f64; 2] {
    match node {
        7 => [10.01, 50.005],
        _ => [10.0 + ((node - 1) % 3) as f64 / 100.0, 50.0 + ((node - 1) / 3) as f64 / 100.0],
    }
}

#[test]
fn every_encoding_of_openstreetmap_gives_one_map() {
    let xml = fixture("town.osm");
    let town = roads(&xml, Detail::AllRoads);
    let utf16 = String::from_utf8_lossy(&xml).encode_utf16().flat_map(u16::to_le_bytes).collect();
    for content in [fixture("town.osm.pbf"), gzip(&xml), utf16] {
        assert_eq!(roads(content, Detail::AllRoads), town);
    }
    assert_is_the_town(&xml);
    assert_is_the_town(packed::write(&town).unwrap());
}

#[test]
fn stations_are_nodes_ways_and_relations_with_simulated_prices() {
    let list = roads(fixture("town.osm"), Detail::AllRoads).stations;
    let found: Vec<_> = (list.stations.iter())
        .map(|station| {
            format!("{} {} {:.4},{:.3}", station.id, station.name, station.lat, station.lon)
        })
        .collect();
    let expected = [
        "way/7 Roof 50.0102,10.005",
        "relation/1 Fuel station 50.0102,10.015",
        "node/10 Café & Fuel 49.9999,10.005",
    ];
    assert_eq!(found, expected);
    assert_eq!(list.source, PriceSource::Simulated);
    assert!(list.stations.iter().all(|station| station.price > 0.5));
}

#[test]
fn main_roads_leave_out_streets_and_needless_points() {
    let main = roads(fixture("town.osm.pbf"), Detail::MainRoads);
    let found: Vec<_> =
        main.roads.iter().map(|road| (road.class, road.metres, road.two_way)).collect();
    assert_eq!(found, [(RoadClass::Main, 1429, false), (RoadClass::Secondary, 1112, true)]);
}

#[test]
fn progress_only_goes_forward_and_reaches_the_end() {
    let mut shares = Vec::new();
    let source = Cursor::new(fixture("town.osm"));
    open::read(source, Detail::AllRoads, |share| shares.push(share)).unwrap();
    assert!(shares.is_sorted() && shares.last() == Some(&1.0), "{shares:?}");
}

#[test]
fn overpass_replies_read_with_nodes_or_with_geometry() {
    let point = |node| json!({"lon": lon_lat(node)[0], "lat": lon_lat(node)[1]});
    let node = |id: usize| {
        let tags = if id == 7 { json!({"barrier": "bollard"}) } else { json!({}) };
        json!({"type": "node", "id": id, "lon": lon_lat(id)[0], "lat": lon_lat(id)[1], "tags": tags})
    };
    let reply = |with_geometry: bool| {
        let way = |((nodes, tags), id): ((Vec<usize>, _), u32)| {
            let geometry =
                with_geometry.then(|| nodes.iter().copied().map(point).collect::<Vec<_>>());
            json!({"type": "way", "id": id, "nodes": nodes, "tags": tags, "geometry": geometry})
        };
        let nodes = if with_geometry { 7..=7 } else { 1..=7 }.map(node);
        let station =
            json!({"type": "way", "id": 9, "center": point(2), "tags": {"amenity": "fuel"}});
        json!({"elements": ways().into_iter().zip(1..).map(way).chain(nodes).chain([station]).collect::<Vec<_>>()})
    };
    for mut reply in [reply(false), reply(true)] {
        assert_is_the_town(reply.to_string());
        assert_eq!(station_count(&open::map(reply.to_string().as_bytes()).unwrap()), 1);
        reply["remark"] = "runtime error: Query timed out".into();
        assert_refused(open::map(reply.to_string().as_bytes()), "Query timed out");
    }
}

#[test]
fn geojson_follows_tags_where_it_has_them() {
    let feature = |kind: &str, coordinates, tags| json!({"type": "Feature", "properties": tags, "geometry": {"type": kind, "coordinates": coordinates}});
    let line = |(nodes, tags): (Vec<usize>, _)| {
        feature("LineString", nodes.into_iter().map(lon_lat).map(|at| json!(at)).collect(), tags)
    };
    let river = line((vec![3, 1], json!({"waterway": "river"})));
    let bollard = feature("Point", json!(lon_lat(7)), json!({"barrier": "bollard"}));
    let features: Vec<_> =
        [river.clone(), bollard].into_iter().chain(ways().into_iter().map(line)).collect();
    assert_is_the_town(json!({"type": "FeatureCollection", "features": features}).to_string());
    assert_is_the_town(features.iter().map(|feature| format!("{feature}\n")).collect::<String>());

    assert_eq!(roads(river.to_string(), Detail::AllRoads).roads.len(), 1);
    let projected =
        feature("LineString", json!([[500_000, 5_500_000], [500_100, 5_500_000]]), json!({}));
    assert_refused(open::map(projected.to_string().as_bytes()), "EPSG:4326");
}

#[test]
fn graphml_keeps_directions_lengths_and_shapes() {
    let graph = r#"<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
      <key id="a" attr.name="x"/><key id="b" attr.name="y"/><key id="c" attr.name="length"/>
      <key id="d" attr.name="highway"/><key id="e" attr.name="geometry"/><key id="f" attr.name="crs"/>
      <graph edgedefault="directed">
        <node id="1"><data key="a">10.00</data><data key="b">50.00</data></node>
        <node id="2"><data key="a">10.02</data><data key="b">50.00</data></node>
        <node id="3"><data key="a">10.02</data><data key="b">50.01</data></node>
        <edge source="1" target="2"><data key="c">2000</data><data key="d">['primary', 'tertiary']</data>
          <data key="e">LINESTRING (10.02 50, 10.01 49.995, 10 50)</data></edge>
        <edge source="2" target="3"><data key="c">1200.2</data></edge>
        <edge source="3" target="2"><data key="c">1200.2</data></edge>
        <edge source="3" target="1"><data key="c">9</data><data key="d">path</data></edge>
        <edge source="1" target="3"><data key="d">['steps', 'residential']</data></edge>
        <data key="f">epsg:32632</data>
      </graph></graphml>"#;
    let map = roads(graph, Detail::AllRoads);
    let found: Vec<_> =
        map.roads.iter().map(|road| (road.from, road.to, road.metres, road.two_way)).collect();
    assert_eq!(found, [(0, 1, 1000, false), (1, 2, 1000, false), (2, 3, 1200, true)]);
    assert_eq!((map.points[1].lat, map.roads[0].class), (49.995, RoadClass::Secondary));
    assert_refused(open::map(graph.replace(">50.00<", ">5540000<").as_bytes()), "epsg:32632");
}
