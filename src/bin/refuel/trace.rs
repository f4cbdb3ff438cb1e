//! `refuel trace`: the search, one JSON event a line.

use std::process::ExitCode;

use refuel::{Answer, Result};

use crate::load::MapArgs;
use crate::output::{Output, exit_code, json};
use crate::roads::{EngineArgs, Roads};
use crate::table;
use crate::trip_args::TripArgs;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    trip: TripArgs,
    /// Changes nothing: a trace is always JSON
    #[arg(long, hide = true)]
    json: bool,
    #[command(flatten)]
    map: MapArgs,
    #[command(flatten)]
    engine: EngineArgs,
}

pub fn run(args: &Args) -> Result<ExitCode> {
    let rules = args.trip.algorithm.search_rules()?;
    let roads = Roads::open(&args.map, &args.engine)?;
    let trip = args.trip.trip(roads.map())?;
    let mut search = roads.planner(&trip)?.search(&trip, rules)?;
    let mut output = Output::new();
    for event in search.by_ref() {
        output.write(&json(&event))?;
    }
    output.finish()?;
    let answer = args.trip.units.answer(&search.finish()?);
    if let Answer::Infeasible(why) = &answer {
        eprint!("{}", table::no_plan(why));
    }
    Ok(exit_code(&answer))
}
