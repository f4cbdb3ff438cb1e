use super::event::PruneReason;
use super::label::{Node, chain_order};
use crate::model::Rules;
use crate::model::amount::{Fuel, Price};
use crate::network::graph::NONE;

/// The test of whether one label makes another at the same place needless.
pub(super) struct Dominance<'a> {
    pub rules: &'a Rules,
    pub nodes: &'a [Node],
    pub has_stop_limit: bool,
    /// The price at that place.
    pub price: Price,
    /// See [`Problem::purchase_targets`](crate::problem::Problem::purchase_targets).
    pub targets: &'a [Fuel],
}

impl Dominance<'_> {
    #[inline]
    pub fn test(&self, a: &Node, b: &Node) -> Option<PruneReason> {
        let reached = |node: &Node| self.targets.partition_point(|&fuel| fuel <= node.fuel);
        self.by_rules(a, b).filter(|_| self.targets.is_empty() || reached(a) <= reached(b))
    }

    #[inline]
    fn by_rules(&self, a: &Node, b: &Node) -> Option<PruneReason> {
        let missing = if self.rules.fuel_test { (b.fuel - a.fuel).max(0) } else { 0 };
        let more_stops = self.rules.stops_test && a.stops > b.stops;
        let plain = missing == 0 && !more_stops;
        if !self.rules.priced_dominance {
            return (plain && (a.cost <= b.cost || !self.rules.cost_test))
                .then_some(PruneReason::Dominated);
        }
        // Both must buy here anyway, so `a` can make up the missing fuel without a further stop.
        let paid = a.cost + missing * self.price;
        let wins = if paid == b.cost {
            !more_stops
                && (a.stops != b.stops || chain_order(self.nodes, a.parent, b.parent).is_le())
        } else {
            (paid < b.cost || !self.rules.cost_test) && !(more_stops && self.has_stop_limit)
        };
        wins.then_some(if plain { PruneReason::Dominated } else { PruneReason::PricedDominance })
    }
}

/// The labels that prune newcomers, as one linked list for each place.
pub(super) struct Frontiers {
    first: Vec<u32>,
    entries: Vec<Entry>,
}

/// A copy of the label keeps the walk along a list within this small array.
struct Entry {
    node: Node,
    id: u32,
    next: u32,
}

impl Frontiers {
    pub fn new(place_count: usize) -> Self {
        Self { first: vec![NONE; place_count], entries: Vec::with_capacity(64) }
    }

    /// A label at the newcomer's place that dominates it, and by which rule.
    #[inline]
    pub fn dominator(&self, newcomer: &Node, dominance: &Dominance) -> Option<(u32, PruneReason)> {
        let mut at = self.first[newcomer.place as usize];
        while let Some(entry) = self.entries.get(at as usize) {
            if let Some(reason) = dominance.test(&entry.node, newcomer) {
                return Some((entry.id, reason));
            }
            at = entry.next;
        }
        None
    }

    /// Adds a label, and moves those that it dominates to `beaten`.
    pub fn insert(&mut self, id: u32, dominance: &Dominance, beaten: &mut Vec<(u32, PruneReason)>) {
        let node = dominance.nodes[id as usize];
        let first = &mut self.first[node.place as usize];
        let mut before = self.entries.len();
        self.entries.push(Entry { node, id, next: *first });
        let mut at = std::mem::replace(first, before as u32);
        while let Some(entry) = self.entries.get(at as usize) {
            let next = entry.next;
            if let Some(reason) = dominance.test(&node, &entry.node) {
                beaten.push((entry.id, reason));
                self.entries[before].next = next;
            } else {
                before = at as usize;
            }
            at = next;
        }
    }
}
