//! Gathers the rows of a list by station, with the prices that each offers for one fuel.

use rustc_hash::{FxHashMap, FxHashSet};

use super::fuel::Product;
use super::gate::{Gate, Objection, is_shortage, status};
use super::heading::Role;
use super::layout::Layout;
use super::list::{List, join_key};
use super::money::{Marks, split_price};
use super::places::Places;
use super::report::SkipKind;
use super::selection::{Selection, is_conditional};
use super::table::Row;
use super::words::is_blank;
use crate::formats::limits::{MAX_STATIONS, check_count};
use crate::model::Result;

/// A station in a table of prices.
pub(super) struct Candidate<'a> {
    pub id: &'a str,
    /// The numbers of its rows.
    pub rows: Vec<u32>,
    /// How many of them only go on from the row above, as under a spreadsheet's merged cells.
    pub continued: usize,
    /// The row that says where it is, which may be in a table of stations, or missing from it.
    pub place: Option<Row<'a>>,
    pub offers: Vec<Offer<'a>>,
    /// What is wrong with the rows that offer nothing.
    pub objections: Vec<Objection>,
}

#[derive(Clone, Copy)]
pub(super) struct Offer<'a> {
    pub row: u32,
    /// The number as it is written, and once the money is settled, the price of a litre.
    pub price: f64,
    /// Its place among the list's marks, and once the money is settled, among its currencies.
    pub money: usize,
    pub is_believable: bool,
    /// Whether it is only for cash, members or the like.
    pub is_conditional: bool,
    pub posted: &'a str,
    /// Its column, fuel and kind of service. Offers that agree in these replace each other.
    pub variant: (usize, &'a str, &'a str),
}

