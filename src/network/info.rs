use serde::Serialize;

use super::Map;
use crate::model::{GraphEdge, GraphFile, GraphVertex, PriceSource, StationDetails};

/// What a map's numbers mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum MapKind {
    /// Edges are given in fuel, and all amounts are in the file's own units.
    Graph,
    /// Edges have lengths. Fuel is in litres and prices are per litre.
    Road,
}

/// The coordinates that all of a map's vertices have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Coordinates {
    /// Latitude and longitude.
    Geo,
    /// `x` and `y`.
    Plane,
    /// Neither.
    None,
}

/// A map in a few facts.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MapInfo {
    /// Its title, or nothing.
    pub name: String,
    /// Whom the data is from, or nothing.
    pub credit: String,
    /// What its numbers mean.
    pub kind: MapKind,
    /// Which coordinates it has.
    pub coordinates: Coordinates,
    /// The number of vertices, stations included.
    pub vertices: usize,
    /// The number of edges. A two-way edge counts once.
    pub edges: usize,
    /// The number of stations.
    pub stations: usize,
    /// An ISO 4217 code, or nothing.
    pub currency: String,
    /// Where a road map's prices come from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source: Option<PriceSource>,
    /// The lowest and the highest price, if there are stations.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_range: Option<[f64; 2]>,
}

/// One vertex of a map.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct VertexInfo {
    /// Its id.
    pub id: String,
    /// Its name, if it is a station on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Its price, if it is a station.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<f64>,
    /// Whether the price is much older than the rest of its list.
    pub stale: bool,
    /// What else its price list says of it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub details: Option<StationDetails>,
}

impl Map {
    /// The map in a few facts.
    pub fn info(&self) -> MapInfo {
        let prices = || self.pumps.iter().map(|pump| pump.price);
        let range = prices().reduce(f64::min).zip(prices().reduce(f64::max));
        MapInfo {
            name: self.name.clone(),
            credit: self.credit.clone(),
            kind: self.kind(),
            coordinates: self.coordinates,
            vertices: self.positions.len(),
            edges: self.edges.len(),
            stations: self.pumps.len(),
            currency: self.stations().map(|list| list.currency.clone()).unwrap_or_default(),
            source: self.stations().map(|list| list.source.clone()),
            price_range: range.map(Into::into),
        }
    }

    /// The vertex with this index. Vertices are numbered from 0, whatever the order of the file.
    pub fn vertex(&self, index: u32) -> Option<VertexInfo> {
        let listed = self.listed_at(index);
        ((index as usize) < self.positions.len()).then(|| VertexInfo {
            id: self.vertex_id(index).into_owned(),
            name: listed.map(|station| station.name.clone()),
            price: self.pump_at(index).map(|pump| self.pumps[pump as usize].price),
            stale: listed.is_some_and(|station| station.stale),
            details: listed.and_then(|station| self.details(&station.id)).cloned(),
        })
    }

    /// The ids of all stations.
    pub fn station_ids(&self) -> Vec<String> {
        self.pumps.iter().map(|pump| self.vertex_id(pump.vertex).into_owned()).collect()
    }

    /// The graph file that this map holds, in the map's own order. A road map has none.
    pub fn graph_file(&self) -> Option<GraphFile> {
        let vertex = |(index, &[up, right]): (u32, &[f64; 2])| {
            let VertexInfo { id, price, .. } = self.vertex(index)?;
            let bare = GraphVertex { id, price, ..GraphVertex::default() };
            Some(match self.coordinates {
                Coordinates::Geo => GraphVertex { lat: Some(up), lon: Some(right), ..bare },
                Coordinates::Plane => GraphVertex { y: Some(up), x: Some(right), ..bare },
                Coordinates::None => bare,
            })
        };
        let edges = self.edges.iter().map(|edge| GraphEdge {
            from: self.vertex_id(edge.from).into_owned(),
            to: self.vertex_id(edge.to).into_owned(),
            fuel: self.edge_amount(edge),
            two_way: edge.two_way,
        });
        (self.kind() == MapKind::Graph).then(|| GraphFile {
            version: GraphFile::VERSION,
            name: Some(self.name.clone()).filter(|name| !name.is_empty()),
            vertices: (0..).zip(&self.positions).filter_map(vertex).collect(),
            edges: edges.collect(),
        })
    }
}
