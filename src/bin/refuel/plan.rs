//! `refuel plan`: one trip, or a file of them.

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use rayon::prelude::*;
use refuel::formats::export::{self, ExportFormat};
use refuel::{Answer, ChosenTown, Error, ErrorKind, MapKind, Result};
use serde::Serialize;

use crate::load::MapArgs;
use crate::output::{Output, exit_code, json};
use crate::roads::{EngineArgs, Roads};
use crate::trip_args::TripArgs;
use crate::{queries, table};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    trip: TripArgs,
    /// A CSV file of trips, with columns named like the options, which they override
    #[arg(long, value_name = "FILE")]
    queries: Option<PathBuf>,
    /// Print JSON, one answer a line
    #[arg(long)]
    json: bool,
    /// Print the plan as gpx, geojson or csv
    #[arg(long, value_name = "FORMAT", value_parser = export_format, conflicts_with_all = ["json", "queries"])]
    export: Option<ExportFormat>,
    #[command(flatten)]
    map: MapArgs,
    #[command(flatten)]
    engine: EngineArgs,
}

impl Args {
    /// Says where to turn for a place or a price list that the map does not cover.
    fn with_hint(&self, error: Error) -> Error {
        let is_outside = error.kind == ErrorKind::UnknownPlace
            && !error.message.contains("unknown station")
            && !error.message.contains("did you mean");
        if !is_outside || self.engine.is_given() {
            return error;
        }
        Error::new(error.kind, format!("{error}\n{}", table::BEYOND_THE_MAP))
    }
}

/// An answer, with the towns that the trip's names were taken for.
#[derive(Serialize)]
struct Reply<'a> {
    #[serde(flatten)]
    answer: &'a Answer,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    places: &'a [ChosenTown],
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let roads = Roads::open(&args.map, &args.engine).map_err(|error| args.with_hint(error))?;
    if let Some(path) = &args.queries {
        return run_batch(args, &roads, path);
    }
    let (trip, units) = (args.trip.trip(roads.map())?, args.trip.units);
    let (answer, planner) = roads.plan(&trip, args.trip.algorithm).map_err(|error| {
        if roads.map().kind() == MapKind::Road { args.with_hint(error) } else { error }
    })?;
    let map = planner.map().info();
    let shown = units.answer(&answer);
    let places = &roads.map().chosen_towns(&trip);
    let text = match (&shown, answer.plan().zip(args.export)) {
        _ if args.json => json(&Reply { answer: &shown, places }),
        (_, Some((plan, format))) => export::write(plan, &map, format, units)?,
        (Answer::Optimal(plan), None) => {
            let (savings, reserve) =
                (planner.savings(&trip)?, trip.reserve / units.volume.litres());
            table::plan(plan, savings.as_ref(), &map, units, reserve, places)
        }
        (Answer::Infeasible(why), None) if args.export.is_some() => {
            eprint!("{}", table::no_plan(why));
            String::new()
        }
        (Answer::Infeasible(why), None) => table::no_plan(why) + &table::places(places),
    };
    if args.export.is_some() {
        eprint!("{}", table::namesakes(places));
    }
    let mut output = Output::new();
    output.write(&text)?;
    output.finish()?;
    Ok(exit_code(&answer))
}

/// A bad row gets an answer with the status `error`, so that the lines still match the rows.
fn run_batch(args: &Args, roads: &Roads, path: &Path) -> Result<ExitCode> {
    const ROWS_AT_ONCE: usize = 2048;
    let queries::Queries { rows: queries, ignored } = queries::read(path, &args.trip)?;
    if !ignored.is_empty() {
        eprintln!("note: ignored columns: {:.200}", table::printable(&ignored.join(", ")));
    }
    if let Some(planner) = roads.own().filter(|it| queries.len() * 4 >= it.map().info().vertices) {
        planner.warm_up();
    }
    let answer = |query: &queries::Query| {
        let options = query.args.as_ref().map_err(Error::clone)?;
        let trip = options.trip(roads.map())?;
        let answer = &options.units.answer(&roads.plan(&trip, options.algorithm)?.0);
        let places = &roads.map().chosen_towns(&trip);
        Ok(if args.json {
            json(&Reply { answer, places })
        } else {
            table::one_line(query.line, answer) + &table::namesakes(places)
        })
    };
    let (mut output, mut code) = (Output::new(), ExitCode::SUCCESS);
    // An engine is asked about one row after the other, so that its replies are reused alike each time.
    for chunk in queries.chunks(if roads.own().is_some() { ROWS_AT_ONCE } else { 1 }) {
        let lines: Vec<Result<String>> = chunk.par_iter().map(answer).collect();
        for (query, line) in chunk.iter().zip(lines) {
            output.write(&line.unwrap_or_else(|error| {
                eprintln!("error: {}, line {}: {error}", path.display(), query.line);
                code = ExitCode::from(2);
                let refusal = serde_json::json!({"status": "error", "reason": error.message});
                if args.json { json(&refusal) } else { String::new() }
            }))?;
        }
    }
    output.finish()?;
    Ok(code)
}

fn export_format(name: &str) -> Result<ExportFormat, &'static str> {
    serde_json::from_value(name.to_lowercase().into()).map_err(|_| "use gpx, geojson or csv")
}
