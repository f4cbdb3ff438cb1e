//! The driver who takes the shortest route and fills up at the last station before the reserve.

use std::ops::ControlFlow;

use serde::Serialize;

use crate::model::amount::{FAR, Fuel, Length, tidy};
use crate::model::{Plan, Purpose, Stats};
use crate::network::MapKind;
use crate::network::graph::Hop;
use crate::problem::{FewestStops, Origin, Problem, Step, Visit};

/// On a road map, a station is on the route if the way there and back adds no more than this.
const ON_ROUTE_METRES: Length = 4000;

/// A plan beside that of an ordinary driver, who starts and ends with the same fuel.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Savings {
    /// What the ordinary driver does, heedless of any stop limit.
    pub ordinary: Plan,
    /// The money for fuel that the plan saves. Stop costs or a stop limit can make it negative.
    pub saving: f64,
    /// The saving net of every cost that the trip sets: the difference of the two objectives.
    /// Only a stop limit can make it negative.
    pub net: f64,
    /// The part of `net` that the best stops on the ordinary driver's own road save. The rest
    /// comes from leaving that road. None if the stop limit allows no plan along it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub same_road: Option<f64>,
    /// How much more fuel the plan burns.
    pub extra_fuel: f64,
    /// How much farther the plan drives, on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub extra_km: Option<f64>,
}

pub(crate) fn savings(problem: &Problem, plan: &Plan) -> Option<Savings> {
    let mut driver = OrdinaryDriver::default();
    loop {
        if let ControlFlow::Break(savings) = driver.step(problem, plan) {
            return savings;
        }
    }
}

fn compare(problem: &Problem, visits: &[Visit], plan: &Plan) -> Savings {
    let mut ordinary = problem.plan(visits, Stats::default());
    ordinary.stops.iter_mut().rev().skip(1).for_each(|stop| stop.why = Purpose::FillUp);
    Savings {
        saving: tidy(ordinary.cost - plan.cost),
        net: tidy(ordinary.objective - plan.objective),
        same_road: None,
        extra_fuel: tidy(plan.burnt - ordinary.burnt),
        extra_km: plan.km.zip(ordinary.km).map(|(km, ordinary)| tidy(km - ordinary)),
        ordinary,
    }
}

impl Savings {
    /// The trip without all stations off the ordinary driver's road.
    pub(crate) fn on_same_road(&self, problem: &Problem) -> Problem {
        let on_road = pumps_along(problem, &self.ordinary);
        problem.narrowed(|pump| on_road[pump as usize])
    }

    /// Sets [`Self::same_road`] from the best plan of [`Self::on_same_road`].
    pub(crate) fn split(mut self, best: Option<Plan>) -> Self {
        self.same_road = best.map(|best| tidy(self.ordinary.objective - best.objective));
        self
    }
}

/// For each pump, whether a drive passes it, or on a road map the short spur that leads to it.
fn pumps_along(problem: &Problem, drive: &Plan) -> Vec<bool> {
    let map = &problem.atlas.map;
    if problem.table().is_some() {
        return pumps_along_legs(problem);
    }
    let mut passed = vec![false; map.graph.count()];
    for vertex in drive.path.iter().filter_map(|id| map.vertex_index(id)) {
        passed[vertex as usize] = true;
    }
    let is_short_spur = |hop: &Hop| {
        map.kind() == MapKind::Road
            && 2 * hop.length() <= ON_ROUTE_METRES
            && passed[hop.to() as usize]
    };
    let is_passed =
        |at: u32| passed[at as usize] || map.graph.backward.of(at).iter().any(is_short_spur);
    map.pumps.iter().map(|pump| is_passed(pump.vertex)).collect()
}

