//! `refuel stations`, `refuel pack` and `--stations`, run as a user runs them.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use serde_json::{Value, json};
use tempfile::TempDir;

use super::fixture;

const ACROSS_TOWN: &str = "--from 50,10 --to 50,10.02 --tank 40 --fuel 5 --arrive-with 20 --json";

fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    let list = b"id;name;lat;lon;gazole;e10\nq;Quay;50,0001;10,01;1,6;1,8\nh;Hill;50,01;10,01;;\nf;Far;52;10;1,1;1,2";
    fs::write(folder.path().join("list.csv"), list).unwrap();
    fs::write(folder.path().join("odd.csv"), "a,b,c\n50,10.01,150").unwrap();
    fs::write(folder.path().join("town.osm.pbf"), fixture("town.osm.pbf")).unwrap();
    folder
}

fn refuel(folder: &impl AsRef<Path>, line: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_refuel"));
    command.current_dir(folder).args(line.split(' ')).output().unwrap()
}

fn json_of(output: &Output) -> Value {
    serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"))
}

fn complaint(output: &Output) -> String {
    String::from_utf8_lossy(&output.stderr).into_owned()
}

#[test]
fn stations_prints_what_was_read_and_what_was_skipped() {
    let read = json_of(&refuel(&folder(), "stations list.csv --fuel-type e10 --json"));
    let quay = json!({"id": "q", "name": "Quay", "lat": 50.0001, "lon": 10.01, "price": 1.8});
    assert_eq!(read["stations"][0], quay);
    assert_eq!(read["skipped"][0]["row"], 3);
    assert_eq!(read["skipped"][0]["reason"], "no price for Petrol E10");
}

#[test]
fn stations_lists_those_of_a_road_map_as_simulated() {
    let read = json_of(&refuel(&folder(), "stations town.osm.pbf --json"));
    assert_eq!(read["stations"].as_array().unwrap().len(), 3);
    assert_eq!(read["source"]["kind"], "simulated");
}

#[test]
fn an_ambiguous_list_is_shown_with_the_flags_that_settle_it() {
    let folder = folder();
    let refused = refuel(&folder, "stations odd.csv");
    assert_eq!(refused.status.code(), Some(2));
    assert!(
        complaint(&refused).contains("\n   2  b") && complaint(&refused).contains("--lat-column")
    );

    let flags = "--lat-column a --lon-column 2 --price-column c --price-unit cents --currency eur";
    let read = json_of(&refuel(&folder, &format!("stations odd.csv --json {flags}")));
    assert_eq!((&read["stations"][0]["price"], &read["currency"]), (&json!(1.5), &json!("EUR")));
}

#[test]
fn a_packed_map_plans_like_its_sources() {
    let folder = folder();
    let direct = refuel(&folder, &format!("plan town.osm.pbf --stations list.csv {ACROSS_TOWN}"));
    assert!(complaint(&direct).contains("1 too far from any road"), "{direct:?}");
    assert_eq!(json_of(&direct)["stops"][0]["id"], "q");

    assert!(refuel(&folder, "pack town.osm.pbf --stations list.csv").status.success());
    let packed = refuel(&folder, &format!("plan town.refuel {ACROSS_TOWN}"));
    assert_eq!(json_of(&packed)["stops"], json_of(&direct)["stops"]);
    assert!(complaint(&refuel(&folder, "pack town.refuel")).contains("its own input"));
}

#[test]
fn each_question_names_the_option_that_answers_it() {
    let lists = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/import/fixtures/lists");
    for (files, option, answer, price) in [
        ("swapped.csv", "--swap-coordinates", "", 1.75),
        ("dkk-denmark.csv no-currency-germany.csv", "--rate", "=DKK=0.1", 1.329),
        ("two-currencies.csv", "--currency", "=EUR", 1.66),
        ("pair-us-locations.csv pair-us-prices.csv", "--price-column", "=8", 0.874_409),
    ] {
        let refused = refuel(&lists, &format!("stations {files}"));
        assert!(
            refused.status.code() == Some(2) && complaint(&refused).contains(option),
            "{refused:?}"
        );
        let read = json_of(&refuel(&lists, &format!("stations {files} --json {option}{answer}")));
        assert_eq!(read["stations"][0]["price"], price, "{files}");
    }
    let placed = json_of(&refuel(&lists, "stations truckstops-no-coords.csv --json"));
    assert_eq!(placed["stations"][0]["approximate"], true);
    let far = refuel(&lists, "plan us --stations outside-maps.csv --from Reno --to Elko --tank 50");
    assert!(
        complaint(&far).contains("lie outside this map") && complaint(&far).contains("Australia")
    );
}
