//! Makes a road map from OpenStreetMap elements, whatever their encoding.
//!
//! The file is read for its ways first and for its nodes last, so that memory goes only to the
//! nodes of roads and stations, and the order of the elements does not matter.

use std::io::BufRead;

use rustc_hash::FxHashMap;

use super::forecourt::Forecourt;
use super::network::{Network, Site};
use super::nodes::{Fixed, Nodes};
use super::tags::Tags;
use super::versions::Latest;
use super::{Detail, OSM_CREDIT, StreetMap, car};
use crate::formats::input::Input;
use crate::model::{Error, LatLon, Result};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Kind {
    #[default]
    Node,
    Way,
    Relation,
}

impl Kind {
    pub fn named(name: &str) -> Option<Self> {
        [Self::Node, Self::Way, Self::Relation]
            .into_iter()
            .find(|kind| kind.name().eq_ignore_ascii_case(name.trim()))
    }

    fn name(self) -> &'static str {
        match self {
            Self::Node => "node",
            Self::Way => "way",
            Self::Relation => "relation",
        }
    }
}

#[derive(Default)]
pub(super) struct Element {
    pub kind: Kind,
    pub id: i64,
    /// Zero where the file does not say.
    pub version: u32,
    pub is_deleted: bool,
    pub tags: Tags,
    /// The position of a node, or the centre that Overpass gives to the other kinds.
    pub position: Option<LatLon>,
    /// The nodes of a way, or those that are members of a relation.
    pub nodes: Vec<i64>,
    /// The ways that are members of a relation.
    pub ways: Vec<i64>,
    /// The positions along a way or around a relation, where the file gives them in place.
    pub geometry: Vec<Option<LatLon>>,
}

impl Element {
    /// Starts afresh, keeping the allocations.
    pub fn reset(&mut self, kind: Kind, id: i64, position: Option<LatLon>) {
        (self.kind, self.id, self.position) = (kind, id, position);
        (self.version, self.is_deleted) = (0, false);
        self.tags.clear();
        self.nodes.clear();
        self.ways.clear();
        self.geometry.clear();
    }

    fn site(&self) -> Option<Site> {
        Some(Site {
            forecourt: Forecourt::of(&self.tags)?,
            id: format!("{}/{}", self.kind.name(), self.id),
            nodes: self.nodes.clone(),
            positions: self.geometry.iter().chain([&self.position]).flatten().copied().collect(),
        })
    }
}

/// It may exchange the element for another, whose allocations the reader then uses.
pub(super) type Visit<'a> = &'a mut dyn FnMut(&mut Element) -> Result<()>;

/// Reads a map with `scan`, which shows a visitor every element of the wanted kinds.
pub(super) fn read(
    input: &mut Input<'_>,
    detail: Detail,
    mut scan: impl FnMut(&mut dyn BufRead, &[Kind], Visit<'_>) -> Result<()>,
) -> Result<StreetMap> {
    let mut pass = |from, to, wanted: &[Kind], visit: Visit<'_>| {
        let mut latest = Latest::new(visit);
        input.during(from, to).scan(|stream| scan(stream, wanted, &mut |it| latest.see(it)))?;
        latest.finish()
    };
    let mut network = Network::new(detail);
    // The ways that outline a station mapped as a relation, and the index of that station.
    let mut outlines = FxHashMap::default();
    pass(0.0, 0.45, &[Kind::Way, Kind::Relation], &mut |element| {
        if let Some(site) = element.site() {
            outlines.extend(element.ways.iter().map(|&way| (way, network.sites.len())));
            network.add_site(site)?;
        }
        add_road(&mut network, element)
    })?;

    let mut done = 0.45;
    if !outlines.is_empty() {
        pass(done, 0.7, &[Kind::Way], &mut |way| {
            if let Some(site) = outlines.remove(&way.id) {
                network.sites[site].nodes.extend(&way.nodes);
                network.sites[site].positions.extend(way.geometry.iter().flatten());
            }
            Ok(())
        })?;
        done = 0.7;
    }

    let mut nodes = network.nodes();
    pass(done, 1.0, &[Kind::Node], &mut |node| {
        place(&mut nodes, node);
        node.site().map_or(Ok(()), |site| network.add_site(site))
    })?;
    network.finish(nodes, OSM_CREDIT)
}

fn add_road(network: &mut Network, element: &Element) -> Result<()> {
    match car::passage(&element.tags).filter(|_| element.kind == Kind::Way) {
        Some(passage) if element.nodes.is_empty() => network.add_line(&element.geometry, passage),
        Some(passage) => network.add_way(&element.nodes, &element.geometry, passage, None),
        None => Ok(()),
    }
}

fn place(nodes: &mut Nodes, element: &Element) {
    if let Some(position) = element.position {
        nodes.place(element.id, Fixed::new(position));
    }
    if car::blocks(&element.tags)
        && let Some(node) = nodes.get(element.id)
    {
        node.is_blocked = true;
    }
}

/// Overpass answers a query that failed half-way with what it had, and a remark.
pub(super) fn check_remark(remark: &str) -> Result<()> {
    if remark.contains("runtime error") {
        let remark: String = remark.chars().take(200).collect();
        return Err(Error::bad_file(format!("the Overpass reply is incomplete ({remark})")));
    }
    Ok(())
}
