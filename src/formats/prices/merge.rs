//! Several lists as one set of stations.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;
use serde::Deserialize;

use super::bargains::unusually_low;
use super::cleaning::{Cleaned, TOO_OLD_AFTER_DAYS, clean};
use super::date::Moment;
use super::exchange::{self, Rate};
use super::file::PriceFile;
use super::fuel::{Fuel, Product};
use super::heading::product_in;
use super::identity::{drop_repeats, identify};
use super::layout::find_column;
use super::list::{List, lists};
use super::money::median;
use super::reading::Reading;
use super::report::{ListReport, Report, SkipKind, Skipped};
use super::words::listed;
use super::{brands, table::Table};
use crate::formats::limits::{MAX_STATIONS, check_count};
use crate::model::{Error, ErrorKind, PriceSource, Result, StationDetails, StationList};
use crate::network::{MAX_SPUR_METRES, Map};

/// What to take from price lists.
#[derive(Clone, Debug, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct PriceOptions {
    /// The fuel, by any of its usual names. Without one: diesel, or else the first that is listed.
    pub fuel: Option<String>,
    /// Whether to keep prices that are not believable, or below half or above twice the median.
    pub keep_outliers: bool,
    /// Whether to keep prices over a year older than the rest of their list.
    pub keep_old: bool,
    /// Whether to keep warehouse clubs and other stations that only sell to members.
    pub keep_members_only: bool,
    /// The only brands to use, if any are given. A station without one is judged by its name.
    pub brands: Vec<String>,
    /// The brands to leave out.
    pub avoid_brands: Vec<String>,
    /// Rates by ISO 4217 code. The plan is in the one currency of the lists that has none.
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, number>"))]
    pub rates: BTreeMap<String, Rate>,
}

impl PriceOptions {
    pub(super) fn rate_of(&self, currency: &str) -> Option<f64> {
        self.rates.iter().find(|(code, _)| code.eq_ignore_ascii_case(currency)).map(|(_, it)| it.0)
    }
}

/// Stations with real prices, and an account of those left out.
#[derive(Clone, Debug, PartialEq)]
pub struct Import {
    /// What to put in a [`RoadMap`](crate::RoadMap), in place of its own stations.
    pub stations: StationList,
    /// What else is known of them by id, for [`Map::with_details`].
    pub details: BTreeMap<String, StationDetails>,
    /// How many were used and skipped, and why.
    pub report: Report,
    /// The list and the row of each station.
    origins: Vec<(usize, u32)>,
}

/// Takes one fuel from price lists.
///
/// Lists in different currencies give [`ErrorKind::Unsupported`] until they have
/// [`PriceOptions::rates`]. A list that can be read in several ways gives
/// [`ErrorKind::Ambiguous`]: see [`previews`](super::previews) and [`PriceFile::choices`].
pub fn import(files: &[PriceFile], options: &PriceOptions) -> Result<Import> {
    let lists = lists(files)?;
    lists.iter().try_for_each(List::check_whole)?;
    let (fuel, fuels) = choose_fuel(&lists, options)?;
    let (mut readings, mut currencies) = (Vec::new(), Vec::new());
    for list in &lists {
        let name = list.prices.file.name.as_str();
        let reading = Reading::of(list, &fuel, options)?.map_err(|it| it.error().about(name))?;
        currencies.push((name, exchange::wanted(list, &reading, options)));
        readings.push(reading);
    }
    let currency =
        exchange::common(&currencies, options).map_err(|question| match lists.as_slice() {
            [only] => question.error().about(&only.prices.file.name),
            _ => Error::new(ErrorKind::Unsupported, question.text),
        })?;

    let (described, skipped, brands) = Default::default();
    let mut report = Report { fuel, fuels, lists: described, skipped, brands };
    let (mut entries, mut brands) = (Vec::new(), Vec::new());
    for (number, (list, mut reading)) in lists.iter().zip(readings).enumerate() {
        exchange::convert(&mut reading, &currency, options).map_err(|it| it.error())?;
        let mut cleaned = clean(list, &mut reading, &report.fuel, options);
        report.lists.push(describe(list, reading, &mut cleaned));
        cleaned.ledger.skipped.sort_by(|a, b| (&a.file, a.row).cmp(&(&b.file, b.row)));
        report.skipped.append(&mut cleaned.ledger.skipped);
        brands.append(&mut cleaned.brands);
        entries.extend(cleaned.entries.into_iter().map(|entry| (number, entry)));
        check_count(entries.len(), MAX_STATIONS, "stations")?;
    }
    report.brands = brands::counted(&brands);
    if entries.is_empty() {
        return Err(nothing_usable(&report));
    }
    note_old_lists(&mut report.lists);
    drop_repeats(&mut entries, &mut report);

    let origins = entries.iter().map(|(list, entry)| (*list, entry.row)).collect();
    let (stations, details): (Vec<_>, Vec<_>) =
        entries.into_iter().map(|(_, it)| (it.station, it.details)).unzip();
    let stations = identify(stations);
    let details = (stations.iter().zip(details).zip(unusually_low(&stations)))
        .map(|((station, known), unusually_low)| {
            (station.id.clone(), StationDetails { unusually_low, ..known })
        })
        .filter(|(_, details)| *details != StationDetails::default())
        .collect();
    let stations = StationList { stations, currency, source: source(&report) };
    let mut import = Import { stations, details, report, origins };
    import.count();
    Ok(import)
}

