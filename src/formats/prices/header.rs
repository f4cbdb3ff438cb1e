//! Finds the row that names the columns.

use super::heading::Heading;
use super::table::{Row, Table};
use crate::formats::text::parse_number;

/// How many title rows may stand above a header.
pub(super) const HEADER_ROWS: usize = 60;

/// The index of the row that names the columns, if one does.
pub(super) fn find_header(table: &Table) -> Option<usize> {
    let rows: Vec<Row<'_>> = table.rows().take(HEADER_ROWS).collect();
    let width = rows.iter().map(|row| row.cells().count()).max()?;
    let is_wide = |row: Row<'_>| 2 * row.cells().count() > width;
    // A header stands above the first row that is wide enough and has numbers.
    let above = rows.iter().position(|&row| is_wide(row) && numbers(row) > 0).unwrap_or(rows.len());
    let roles = |index: usize| {
        let first = |cell| Heading::all(cell).first().map(|heading| heading.role);
        let mut roles = Vec::from_iter(rows[index].cells().filter_map(first));
        roles.sort_unstable();
        roles.dedup();
        roles.len()
    };
    // Years or octanes may name columns, but a row with a position or a price is a station.
    let has_fraction = |index: usize| {
        rows[index].cells().filter_map(parse_number).any(|number| number.fract() != 0.0)
    };
    let named = (0..rows.len()).rev().filter(|&index| !has_fraction(index));
    match named.map(|index| (roles(index), index)).max_by_key(|&(roles, _)| roles) {
        Some((3.., best)) => Some(best),
        Some((2, best)) if best < above => Some(best),
        _ => {
            (0..above).rev().filter(|&index| is_wide(rows[index])).max_by_key(|&index| roles(index))
        }
    }
}

/// How many cells of a row are numbers, and not names of fuels such as 95.
pub(super) fn numbers(row: Row<'_>) -> usize {
    row.cells().filter(|cell| parse_number(cell).is_some() && Heading::all(cell).is_empty()).count()
}
