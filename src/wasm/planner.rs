use js_sys::Float64Array;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{all_to_js, flat, from_js, plain, read, to_js, trip_from_js, with};
use super::search::Search;
use crate::maps::towns;
use crate::{
    Algorithm, Answer, ErrorKind, GraphFile, LatLon, Map, MapInfo, Result, Rules, StopLimitCost,
    Town, Trip, VertexInfo,
};

/// A map, prepared for planning. Call `free()` when it is no longer needed.
#[wasm_bindgen]
pub struct Planner {
    pub(super) inner: crate::Planner,
}

impl Planner {
    pub(super) fn from_map(map: Map) -> Self {
        Self { inner: crate::Planner::new(map) }
    }

    fn map(&self) -> &Map {
        self.inner.map()
    }
}

#[wasm_bindgen]
impl Planner {
    /// Builds the map of a graph file that is already an object.
    #[wasm_bindgen(js_name = fromGraph)]
    pub fn from_graph(graph: &Ts<GraphFile>) -> Result<Planner> {
        let file = read(graph.js_value(), "the graph", ErrorKind::BadFile)?;
        Map::from_graph(&file).map(Self::from_map)
    }

    /// The cheapest plan, or why there is none.
    pub fn plan(&self, trip: &Ts<Trip>, algorithm: Option<Ts<Algorithm>>) -> Result<Ts<Answer>> {
        let algorithm = algorithm.map(|name| from_js(&name, "the algorithm")).transpose()?;
        Ok(to_js(&self.inner.plan_with(&trip_from_js(trip)?, algorithm.unwrap_or_default())?))
    }

    /// Checks a trip, and gives a search for it that has not yet taken a step. Default: `tuned`.
    pub fn search(
        &self,
        trip: &Ts<Trip>,
        #[wasm_bindgen(unchecked_optional_param_type = "Algorithm | Rules")] method: JsValue,
    ) -> Result<Search> {
        let rules = match method.as_string() {
            Some(name) => name.parse::<Algorithm>()?.search_rules()?,
            None if method.is_undefined() => Rules::TUNED,
            None => read(method, "the rules", ErrorKind::BadTrip)?,
        };
        self.inner.search(&trip_from_js(trip)?, rules).map(Search::new)
    }

    /// The `tuned` search for one of many trips in a row that share a start or a goal, as in a drag.
    /// It gives the same plan, often several times as fast. Its events depend on the trips before.
    pub fn follow(&self, trip: &Ts<Trip>) -> Result<Search> {
        self.inner.follow(&trip_from_js(trip)?).map(Search::new)
    }

    /// What the cheapest plan saves against an ordinary driver, with that driver's line.
    #[wasm_bindgen(unchecked_return_type = "(Savings & { line: Float64Array }) | undefined")]
    pub fn savings(&self, trip: &Ts<Trip>) -> Result<JsValue> {
        let savings = self.inner.savings(&trip_from_js(trip)?)?;
        Ok(savings
            .map(|found| with(plain(&found), &[("line", flat(&found.ordinary.line).into())]))
            .into())
    }

    /// The ids of the most promising stations for a trip, to which its `shortlist` narrows it.
    pub fn shortlist(&self, trip: &Ts<Trip>, count: u32) -> Result<Vec<String>> {
        self.inner.shortlist(&trip_from_js(trip)?, count)
    }

    /// The lowest stop limit under which a plan exists, whatever the trip's own.
    #[wasm_bindgen(js_name = fewestStops)]
    pub fn fewest_stops(&self, trip: &Ts<Trip>) -> Result<Option<u32>> {
        self.inner.fewest_stops(&trip_from_js(trip)?)
    }

    /// The best cost for each stop limit that makes a difference. Each takes a search.
    #[wasm_bindgen(js_name = costByStops)]
    pub fn cost_by_stops(&self, trip: &Ts<Trip>) -> Result<Vec<Ts<StopLimitCost>>> {
        let costs = self.inner.cost_by_stops(&trip_from_js(trip)?)?;
        costs.map(|cost| Ok(to_js(&cost?))).collect()
    }

