//! Made-up lists, each in the shape of a kind that some publisher has.

use refuel::ErrorKind;
use refuel::formats::prices::{PriceUnit, Rate, Topic};

use super::*;

const GALLON: f64 = 3.785_411_784;

fn files(names: &str) -> Vec<PriceFile> {
    let read = |name| prices::read(name, Cursor::new(fixture(&format!("lists/{name}"))), |_| {});
    names.split(' ').flat_map(|name| read(name).unwrap()).collect()
}

fn with(files: &[PriceFile], change: impl FnOnce(&mut PriceOptions)) -> Result<Import> {
    let mut options = PriceOptions::default();
    change(&mut options);
    prices::import(files, &options)
}

fn open(names: &str) -> Result<Import> {
    with(&files(names), |_| {})
}

fn ids(import: &Import) -> Vec<&str> {
    import.stations.stations.iter().map(|station| station.id.as_str()).collect()
}

fn per_gallon(import: &Import) -> Vec<f64> {
    prices_of(import).iter().map(|price| (price * GALLON * 1e3).round() / 1e3).collect()
}

fn fact(import: &Import, topic: Topic) -> &str {
    &import.report.lists[0].reading.iter().find(|fact| fact.topic == topic).unwrap().text
}

#[test]
fn every_shape_gives_its_prices_in_the_money_of_its_country() {
    for (names, fuel, currency, prices) in [
        ("nested-class-gas.json", "diesel", "CLP", &[1120.0, 1121.0, 1122.0][..]),
        ("nested-class-gas.json", "petrol", "CLP", &[1410.0, 1411.0, 1412.0]),
        ("nested-class-gas.json", "kerosene", "CLP", &[990.0, 991.0, 992.0]),
        ("two-diesels-one-type.json", "diesel", "DKK", &[13.29; 2]),
        ("two-diesels-one-type.json", "Ultra Diesel", "DKK", &[14.49; 2]),
        ("pence-and-pounds.csv", "diesel", "GBP", &[1.499, 1.479, 1.519, 1.509]),
        ("thousands.csv", "diesel", "CLP", &[1120.0, 995.0, 1135.0]),
        ("es85.json", "e85", "EUR", &[1.199]),
        ("es85.json", "e10", "EUR", &[1.5; 2]),
        ("pair-mx-places.xml pair-mx-prices.xml", "diesel", "MXN", &[24.3]),
        ("pair-in-one-file.json", "diesel", "RON", &[8.11, 8.25]),
        ("feed.rss.xml", "diesel", "AUD", &[1.729, 1.739]),
        ("spain.xml", "diesel", "EUR", &[1.5]),
        ("points.kml", "diesel", "EUR", &[1.71]),
        ("fuel-codes-au.csv", "diesel", "AUD", &[1.825, 1.835]),
        ("fuel-codes-au.csv", "P98", "AUD", &[1.945, 1.955]),
        ("fuel-names-dk.json", "diesel", "DKK", &[13.29]),
        ("fuel-names-is.json", "bensin95", "ISK", &[301.5]),
    ] {
        let import = with(&files(names), |options| options.fuel = Some(fuel.into())).unwrap();
        let found = (import.stations.currency.as_str(), prices_of(&import));
        assert_eq!(found, (currency, prices.to_vec()), "{names}, {fuel}");
    }
    assert_eq!(ids(&open("nested-class-gas.json").unwrap()), ["500", "501", "502"]);
    assert_eq!(stations(&open("points.kml").unwrap()), [("Demo one", 48.1, 2.1, 1.71)]);
}

