//! A street network that OSMnx saved as GraphML.

use std::io::BufRead;

use rustc_hash::FxHashMap;

use super::car::{self, Direction, Passage};
use super::forecourt::Forecourt;
use super::network::{Network, Site};
use super::tags::Tags;
use super::{Detail, OSM_CREDIT, StreetMap};
use crate::formats::limits::{MAX_ROAD_POINTS, check_count};
use crate::formats::text::parse_number;
use crate::formats::xml::{self, Step};
use crate::model::{Error, LatLon, Result};

#[derive(Default)]
struct Graph {
    /// The name of the attribute that each key stands for.
    keys: FxHashMap<String, String>,
    indices: FxHashMap<String, usize>,
    nodes: Vec<Node>,
    edges: Vec<Edge>,
    /// The edge that a two-way street was first seen as, by its ends and length.
    unpaired: FxHashMap<([usize; 2], u64), usize>,
    is_undirected: bool,
    crs: String,
    stations: Vec<(usize, Forecourt)>,
}

#[derive(Default)]
struct Node {
    id: String,
    position: Option<LatLon>,
    is_blocked: bool,
}

struct Edge {
    ends: [usize; 2],
    passage: Passage,
    metres: Option<f64>,
    shape: Vec<LatLon>,
}

/// The attributes of the node or edge being read.
#[derive(Default)]
struct Data(Vec<(String, String)>);

pub(super) fn read(stream: &mut dyn BufRead, detail: Detail) -> Result<StreetMap> {
    let mut graph = Graph::default();
    let (mut data, mut key, mut ends) = (Data::default(), String::new(), [0; 2]);
    xml::walk(stream, |step| {
        match step {
            Step::Open("key", attributes) => {
                let [id, name] = attributes.get(["id", "attr.name"]);
                graph.keys.insert(id.into_owned(), name.into_owned());
            }
            Step::Open("graph", attributes) => {
                graph.is_undirected = attributes.get(["edgedefault"]) == ["undirected"];
            }
            Step::Open(name @ ("node" | "edge"), attributes) => {
                let names = if name == "node" { ["id", "id"] } else { ["source", "target"] };
                ends = names.map(|name| graph.index(&attributes.get([name])[0]));
                data.0.clear();
            }
            Step::Open("data", attributes) => {
                let [id] = attributes.get(["key"]);
                key = graph.keys.get(&*id).cloned().unwrap_or_else(|| id.into_owned());
            }
            Step::Close("data", text) if key == "crs" => text.clone_into(&mut graph.crs),
            Step::Close("data", text) => data.0.push((std::mem::take(&mut key), text.to_owned())),
            Step::Close("node", _) => graph.add_node(ends[0], &data),
            Step::Close("edge", _) => graph.add_edge(ends, &data),
            _ => {}
        }
        check_count(graph.nodes.len() + graph.edges.len(), MAX_ROAD_POINTS, "road points")
    })?;
    graph.finish(detail)
}

impl Graph {
    fn index(&mut self, id: &str) -> usize {
        self.indices.get(id).copied().unwrap_or_else(|| {
            self.indices.insert(id.to_owned(), self.nodes.len());
            self.nodes.push(Node { id: id.to_owned(), ..Node::default() });
            self.nodes.len() - 1
        })
    }

    fn add_node(&mut self, index: usize, data: &Data) {
        let pair = |lat, lon| Some(LatLon::new(data.number(lat)?, data.number(lon)?));
        // A projected graph may keep its degrees beside its metres.
        self.nodes[index].position = pair("lat", "lon").or_else(|| pair("y", "x"));
        let tags = data.tags();
        self.nodes[index].is_blocked = car::blocks(&tags);
        self.stations.extend(Forecourt::of(&tags).map(|forecourt| (index, forecourt)));
    }

