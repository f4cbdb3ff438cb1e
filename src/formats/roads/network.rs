//! Gathers ways and stations from any format, and joins them into a road map.

use std::num::NonZeroU32;

use rustc_hash::FxHashSet;

use super::car::{Direction, Passage};
use super::forecourt::Forecourt;
use super::nodes::{Fixed, Nodes};
use super::simplify::mark_bends;
use super::{Detail, LeftOut, StreetMap};
use crate::formats::limits::{MAX_ROAD_POINTS, MAX_STATIONS, check_count};
use crate::model::{Error, LatLon, Result, Road, RoadClass, RoadMap, Station};
use crate::network::Roadside;
use crate::network::graph::MAX_VERTICES;

struct Way {
    node_count: u32,
    passage: Passage,
    /// The length, where the file states it.
    metres: Option<f32>,
}

/// A station, which stands in the middle of its nodes.
pub(super) struct Site {
    pub id: String,
    pub forecourt: Forecourt,
    pub nodes: Vec<i64>,
    pub positions: Vec<LatLon>,
}

#[derive(Default)]
pub(super) struct Network {
    detail: Detail,
    ways: Vec<Way>,
    /// The nodes of all ways, one way after another.
    way_nodes: Vec<i64>,
    /// Positions that came with the ways.
    placed: Vec<(i64, Fixed)>,
    pub sites: Vec<Site>,
}

impl Network {
    pub fn new(detail: Detail) -> Self {
        Self { detail, ..Self::default() }
    }

    /// Adds a way, with the positions of its nodes if the file gives them along with it.
    pub fn add_way(
        &mut self,
        nodes: &[i64],
        positions: &[Option<LatLon>],
        passage: Passage,
        metres: Option<f64>,
    ) -> Result<()> {
        if self.detail == Detail::MainRoads && !passage.is_main {
            return Ok(());
        }
        check_count(self.way_nodes.len() + nodes.len(), MAX_ROAD_POINTS, "road points")?;
        self.way_nodes.extend(nodes);
        let known =
            nodes.iter().zip(positions).filter_map(|(&id, &at)| Some((id, Fixed::new(at?))));
        self.placed.extend(known);
        let metres = metres.map(|metres| metres as f32);
        self.ways.push(Way { node_count: nodes.len() as u32, passage, metres });
        Ok(())
    }

    /// Adds a way whose nodes have no ids.
    pub fn add_line(&mut self, line: &[Option<LatLon>], passage: Passage) -> Result<()> {
        let ids: Vec<i64> =
            line.iter().map(|at| at.map_or(i64::MIN, |at| Fixed::new(at).id())).collect();
        self.add_way(&ids, line, passage, None)
    }

    pub fn add_site(&mut self, site: Site) -> Result<()> {
        self.sites.push(site);
        check_count(self.sites.len(), MAX_STATIONS, "stations")
    }

    /// The nodes of all ways and stations, placed as far as is known.
    pub fn nodes(&mut self) -> Nodes {
        let site_nodes = self.sites.iter().flat_map(|site| &site.nodes);
        let mut nodes = Nodes::new(self.way_nodes.iter().chain(site_nodes).copied().collect());
        std::mem::take(&mut self.placed).into_iter().for_each(|(id, at)| nodes.place(id, at));
        nodes
    }

    pub fn finish(self, mut nodes: Nodes, credit: &str) -> Result<StreetMap> {
        let tolerance = if self.detail == Detail::MainRoads { 15.0 } else { 2.0 };
        let map = RoadMap { credit: credit.to_owned(), ..RoadMap::default() };
        let mut builder = Builder { nodes: &mut nodes, map, tolerance, run: Run::default() };
        let mut roadsides = Vec::new();
        let mut rest = self.way_nodes.as_slice();
        for way in &self.ways {
            let ids;
            (ids, rest) = rest.split_at(way.node_count as usize);
            builder.add(way, ids);
            roadsides.resize(builder.map.roads.len(), way.passage.roadside);
            check_count(builder.map.points.len(), MAX_VERTICES, "vertices")?;
        }
        let map = builder.map;
        if map.roads.is_empty() {
            return Err(Error::bad_file(match (self.ways.is_empty(), self.detail) {
                (false, _) => "the file has roads, but not the positions of their nodes",
                (true, Detail::MainRoads) => "the file has no main roads",
                (true, Detail::AllRoads) => "the file has no roads that a car may use",
            }));
        }
        let mut streets = StreetMap::from(map);
        if roadsides.iter().any(|&side| side != Roadside::Open) {
            streets.roadsides = roadsides;
        }
        let mut seen = FxHashSet::default();
        for site in self.sites {
            if let Some(position) = site.locate(&mut nodes)
                && seen.insert(site.id.clone())
            {
                site.add_to(&mut streets, position);
            }
        }
        Ok(streets)
    }
}

