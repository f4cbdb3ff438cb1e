//! The vertices or the edges of a graph as rows with named cells, whatever their format.

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;

use crate::formats::limits::{MAX_COLUMNS, MAX_ROWS, check_count};
use crate::formats::text::{DecimalSigns, parse_number};
use crate::model::{Error, Result};

pub(super) struct Sheet {
    /// What the number of a row counts in messages: lines, edges or nodes.
    counts: &'static str,
    pub names: Vec<String>,
    columns: FxHashMap<String, usize>,
    pub rows: Vec<Row>,
    /// What parts the cells in the file, which tells what a comma in a number may be.
    pub separator: u8,
}

pub(super) struct Row {
    number: u64,
    /// Those that are not empty, with their columns.
    cells: Vec<(usize, Box<str>)>,
}

impl Row {
    pub fn get(&self, column: usize) -> Option<&str> {
        self.cells.iter().find(|(at, _)| *at == column).map(|(_, cell)| &**cell)
    }

    /// Data frames write whole numbers as 7.0.
    pub fn id(&self, column: usize) -> Option<&str> {
        let cell = self.get(column)?;
        let whole = cell.strip_suffix(".0").or_else(|| cell.strip_suffix(",0"));
        Some(whole.filter(|whole| whole.parse::<u64>().is_ok()).unwrap_or(cell))
    }
}

impl Sheet {
    pub fn new(counts: &'static str) -> Self {
        let columns = FxHashMap::default();
        Self { counts, names: Vec::new(), columns, rows: Vec::new(), separator: b',' }
    }

    pub fn start_row(&mut self, number: u64) -> Result<()> {
        self.rows.push(Row { number, cells: Vec::new() });
        check_count(self.rows.len(), MAX_ROWS, "rows")
    }

    /// Adds a cell to the last row. The first value under a name stands.
    pub fn put(&mut self, name: &str, value: &str) -> Result<()> {
        let column = self.column(name)?;
        if let Some(row) = self.rows.last_mut()
            && !value.trim().is_empty()
            && row.get(column).is_none()
        {
            row.cells.push((column, value.trim().nfc().collect()));
        }
        Ok(())
    }

    /// The column of this name, which is added if it is new.
    pub fn column(&mut self, name: &str) -> Result<usize> {
        if let Some(&column) = self.columns.get(name) {
            return Ok(column);
        }
        self.columns.insert(name.to_owned(), self.names.len());
        self.names.push(name.to_owned());
        check_count(self.names.len(), MAX_COLUMNS, "columns").map(|()| self.names.len() - 1)
    }

    /// The column with the first of these [keys](key) that any has.
    pub fn find(&self, keys: &[&str]) -> Option<usize> {
        keys.iter().find_map(|wanted| self.names.iter().position(|name| key(name) == *wanted))
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &str> {
        self.rows.iter().filter_map(move |row| row.get(column))
    }

    /// The number of each row in a column, if there is one, and nothing where it is left blank.
    pub fn numbers(&self, column: Option<usize>) -> Result<Vec<Option<f64>>> {
        let mut signs = DecimalSigns::default();
        let numbers = self.rows.iter().map(|row| {
            let cell = column.and_then(|column| Some((row.get(column)?, &self.names[column])));
            let Some((cell, name)) = cell.filter(|(cell, _)| !stands_for_blank(cell)) else {
                return Ok(None);
            };
            signs.see(cell, row.number);
            let problem = || format!("the {name:.40} \"{cell:.40}\" is not a number");
            parse_number(cell).map(Some).ok_or_else(|| self.refuse(row, &problem()))
        });
        let numbers = numbers.collect::<Result<_>>()?;
        signs.check(self.separator).map(|()| numbers)
    }

    /// Whether the rows are lines of text, where a missing cell may be a cut.
    pub fn is_text(&self) -> bool {
        self.counts == "line"
    }

    pub fn refuse(&self, row: &Row, problem: &str) -> Error {
        Error::bad_file(format!("{} {}: {problem}", self.counts, row.number))
    }
}

/// A name in lower case, with nothing but its letters and digits.
pub(super) fn key(name: &str) -> String {
    name.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn stands_for_blank(cell: &str) -> bool {
    ["-", "nan", "na", "n/a", "none", "null"].iter().any(|blank| cell.eq_ignore_ascii_case(blank))
}
