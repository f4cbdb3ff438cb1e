use wide::u8x16;

use crate::formats::text::line_at;
use crate::model::{Error, Result};

/// Visits each row of a table that is not empty, with its cells and the number of its line.
pub(super) fn for_each_row(
    text: &str,
    separator: u8,
    mut visit: impl FnMut(&[&str], u64) -> Result<()>,
) -> Result<()> {
    if !text.as_bytes().contains(&b'"') {
        return unquoted_rows(text, separator, visit);
    }
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(separator)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let mut row = csv::StringRecord::new();
    while reader
        .read_record(&mut row)
        .map_err(|error| Error::bad_file(format!("bad CSV: {error}")))?
    {
        let line = row.position().map_or(0, |start| line_at(text, start));
        visit(&row.iter().collect::<Vec<_>>(), line)?;
    }
    Ok(())
}

/// Without quotes nothing needs copying, and the ends of cells are found sixteen bytes at a time.
fn unquoted_rows(
    text: &str,
    separator: u8,
    mut visit: impl FnMut(&[&str], u64) -> Result<()>,
) -> Result<()> {
    let (blocks, rest) = text.as_bytes().as_chunks::<16>();
    let mut last = [0; 16];
    last[..rest.len()].copy_from_slice(rest);
    last[rest.len()] = b'\n';
    let (mut cells, mut begin, mut line) = (Vec::new(), 0, 1);
    for (index, block) in blocks.iter().chain([&last]).enumerate() {
        let is = |byte| u8x16::from_array(*block).simd_eq(u8x16::splat(byte));
        let mut ends = (is(separator) | is(b'\n') | is(b'\r')).to_bitmask();
        while ends != 0 {
            let at = ends.trailing_zeros() as usize;
            let end = (16 * index + at).min(text.len());
            cells.push(&text[begin.min(end)..end]);
            (begin, ends) = (end + 1, ends & (ends - 1));
            if block[at] != separator {
                if cells != [""] {
                    visit(&cells, line)?;
                }
                cells.clear();
                line += u64::from(block[at] == b'\n');
            }
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn rows(text: &str) -> Vec<(u64, String)> {
        let mut rows = Vec::new();
        let visit = |cells: &[&str], line| {
            rows.push((line, cells.join("|")));
            Ok(())
        };
        for_each_row(text, b',', visit).unwrap();
        rows
    }

    #[test]
    fn a_table_reads_the_same_with_and_without_quotes() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let parts =
                (0..rng.u32(..50)).map(|_| rng.choice(["7", "é", " ", ",", "\n", "\r\n", "\r"]));
            let rest: String = parts.flatten().collect();
            assert_eq!(rows(&format!("a,{rest}")), rows(&format!("\"a\",{rest}")), "{rest:?}");
        }
    }
}