#[test]
fn records_are_found_however_they_are_nested() {
    for content in [
        r#"{"regions": [{"name": "West", "stations": [{"name": "A", "lat": 48, "lon": 2, "diesel": 1.6}]},
                        {"name": "East", "stations": [{"name": "B", "lat": 49, "lon": 6, "diesel": 1.7}]}]}"#,
        r#"{"sites": {"s1": {"name": "A", "lat": 48, "lon": 2, "diesel": 1.6},
                      "s2": {"name": "B", "lat": 49, "lon": 6, "diesel": 1.7}}}"#,
        r#"{"e10": [{"name": "A", "lat": 48, "lon": 2, "price": 1.5}],
            "diesel": [{"name": "A", "lat": 48, "lon": 2, "price": 1.6}, {"name": "B", "lat": 49, "lon": 6, "price": 1.7}]}"#,
        r#"{"stations": [{"code": "7", "name": "A", "lat": 48, "lon": 2}, {"code": "9", "name": "B", "lat": 49, "lon": 6}],
            "prices": [{"stationcode": "7", "fuel": "DL", "price": 1.6}, {"stationcode": "9", "fuel": "DL", "price": 1.7}]}"#,
        r#"{"columns": ["name", "lat", "lon", "diesel"], "rows": [["A", 48, 2, 1.6], ["B", 49, 6, 1.7]]}"#,
        r#"[{"name": "A", "coordinates": [2, 48], "prices": {"diesel": {"price": 1.6}, "e10": {"price": 1.5}}},
            {"name": "B", "coordinates": [6, 49], "prices": {"diesel": {"price": 1.7}}}]"#,
        r#"[{"name": "A", "lat": 48, "lon": 2, "prices": [{"fuel": "diesel", "cash": {"price": 1.5}, "credit": {"price": 1.6}}]},
            {"name": "B", "lat": 49, "lon": 6, "prices": [{"fuel": "diesel", "credit": {"price": 1.7}}]}]"#,
        r#"<list><s name="A" lat="48" lng="2"><price fuel="Diesel" at="1">1.6</price><price fuel="E10" at="1">1.5</price></s>
                 <s name="B" lat="49" lng="6"><price fuel="Diesel" at="1">1.7</price></s></list>"#,
        r#"<gpx><wpt lat="48" lon="2"><name>A</name><extensions><diesel>1.6</diesel></extensions></wpt>
                <wpt lat="49" lon="6"><name>B</name><extensions><diesel>1.7</diesel></extensions></wpt></gpx>"#,
    ] {
        let import = import_fuel(&[content], "diesel").expect(content);
        assert_eq!(stations(&import), [("A", 48.0, 2.0, 1.6), ("B", 49.0, 6.0, 1.7)], "{content}");
    }
    let shared =
        diesel(r#"{"results": [{"lat": 47.56, "lon": 7.59, "diesel": 1.8}], "currency": "EUR"}"#);
    assert_eq!(shared.stations.currency, "EUR");
}

#[test]
fn american_lists_are_per_gallon_and_keep_every_stop() {
    assert_eq!(per_gallon(&open("yes-no-columns.csv").unwrap()), [3.459, 3.399, 3.519, 3.489]);
    let stops = open("truckstops-with-coords.csv").unwrap();
    assert_eq!(per_gallon(&stops), [3.219, 3.049, 2.989, 3.089]);
    assert_eq!((ids(&stops)[3], stations(&stops)[3].0), ("9004", "TWIN OAKS DIESEL"));
    assert_eq!(fact(&stops, Topic::Unit), "per US gallon, as is usual in the United States");
}

#[test]
fn a_list_without_coordinates_is_placed_by_its_towns() {
    let (placed, exact) =
        (open("truckstops-no-coords.csv").unwrap(), open("truckstops-with-coords.csv").unwrap());
    for (station, exact) in placed.stations.stations.iter().zip(&exact.stations.stations) {
        assert!(station.position().metres_to(exact.position()) < 10_000.0, "{station:?}");
        assert!(placed.details[&station.id].approximate);
    }
    assert!(placed.stations.stations.len() == 3 && !exact.details["9001"].approximate);

    let namesakes = diesel(
        "city,state,diesel\nPortland,Maine,3.5\nPortland,OR,3.5\nST. LOUIS,MO,3.5\nParis,NV,3.5",
    );
    let west = stations(&namesakes).iter().map(|station| -station.2.round()).collect::<Vec<_>>();
    assert_eq!(
        (west, skipped(&namesakes)),
        (vec![70.0, 123.0, 90.0], vec![(5, SkipKind::BadPosition)])
    );
    let by_address = diesel("address,diesel\n\"1 Main St, Joliet, IL 60431\",3.5");
    assert_eq!(stations(&by_address)[0].1, 41.53);
    let perth = |place| stations(&diesel(format!("town,country,diesel\n{place},180")))[0].1.round();
    assert_eq!([perth("Perth,Australia"), perth("Perth,UK")], [-32.0, 56.0]);
}

