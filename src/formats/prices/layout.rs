//! Which column of a table holds what: going by the names, then the cells, then the user's word.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::choices::Choices;
use super::cleaning::TOO_OLD_AFTER_DAYS;
use super::date::Moment;
use super::fuel::Product;
use super::heading::{Heading, Role};
use super::money::{median, split_price};
use super::position::{self, Coordinates};
use super::report::{Question, Topic};
use super::table::{Row, Table};
use super::vocabulary::WORDS;
use super::words::{is_blank, key, words};
use crate::formats::limits::MAX_COLUMNS;
use crate::formats::text::parse_number;
use crate::model::{Error, Result};

/// How many cells of a column are looked at to check what it holds.
const SAMPLE_CELLS: usize = 200;
/// Added to the rank of coordinates that are not in degrees, as France has beside those that are.
const NOT_IN_DEGREES: usize = 1 << 20;

pub(super) struct Layout<'a> {
    pub table: &'a Table,
    /// The columns that are understood, the best of each role first.
    columns: Vec<(usize, Heading)>,
    /// What the cells in the columns of [`Role::Fuel`] name.
    named: FxHashMap<[&'a str; 2], Product>,
    /// Those columns: the product, and its family.
    fuel_columns: [Option<usize>; 2],
    /// The column that only its cells show to be the date of the prices.
    pub guessed_date: Option<usize>,
}

impl<'a> Layout<'a> {
    pub fn of(table: &'a Table, choices: &Choices) -> Result<Self> {
        let mut layout = Self {
            table,
            columns: Vec::new(),
            named: FxHashMap::default(),
            fuel_columns: [None; 2],
            guessed_date: None,
        };
        for (column, name) in table.header.iter().enumerate() {
            let fitting = Heading::all(name).into_iter().find_map(|it| fitted(table, column, it));
            layout.columns.extend(fitting.map(|heading| (column, heading)));
        }
        layout.columns.sort_by_key(|(_, heading)| heading.rank);
        layout.drop_flags();
        layout.add_other_fuels();

        let find = |choice: &Option<String>| {
            choice.as_deref().map(|name| find_column(table, name)).transpose()
        };
        let (lat, lon) = (find(&choices.lat)?, find(&choices.lon)?);
        if lat.is_some() && lat == lon {
            layout.columns.retain(|(_, heading)| !matches!(heading.role, Role::Lat | Role::Lon));
            layout.assign(Role::Position, lat);
        } else {
            layout.assign(Role::Lat, lat);
            layout.assign(Role::Lon, lon);
        }
        layout.assign(Role::Name, find(&choices.name)?);
        layout.assign(Role::Id, find(&choices.id)?);
        layout.assign(Role::Town, find(&choices.town)?);
        match (find(&choices.price)?, choices.price_for.as_deref().map(Product::named)) {
            (Some(column), Some(product)) => layout.assign_price(column, product),
            (column, _) => layout.assign(Role::Price, column),
        }
        layout.find_fuels(find(&choices.fuel)?);
        layout.guessed_date = layout.unnamed_date();
        layout.assign(Role::Date, layout.guessed_date);
        Ok(layout)
    }

    /// The one column of dates that may be those of the prices, if none is named so.
    fn unnamed_date(&self) -> Option<usize> {
        if !self.has_prices() || self.columns.iter().any(|(_, it)| it.role == Role::Date) {
            return None;
        }
        let table = self.table;
        let may_date_prices = |&column: &usize| {
            let sample = table.column(column).take(SAMPLE_CELLS);
            let month_first = Moment::are_month_first(sample.clone(), false);
            let date = |cell| Moment::alone(cell, month_first);
            let Some(newest) = sample.filter_map(date).max() else { return false };
            // Opening dates, in whatever language, lie years apart.
            let is_recent =
                |cell| date(cell).is_some_and(|it| newest.days_since(it) <= TOO_OLD_AFTER_DAYS);
            mostly(table, column, is_recent)
                && !WORDS.has_any("other-date", &words(&table.header[column]))
        };
        let mut found = self.spare().filter(may_date_prices);
        found.next().filter(|_| found.next().is_none())
    }

