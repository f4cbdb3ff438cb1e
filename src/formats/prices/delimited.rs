//! CSV and its kin.
//!
//! The cells are split here and not by a CSV library because real lists are not valid CSV: Italy's
//! has quotes that never close, and people type spaces before theirs.

use std::borrow::Cow;

use super::header::{HEADER_ROWS, find_header};
use super::publisher::Publisher;
use super::table::{Fault, Table};
use crate::formats::limits::{MAX_COLUMNS, check_count};
use crate::formats::text::{clean_cell, sniff_separator};
use crate::model::Result;

pub(super) fn read(text: &str) -> Result<Table> {
    let (separator, body) = sniff_separator(text);
    let first_line = 1 + line_breaks(&text[..text.len() - body.len()]);
    let records = Records { rest: body, separator: separator.into(), line: first_line, width: 0 };

    let mut top = Table::default();
    let mut heads = Vec::new();
    for record in records.clone().take(HEADER_ROWS) {
        let (line, cells) = record?;
        push_row(&mut top, line, &cells, None)?;
        heads.push(cells);
    }
    let header = find_header(&top);
    let names = header.and_then(|index| heads.get(index));
    let width = names.map(Vec::len);
    let loose = names.and_then(|names| Publisher::of(names)?.number("loose"));

    let mut table = Table::default();
    let mut records = records.enumerate().peekable();
    let mut rows_are_full = true;
    while let Some((index, record)) = records.next() {
        let (line, mut cells) = record?;
        let mut fault = None;
        if let Some(width) = width.filter(|_| Some(index) > header) {
            if let Some(loose) = loose.filter(|loose| cells.len() > width && width > loose + 1) {
                let name = loose..=loose + cells.len() - width;
                let joined = cells[name.clone()].join(&char::from(separator).to_string());
                cells.splice(name, [joined.into()]);
            }
            let is_open_end = records.peek().is_none() && !text.ends_with(['\n', '\r']);
            if !is_blank(cells.get(width..).unwrap_or_default()) {
                fault = Some(Fault::TooManyCells);
            } else if cells.len() < width && rows_are_full && is_open_end {
                fault = Some(Fault::CutOff);
            }
            rows_are_full &= cells.len() >= width;
            cells.truncate(width);
        }
        push_row(&mut table, line, &cells, fault)?;
    }
    table.promote_header(header);
    Ok(table)
}

fn push_row(
    table: &mut Table,
    line: usize,
    cells: &[Cow<'_, str>],
    fault: Option<Fault>,
) -> Result<()> {
    cells.iter().enumerate().try_for_each(|(column, cell)| table.push_cell(column, cell))?;
    table.end_row(line, fault)
}

fn is_blank(cells: &[Cow<'_, str>]) -> bool {
    cells.iter().all(|cell| clean_cell(cell).is_empty())
}

fn line_breaks(text: &str) -> usize {
    text.matches(['\n', '\r']).count() - text.matches("\r\n").count()
}

/// The records that are not blank, each with the number of its first line.
#[derive(Clone)]
struct Records<'a> {
    rest: &'a str,
    separator: char,
    line: usize,
    /// The number of cells in the record before.
    width: usize,
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<(usize, Vec<Cow<'a, str>>)>;

    fn next(&mut self) -> Option<Self::Item> {
        while !self.rest.is_empty() {
            let line = self.line;
            let mut cells = Vec::with_capacity(self.width);
            loop {
                cells.push(self.quoted_cell().unwrap_or_else(|| self.plain_cell()));
                if let Err(error) = check_count(cells.len(), 20 * MAX_COLUMNS, "cells in a row") {
                    return Some(Err(error));
                }
                match self.rest.strip_prefix(self.separator) {
                    Some(rest) => self.rest = rest,
                    None => break,
                }
            }
            let after_break = self.rest.strip_prefix("\r\n").or_else(|| self.rest.get(1..));
            (self.rest, self.line) = (after_break.unwrap_or_default(), self.line + 1);
            if !is_blank(&cells) {
                self.width = cells.len();
                return Some(Ok((line, cells)));
            }
        }
        None
    }
}

impl<'a> Records<'a> {
    fn ends_cell(&self, character: char) -> bool {
        character == self.separator || character == '\n' || character == '\r'
    }

    fn plain_cell(&mut self) -> Cow<'a, str> {
        let end = self.rest.find(|c| self.ends_cell(c)).unwrap_or(self.rest.len());
        let cell;
        (cell, self.rest) = self.rest.split_at(end);
        cell.into()
    }

    /// The next cell, if it is quoted and its quote closes where a cell can end.
    fn quoted_cell(&mut self) -> Option<Cow<'a, str>> {
        let is_space = |c: char| c.is_whitespace() && !self.ends_cell(c);
        let inside = self.rest.trim_start_matches(is_space).strip_prefix('"')?;
        let mut end = inside.find('"')?;
        while inside[end + 1..].starts_with('"') {
            end += 2 + inside[end + 2..].find('"')?;
        }
        let (cell, rest) = (&inside[..end], inside[end + 1..].trim_start_matches(is_space));
        let breaks = line_breaks(cell);
        let swallows_rows =
            breaks > 0 && self.width > 2 && cell.matches(self.separator).count() + 1 >= self.width;
        if swallows_rows || rest.starts_with(|c| !self.ends_cell(c)) {
            return None;
        }
        (self.rest, self.line) = (rest, self.line + breaks);
        Some(if cell.contains('"') { cell.replace("\"\"", "\"").into() } else { cell.into() })
    }
}
