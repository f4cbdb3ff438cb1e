use quick_xml::events::Event;
use refuel::formats::export::{ExportFormat, google_maps_links, write};
use refuel::{
    LatLon, MapInfo, Plan, PriceSource, Road, RoadClass, RoadMap, Station, StationDetails, Trip,
    Units,
};
use serde_json::{Value, json};

use crate::known_answers::named;
use crate::{random, road_maps};

const NAMES: [&str; 4] = ["=1+1", "<b>\"Tom\" & Jerry</b>\u{7}", " @sum;-2", "Zürich, Ost"];

/// East along the equator and back, with a station every 11 km and a tank that needs every one.
fn long_plan() -> (Plan, MapInfo) {
    let at = |step: u32| LatLon::new(0.0, -0.5 + f64::from(step) / 10.0);
    let mut map = RoadMap { credit: "Test roads".to_owned(), ..RoadMap::default() };
    map.points = (0..=12).map(at).collect();
    let road =
        |from| Road { from, to: from + 1, metres: 11_000, class: RoadClass::Main, two_way: true };
    map.roads = (0..12).map(road).collect();
    let station = |step: u32| Station {
        id: format!("s{step}"),
        name: NAMES[step as usize % 4].to_owned(),
        lon: at(step).lon,
        price: 1.5,
        ..Station::default()
    };
    map.stations.stations = (0..12).map(station).collect();
    let mut trip = Trip::new(at(0), at(0), 1.0).with_fuel(0.0);
    trip.via = vec![LatLon::new(0.0, 0.64).into()];
    let planner = road_maps::planner(map);
    (planner.plan(&trip).unwrap().plan().unwrap().clone(), planner.map().info())
}

fn export(format: ExportFormat) -> (Plan, String) {
    let (plan, map) = long_plan();
    let text = write(&plan, &map, format, Units::default()).unwrap();
    assert!(text.contains("Simulated") && text.contains("Test roads"));
    assert!(!text.contains("google"), "a made-up station has a navigation link");
    (plan, text)
}

#[test]
fn gpx_is_well_formed_and_names_stay_text() {
    let (plan, text) = export(ExportFormat::Gpx);
    let (mut reader, mut tags) = (quick_xml::Reader::from_str(&text), Vec::new());
    loop {
        match reader.read_event().unwrap() {
            Event::Start(tag) | Event::Empty(tag) => tags.push(tag.name().as_ref().to_owned()),
            Event::Eof => break,
            _ => {}
        }
    }
    let count = |name: &str| tags.iter().filter(|tag| *tag == name).count();
    assert_eq!(
        [count("wpt"), count("rtept"), count("trkpt")],
        [plan.stops.len(), plan.stops.len() + 3, plan.line.len()]
    );
    assert!(count("b") == 0 && !text.contains('\u{7}'));
}

#[test]
fn geojson_has_longitude_first_and_the_stops_in_order() {
    let (plan, text) = export(ExportFormat::Geojson);
    let json: Value = serde_json::from_str(&text).unwrap();
    let features = json["features"].as_array().unwrap();
    assert_eq!(features[0]["geometry"]["coordinates"][0], json!([-0.5, 0.0]));
    let names: Vec<_> =
        features[1..].iter().map(|it| it["properties"]["name"].as_str().unwrap()).collect();
    assert_eq!(names.len(), plan.stops.len() + 3);
    assert_eq!([names[0], names[1], names[2], names[13]], ["Start", NAMES[0], NAMES[1], "Via 1"]);
}

#[test]
fn no_name_is_a_formula_in_a_spreadsheet() {
    let (plan, text) = export(ExportFormat::Csv);
    let rows: Vec<_> =
        csv::Reader::from_reader(text.as_bytes()).into_records().map(Result::unwrap).collect();
    assert_eq!(rows.len(), plan.stops.len());
    let names: Vec<_> = rows[..4].iter().map(|row| &row[2]).collect();
    assert_eq!(names, ["'=1+1", NAMES[1], "' @sum;'-2", NAMES[3]]);
    assert_eq!(&rows[0][4], "-0.5");
}

#[test]
fn google_maps_links_join_up_within_the_waypoint_limit() {
    let (plan, map) = long_plan();
    for (mobile, most) in [(false, 9), (true, 3)] {
        let links = google_maps_links(&plan, &map, mobile);
        let value = |link: &str, key: &str| {
            link.split('&').find_map(|pair| pair.strip_prefix(key)).unwrap_or("").to_owned()
        };
        let between = |link: &String| value(link, "waypoints=").split_terminator("%7C").count();
        assert_eq!(links.iter().map(between).max(), Some(most));
        assert_eq!(links.iter().map(|link| between(link) + 1).sum::<usize>(), plan.stops.len() + 1);
        assert!(
            links
                .windows(2)
                .all(|pair| value(&pair[0], "destination=") == value(&pair[1], "origin="))
        );
    }
}

