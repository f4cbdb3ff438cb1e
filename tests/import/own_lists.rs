//! Anyone's own list, however it was laid out and saved.

use refuel::ErrorKind;
use refuel::formats::prices::PriceUnit;

use super::*;

const CLEAN: &str = "name,lat,lon,diesel\nCafé,48.39,-4.49,1.689\nHill,48.41,-4.47,1.7\n";
const EXPECTED: [(&str, f64, f64, f64); 2] =
    [("Café", 48.39, -4.49, 1.689), ("Hill", 48.41, -4.47, 1.7)];

#[test]
fn a_file_as_people_save_it_reads_like_a_clean_one() {
    let local = CLEAN.replace(',', ";").replace('.', ",");
    let texts = [
        format!("\u{feff}{}", CLEAN.replace('\n', "\r\n")),
        CLEAN.replace('\n', "\r"),
        CLEAN.replace(',', "\t"),
        CLEAN.replace(',', " , "),
        CLEAN.replace("name,lat,lon,diesel", " NAME, \"Latitude\" ,LNG,Diesel price (€/L)"),
        format!("Diesel prices, May 2026\n\n,,,\n{}\n,,,\n", CLEAN.replace('\n', "\n\n")),
        format!("sep=;\n{local}"),
        local.replace("1,689", "1,689 €").replace("1,7", "EUR 1,70"),
        CLEAN.replace("1.689", " \"1,689\" ").replace("1.7", "=\"1.7\""),
    ];
    let utf16 = format!("\u{feff}{local}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let western = encoding_rs::WINDOWS_1252.encode(&local).0.into_owned();
    for content in
        texts.map(String::into_bytes).into_iter().chain([utf16, western, gzip(CLEAN.as_bytes())])
    {
        let import = diesel(&content);
        assert_eq!(stations(&import), EXPECTED, "{}", String::from_utf8_lossy(&content));
        assert_eq!(skipped(&import), []);
    }
}

#[test]
fn every_layout_gives_the_same_stations() {
    for content in [
        "Station,Coordinates,Price\nCafé,\"48.39, -4.49\",1.689\nHill,48.41 -4.47,1.7",
        "nom;lon/lat;gazole\nCafé;-4,49 48,39;1,689\nHill;-4,47 48,41;1,7",
        "name,WKT,diesel self,diesel served\nCafé,POINT(-4.49 48.39),1.689,1.9\nHill,POINT(-4.47 48.41),,1.7",
        "name,y,x,what,price\nCafé,48.39,-4.49,E10,1.5\nCafé,48.39,-4.49,DIESEL,1.689\nHill,48.41,-4.47,Gazole,1.7",
        "name,location,lat,lon,diesel,price\nCafé,Brest,48.39,-4.49,yes,1.689\nHill,Brest,48.41,-4.47,yes,1.7",
        "name,lat,lon,diesel (cents)\nCafé,48.39,-4.49,168.9\nHill,48.41,-4.47,170",
        "name,lat,lon,kind,price\nCafé,48.39,-4.49,GPL Eco,0.9\nCafé,48.39,-4.49,Gasolina aditivada,1.5\n\
         Café,48.39,-4.49,Gasolina especial,1.6\nCafé,48.39,-4.49,Gasóleo simples,1.689\nHill,48.41,-4.47,Gasóleo simples,1.7",
        r#"[{"name": "Shut", "lat": 48, "lon": 2, "prices": []},
          {"name": "Café", "lat": 48.39, "lon": -4.49, "prices": [{"fuelType": "DIE", "amount": 1.689, "label": "Diesel"}]},
          {"name": "Hill", "lat": 48.41, "lon": -4.47, "prices": [{"fuelType": "DIE", "amount": 1.7, "label": "Diesel"}]}]"#,
        r#"{"type": "FeatureCollection", "features": [
          {"type": "Feature", "properties": {"name": "Café", "prices": {"diesel": "1,689"}},
           "geometry": {"type": "Point", "coordinates": [-4.49, 48.39]}},
          {"type": "Feature", "properties": {"name": "Hill", "prices": {"diesel": 1.7}},
           "geometry": {"type": "Point", "coordinates": [-4.47, 48.41, 80]}}]}"#,
        r#"{"version": 2, "records": 2, "data": {"sites": [
          {"name": "Café", "lat": 48.39, "lng": -4.49, "fuels": [{"type": "diesel", "price": 1.689}]},
          {"name": "Hill", "lat": 48.41, "lng": -4.47, "fuels": [{"type": "diesel", "price": 1.7}]}]}}"#,
    ] {
        assert_eq!(stations(&diesel(content)), EXPECTED, "{content}");
    }
}

#[test]
fn a_workbook_gives_the_sheet_that_holds_the_list() {
    let import = diesel(fixture("own.xlsx"));
    assert_eq!(stations(&import), [("Quay", 48.39, -4.49, 1.689)]);
    assert_eq!(skipped(&import), [(6, SkipKind::NoPrice)]);
    assert_eq!(import.report.lists[0].date.as_deref(), Some("2026-01-31T09:30"));
}

#[test]
fn the_template_reads_without_a_question() {
    let files = read(&[prices::TEMPLATE]).unwrap();
    let preview = &prices::previews(&files, &PriceOptions::default()).unwrap()[0];
    assert_eq!((&preview.question, &preview.doubt), (&None, &None));
    assert_eq!(prices_of(&diesel(prices::TEMPLATE)), [1.689, 1.649]);
}

