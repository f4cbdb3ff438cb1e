//! Maps for a routing engine, which brings the roads.

use std::collections::BTreeMap;

use super::from_graph::check_vertex_count;
use super::from_roads::{check_stations, edge};
use super::graph::Lists;
use super::places::role;
use super::snap::Target;
use super::{Map, Pump, RoadDetail, id_order};
use crate::model::sorting::sort_compactly;
use crate::model::{LatLon, Place, Result, RoadMap, Station};

impl Map {
    /// The stations and towns of a road map, to plan among on a [routing engine](crate::engine).
    pub fn without_roads(map: RoadMap) -> Result<Self> {
        Self::with_loose_stations(RoadMap { points: Vec::new(), roads: Vec::new(), ..map })
    }

    /// A road map whose stations are all listed, and are joined to no road.
    pub(crate) fn with_loose_stations(map: RoadMap) -> Result<Self> {
        let RoadMap { name, credit, mut points, roads, stations: mut listed, towns } = map;
        sort_compactly(&mut listed.stations, |a, b| id_order(&a.id).cmp(&id_order(&b.id)));
        check_stations(&listed.stations)?;
        check_vertex_count((points.len() + listed.stations.len()).max(1))?;
        let pump = |(station, vertex): (&Station, u32)| Pump { vertex, price: station.price + 0.0 };
        let pumps = listed.stations.iter().zip(points.len() as u32..).map(pump).collect();
        points.extend(listed.stations.iter().map(Station::position));
        let edges: Vec<_> = roads.iter().map(edge).collect();
        let none = || Lists::group(points.len(), std::iter::empty());
        let (pieces, arc_edges, details) = (none(), none(), BTreeMap::new());
        let detail =
            RoadDetail { listed, unattached: Vec::new(), details, towns, pieces, arc_edges };
        Ok(Self::on_earth(name, credit, &points, edges, pumps, detail))
    }

    /// Where the places of a trip are on the Earth, before any is moved to a road.
    pub(crate) fn points_of(&self, places: &[Place]) -> Result<Vec<LatLon>> {
        let point = |(number, place)| match self.target(place) {
            Ok(Target::Point(point)) => Ok(point),
            Ok(Target::Vertex(vertex)) => {
                let [lat, lon] = self.positions[vertex as usize];
                Ok(LatLon::new(lat, lon))
            }
            Err(error) => Err(error.about(role(number, places.len()))),
        };
        places.iter().enumerate().map(point).collect()
    }
}
