//! The paper's largest public city, beside the authors' own program.

use std::path::Path;
use std::process::Command;

use refuel::formats::open;
use refuel::{Planner, Trip};

use crate::Outcome;
use crate::timing::{duration, mean, percentile, timed};

const TRIPS: usize = 200_000;
/// The authors' program takes about a second for each.
const PROCESSES: usize = 40;
const TANK: f64 = 60_000.0;
const STOPS: u32 = 10;
/// The column of the authors' output with the microseconds of heuristic and search.
const REPORTED_TIME: usize = 8;

pub fn measure(file: &Path, authors: Option<&Path>) -> Outcome {
    let planner = Planner::new(open::map(&std::fs::read(file)?)?);
    let ((), warm_up) = timed(|| planner.warm_up());
    let ids = planner.map().station_ids();
    let mut rng = fastrand::Rng::with_seed(1);
    let ends = std::iter::repeat_with(|| [0; 2].map(|_| ids[rng.usize(..ids.len())].as_str()));
    let ends: Vec<_> = ends.filter(|[from, to]| from != to).take(TRIPS).collect();
    let trips: Vec<_> =
        ends.iter().map(|&[from, to]| Trip::new(from, to, TANK).with_stops(STOPS)).collect();

    let (mut ours, mut theirs, mut reported) = (Vec::new(), Vec::new(), Vec::new());
    let (tank, stops) = (TANK.to_string(), STOPS.to_string());
    let mut all = 0.0;
    // The authors' program writes a log into the folder that it runs in.
    let scratch = tempfile::tempdir()?;
    // Taking turns lets both programs meet the same moods of a shared machine.
    for ([from, to], batch) in ends.iter().zip(trips.chunks(TRIPS / PROCESSES)) {
        let (planned, millis) =
            timed(|| batch.iter().try_for_each(|trip| planner.plan(trip).map(drop)));
        planned?;
        all += millis;
        let mut refuel = Command::new(env!("CARGO_BIN_EXE_refuel"));
        refuel.arg("plan").arg(file).args(["--from", from, "--to", to]);
        ours.push(run(refuel.args(["--tank", &tank, "--stops", &stops, "--json"]))?.1);
        let Some(program) = authors else { continue };
        let mut their_run = Command::new(program.canonicalize()?);
        their_run.current_dir(scratch.path()).arg(file.canonicalize()?);
        let (output, millis) = run(their_run.args([from, to, &*stops, &*tank]))?;
        let time = output.lines().last().and_then(|line| line.split(',').nth(REPORTED_TIME));
        reported
            .push(time.ok_or("the authors' program reported no time")?.parse::<f64>()? / 1000.0);
        theirs.push(millis);
    }
    let per_trip = (all + warm_up) / TRIPS as f64;
    print_speed_up(
        "Phoenix, mean per trip",
        per_trip,
        "search time",
        authors.map(|_| mean(&reported)),
    );
    let theirs = authors.map(|_| percentile(&theirs, 50));
    print_speed_up("Phoenix, whole process", percentile(&ours, 50), "process", theirs);
    Ok(())
}

fn run(command: &mut Command) -> Outcome<(String, f64)> {
    let (output, millis) = timed(|| command.output());
    let output = output?;
    if !output.status.success() {
        return Err(
            format!("{command:?} failed: {}", String::from_utf8_lossy(&output.stderr)).into()
        );
    }
    Ok((String::from_utf8(output.stdout)?, millis))
}

fn print_speed_up(work: &str, ours: f64, what: &str, theirs: Option<f64>) {
    let beside = theirs.map_or_else(
        || "give --authors PROGRAM | ".to_owned(),
        |theirs| {
            format!("the authors' {what}, {} | {:.0} times faster", duration(theirs), theirs / ours)
        },
    );
    println!("| {work} | {} | {beside} |", duration(ours));
}
