use std::cmp::Ordering;

use crate::model::amount::{Fuel, Length, Money};
use crate::network::graph::NONE;
use crate::problem::{Problem, Visit};

/// A partial trip: at `place`, before buying there.
#[derive(Clone, Copy, Debug)]
pub(super) struct Node {
    /// The `g` of `f = g + h`.
    pub cost: Money,
    /// Above the reserve.
    pub fuel: Fuel,
    /// The drive from the parent, or from the start.
    pub length: Length,
    pub place: u32,
    pub stops: u32,
    pub parent: u32,
    pub state: State,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum State {
    Waiting,
    Expanded,
    /// Expanded, and waiting to make successors that were not allowed then.
    Again,
    Dominated,
}

/// The labels from a root to this one.
pub(super) fn lineage(nodes: &[Node], id: u32) -> Vec<&Node> {
    let mut line: Vec<_> =
        std::iter::successors(nodes.get(id as usize), |node| nodes.get(node.parent as usize))
            .collect();
    line.reverse();
    line
}

/// The stops made on the way to a label.
pub(super) fn visits(problem: &Problem, nodes: &[Node], id: u32) -> Vec<Visit> {
    let visit = |pair: &[&Node]| Visit {
        place: pair[0].place,
        length: pair[0].length,
        buy: pair[1].fuel + problem.fuel_for(pair[1].length) - pair[0].fuel,
    };
    lineage(nodes, id).windows(2).map(visit).collect()
}

/// Orders two equally long chains of stops, given by their last labels.
///
/// Ties go by this order and not by which came first, so no cache can change a plan.
pub(super) fn chain_order(nodes: &[Node], mut left: u32, mut right: u32) -> Ordering {
    while left != right && left != NONE && right != NONE {
        let (a, b) = (&nodes[left as usize], &nodes[right as usize]);
        if a.place != b.place {
            return a.place.cmp(&b.place);
        }
        (left, right) = (a.parent, b.parent);
    }
    Ordering::Equal
}
