//! The distances between one spot and the whole core, mostly without a queue.
//!
//! Nodes are bypassed one by one, and each remembers the links that it had then. They lead *up*,
//! to nodes that went later or not at all. Some shortest way between any two nodes first goes up
//! and then down, so a small Dijkstra upward and one sweep downward find all distances.

use super::contraction::{Link, Mesh};
use super::{Dijkstra, Flow};
use crate::model::amount::{FAR, Length};
use crate::network::graph::{Direction, Graph, Hop};

/// A node with more neighbours stays.
const MOST_NEIGHBOURS: usize = 14;

pub(super) struct Hierarchy {
    forward: Half,
    /// `None` where every road is the same both ways.
    backward: Option<Half>,
}

struct Half {
    /// The arcs up, and those among the nodes that stayed.
    up: Graph,
    /// A node and a hop up from it, against the direction; the highest nodes first.
    down: Vec<(u32, Hop)>,
}

impl Hierarchy {
    /// Goes on with a mesh from which some nodes have been bypassed already.
    pub fn new(mut mesh: Mesh) -> Self {
        mesh.contract_up_to(MOST_NEIGHBOURS, |_| true);
        let stayed = (0..mesh.count() as u32)
            .flat_map(|node| mesh.links(node).iter().map(move |&link| (node, link)));
        let links = mesh.bypassed().iter().copied().chain(stayed);
        let half = |up: fn(Link) -> Length, down: fn(Link) -> Length| {
            let hop = |way: fn(Link) -> Length| {
                move |(node, link)| {
                    (way(link) < FAR).then(|| (node, Hop::new(way(link), link.other)))
                }
            };
            Half {
                up: Graph::group(mesh.count(), links.clone().filter_map(hop(up))),
                down: mesh.bypassed().iter().rev().copied().filter_map(hop(down)).collect(),
            }
        };
        let has_one_way = links.clone().any(|(_, link)| link.out != link.back);
        Self {
            forward: half(|link| link.out, |link| link.back),
            backward: has_one_way.then(|| half(|link| link.back, |link| link.out)),
        }
    }

    pub fn is_symmetric(&self) -> bool {
        self.backward.is_none()
    }

    pub fn fill(
        &self,
        dijkstra: &mut Dijkstra,
        seeds: &[Hop],
        direction: Direction,
        distances: &mut [Length],
    ) {
        let backward = self.backward.as_ref().filter(|_| direction == Direction::Backward);
        let Half { up, down } = backward.unwrap_or(&self.forward);
        dijkstra.run(up, seeds.iter().copied(), FAR, |reached| {
            distances[reached.to() as usize] = reached.length();
            Flow::Follow
        });
        for &(node, above) in down {
            let from_above = distances[above.to() as usize] + above.length();
            distances[node as usize] = distances[node as usize].min(from_above);
        }
    }
}