impl Site {
    fn locate(&self, nodes: &mut Nodes) -> Option<LatLon> {
        let of_nodes = self.nodes.iter().filter_map(|&id| nodes.get(id)?.position());
        let positions = self.positions.iter().copied();
        let corners = of_nodes.chain(positions).filter(|at| at.is_valid()).map(|at| (at, at));
        let (low, high) = corners.reduce(|(low, high), (at, _)| {
            let low = LatLon::new(low.lat.min(at.lat), low.lon.min(at.lon));
            (low, LatLon::new(high.lat.max(at.lat), high.lon.max(at.lon)))
        })?;
        let middle = LatLon::new(low.lat.midpoint(high.lat), low.lon.midpoint(high.lon));
        Fixed::new(middle).position()
    }

    fn add_to(self, streets: &mut StreetMap, LatLon { lat, lon }: LatLon) {
        let Self { id, forecourt: Forecourt { name, unusable, lacks }, .. } = self;
        if let Some(kind) = unusable {
            return streets.left_out.push(LeftOut::new(id, name, kind));
        }
        if !lacks.is_empty() {
            streets.lacks.insert(id.clone(), lacks);
        }
        streets.roads.stations.stations.push(Station { id, name, lat, lon, ..Station::default() });
    }
}

/// A stretch of a way with no node missing and no barrier inside.
#[derive(Default)]
struct Run {
    ids: Vec<i64>,
    line: Vec<LatLon>,
    keep: Vec<bool>,
}

struct Builder<'a> {
    nodes: &'a mut Nodes,
    map: RoadMap,
    tolerance: f64,
    run: Run,
}

impl Builder<'_> {
    fn add(&mut self, way: &Way, ids: &[i64]) {
        for &id in ids {
            let node = self.nodes.get(id).and_then(|node| Some((*node, node.position()?)));
            let Some((node, position)) = node else {
                self.end_run(way);
                continue;
            };
            self.run.push(id, position, node.is_shared);
            if node.is_blocked {
                self.end_run(way);
                self.run.push(id, position, true);
            }
        }
        self.end_run(way);
    }

    fn end_run(&mut self, way: &Way) {
        let mut run = std::mem::take(&mut self.run);
        if let [first, .., last] = run.keep.as_mut_slice() {
            (*first, *last) = (true, true);
            mark_bends(&run.line, &mut run.keep, self.tolerance);
            self.add_roads(&run, way);
        }
        run.clear();
        self.run = run;
    }

    fn add_roads(&mut self, run: &Run, way: &Way) {
        let steps = || run.line.windows(2).map(|pair| pair[0].metres_to(pair[1]));
        let stretch = way.metres.map(|metres| f64::from(metres) / steps().sum::<f64>());
        let stretch = stretch.filter(|stretch| stretch.is_finite()).unwrap_or(1.0);
        let Passage { class, direction, .. } = way.passage;
        let mut from = self.point(run.ids[0], run.line[0]);
        // What rounding takes from one road goes to the next, so a way keeps its length.
        let mut owed = 0.0;
        for (step, at) in steps().zip(1..) {
            owed += step * stretch;
            if run.keep[at] {
                let to = self.point(run.ids[at], run.line[at]);
                let metres = (owed.round() as u32).max(1);
                owed -= f64::from(metres);
                if from != to {
                    self.map.roads.push(road([from, to], metres, class, direction));
                }
                from = to;
            }
        }
    }

    /// The point of a node. Each side of a barrier gets one of its own.
    fn point(&mut self, id: i64, position: LatLon) -> u32 {
        let fresh = self.map.points.len() as u32;
        let point = match self.nodes.get(id) {
            Some(node) if !node.is_blocked => {
                node.point.get_or_insert(NonZeroU32::MIN.saturating_add(fresh)).get() - 1
            }
            _ => fresh,
        };
        if point == fresh {
            self.map.points.push(position);
        }
        point
    }
}

fn road([from, to]: [u32; 2], metres: u32, class: RoadClass, direction: Direction) -> Road {
    let (from, to) = if direction == Direction::Backward { (to, from) } else { (from, to) };
    Road { from, to, metres, class, two_way: direction == Direction::Both }
}

impl Run {
    fn push(&mut self, id: i64, position: LatLon, keep: bool) {
        self.ids.push(id);
        self.line.push(position);
        self.keep.push(keep);
    }

    fn clear(&mut self) {
        self.ids.clear();
        self.line.clear();
        self.keep.clear();
    }
}
