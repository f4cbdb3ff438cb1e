//! A map, checked and indexed for searching.

pub(crate) mod components;
mod from_graph;
mod from_roads;
pub(crate) mod graph;
mod info;
pub(crate) mod places;
mod road_index;
mod roadless;
mod snap;
pub(crate) mod spot;

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::sync::OnceLock;

pub(crate) use from_graph::IndexedEdge;
pub use from_roads::MAX_SPUR_METRES;
pub(crate) use from_roads::Roadside;
pub use info::{Coordinates, MapInfo, MapKind, VertexInfo};
pub use places::ChosenTown;
pub(crate) use snap::Snapped;

use self::graph::{Digraph, Graph, Hop, Lists};
use self::road_index::RoadIndex;
use crate::model::amount::{Length, shifted};
use crate::model::{LatLon, PriceSource, RoadClass, Station, StationDetails, StationList, Town};

/// A graph file or a road map, ready to hand to a [`Planner`](crate::Planner).
pub struct Map {
    name: String,
    credit: String,
    coordinates: Coordinates,
    /// `[lat, lon]` or `[y, x]` of each vertex; NaN without coordinates.
    pub(crate) positions: Vec<[f64; 2]>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) graph: Digraph,
    /// One [`Length`] is ten to the minus this power of the file's fuel unit, or of a metre.
    pub(crate) decimals: i32,
    /// No route without repeats is longer.
    pub(crate) span: Length,
    /// In the order of their vertices.
    pub(crate) pumps: Vec<Pump>,
    detail: Detail,
    index: OnceLock<RoadIndex>,
    components: OnceLock<Vec<u32>>,
}

/// What only one kind of map has.
enum Detail {
    /// Sorted by [`id_order`], so that the order of a file's rows changes nothing.
    Graph {
        ids: Vec<String>,
    },
    Road(Box<RoadDetail>),
}

struct RoadDetail {
    /// Station `i` is pump `i`. Sorted by [`id_order`].
    listed: StationList,
    unattached: Vec<Station>,
    details: BTreeMap<String, StationDetails>,
    towns: Vec<Town>,
    /// The edges that stations cut each road into, in order along it.
    pieces: Lists<u32>,
    /// The edge of each forward arc.
    arc_edges: Lists<u32>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub from: u32,
    pub to: u32,
    /// The fuel that it burns. On a road map, the metres of main road that burn as much.
    pub length: Length,
    pub metres: u32,
    /// For drawing.
    #[cfg_attr(not(feature = "wasm"), expect(dead_code))]
    pub class: RoadClass,
    pub two_way: bool,
}

impl Edge {
    fn arcs(&self) -> impl Iterator<Item = (u32, Hop)> + Clone + use<> {
        let arcs = [
            (self.from, Hop::new(self.length, self.to)),
            (self.to, Hop::new(self.length, self.from)),
        ];
        arcs.into_iter().take(if self.from == self.to { 0 } else { 1 + usize::from(self.two_way) })
    }
}

/// A vertex that sells fuel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pump {
    pub vertex: u32,
    pub price: f64,
}

/// Shorter ids first, which puts numbered ones in numeric order.
fn id_order(id: &str) -> (usize, &str) {
    (id.len(), id)
}

fn digraph(vertex_count: usize, edges: &[Edge]) -> Digraph {
    Digraph::new(Graph::group(vertex_count, edges.iter().flat_map(Edge::arcs)))
}

impl Map {
    /// Whether this is a graph file or a road map.
    pub fn kind(&self) -> MapKind {
        match self.detail {
            Detail::Graph { .. } => MapKind::Graph,
            Detail::Road(_) => MapKind::Road,
        }
    }

    /// The places that can be asked for by name, largest first.
    pub fn towns(&self) -> &[Town] {
        self.road().map_or(&[], |road| &road.towns)
    }

    /// The stations of a road map, without the [unattached](Self::unattached) ones.
    pub fn stations(&self) -> Option<&StationList> {
        self.road().map(|road| &road.listed)
    }

