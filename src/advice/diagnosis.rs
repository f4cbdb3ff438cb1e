//! Why a trip has no plan, and the smallest change that gives it one.

use super::reason::reason;
use crate::gazetteer::towns;
use crate::model::amount::{FAR, Fuel, shifted};
use crate::model::{Fix, Gap, Infeasible, Obstacle, Stats};
use crate::network::MapKind;
use crate::network::places::role;
use crate::network::spot::Spot;
use crate::problem::{FewestStops, Origin, Problem, Step, Track};
use crate::units::Units;

pub(super) fn diagnose(problem: &Problem, stats: Stats) -> Infeasible {
    if let Some(stage) =
        (0..problem.course.stages()).find(|&stage| problem.course.length(stage) >= FAR)
    {
        let [from, to] = [stage, stage + 1].map(|end| name(problem, problem.course.door(end).spot));
        let reason = format!("no road joins {from} to {to}");
        return Infeasible { reason, cause: Obstacle::NoRoad, fix: None, gap: None, stats };
    }
    let (cause, fix, gap) = obstacle(problem);
    let units = (problem.atlas.map.kind() == MapKind::Road).then(Units::default);
    Infeasible { reason: reason(cause, fix.as_ref(), gap.as_ref(), units), cause, fix, gap, stats }
}

fn obstacle(problem: &Problem) -> (Obstacle, Option<Fix>, Option<Gap>) {
    let too_few = |stops: &u32| problem.stop_limit.is_some_and(|limit| *stops > limit);
    let fewest = problem.fewest_stops();
    if let Some(stops) = fewest.from_start {
        return match Some(stops).filter(too_few) {
            Some(stops) => {
                (Obstacle::TooFewStops, Some(Fix { stops: Some(stops), ..Fix::default() }), None)
            }
            None => (Obstacle::BrokenRule, None, None),
        };
    }
    let (mut fixed, mut fix) = (problem.clone(), Fix::default());
    let works = problem.tank_test(Some(problem.start_fuel));
    let largest_tank = problem.scale.most_fuel() - problem.reserve;
    let mut smaller_tank = None;
    if works(largest_tank) {
        let (amount, tank, smaller) = smallest(problem, problem.tank, works);
        (fix.tank, fixed.tank, smaller_tank) = (Some(amount), tank, Some(smaller));
    } else {
        let mut needed = fewest.least_start_fuel;
        if needed > problem.tank {
            let (amount, tank, _) = smallest(problem, problem.tank, problem.tank_test(None));
            (fix.tank, fixed.tank) = (Some(amount), tank);
            needed = fixed.fewest_stops().least_start_fuel;
        }
        let (amount, fuel, _) = smallest(problem, problem.start_fuel, |fuel| fuel >= needed);
        // A tank between two steps of the fix can hold less than the next step.
        fix.fuel = Some(amount.min(fix.tank.unwrap_or(problem.given_tank)));
        fixed.start_fuel = fuel.min(fixed.tank);
    }
    let fewest = fixed.fewest_stops();
    fix.stops = fewest.from_start.filter(too_few);
    let (cause, stretch) = match smaller_tank {
        Some(smaller) => (Obstacle::Gap, widest_gap(&fixed, &fewest, smaller)),
        None => (Obstacle::StartFuel, first_stretch(&fixed, &fewest)),
    };
    (cause, Some(fix), stretch.map(|(origin, step)| gap(problem, origin, step)))
}