#[test]
fn the_fuel_is_the_users_choice() {
    let list = ["lat,lon,Gazole,SP95,SP95-E10,Prix HVO\n48,2,1.6,1.8,1.75,2.1"];
    for (fuel, price) in
        [("Diesel", 1.6), ("sp95", 1.8), ("E10", 1.75), ("petrol", 1.75), ("hvo", 2.1)]
    {
        assert_eq!(prices_of(&import_fuel(&list, fuel).unwrap()), [price], "{fuel}");
    }
    assert_refused(import_fuel(&list, "lpg"), "diesel, petrol, e10, e5, hvo");
}

#[test]
fn a_fuel_of_an_unknown_name_can_be_asked_for() {
    let list = r#"[{"lat": 55, "lon": 12, "prices": [{"product_name": "Oktan 100", "price": 17.9},
                                                    {"product_name": "Grøn", "price": 15.5}]}]"#;
    assert_eq!(prices_of(&import_fuel(&[list], "oktan 100").unwrap()), [17.9]);
    let wide = "lat,lon,diesel,Grøn,pumps\n55.6,12.3,13.29,15.5,12";
    assert_eq!(prices_of(&import_fuel(&[wide], "grøn").unwrap()), [15.5]);
    assert_refused(import_fuel(&[wide], "pumps"), "the fuels listed are diesel, gron)");
}

#[test]
fn prices_that_may_be_for_several_fuels_get_a_note() {
    let notes = |content| diesel(content).report.lists[0].notes.concat();
    assert!(notes("lat,lon,kind,price\n48,2,A,0.9\n48,2,B,1.7").contains("different fuels"));
    assert!(
        notes("lat,lon,diesel\n48,2,1.6\n48,2,1.7")
            .starts_with("stations whose rows differ in price")
    );
}

#[test]
fn what_is_ambiguous_is_asked_and_not_guessed() {
    for (content, question) in [
        ("a,b,c\n48,2,1.6", "latitudes"),
        ("lat,lon,may,june\n48,2,1.6,1.7", "prices"),
        ("lat,lon,Price May,Price June\n48,2,1.6,1.7", "could hold the prices"),
        ("lat,lon,diesel,Diesel\n48,2,1.6,1.7", "both \"diesel\" and \"Diesel\""),
        ("lat,lon,diesel,currency\n48,2,169.9,EUR", "no unit is named"),
        ("lat,lon,diesel\n48,2,€1.6\n51,0,£1.4", "EUR and GBP"),
    ] {
        let refusal = import_fuel(&[content], "diesel");
        assert_eq!(refusal.as_ref().unwrap_err().kind, ErrorKind::Ambiguous, "{content}");
        assert_refused(refusal, question);
    }
}

#[test]
fn choices_settle_a_list_without_a_header() {
    let mut files = read(&["Diner,-76.5,39.2,3.785\nDepot,-76.6,39.3,7.571"]).unwrap();
    let preview = &prices::previews(&files, &PriceOptions::default()).unwrap()[0];
    assert_eq!((preview.header[3].as_str(), preview.rows.len()), ("Column 4", 2));

    let choices = &mut files[0].choices;
    [choices.name, choices.lon, choices.lat, choices.price] =
        ["1", "2", "3", "column 4"].map(|c| Some(c.into()));
    (choices.unit, choices.currency) = (Some(PriceUnit::UsGal), Some("usd".into()));
    let import = prices::import(&files, &PriceOptions::default()).unwrap();
    assert_eq!(
        stations(&import),
        [("Diner", 39.2, -76.5, 0.999_891), ("Depot", 39.3, -76.6, 2.000_047)]
    );
    assert_eq!(import.stations.currency, "USD");

    files[0].choices.price = Some("cost".into());
    assert_refused(prices::import(&files, &PriceOptions::default()), "no column is named \"cost\"");
}

#[test]
fn units_come_from_the_file_and_a_guess_is_said() {
    for (content, price, currency, notes) in [
        ("lat,lon,diesel\n53,-1,139.9p", 1.399, "GBP", 0),
        ("lat,lon,diesel\n53,-1,139.9", 1.399, "GBP", 0),
        ("lat,lon,diesel ($/gal)\n39,-76,3.785411784", 1.0, "USD", 0),
        ("lat,lon,diesel per gallon\n53,-1,£4.54609", 1.0, "GBP", 0),
        ("lat,lon,diesel\n39,-76,3.785411784", 1.0, "USD", 0),
        ("lat,lon,diesel\n39,-76,0.95", 0.95, "USD", 1),
        ("lat,lon,diesel\n-27.5,153,1899", 1.899, "AUD", 1),
        ("lat,lon,diesel\n45.5,-73.6,$1.70", 1.7, "CAD", 0),
        ("lat,lon,diesel\n30,-45,150", 150.0, "", 1),
        ("lat,lon,diesel,currency\n47,19,612,HUF", 612.0, "HUF", 0),
    ] {
        let import = diesel(content);
        let found = (
            prices_of(&import),
            import.stations.currency.as_str(),
            import.report.lists[0].notes.len(),
        );
        assert_eq!(found, (vec![price], currency, notes), "{content}");
    }
}