impl Import {
    /// Takes note of the map that was built with these stations: those that it could not attach to
    /// its roads are skipped. If that leaves none, the error is [`ErrorKind::UnknownPlace`].
    pub fn attach(&mut self, map: &Map) -> Result<()> {
        let far: FxHashSet<&str> =
            map.unattached().iter().map(|station| station.id.as_str()).collect();
        let reason = format!("more than {} km from any road of the map", MAX_SPUR_METRES / 1000.0);
        let all = std::mem::take(&mut self.stations.stations)
            .into_iter()
            .zip(std::mem::take(&mut self.origins));
        for (station, (list, row)) in all {
            if far.contains(station.id.as_str()) {
                let (file, reason) = (self.report.lists[list].file.clone(), reason.clone());
                let (kind, name) = (SkipKind::OffRoad, station.name);
                self.report.skipped.push(Skipped { row, reason, kind, name, file });
            } else {
                self.stations.stations.push(station);
                self.origins.push((list, row));
            }
        }
        self.count();
        if self.stations.stations.is_empty() {
            let countries = std::collections::BTreeSet::from_iter(
                self.report.lists.iter().flat_map(|list| &list.country),
            );
            let area = if countries.is_empty() {
                "their area".to_owned()
            } else {
                format!("their part of {}", listed(countries))
            };
            let message = format!(
                "the stations lie outside this map: each is {reason}. Use a street map of {area}, \
                 such as an OpenStreetMap extract, or the map \"world\" with a routing engine"
            );
            return Err(Error::new(ErrorKind::UnknownPlace, message));
        }
        Ok(())
    }

    fn count(&mut self) {
        self.report.lists.iter_mut().for_each(|list| (list.used, list.stale) = (0, 0));
        for (station, &(list, _)) in self.stations.stations.iter().zip(&self.origins) {
            self.report.lists[list].used += 1;
            self.report.lists[list].stale += usize::from(station.stale);
        }
    }
}

