//! Excel workbooks, old and new.

use std::io::Cursor;

use calamine::{Data, Reader, Xlsx};

use super::header::find_header;
use super::table::Table;
use crate::formats::limits::{LONGEST_CELL, MAX_PARTS, check_count};
use crate::formats::text::parse_number;
use crate::formats::xls;
use crate::formats::xml::{self, Step};
use crate::model::{Error, Result};

/// The sheets of an `.xlsx` file by name. Cells are streamed, so a far-off one costs nothing.
pub(super) fn read_xlsx(bytes: &[u8]) -> Result<Vec<(String, Table)>> {
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    read_sheets(workbook.sheet_names(), |_, name, sheet| {
        let mut cells = match workbook.worksheet_cells_reader(name) {
            Err(calamine::XlsxError::NotAWorksheet(_)) => return Ok(()),
            cells => cells.map_err(damaged)?,
        };
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            sheet.push(row as usize, column as usize, &cell.get_value().clone().into())?;
        }
        Ok(())
    })
}

/// Refuses shared texts that claim to be more than their bytes: the library makes room for all.
pub(super) fn check_xlsx_texts(mut part: &[u8]) -> Result<()> {
    let bytes = part.len().max(1 << 20) as f64;
    xml::walk(&mut part, |step| match step {
        Step::Open("sst", tag) if parse_number(&tag.get(["uniqueCount"])[0]) > Some(bytes) => {
            Err(damaged("it claims more texts than it holds"))
        }
        _ => Ok(()),
    })
}

/// The sheets of an `.xls` file by name.
pub(super) fn read_xls(bytes: &[u8]) -> Result<Vec<(String, Table)>> {
    let workbook = xls::Workbook::open(bytes)?;
    read_sheets(workbook.sheet_names(), |index, _, sheet| {
        let cells = workbook.cells(index)?;
        cells.iter().try_for_each(|(row, column, value)| sheet.push(*row, *column, value))
    })
}

#[derive(Default)]
struct Sheet {
    table: Table,
    row: usize,
}

fn read_sheets(
    names: Vec<String>,
    mut fill: impl FnMut(usize, &str, &mut Sheet) -> Result<()>,
) -> Result<Vec<(String, Table)>> {
    check_count(names.len(), MAX_PARTS, "sheets")?;
    let read = |(index, name): (usize, String)| {
        let mut sheet = Sheet::default();
        fill(index, &name, &mut sheet)?;
        sheet.table.end_row(sheet.row.saturating_add(1), None)?;
        sheet.table.promote_header(find_header(&sheet.table));
        Ok((name, sheet.table))
    };
    names.into_iter().enumerate().map(read).collect()
}

impl Sheet {
    fn push(&mut self, row: usize, column: usize, value: &Data) -> Result<()> {
        if row != self.row {
            self.table.end_row(self.row.saturating_add(1), None)?;
            self.row = row;
        }
        let text = match value {
            Data::DateTime(time) if (1.0..1e6).contains(&time.as_f64()) => {
                let (year, month, day, hour, minute, ..) = time.to_ymd_hms_milli();
                format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}")
            }
            Data::String(text) => format!("{text:.LONGEST_CELL$}"),
            other => other.to_string(),
        };
        self.table.push_cell(column, &text)
    }
}

fn damaged(cause: impl std::fmt::Display) -> Error {
    Error::bad_file(format!("the workbook cannot be read ({cause})"))
}