/// The stations of a list's table of prices in the order of their first rows, and the marks of
/// units and currencies on their offers.
pub(super) fn gather<'a>(
    list: &List<'a>,
    places: &Places<'_>,
    selection: &Selection,
    keeps_members_only: bool,
) -> Result<(Vec<Candidate<'a>>, Vec<Marks>)> {
    let layout = &list.prices.layout;
    let mut reader = PriceReader::new(layout, selection, Gate::new(layout, keeps_members_only));
    let id_column = match &list.register {
        Some(register) => Some(register.ids[0]),
        None => layout.first(Role::Id).filter(|&column| !numbers_rows(layout, places, column)),
    };
    let mut candidates: Vec<Candidate<'a>> = Vec::new();
    let mut indices = FxHashMap::default();
    let mut above: Option<(Row<'a>, usize)> = None;
    for row in layout.table.rows() {
        let id = without_point(row.first(&id_column));
        let is_continued = |(first, _): &(Row<'_>, usize)| {
            let mut about_station = places.label(row).into_iter().chain(places.cells(row));
            list.register.is_none()
                && layout.product_in(row).is_some()
                && !layout.table.has_named_cells
                && id.is_empty()
                && about_station.all(str::is_empty)
                && places.label(*first) != [""; 2]
        };
        if let Some((_, index)) = above.filter(is_continued) {
            let candidate = &mut candidates[index];
            candidate.rows.push(row.number);
            candidate.continued += 1;
            reader.read(row, candidate);
            continue;
        }
        let place = match &list.register {
            Some(register) => register.rows.get(&join_key(id)).copied().filter(|_| !id.is_empty()),
            None => Some(row),
        };
        let place = place.filter(|_| row.fault.is_none() || list.register.is_none());
        // Rows that say nothing of their station are not thereby the same one.
        let key = match (&list.register, place) {
            (Some(_), Some(place)) => ([""; 2], [""; 2], place.number),
            (Some(_), None) if !id.is_empty() && row.fault.is_none() => ([id, ""], [""; 2], 0),
            (None, _) if row.fault.is_none() && !id.is_empty() => ([id, ""], places.cells(row), 0),
            (None, _) if row.fault.is_none() && !places.cells(row)[0].is_empty() => {
                let label = places.label(row);
                let is_nameless = label == [""; 2] && places.is_approximate();
                let is_alone = is_nameless && layout.fuel_column().is_none();
                (label, places.cells(row), if is_alone { row.number } else { 0 })
            }
            _ => ([""; 2], ["row"; 2], row.number),
        };
        let index = *indices.entry(key).or_insert(candidates.len());
        if index == candidates.len() {
            let (rows, offers, objections) = Default::default();
            candidates.push(Candidate { id, rows, continued: 0, place, offers, objections });
            check_count(candidates.len(), MAX_STATIONS, "stations")?;
        }
        above = Some((row, index));
        let candidate = &mut candidates[index];
        if candidate.rows.last() != Some(&row.number) {
            candidate.rows.push(row.number);
        }
        reader.read(row, candidate);
    }
    Ok((candidates, reader.marks))
}

/// An id that a spreadsheet or a data frame wrote as `9001.0`.
fn without_point(id: &str) -> &str {
    id.strip_suffix(".0").filter(|whole| whole.parse::<u64>().is_ok()).unwrap_or(id)
}

/// Whether a column of ids only numbers the rows of a list that has several for each station.
fn numbers_rows(layout: &Layout<'_>, places: &Places<'_>, column: usize) -> bool {
    let (mut ids, mut stations) = (FxHashSet::default(), FxHashSet::default());
    layout.fuel_column().is_some()
        && layout.table.rows().all(|row| {
            stations.insert((places.label(row), places.cells(row)));
            ids.insert(row.get(column))
        })
        && 3 * stations.len() < 2 * ids.len()
}

struct PriceReader<'r, 'a> {
    layout: &'r Layout<'a>,
    selection: &'r Selection,
    gate: Gate,
    columns: Vec<PriceColumn<'r>>,
    service: Vec<usize>,
    marks: Vec<Marks>,
    /// The place in `marks` for a column, the text around a price, its unit and its currency.
    known: FxHashMap<(usize, String, [&'a str; 2]), usize>,
    conditional: FxHashMap<&'a str, bool>,
}

/// A column of prices, and those that say more about them.
struct PriceColumn<'r> {
    column: usize,
    product: Option<&'r Product>,
    dates: Vec<usize>,
    units: Vec<usize>,
    currencies: Vec<usize>,
    shortages: Vec<usize>,
}

impl<'r, 'a> PriceReader<'r, 'a> {
    fn new(layout: &'r Layout<'a>, selection: &'r Selection, gate: Gate) -> Self {
        let column = |(column, product): &'r (usize, Option<Product>)| {
            let product = product.as_ref();
            let own = |role| product.map(|_| layout.about(role, product)).unwrap_or_default();
            let [dates, units, currencies] = [Role::Date, Role::Unit, Role::Currency]
                .map(|role| [own(role), layout.all(role)].concat());
            let shortages = own(Role::OutOfStock);
            PriceColumn { column: *column, product, dates, units, currencies, shortages }
        };
        let columns = selection.columns.iter().map(column).collect();
        let (marks, known, conditional) = Default::default();
        let service = layout.all(Role::Service);
        Self { layout, selection, gate, columns, service, marks, known, conditional }
    }

    fn read(&mut self, row: Row<'a>, candidate: &mut Candidate<'a>) {
        let named = self.layout.product_in(row);
        let is_wanted = self.layout.fuel_column().is_none()
            || named.is_some_and(|named| self.selection.serves(named));
        if row.fault.is_some() {
            candidate.objections.extend(self.gate.objection(row, None));
            return;
        }
        for index in (0..self.columns.len()).filter(|_| is_wanted) {
            let objection = self.gate.objection(row, named.or(self.columns[index].product));
            match objection.map_or_else(|| self.offer(row, index), Err) {
                Ok(offer) => candidate.offers.extend(offer),
                Err(objection) => candidate.objections.push(objection),
            }
        }
    }

    /// The offer in one of the price columns. A blank or a zero is none.
    fn offer(&mut self, row: Row<'a>, index: usize) -> Result<Option<Offer<'a>>, Objection> {
        let PriceColumn { column, dates, units, currencies, shortages, .. } = &self.columns[index];
        let cell = row.get(*column);
        let bad = |problem: &str| {
            let reason = format!("the price \"{cell:.40}\" {problem}");
            Objection::new(SkipKind::BadPrice, row.number, reason)
        };
        if is_shortage(row.first(shortages)) {
            return Err(Objection::plain(SkipKind::OutOfStock, row.number));
        }
        let (price, around) = match split_price(cell) {
            Some((0.0, _)) => return Ok(None),
            Some((..0.0, _)) => return Err(bad("is negative")),
            Some(split) => split,
            None if is_blank(cell) => return Ok(None),
            None => {
                let stated = status(cell).map(|kind| Objection::plain(kind, row.number));
                return Err(stated.unwrap_or_else(|| bad("is not a number")));
            }
        };
        let key = (*column, around, [row.first(units), row.first(currencies)]);
        let money = *self.known.entry(key).or_insert_with_key(|(_, around, [unit, currency])| {
            let heading = self.layout.table.header[*column].as_str();
            let others = [around, *unit, heading].map(Marks::in_text);
            self.marks.push(others.into_iter().fold(Marks::in_currency_cell(currency), Marks::or));
            self.marks.len() - 1
        });
        if self.marks[money].is_by_weight {
            return Err(bad("is not for a litre or a gallon"));
        }
        let service = row.first(&self.service);
        Ok(Some(Offer {
            row: row.number,
            price,
            money,
            is_believable: true,
            is_conditional: *self
                .conditional
                .entry(service)
                .or_insert_with(|| is_conditional(service)),
            posted: row.first(dates),
            variant: (*column, row.first(&self.layout.fuel_column()), service),
        }))
    }
}
