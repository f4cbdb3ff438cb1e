//! On a large map, labels are made only up to a cost a little above the guide's lower bound.
//!
//! Reach sets are the real work of the search. With a bound on the whole trip, the Dijkstra for
//! one can stop at every junction that no plan within the bound passes. If the open list runs dry,
//! the bound moves out. The plan found is optimal, since all cheaper ones lay within the bound too.

use super::guide::{Guide, GuideShelf};
use super::label::Node;
use super::traffic::{Passer, Traffic};
use crate::model::amount::{FAR, Money};
use crate::model::{Heuristic, Result, Rules};
use crate::network::graph::{Hop, NONE};
use crate::problem::{FewestStops, MOST_MONEY, Origin, Problem, Scope, Step};
use crate::reach::Flow;

/// The first horizon lies this share above the lower bound.
const FIRST_SLACK: f64 = 0.003;
const GROWTH: f64 = 1.6;
/// The guide gives [`MOST_MONEY`] for what it cannot reach, which no horizon may hold.
const FARTHEST: Money = MOST_MONEY - 1;

pub(crate) struct Horizon {
    guide: Guide,
    shelf: GuideShelf,
    traffic: Traffic,
    /// The lower bound for the whole trip.
    floor: Money,
    limit: Money,
    /// The least estimate that was left out under this limit.
    least_cut: Money,
    /// Junctions visited, which decides when the exact count of stops pays.
    work: usize,
    fewest: Option<FewestStops>,
}

impl Horizon {
    pub fn new(problem: &Problem, rules: &Rules, shelf: &GuideShelf) -> Option<Self> {
        let wanted = rules.heuristic == Heuristic::PricesAhead && rules.pruning && rules.bounds;
        if !wanted || problem.atlas.is_small() {
            return None;
        }
        let mut guide = shelf.take(problem, rules.keep_heuristic);
        let limit_for =
            |floor: Money| (floor + (floor as f64 * FIRST_SLACK) as Money).min(FARTHEST);
        let floor = guide.grow_to_start(problem, limit_for);
        let (limit, shelf) = (limit_for(floor), shelf.clone());
        let traffic = Traffic::new(problem.course.point_count());
        Some(Self {
            guide,
            shelf,
            traffic,
            floor,
            limit,
            least_cut: Money::MAX,
            work: 0,
            fewest: None,
        })
    }

    /// Moves the limit out, unless nothing lies beyond it.
    pub fn widen(&mut self, problem: &Problem) -> Result<bool> {
        let next = self.least_cut.min(self.guide.least_unknown());
        if next >= MOST_MONEY {
            return Ok(false);
        }
        if self.limit == FARTHEST {
            return Err(Problem::too_much_money());
        }
        let slack = (self.limit - self.floor + 1) as f64 * GROWTH;
        self.limit = self.floor.saturating_add(slack as Money + 1).max(next).min(FARTHEST);
        self.least_cut = Money::MAX;
        self.work += problem.course.point_count() / 4;
        self.guide.grow(problem, self.limit);
        Ok(true)
    }

    /// Whether no plan exists at any cost. This is only worked out once the search drags on.
    pub fn is_hopeless(&mut self, problem: &Problem) -> bool {
        let patience = if problem.stop_limit.is_some() { 2 } else { 8 };
        if self.fewest.is_none() && self.work > patience * problem.course.point_count() {
            self.fewest = Some(problem.fewest_stops());
        }
        let least = match &self.fewest {
            Some(fewest) => fewest.from_start.unwrap_or(NONE),
            None => problem.least_stops(),
        };
        least == NONE || problem.stop_limit.is_some_and(|limit| least > limit)
    }

    /// A lower bound on the stops from a place on; [`NONE`] if no number will do.
    pub fn least_stops(&self, place: u32) -> u32 {
        self.fewest.as_ref().map_or(0, |fewest| fewest.at_place(place).unwrap_or(NONE))
    }

    /// The lower bound for the whole trip, and the limit.
    pub fn span(&self) -> (Money, Money) {
        (self.floor, self.limit)
    }

    /// See [`Guide::reached_since`].
    pub fn reached_since(&self, read: usize) -> (usize, impl Iterator<Item = (u32, f32)>) {
        self.guide.reached_since(read)
    }

    pub(super) fn estimate(&self, problem: &Problem, node: &Node) -> Money {
        self.guide.at_place(problem, node.place, node.fuel)
    }

    /// Whether a trip of this cost lies within the horizon.
    pub fn holds(&mut self, cost: Money) -> bool {
        if cost > self.limit {
            self.least_cut = self.least_cut.min(cost);
        }
        cost <= self.limit
    }

    /// The places that a label, or the start, reaches by junctions within the horizon.
    pub(super) fn successors(
        &mut self,
        problem: &Problem,
        node: Option<&Node>,
        scope: Scope,
        best: Money,
        steps: &mut Vec<Step>,
    ) {
        let (atlas, course) = (&*problem.atlas, &problem.course);
        let origin = node.map_or(Origin::Start, |node| Origin::Place(node.place));
        let budget = match node {
            Some(node) => self.guide.buying(problem, problem.split(node.place).1, node.fuel),
            None => self.guide.not_buying(problem.start_fuel),
        };
        let leaving = Passer::leaving(problem, node);
        let longest = problem.stop_limit.map_or(FAR, |limit| {
            let still_to_buy =
                i64::from(limit.saturating_sub(leaving.stops)).saturating_mul(problem.tank);
            problem.range(still_to_buy.min(FAR) + leaving.most_fuel - problem.extra).min(FAR - 1)
        });
        let allowed = self.limit.min(best) - leaving.cost;
        let mut least_cut = MOST_MONEY;
        problem.successors_among(origin, scope, steps, |source, found| {
            let spur = source.pump.map(|pump| &atlas.core.sites[pump as usize]);
            let spur = spur.map(|site| [Hop::new(site.back, site.node)]);
            let seeds = spur.as_ref().map_or(&course.door(source.stage).exits[..], |spur| spur);
            let (tree, after) = (course.tree(source.stage), course.rest(source.stage + 1));
            atlas.with_dijkstra(|dijkstra| {
                dijkstra.run(&atlas.roads().forward, seeds.iter().copied(), source.radius, |hop| {
                    self.work += 1;
                    let driven = source.driven + hop.length();
                    if driven + tree[hop.to() as usize] + after > longest {
                        return Flow::Skip;
                    }
                    let point = course.point(source.stage, hop.to());
                    let burnt = problem.fuel_for(driven);
                    let rest = self.guide.through(point, burnt, &budget);
                    if rest > allowed {
                        least_cut = least_cut.min(rest);
                        return Flow::Skip;
                    }
                    if !self.traffic.admit(point, leaving.after(burnt, problem.distance_cost)) {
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
        self.least_cut = self.least_cut.min(leaving.cost + least_cut);
    }
}

impl Drop for Horizon {
    fn drop(&mut self) {
        self.shelf.put_back(std::mem::take(&mut self.guide));
    }
}