/// The fuel to take, and all that there are.
pub(super) fn choose_fuel(lists: &[List<'_>], options: &PriceOptions) -> Result<(Fuel, Vec<Fuel>)> {
    let products = Vec::from_iter(lists.iter().flat_map(|list| list.prices.layout.products()));
    let liquid = products.iter().filter(|product| !product.is_weighed);
    let kinds = liquid.clone().filter_map(|product| Fuel::of_kind(product.kind?));
    let mut fuels = Vec::from_iter(liquid.map(|product| product.fuel.clone()).chain(kinds));
    let petrol = Fuel::named("petrol");
    if petrol.served_by(&products).windows(2).any(|pair| pair[0].kind != pair[1].kind) {
        fuels.push(petrol);
    }
    fuels.sort_by_cached_key(|fuel| (fuel.rank().unwrap_or(usize::MAX), fuel.id.clone()));
    fuels.dedup_by(|a, b| a.id == b.id);

    let Some(name) = options.fuel.as_deref() else {
        let first = fuels.first().filter(|fuel| fuel.rank().is_some()).cloned();
        let fuel = lists.iter().find_map(chosen_kind).or(first);
        return Ok((fuel.unwrap_or_else(|| Fuel::named("diesel")), fuels));
    };
    // A fuel may be asked for by the whole name of its column.
    let asked = [Product::named(name), product_in(name.rsplit('.').next().unwrap_or(name))];
    let own = asked.iter().find_map(|asked| products.iter().find(|it| it.fuel.id == asked.fuel.id));
    let product = own.unwrap_or(&asked[0]);
    if product.is_weighed {
        let message = format!(
            "{} is not sold by the litre, and only such fuels can be planned for",
            product.fuel.label
        );
        return Err(Error::bad_file(message));
    }
    let kind = product.kind.filter(|_| own.is_none()).and_then(Fuel::of_kind);
    Ok((kind.unwrap_or_else(|| product.fuel.clone()), fuels))
}

/// The kind of fuel in the heading of a column of prices that the user chose.
fn chosen_kind(list: &List<'_>) -> Option<Fuel> {
    let PriceFile { table, choices, .. } = list.prices.file;
    let column =
        find_column(table, choices.price.as_deref().filter(|_| choices.price_for.is_none())?);
    Fuel::of_kind(product_in(&table.header[column.ok()?]).kind?)
}

fn describe(list: &List<'_>, reading: Reading<'_>, cleaned: &mut Cleaned<'_>) -> ListReport {
    let file = list.prices.file;
    let newest = cleaned.entries.iter().filter_map(|entry| entry.posted).max();
    // A date in the title is the list's own only if no price is plainly newer.
    let is_current = |stated: &Moment| {
        newest.is_none_or(|newest| file.is_official() && newest.days_since(*stated) <= 1)
    };
    let month_first = reading.home.is_some_and(|home| home.code == "US");
    let stated = Moment::in_title(&file.table.preamble, month_first).filter(is_current);
    for entry in &mut cleaned.entries {
        entry.details.date = entry.posted.or(stated).map(Moment::day);
    }
    let (rows, total) = (file.table.records(), file.table.stated_rows.unwrap_or_default());
    let notes = [
        file.is_partial().then(|| format!("it holds only {rows} of {total} records")),
        (!file.beside.is_empty())
            .then(|| format!("tables beside it that were not read: {}", listed(&file.beside))),
    ];
    let notes =
        reading.notes.into_iter().chain(cleaned.notes.drain(..)).chain(notes.into_iter().flatten());
    let register = list.register.as_ref().map(|register| register.sheet.layout.table);
    ListReport {
        file: file.name.clone(),
        source: file.publisher.map_or_else(|| file.name.clone(), |it| it.credit()),
        date: stated.or(newest).map(Moment::iso),
        median: median(cleaned.entries.iter().map(|entry| entry.station.price)),
        notes: reading.doubts.into_iter().chain(notes).collect(),
        rows: rows + register.map_or(0, Table::records),
        merged: cleaned.ledger.merged,
        reading: reading.facts,
        country: reading.home.map(|home| home.name.clone()),
        ..ListReport::default()
    }
}

/// A list that was opened on purpose is not dropped whole for its age, but its prices mislead.
fn note_old_lists(lists: &mut [ListReport]) {
    let date = |list: &ListReport| Moment::parse(list.date.as_deref()?, false);
    let Some(newest) = lists.iter().filter_map(date).max() else { return };
    for list in lists {
        if date(list).is_some_and(|date| newest.days_since(date) > TOO_OLD_AFTER_DAYS) {
            list.notes.push("its prices are over a year older than another list's".to_owned());
        }
    }
}

fn nothing_usable(report: &Report) -> Error {
    let files: Vec<&str> = report.lists.iter().map(|list| list.file.as_str()).collect();
    let fuels: Vec<&str> = report.fuels.iter().map(|fuel| fuel.id.as_str()).collect();
    let brands: Vec<&str> = report.brands.iter().map(|brand| brand.name.as_str()).collect();
    let tallies: Vec<_> =
        report.tallies().iter().map(|tally| format!("{} {}", tally.count, tally.label)).collect();
    let detail = match report.skipped.iter().find(|row| row.kind != SkipKind::NoPrice) {
        Some(_)
            if !brands.is_empty()
                && report.skipped.iter().any(|row| row.kind == SkipKind::Brand) =>
        {
            format!("{}; the brands listed are {:.300}", tallies.join(", "), brands.join(", "))
        }
        Some(first) => format!("{}; row {}: {}", tallies.join(", "), first.row, first.reason),
        None if fuels.is_empty() => "this list has no prices".to_owned(),
        None if report.fuels.contains(&report.fuel) => "its cells are empty".to_owned(),
        None => format!("the fuels listed are {:.300}", fuels.join(", ")),
    };
    let message = format!("no station has a usable price for {} ({detail})", report.fuel.label);
    Error::bad_file(message).about(files.join(", "))
}

/// The publishers, and the date of the oldest list.
fn source(report: &Report) -> PriceSource {
    let used = || report.lists.iter().filter(|list| list.median.is_some());
    let mut seen = FxHashSet::default();
    let names: Vec<&str> =
        used().map(|list| list.source.as_str()).filter(|&name| seen.insert(name)).collect();
    PriceSource::Real {
        name: names.join("; "),
        date: used().filter_map(|list| list.date.clone()).min(),
    }
}
