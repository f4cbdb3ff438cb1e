//! The CSV of the RF-A* paper: one directed edge a row, with the price at its tail.

mod rows;

use rustc_hash::FxHashMap;

use super::text::{DecimalSigns, bare_name, clean_cell, parse_number, sniff_separator};
use crate::model::amount::objection;
use crate::model::{Error, GraphVertex, Result};
use crate::network::{IndexedEdge, Map};

const COLUMNS: [&str; 4] = ["index_from", "index_to", "distance", "Cost"];
const MOST_TITLE_ROWS: usize = 20;

/// Whether a text begins like the paper's CSV.
pub fn recognises(head: &str) -> bool {
    head.lines()
        .take(MOST_TITLE_ROWS)
        .any(|line| line.split([',', ';', '|', '\t', '\r']).any(is_own_heading))
}

fn is_own_heading(cell: &str) -> bool {
    matches!(bare_name(cell).as_str(), "indexfrom" | "indexto" | "gasnodefrom")
}

/// Reads the paper's CSV and builds its map. `index_from` and `index_to` are the vertex ids.
pub fn read(text: &str) -> Result<Map> {
    let (separator, body) = sniff_separator(text);
    let skipped_lines = text[..text.len() - body.len()].lines().count() as u64;
    let (mut graph, mut signs, mut columns) = (Builder::default(), DecimalSigns::default(), None);
    rows::for_each_row(body, separator, |row, line| {
        let Some(columns) = &columns else {
            let is_header = row.iter().any(|cell| is_own_heading(cell));
            columns = is_header.then(|| find_columns(row)).transpose()?;
            return Ok(());
        };
        let cell = |column: usize| row.get(columns[column]).map(|cell| trimmed(cell));
        let (cells, line) = ([cell(0), cell(1), cell(2), cell(3)], line + skipped_lines);
        if cells.iter().any(|cell| cell.is_some_and(|cell| !cell.is_empty())) {
            cells[2..].iter().flatten().for_each(|amount| signs.see(amount, line));
            graph.add(cells).map_err(|error| error.about(format_args!("line {line}")))?;
        }
        Ok(())
    })?;
    if columns.is_none() {
        return Err(Error::bad_file(format!("no row names the columns {}", COLUMNS.join(", "))));
    }
    signs.check(separator)?;
    if graph.edges.is_empty() {
        return Err(Error::bad_file("the file has a header but no edges"));
    }
    Map::from_indexed(String::new(), &graph.vertices, &graph.edges)
}

fn find_columns(header: &[&str]) -> Result<[usize; 4]> {
    let mut columns = [0; 4];
    for (column, name) in columns.iter_mut().zip(COLUMNS) {
        let found = header.iter().position(|cell| bare_name(cell) == bare_name(name));
        *column = found.ok_or_else(|| Error::bad_file(format!("the column {name} is missing")))?;
    }
    Ok(columns)
}

/// Nearly every cell is a padded number, which needs no look for quotes.
fn trimmed(cell: &str) -> &str {
    let cell = cell.trim_ascii();
    let is_digit = |byte: Option<&u8>| byte.is_some_and(u8::is_ascii_digit);
    let bytes = cell.as_bytes();
    if is_digit(bytes.first()) && is_digit(bytes.last()) { cell } else { clean_cell(cell) }
}

#[derive(Default)]
struct Builder {
    index: FxHashMap<String, u32>,
    vertices: Vec<GraphVertex>,
    edges: Vec<IndexedEdge>,
    /// The tail and the price of the last edge as they were written, which most rows repeat.
    last: [String; 2],
}

impl Builder {
    fn add(&mut self, cells: [Option<&str>; 4]) -> Result<()> {
        let cell = |column: usize| {
            let missing =
                || Error::bad_file(format!("the row is cut off before {}", COLUMNS[column]));
            cells[column].ok_or_else(missing)
        };
        let is_repeat = [cells[0], cells[3]] == [Some(&*self.last[0]), Some(&*self.last[1])];
        let repeated = self.edges.last().filter(|_| is_repeat).map(|edge| edge.from);
        let from = repeated.map_or_else(|| self.vertex(cell(0)?, COLUMNS[0]), Ok)?;
        let to = self.vertex(cell(1)?, COLUMNS[1])?;
        let fuel = amount(cell(2)?, COLUMNS[2])?;
        if repeated.is_none() {
            self.last = [cell(0)?.to_owned(), cell(3)?.to_owned()];
        }
        if repeated.is_none() && !cell(3)?.is_empty() {
            let price = amount(cell(3)?, COLUMNS[3])?;
            let tail = &mut self.vertices[from as usize];
            let known = *tail.price.get_or_insert(price);
            if known != price {
                let id = &tail.id;
                return Err(Error::bad_file(format!(
                    "vertex {id} has two prices, {known} and {price}"
                )));
            }
        }
        self.edges.push(IndexedEdge { from, to, fuel, two_way: false });
        Ok(())
    }

    fn vertex(&mut self, cell: &str, column: &str) -> Result<u32> {
        // Data frames write whole numbers as 7.0.
        let id = match cell.as_bytes() {
            [whole @ .., b'.' | b',', b'0'] if whole.iter().all(u8::is_ascii_digit) => {
                &cell[..whole.len()]
            }
            _ => cell,
        };
        if let Some(&known) = self.index.get(id) {
            return Ok(known);
        }
        if id.is_empty() {
            return Err(Error::bad_file(format!("{column} is empty")));
        }
        let vertex = self.vertices.len() as u32;
        self.index.insert(id.to_owned(), vertex);
        self.vertices.push(GraphVertex { id: id.to_owned(), ..GraphVertex::default() });
        Ok(vertex)
    }
}

fn amount(cell: &str, column: &str) -> Result<f64> {
    let refuse = |problem| Error::bad_file(format!("{column} {problem}"));
    let value = parse_number(cell).ok_or_else(|| refuse(format!("\"{cell}\" is not a number")))?;
    objection(value).map_or(Ok(value), |problem| Err(refuse(problem)))
}
