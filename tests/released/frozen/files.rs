//! Files read and written, as a program would.

use std::io::Cursor;

use refuel::formats::export::{self, ExportFormat};
use refuel::formats::open::{self, FileKind, MapFile};
use refuel::formats::prices::{self, Fuel, PriceOptions, PriceUnit, SkipKind};
use refuel::formats::roads::Detail;
use refuel::formats::{graph_json, packed, paper_csv, text};
use refuel::maps::simulate;
use refuel::*;

const ROADS: &[u8] = include_bytes!("files/roads.osm");
const PRICES: &[u8] = include_bytes!("files/prices.csv");

fn roads(detail: Detail) -> Result<RoadMap> {
    match open::read(Cursor::new(ROADS), detail, |_share: f64| {})? {
        MapFile::Roads(roads) => Ok(*roads),
        MapFile::Graph(_) => panic!("this is a road map"),
    }
}

#[test]
fn graph_files() -> Result<()> {
    let json = r#"{"version": 1, "vertices": [{"id": "A", "price": 2}, {"id": "B"}],
        "edges": [{"from": "A", "to": "B", "fuel": 5}]}"#;
    let file: GraphFile = graph_json::parse(json)?;
    let opened = open::read(Cursor::new(json), Detail::default(), |_| {})?.into_map()?;
    for map in [Map::from_graph(&file)?, graph_json::read(json)?, opened] {
        assert_eq!(map.graph_file().unwrap().edges, file.edges);
        assert_eq!((map.station_ids(), map.vertex_index("B")), (vec!["A".to_owned()], Some(1)));
        assert_eq!(map.vertex(0).unwrap().price, Some(2.0));
    }
    let csv = include_str!("files/paper.csv");
    assert!(paper_csv::recognises(csv));
    assert_eq!(paper_csv::read(csv)?.info().edges, 3);
    assert_eq!(open::kind(Cursor::new(csv))?, FileKind::Graph);
    Ok(())
}

#[test]
fn road_files() -> Result<()> {
    assert_eq!(open::kind(Cursor::new(ROADS))?, FileKind::Roads);
    let all = roads(Detail::AllRoads)?;
    assert!(roads(Detail::MainRoads)?.roads.len() < all.roads.len());
    let bytes: Vec<u8> = packed::write(&all)?;
    assert!(packed::recognises(&bytes));
    assert_eq!(packed::read(&bytes)?.roads, all.roads);
    assert_eq!(open::map(&bytes)?.kind(), MapKind::Road);

    assert!(simulate::usual_count(&all) > 0);
    let made: StationList = simulate::stations(&all, 3, simulate::USUAL_SEED);
    assert!(made.stations[0].position().is_valid());
    assert_eq!(simulate::prices(made.stations, 2).source, PriceSource::Simulated);
    Ok(())
}

#[test]
fn a_price_list_becomes_an_exported_plan() -> Result<()> {
    assert_eq!(open::kind(Cursor::new(PRICES))?, FileKind::Prices);
    let mut files = prices::read("prices.csv", Cursor::new(PRICES), |_share: f64| {})?;
    assert!(!files[0].is_official() && !files[0].is_partial());
    files[0].choices.unit = Some(PriceUnit::Litre);
    let mut options = PriceOptions::default();
    options.fuel = Some(Fuel::named("Diesel").id);
    assert_eq!(prices::previews(&files, &options)?[0].header[0], "name");
    let mut import = prices::import(&files, &options)?;
    let stations = import.stations.clone();
    let map = Map::from_roads(RoadMap { stations, ..roads(Detail::AllRoads)? })?;
    import.attach(&map)?;
    assert_eq!((map.stations().unwrap().stations.len(), map.unattached()), (3, &[][..]));
    assert_eq!(import.report.tallies()[0].kind, SkipKind::NoPrice);

    let info = map.info();
    let trip = Trip::new(LatLon::new(48.0, 2.0), "48,3.5", 6.0).with_fuel(3.0);
    let answer = Planner::new(map).plan(&trip)?;
    let plan = answer.plan().unwrap();
    assert_eq!((plan.stops[0].name.as_deref(), plan.stops[0].price), (Some("Middle"), 1.5));
    for format in [ExportFormat::Gpx, ExportFormat::Geojson, ExportFormat::Csv] {
        assert!(export::write(plan, &info, format, Units::default())?.contains("Middle"));
    }
    let links: Vec<String> = export::google_maps_links(plan, &info, false);
    assert!(links[0].starts_with("https://www.google.com/maps/dir/"));
    Ok(())
}

#[test]
fn text() -> Result<()> {
    assert_eq!(text::decode(b"\xef\xbb\xbfa")?, std::borrow::Cow::Borrowed("a"));
    assert_eq!(text::decode_head(b"a"), "a");
    assert_eq!(text::parse_number("1,5"), Some(1.5));
    assert_eq!(text::sniff_separator("a;b\n1;2\n"), (b';', "a;b\n1;2\n"));
    assert_eq!((text::clean_cell(" a "), text::bare_name("Stop cost").as_str()), ("a", "stopcost"));
    assert_eq!(text::line_at("a\n", &csv::Position::new()), 1_u64);
    let mut signs = text::DecimalSigns::default();
    signs.see("1.5", 1);
    signs.check(b',')
}
