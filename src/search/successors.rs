//! The refuelling rule and the heuristic: which labels follow from one, and what they promise.

use super::engine::{Engine, Listener, Promise};
use super::event::PruneReason;
use super::label::{Node, State};
use crate::model::Heuristic;
use crate::model::amount::{FAR, Fuel, Length, Money, Price};
use crate::network::graph::NONE;
use crate::problem::{MOST_MONEY, Origin, Scope, Step};

impl<L: Listener> Engine<L> {
    /// One label wherever the start fuel reaches.
    pub(super) fn make_roots(&mut self) {
        let steps = self.steps_from(None);
        for &Step { place, length } in &steps {
            let burnt = self.problem.fuel_for(length);
            let (cost, fuel) =
                (self.driving_cost(Origin::Start, place, burnt), self.problem.start_fuel - burnt);
            self.offer(Node {
                cost,
                fuel,
                length,
                place,
                stops: 0,
                parent: NONE,
                state: State::Waiting,
            });
        }
        self.steps = steps;
    }

    /// Fill up if the next stop is dearer, and otherwise buy just enough to get there.
    pub(super) fn make_successors(&mut self, parent: u32) {
        let from = self.nodes[parent as usize];
        let (tank, goal, price) =
            (self.problem.tank, self.problem.goal(), self.problem.price(from.place));
        let (paid, stops) = (from.cost + self.problem.stop_cost, from.stops + 1);
        // The paper also makes the label that buys nothing, which a plan never needs.
        let least_purchase = Fuel::from(self.rules.bounds || self.problem.table().is_some());
        let steps = self.steps_from(Some(&from));
        for &Step { place, length } in &steps {
            let burnt = self.problem.fuel_for(length);
            let leave_with = if place == goal {
                burnt + self.problem.extra
            } else if self.problem.price(place) > price {
                tank
            } else {
                burnt
            };
            let leave_with =
                leave_with.max((from.fuel + self.top_up).min(tank) * Fuel::from(self.top_up > 0));
            let buy = leave_with - from.fuel;
            if buy >= least_purchase {
                let cost =
                    paid + buy * price + self.driving_cost(Origin::Place(from.place), place, burnt);
                let fuel = leave_with - burnt;
                self.offer(Node {
                    cost,
                    fuel,
                    length,
                    place,
                    stops,
                    parent,
                    state: State::Waiting,
                });
            }
        }
        self.steps = steps;
    }

    #[inline]
    fn driving_cost(&self, origin: Origin, to: u32, burnt: Fuel) -> Money {
        burnt * self.problem.distance_cost + self.problem.time_cost(origin, to)
    }

    /// The places that a label reaches on a full tank, or the start on its fuel, and the goal.
    fn steps_from(&mut self, node: Option<&Node>) -> Vec<Step> {
        let problem = &self.problem;
        let (origin, fuel) = node.map_or((Origin::Start, problem.start_fuel), |node| {
            (Origin::Place(node.place), problem.tank)
        });
        let mut steps = std::mem::take(&mut self.steps);
        let to_goal = Step { place: problem.goal(), length: problem.rest_from(origin) };
        let reaches_goal = to_goal.length <= problem.range(fuel - problem.extra);
        let scope = match node.filter(|_| self.rules.bounds && problem.table().is_none()) {
            Some(node) => self.promising(node, to_goal.length, reaches_goal),
            None => Scope::within(problem.range(fuel)),
        };
        // The guide knows no drives below the reserve.
        match self.horizon.as_mut().filter(|_| node.is_some() || !problem.starts_on_reserve()) {
            Some(horizon) => horizon.successors(problem, node, scope, self.best.0, &mut steps),
            None => problem.successors_in(origin, scope, &mut steps),
        }
        if reaches_goal {
            // A complete plan is the bound for the rest, so it goes first where bounds are used.
            steps.insert(if self.rules.bounds { 0 } else { steps.len() }, to_goal);
        }
        steps
    }

