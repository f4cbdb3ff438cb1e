//! Columns whose names are unusual, or that rival each other.

use super::*;

fn notes(import: &Import) -> String {
    import.report.lists[0].notes.join("; ")
}

fn history(heading: &str, old: &str, new: &str) -> Import {
    diesel(format!(
        "id,lat,lon,product,price,{heading}\n\
         1,52.49,13.42,Diesel,1.489,{old}\n1,52.49,13.42,Diesel,1.689,{new}"
    ))
}

#[test]
fn the_newer_price_wins_whatever_its_date_is_called() {
    for (heading, old, new, note) in [
        ("valid_from", "2026-10-01", "2026-12-23", ""),
        ("Stand", "01.12.2026", "23.12.2026", ""),
        ("Erfasst", "01/12/2026", "23/12/2026", "\"Erfasst\" was taken for the date of each price"),
        ("seen", "1 Dec 2026", "3 Dec 2026", "\"seen\" was taken for the date of each price"),
    ] {
        let import = history(heading, old, new);
        assert_eq!((prices_of(&import), notes(&import).as_str()), (vec![1.689], note), "{heading}");
    }
}

#[test]
fn rival_prices_that_no_date_decides_get_a_note() {
    for (heading, old, new) in [
        ("valid_to", "2026-10-01", "2026-12-23"),
        ("Opening date", "2026-10-01", "2026-12-23"),
        ("avattu", "1998-10-01", "2026-12-23"),
        ("visits", "46000", "46010"),
        ("updated", "2026-12-23", "2026-12-23"),
    ] {
        let import = history(heading, old, new);
        assert_eq!(prices_of(&import), [1.489], "{heading}");
        assert!(notes(&import).ends_with("the lowest was taken: 1"), "{heading}");
    }
    assert_eq!(notes(&diesel("id,lat,lon,diesel\n1,52.49,13.42,1.6\n1,52.49,13.42,1.6")), "");
}

#[test]
fn the_price_with_tax_is_taken_and_the_other_is_named() {
    let read = |net, gross| diesel(format!("lat;lon;{net};{gross}\n52.49;13.42;1.419;1.689"));
    for (net, gross) in [
        ("Diesel net", "Diesel gross"),
        ("Preis netto", "Preis brutto"),
        ("Gazole HT", "Gazole TTC"),
        ("Diesel excl. VAT", "Diesel incl. VAT"),
    ] {
        let import = read(net, gross);
        assert_eq!(prices_of(&import), [1.689], "{gross}");
        assert_eq!(
            notes(&import),
            format!("the price is from \"{gross}\", and not from \"{net}\"")
        );
    }
    assert!(notes(&read("Diesel net", "Diesel Endkunde")).ends_with("from \"Diesel Endkunde\""));
    assert_eq!(prices_of(&diesel("lat,lon,Diesel VAT,Diesel\n52.49,13.42,0.27,1.689")), [1.689]);
}

#[test]
fn a_price_may_be_for_a_hundred_or_a_thousand_litres() {
    for (heading, cell, fuel) in [
        ("Diesel gross EUR/100 l", "168.90", "diesel"),
        ("Super EUR/100L", "168.90", "e5"),
        ("diesel_per_1000_litres", "1689", "diesel"),
        ("Diesel", "168,90 €/100 l", "diesel"),
        ("Benzin 100 €/l", "1.689", "98"),
    ] {
        let import = import_fuel(&[format!("lat;lon;{heading}\n52.49;13.42;{cell}")], fuel);
        assert_eq!(prices_of(&import.expect(heading)), [1.689], "{heading}");
    }
}

#[test]
fn on_is_diesel_in_poland_but_not_in_ontario() {
    let import = diesel(
        r#"{"data": {"waluta": "PLN", "stacje": [{"id": 1, "gps": {"lat": 52.26, "lng": 15.55},
        "ceny": [{"paliwo": "ON", "cena": 6.19}, {"paliwo": "Pb95", "cena": 5.99}]}]}}"#,
    );
    assert_eq!(prices_of(&import), [6.19]);
    assert!(import.report.lists[0].reading.iter().any(|it| it.text == "PLN, as the file says"));
    let ontario = import_fuel(&["lat,lon,area,price\n43.7,-79.4,ON,149.9"], "petrol");
    assert_eq!(prices_of(&ontario.unwrap()), [1.499]);
}

#[test]
fn a_preview_says_why_it_would_use_no_station() {
    let mut options = PriceOptions::default();
    options.fuel = Some("diesel".to_owned());
    for (content, doubt) in [
        (
            "lat,lon,e10,lpg\n52,13,1.7,0.9",
            "it has no prices for Diesel, only for Petrol E10 and LPG",
        ),
        ("lat,lon,diesel\n0,0,1.7", "no station that has a price can be placed"),
        ("lat,lon,diesel,remark\n52,13,0,ask", "it has no prices for Diesel in \"diesel\""),
    ] {
        let previews = prices::previews(&read(&[content]).unwrap(), &options).unwrap();
        assert_eq!(previews[0].doubt.as_deref(), Some(doubt));
    }
}
