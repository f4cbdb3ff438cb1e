//! The `refuel` command line.

mod bench;
mod bench_table;
mod files;
mod load;
mod lp;
mod marked;
mod output;
mod pack;
mod plan;
mod price_args;
mod queries;
mod roads;
mod stations;
mod table;
mod trace;
mod trip_args;

use std::process::ExitCode;

use clap::Parser;

/// The cheapest way to drive somewhere with a limited tank.
#[derive(Parser)]
#[command(name = "refuel", version)]
#[command(after_help = "Exit status: 0 for a plan, 1 if there is none, 2 for bad input.")]
enum Command {
    /// Find the cheapest plan for a trip, or for each in a file
    Plan(plan::Args),
    /// Print the search for a trip, one JSON event a line
    Trace(trace::Args),
    /// Print a trip as an integer program, in CPLEX LP format
    Lp(lp::Args),
    /// Time the methods on random trips, as in the paper
    Bench(bench::Args),
    /// Show what is read from price files
    Stations(stations::Args),
    /// Turn a road file of any size into a compact map
    Pack(pack::Args),
}

fn main() -> ExitCode {
    let success = |()| ExitCode::SUCCESS;
    let done = match Command::parse() {
        Command::Plan(args) => plan::run(&args),
        Command::Trace(args) => trace::run(&args),
        Command::Lp(args) => lp::run(&args).map(success),
        Command::Bench(args) => bench::run(&args),
        Command::Stations(args) => stations::run(&args).map(success),
        Command::Pack(args) => pack::run(&args).map(success),
    };
    done.unwrap_or_else(|error| {
        let lines: Vec<String> = error.message.lines().map(table::printable).collect();
        eprintln!("error: {}", lines.join("\n"));
        ExitCode::from(2)
    })
}