    fn assign(&mut self, role: Role, column: Option<usize>) {
        if let Some(column) = column {
            self.columns.retain(|(at, heading)| heading.role != role && *at != column);
            self.columns.push((column, Heading { role, product: None, rank: 0 }));
        }
    }

    /// Makes a column the price of one fuel, and leaves the other fuels theirs.
    fn assign_price(&mut self, column: usize, product: Product) {
        self.columns.retain(|(at, heading)| *at != column || heading.product.is_some());
        let is_replaced = |heading: &Heading| {
            heading.role == Role::Price
                && heading.product.as_ref().is_some_and(|it| it.fuel == product.fuel)
        };
        self.columns.retain(|(_, heading)| !is_replaced(heading));
        self.columns.push((column, Heading { role: Role::Price, product: Some(product), rank: 0 }));
    }

    /// "Diesel" above ones and noughts says who sells it, and not for how much.
    fn drop_flags(&mut self) {
        let table = self.table;
        let is_flag = |column| table.column(column).all(|cell| cell == "0" || cell == "1");
        let has = |column, text| table.column(column).any(|cell| cell == text);
        let has_others = self.prices().any(|(column, _)| !is_flag(column));
        self.columns.retain(|&(column, ref heading)| {
            let may_be_flag = heading.role == Role::Price && is_flag(column) && has(column, "1");
            !(may_be_flag && (has_others || has(column, "0")))
        });
    }

    /// Beside the fuels that are known, a column of much the same numbers is a fuel that is not.
    fn add_other_fuels(&mut self) {
        let usual = |column| {
            let prices = self.table.column(column).take(SAMPLE_CELLS).filter_map(split_price);
            median(prices.map(|(price, _)| price)).filter(|price| price.fract() != 0.0)
        };
        let mut known = self.prices().filter(|(_, it)| it.is_some_and(|it| it.kind.is_some()));
        let Some(price) = known.find_map(|(column, _)| usual(column)) else { return };
        drop(known);
        let alike = self
            .spare()
            .filter(|&at| usual(at).is_some_and(|it| (0.5..2.0).contains(&(it / price))));
        let others = alike
            .filter(|&at| !WORDS.has_any("not-price", &words(&self.table.header[at])))
            .map(|column| {
                let product = Product { kind: None, ..Product::named(&self.table.header[column]) };
                (column, Heading { role: Role::Price, product: Some(product), rank: usize::MAX })
            });
        let others = Vec::from_iter(others);
        self.columns.extend(others);
    }

    /// Finds the column that names each row's fuel. Of several, it is the one that says the most.
    fn find_fuels(&mut self, chosen: Option<usize>) {
        let table = self.table;
        let is_general =
            |(_, product): (_, Option<&Product>)| product.is_none_or(|it| !it.is_clear);
        let is_wide = self.first(Role::Price).is_none()
            && self.prices().any(|(_, product)| product.is_some_and(|it| it.kind.is_some()));
        if is_wide || !self.prices().any(is_general) {
            return;
        }
        let mut scored = Vec::new();
        for column in (0..table.header.len()).filter(|_| chosen.is_none()) {
            let role = self.heading(column).map(|heading| heading.role);
            if matches!(role, None | Some(Role::Fuel | Role::MaybeFuel | Role::Name)) {
                scored
                    .extend(fuel_score(table, column, role).map(|score| (Reverse(score), column)));
            }
        }
        scored.sort_unstable();
        let mut best = chosen.into_iter().chain(scored.iter().map(|&(_, column)| column));
        self.fuel_columns = [best.next(), best.next()];
        self.assign(Role::Fuel, self.fuel_columns[0]);
        for row in table.rows().filter(|_| self.fuel_columns[0].is_some()) {
            let cells @ [name, family] = self.fuel_columns.map(|column| row.first(&column));
            if cells != [""; 2] && self.named.len() < MAX_COLUMNS {
                self.named.entry(cells).or_insert_with(|| Product::in_family(name, family));
            }
        }
    }

