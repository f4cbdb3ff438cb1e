//! Every row is used, merged into its station, or skipped with a reason.

use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::RngSeed;
use serde_json::json;

use super::*;

/// A station's id, a fuel, a price and a date. Few ids, so that stations repeat.
type Quote = (usize, &'static str, &'static str, &'static str);

fn quotes() -> impl Strategy<Value = Vec<Quote>> {
    let fuels = select(&["Diesel", "Diesel", "E10", "Ultra Diesel", ""][..]);
    let prices =
        select(&["1.65", "1.7", "1.75", "1.8", "", "0", "-1", "ask", "closed", "£1.5"][..]);
    let dates = select(&["2026-03-01", "2026-03-02", "2026-03-02", "2019-01-01", ""][..]);
    prop::collection::vec((1..9_usize, fuels, prices, dates), 0..30)
}

/// Station 7 has no latitude.
fn lat(id: usize) -> String {
    if id == 7 { String::new() } else { format!("48.{id}") }
}

/// The same quotes as a row for each, a column of diesel, nested JSON, XML and two tables, each
/// with its number of rows.
fn shapes(quotes: &[Quote]) -> [(Vec<String>, usize); 5] {
    let lines = |line: &dyn Fn(&Quote) -> String| quotes.iter().map(line).collect::<String>();
    let long =
        lines(&|&(id, fuel, price, date)| format!("{id},{},2,{fuel},{price},{date}\n", lat(id)));
    let wide = lines(&|&(id, _, price, date)| format!("{id},{},2,{price},{date}\n", lat(id)));
    let xml = lines(&|&(id, fuel, price, date)| {
        format!(
            r#"<row id="{id}" lat="{}" lon="2" fuel="{fuel}" price="{price}" date="{date}"/>"#,
            lat(id)
        )
    });
    let records = Vec::from_iter(quotes.chunk_by(|a, b| a.0 == b.0).map(|same| {
        let prices = same
            .iter()
            .map(|(_, fuel, price, date)| json!({"fuel": fuel, "price": price, "date": date}));
        json!({"id": same[0].0, "lat": lat(same[0].0), "lon": 2, "prices": Vec::from_iter(prices)})
    }));
    let priced = lines(&|(id, fuel, price, date)| format!("{id},{fuel},{price},{date}\n"));
    // Station 8 is missing from it, and station 1 is there twice.
    let register: String =
        [0, 1, 1, 2, 3, 4, 5, 6, 7].map(|id| format!("{id},{},2\n", lat(id))).concat();
    let count = quotes.len();
    [
        (
            vec![format!("id,lat,lon,fuel,price,date\n{long}1,48,2,too,many,cells,here\n")],
            count + 1,
        ),
        (vec![format!("id,lat,lon,diesel,date\n{wide}")], count),
        (vec![json!({"stations": records}).to_string()], records.len()),
        (vec![format!("<list>{xml}</list>")], count),
        (
            vec![format!("id,fuel,price,date\n{priced}"), format!("id,lat,lon\n{register}")],
            count + 9,
        ),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 100, rng_seed: RngSeed::Fixed(14), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn every_row_is_accounted_for_once(mut quotes in quotes()) {
        quotes.push((0, "Diesel", "1.7", "2026-03-02"));
        for (contents, rows) in shapes(&quotes) {
            let mut files = read(&contents).unwrap();
            files[0].choices.currency = Some("EUR".into());
            let import = prices::import(&files, &PriceOptions::default()).unwrap();
            let (list, skipped) = (&import.report.lists[0], &import.report.skipped);
            prop_assert_eq!((list.rows, list.used + list.merged + skipped.len()), (rows, rows), "{:?}", contents);

            let distinct = BTreeSet::from_iter(skipped.iter().map(|it| (&it.file, it.row)));
            prop_assert_eq!(distinct.len(), skipped.len(), "{:?}", contents);
            prop_assert!(skipped.iter().all(|it| !it.reason.is_empty()));

            let is_wide = contents[0].contains("diesel,date");
            for station in &import.stations.stations {
                let is_quoted = |&(id, fuel, price, _): &Quote| {
                    id.to_string() == station.id && (is_wide || fuel == "Diesel") && price.parse() == Ok(station.price)
                };
                prop_assert!(quotes.iter().any(is_quoted), "{:?} in {:?}", station, contents);
            }
        }
    }
}

#[test]
fn a_station_above_the_header_does_not_vanish() {
    let import = diesel("A,48.1,2.1,1.61\nname,lat,lon,diesel\nB,48.2,2.2,1.62");
    assert_eq!((prices_of(&import), skipped(&import)), (vec![1.62], vec![(1, SkipKind::BadRow)]));
}
