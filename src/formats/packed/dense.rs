//! How version 3 stores a body: its columns of numbers in an arithmetic code, and the rest deflated.
//!
//! The rest is an outline. For each column it has the length of the bytes before it, those bytes,
//! and the number of its rows, and it ends with a column of no rows. Its deflated length comes first.

use flate2::Compression;

use super::arithmetic::{Decoder, Encoder, code_column};
use super::body::MAX_ROADS;
use super::columns::{Reader, Writer};
use super::{DENSE, deflate, inflate};
use crate::model::Result;

/// Far more than a map has. Each costs some time, however short it is.
const MOST_COLUMNS: usize = 100;
/// The two numbers that the outline has for a column, at their longest.
const OUTLINE_BYTES_A_COLUMN: usize = 20;

pub(super) fn write(body: &Writer, level: Compression) -> Result<Vec<u8>> {
    let (mut outline, mut encoder) = (Writer::new(DENSE), Encoder::new());
    let (mut done, mut before) = (0, Vec::new());
    let end = body.bytes.len();
    for column in body.columns.iter().cloned().chain(std::iter::once(end..end)) {
        let mut numbers = Vec::new();
        let mut input = Reader { rest: &body.bytes[column.clone()], version: DENSE };
        while !input.rest.is_empty() {
            numbers.push(input.number()?);
        }
        outline.number((column.start - done) as u64);
        outline.bytes.extend(&body.bytes[done..column.start]);
        outline.number(numbers.len() as u64);
        code_column(&mut encoder, &mut numbers, &before);
        (done, before) = (column.end, numbers);
    }
    let deflated = deflate(&outline.bytes, level)?;
    Ok([&(deflated.len() as u32).to_le_bytes(), &deflated[..], &encoder.finish()].concat())
}

/// The body, unless the bytes are damaged or would make one that is longer than `length`.
pub(super) fn read(stored: &[u8], length: usize) -> Option<Vec<u8>> {
    let (&deflated_length, rest) = stored.split_first_chunk()?;
    let (deflated, coded) = rest.split_at_checked(u32::from_le_bytes(deflated_length) as usize)?;
    let outline = inflate(deflated, length + MOST_COLUMNS * OUTLINE_BYTES_A_COLUMN)?;
    let (mut outline, mut decoder) =
        (Reader { rest: &outline, version: DENSE }, Decoder::new(coded)?);
    let (mut body, mut before) = (Writer::new(DENSE), Vec::new());
    for _ in 0..MOST_COLUMNS {
        let plain = usize::try_from(outline.number().ok()?).ok()?;
        body.bytes.extend(outline.rest.split_off(..plain)?);
        // A row takes a byte at least.
        let room = length.checked_sub(body.bytes.len())?;
        let rows = outline.number().ok().filter(|&rows| rows <= room.min(MAX_ROADS) as u64)?;
        let mut numbers = vec![0; rows as usize];
        code_column(&mut decoder, &mut numbers, &before);
        numbers.iter().for_each(|&number| body.number(number));
        before = numbers;
        if outline.rest.is_empty() {
            return Some(body.bytes);
        }
    }
    None
}
