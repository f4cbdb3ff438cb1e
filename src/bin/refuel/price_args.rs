//! The options that say how to read price files.

use std::fmt::Write;
use std::path::PathBuf;

use refuel::formats::prices::{self, Import, Preview, PriceFile, PriceOptions, PriceUnit, Report};
use refuel::{Error, ErrorKind, Result};

use crate::files;
use crate::table::printable;

#[derive(clap::Args)]
#[command(next_help_heading = "Price lists")]
pub struct PriceArgs {
    /// diesel (the default), premium-diesel, petrol, e10, e5, 98, e85, lpg, or a name in the file
    #[arg(long, value_name = "FUEL")]
    fuel_type: Option<String>,
    /// Keep prices below half or above twice the median
    #[arg(long)]
    keep_outliers: bool,
    /// The column of latitudes, by name or by number from 1
    #[arg(long, value_name = "COLUMN")]
    lat_column: Option<String>,
    /// The column of longitudes
    #[arg(long, value_name = "COLUMN")]
    lon_column: Option<String>,
    /// The column that holds both coordinates
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["lat_column", "lon_column"])]
    position_column: Option<String>,
    /// The column of prices
    #[arg(long, value_name = "COLUMN")]
    price_column: Option<String>,
    /// The column that names the fuel, in a list with a row for each
    #[arg(long, value_name = "COLUMN")]
    fuel_column: Option<String>,
    /// The column of station names
    #[arg(long, value_name = "COLUMN")]
    name_column: Option<String>,
    /// What the list's prices are for
    #[arg(long, value_name = "UNIT")]
    price_unit: Option<PriceUnit>,
    /// The currency of the list's prices, such as EUR
    #[arg(long, value_name = "CODE", value_parser = currency_code)]
    currency: Option<String>,
}

impl PriceArgs {
    pub fn fuel_type(&self) -> Option<&str> {
        self.fuel_type.as_deref()
    }

    pub fn import(&self, paths: &[PathBuf]) -> Result<Import> {
        let mut lists = Vec::new();
        for path in paths {
            lists.extend(prices::read(
                &files::name(path),
                files::open(path)?,
                files::progress(path),
            )?);
        }
        // Beside someone's own list, the flags are about that list.
        let are_all_official = lists.iter().all(PriceFile::is_official);
        for list in lists.iter_mut().filter(|list| are_all_official || !list.is_official()) {
            self.choose(list);
        }
        let mut options = PriceOptions::default();
        (options.fuel, options.keep_outliers) = (self.fuel_type.clone(), self.keep_outliers);
        prices::import(&lists, &options).or_else(|error| {
            let previews = prices::previews(&lists, &options)?;
            Err(match previews.iter().find(|preview| preview.question.is_some()) {
                Some(preview) if error.kind == ErrorKind::Ambiguous => with_help(&error, preview),
                _ => error,
            })
        })
    }

    fn choose(&self, list: &mut PriceFile) {
        let choices = &mut list.choices;
        choices.lat = self.position_column.clone().or_else(|| self.lat_column.clone());
        choices.lon = self.position_column.clone().or_else(|| self.lon_column.clone());
        choices.price.clone_from(&self.price_column);
        choices.fuel.clone_from(&self.fuel_column);
        choices.name.clone_from(&self.name_column);
        choices.currency.clone_from(&self.currency);
        choices.unit = self.price_unit;
    }
}

fn currency_code(text: &str) -> Result<String, &'static str> {
    let is_code = text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_code.then(|| text.to_ascii_uppercase()).ok_or("a currency is three letters, such as EUR")
}

fn with_help(error: &Error, preview: &Preview) -> Error {
    const MOST_COLUMNS: usize = 40;
    let mut message = format!("{error}\n");
    for (column, name) in preview.header.iter().enumerate().take(MOST_COLUMNS) {
        let cells: Vec<_> =
            preview.rows.iter().take(3).map(|row| format!("{:.20}", row[column])).collect();
        let line = format!("{:>4}  {name:24.24}  {}", column + 1, cells.join(" | "));
        let _ = writeln!(message, "{}", printable(&line));
    }
    message.push_str(
        "Choose with --lat-column and --lon-column (or --position-column), --price-column, \
         --fuel-column, --price-unit and --currency.",
    );
    Error::new(error.kind, message)
}

/// How many stations were used and skipped, and why, in a few lines.
pub fn summary(report: &Report) -> String {
    let mut lines = Vec::new();
    for list in &report.lists {
        let date = list.date.as_ref().map(|date| format!(", {}", date.replace('T', " ")));
        let plural = if list.used == 1 { "" } else { "s" };
        let (fuel, date) = (&report.fuel.label, date.unwrap_or_default());
        lines.push(format!("{fuel}: {} station{plural} used ({}{date})", list.used, list.source));
        lines.extend(list.notes.iter().map(|note| format!("  note: {note}")));
        if list.stale > 0 {
            lines.push(format!("  {} with a price much older than the rest", list.stale));
        }
    }
    let tallies: Vec<_> =
        report.tallies().iter().map(|tally| format!("{} {}", tally.count, tally.label)).collect();
    let reasons =
        if tallies.is_empty() { String::new() } else { format!(": {}", tallies.join(", ")) };
    lines.push(format!("{} skipped{reasons}", report.skipped.len()));
    lines.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n")
}
