//! The options that say how to read price files.

use std::fmt::Write;
use std::path::PathBuf;

use refuel::formats::prices::{
    self, Choices, Import, ListReport, Preview, PriceOptions, PriceUnit, Rate, Report, SkipKind,
    Topic,
};
use refuel::formats::text::parse_number;
use refuel::{Error, ErrorKind, Result};

use crate::files;
use crate::table::printable;

#[derive(clap::Args)]
#[command(next_help_heading = "Price lists")]
pub struct PriceArgs {
    /// diesel (the default), premium-diesel, petrol, e10, e5, 98, e85, lpg, or a name in the file
    #[arg(long, value_name = "FUEL")]
    fuel_type: Option<String>,
    /// Use only this brand. May be repeated
    #[arg(long, value_name = "BRAND")]
    brand: Vec<String>,
    /// Leave this brand out. May be repeated
    #[arg(long, value_name = "BRAND")]
    avoid_brand: Vec<String>,
    /// Keep prices that are not believable, or below half or above twice the median
    #[arg(long)]
    keep_outliers: bool,
    /// Keep prices over a year older than the rest
    #[arg(long, visible_alias = "keep-stale")]
    keep_old: bool,
    /// Keep warehouse clubs and other stations that only sell to members
    #[arg(long)]
    keep_members_only: bool,
    /// What one unit of a currency is worth in that of the plan, such as DKK=0.134. May be repeated
    #[arg(long, value_name = "CODE=RATE", value_parser = rate)]
    rate: Vec<(String, Rate)>,
    /// The column of latitudes, by name or by number from 1
    #[arg(long, value_name = "COLUMN")]
    lat_column: Option<String>,
    /// The column of longitudes
    #[arg(long, value_name = "COLUMN")]
    lon_column: Option<String>,
    /// The column that holds both coordinates
    #[arg(long, value_name = "COLUMN", conflicts_with_all = ["lat_column", "lon_column"])]
    position_column: Option<String>,
    /// Whether the list has latitude and longitude the wrong way round
    #[arg(long, value_name = "BOOL", num_args = 0..=1, require_equals = true, default_missing_value = "true")]
    swap_coordinates: Option<bool>,
    /// The column of towns, in a list without coordinates
    #[arg(long, value_name = "COLUMN")]
    town_column: Option<String>,
    /// The column of ids, on which prices are joined to stations. May be given for each file
    #[arg(long, value_name = "COLUMN")]
    id_column: Vec<String>,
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
        self.choices().apply_to(&mut lists)?;
        for list in &mut lists {
            list.choices.id = self.id_column.iter().find(|name| list.has_column(name)).cloned();
        }
        if let Some(name) =
            self.id_column.iter().find(|name| !lists.iter().any(|list| list.has_column(name)))
        {
            return Err(Error::bad_file(format!("no column is named \"{name}\"")));
        }
        let options = self.options();
        prices::import(&lists, &options).or_else(|error| {
            if !matches!(error.kind, ErrorKind::Ambiguous | ErrorKind::Unsupported) {
                return Err(error);
            }
            Err(with_help(&error, &prices::previews(&lists, &options)?))
        })
    }

    fn options(&self) -> PriceOptions {
        let mut options = PriceOptions::default();
        options.fuel.clone_from(&self.fuel_type);
        options.brands.clone_from(&self.brand);
        options.avoid_brands.clone_from(&self.avoid_brand);
        options.keep_outliers = self.keep_outliers;
        options.keep_old = self.keep_old;
        options.keep_members_only = self.keep_members_only;
        options.rates = self.rate.iter().cloned().collect();
        options
    }

    fn choices(&self) -> Choices {
        let mut choices = Choices::default();
        choices.lat = self.position_column.clone().or_else(|| self.lat_column.clone());
        choices.lon = self.position_column.clone().or_else(|| self.lon_column.clone());
        choices.price.clone_from(&self.price_column);
        choices.fuel.clone_from(&self.fuel_column);
        choices.name.clone_from(&self.name_column);
        choices.town.clone_from(&self.town_column);
        choices.currency.clone_from(&self.currency);
        (choices.unit, choices.swap) = (self.price_unit, self.swap_coordinates);
        choices
    }
}

fn currency_code(text: &str) -> Result<String, &'static str> {
    let is_code = text.len() == 3 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
    is_code.then(|| text.to_ascii_uppercase()).ok_or("a currency is three letters, such as EUR")
}

