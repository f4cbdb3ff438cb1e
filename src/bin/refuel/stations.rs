//! `refuel stations`: what was read from price files.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use refuel::formats::open::{self, FileKind, Opened};
use refuel::formats::prices::{self, Import, Report, Skipped};
use refuel::formats::roads::{Detail, StreetMap};
use refuel::{PriceSource, Result, Station, StationDetails, StationList};
use serde::Serialize;

use crate::output::{Output, json};
use crate::price_args::{PriceArgs, summary};
use crate::table::printable;
use crate::{files, marked};

#[derive(clap::Args)]
pub struct Args {
    /// Price lists: CSV, TSV, Excel, JSON, GeoJSON, XML or KML, plain or zipped. Or one road map
    #[arg(value_name = "FILE", required_unless_present = "template")]
    files: Vec<PathBuf>,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// List every skipped row with its reason, in place of the stations
    #[arg(long, conflicts_with = "json")]
    skipped: bool,
    /// Print a CSV file to fill in
    #[arg(long, exclusive = true)]
    template: bool,
    #[command(flatten)]
    prices: PriceArgs,
}

#[derive(Serialize)]
struct Json<'a, R> {
    stations: Vec<Described<'a>>,
    currency: &'a str,
    source: &'a PriceSource,
    #[serde(flatten)]
    report: &'a R,
}

#[derive(Serialize)]
struct Described<'a> {
    #[serde(flatten)]
    station: &'a Station,
    #[serde(flatten)]
    details: Option<&'a StationDetails>,
}

type Details = BTreeMap<String, StationDetails>;

fn as_json(list: &StationList, details: &Details, report: &impl Serialize) -> String {
    let described = list
        .stations
        .iter()
        .map(|station| Described { station, details: details.get(&station.id) });
    json(&Json {
        stations: described.collect(),
        currency: &list.currency,
        source: &list.source,
        report,
    })
}

pub fn run(args: &Args) -> Result<()> {
    let text = if args.template {
        prices::TEMPLATE.to_owned()
    } else {
        match (args.prices.import(&args.files), args.files.as_slice()) {
            (Ok(import), _) => describe_import(&import, args),
            (Err(_), [path]) if open::kind(files::open(path)?) == Ok(FileKind::Roads) => {
                describe_map(path, args)?
            }
            (Err(error), _) => return Err(error),
        }
    };
    let mut output = Output::new();
    output.write(&text)?;
    output.finish()
}

fn describe_import(Import { stations, details, report, .. }: &Import, args: &Args) -> String {
    if args.json {
        return as_json(stations, details, report);
    }
    let lines = if args.skipped { skipped_lines(report) } else { table(stations, details) };
    page(&lines, &summary(report))
}

/// The stations that a road map marks.
fn describe_map(path: &Path, args: &Args) -> Result<String> {
    let read = open::file(files::open(path)?, Detail::AllRoads, files::progress(path));
    let mut streets = match read.map_err(|error| error.about(path.display()))? {
        Opened::Streets(streets) => *streets,
        _ => StreetMap::default(),
    };
    marked::choose_fuel(&mut streets, args.prices.fuel_type());
    let stations = &streets.roads.stations;
    if args.json {
        return Ok(as_json(stations, &Details::new(), &marked::skipped_json(&streets)));
    }
    let kind = if stations.source == PriceSource::Simulated { "simulated" } else { "real" };
    let left_out = streets.left_out_summary().map_or_else(String::new, |it| format!("\n{it}"));
    let lines = if args.skipped {
        marked::skipped_lines(&streets)
    } else {
        table(stations, &Details::new())
    };
    Ok(page(&lines, &format!("Stations with {kind} prices: {}{left_out}", stations.stations.len())))
}

fn page(lines: &[String], footer: &str) -> String {
    let lines: String = lines.iter().map(|line| printable(line) + "\n").collect();
    format!("{lines}\n{footer}\n")
}

fn table(list: &StationList, details: &Details) -> Vec<String> {
    let width = list
        .stations
        .iter()
        .map(|station| station.id.chars().count())
        .max()
        .unwrap_or(0)
        .clamp(2, 64);
    let per_litre = format!("{}/L", list.currency);
    let header =
        format!("{:width$}  {:>9}  {:>10}  {per_litre:>8}  Name", "Id", "Latitude", "Longitude");
    let row = |Station { id, name, lat, lon, price, stale }: &Station| {
        let has = |test: fn(&StationDetails) -> bool| details.get(id).is_some_and(test);
        let marks = [
            (*stale, " (old price)"),
            (has(|it| it.unusually_low), " (unusually low)"),
            (has(|it| it.approximate), " (approximate)"),
        ];
        let mark: String =
            marks.iter().filter(|(holds, _)| *holds).map(|(_, mark)| *mark).collect();
        format!("{id:width$}  {lat:9.5}  {lon:10.5}  {price:8.3}  {name}{mark}")
    };
    [header].into_iter().chain(list.stations.iter().map(row)).collect()
}

fn skipped_lines(report: &Report) -> Vec<String> {
    let line = |Skipped { file, row, name, reason, .. }: &Skipped| {
        let name = if name.is_empty() { String::new() } else { format!(" ({name})") };
        format!("{file}, row {row}{name}: {reason}")
    };
    report.skipped.iter().map(line).collect()
}
