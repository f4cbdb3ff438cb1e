//! Trips in a row that share one end, as in a drag, share the costs between it and the whole map.
//!
//! From a fixed goal those are the guide itself. A trip from a fixed start, driven backward with the
//! same purchases, has as much fuel in its tank as it had room. So where all roads are two-way, the
//! costs of finishing at the start are those of the approach, and exact.

use std::sync::Arc;
use std::task::Poll;

use super::best_trip::BestTrip;
use super::leg::Leg;
use super::piece::Piece;
use super::table::Table;
use super::{MOST_PIECES, PIECES_PER_STEP};
use crate::model::amount::{Fuel, Money, Price};
use crate::network::spot::Spot;
use crate::problem::{Origin, Prices, Problem, Step};

/// About the size of a table of the whole map, for each point.
const PIECES_PER_POINT: usize = 12;

/// A trip's start or goal, with all else that the costs of finishing there depend on.
#[derive(Clone, PartialEq)]
pub(super) struct End {
    waypoint: u32,
    spot: Spot,
    /// To be left at the goal, or the room in the tank at the start.
    fuel: Fuel,
    tank: Fuel,
    stretch: Fuel,
    stop_cost: Money,
    distance_cost: Price,
    prices: Arc<Prices>,
}

impl End {
    /// Only a single leg without a stop limit has ends to share, on two-way roads.
    pub fn both(problem: &Problem) -> Option<[Self; 2]> {
        let course = &problem.course;
        let is_two_way = |waypoint| course.door(waypoint).exits == course.door(waypoint).entries;
        let is_plain = course.stages() == 1
            && problem.stop_limit.is_none()
            && (0..=problem.tank).contains(&problem.start_fuel)
            && !problem.starts_on_reserve();
        let end = |waypoint, fuel| Self {
            waypoint,
            spot: course.door(waypoint).spot,
            fuel,
            tank: problem.tank,
            stretch: problem.scale.stretch,
            stop_cost: problem.stop_cost,
            distance_cost: problem.distance_cost,
            prices: problem.prices.clone(),
        };
        (is_plain && is_two_way(0) && is_two_way(1) && problem.atlas.is_two_way())
            .then(|| [end(0, problem.tank - problem.start_fuel), end(1, problem.extra)])
    }
}

/// The costs of finishing at an end, from everywhere.
pub(super) struct Costs {
    end: End,
    pub table: Arc<Table>,
}

impl Costs {
    pub fn are_to_goal(&self) -> bool {
        self.end.waypoint == 1
    }

    /// Finds the best trip by the costs to its goal.
    pub fn offer_to(&self, problem: &Problem, best_trip: &mut BestTrip) {
        let (overlay, mut steps) = (problem.atlas.overlay(), Vec::new());
        problem.successors(Origin::Start, problem.range(problem.start_fuel), &mut steps);
        for Step { place, length } in steps {
            let burnt = problem.fuel_for(length);
            for piece in self.table.pieces_at(overlay.point_of(overlay.station_of(place))) {
                if let Some(piece) = piece.before_drive(burnt, problem.tank, problem.distance_cost)
                {
                    best_trip.offer(problem, &piece);
                }
            }
        }
    }

    /// By the costs to the start, the best trip that ends with a junction's piece.
    #[inline(never)]
    pub fn through(&self, junction: u32, piece: &Piece) -> Option<Money> {
        let tank = self.end.tank;
        let usable =
            self.table.pieces_at(junction).iter().filter(|it| it.least + piece.least <= tank);
        let total = |back: &Piece| {
            let wanted = if piece.price > back.price { piece.most } else { piece.least };
            let fuel = wanted.clamp(tank - back.most, tank - back.least);
            back.cost_with(tank - fuel).saturating_add(piece.cost_with(fuel))
        };
        usable.map(total).min()
    }
}

/// Follows the trips, and searches the whole map from an end that stays once they have taken about
/// as long as that will.
#[derive(Default)]
pub(super) struct FixedEnd {
    last_ends: Option<[End; 2]>,
    fixed: Option<(End, Progress)>,
}

enum Progress {
    /// The size of the tables of the trips so far.
    Waiting(usize),
    /// It goes on with the next trip if this one is cancelled.
    Searching(Box<Leg>),
    Known(Arc<Table>),
    TooLarge,
}

impl FixedEnd {
    pub fn note_work(&mut self, pieces: usize) {
        if let Some((_, Progress::Waiting(work))) = &mut self.fixed {
            *work = work.saturating_add(pieces);
        }
    }

    /// The costs that a trip can use, if any. While they are pending, each call works for a moment.
    pub fn costs(&mut self, problem: &Problem, ends: &[End; 2]) -> Poll<Option<Costs>> {
        let last = self.last_ends.replace(ends.clone());
        if self.fixed.as_ref().is_none_or(|(end, _)| !ends.contains(end)) {
            let shared = last.into_iter().flatten().find(|end| ends.contains(end));
            self.fixed = shared.map(|end| (end, Progress::Waiting(0)));
        }
        let Some((end, progress)) = &mut self.fixed else { return Poll::Ready(None) };
        let mut no_trip = BestTrip::never(problem);
        match progress {
            Progress::Waiting(work)
                if *work >= PIECES_PER_POINT * problem.atlas.overlay().point_count() =>
            {
                let at_end = Piece { least: end.fuel, most: end.fuel, ..Piece::default() };
                let leg = Leg::over_whole_map(problem, end.waypoint, &at_end, &no_trip);
                *progress = Progress::Searching(Box::new(leg));
            }
            Progress::Searching(leg) => {
                let is_done = leg.grow(problem, &mut no_trip, PIECES_PER_STEP);
                if leg.overflowed || leg.table.size() > MOST_PIECES / 8 {
                    *progress = Progress::TooLarge;
                } else if is_done {
                    *progress = Progress::Known(Arc::new(std::mem::take(&mut leg.table)));
                }
            }
            Progress::Known(table) => {
                return Poll::Ready(Some(Costs { end: end.clone(), table: table.clone() }));
            }
            Progress::Waiting(_) | Progress::TooLarge => return Poll::Ready(None),
        }
        Poll::Pending
    }
}