    fn heading(&self, column: usize) -> Option<&Heading> {
        self.columns.iter().find(|(at, _)| *at == column).map(|(_, heading)| heading)
    }

    /// The columns with this role that are about no fuel in particular.
    pub fn all(&self, role: Role) -> Vec<usize> {
        self.about(role, None)
    }

    pub fn first(&self, role: Role) -> Option<usize> {
        self.all(role).first().copied()
    }

    /// The columns with this role that are about this fuel.
    pub fn about(&self, role: Role, product: Option<&Product>) -> Vec<usize> {
        let id = product.map(|product| &product.fuel.id);
        let found = self.columns.iter().filter(|(_, heading)| {
            heading.role == role && heading.product.as_ref().map(|it| &it.fuel.id) == id
        });
        found.map(|&(column, _)| column).collect()
    }

    /// The columns of prices, each with the fuel that it is for.
    pub fn prices(&self) -> impl Iterator<Item = (usize, Option<&Product>)> {
        let found = self.columns.iter().filter(|(_, heading)| heading.role == Role::Price);
        found.map(|(column, heading)| (*column, heading.product.as_ref()))
    }

    pub fn has_prices(&self) -> bool {
        self.prices().next().is_some()
    }

    /// Whether a column that is not understood has numbers that could be prices or coordinates.
    pub fn has_spare_numbers(&self) -> bool {
        let has_fraction =
            |cell| split_price(cell).is_some_and(|(number, _)| number.fract() != 0.0);
        self.spare().any(|column| mostly(self.table, column, has_fraction))
    }

    /// The columns that are not understood.
    pub fn spare(&self) -> impl Iterator<Item = usize> {
        (0..self.table.header.len()).filter(|&column| self.heading(column).is_none())
    }

    /// The column that names each row's fuel, in a list that has one price a row.
    pub fn fuel_column(&self) -> Option<usize> {
        self.fuel_columns[0]
    }

    /// The fuel that a row of such a list is for.
    pub fn product_in(&self, row: Row<'a>) -> Option<&Product> {
        self.named.get(&self.fuel_columns.map(|column| row.first(&column)))
    }

    /// The fuels that have prices. None for a list with one price column that does not say.
    pub fn products(&self) -> Vec<Product> {
        let mut products: Vec<Product> = match self.fuel_column() {
            Some(_) => self.named.values().cloned().collect(),
            None => self.prices().filter_map(|(_, product)| product.cloned()).collect(),
        };
        products.sort_by(|a, b| (&a.fuel.id, &a.fuel.label).cmp(&(&b.fuel.id, &b.fuel.label)));
        products.dedup_by(|a, b| a.fuel.id == b.fuel.id);
        if self.fuel_column().is_none() && self.first(Role::Price).is_some() {
            products.retain(|product| product.is_clear);
        }
        products
    }

    /// Where the coordinates are, or the question to ask.
    pub fn coordinates(&self) -> Result<Coordinates, Question> {
        let together = self.first(Role::Position).map(|column| {
            let name = key(&self.table.header[column]);
            let at = |words: [&str; 2]| words.iter().filter_map(|word| name.find(word)).min();
            let lon_first = at(["lon", "lng"]).zip(at(["lat", "lat"])).map(|(lon, lat)| lon < lat);
            Coordinates::Together { column, lon_first }
        });
        let apart = self.only(Role::Lat, "latitudes").and_then(|lat| {
            Ok(Coordinates::Apart { lat, lon: self.only(Role::Lon, "longitudes")? })
        });
        // A spreadsheet may have spoilt the two columns, and left the one alone.
        let in_degrees =
            |role| self.columns.iter().any(|(_, it)| it.role == role && it.rank < NOT_IN_DEGREES);
        match together {
            Some(together) if apart.is_err() || !in_degrees(Role::Lat) => Ok(together),
            _ => apart,
        }
    }

