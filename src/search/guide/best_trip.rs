//! The best whole trip that the guide has found, which tells when it is done.

use super::penalty::Penalty;
use super::piece::Piece;
use crate::model::amount::Money;
use crate::problem::{MOST_MONEY, Origin, Problem, Step};

/// The horizon lies above the best trip by one part in this many of a leg's cost.
pub(super) const SLACK: Money = 333;

pub(super) struct BestTrip {
    /// The limit that pieces must keep to, if their stops count.
    pub stop_limit: Option<u32>,
    /// What a stop costs on top, in place of a limit.
    pub penalty: Penalty,
    /// The cost and the stops of the best trip.
    pub found: Option<(Money, u32)>,
    /// It lies a little above the best trip.
    pub horizon: Money,
    /// A start below the reserve has a few drives of its own, in the order of their places.
    first_stops: Option<Vec<Step>>,
    /// The last stage in which the start is the measure of what is needed.
    pub last_stage: u32,
    legs: Money,
}

impl BestTrip {
    pub fn new(problem: &Problem, stop_limit: Option<u32>, penalty: Penalty) -> Self {
        let first_stops = (problem.start_fuel < 0 || problem.starts_on_reserve()).then(|| {
            let mut steps = Vec::new();
            problem.successors(Origin::Start, problem.range(problem.start_fuel), &mut steps);
            steps.sort_unstable_by_key(|step| step.place);
            steps
        });
        let last = first_stops.as_ref().and_then(|steps| steps.last());
        Self {
            stop_limit,
            penalty,
            found: None,
            horizon: Money::MAX,
            last_stage: last.map_or(0, |step| problem.split(step.place).0),
            first_stops,
            legs: problem.course.stages().into(),
        }
    }

    /// One that takes in no piece, so that a search goes on over the whole map.
    pub fn never(problem: &Problem) -> Self {
        Self { first_stops: Some(Vec::new()), ..Self::new(problem, None, Penalty::default()) }
    }

    /// Takes in a piece of the start itself.
    #[inline]
    pub fn offer(&mut self, problem: &Problem, piece: &Piece) {
        if self.first_stops.is_none() && piece.least <= problem.start_fuel {
            self.note(piece.cost_with(problem.start_fuel), piece.stops);
        }
    }

    /// Takes in a piece of a place, if a start below the reserve may drive there.
    #[inline]
    pub fn offer_first_stop(&mut self, problem: &Problem, place: u32, piece: &Piece) {
        let Some(steps) = self.first_stops.as_ref().filter(|_| piece.least == 0) else { return };
        if let Ok(index) = steps.binary_search_by_key(&place, |step| step.place) {
            let burnt = problem.fuel_for(steps[index].length);
            let cost = piece.cost_with(problem.start_fuel - burnt) + burnt * problem.distance_cost;
            self.note(cost, piece.stops);
        }
    }

    pub fn note(&mut self, cost: Money, stops: u32) {
        if self.found.is_none_or(|best| (cost, stops) < best) {
            self.found = Some((cost, stops));
            let slack = match self.penalty {
                Penalty { per_stop: 0, .. } => cost / (SLACK * self.legs),
                Penalty { slack, .. } => slack,
            };
            self.horizon = cost.saturating_add(slack).min(MOST_MONEY - 1);
        }
    }
}