    /// The map in a few facts.
    pub fn info(&self) -> Ts<MapInfo> {
        to_js(&self.map().info())
    }

    /// The graph file that the map holds. A road map has none.
    pub fn graph(&self) -> Option<Ts<GraphFile>> {
        self.map().graph_file().as_ref().map(to_js)
    }

    /// `lat, lon` or `y, x` of each vertex in turn; NaN on a graph without coordinates.
    pub fn positions(&self) -> Float64Array {
        flat(&self.map().positions)
    }

    /// The two vertex indexes of each edge in turn.
    pub fn edges(&self) -> Vec<u32> {
        self.map().edges.iter().flat_map(|edge| [edge.from, edge.to]).collect()
    }

    /// The fuel of each edge, or its km on a road map.
    #[wasm_bindgen(js_name = edgeFuel)]
    pub fn edge_fuel(&self) -> Vec<f64> {
        self.map().edges.iter().map(|edge| self.map().edge_amount(edge)).collect()
    }

    /// The class of each edge: 0 main, 1 secondary, 2 street, 3 service, 4 restricted.
    #[wasm_bindgen(js_name = edgeClasses)]
    pub fn edge_classes(&self) -> Vec<u8> {
        self.map().edges.iter().map(|edge| edge.class as u8).collect()
    }

    /// 1 for each two-way edge, 0 for each one-way one.
    #[wasm_bindgen(js_name = edgeTwoWay)]
    pub fn edge_two_way(&self) -> Vec<u8> {
        self.map().edges.iter().map(|edge| edge.two_way.into()).collect()
    }

    /// The vertex index of each station, rising.
    #[wasm_bindgen(js_name = stationVertices)]
    pub fn station_vertices(&self) -> Vec<u32> {
        self.map().pumps.iter().map(|pump| pump.vertex).collect()
    }

    /// The price at each station.
    #[wasm_bindgen(js_name = stationPrices)]
    pub fn station_prices(&self) -> Vec<f64> {
        self.map().pumps.iter().map(|pump| pump.price).collect()
    }

    /// The vertex with this index.
    pub fn vertex(&self, index: u32) -> Option<Ts<VertexInfo>> {
        self.map().vertex(index).as_ref().map(to_js)
    }

    /// The index of the vertex or station with this id.
    #[wasm_bindgen(js_name = vertexIndex)]
    pub fn vertex_index(&self, id: &str) -> Option<u32> {
        self.map().vertex_index(id)
    }

    /// The towns of the map, largest first.
    pub fn towns(&self) -> Vec<Ts<Town>> {
        all_to_js(self.map().towns())
    }

    /// The towns that best match a text, ignoring case and accents.
    #[wasm_bindgen(js_name = findTowns)]
    pub fn find_towns(&self, text: &str, limit: usize) -> Vec<Ts<Town>> {
        all_to_js(towns::search(self.map().towns(), text, limit))
    }

    /// The city that a text far more likely means than any town of this map, if there is one.
    #[wasm_bindgen(js_name = betterKnown)]
    pub fn better_known(&self, text: &str) -> Option<Ts<towns::Namesake>> {
        towns::better_known(self.map().towns(), text).as_ref().map(to_js)
    }

    /// The town nearest to a point.
    #[wasm_bindgen(js_name = nearestTown)]
    pub fn nearest_town(&self, lat: f64, lon: f64) -> Option<Ts<Town>> {
        towns::nearest(self.map().towns(), LatLon::new(lat, lon)).map(to_js)
    }
}

/// The rules of an RF-A* variant, to change and hand to `Planner.search`.
#[wasm_bindgen(js_name = rulesOf)]
pub fn rules_of(algorithm: &Ts<Algorithm>) -> Result<Ts<Rules>> {
    Ok(to_js(&from_js(algorithm, "the algorithm")?.search_rules()?))
}
