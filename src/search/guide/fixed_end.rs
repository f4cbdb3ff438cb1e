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

/// Follows the trips, and searches the whole map from an end that stays. Each trip gives that about
/// as much work as the last one took, so that none waits long.
#[derive(Default)]
pub(super) struct FixedEnd {
    last_ends: Option<[End; 2]>,
    end: Option<End>,
    /// The size of the tables of the trips that have shared it.
    work: usize,
    progress: Progress,
}

#[derive(Default)]
enum Progress {
    #[default]
    NotBegun,
    Searching(Box<Leg>),
    Known(Arc<Table>),
    TooLarge,
}

impl FixedEnd {
    pub fn note_work(&mut self, pieces: usize) {
        self.work = self.work.saturating_add(pieces);
    }

    /// The costs that a trip can use, if any. While they are pending, each call works for a moment.
    pub fn costs(&mut self, problem: &Problem, ends: &[End; 2]) -> Poll<Option<Costs>> {
        let last = self.last_ends.replace(ends.clone());
        if self.end.as_ref().is_none_or(|end| !ends.contains(end)) {
            self.end = last.into_iter().flatten().find(|end| ends.contains(end));
            (self.work, self.progress) = (0, Progress::NotBegun);
        }
        let Some(end) = &self.end else { return Poll::Ready(None) };
        let mut no_trip = BestTrip::never(problem);
        match &mut self.progress {
            Progress::NotBegun if self.work > 0 => {
                let at_end = Piece { least: end.fuel, most: end.fuel, ..Piece::default() };
                let leg = Leg::over_whole_map(problem, end.waypoint, &at_end, &no_trip);
                self.progress = Progress::Searching(Box::new(leg));
            }
            Progress::Searching(leg) if leg.table.size() < self.work => {
                let is_done = leg.grow(problem, &mut no_trip, PIECES_PER_STEP);
                if leg.overflowed || leg.table.size() > MOST_PIECES / 8 {
                    self.progress = Progress::TooLarge;
                } else if is_done {
                    self.progress = Progress::Known(Arc::new(std::mem::take(&mut leg.table)));
                }
            }
            Progress::Known(table) => {
                return Poll::Ready(Some(Costs { end: end.clone(), table: table.clone() }));
            }
            _ => return Poll::Ready(None),
        }
        Poll::Pending
    }
}