#[test]
fn a_drawing_has_no_gpx() {
    let figure = named("figure-1");
    let planner = random::planner(&figure.map);
    let (answer, map) = (planner.plan(&figure.trip).unwrap(), planner.map().info());
    let export = |format| write(answer.plan().unwrap(), &map, format, Units::default());
    assert!(export(ExportFormat::Gpx).unwrap_err().message.contains("latitudes"));
    assert_eq!(export(ExportFormat::Csv).unwrap().lines().count(), 4);
}

/// The same plan at real prices of $3.09 a gallon. Its second stop was placed by its town.
fn real_export(format: ExportFormat) -> String {
    let (mut plan, mut map) = long_plan();
    map.source = Some(PriceSource::Real { name: "a;=1+1.csv".to_owned(), date: None });
    plan.simulated = false;
    for (stop, approximate) in plan.stops.iter_mut().zip([false, true]) {
        let details = json!({
            "brand": "=Acme", "address": "1 Quay & Dock", "town": "Évry", "date": "2026-03-01",
            "approximate": approximate, "unusuallyLow": approximate,
        });
        stop.details = Some(serde_json::from_value::<StationDetails>(details).unwrap());
        stop.price = 0.816_292;
    }
    write(&plan, &map, format, "us".parse().unwrap()).unwrap()
}

#[test]
fn every_export_says_where_a_real_station_is_and_how_to_get_there() {
    let to = "https://www.google.com/maps/dir/?api=1&destination=";
    let table = real_export(ExportFormat::Csv);
    let rows: Vec<_> =
        csv::Reader::from_reader(table.as_bytes()).into_records().map(Result::unwrap).collect();
    let link = format!("{to}0.000000%2C-0.500000");
    assert_eq!([&rows[0][10], &rows[0][13]], ["3.09", "Prices from a;'=1+1.csv"]);
    let about: Vec<_> = rows[0].iter().skip(15).collect();
    assert_eq!(about, ["'=Acme", "1 Quay & Dock", "Évry", "2026-03-01", "", &link]);
    assert_eq!(&rows[1][19], "unusually low price, placed by its town");
    assert!(rows[1][20].ends_with("1%20Quay%20%26%20Dock%2C%20%C3%89vry"), "{}", &rows[1][20]);

    let json: Value = serde_json::from_str(&real_export(ExportFormat::Geojson)).unwrap();
    let stop = &json["features"][2]["properties"];
    let about = ["brand", "town", "date", "price", "navigate"].map(|name| &stop[name]);
    assert_eq!(json!(about), json!(["=Acme", "Évry", "2026-03-01", 3.09, link]));

    let gpx = real_export(ExportFormat::Gpx);
    assert!(gpx.contains("<cmt>=Acme, 1 Quay &amp; Dock, Évry, price of 2026-03-01</cmt>"));
    assert!(gpx.contains(&format!(r#"<link href="{}"/>"#, link.replace('&', "&amp;"))));
}

#[test]
fn a_line_is_cut_at_the_antimeridian() {
    let (mut plan, map) = long_plan();
    let mut export = |line: &[[f64; 2]], format| {
        plan.line = line.to_vec();
        write(&plan, &map, format, Units::default()).unwrap()
    };
    let across = [[-16.0, 179.0], [-20.0, -177.0]];
    let halves = json!([[[179.0, -16.0], [180.0, -17.0]], [[-180.0, -17.0], [-177.0, -20.0]]]);
    let touching = json!([[179.0, -16.0], [180.0, -17.0]]);
    for (line, expected) in [
        (&across[..], &halves),
        (&[across[0], [-17.0, 180.0], across[1]], &halves),
        (&[across[0], [-17.0, -180.0], across[1]], &halves),
        (&[across[0], [-17.0, -180.0]], &touching),
    ] {
        let json: Value = serde_json::from_str(&export(line, ExportFormat::Geojson)).unwrap();
        assert_eq!(&json["features"][0]["geometry"]["coordinates"], expected, "{line:?}");
    }
    let gpx = export(&across, ExportFormat::Gpx);
    assert_eq!(gpx.matches("<trkseg>").count(), 2);
    assert!(gpx.contains(r#"lon="179.999999""#) && !gpx.contains(r#"lon="180"#));
}
