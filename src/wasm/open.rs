//! Maps from bytes.

use std::io::Cursor;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{from_js, read};
use super::planner::Planner;
use crate::formats::open::{self, Opened};
use crate::formats::packed;
use crate::formats::roads::{Detail, StreetMap};
use crate::{Error, ErrorKind, Result, StationList};

#[wasm_bindgen]
impl Planner {
    /// Opens any map file, recognised by its content.
    pub fn open(bytes: &[u8]) -> Result<Planner> {
        open::map(bytes).map(Self::from_map)
    }

    /// Opens a packed map, as `open` and `openWithStations` do, but needs none of the other readers.
    #[wasm_bindgen(js_name = fromPacked)]
    pub fn from_packed(
        bytes: &[u8],
        stations: Option<Ts<StationList>>,
        #[wasm_bindgen(unchecked_optional_param_type = "Record<string, StationDetails>")]
        details: JsValue,
    ) -> Result<Planner> {
        planner_on(packed::read_streets(bytes)?, stations.as_ref(), details)
    }
}

pub(super) fn road_map(bytes: &[u8]) -> Result<StreetMap> {
    match open::file(Cursor::new(bytes), Detail::AllRoads, |_| {})? {
        Opened::Streets(streets) => Ok(*streets),
        Opened::Graph(_) => Err(Error::bad_file("a graph file has its own stations and prices")),
    }
}

/// Opens a road map with these stations in place of its own, and what else is known of them by id.
#[wasm_bindgen(js_name = openWithStations)]
pub fn open_with_stations(
    map: &[u8],
    stations: &Ts<StationList>,
    #[wasm_bindgen(unchecked_optional_param_type = "Record<string, StationDetails>")]
    details: JsValue,
) -> Result<Planner> {
    planner_on(road_map(map)?, Some(stations), details)
}

/// Whether a file that begins with these bytes is a packed map.
#[wasm_bindgen(js_name = isPacked)]
pub fn is_packed(head: &[u8]) -> bool {
    packed::recognises(head)
}

fn planner_on(
    mut streets: StreetMap,
    stations: Option<&Ts<StationList>>,
    details: JsValue,
) -> Result<Planner> {
    if let Some(stations) = stations {
        streets = streets.with_stations(from_js(stations, "the stations")?);
    }
    let details: Option<_> = read(details, "the details", ErrorKind::BadTrip)?;
    Ok(Planner::from_map(streets.into_map()?.with_details(details.unwrap_or_default())))
}
