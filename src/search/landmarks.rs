//! The checks of a recorded search: where a student may want to stop, and how they could have gone.

use super::Search;
use super::event::{EventKind, PruneReason};
use super::frontier::Dominance;
use super::label::Node;
use crate::problem::MOST_MONEY;

/// A label about to be held against a frontier that could dominate it.
pub(crate) struct Check {
    /// The events before the check. If the label fails it, the next event prunes it.
    pub position: u32,
    pub label: u32,
}

/// The id of a recorded label, with the cost, the fuel and the stops that it is to have.
type Contender = (u32, f64, f64, u32);

impl Search {
    /// Every dominance check whose outcome is open: the frontier is not empty, and has grown if
    /// the label was checked before.
    pub(crate) fn dominance_checks(&self) -> Vec<Check> {
        let (history, rules) = (&self.engine.listener, &self.engine.rules);
        let mut checks = Vec::new();
        if !rules.pruning {
            return checks;
        }
        let mut joined = vec![0_u32; history.last_at.len()];
        let mut joined_when_made = vec![0_u32; history.records.len()];
        for (index, (kind, label)) in (0..).zip((0..).map_while(|index| history.event(index))) {
            let record = &history.records[label as usize];
            let rivals = &mut joined[self.engine.nodes[label as usize].place as usize];
            let dropped_at_once =
                record.reason.is_some() && record.closed_at == record.generated_at + 1;
            let dropped_otherwise = record.reason.is_some_and(|reason| {
                !matches!(reason, PruneReason::Dominated | PruneReason::PricedDominance)
            });
            if kind == EventKind::Generate {
                if *rivals > 0 && !(dropped_at_once && dropped_otherwise) {
                    checks.push(Check { position: index + 1, label });
                }
                joined_when_made[label as usize] = *rivals;
                *rivals += u32::from(rules.waiting_labels_prune && !dropped_at_once);
            } else if !rules.waiting_labels_prune {
                if *rivals > joined_when_made[label as usize] && !dropped_otherwise {
                    checks.push(Check { position: index, label });
                }
                *rivals += u32::from(kind == EventKind::Expand);
            }
        }
        checks
    }

    /// A recorded label, had it come with other amounts.
    fn imagined(&self, (id, cost, fuel, stops): Contender) -> Option<Node> {
        let (problem, node) = (&self.engine.problem, self.engine.nodes.get(id as usize)?);
        let cost = problem.scale.money(cost).clamp(0, MOST_MONEY);
        let fuel = (problem.scale.fuel_at_most(fuel.max(0.0)) - problem.reserve).max(0);
        Some(Node { cost, fuel, stops, ..*node })
    }

    /// Whether one label dominates another under this search's rules.
    pub(crate) fn dominates(&self, rival: Contender, label: Contender) -> bool {
        let (problem, rules) = (&self.engine.problem, &self.engine.rules);
        let Some((rival, label)) = self.imagined(rival).zip(self.imagined(label)) else {
            return false;
        };
        let dominance = Dominance {
            targets: problem.purchase_targets(label.place),
            rules,
            nodes: &self.engine.nodes,
            has_stop_limit: problem.stop_limit.is_some(),
            price: if label.place == problem.goal() { 0 } else { problem.price(label.place) },
        };
        rules.pruning && rival.place == label.place && dominance.test(&rival, &label).is_some()
    }

    /// The position just after the first label that completes the trip is made.
    pub(crate) fn first_arrival(&self) -> Option<u32> {
        let goal = self.engine.problem.goal();
        let id = self.engine.nodes.iter().position(|node| node.place == goal)?;
        Some(self.engine.listener.records[id].generated_at + 1)
    }
}
