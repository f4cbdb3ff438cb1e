//! How large a file may be. Past a limit, reading stops with [`ErrorKind::TooLarge`].
//!
//! [`ErrorKind::TooLarge`]: crate::ErrorKind::TooLarge

use crate::model::{Error, Result};

/// The size of a price list, graph file or packed map, as stored and once unpacked.
pub const MAX_FILE_BYTES: u64 = 1 << 30;
/// The size of a road file, which is read as a stream.
pub const MAX_STREAM_BYTES: u64 = 32 << 30;
/// The size of a road file once unpacked.
pub const MAX_UNPACKED_STREAM_BYTES: u64 = 256 << 30;
/// How many times its own size a zip or gzip file may unpack to. Real data stays under 40.
pub const MAX_EXPANSION: u64 = 200;
/// How deep XML and JSON may nest.
pub const MAX_NESTING: usize = 128;
/// The points of all roads in a file, before needless ones are dropped.
pub const MAX_ROAD_POINTS: usize = 200_000_000;
/// The stations of a map, or of all price lists together.
pub const MAX_STATIONS: usize = 500_000;
/// The rows of a price list.
pub const MAX_ROWS: usize = 5_000_000;
/// The columns of a price list.
pub const MAX_COLUMNS: usize = 1_000;
/// The cells of one record in JSON or XML, whose own count once for each price nested in it.
pub const MAX_RECORD_CELLS: usize = 1_000_000;
/// The elements and attributes of a price list in XML, which is held whole. France's is streamed.
pub const MAX_XML_FIELDS: usize = 5_000_000;
/// The files in a zip archive, the sheets of a workbook, or the lists in JSON or XML.
pub const MAX_PARTS: usize = 1_000;

/// Longer cells are descriptions and outlines, of which no more than this is kept.
pub(crate) const LONGEST_CELL: usize = 300;

/// Refuses a number of things, named in the plural, that is past its limit.
pub(crate) fn check_count(count: usize, limit: usize, things: &str) -> Result<()> {
    if count > limit {
        return Err(Error::too_large(format!("more {things} than the limit of {limit}")));
    }
    Ok(())
}

/// Refuses a size that is past its limit.
pub(crate) fn check_size(bytes: u64, limit: u64, what: &str) -> Result<()> {
    if bytes > limit {
        return Err(Error::too_large(format!("{what} is over the limit of {} GiB", limit >> 30)));
    }
    Ok(())
}
