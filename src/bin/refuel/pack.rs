//! `refuel pack`: a road file of any size as a compact map.

use std::fs;
use std::path::{Path, PathBuf};

use refuel::formats::packed;
use refuel::formats::roads::Detail;
use refuel::{Error, PriceSource, Result};

use crate::files;
use crate::load::MapArgs;

#[derive(clap::Args)]
pub struct Args {
    /// Where to write the map [default: the input's name with .refuel, in this folder]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Keep only motorways down to tertiary roads
    #[arg(long)]
    main_roads: bool,
    #[command(flatten)]
    map: MapArgs,
}

pub fn run(args: &Args) -> Result<()> {
    let input = args.map.path();
    let output = args.output.clone().unwrap_or_else(|| usual_output(input));
    if fs::canonicalize(&output).is_ok_and(|output| fs::canonicalize(input).ok() == Some(output)) {
        return Err(Error::bad_file("the map would replace its own input: give another --output"));
    }
    let detail = if args.main_roads { Detail::MainRoads } else { Detail::AllRoads };
    let streets = args.map.load_roads(detail)?;
    let (map, bytes) = (&streets.roads, packed::write_streets(&streets)?);
    fs::write(&output, &bytes)
        .map_err(|cause| Error::bad_file(format!("cannot write {}: {cause}", output.display())))?;

    let km = map.roads.iter().map(|road| f64::from(road.metres)).sum::<f64>() / 1000.0;
    let prices = if map.stations.source == PriceSource::Simulated { "simulated" } else { "real" };
    println!(
        "{}: {km:.0} km of road, {} points, {} stations with {prices} prices, {} kB",
        output.display(),
        map.points.len(),
        map.stations.stations.len(),
        bytes.len().div_ceil(1000),
    );
    Ok(())
}

fn usual_output(input: &Path) -> PathBuf {
    let name = files::name(input);
    let stem = name.split('.').next().filter(|stem| !stem.is_empty());
    format!("{}.refuel", stem.unwrap_or("map")).into()
}