    /// The same road map, knowing more about its stations, by their ids.
    #[must_use]
    pub fn with_details(mut self, details: BTreeMap<String, StationDetails>) -> Self {
        if let Detail::Road(road) = &mut self.detail {
            road.details = details;
        }
        self
    }

    /// What [`Self::with_details`] said about a station.
    pub fn details(&self, id: &str) -> Option<&StationDetails> {
        self.road()?.details.get(id)
    }

    /// The stations left out for standing more than [`MAX_SPUR_METRES`] from any road.
    pub fn unattached(&self) -> &[Station] {
        self.road().map_or(&[], |road| &road.unattached)
    }

    /// The index of the vertex or station with this id.
    pub fn vertex_index(&self, id: &str) -> Option<u32> {
        match &self.detail {
            Detail::Graph { ids } => {
                ids.binary_search_by_key(&id_order(id), |id| id_order(id)).ok().map(|at| at as u32)
            }
            Detail::Road(road) => {
                let stations = &road.listed.stations;
                match stations.binary_search_by_key(&id_order(id), |known| id_order(&known.id)) {
                    Ok(station) => Some(self.pumps[station].vertex),
                    Err(_) => {
                        let vertex: u32 = id.strip_prefix('r')?.parse().ok()?;
                        (vertex < self.first_spur_end()).then_some(vertex)
                    }
                }
            }
        }
    }

    pub(crate) fn vertex_id(&self, vertex: u32) -> Cow<'_, str> {
        match (&self.detail, self.listed_at(vertex)) {
            (Detail::Graph { ids }, _) => ids[vertex as usize].as_str().into(),
            (_, Some(station)) => station.id.as_str().into(),
            _ => format!("r{vertex}").into(),
        }
    }

    /// The index of the pump at a vertex.
    pub(crate) fn pump_at(&self, vertex: u32) -> Option<u32> {
        self.pumps.binary_search_by_key(&vertex, |pump| pump.vertex).ok().map(|at| at as u32)
    }

    /// The listed station at a vertex of a road map.
    pub(crate) fn listed_at(&self, vertex: u32) -> Option<&Station> {
        self.road()?.listed.stations.get(vertex.checked_sub(self.first_spur_end())? as usize)
    }

    /// A position as a point on the Earth, if the map has such.
    pub(crate) fn lat_lon(&self, [lat, lon]: [f64; 2]) -> Option<LatLon> {
        (self.coordinates == Coordinates::Geo).then_some(LatLon::new(lat, lon))
    }

    pub(crate) fn is_simulated(&self) -> bool {
        self.stations().is_some_and(|list| list.source == PriceSource::Simulated)
    }

    pub(crate) fn has_coordinates(&self) -> bool {
        self.coordinates != Coordinates::None
    }

    /// The metres of the most economical edge from one vertex to the next; 0 on a graph file.
    pub(crate) fn metres_between(&self, from: u32, to: u32) -> u32 {
        let Some(road) = self.road() else { return 0 };
        let arcs = self.graph.forward.of(from).iter().zip(road.arc_edges.of(from));
        let best = arcs.filter(|(arc, _)| arc.to() == to).min();
        best.map_or(0, |(_, &edge)| self.edges[edge as usize].metres)
    }

    /// An edge's fuel in the file's unit, or its km on a road map.
    pub(crate) fn edge_amount(&self, edge: &Edge) -> f64 {
        match self.detail {
            Detail::Graph { .. } => shifted(edge.length as f64, -self.decimals),
            Detail::Road(_) => f64::from(edge.metres) / 1000.0,
        }
    }

    fn road(&self) -> Option<&RoadDetail> {
        match &self.detail {
            Detail::Graph { .. } => None,
            Detail::Road(road) => Some(road),
        }
    }

    /// On a road map the stations are the last vertices.
    fn first_spur_end(&self) -> u32 {
        (self.positions.len() - self.pumps.len()) as u32
    }
}

impl std::fmt::Debug for Map {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.info().fmt(formatter)
    }
}
