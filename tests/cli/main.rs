//! `refuel plan`, `trace`, `lp` and `bench`, run as a program.

use std::process::Command;

use serde_json::{Value, json};

struct Run {
    code: Option<i32>,
    out: String,
    err: String,
}

impl Run {
    fn lines(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// The words of `command` are split at spaces; those of `more` are not.
fn refuel(command: &str, more: &[&str]) -> Run {
    let output = Command::new(env!("CARGO_BIN_EXE_refuel"))
        .args(command.split(' '))
        .args(more)
        .output()
        .unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Run { code: output.status.code(), out, err }
}

fn with_queries(command: &str, rows: impl AsRef<[u8]>) -> Run {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, rows).unwrap();
    refuel(command, &["--queries", file.path().to_str().unwrap()])
}

const FIGURE: &str = "figure-1 --from A --to F --tank 5";

#[test]
fn a_plan_has_the_promised_fields() {
    let run = refuel(&format!("plan {FIGURE} --stops 3 --json"), &[]);
    let plan = &run.lines()[0];
    assert_eq!(
        (run.code, &plan["status"], &plan["cost"]),
        (Some(0), &json!("optimal"), &json!(18))
    );
    assert_eq!((&plan["objective"], &plan["path"]), (&json!(18), &json!(["A", "C", "E", "F"])));
    let first =
        ["id", "arrive", "buy", "price", "cost"].map(|field| plan["stops"][0][field].clone());
    assert_eq!(json!(first), json!(["A", 0, 5, 2, 10]));
    let stats =
        ["generated", "expanded", "pruned", "micros"].map(|field| plan["stats"][field].as_f64());
    assert!(stats.iter().all(Option::is_some) && stats[3] > Some(0.0));
}

#[test]
fn people_get_a_table_with_the_saving() {
    let run = refuel(&format!("plan {FIGURE}"), &[]);
    assert!(
        run.out.starts_with("Total 18: 3 stops") && run.out.contains("pays 28, 10 more"),
        "{}",
        run.out
    );
}

#[test]
fn an_infeasible_trip_exits_with_1_and_the_fix() {
    let run = refuel(&format!("plan {FIGURE} --stops 2 --json"), &[]);
    let answer = &run.lines()[0];
    assert_eq!(
        (run.code, &answer["status"], &answer["fix"]),
        (Some(1), &json!("infeasible"), &json!({"stops": 3}))
    );
    let table = refuel(&format!("plan {FIGURE} --stops 2"), &[]);
    assert!(table.code == Some(1) && table.out.contains(answer["reason"].as_str().unwrap()));
}

#[test]
fn bad_input_exits_with_2_and_the_cause() {
    for (command, cause) in [
        ("plan figure-1 --from A --to Z --tank 5", "unknown vertex \"Z\""),
        ("plan figure-1 --from A --to F --tank -5", "the tank is negative"),
        ("plan figure-1 --from A --to F --tank NaN", "not a finite number"),
        ("plan figure-1 --from A --to F --tank 5 --stops -1", "-1 is negative"),
        ("plan figure-1 --from A --to F --tank 5 --fuel 6", "more than the tank"),
        ("plan figure-1 --from A --to F --tank 5 --units us", "--units needs a road map"),
        ("plan figure-1 --from A --to F", "--tank is missing"),
        ("plan nowhere.json --from A --to F --tank 5", "nowhere.json"),
        ("trace figure-1 --from A --to F --tank 5 --algorithm dp", "no search to step through"),
    ] {
        let run = refuel(command, &[]);
        assert!(
            run.code == Some(2) && run.out.is_empty() && run.err.contains(cause),
            "{command}: {}",
            run.err
        );
    }
}

#[test]
fn every_option_reaches_the_solver() {
    let objective = |options| {
        refuel(&format!("plan {FIGURE} --json {options}"), &[]).lines()[0]["objective"].clone()
    };
    let options =
        ["--fuel 5", "--stop-cost 1", "--distance-cost 0,5", "--arrive-with 1", "--price A=1"];
    assert_eq!(json!(options.map(objective)), json!([8, 21, 23.5, 19, 13]));
    assert_eq!(json!(["--avoid C", "--via D", "--reserve 1"].map(objective)), json!([28, 28, 24]));
}

#[test]
fn queries_override_the_options_and_are_answered_in_order() {
    let rows = format!("from,to,tank,stops,note\n{}", "A,F,,,x\nA,F,5,2,\nC,F,,,\n".repeat(700));
    let run = with_queries("plan figure-1 --tank 5 --json", rows);
    let costs: Vec<_> = run.lines().iter().map(|answer| answer["cost"].as_f64()).collect();
    assert_eq!((run.code, costs), (Some(0), [Some(18.0), None, Some(8.0)].repeat(700)));
}

#[test]
fn queries_read_as_a_spreadsheet_saves_them() {
    let rows = "\u{feff}My trips\r\n From ;TO;Tank;Stop cost\r\n\r\n\"A\";F;5,0;0,5\r\n";
    let run = with_queries(
        "plan figure-1 --json",
        rows.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>(),
    );
    assert_eq!(run.lines()[0]["objective"], json!(19.5));
}

#[test]
fn queries_that_could_be_misread_are_not_passed_over() {
    let run = with_queries("plan figure-1", "sep=,\r\nfrom,to,tank\r\n\r\nA,F,\"1,200\"\r\n");
    assert_eq!(run.code, Some(2));
    assert!(run.err.contains("line 4: 1,200 may be a fraction or 1200"), "{}", run.err);

    let run = with_queries("plan figure-1", "From,the office\nfrom,to,tank,stop\nA,F,5,1\n");
    assert_eq!((&*run.out, &*run.err), ("Line 3: 18, 3 stops\n", "note: ignored columns: stop\n"));

    let run = with_queries("plan figure-1", "from,to,tank,units\nA,F,5,US\n");
    assert!(run.err.contains("--units needs a road map"), "{}", run.err);
}

#[test]
fn a_bad_query_keeps_its_line_and_spares_the_rest() {
    let run = with_queries("plan figure-1 --json", "from,to,tank\nA,Z,5\nA,F,much\nA,F,5\n");
    let statuses: Vec<_> = run.lines().iter().map(|answer| answer["status"].clone()).collect();
    assert_eq!((run.code, json!(statuses)), (Some(2), json!(["error", "error", "optimal"])));
    assert!(
        run.err.contains("line 2: the goal: unknown vertex") && run.err.contains("line 3: tank")
    );
}

#[test]
fn a_trace_runs_from_the_first_label_to_the_solution() {
    let events = refuel(&format!("trace {FIGURE} --algorithm rfa"), &[]).lines();
    let root =
        json!({"id": 0, "vertex": "A", "cost": 0, "fuel": 0, "stops": 0, "f": 10, "parent": null});
    assert_eq!(events[0], json!({"type": "generate", "label": root}));
    let last = events.last().unwrap();
    assert_eq!((&last["type"], &last["label"]["cost"]), (&json!("solve"), &json!(18)));
}

#[test]
fn a_road_trip_takes_towns_points_and_other_units() {
    let trip = "plan us --to 39.74,-104.99 --json";
    let metric = refuel(
        &format!("{trip} --tank 37.85411784 --consumption 7.84048611111"),
        &["--from", "el paso, tx"],
    );
    let us =
        refuel(&format!("{trip} --tank 10 --consumption 30 --units us"), &["--from", "El Paso"]);
    let (metric, us) = (&metric.lines()[0], &us.lines()[0]);
    assert!((900.0..1300.0).contains(&metric["km"].as_f64().unwrap()));
    assert_eq!(
        (&metric["path"], &metric["cost"], &us["startFuel"]),
        (&us["path"], &us["cost"], &json!(2.5))
    );
    assert_eq!(us["simulated"], json!(true));
}

#[test]
fn a_negative_latitude_is_a_place_and_no_flag() {
    let run = refuel("plan figure-1 --from -33.9,-70.6 --to F --tank 5", &[]);
    assert!(run.err.contains("-33.9,-70.6 is no vertex id"), "{}", run.err);
}

#[test]
fn the_sea_is_no_road() {
    let across = refuel("plan europe --from Athens --to 35.34,25.13 --tank 50", &[]);
    assert!(across.code == Some(1) && across.out.contains("no road joins"), "{}", across.out);
    let within = refuel("plan europe --from London --to Glasgow --tank 50 --export gpx", &[]);
    assert!(
        within.code == Some(0) && within.out.contains("<trkpt") && within.out.contains("Simulated")
    );
}

#[test]
fn lp_prints_the_program_and_asks_for_a_stop_limit() {
    let run = refuel(&format!("lp {FIGURE} --stops 3"), &[]);
    assert_eq!(run.code, Some(0));
    assert!(run.out.contains("\nMinimize\n") && run.out.ends_with("\nEnd\n"), "{}", run.out);
    let run = refuel(&format!("lp {FIGURE}"), &[]);
    assert_eq!((run.code, run.out.as_str()), (Some(2), ""));
    assert!(run.err.contains("--stops is missing"), "{}", run.err);
}

#[test]
fn bench_reports_each_map_and_writes_each_run() {
    let file = tempfile::NamedTempFile::new().unwrap();
    let command = "bench --sizes 8,16 --trips 3 --methods rfa,dp --json --csv";
    let run = refuel(command, &[file.path().to_str().unwrap()]);
    let checked = |map: &Value| json!([map["setting"]["map"], map["summary"]["checked"]]);
    let maps: Vec<_> = run.lines().iter().map(checked).collect();
    assert_eq!((run.code, json!(maps)), (Some(0), json!([["random-8", 3], ["random-16", 3]])));
    assert_eq!(std::fs::read_to_string(&file).unwrap().lines().count(), 1 + 2 * 3 * 2);

    let run = refuel("bench figure-1 --tank 5 --trips 4", &[]);
    assert!(run.out.contains("The costs agree on all 4 trips."), "{}", run.out);
}

#[test]
fn bench_refuses_options_that_it_would_ignore() {
    for (options, cause) in [
        ("--tank 5", "<MAP>"),
        ("figure-1", "--tank is missing"),
        ("figure-1 --tank 5 --sizes 8", "--sizes"),
        ("figure-1 --tank 5 --from A", "its own trips"),
        ("figure-1 --tank 5 --algorithm dp", "--methods"),
    ] {
        let run = refuel(&format!("bench {options}"), &[]);
        assert!(run.code == Some(2) && run.err.contains(cause), "{options}: {}", run.err);
    }
}

#[test]
fn the_table_says_what_an_ordinary_driver_pays() {
    let last_line = |goal| {
        let run = refuel("plan figure-1 --from A --tank 5 --to", &[goal]);
        run.out.lines().last().unwrap().to_owned()
    };
    assert_eq!(last_line("F"), "An ordinary driver on the shortest route pays 28, 10 more.");
    assert_eq!(last_line("B"), "An ordinary driver on the shortest route pays the same.");
}

#[test]
fn the_towns_that_were_chosen_are_named_and_a_start_on_the_reserve_is_warned_of() {
    let trip = "plan us --from Toronto --to Columbus --tank 50 --fuel 6 --reserve 8";
    let table = refuel(trip, &[]).out;
    for line in [
        "Places: from Toronto, Ohio to Columbus, Ohio",
        "Note: \"Toronto\" is Toronto, Ohio. Toronto, Canada is not on this map.",
        "below the reserve of 8.0 L.",
    ] {
        assert!(table.contains(line), "{table}");
    }
    let places = &refuel(trip, &["--json"]).lines()[0]["places"];
    let named = [&places[0]["region"], &places[0]["namesake"]["region"], &places[1]["role"]];
    assert_eq!(json!(named), json!(["Ohio", "Canada", "to"]));
    let abroad = refuel("plan us --from Lille --to Columbus --tank 50", &[]);
    assert!(abroad.err.contains("Lille, France is on the map \"europe\""), "{}", abroad.err);
}
