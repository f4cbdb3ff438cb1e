//! A price list: one table, or a table of prices joined to a table of stations.

use rustc_hash::FxHashMap;

use super::by_town::town_key;
use super::file::PriceFile;
use super::heading::Role;
use super::layout::Layout;
use super::table::Row;
use super::vocabulary::WORDS;
use super::words::key;
use crate::model::{Error, Result};

/// A table with its columns understood.
pub(super) struct Sheet<'a> {
    /// Its place among the files.
    pub index: usize,
    pub file: &'a PriceFile,
    pub layout: Layout<'a>,
}

pub(super) struct List<'a> {
    pub prices: Sheet<'a>,
    /// Where the stations are, when the prices do not say.
    pub register: Option<Register<'a>>,
}

/// A table of stations that a table of prices refers to.
pub(super) struct Register<'a> {
    pub sheet: Sheet<'a>,
    /// The column of ids in the table of prices, and the one here.
    pub ids: [usize; 2],
    /// The first row of each id.
    pub rows: FxHashMap<String, Row<'a>>,
}

/// Sorts files into lists, joining each table of prices to the stations that it refers to.
pub(super) fn lists(files: &[PriceFile]) -> Result<Vec<List<'_>>> {
    let sheet = |index: usize| {
        let file = &files[index];
        let layout = Layout::of(&file.table, &file.choices);
        Ok(Sheet { index, file, layout: layout.map_err(|error| error.about(&file.name))? })
    };
    let sheets = (0..files.len()).map(sheet).collect::<Result<Vec<_>>>()?;
    let (priced, bare): (Vec<_>, Vec<_>) =
        sheets.into_iter().partition(|it| it.layout.has_prices());
    let mut lists = Vec::new();
    for prices in priced {
        let is_placed = prices.layout.coordinates().is_ok();
        let joins = bare.iter().filter(|_| !is_placed).filter_map(|stations| {
            join(&prices, stations).map(|(matches, ids)| (matches, stations.index, ids))
        });
        let register = match joins.max() {
            Some((_, index, ids)) => Some(Register::new(sheet(index)?, ids)),
            None => None,
        };
        lists.push(List { prices, register });
    }
    for prices in bare {
        if !lists.iter().any(|list| list.places().index == prices.index) {
            lists.push(List { prices, register: None });
        }
    }
    Ok(lists)
}

/// The columns of ids on which two tables agree the most, and how many ids they share.
fn join(prices: &Sheet<'_>, stations: &Sheet<'_>) -> Option<(usize, [usize; 2])> {
    let is_register =
        stations.layout.coordinates().is_ok() || stations.layout.first(Role::Town).is_some();
    if !is_register
        || prices.file.publisher.zip(stations.file.publisher).is_some_and(|(a, b)| a != b)
    {
        return None;
    }
    let towns = prices.layout.first(Role::Town).zip(stations.layout.first(Role::Town));
    let mut best: Option<(usize, _)> = None;
    let [own, others] = [prices, stations].map(|sheet| {
        Vec::from_iter(id_columns(sheet).into_iter().map(|at| (at, first_rows(sheet, at))))
    });
    for ((own, wanted), (other, known)) in
        own.iter().flat_map(|a| others.iter().map(move |b| (a, b)))
    {
        let pairs =
            Vec::from_iter(wanted.iter().filter_map(|(id, row)| Some((row, known.get(id)?))));
        // Two chains both number their stores from 1.
        let agreeing = pairs.iter().filter(|(priced, placed)| {
            towns.is_none_or(|(a, b)| town_key(priced.get(a)) == town_key(placed.get(b)))
        });
        let is_key = 2 * known.len() > stations.file.table.records();
        let covers = 2 * pairs.len() >= wanted.len().min(known.len());
        if is_key && covers && 2 * agreeing.count() > pairs.len() {
            let is_better = best.is_none_or(|(most, _)| pairs.len() > most);
            best = if is_better { Some((pairs.len(), [*own, *other])) } else { best };
        }
    }
    best
}

/// The columns that may be a station's id: by their names, and failing those the station's name.
fn id_columns(sheet: &Sheet<'_>) -> Vec<usize> {
    const MOST: usize = 4;
    let Sheet { layout, file, .. } = sheet;
    let is_code = |column: &usize| {
        let name = key(&file.table.header[*column]);
        file.choices.id.is_none() && WORDS.list("id-ending").iter().any(|end| name.ends_with(end))
    };
    let mut columns = layout.all(Role::Id);
    columns.extend(layout.spare().filter(is_code));
    columns.extend(layout.first(Role::Name).filter(|_| layout.first(Role::Id).is_none()));
    columns.truncate(MOST);
    columns
}

fn first_rows<'a>(sheet: &Sheet<'a>, column: usize) -> FxHashMap<String, Row<'a>> {
    let mut rows = FxHashMap::default();
    for row in sheet.layout.table.rows().filter(|row| !row.get(column).is_empty()) {
        rows.entry(join_key(row.get(column))).or_insert(row);
    }
    rows
}

/// An id as two files agree on it, even if a spreadsheet wrote 23777 as `23.777` or `023777.0`.
pub(super) fn join_key(id: &str) -> String {
    let whole = id.strip_suffix(".0").or(id.strip_suffix(",0")).unwrap_or(id);
    if whole.contains(|c: char| c.is_alphabetic() || c == '-') {
        return id.to_lowercase();
    }
    let digits: String = whole.chars().filter(|c| c.is_numeric()).collect();
    format!("{:0>1}", digits.trim_start_matches('0'))
}

impl<'a> Register<'a> {
    fn new(sheet: Sheet<'a>, ids: [usize; 2]) -> Self {
        Self { rows: first_rows(&sheet, ids[1]), sheet, ids }
    }
}

impl<'a> List<'a> {
    /// The table that says where the stations are.
    pub fn places(&self) -> &Sheet<'a> {
        self.register.as_ref().map_or(&self.prices, |register| &register.sheet)
    }

    /// The file that must be loaded along with this one.
    pub fn missing_file(&self) -> Option<&'static str> {
        let Sheet { file, layout, .. } = &self.prices;
        let is_placed = layout.coordinates().is_ok();
        let is_half = self.register.is_none()
            && layout.first(Role::Id).is_some()
            && layout.has_prices() != is_placed
            && (is_placed || layout.first(Role::Town).is_none())
            && !layout.has_spare_numbers();
        let [stations, prices] = (file.publisher.and_then(|publisher| publisher.halves()))
            .unwrap_or(["the list of its stations", "the list of its prices"]);
        is_half.then_some(if is_placed { prices } else { stations })
    }

    /// Refuses a list that no choice of columns can complete.
    pub fn check_whole(&self) -> Result<()> {
        let Sheet { file, layout, .. } = &self.prices;
        let lacks = if layout.has_prices() { "coordinates or towns" } else { "prices" };
        let message = match self.missing_file() {
            Some(other) => format!("this list has no {lacks}: load {other} along with it"),
            None if !layout.has_prices()
                && layout.coordinates().is_ok()
                && !layout.has_spare_numbers() =>
            {
                "this list has no prices".to_owned()
            }
            None => return Ok(()),
        };
        Err(Error::bad_file(message).about(&file.name))
    }
}