/// The smallest amount above `failing` that works, in the steps in which fixes are offered: that
/// amount, then it and the step below it as fuel above the reserve.
fn smallest(problem: &Problem, failing: Fuel, works: impl Fn(Fuel) -> bool) -> (f64, Fuel, Fuel) {
    let (scale, decimals) = (problem.scale, problem.scale.fix_decimals());
    let amount = |steps: i64| shifted(steps as f64, -decimals);
    let fuel = |steps| scale.fuel_at_most(amount(steps)) - problem.reserve;
    let passes = |steps| {
        fuel(steps) + problem.reserve == scale.most_fuel()
            || fuel(steps) > failing && works(fuel(steps))
    };
    let mut low = (shifted(scale.amount(failing + problem.reserve), decimals) as i64 - 1).max(0);
    let mut high = low + low / 4 + 1;
    while !passes(high) {
        (low, high) = (high, 2 * high);
    }
    while high - low > 1 {
        let middle = low.midpoint(high);
        (low, high) = if passes(middle) { (low, middle) } else { (middle, high) };
    }
    (amount(high), fuel(high), fuel(low).max(failing))
}

/// The drives from an origin to the places that can finish, and to the goal, with their stops left.
fn ways_on(problem: &Problem, fewest: &FewestStops, origin: Origin) -> Vec<(u32, Step)> {
    let fuel = if origin == Origin::Start { problem.start_fuel } else { problem.tank };
    let mut steps = Vec::new();
    problem.successors(origin, problem.range(fuel), &mut steps);
    let to_goal = Step { place: problem.goal(), length: problem.rest_from(origin) };
    let finish = (to_goal.length <= problem.range(fuel - problem.extra)).then_some((0, to_goal));
    let places = steps.into_iter().filter_map(|step| Some((fewest.at_place(step.place)?, step)));
    places.chain(finish).collect()
}

fn first_stretch(fixed: &Problem, fewest: &FewestStops) -> Option<(Origin, Step)> {
    let nearest =
        ways_on(fixed, fewest, Origin::Start).into_iter().min_by_key(|(_, step)| step.length);
    nearest.map(|(_, step)| (Origin::Start, step))
}

/// Follows a plan for the fixed tank up to the drive after which a smaller tank would do.
fn widest_gap(fixed: &Problem, fewest: &FewestStops, smaller_tank: Fuel) -> Option<(Origin, Step)> {
    let with_smaller = fixed.fewest_stops_with(smaller_tank, fixed.start_fuel);
    let is_past =
        |step: &Step| step.place == fixed.goal() || with_smaller.at_place(step.place).is_some();
    let mut origin = Origin::Start;
    loop {
        let ways = ways_on(fixed, fewest, origin).into_iter();
        let (_, step) = ways.min_by_key(|(stops, step)| (!is_past(step), *stops, step.length))?;
        if is_past(&step) {
            return Some((origin, step));
        }
        origin = Origin::Place(step.place);
    }
}

fn gap(problem: &Problem, origin: Origin, step: Step) -> Gap {
    let mut track = Track::default();
    problem.drive(origin, step.place, step.length, &mut track);
    let from = match origin {
        Origin::Start => problem.course.door(0).spot,
        Origin::Place(place) => problem.locate(place).1,
    };
    Gap {
        from: name(problem, from),
        to: name(problem, problem.locate(step.place).1),
        fuel: problem.scale.amount(problem.fuel_for(step.length)),
        km: problem.km(&track),
        line: track.line,
    }
}

/// A vertex id on a graph file; on a road map a station's name or the waypoint's role.
fn name(problem: &Problem, spot: Spot) -> String {
    let map = &problem.atlas.map;
    let station = spot.vertex().and_then(|vertex| map.listed_at(vertex));
    match (map.kind(), spot.vertex(), station) {
        (_, _, Some(station)) if !station.name.is_empty() => station.name.clone(),
        (MapKind::Graph, Some(vertex), _) | (_, Some(vertex), Some(_)) => {
            map.vertex_id(vertex).into_owned()
        }
        _ => {
            let number = problem.snapped.iter().position(|waypoint| waypoint.spot == spot);
            let role = role(number.unwrap_or(0), problem.snapped.len());
            match map
                .lat_lon(spot.position(map))
                .and_then(|point| towns::nearest(map.towns(), point))
            {
                Some(town) => format!("{role} (near {})", town.name),
                None => role,
            }
        }
    }
}
