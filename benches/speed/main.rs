//! The native rows of the table in docs/performance.md. `npm run bench` adds the browser's.

mod city;
mod countries;
mod dijkstra;
mod kinds;
mod timing;
mod tours;

use std::path::PathBuf;

use clap::{Parser, ValueEnum};

type Outcome<T = ()> = Result<T, Box<dyn std::error::Error>>;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Part {
    Phoenix,
    France,
    Us,
    Growth,
    Tours,
    Odd,
}

#[derive(Parser)]
struct Args {
    /// The folder with paper/, graphs/ and prices/, and with cases/ beside it [default: REFUEL_TEST_DATA]
    #[arg(long)]
    data: Option<PathBuf>,
    /// The paper authors' `run_refill` program, to time against
    #[arg(long)]
    authors: Option<PathBuf>,
    /// The parts to run [default: all]
    #[arg(long, value_delimiter = ',')]
    only: Vec<Part>,
    /// The number of seeded trips of each kind in `tours`. `odd` has a tenth of that
    #[arg(long, default_value_t = 200, value_parser = clap::value_parser!(u16).range(1..))]
    trips: u16,
    /// Where to leave the maps, trips and times for the browser's turn
    #[arg(long)]
    keep: Option<PathBuf>,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> Outcome {
    let Args { data, authors, only, trips, keep, .. } = Args::parse();
    let data = data.or_else(|| std::env::var_os("REFUEL_TEST_DATA").map(PathBuf::from));
    let (keep, wanted) = (keep.as_deref(), |part| only.is_empty() || only.contains(&part));
    if data.is_none() {
        eprintln!(
            "Phoenix, France and the trips with real prices are skipped: give --data or REFUEL_TEST_DATA."
        );
    }
    let data_for = |part| data.as_deref().filter(|_| wanted(part));
    if [Part::Phoenix, Part::France, Part::Us].into_iter().any(wanted) {
        println!("| Work | Time | Beside | Ratio |\n|---|---|---|---|");
    }
    if let Some(data) = data_for(Part::Phoenix) {
        city::measure(&data.join("paper/Phoenix_gas.csv"), authors.as_deref())?;
    }
    if let Some(data) = data_for(Part::France) {
        countries::france(data, keep)?;
    }
    if wanted(Part::Us) {
        countries::united_states(keep)?;
    }
    if wanted(Part::Growth) {
        countries::growth(keep)?;
    }
    if let Some(data) = data_for(Part::Tours) {
        tours::usual(data, trips.into())?;
    }
    data_for(Part::Odd).map_or(Ok(()), |data| tours::odd(data, trips.div_ceil(10).into()))
}
