//! Distances that are worked out on demand and kept for later trips.

use std::sync::{Arc, Mutex, OnceLock};

use rustc_hash::FxHashMap;

use super::{Atlas, Door, Flow, Hierarchy, lock};
use crate::model::amount::{FAR, Length};
use crate::network::graph::{Direction, Hop};
use crate::network::spot::Spot;

const TREES_KEPT: usize = 16;
const REACH_HOPS_KEPT: usize = 6_000_000;

/// The distance between one spot and every node of the core, or [`FAR`].
pub(crate) type Tree = Arc<[Length]>;

/// Pumps and the distances to them, nearest first. It may go on past the radius asked for.
pub(crate) type ReachSet = Arc<[Hop]>;

pub(super) struct Cache {
    /// For each vertex of a small map.
    rows: Vec<OnceLock<Row>>,
    trees_to: Vec<OnceLock<Tree>>,
    /// The latest last.
    recent_trees: Mutex<Vec<(Spot, Direction, Tree)>>,
    reach_sets: Mutex<ReachSets>,
}

pub(super) struct Row {
    pub parents: Box<[u32]>,
    pumps: ReachSet,
}

#[derive(Default)]
struct ReachSets {
    by_pump: FxHashMap<u32, (Length, ReachSet)>,
    hops: usize,
}

impl Cache {
    pub fn new(row_count: usize) -> Self {
        Self {
            rows: (0..row_count).map(|_| OnceLock::new()).collect(),
            trees_to: (0..row_count).map(|_| OnceLock::new()).collect(),
            recent_trees: Mutex::default(),
            reach_sets: Mutex::default(),
        }
    }
}

impl Atlas {
    /// Fills the tables of a small map now rather than during its first trips.
    pub fn warm_up(&self) {
        for vertex in 0..self.cache.rows.len() as u32 {
            self.row(vertex);
            self.tree(&self.door(Spot::Vertex(vertex)), Direction::Backward);
        }
    }

    /// Works out the reach sets of all pumps, or as many as are kept.
    pub fn keep_reach_sets(&self, radius: Length) {
        let (pumps, mut hops) = (self.map.pumps.len(), 0);
        for pump in 0..pumps as u32 {
            hops += self.reach_of_pump(pump, radius).len();
            if hops + pumps > REACH_HOPS_KEPT {
                break;
            }
        }
    }

    /// The distances from a door (forward) or to it (backward).
    pub fn tree(&self, door: &Door, direction: Direction) -> Tree {
        let vertex = door.spot.vertex().filter(|_| direction == Direction::Backward);
        if let Some(kept) = vertex.and_then(|vertex| self.cache.trees_to.get(vertex as usize)) {
            return kept.get_or_init(|| self.fresh_tree(door, direction)).clone();
        }
        let is_symmetric = self.hierarchy.as_ref().is_some_and(Hierarchy::is_symmetric);
        let direction = if is_symmetric && door.exits == door.entries {
            Direction::Backward
        } else {
            direction
        };
        let known = {
            let mut recent = lock(&self.cache.recent_trees);
            let at = recent.iter().position(|tree| (tree.0, tree.1) == (door.spot, direction));
            at.map(|at| recent.remove(at).2)
        };
        let tree = known.unwrap_or_else(|| self.fresh_tree(door, direction));
        let mut recent = lock(&self.cache.recent_trees);
        if recent.len() >= TREES_KEPT {
            recent.remove(0);
        }
        recent.push((door.spot, direction, tree.clone()));
        tree
    }

    pub fn fresh_tree(&self, door: &Door, direction: Direction) -> Tree {
        let seeds = door.hops(direction);
        self.with_dijkstra(|dijkstra| {
            let Some(hierarchy) = &self.hierarchy else {
                dijkstra.run(self.roads().going(direction), seeds.iter().copied(), FAR, |_| {
                    Flow::Follow
                });
                return dijkstra.distances().into();
            };
            let mut tree: Tree = std::iter::repeat_n(FAR, self.core.count()).collect();
            hierarchy.fill(dijkstra, seeds, direction, Arc::make_mut(&mut tree));
            tree
        })
    }

    /// The pumps within `radius` of a pump.
    pub fn reach_of_pump(&self, pump: u32, radius: Length) -> ReachSet {
        let site = self.core.sites[pump as usize];
        if let Some(row) = self.row(site.node) {
            return row.pumps.clone();
        }
        let known = lock(&self.cache.reach_sets).by_pump.get(&pump).cloned();
        if let Some((_, set)) = known.filter(|known| known.0 >= radius) {
            return set;
        }
        let set = self.reach_from(&[Hop::new(site.back, site.node)], radius);
        let mut sets = lock(&self.cache.reach_sets);
        if sets.hops + set.len() > REACH_HOPS_KEPT {
            *sets = ReachSets::default();
        }
        sets.hops += set.len();
        sets.by_pump.insert(pump, (radius, set.clone()));
        set
    }

    /// The pumps within `radius` of a door.
    pub fn reach_of_door(&self, door: &Door, radius: Length) -> ReachSet {
        match (door.pump, door.spot.vertex().and_then(|vertex| self.row(vertex))) {
            (_, Some(row)) => row.pumps.clone(),
            (Some(pump), _) => self.reach_of_pump(pump, radius),
            _ => self.reach_from(&door.exits, radius),
        }
    }

    pub(super) fn row(&self, vertex: u32) -> Option<&Row> {
        Some(self.cache.rows.get(vertex as usize)?.get_or_init(|| {
            self.with_dijkstra(|dijkstra| {
                let pumps = self.collect_pumps(dijkstra, &[Hop::new(0, vertex)], FAR);
                Row { parents: dijkstra.parents().into(), pumps }
            })
        }))
    }

    fn reach_from(&self, seeds: &[Hop], radius: Length) -> ReachSet {
        self.with_dijkstra(|dijkstra| self.collect_pumps(dijkstra, seeds, radius))
    }

    fn collect_pumps(
        &self,
        dijkstra: &mut super::Dijkstra,
        seeds: &[Hop],
        radius: Length,
    ) -> ReachSet {
        let mut pumps = Vec::new();
        dijkstra.run(&self.roads().forward, seeds.iter().copied(), radius, |node| {
            let sites = self.core.sites_at.of(node.to()).iter();
            pumps.extend(sites.map(|site| Hop::new(node.length() + site.out, site.pump)));
            Flow::Follow
        });
        pumps.sort_unstable();
        pumps.into()
    }
}