/// The same for a routing engine's own route.
fn pumps_along_legs(problem: &Problem) -> Vec<bool> {
    let mut along = vec![false; problem.atlas.map.pumps.len()];
    for stage in 0..problem.course.stages() {
        for (is_along, [there, onward]) in along.iter_mut().zip(problem.ways_through_pumps(stage)) {
            *is_along |= (there + onward - problem.course.length(stage)).abs() <= ON_ROUTE_METRES;
        }
    }
    along
}

/// The ordinary driver's trip, worked out stop by stop.
#[derive(Default)]
pub(crate) struct OrdinaryDriver {
    visits: Vec<Visit>,
    /// The fuel on leaving the last stop.
    fuel: Fuel,
    /// Which stations lead on to the goal. Only a driver who has run into a dead end asks.
    fewest: Option<FewestStops>,
    is_lost: bool,
}

impl OrdinaryDriver {
    /// Drives to the next stop. At the goal, or at a loss, it breaks off with the savings if any.
    pub fn step(&mut self, problem: &Problem, plan: &Plan) -> ControlFlow<Option<Savings>> {
        let (origin, fuel) = match self.visits.last() {
            Some(last) => (Origin::Place(last.place), self.fuel),
            None => (Origin::Start, problem.start_fuel),
        };
        if problem.rest_from(origin) <= problem.range(fuel - problem.extra) {
            return ControlFlow::Break(Some(compare(problem, &self.visits, plan)));
        }
        match self.next_stop(problem, origin, fuel) {
            Some(step) => self.fill_up(problem, step, fuel),
            None if self.fewest.is_some() => return ControlFlow::Break(None),
            None => *self = Self { fewest: Some(problem.fewest_stops()), ..Self::default() },
        }
        ControlFlow::Continue(())
    }

    fn next_stop(&mut self, problem: &Problem, origin: Origin, fuel: Fuel) -> Option<Step> {
        let mut steps = Vec::new();
        problem.successors(origin, problem.range(fuel), &mut steps);
        let Some(fewest) = &self.fewest else { return last_on_route(problem, origin, &steps) };
        steps.retain(|step| fewest.at_place(step.place).is_some());
        let onward = last_on_route(problem, origin, &steps).filter(|_| !self.is_lost);
        // Once the way on leads backward, only ever fewer stops are sure to end the trip.
        self.is_lost |= onward.is_none();
        onward.or(steps.into_iter().min_by_key(|step| {
            (fewest.at_place(step.place), step.length + problem.to_goal(step.place))
        }))
    }

    /// The last stop buys only what the goal needs, so that no unused fuel counts against the driver.
    fn fill_up(&mut self, problem: &Problem, Step { place, length }: Step, fuel: Fuel) {
        let fuel = fuel - problem.fuel_for(length);
        // On a routing engine's table, the leg to the goal may be missing, or shorter than expected.
        let rest = problem.to_goal(place).min(problem.range(problem.tank) + 1);
        self.fuel = (problem.fuel_for(rest) + problem.extra).max(fuel).min(problem.tank);
        self.visits.push(Visit { place, length, buy: self.fuel - fuel });
    }
}

/// The station nearest the goal among those on the route, or else among those least far off it.
fn last_on_route(problem: &Problem, origin: Origin, steps: &[Step]) -> Option<Step> {
    let rest = problem.rest_from(origin);
    let is_ahead = |step: &&Step| origin == Origin::Start || problem.to_goal(step.place) < rest;
    let detour = |step: &Step| (step.length + problem.to_goal(step.place) - rest).abs();
    let ahead = steps.iter().filter(is_ahead);
    let least = ahead.clone().map(detour).min().filter(|&least| least < FAR / 2)?;
    let allowance = match problem.atlas.map.kind() {
        MapKind::Road => ON_ROUTE_METRES.max(2 * least),
        MapKind::Graph if least == 0 => 0,
        MapKind::Graph => (problem.range(problem.tank) / 100).max(least),
    };
    let on_route = ahead.filter(|step| detour(step) <= allowance);
    on_route.min_by_key(|step| (problem.to_goal(step.place), step.length, step.place)).copied()
}
