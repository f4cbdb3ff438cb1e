//! One function for each fuzz target. None may panic, and what a parser accepts must be usable.

use std::io::{Cursor, Write};
use std::sync::LazyLock;

use clap::{Args, FromArgMatches};
use flate2::write::DeflateEncoder;
use flate2::{Compression, Crc};
use refuel::formats::export::{self, ExportFormat};
use refuel::formats::open::{self, Opened};
use refuel::formats::prices::{self, PriceFile, PriceOptions, Rate};
use refuel::formats::roads::{Detail, StreetMap};
use refuel::formats::{graph_json, packed, paper_csv, text};
use refuel::maps::{simulate, towns};
use refuel::{Algorithm, LatLon, Map, Planner, Road, RoadClass, RoadMap, Town, Trip, Units};
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use crate::queries;
use crate::trip_args::TripArgs;

/// Graphs of every format, in any text encoding. A table of prices may follow a form feed.
pub fn graph(bytes: &[u8]) {
    let Ok(text) = text::decode(bytes) else { return };
    let (graph, prices) = text.split_once('\x0c').unwrap_or((&text, ""));
    let opened = match open::file(Cursor::new(graph), Detail::AllRoads, |_| {}) {
        Ok(Opened::Graph(graph)) if prices.is_empty() => Some(*graph),
        Ok(Opened::Graph(graph)) => graph.with_prices(Cursor::new(prices)).ok(),
        _ => None,
    };
    let own = [graph_json::read(&text), paper_csv::read(&text)].into_iter().flatten();
    for map in own.chain(opened.map(|graph| graph.map)) {
        let file = map.graph_file().expect("a graph gives its file");
        let again = Map::from_graph(&file).expect("a saved graph opens");
        assert_eq!(again.info().vertices, map.info().vertices);
        let longest = file.edges.iter().map(|edge| edge.fuel).fold(1.0, f64::max);
        drive_across(map, longest);
    }
}

/// The packed map. The bytes are also tried as the body of a file with a sound checksum.
pub fn packed(bytes: &[u8]) {
    let files = [bytes.to_vec(), packed_file(bytes, 1), packed_file(bytes, 2)];
    for map in files.iter().flat_map(|file| packed::read_streets(file)) {
        for write in [packed::write_streets, packed::write_dense] {
            let written = write(&map).expect("what was read can be written");
            assert_eq!(packed::read_streets(&written).as_ref(), Ok(&map));
        }
        use_roads(map);
    }
}

/// A packed map with this body.
fn packed_file(body: &[u8], version: u32) -> Vec<u8> {
    let mut encoder = DeflateEncoder::new(Vec::new(), Compression::none());
    encoder.write_all(body).unwrap();
    let (deflated, mut crc) = (encoder.finish().unwrap(), Crc::new());
    crc.update(body);
    let fields =
        [version, deflated.len() as u32, body.len() as u32, crc.sum()].map(u32::to_le_bytes);
    [b"\x89REFUEL\n", fields.as_flattened(), &deflated].concat()
}

/// Telling formats apart, zip and gzip, and OpenStreetMap, GraphML and GeoJSON roads.
pub fn roads(bytes: &[u8]) {
    let _ = open::kind(Cursor::new(bytes));
    let detail = if bytes.len() % 4 == 3 { Detail::MainRoads } else { Detail::AllRoads };
    if let Ok(Opened::Streets(map)) = open::file(Cursor::new(bytes), detail, |_| {}) {
        packed::write_streets(&map).expect("imported roads can be packed");
        use_roads(*map);
    }
}

/// Price lists of every kind. A form feed parts two files that are loaded together,
/// or the XML files of a workbook.
pub fn prices(bytes: &[u8]) {
    let is_text = !bytes.contains(&0);
    let parts = bytes.splitn(2, |&byte| is_text && byte == b'\x0c');
    let workbook = bytes.starts_with(b"<workbook").then(|| xlsx_file(bytes));
    let parts: Vec<&[u8]> = workbook.as_deref().map_or_else(|| parts.collect(), |file| vec![file]);
    let read = parts.iter().flat_map(|part| prices::read("list", Cursor::new(part), |_| {}));
    let mut files: Vec<_> = read.flatten().collect();
    let mut options = PriceOptions::default();
    // The length stands for what a user chooses.
    match (bytes.len() % 8, files.first_mut()) {
        (1, _) => (options.fuel, options.keep_outliers) = (Some("petrol".into()), true),
        (2, Some(PriceFile { choices, .. })) => {
            [choices.lat, choices.lon, choices.price] = ["2", "lon", "4"].map(|it| Some(it.into()));
        }
        (3, _) => options.rates.extend([("DKK".into(), Rate(0.134))]),
        (4, _) => (options.keep_old, options.avoid_brands) = (true, vec!["demo".into()]),
        _ => {}
    }
    let _ = prices::previews(&files, &options);
    let Ok(mut import) = prices::import(&files, &options) else { return };
    for station in &import.stations.stations {
        assert!(station.price > 0.0 && station.position().is_valid(), "{station:?}");
    }
    let lists = &import.report.lists;
    let settled: usize = lists.iter().map(|list| list.used + list.merged).sum();
    let rows: usize = lists.iter().map(|list| list.rows).sum();
    assert_eq!(settled + import.report.skipped.len(), rows, "every row is accounted for");
    let roads = RoadMap { stations: import.stations.clone(), ..highway() };
    let _ = import.attach(&Map::from_roads(roads).expect("imported stations suit a map"));
}

