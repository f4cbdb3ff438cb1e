//! The core as the guide sees it: main junctions, and stations that no drive passes through.

use super::contraction::Mesh;
use super::shortest::{Choice, Shortest};
use super::{Core, Dijkstra, Flow, Site};
use crate::model::amount::FAR;
use crate::network::graph::{Digraph, Hop, Lists, NONE};

/// A cell between main junctions has at most this size, to which a lesser junction adds one.
const LARGEST_CELL: usize = 256;
/// Every two stations of a cell are joined directly, so they count for more.
const STATION_SIZE: usize = 16;
/// The most main junctions around a cell.
const MOST_CORNERS: usize = 13;

/// Its *points* are the main junctions, and after them the stations in the order of their nodes.
#[derive(Default)]
pub(crate) struct Overlay {
    /// The node of each main junction.
    junctions: Vec<u32>,
    /// The main junction at each node, or [`NONE`].
    junction_at: Vec<u32>,
    /// The number among the stations of each pump.
    station_of: Vec<u32>,
    /// For each point, those from which a drive leads to it past no other main junction.
    junctions_before: Lists<Hop>,
    pub stations_before: Lists<Hop>,
    shortest: Shortest,
}

/// The main junctions and the stations before a point, each numbered among its own kind.
#[derive(Default)]
pub(crate) struct Before {
    pub junctions: Vec<Hop>,
    pub stations: Vec<Hop>,
}

impl Overlay {
    /// Bypasses the lesser junctions in a mesh of the core's roads.
    pub(super) fn new(core: &Core, roads: &Digraph, mesh: &mut Mesh) -> Self {
        let mut cells = Cells::new(core);
        mesh.contract_up_to(MOST_CORNERS, |node| cells.join(roads, node));
        let junctions: Vec<u32> = (0..core.count() as u32).filter(|&at| mesh.remains(at)).collect();
        let (mut junction_at, mut station_of) =
            (vec![NONE; core.count()], vec![0; core.sites.len()]);
        junctions
            .iter()
            .zip(0..)
            .for_each(|(&node, junction)| junction_at[node as usize] = junction);
        let sites = core.sites_at.items();
        sites.iter().zip(0..).for_each(|(site, station)| station_of[site.pump as usize] = station);
        let mut overlay = Self { junctions, junction_at, station_of, ..Self::default() };

        let (mut dijkstra, mut before) = (Dijkstra::new(core.count()), Before::default());
        let (mut junctions, mut stations) = (Vec::new(), Vec::new());
        for point in 0..overlay.point_count() as u32 {
            let site = overlay.site(core, point);
            let (seeds, own) = ([Hop::new(site.out, site.node)], overlay.station(point));
            let passing = if own.is_some() { NONE } else { site.node };
            overlay.search(core, roads, &mut dijkstra, &seeds, passing, &mut before);
            junctions.extend(before.junctions.iter().map(|&hop| (point, hop)));
            let others = before.stations.iter().filter(|hop| Some(hop.to()) != own);
            stations.extend(others.map(|&hop| (point, hop)));
        }
        overlay.junctions_before = Lists::group(overlay.point_count(), junctions.into_iter());
        overlay.stations_before = Lists::group(overlay.point_count(), stations.into_iter());
        overlay.shortest = Shortest::new(&overlay.junctions_before);
        overlay
    }

    /// The chosen main junctions before a point, each with those before it that are worth going on to.
    #[inline(always)]
    pub fn junctions_before(
        &self,
        point: u32,
        choice: Choice,
    ) -> impl Iterator<Item = (Hop, Choice)> {
        self.shortest.hops(&self.junctions_before, point, choice)
    }

    pub fn point_count(&self) -> usize {
        self.junctions.len() + self.station_of.len()
    }

    /// The point at a node, if that is a main junction.
    #[inline]
    pub fn junction_at(&self, node: u32) -> Option<u32> {
        Some(self.junction_at[node as usize]).filter(|&junction| junction != NONE)
    }

    #[inline]
    pub fn station_of(&self, pump: u32) -> u32 {
        self.station_of[pump as usize]
    }

    #[inline]
    pub fn point_of(&self, station: u32) -> u32 {
        self.junctions.len() as u32 + station
    }

    /// How a point hangs on the core. A junction's pump is [`NONE`].
    #[inline]
    pub fn site(&self, core: &Core, point: u32) -> Site {
        match self.station(point) {
            Some(station) => core.sites_at.items()[station as usize],
            None => Site { pump: NONE, node: self.junctions[point as usize], out: 0, back: 0 },
        }
    }

    #[inline]
    fn station(&self, point: u32) -> Option<u32> {
        point.checked_sub(self.junctions.len() as u32)
    }

    /// Goes backward from the seeds up to the first main junctions, but for the node `passing`.
    pub(super) fn search(
        &self,
        core: &Core,
        roads: &Digraph,
        dijkstra: &mut Dijkstra,
        seeds: &[Hop],
        passing: u32,
        before: &mut Before,
    ) {
        before.junctions.clear();
        before.stations.clear();
        dijkstra.run(&roads.backward, seeds.iter().copied(), FAR, |reached| {
            let (node, length) = (reached.to(), reached.length());
            if let Some(junction) = self.junction_at(node).filter(|_| node != passing) {
                before.junctions.push(Hop::new(length, junction));
                return Flow::Skip;
            }
            let hop = |site: &Site| Hop::new(length + site.back, self.station_of(site.pump));
            before.stations.extend(core.sites_at.of(node).iter().map(hop));
            Flow::Follow
        });
    }
}

/// The connected groups of bypassed nodes, as a union-find forest.
struct Cells {
    /// [`NONE`] for a node that is in no cell yet.
    parent: Vec<u32>,
    size: Vec<usize>,
}

impl Cells {
    fn new(core: &Core) -> Self {
        let size = (0..core.count() as u32)
            .map(|node| (STATION_SIZE * core.sites_at.of(node).len()).max(1));
        Self { parent: vec![NONE; core.count()], size: size.collect() }
    }

    /// Makes one cell of a node and the cells beside it, unless that would be too large.
    fn join(&mut self, roads: &Digraph, node: u32) -> bool {
        let beside = roads.forward.of(node).iter().chain(roads.backward.of(node));
        let mut cells: Vec<u32> = beside.filter_map(|hop| self.root(hop.to())).collect();
        cells.push(node);
        cells.sort_unstable();
        cells.dedup();
        let size = cells.iter().map(|&cell| self.size[cell as usize]).sum();
        if size <= LARGEST_CELL {
            cells.iter().for_each(|&cell| self.parent[cell as usize] = node);
            self.size[node as usize] = size;
        }
        size <= LARGEST_CELL
    }

    fn root(&self, mut node: u32) -> Option<u32> {
        loop {
            match self.parent[node as usize] {
                NONE => return None,
                parent if parent == node => return Some(node),
                parent => node = parent,
            }
        }
    }
}