fn rate(text: &str) -> Result<(String, Rate), &'static str> {
    let (code, number) = text.split_once('=').ok_or("a rate is written like DKK=0.134")?;
    let number = parse_number(number).filter(|&number| number > 0.0);
    Ok((currency_code(code.trim())?, Rate(number.ok_or("a rate is a number above 0")?)))
}

/// What a topic is called, and the options that settle it.
fn about(topic: Topic) -> (&'static str, &'static str) {
    match topic {
        Topic::Join => ("joined", "--id-column"),
        Topic::Position => {
            ("position", "--lat-column and --lon-column, --position-column or --town-column")
        }
        Topic::Order => {
            ("order", "--swap-coordinates, or --swap-coordinates=false if they are right")
        }
        Topic::Name => ("name", "--name-column"),
        Topic::Fuel => ("fuel", "--fuel-column"),
        Topic::Price => ("price", "--price-column"),
        Topic::Unit => ("unit", "--price-unit"),
        Topic::Rate => ("rate", "--rate"),
        _ => ("currency", "--currency"),
    }
}

/// A question with the options that answer it, and the columns to choose from.
fn with_help(error: &Error, previews: &[Preview]) -> Error {
    const MOST_COLUMNS: usize = 40;
    let asking = previews.iter().find_map(|preview| Some((preview, preview.topic?)));
    let mut message = format!("{error}\n");
    match asking {
        None | Some((_, Topic::Rate)) => message.push_str(
            "Give --rate CODE=NUMBER for each currency but that of the plan: DKK=0.134 makes a krone \
             0.134 of it. --currency CODE names the currency of bare prices, or picks one from a list.",
        ),
        Some((_, Topic::Unit)) => message.push_str("Choose with --price-unit and --currency."),
        Some((preview, topic)) => {
            for (column, name) in preview.header.iter().enumerate().take(MOST_COLUMNS) {
                let cells: Vec<_> =
                    preview.rows.iter().take(3).map(|row| format!("{:.20}", row[column])).collect();
                let line = format!("{:>4}  {name:24.24}  {}", column + 1, cells.join(" | "));
                let _ = writeln!(message, "{}", printable(&line));
            }
            let _ = write!(message, "Choose with {}.", about(topic).1);
            if topic == Topic::Position && preview.found.price.is_none() {
                message.push_str(" The prices need --price-column.");
            }
        }
    }
    Error::new(error.kind, message)
}

/// How each list was read, and how many stations were used and skipped and why.
pub fn summary(report: &Report) -> String {
    let mut lines = Vec::from_iter(report.lists.iter().flat_map(|list| about_list(list, report)));
    let tallies = report.tallies();
    let reasons = Vec::from_iter(tallies.iter().map(|tally| {
        let switch = match tally.kind {
            SkipKind::Old => " (--keep-old)",
            SkipKind::Outlier => " (--keep-outliers)",
            SkipKind::MembersOnly => " (--keep-members-only)",
            SkipKind::OtherCurrency => " (--rate)",
            _ => "",
        };
        format!("{} {}{switch}", tally.count, tally.label)
    }));
    let colon = if reasons.is_empty() { "" } else { ": " };
    lines.push(format!("{} skipped{colon}{}", report.skipped.len(), reasons.join(", ")));
    lines.iter().map(|line| printable(line)).collect::<Vec<_>>().join("\n")
}

fn about_list(list: &ListReport, report: &Report) -> Vec<String> {
    let date = list.date.as_ref().map(|date| format!(", {}", date.replace('T', " ")));
    let plural = if list.used == 1 { "" } else { "s" };
    let (fuel, date) = (&report.fuel.label, date.unwrap_or_default());
    let mut lines =
        vec![format!("{fuel}: {} station{plural} used ({}{date})", list.used, list.source)];
    lines.extend(list.reading.iter().map(|fact| {
        let (name, options) = about(fact.topic);
        let option = options.split([' ', ',']).next().unwrap_or(options);
        format!("  {name}: {} ({option})", fact.text)
    }));
    if list.merged > 0 {
        lines.push(format!(
            "  {} of {} rows were merged with another of their station",
            list.merged, list.rows
        ));
    }
    lines.extend(list.notes.iter().map(|note| format!("  note: {note}")));
    if list.stale > 0 {
        lines.push(format!("  {} with a price much older than the rest", list.stale));
    }
    lines
}
