//! What the page tells of a map file that it has read: the stations left out, and how a graph was read.

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::to_js;
use super::import::{ByteSource, stream};
use crate::formats::open::{self, Opened};
use crate::formats::packed;
use crate::formats::prices::Fuel;
use crate::formats::roads::{Detail, LeftOut, StreetMap};
use crate::{Error, GraphFile, Result, StationList};

/// The stations that a street map marks, for one fuel.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct MarkedStations {
    /// Those that the car can use, for `openWithStations` on the same map.
    stations: StationList,
    left_out: Vec<LeftOut>,
    fuel: String,
    /// The fuels to choose from, or none where the choice makes no difference.
    fuels: Vec<Fuel>,
}

/// The stations of a packed map that sell a fuel, diesel unless given. Nothing for a graph.
#[wasm_bindgen(js_name = markedStations)]
pub fn marked_stations(map: &[u8], fuel: Option<String>) -> Result<Option<Ts<MarkedStations>>> {
    if !packed::recognises(map) {
        return Ok(None);
    }
    let mut streets = packed::read_streets(map)?;
    let fuel = Fuel::named(fuel.as_deref().unwrap_or(StreetMap::USUAL_FUEL)).id;
    let offered = ["diesel", "petrol", "e5", "98", "e85", "lpg"];
    let fuels =
        offered.into_iter().filter(|_| streets.depends_on_fuel()).map(Fuel::named).collect();
    streets.choose_fuel(&fuel);
    let StreetMap { roads, left_out, .. } = streets;
    Ok(Some(to_js(&MarkedStations { stations: roads.stations, left_out, fuel, fuels })))
}

/// A graph, and how its file was read.
#[derive(Serialize, Tsify)]
pub struct GraphReading {
    /// The graph with its new prices, if a table of them was given.
    #[serde(skip_serializing_if = "Option::is_none")]
    priced: Option<GraphFile>,
    notes: Vec<String>,
}

/// Reads a graph of any format, and a table with the columns `id` and `price` if there is one.
#[wasm_bindgen(js_name = readGraph)]
pub fn read_graph(
    name: &str,
    source: &ByteSource,
    prices: Option<ByteSource>,
) -> Result<Ts<GraphReading>> {
    let opened = open::file(stream(source), Detail::AllRoads, |_| {});
    let Opened::Graph(mut graph) = opened.map_err(|error| error.about(name))? else {
        return Err(Error::bad_file("this is a road map, not a graph").about(name));
    };
    let mut priced = None;
    if let Some(prices) = prices {
        *graph = graph.with_prices(stream(&prices)).map_err(|error| error.about("the prices"))?;
        priced = graph.map.graph_file();
    }
    Ok(to_js(&GraphReading { priced, notes: graph.notes }))
}