/// An `.xlsx` file with sound checksums, from its parts with form feeds between them.
fn xlsx_file(parts: &[u8]) -> Vec<u8> {
    let names = "xl/workbook.xml xl/_rels/workbook.xml.rels _rels/.rels xl/sharedStrings.xml \
                 xl/styles.xml xl/worksheets/sheet1.xml";
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    let stored = SimpleFileOptions::default().compression_method(CompressionMethod::Stored);
    for (name, part) in names.split(' ').zip(parts.split(|&byte| byte == b'\x0c')) {
        archive.start_file(name, stored).unwrap();
        archive.write_all(part).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// Queries files, trips as JSON, places, town names, numbers and units.
pub fn trips(bytes: &[u8]) {
    static DEFAULTS: LazyLock<TripArgs> = LazyLock::new(|| {
        let command = TripArgs::augment_args(clap::Command::new("plan"));
        TripArgs::from_arg_matches(&command.get_matches_from(["plan"])).unwrap()
    });
    thread_local! {
        // They are kept between inputs, so that their caches are tried too.
        static PLANNERS: [Planner; 2] = [
            Planner::new(refuel::maps::built_in("figure-1").unwrap().unwrap()),
            Planner::new(Map::from_roads(highway()).unwrap()),
        ];
    }
    let Ok(text) = text::decode(bytes) else { return };
    let _ = (text.parse::<Units>(), text.parse::<Algorithm>(), text::parse_number(&text));
    let queries = queries::parse(&text, &DEFAULTS).unwrap_or_default();
    PLANNERS.with(|planners| {
        for planner in planners {
            towns::search(planner.map().towns(), &text, 3);
            let rows = queries.rows.iter().take(4).flat_map(|query| &query.args);
            let trips = rows.flat_map(|row| row.trip(planner.map()));
            trips.chain(serde_json::from_str(&text)).for_each(|trip| drive(planner, &trip));
        }
    });
}

/// 200 km of road with two towns and eight stations.
fn highway() -> RoadMap {
    let road =
        |from| Road { from, to: from + 1, metres: 20_000, class: RoadClass::Main, two_way: true };
    let town = |name: &str, lon| Town {
        name: name.into(),
        region: "France".into(),
        lat: 48.0,
        lon,
        population: 9000,
    };
    let mut map = RoadMap {
        points: (0..=10).map(|at| LatLon::new(48.0, 2.0 + 0.25 * f64::from(at))).collect(),
        roads: (0..10).map(road).collect(),
        towns: vec![town("Saint-Étienne", 2.0), town("Bar sur Aube", 4.5)],
        ..RoadMap::default()
    };
    map.stations = simulate::stations(&map, 8, simulate::USUAL_SEED);
    map
}

fn use_roads(mut streets: StreetMap) {
    streets.choose_fuel("petrol");
    let roads = &mut streets.roads;
    if roads.stations.stations.is_empty() {
        roads.stations = simulate::stations(roads, 3, simulate::USUAL_SEED);
    }
    if let Ok(map) = streets.into_map() {
        drive_across(map, 5.0);
    }
}

fn drive_across(map: Map, tank: f64) {
    // A map of towns alone has no vertex.
    let id = |index: usize| map.vertex(index as u32).map_or("48,2".to_owned(), |vertex| vertex.id);
    let trip = Trip::new(id(0), id(map.info().vertices.saturating_sub(1)), tank);
    drive(&Planner::new(map), &trip);
}

fn drive(planner: &Planner, trip: &Trip) {
    let Ok(answer) = planner.plan(trip) else { return };
    let Some(plan) = answer.plan() else { return };
    assert!(plan.cost >= 0.0 && plan.objective.is_finite(), "{plan:?}");
    for format in [ExportFormat::Gpx, ExportFormat::Geojson, ExportFormat::Csv] {
        let _ = export::write(plan, &planner.map().info(), format, Units::default());
    }
    let _ = planner.savings(trip);
}
