//! Reading the user's files, which stay on the JavaScript side and are streamed in.

use std::collections::BTreeMap;
use std::io::{self, BufReader, Read, Seek, SeekFrom};

use js_sys::Uint8Array;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::{all_to_js, from_js, to_js};
use super::open::road_map;
use crate::formats::open::{self, FileKind, Opened};
use crate::formats::packed;
use crate::formats::prices::{
    self, Choices, Import, Preview, PriceFile, PriceOptions, Report, Tally,
};
use crate::formats::roads::Detail;
use crate::maps::simulate;
use crate::{Error, Result, Station, StationDetails, StationList, Town};

#[wasm_bindgen(typescript_custom_section)]
const BYTE_SOURCE: &str = r#"
/** A file that is read piece by piece, perhaps more than once. */
export interface ByteSource {
    size: number;
    /** Up to `length` bytes from `start` on. */
    read(start: number, length: number): Uint8Array;
    /** Is told the share of the work that is done, from 0 to 1. */
    progress(share: number): void;
}
"#;

#[wasm_bindgen]
extern "C" {
    /// A file that is read piece by piece.
    #[wasm_bindgen(typescript_type = "ByteSource")]
    pub type ByteSource;
    #[wasm_bindgen(method, getter)]
    fn size(this: &ByteSource) -> f64;
    #[wasm_bindgen(method, catch)]
    fn read(this: &ByteSource, start: f64, length: usize) -> Result<Uint8Array, JsValue>;
    #[wasm_bindgen(method)]
    fn progress(this: &ByteSource, share: f64);
}

struct Stream<'a> {
    source: &'a ByteSource,
    position: u64,
}

/// Each call into the browser is slow, so the pieces are large.
pub(super) fn stream(source: &ByteSource) -> impl Read + Seek {
    BufReader::with_capacity(1 << 20, Stream { source, position: 0 })
}

impl Read for Stream<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let piece = self.source.read(self.position as f64, buffer.len());
        let piece =
            piece.map_err(|_| io::Error::other("it is a folder, or was moved or changed"))?;
        let count = buffer.len().min(piece.length() as usize);
        piece.subarray(0, count as u32).copy_to(&mut buffer[..count]);
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for Stream<'_> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::Current(offset) => self.position.checked_add_signed(offset),
            SeekFrom::End(offset) => (self.source.size() as u64).checked_add_signed(offset),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidInput)?;
        Ok(self.position)
    }
}

/// What a file is for, going by its content.
#[wasm_bindgen(js_name = fileKind)]
pub fn file_kind(name: &str, source: &ByteSource) -> Result<Ts<FileKind>> {
    Ok(to_js(&open::kind(stream(source)).map_err(|error| error.about(name))?))
}

/// A road file as a packed map, for `Planner.open`. A graph file is only checked, and gives nothing.
#[wasm_bindgen(js_name = packRoads)]
pub fn pack_roads(
    name: &str,
    source: &ByteSource,
    #[wasm_bindgen(js_name = mainRoads)] main_roads: bool,
) -> Result<Option<Vec<u8>>> {
    let detail = if main_roads { Detail::MainRoads } else { Detail::AllRoads };
    let read = open::file(stream(source), detail, |share| source.progress(share));
    let Opened::Streets(mut streets) = read.map_err(|error| error.about(name))? else {
        return Ok(None);
    };
    if streets.roads.name.is_empty() {
        name.clone_into(&mut streets.roads.name);
    }
    packed::write_streets(&streets).map(Some)
}

/// Simulated stations that suit a road map.
#[wasm_bindgen(js_name = simulateStations)]
pub fn simulate_stations(map: &[u8]) -> Result<Ts<StationList>> {
    let roads = road_map(map)?.roads;
    Ok(to_js(&simulate::stations(&roads, simulate::usual_count(&roads), simulate::USUAL_SEED)))
}

/// A price list to fill in, as CSV.
#[wasm_bindgen(js_name = priceTemplate)]
pub fn price_template() -> String {
    prices::TEMPLATE.to_owned()
}

/// Price lists, joined to a road map.
#[derive(Serialize, Tsify)]
pub struct Imported {
    /// Those near a road, list by list.
    stations: StationList,
    /// Those too far from any road of the map, to which a routing engine may still find the way.
    unattached: Vec<Station>,
    /// What else is known of the stations, by id.
    #[tsify(type = "Record<string, StationDetails>")]
    details: BTreeMap<String, StationDetails>,
    report: Report,
    tallies: Vec<Tally>,
    /// The towns of the map, largest first.
    towns: Vec<Town>,
}

/// Price lists that are read and wait to be imported. Call `free()` when done.
#[wasm_bindgen]
#[derive(Default)]
pub struct PriceFiles(Vec<PriceFile>);

#[wasm_bindgen]
impl PriceFiles {
    /// An empty set of lists.
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Reads a file, and returns how many tables it adds. A `feed` must be official and whole.
    pub fn add(&mut self, name: &str, source: &ByteSource, feed: bool) -> Result<usize> {
        let files = prices::read(name, stream(source), |share| source.progress(share))?;
        let refuse = |problem: &str| Err(Error::bad_file(format!("the reply {problem}")));
        if feed && !files.iter().all(PriceFile::is_official) {
            return refuse("is not the price list that this service usually sends");
        }
        if feed && files.iter().any(PriceFile::is_partial) {
            return refuse("is partial: it has only some of its records");
        }
        let count = files.len();
        self.0.extend(files);
        Ok(count)
    }

    /// Says how to read one table. Tables are numbered from 0 in the order they were added.
    pub fn choose(&mut self, table: usize, choices: &Ts<Choices>) -> Result<()> {
        let file =
            self.0.get_mut(table).ok_or_else(|| Error::bad_file("there is no such table"))?;
        file.choices = from_js(choices, "the choices")?;
        Ok(())
    }

    /// How each list would be read.
    pub fn previews(&self, options: &Ts<PriceOptions>) -> Result<Vec<Ts<Preview>>> {
        Ok(all_to_js(&prices::previews(&self.0, &from_js(options, "the options")?)?))
    }

    /// The usable stations of all lists, for `openWithStations` on the same map.
    #[wasm_bindgen(js_name = importOnto)]
    pub fn import_onto(&self, map: &[u8], options: &Ts<PriceOptions>) -> Result<Ts<Imported>> {
        let mut import = prices::import(&self.0, &from_js(options, "the options")?)?;
        let map = road_map(map)?.with_stations(import.stations.clone()).into_map()?;
        import.attach(&map)?;
        let (tallies, towns) = (import.report.tallies(), map.towns().to_vec());
        let Import { stations, details, report, .. } = import;
        let unattached = map.unattached().to_vec();
        Ok(to_js(&Imported { stations, unattached, details, report, tallies, towns }))
    }
}