#[test]
fn two_tables_join_on_the_store_number_and_ask_which_price() {
    let mut pair = files("pair-us-locations.csv pair-us-prices.csv");
    assert_refused(with(&pair, |_| {}), "\"Retail Price\" and \"Your Price\" could hold");
    pair[1].choices.price = Some("Your Price".into());
    let import = with(&pair, |_| {}).unwrap();
    assert_eq!((ids(&import), per_gallon(&import)), (vec!["71", "72"], vec![3.31, 3.12]));
    assert_eq!(stations(&import)[0].0, "Prairie Plaza");

    let other_chain = "Store #,City,Latitude,Longitude\n71,Reno,39.5,-119.8\n72,Elko,40.8,-115.8";
    pair[0] = read(&[other_chain]).unwrap().remove(0);
    assert_refused(with(&pair, |_| {}), "this list has no prices");
}

#[test]
fn the_price_that_anyone_pays_is_taken_and_another_can_be_chosen() {
    let mut list = files("cash-credit.csv");
    let import = with(&list, |_| {}).unwrap();
    assert_eq!(per_gallon(&import), [3.5, 3.3]);
    assert!(import.report.lists[0].notes[0].contains("not from \"Diesel Cash"));
    list[0].choices.price = Some("4".into());
    assert_eq!(per_gallon(&with(&list, |_| {}).unwrap()), [3.4]);

    let mut list = read(&["lat,lon,diesel,diesel cash,e10\n48,2,1.7,1.6,1.8"]).unwrap();
    (list[0].choices.price, list[0].choices.price_for) = (Some("4".into()), Some("diesel".into()));
    let price = |fuel: &str| prices_of(&with(&list, |it| it.fuel = Some(fuel.into())).unwrap());
    assert_eq!([price("diesel"), price("e10")], [[1.6], [1.8]]);
}

#[test]
fn currencies_are_never_added_up_without_a_rate() {
    let rated = |names, code: &str, rate| {
        with(&files(names), |it| it.rates.extend([(code.into(), Rate(rate))]))
    };
    for names in [
        "no-currency-germany.csv dkk-denmark.csv",
        "no-currency-germany.csv no-currency-denmark.csv",
    ] {
        assert_eq!(open(names).unwrap_err().kind, ErrorKind::Unsupported);
        let import = rated(names, "DKK", 0.134).unwrap();
        assert_eq!(
            (prices_of(&import), &*import.stations.currency),
            (vec![1.659, 1.679, 1.78086], "EUR")
        );
        assert_refused(rated(names, "DKK", 7.46), "the other way round, it is 0.1340");

        let mut named = files(names);
        named.iter_mut().for_each(|file| file.choices.currency = Some("EUR".into()));
        assert_refused(with(&named, |_| {}), "have a rate");
    }
    assert_eq!(prices_of(&rated("two-currencies.csv", "EUR", 7.5).unwrap()), [13.29, 12.45]);
    assert_refused(
        import_fuel(&["lat,lon,diesel\n55.49,9.47,13.29\n53.55,10,1.66"], "diesel"),
        "DKK and EUR",
    );

    let mut mixed = files("two-currencies.csv");
    mixed[0].choices.currency = Some("DKK".into());
    assert_eq!(skipped(&with(&mixed, |_| {}).unwrap()), [(3, SkipKind::OtherCurrency)]);
    let alike = diesel("lat,lon,diesel\n48.1,11.6,1.7\n48.8,9.2,1.7\n46.9,7.4,1.8");
    assert_eq!(alike.report.lists[0].notes, ["prices in Switzerland were taken for EUR too"]);
}

