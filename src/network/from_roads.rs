use std::collections::BTreeMap;
use std::sync::OnceLock;

use super::components::strong_components;
use super::from_graph::check_vertex_count;
use super::graph::{Lists, MAX_SPAN, NONE};
use super::road_index::{Hit, RoadIndex, Segment};
use super::{Coordinates, Detail, Edge, Map, Pump, RoadDetail, digraph, id_order};
use crate::model::amount::{Length, nearest, objection};
use crate::model::sorting::sort_compactly;
use crate::model::{Error, LatLon, Result, Road, RoadClass, RoadMap, Station};

/// A station farther than this from every road is left out.
pub const MAX_SPUR_METRES: f64 = 10_000.0;

/// Whether a station that stands beside a road can be reached from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Roadside {
    Open,
    /// Fenced off, but for its own service areas.
    Motorway,
    /// A tunnel or a ferry.
    None,
}

impl Map {
    /// Checks a road map, and joins each station to the nearest point on a road by a two-way spur.
    pub fn from_roads(roads: RoadMap) -> Result<Self> {
        Self::from_streets(roads, &[])
    }

    /// The roads past the end of `roadsides` are open.
    pub(crate) fn from_streets(roads: RoadMap, roadsides: &[Roadside]) -> Result<Self> {
        if roads.roads.is_empty() && !roads.towns.is_empty() {
            return Self::without_roads(roads);
        }
        let RoadMap { name, credit, mut points, roads, stations: mut listed, towns } = roads;
        check_roads(&points, &roads)?;
        sort_compactly(&mut listed.stations, |a, b| id_order(&a.id).cmp(&id_order(&b.id)));
        check_stations(&listed.stations)?;
        check_vertex_count(points.len() + 2 * listed.stations.len())?;

        let index = index_roads(&points, &roads);
        let (mut hits, mut unattached) = (Vec::new(), Vec::new());
        for station in std::mem::take(&mut listed.stations) {
            if let Some(hit) = attachment(&index, roadsides, station.position()) {
                hits.push(hit);
                listed.stations.push(station);
            } else {
                unattached.push(station);
            }
        }
        let Cut { mut edges, pieces, junctions } = cut_roads(&roads, &hits, &mut points);
        let mut pumps = Vec::with_capacity(hits.len());
        for ((station, hit), junction) in listed.stations.iter().zip(&hits).zip(junctions) {
            let vertex = points.len() as u32;
            points.push(station.position());
            pumps.push(Pump { vertex, price: station.price + 0.0 });
            let (metres, class) = (nearest(hit.metres_away) as u32, RoadClass::Main);
            edges.push(edge(&Road { from: junction, to: vertex, metres, class, two_way: true }));
        }

        if span(&edges) > MAX_SPAN {
            return Err(Error::too_large("the roads add up to more than 270 million km"));
        }
        let arc_edges = (edges.iter().zip(0..))
            .flat_map(|(edge, number)| edge.arcs().map(move |(from, _)| (from, number)));
        let arc_edges = Lists::group(points.len(), arc_edges);
        let details = BTreeMap::new();
        let detail = RoadDetail { listed, unattached, details, towns, pieces, arc_edges };
        let map = Self::on_earth(name, credit, &points, edges, pumps, detail);
        Ok(Self { index: index.into(), ..map })
    }

    pub(super) fn on_earth(
        name: String,
        credit: String,
        points: &[LatLon],
        edges: Vec<Edge>,
        pumps: Vec<Pump>,
        detail: RoadDetail,
    ) -> Self {
        Self {
            name,
            credit,
            coordinates: Coordinates::Geo,
            positions: points.iter().map(|point| [point.lat, point.lon]).collect(),
            graph: digraph(points.len(), &edges),
            span: span(&edges),
            edges,
            decimals: 0,
            pumps,
            detail: Detail::Road(Box::new(detail)),
            index: OnceLock::new(),
            components: OnceLock::new(),
        }
    }
}

fn span(edges: &[Edge]) -> Length {
    edges.iter().map(|edge| edge.length).sum()
}

fn check_roads(points: &[LatLon], roads: &[Road]) -> Result<()> {
    if roads.is_empty() {
        return Err(Error::bad_file("the map has no roads"));
    }
    if let Some(LatLon { lat, lon }) = points.iter().find(|point| !point.is_valid()) {
        return Err(Error::bad_file(format!("the point {lat},{lon} is not on the Earth")));
    }
    match roads.iter().position(|road| road.from.max(road.to) as usize >= points.len()) {
        Some(road) => Err(Error::bad_file(format!("road {road} ends at a missing point"))),
        None => check_vertex_count(points.len()),
    }
}

