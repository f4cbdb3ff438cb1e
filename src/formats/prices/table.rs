//! Rows of text cells: what every kind of price file is turned into first.

use rustc_hash::FxHashMap;

use super::header::{find_header, numbers};
use super::words::listed;
use crate::formats::limits::{LONGEST_CELL, MAX_COLUMNS, MAX_ROWS, check_count};
use crate::formats::text::clean_cell;
use crate::model::Result;

/// Cells are kept in one string, and empty ones not at all.
#[derive(Clone, Debug, Default)]
pub(super) struct Table {
    pub header: Vec<String>,
    /// What the file says apart from its rows: title lines, or the other fields of a JSON object.
    pub preamble: String,
    /// How many rows the file says there are in all.
    pub stated_rows: Option<usize>,
    /// Whether each record names its own cells, so that none goes on from the one before.
    pub has_named_cells: bool,
    /// The columns that have one text in every row.
    shared: Vec<(usize, String)>,
    text: String,
    cells: Vec<Cell>,
    rows: Vec<RowSpan>,
}

#[derive(Clone, Copy, Debug)]
struct Cell {
    column: u32,
    start: u32,
    end: u32,
}

#[derive(Clone, Copy, Debug)]
struct RowSpan {
    number: u32,
    start: u32,
    end: u32,
    fault: Option<Fault>,
}

/// Why the cells of a row cannot be trusted to be in their columns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    TooManyCells,
    CutOff,
    AboveHeader,
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    /// Its line in a text file, its row in a sheet, or its place among the records. From 1.
    pub number: u32,
    pub fault: Option<Fault>,
    text: &'a str,
    cells: &'a [Cell],
    shared: &'a [(usize, String)],
}

impl Table {
    /// Adds a cell to the row being built.
    pub fn push_cell(&mut self, column: usize, text: &str) -> Result<()> {
        let text = clean_cell(text);
        if !text.is_empty() {
            check_count(column + 1, MAX_COLUMNS, "columns")?;
            check_count(self.text.len() + text.len(), i32::MAX as usize, "bytes of text")?;
            let start = self.text.len() as u32;
            self.text.push_str(text);
            self.cells.push(Cell { column: column as u32, start, end: self.text.len() as u32 });
        }
        Ok(())
    }

    /// Ends the row being built. An empty one leaves no trace.
    pub fn end_row(&mut self, number: usize, fault: Option<Fault>) -> Result<()> {
        let (start, end) = (self.rows.last().map_or(0, |row| row.end), self.cells.len() as u32);
        if start < end {
            self.cells[start as usize..].sort_by_key(|cell| cell.column);
            self.rows.push(RowSpan { number: number as u32, start, end, fault });
        }
        check_count(self.rows.len(), MAX_ROWS, "rows")
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + Clone {
        self.rows.iter().map(|span| Row {
            number: span.number,
            fault: span.fault,
            text: &self.text,
            shared: &self.shared,
            cells: &self.cells[span.start as usize..span.end as usize],
        })
    }

    /// How many rows the file has. A record with a list of prices is one, though it fills several.
    pub fn records(&self) -> usize {
        self.rows.chunk_by(|a, b| a.number == b.number).count()
    }

    /// The names of columns, for a message.
    pub fn quoted(&self, columns: impl IntoIterator<Item = usize>) -> String {
        let mut columns = Vec::from_iter(columns);
        columns.dedup();
        listed(columns.iter().map(|&column| format!("\"{:.60}\"", self.header[column])))
    }

    /// The cells of a column that are not empty.
    pub fn column(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        self.rows().map(move |row| row.get(column)).filter(|cell| !cell.is_empty())
    }

    /// Makes a row the header, and those above it the preamble. With none, columns are numbered.
    pub fn promote_header(&mut self, index: Option<usize>) {
        let width = self.rows().map(Row::width).max().unwrap_or(0);
        let names = index.and_then(|index| self.rows().nth(index));
        let name = |column| match names.map_or("", |row| row.get(column)) {
            "" => format!("Column {}", column + 1),
            name => name.to_owned(),
        };
        let header = (0..width).map(name).collect();
        let titles = self.rows().take(index.unwrap_or(0)).flat_map(Row::cells);
        self.preamble = titles.collect::<Vec<_>>().join(" ");
        self.header = header;
        // What looks like a station is no title, and must not vanish as one.
        let is_station = |row: Row<'_>| 2 * row.cells().count() > width && numbers(row) > 2;
        let above = Vec::from_iter(self.rows().take(index.unwrap_or(0)).map(is_station));
        let top = self.rows.drain(..index.map_or(0, |index| index + 1)).zip(above);
        let kept = top.filter(|(_, is_station)| *is_station);
        let kept =
            Vec::from_iter(kept.map(|(row, _)| RowSpan { fault: Some(Fault::AboveHeader), ..row }));
        self.rows.splice(..0, kept);
    }
}

/// A table whose columns are named as its rows come.
#[derive(Default)]
pub(super) struct Records {
    table: Table,
    columns: FxHashMap<String, usize>,
    count: usize,
}

impl Records {
    pub fn start_record(&mut self) {
        self.count += 1;
    }

