//! The compact, versioned road map file. Its usual extension is `.refuel`.
//!
//! | Bytes | Content, numbers little-endian |
//! |---|---|
//! | 8 | `\x89REFUEL\n` |
//! | 4 | The format version |
//! | 4 | The length of the body as stored |
//! | 4 | The length of the body once unpacked |
//! | 4 | The CRC-32 of the body once unpacked |
//! | the rest | The body: columns of numbers and text, deflated |
//!
//! Positions are kept to a ten-millionth of a degree, and prices to a millionth. Version 2 adds
//! what a [`StreetMap`] knows beyond its [`RoadMap`]. A map with none of that is written as
//! version 1, which every Refuel reads. Version 3, that of [`write_dense`], has an arithmetic code
//! for its numbers, and writes a repeated text once.

mod arithmetic;
mod body;
mod columns;
mod dense;
mod streets;

use std::io::Read;

use flate2::bufread::{DeflateDecoder, DeflateEncoder};
use flate2::{Compression, Crc};

use self::columns::{Reader, Writer};
use super::limits::{MAX_EXPANSION, MAX_FILE_BYTES, check_size};
use super::roads::StreetMap;
use crate::model::{Error, ErrorKind, Result, RoadMap};

/// The newest format version that this build reads.
pub const VERSION: u32 = 3;
const STREETS: u32 = 2;
const DENSE: u32 = 3;

const MAGIC: &[u8; 8] = b"\x89REFUEL\n";
const HEADER_BYTES: usize = MAGIC.len() + 16;

/// Whether a file that begins with these bytes is a packed map, whole or not.
pub fn recognises(head: &[u8]) -> bool {
    head.len() >= 2 && head.iter().zip(MAGIC).all(|(byte, expected)| byte == expected)
}

/// Reads a packed map. One that is cut off, altered or of a later version is refused.
pub fn read(bytes: &[u8]) -> Result<RoadMap> {
    read_streets(bytes).map(|streets| streets.roads)
}

/// Like [`read`], with all that the file knows.
pub fn read_streets(bytes: &[u8]) -> Result<StreetMap> {
    if !recognises(bytes) {
        return Err(Error::bad_file("this is not a packed Refuel map"));
    }
    let field = |index: usize| {
        let field = bytes.get(MAGIC.len() + 4 * index..).and_then(<[u8]>::first_chunk);
        let cut_off = || Error::bad_file("the packed map is cut off within its header");
        field.map(|&field| u32::from_le_bytes(field)).ok_or_else(cut_off)
    };
    let version = field(0)?;
    check_version(version)?;
    let (length, unpacked_length, checksum) = (field(1)? as usize, field(2)? as usize, field(3)?);
    let stored = &bytes[HEADER_BYTES..];
    if stored.len() < length {
        let (has, needs) = (bytes.len(), HEADER_BYTES as u64 + length as u64);
        return Err(Error::bad_file(format!(
            "the packed map is cut off: it has {has} of its {needs} bytes"
        )));
    }
    if stored.len() > length {
        return Err(damaged("it goes on past its end"));
    }
    check_size(unpacked_length as u64, MAX_FILE_BYTES, "the unpacked map")?;
    if expands_too_far(length, unpacked_length) {
        let message = format!("the packed map unpacks to over {MAX_EXPANSION} times its size");
        return Err(Error::too_large(message));
    }
    let unpack = if version == DENSE { dense::read } else { inflate };
    let body = unpack(stored, unpacked_length)
        .filter(|body| body.len() == unpacked_length && crc(body) == checksum)
        .ok_or_else(|| damaged("its checksum does not match"))?;
    let mut input = Reader { rest: &body, version };
    let mut map = StreetMap::from(body::read(&mut input)?);
    if version >= STREETS {
        streets::read(&mut input, &mut map)?;
    }
    if input.rest.is_empty() { Ok(map) } else { Err(damaged("it holds more than it claims")) }
}

/// Packs a map, keeping the order of its points, roads, stations and towns.
///
/// The file is smallest when points that are joined have numbers close together.
pub fn write(map: &RoadMap) -> Result<Vec<u8>> {
    seal(body::write(map, 1)?)
}

/// Like [`write()`], with all that a street map knows.
pub fn write_streets(map: &StreetMap) -> Result<Vec<u8>> {
    if map.roadsides.is_empty() && map.lacks.is_empty() && map.left_out.is_empty() {
        return write(&map.roads);
    }
    seal(whole_body(map, STREETS)?)
}

/// Like [`write_streets`], but a fifth smaller and slower to read. For a map that is downloaded.
pub fn write_dense(map: &StreetMap) -> Result<Vec<u8>> {
    seal(whole_body(map, DENSE)?)
}

fn whole_body(map: &StreetMap, version: u32) -> Result<Writer> {
    let mut body = body::write(&map.roads, version)?;
    streets::write(&mut body, map)?;
    Ok(body)
}

fn seal(mut body: Writer) -> Result<Vec<u8>> {
    let length = body.bytes.len();
    check_size(length as u64, MAX_FILE_BYTES, "the unpacked map")?;
    let store = |body: &Writer, level| match body.version {
        DENSE => dense::write(body, level),
        _ => deflate(&body.bytes, level),
    };
    let mut stored = store(&body, Compression::best())?;
    if expands_too_far(stored.len(), length) {
        body.columns.clear();
        stored = store(&body, Compression::none())?;
    }
    let fields = [body.version, stored.len() as u32, length as u32, crc(&body.bytes)];
    Ok([MAGIC, fields.map(u32::to_le_bytes).as_flattened(), &stored].concat())
}

fn check_version(version: u32) -> Result<()> {
    match version {
        0 => Err(damaged("its version is 0")),
        1..=VERSION => Ok(()),
        _ => Err(Error::new(
            ErrorKind::NewerVersion,
            format!(
                "the packed map is in format version {version}, and this Refuel reads up to \
                 version {VERSION}: update Refuel"
            ),
        )),
    }
}

/// Keeps a small file from filling the memory.
fn expands_too_far(length: usize, unpacked_length: usize) -> bool {
    const HARMLESS_BYTES: u64 = 1 << 20;
    unpacked_length as u64 > HARMLESS_BYTES + MAX_EXPANSION * length as u64
}

fn deflate(body: &[u8], level: Compression) -> Result<Vec<u8>> {
    let mut deflated = Vec::new();
    match DeflateEncoder::new(body, level).read_to_end(&mut deflated) {
        Ok(_) => Ok(deflated),
        Err(error) => Err(Error::too_large(format!("the map could not be packed: {error}"))),
    }
}

/// The buffer grows with what really inflates, so a false length reserves nothing.
fn inflate(deflated: &[u8], longest: usize) -> Option<Vec<u8>> {
    let mut bytes = Vec::new();
    DeflateDecoder::new(deflated).take(longest as u64 + 1).read_to_end(&mut bytes).ok()?;
    Some(bytes)
}

fn crc(bytes: &[u8]) -> u32 {
    let mut crc = Crc::new();
    crc.update(bytes);
    crc.sum()
}

fn damaged(symptom: &str) -> Error {
    Error::bad_file(format!("the packed map is damaged: {symptom}"))
}