    /// The one best column with a role, or the question to ask.
    fn only(&self, role: Role, things: &str) -> Result<usize, Question> {
        let mut found = self.columns.iter().filter(|(_, heading)| heading.role == role);
        let text = match (found.next(), found.next()) {
            (None, _) => format!("it is not clear which column holds the {things}"),
            (Some((a, first)), Some((b, second))) if first.rank == second.rank => {
                format!("both {} could hold the {things}", self.table.quoted([*a, *b]))
            }
            (Some((column, _)), _) => return Ok(*column),
        };
        Err(Question::new(Topic::Position, text))
    }
}

/// The heading, if a column's cells are what it promises. "Location" may as well be an address.
fn fitted(table: &Table, column: usize, mut heading: Heading) -> Option<Heading> {
    let sample = || table.column(column).take(SAMPLE_CELLS);
    let is_numeric = || mostly(table, column, |cell| parse_number(cell).is_some());
    let fits = match heading.role {
        Role::Position => sample().any(|cell| position::pair(cell, false).is_some()),
        Role::Lat | Role::Lon => {
            let is_in_degrees = |cell| position::angle(cell).is_some_and(|it| it.abs() <= 180.0);
            heading.rank += if mostly(table, column, is_in_degrees) { 0 } else { NOT_IN_DEGREES };
            sample().any(|cell| position::angle(cell).is_some())
        }
        Role::Price => {
            table.column(column).any(|cell| split_price(cell).is_some()) || sample().all(is_blank)
        }
        Role::Name => !is_numeric() || key(&table.header[column]).contains("nam"),
        Role::Brand | Role::Town | Role::Region => !is_numeric(),
        Role::Id if heading.rank >= 100 => mostly(table, column, |cell| !cell.contains(' ')),
        _ => true,
    };
    fits.then_some(heading)
}

/// How well a column names fuels: the kinds in it, the cells that are clear, and the names.
fn fuel_score(table: &Table, column: usize, role: Option<Role>) -> Option<[usize; 3]> {
    let mut counts: FxHashMap<&str, usize> = FxHashMap::default();
    table.column(column).take(SAMPLE_CELLS).for_each(|cell| *counts.entry(cell).or_default() += 1);
    let (mut kinds, mut clear, mut has_plain) = (FxHashSet::default(), 0, false);
    // A bare number such as 95 could be anything.
    let names = counts.iter().filter(|(cell, _)| cell.contains(char::is_alphabetic));
    for (cell, count) in names {
        let product = Product::named(cell);
        kinds.extend(product.kind);
        clear += if product.is_clear { *count } else { 0 };
        // "ON" is diesel in Poland, but also Ontario.
        let is_initials = cell.len() <= 2 && cell.chars().all(char::is_alphabetic);
        has_plain |= product.is_plain && (!is_initials || role == Some(Role::MaybeFuel));
    }
    let names_fuels = has_plain && 2 * clear > counts.values().sum();
    (names_fuels || (role == Some(Role::Fuel) && !counts.is_empty())).then_some([
        kinds.len(),
        clear,
        counts.len(),
    ])
}

fn mostly<'a>(table: &'a Table, column: usize, test: impl Fn(&'a str) -> bool) -> bool {
    let sample = table.column(column).take(SAMPLE_CELLS);
    2 * sample.clone().filter(|cell| test(cell)).count() > sample.count()
}

/// The column with a number from 1, a name, or a path that ends in that name.
pub(super) fn find_column(table: &Table, name: &str) -> Result<usize> {
    let header = &table.header;
    let numbered = name.parse::<usize>().ok().filter(|number| (1..=header.len()).contains(number));
    let named = || header.iter().position(|known| known == name);
    let alike = || header.iter().position(|known| key(known) == key(name));
    let below = || header.iter().position(|known| known.rsplit('.').next() == Some(name));
    numbered.map(|number| number - 1).or_else(named).or_else(alike).or_else(below).ok_or_else(
        || {
            Error::bad_file(format!(
                "no column is named \"{name}\"; the columns are {:.400}",
                header.join(", ")
            ))
        },
    )
}