    /// Where a label's next stop could still lead to a better plan than the best seen.
    fn promising(&self, node: &Node, to_goal: Length, reaches_goal: bool) -> Scope {
        let problem = &self.problem;
        let (price, cheapest) = (problem.price(node.place), problem.prices.cheapest);
        let mut scope = Scope::within(problem.range(problem.tank));
        let burnt = problem.fuel_for(to_goal);
        // As if the fuel in the tank were sold back here, and the whole rest bought at one price.
        let finish_at = |rate: Price| {
            let rest = (burnt + problem.extra)
                .saturating_mul(rate)
                .saturating_add(burnt.saturating_mul(problem.distance_cost));
            rest.saturating_add(node.cost + problem.stop_cost - node.fuel * price)
        };
        let mut best = self.best.0;
        if reaches_goal {
            // A stop that is no cheaper cannot beat buying the rest here.
            scope.below = price;
            best = best.min(finish_at(price).max(node.cost));
        }
        if best < MOST_MONEY && price > cheapest && self.rules.heuristic != Heuristic::None {
            // Each unit burnt before the next stop costs this much more than the heuristic expects.
            let affordable = (best - finish_at(cheapest).min(best)) / (price - cheapest);
            scope.radius = scope.radius.min(problem.range(affordable));
        }
        scope
    }

    #[inline(always)]
    fn offer(&mut self, node: Node) {
        let problem = &self.problem;
        let (mut h, mut to_burn) = (0, None);
        if node.place != problem.goal()
            && (self.rules.bounds || self.rules.heuristic != Heuristic::None)
        {
            let (to_goal, time_cost) = problem.least_to_goal(node.place);
            if to_goal >= FAR {
                return self.reject(node, node.cost, PruneReason::DeadEnd, NONE);
            }
            let burnt = problem.fuel_for(to_goal);
            to_burn = Some(burnt + problem.extra);
            if self.rules.heuristic != Heuristic::None {
                let fuel = (burnt + problem.extra - node.fuel)
                    .max(0)
                    .saturating_mul(problem.prices.cheapest);
                h = fuel
                    .saturating_add(burnt.saturating_mul(problem.distance_cost))
                    .saturating_add(time_cost)
                    .min(MOST_MONEY);
            }
        }
        if !self.rules.bounds {
            self.admit(node, Promise::new(node.cost + h, node.stops));
        } else if node.cost + h > self.best.0 {
            self.reject(node, node.cost + h, PruneReason::Bound, NONE);
        } else {
            self.offer_within_bounds(node, h, to_burn);
        }
    }

    /// `to_burn` is the least fuel that the rest of the trip takes, unless the label ends it.
    fn offer_within_bounds(&mut self, node: Node, mut h: Money, to_burn: Option<Fuel>) {
        let problem = &self.problem;
        let stops_left = to_burn.map_or(0, |fuel| problem.least_stops_for(fuel).max(1));
        if self.rules.heuristic != Heuristic::None {
            h = problem
                .stop_cost
                .saturating_mul(stops_left.into())
                .saturating_add(h)
                .min(MOST_MONEY);
        }
        if let Some(horizon) = &self.horizon {
            if to_burn.is_some() {
                h = h.max(horizon.estimate(problem, &node));
            }
            if node.cost + h > horizon.limit {
                return;
            }
        }
        let (f, stops) = (node.cost + h, node.stops.saturating_add(stops_left));
        if stops_left == NONE {
            self.reject(node, f, PruneReason::DeadEnd, NONE);
        } else if problem.stop_limit.is_some_and(|limit| stops > limit) {
            self.reject(node, f, PruneReason::StopLimit, NONE);
        } else if (f, stops) > self.best {
            self.reject(node, f, PruneReason::Bound, NONE);
        } else {
            let mut promise = Promise::new(f, stops);
            promise.rank |= u32::from(to_burn.is_none());
            self.admit(node, promise);
        }
    }
}