#[test]
fn a_price_over_a_year_old_is_left_out_unless_it_is_asked_for() {
    assert_eq!(skipped(&open("stale.csv").unwrap()), [(2, SkipKind::Old)]);
    let kept = with(&files("stale.csv"), |options| options.keep_old = true).unwrap();
    assert_eq!(ids(&kept), ["OLD", "A", "B", "C"]);
    let low =
        Vec::from_iter(kept.details.iter().filter(|(_, it)| it.unusually_low).map(|(id, _)| id));
    assert_eq!(
        (low, kept.details["OLD"].date.as_deref()),
        (vec![&"OLD".to_owned()], Some("2018-05-02"))
    );
}

#[test]
fn clubs_are_left_out_and_brands_can_be_chosen() {
    let list = files("brands.csv");
    let chosen = |change: fn(&mut PriceOptions)| ids(&with(&list, change).unwrap()).join(" ");
    assert_eq!(chosen(|_| {}), "3");
    assert_eq!(chosen(|it| it.brands = vec!["sams club".into(), "DEMO".into()]), "2 3");
    assert_eq!(
        chosen(|it| (it.keep_members_only, it.avoid_brands) = (true, vec!["Demo".into()])),
        "1 2"
    );
    assert_refused(
        with(&list, |it| it.brands = vec!["Shell".into()]),
        "the brands listed are Costco",
    );
    let by_name =
        with(&files("truckstops-with-coords.csv"), |it| it.brands = vec!["Twin Oaks".into()]);
    assert_eq!(ids(&by_name.unwrap()), ["9004"]);
}

#[test]
fn refusals_name_the_cause() {
    assert_refused(open("points.gpx"), "this list has no prices");
    assert_refused(open("no-prices.csv"), "this list has no prices");
    let gas = with(&files("es85.json"), |it| it.fuel = Some("Gas Natural Comprimido".into()));
    assert_refused(gas, "not sold by the litre");

    let mut swapped = files("swapped.csv");
    assert_refused(with(&swapped, |_| {}), "latitude and longitude look swapped");
    swapped[0].choices.swap = Some(true);
    assert_eq!(stations(&with(&swapped, |_| {}).unwrap())[0], ("One", 47.8, 3.57, 1.75));

    let mut dear = read(&["lat,lon,diesel\n48,2,16.5\n48,3,16.9"]).unwrap();
    assert_refused(with(&dear, |_| {}), "cannot be EUR per litre");
    dear[0].choices.unit = Some(PriceUnit::Litre);
    assert_eq!(prices_of(&with(&dear, |_| {}).unwrap()), [16.5, 16.9]);
}

#[test]
fn names_are_shown_as_people_write_them() {
    let import = diesel(
        "id,adresse,ville,lat,lon,diesel,fuel_price.B10\n1,Quai,CHâTEAU-THIERRY,49,3.4,1.6,1.5",
    );
    assert_eq!(stations(&import)[0].0, "Quai, Château-Thierry");
    assert_eq!(import.details["1"].town.as_deref(), Some("Château-Thierry"));
    assert_eq!(import.report.fuels[1].label, "B10");
    assert_eq!(stations(&diesel("SITENAME,LAT,LON,DIESEL\nQuay,49,3.4,1.6"))[0].0, "Quay");
}

#[test]
fn a_far_cheaper_product_under_a_strange_name_is_not_taken_for_the_fuel() {
    let rows = "name,lat,lon,fuel,price\nA,59.9,10.7,Diesel,20.5\nA,59.9,10.7,Traktor diesel,15.5\n\
                B,60.8,11.1,Traktor diesel,15.1\nC,60.8,10.7,Miles diesel,20.1\n\
                C,60.8,10.7,Farget diesel,19.9";
    let import = diesel(rows);
    assert_eq!(prices_of(&import), [20.5, 20.1]);
    assert!(import.report.lists[0].notes[0].starts_with("\"Traktor diesel\" may be untaxed"));
    assert_eq!(prices_of(&import_fuel(&[rows], "Traktor diesel").unwrap()), [15.5, 15.1]);
}