    fn add_edge(&mut self, mut ends: [usize; 2], data: &Data) {
        let tags = data.tags();
        let plain = Passage::plain(Direction::Both);
        let passage = if tags.get("highway").is_some() { car::passage(&tags) } else { Some(plain) };
        let Some(mut passage) = passage else { return };
        let metres = data.number("length").filter(|&metres| metres >= 0.0);
        let identity = |ends| (ends, metres.unwrap_or(0.0).round() as u64);
        if self.is_undirected {
            if data.get("from") == Some(&self.nodes[ends[1]].id) {
                ends.reverse();
            }
        } else if let Some(twin) = self.unpaired.remove(&identity([ends[1], ends[0]])) {
            self.edges[twin].passage.direction = Direction::Both;
            return;
        } else {
            if !tags.is("oneway", "true") {
                self.unpaired.insert(identity(ends), self.edges.len());
            }
            passage.direction = Direction::Forward;
        }
        let shape = data.get("geometry").and_then(parse_line).unwrap_or_default();
        self.edges.push(Edge { ends, passage, metres, shape });
    }

    fn position(&self, index: usize) -> Result<LatLon> {
        let Node { id, position, .. } = &self.nodes[index];
        match position {
            Some(position) if position.is_valid() => Ok(*position),
            Some(_) => Err(Error::bad_file(format!(
                "the graph is not in degrees (its crs is \"{:.60}\"): \
                 save it after project_graph(G, to_latlong=True)",
                self.crs
            ))),
            None => Err(Error::bad_file(format!("node \"{id:.40}\" has no x and y"))),
        }
    }

    fn finish(mut self, detail: Detail) -> Result<StreetMap> {
        let mut network = Network::new(detail);
        let mut bend_ids = self.nodes.len() as i64..;
        for Edge { ends, passage, metres, mut shape } in std::mem::take(&mut self.edges) {
            let (from, to) = (self.position(ends[0])?, self.position(ends[1])?);
            if shape.first().is_some_and(|&first| first.metres_to(to) < first.metres_to(from)) {
                shape.reverse();
            }
            let bends = shape.get(1..shape.len().saturating_sub(1)).unwrap_or_default();
            let line: Vec<_> = [&[from], bends, &[to]].concat().into_iter().map(Some).collect();
            let mut ids = vec![ends[0] as i64];
            ids.extend(bend_ids.by_ref().take(bends.len()).chain([ends[1] as i64]));
            network.add_way(&ids, &line, passage, metres)?;
        }
        for (index, forecourt) in std::mem::take(&mut self.stations) {
            let (id, positions) = (self.nodes[index].id.clone(), vec![self.position(index)?]);
            network.add_site(Site { id, forecourt, nodes: Vec::new(), positions })?;
        }
        let mut nodes = network.nodes();
        for (read, id) in self.nodes.iter().zip(0..) {
            if let Some(node) = nodes.get(id) {
                node.is_blocked = read.is_blocked;
            }
        }
        network.finish(nodes, OSM_CREDIT)
    }
}

impl Data {
    fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(known, _)| known == name).map(|(_, value)| value.as_str())
    }

    fn number(&self, name: &str) -> Option<f64> {
        parse_number(self.get(name)?)
    }

    fn tags(&self) -> Tags {
        let mut tags = Tags::default();
        // A merged edge is marked as a tunnel if any part of it is one.
        for (key, value) in self.0.iter().filter(|(key, _)| key != "tunnel") {
            tags.insert(key, value);
        }
        tags
    }
}

/// `LINESTRING (lon lat, lon lat, …)`, if it is in degrees.
fn parse_line(text: &str) -> Option<Vec<LatLon>> {
    let pairs = text.split_once('(')?.1.trim_end_matches(')').split(',');
    pairs
        .map(|pair| {
            let mut numbers = pair.split_whitespace().map(parse_number);
            let (lon, lat) = (numbers.next()??, numbers.next()??);
            Some(LatLon::new(lat, lon)).filter(|position| position.is_valid())
        })
        .collect()
}