pub(super) fn check_stations(sorted: &[Station]) -> Result<()> {
    if let Some(twins) = sorted.windows(2).find(|pair| pair[0].id == pair[1].id) {
        return Err(Error::bad_file(format!("the station id \"{}\" is repeated", twins[0].id)));
    }
    sorted.iter().try_for_each(|station| {
        let refuse =
            |problem| Err(Error::bad_file(format!("station \"{}\" {problem}", station.id)));
        match objection(station.price) {
            Some(problem) => refuse(format!("has a price that {problem}")),
            None if !station.position().is_valid() => refuse("is not on the Earth".to_owned()),
            None => Ok(()),
        }
    })
}

pub(super) fn edge(road: &Road) -> Edge {
    let length = (Length::from(road.metres) * Length::from(road.class.fuel_percent()) + 50) / 100;
    let &Road { from, to, metres, class, two_way } = road;
    Edge { from, to, length, metres, class, two_way }
}

fn index_roads(points: &[LatLon], roads: &[Road]) -> RoadIndex {
    let edges: Vec<Edge> = roads.iter().map(edge).collect();
    let component = strong_components(&digraph(points.len(), &edges));
    RoadIndex::new(roads.iter().map(|road| {
        let (from, to) = (road.from as usize, road.to as usize);
        Segment {
            ends: [points[from], points[to]],
            component: if component[from] == component[to] { component[from] } else { NONE },
            metres: road.metres.into(),
        }
    }))
}

/// The nearest open road, or the motorway that the station is on: one that is close, where any
/// other road is much farther. A service area that has roads of its own is joined to those.
fn attachment(index: &RoadIndex, roadsides: &[Roadside], station: LatLon) -> Option<Hit> {
    const BESIDE_METRES: f64 = 150.0;
    const MUCH_FARTHER: f64 = 3.0;
    let side = |hit: &Hit| roadsides.get(hit.road as usize).copied().unwrap_or(Roadside::Open);
    let open = nearest_road(index, station, MAX_SPUR_METRES, |hit| side(hit) == Roadside::Open);
    let to_open = open.map_or(f64::INFINITY, |hit| hit.metres_away);
    if roadsides.is_empty() || to_open <= BESIDE_METRES {
        return open;
    }
    let within = BESIDE_METRES.min(to_open / MUCH_FARTHER);
    nearest_road(index, station, within, |hit| side(hit) == Roadside::Motorway).or(open)
}

/// The nearest road that counts, unless that is a fragment beside a far larger network.
fn nearest_road(
    index: &RoadIndex,
    station: LatLon,
    within_metres: f64,
    counts: impl Fn(&Hit) -> bool,
) -> Option<Hit> {
    const FAR_LARGER: f64 = 20.0;
    let candidates = index.candidates_among(station, within_metres, counts).into_iter();
    candidates.reduce(|near, far| {
        if index.size_at(&far) > FAR_LARGER * index.size_at(&near) { far } else { near }
    })
}

/// Roads cut where stations join them.
struct Cut {
    edges: Vec<Edge>,
    pieces: Lists<u32>,
    /// The vertex at each hit.
    junctions: Vec<u32>,
}

fn cut_roads(roads: &[Road], hits: &[Hit], points: &mut Vec<LatLon>) -> Cut {
    let mut order: Vec<usize> = (0..hits.len()).collect();
    order.sort_by(|&a, &b| hits[a].fraction.total_cmp(&hits[b].fraction));
    let hits_on = Lists::group(roads.len(), order.iter().map(|&hit| (hits[hit].road, hit)));
    let mut junctions = vec![NONE; hits.len()];
    let mut edges = Vec::with_capacity(roads.len() + 2 * hits.len());
    let mut owners = Vec::with_capacity(roads.len() + hits.len());
    for (road, number) in roads.iter().zip(0..) {
        let (mut from, mut done) = (road.from, 0);
        for &hit in hits_on.of(number) {
            let metres = nearest(hits[hit].fraction * f64::from(road.metres)) as u32;
            if done < metres && metres < road.metres {
                let to = points.len() as u32;
                points.push(hits[hit].point);
                edges.push(edge(&Road { from, to, metres: metres - done, ..*road }));
                (from, done) = (to, metres);
            }
            junctions[hit] = if metres == road.metres { road.to } else { from };
        }
        edges.push(edge(&Road { from, metres: road.metres - done, ..*road }));
        owners.resize(edges.len(), number);
    }
    let pieces = Lists::group(roads.len(), owners.iter().copied().zip(0..));
    Cut { edges, pieces, junctions }
}
