//! On a large map, labels are made only for trips that cost little more than the best.
//!
//! Reach sets would be the real work of the search. With the guide's costs, the Dijkstra for one
//! stops at every main junction that no trip within the horizon passes.

use super::guide::{Driver, Guide};
use super::label::Node;
use crate::model::amount::Money;
use crate::network::graph::Hop;
use crate::problem::{Origin, Problem, Scope, Step};
use crate::reach::Flow;

/// These take less than half as long as the guide does for a piece.
const VISITS_PER_PIECE: usize = 2;

/// The guide once it is done, and the cost up to which labels are made.
pub(super) struct Horizon {
    pub guide: Guide,
    pub limit: Money,
    /// The nodes and stations that labels may still visit, if the guide can do better.
    visits_left: Option<usize>,
}

impl Horizon {
    /// There is none without a plan.
    pub fn new(guide: Guide) -> Option<Self> {
        let visits_left = guide.work_of_next_run().map(|pieces| VISITS_PER_PIECE * pieces);
        Some(Self { limit: guide.horizon()?, visits_left, guide })
    }

    /// Whether the guide must run again before the label with the least `f` is taken.
    pub fn is_spent(&self, least_f: Option<Money>) -> bool {
        self.visits_left.is_some_and(|left| left == 0 || least_f.is_none_or(|f| f > self.limit))
    }

    /// The guide's cost for the rest of a label's trip.
    pub fn estimate(&self, problem: &Problem, node: &Node) -> Money {
        self.guide.at_place(problem, node.place, node.fuel, node.stops)
    }

    /// The places that a label, or the start, reaches by junctions within the horizon.
    pub fn successors(
        &mut self,
        problem: &Problem,
        node: Option<&Node>,
        scope: Scope,
        best: Money,
        steps: &mut Vec<Step>,
    ) {
        // It was made within an earlier horizon.
        if node.is_some_and(|node| node.cost + self.estimate(problem, node) > self.limit) {
            return steps.clear();
        }
        let (atlas, course, overlay) = (&*problem.atlas, &problem.course, problem.atlas.overlay());
        let origin = node.map_or(Origin::Start, |node| Origin::Place(node.place));
        let allowed = self.limit.min(best) - node.map_or(0, |node| node.cost + problem.stop_cost);
        let (fuel, most_fuel, price, stops) = match node {
            Some(node) => (node.fuel, problem.tank, problem.price(node.place), node.stops + 1),
            None => (problem.start_fuel, problem.start_fuel, 0, 0),
        };
        let mut visits = 0;
        problem.successors_among(origin, scope, steps, |source, found| {
            let spur = source.pump.map(|pump| &atlas.core.sites[pump as usize]);
            let spur = spur.map(|site| [Hop::new(site.back, site.node)]);
            let seeds = spur.as_ref().map_or(&course.door(source.stage).exits[..], |spur| spur);
            let is_beyond = |junction, length| {
                let burnt = problem.fuel_for(source.driven + length);
                let driver =
                    Driver { fuel: fuel - burnt, most_fuel: most_fuel - burnt, price, stops };
                let rest = self.guide.at_junction(source.stage, junction, &driver);
                rest + burnt * problem.distance_cost > allowed
            };
            atlas.with_dijkstra(|dijkstra| {
                dijkstra.run(&atlas.roads().forward, seeds.iter().copied(), source.radius, |hop| {
                    visits += 1;
                    if overlay.junction_at(hop.to()).is_some_and(|at| is_beyond(at, hop.length())) {
                        return Flow::Skip;
                    }
                    for site in atlas.core.sites_at.of(hop.to()) {
                        if hop.length() + site.out <= source.radius {
                            found.add(site.pump, hop.length() + site.out);
                        }
                    }
                    Flow::Follow
                });
            });
        });
        self.visits_left = self.visits_left.map(|left| left.saturating_sub(visits + steps.len()));
    }
}