    /// Adds a row of the current record, from the names and texts of its cells.
    pub fn add_row(&mut self, cells: &[(String, String)]) -> Result<()> {
        for (name, text) in cells {
            let column = self.column(name)?;
            self.table.push_cell(column, if text.len() > LONGEST_CELL { "" } else { text })?;
        }
        self.table.end_row(self.count, None)
    }

    /// Adds a record whose cells have no names.
    pub fn add_bare(&mut self, cells: impl Iterator<Item = String>) -> Result<()> {
        self.start_record();
        if self.columns.is_empty() {
            cells.enumerate().try_for_each(|(column, text)| self.table.push_cell(column, &text))?;
        }
        self.table.end_row(self.count, None)
    }

    /// Gives every row so far the cells for which there is no column yet.
    pub fn share(&mut self, cells: &[(String, String)]) -> Result<()> {
        for (name, text) in cells {
            if !self.columns.is_empty() && !self.columns.contains_key(name) {
                let column = self.column(name)?;
                self.table.shared.push((column, text.clone()));
            }
        }
        Ok(())
    }

    pub fn finish(mut self) -> Table {
        self.table.has_named_cells = !self.columns.is_empty();
        if self.columns.is_empty() {
            self.table.promote_header(find_header(&self.table));
        }
        self.table
    }

    fn column(&mut self, name: &str) -> Result<usize> {
        if let Some(&column) = self.columns.get(name) {
            return Ok(column);
        }
        self.columns.insert(name.to_owned(), self.columns.len());
        self.table.header.push(name.to_owned());
        check_count(self.columns.len(), MAX_COLUMNS, "columns")?;
        Ok(self.columns.len() - 1)
    }
}

impl<'a> Row<'a> {
    pub fn get(self, column: usize) -> &'a str {
        let at = self.cells.partition_point(|cell| (cell.column as usize) < column);
        let own = self.cells.get(at).filter(|cell| cell.column as usize == column);
        let shared =
            || self.shared.iter().find(|(at, _)| *at == column).map_or("", |(_, text)| text);
        own.map_or_else(shared, |cell| self.of(cell))
    }

    /// The first of these columns that is not empty, or nothing.
    pub fn first<'c>(self, columns: impl IntoIterator<Item = &'c usize>) -> &'a str {
        let mut cells = columns.into_iter().map(|&column| self.get(column));
        cells.find(|cell| !cell.is_empty()).unwrap_or_default()
    }

    /// The cells that are not empty.
    pub fn cells(self) -> impl Iterator<Item = &'a str> {
        self.cells.iter().map(move |cell| self.of(cell))
    }

    /// The number of columns up to its last cell.
    pub fn width(self) -> usize {
        self.cells.last().map_or(0, |cell| cell.column as usize + 1)
    }

    fn of(self, cell: &Cell) -> &'a str {
        &self.text[cell.start as usize..cell.end as usize]
    }
}