#[test]
fn canadian_litres_in_an_american_list_are_not_cheap_gallons() {
    let list = |calgary| {
        let rows = "city,state,diesel\nGary,IN,$3.90\nTulsa,OK,$3.50\nWaco,TX,$3.60\nCalgary,AB,";
        read(&[format!("{rows}{calgary}")]).unwrap()
    };
    assert_refused(with(&list("$1.70"), |_| {}), "CAD and USD");
    let rated = with(&list("$1.70"), |it| it.rates.extend([("CAD".into(), Rate(0.7))])).unwrap();
    assert_eq!(prices_of(&rated)[3], 1.19);
    assert_eq!(per_gallon(&with(&list("$4.40"), |_| {}).unwrap())[3], 4.4);
}

#[test]
fn rows_under_merged_cells_belong_to_the_station_above() {
    let import = diesel(
        "name,suburb,fuel,price\nA,Dubbo,E10,169.9\n,,DL,185.9\nB,Orange,DL,189.9\n,,P98,199",
    );
    assert_eq!((prices_of(&import), skipped(&import)), (vec![1.859, 1.899], vec![]));
    assert!(import.report.lists[0].notes[0].ends_with("the one above: 2"));

    let records = r#"[{"name": "A", "lat": 48, "lon": 2, "fuel": "diesel", "price": 1.7},
                      {"fuel": "diesel", "price": 1.5}]"#;
    assert_eq!(prices_of(&diesel(records)), [1.7]);
}

#[test]
fn fuels_that_are_only_numbered_are_never_mixed_in_silence() {
    let list = |key: &str| {
        let prices = format!(r#"[{{"{key}": 29, "price": 1.7}}, {{"{key}": 30, "price": 1.2}}]"#);
        read(&[format!(r#"[{{"lat": 48, "lon": 2, "prices": {prices}}}]"#)]).unwrap()
    };
    let preview = |key| prices::previews(&list(key), &PriceOptions::default()).unwrap().remove(0);
    assert!(preview("sort").doubt.unwrap().contains("several prices each"));
    assert_eq!(preview("fuel_id").fuels.len(), 2);
    assert_refused(with(&list("fuel_id"), |_| {}), "the fuels listed are 29, 30");
    let chosen = with(&list("fuel_id"), |options| options.fuel = Some("29".into()));
    assert_eq!(prices_of(&chosen.unwrap()), [1.7]);
}

#[test]
fn what_a_spreadsheet_spoilt_is_mended_from_the_rest() {
    let import = diesel(
        "id;latitud;longitud;geojson;diesel\n\
         9001.0;-34.658.476;-5.852.944;{\"type\":\"Point\",\"coordinates\":[-58.52944,-34.658476]};2190",
    );
    assert_eq!(stations(&import), [("Station 9001", -34.658476, -58.52944, 2190.0)]);
}

#[test]
fn one_page_of_a_longer_reply_says_so() {
    let page =
        r#"{"count": 551, "next": "?page=2", "results": [{"lat": 46, "lng": 15, "dizel": 1.8}]}"#;
    assert_eq!(diesel(page).report.lists[0].notes, ["it holds only 1 of 551 records"]);
}

#[test]
fn fuels_as_keys_keep_their_own_dates_and_units() {
    let import = diesel(
        r#"[{"lat": -33.4, "lon": -70.6, "precios": {
            "ADI": {"precio": "1462.000", "unidad_cobro": "$/L", "fecha_actualizacion": "2026-06-04"},
            "GLP": {"precio": "819.000", "unidad_cobro": "$/m3", "fecha_actualizacion": "2026-03-16"}}}]"#,
    );
    let fuels = Vec::from_iter(import.report.fuels.iter().map(|fuel| fuel.id.as_str()));
    assert_eq!((prices_of(&import), fuels), (vec![1462.0], vec!["diesel", "lpg"]));
    assert_eq!(import.details["1"].date.as_deref(), Some("2026-06-04"));
}
