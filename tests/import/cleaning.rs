//! An optimiser heads straight for a data error, so errors must not reach it.

use refuel::formats::open::{self, MapFile};
use refuel::formats::prices::SkipKind::*;
use refuel::formats::roads::Detail;

use super::*;

fn list_of(prices: &[f64]) -> String {
    let rows = prices.iter().enumerate().map(|(at, price)| format!("48.{at:02},2,{price}\n"));
    format!("lat,lon,diesel\n{}", rows.collect::<String>())
}

#[test]
fn every_row_is_used_or_skipped_with_its_reason() {
    let import = diesel(
        "name,lat,lon,diesel,status,members only\n\
         good,48,2,1.6,open,no\n\
         blank,48,2,,,\n\
         zero,48,2,0.000,,\n\
         dash,48,2,-,,\n\
         words,48,2,ask inside,,\n\
         negative,48,2,-1.6,,\n\
         shut,48,2,1.5,Closed,\n\
         club,48,2,1.5,,yes\n\
         dry,48,2,out of stock,,\n\
         island,0,0,1.5,,\n\
         pole,148,2,1.5,,\n\
         commas,48,5,2,5,1,55,,\n\
         good,48,2,1.7,,\n\
         cut,48,2,1.",
    );
    assert_eq!(stations(&import), [("good", 48.0, 2.0, 1.6)]);
    #[rustfmt::skip]
    let kinds = [
        NoPrice, NoPrice, NoPrice, BadPrice, BadPrice, Closed, MembersOnly, OutOfStock,
        BadPosition, BadPosition, BadRow, Duplicate, BadRow,
    ];
    assert_eq!(skipped(&import), (3..).zip(kinds).collect::<Vec<_>>());
    assert_eq!(import.report.skipped[3].reason, "the price \"ask inside\" is not a number");
}

#[test]
fn unbelievable_prices_are_set_aside_and_from_twenty_stations_on_those_far_from_the_median() {
    let prices = [[0.014, 0.8, 3.2, 3.21].as_slice(), &[1.6; 16]].concat();
    assert_eq!(skipped(&diesel(list_of(&prices))), [(2, Outlier), (5, Outlier)]);
    assert_eq!(skipped(&diesel(list_of(&prices[..19]))), [(2, Outlier)]);

    let mut options = PriceOptions::default();
    options.keep_outliers = true;
    let kept = prices::import(&read(&[list_of(&prices)]).unwrap(), &options).unwrap();
    assert_eq!(prices_of(&kept), prices);
}

#[test]
fn old_prices_are_flagged_and_kept() {
    for dates in
        [["2026-03-14", "2026-03-01", "2025-12-01"], ["3/14/2026", "3/1/2026", "12/1/2025"]]
    {
        let [a, b, c] = dates;
        let import =
            diesel(format!("lat,lon,diesel,date\n48,2,1.6,{a}\n48,3,1.6,{b}\n48,4,1.6,{c}"));
        let stale: Vec<bool> =
            import.stations.stations.iter().map(|station| station.stale).collect();
        assert_eq!((stale, import.report.lists[0].stale), (vec![false, false, true], 1));
    }
}

#[test]
fn of_two_prices_for_one_station_the_newer_counts() {
    let header = "id,lat,lon,diesel,updated\n";
    let (old, new) = ("7,48,2,1.5,2026-01-01\n", "7,48,2,1.7,2026-02-01\n");
    assert_eq!(prices_of(&diesel(format!("{header}{new}{old}"))), [1.7]);
    let apart =
        import_fuel(&[format!("{header}{new}"), format!("{header}{old}")], "diesel").unwrap();
    assert_eq!((prices_of(&apart), skipped(&apart)), (vec![1.7], vec![(2, Duplicate)]));
}

#[test]
fn real_stations_replace_simulated_ones_and_far_ones_are_reported() {
    let attach = |list: &str| {
        let town = open::read(Cursor::new(fixture("town.osm")), Detail::AllRoads, |_| {});
        let Ok(MapFile::Roads(mut roads)) = town else { panic!("the town is a road map") };
        let mut import = diesel(list);
        roads.stations = import.stations.clone();
        let map = Map::from_roads(*roads).unwrap();
        import.attach(&map).map(|()| (map, import))
    };
    let (map, import) = attach("id,lat,lon,diesel\nnear,50.001,10.001,1.6\nfar,51,10,1.2").unwrap();
    assert_eq!(map.station_ids(), ["near"]);
    assert_eq!((skipped(&import), import.report.lists[0].used), (vec![(3, OffRoad)], 1));
    assert_refused(
        attach("lat,lon,diesel\n51,10,1.2"),
        "outside this map: each is more than 10 km",
    );
}
