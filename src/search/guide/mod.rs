//! The heuristic of `tuned` on large maps: the cost of finishing, as a function of the fuel.
//!
//! It is a search backward from the goal, leg by leg, that carries [`Piece`]s of that function
//! along the roads. Its costs are exact wherever a best plan passes, and never too low elsewhere.
//!
//! Pieces are passed on in the order of their cost plus a lower bound on the [`approach`]. The first
//! leg is done when none that waits can beat the [`BestTrip`]. A later one is done when none can
//! lower its [`via_bound`], so its work does not depend on the legs before it.
//!
//! A loose stop limit becomes a [`penalty`], and labels are tried after each run. The guide runs
//! again only if the horizon holds no plan, or the labels have taken about as long as a run would.
//! Where stops are counted instead, a piece yields only to one with no more of them.

mod approach;
mod best_trip;
mod fixed_end;
mod leg;
mod memory;
mod penalty;
mod piece;
mod queue;
mod table;
mod via_bound;

use std::sync::Arc;
use std::task::Poll;

use self::best_trip::BestTrip;
use self::fixed_end::{Costs, End};
use self::leg::Leg;
pub(crate) use self::memory::GuideMemory;
use self::penalty::{NextRun, Penalty, PenaltySearch};
use self::piece::Piece;
use self::table::Table;
use crate::model::amount::{Fuel, Money, Price};
use crate::model::{Error, IN_BROWSER, Result};
use crate::network::graph::NONE;
use crate::problem::{MOST_MONEY, Problem};

/// The pieces passed on in one step of the search, which takes well under a millisecond.
const PIECES_PER_STEP: usize = 200;
/// About 0.6 GB in a browser, and 4 GB elsewhere.
const MOST_PIECES: usize = if IN_BROWSER { 15_000_000 } else { 100_000_000 };

pub(crate) struct Guide {
    best_trip: BestTrip,
    /// Until it has begun, the ends that it may share with the trips before.
    shared_ends: Option<[End; 2]>,
    /// The leg that is being searched.
    leg: Option<Leg>,
    /// The trip's stop limit, or 0.
    most_stops: u32,
    /// Those that are done, the last leg first.
    tables: Vec<Arc<Table>>,
    penalties: PenaltySearch,
    /// Set while its costs are only a lower bound, which may or may not lead to the plan.
    next_run: Option<NextRun>,
    overflowed: bool,
    memory: GuideMemory,
}

/// A driver on the road, who may still add to what was bought at the last stop.
pub(super) struct Driver {
    /// The fuel without that addition, which may be negative, and with the largest.
    pub fuel: Fuel,
    pub most_fuel: Fuel,
    pub price: Price,
    /// The stops made.
    pub stops: u32,
}

impl Guide {
    pub fn new(problem: &Problem, memory: &GuideMemory) -> Self {
        // Counting stops takes more pieces, so a limit that may be loose is left out at first.
        let is_tight = |limit: &u32| *limit <= problem.least_stops();
        let whole = problem.course.rest(0);
        let needs_no_stop = whole <= problem.range(problem.start_fuel - problem.extra);
        let penalties =
            if needs_no_stop { PenaltySearch::default() } else { PenaltySearch::new(problem) };
        let mut best_trip =
            BestTrip::new(problem, problem.stop_limit.filter(is_tight), penalties.first());
        if needs_no_stop {
            best_trip.note(problem.fuel_for(whole) * problem.distance_cost, 0);
        }
        let mut guide = Self {
            best_trip,
            shared_ends: None,
            leg: None,
            most_stops: problem.stop_limit.unwrap_or(0),
            tables: Vec::new(),
            penalties,
            next_run: None,
            overflowed: false,
            memory: memory.clone(),
        };
        if guide.best_trip.found.is_none() {
            guide.shared_ends = memory.follows.then(|| End::both(problem)).flatten();
            if guide.shared_ends.is_none() {
                guide.memory.follows = false;
                guide.begin(problem, None);
            }
        }
        guide
    }

    /// Works on for a moment, and tells whether it is done.
    pub fn grow(&mut self, problem: &Problem) -> Result<bool> {
        if let Some(ends) = &self.shared_ends {
            let Poll::Ready(known) = self.memory.fixed_end().costs(problem, ends) else {
                return Ok(false);
            };
            self.shared_ends = None;
            self.begin(problem, known);
        }
        let Some(leg) = &mut self.leg else { return Ok(true) };
        let is_through = leg.grow(problem, &mut self.best_trip, PIECES_PER_STEP);
        if leg.table.size() + self.size() > MOST_PIECES {
            return Err(Error::too_large("the search was stopped at its limit on memory"));
        }
        if let Some(leg) = self.leg.take_if(|_| is_through) {
            self.go_on_before(problem, leg);
        }
        if self.leg.is_none() && self.overflowed && self.least().is_none_or(|it| it >= MOST_MONEY) {
            return Err(Problem::too_much_money());
        }
        Ok(self.leg.is_none())
    }

    /// The size of its tables, if another run would give closer costs.
    pub fn work_of_next_run(&self) -> Option<usize> {
        self.next_run.map(|_| self.size())
    }

    /// Starts the run that gives closer costs, if there is one.
    pub fn run_again(&mut self, problem: &Problem) {
        self.best_trip = match self.next_run.take() {
            None => return,
            Some(NextRun::With(penalty)) => BestTrip::new(problem, None, penalty),
            Some(NextRun::CountingStops) => {
                BestTrip::new(problem, problem.stop_limit, Penalty::default())
            }
        };
        self.memory.put_back(self.tables.drain(..));
        self.begin(problem, None);
    }

    /// The cost of the best plan, if there is one. Under a penalty it can be a little less.
    pub fn least(&self) -> Option<Money> {
        self.best_trip.found.map(|(cost, _)| cost - self.penalties_left(0))
    }

    /// The cost up to which trips are worth a look.
    pub fn horizon(&self) -> Option<Money> {
        self.best_trip.found.map(|_| self.best_trip.horizon - self.penalties_left(0))
    }

    /// The cost of stopping at a place with this fuel, after so many stops, and finishing.
    pub fn at_place(&self, problem: &Problem, place: u32, fuel: Fuel, stops: u32) -> Money {
        let ((stage, pump), overlay) = (problem.split(place), problem.atlas.overlay());
        let pieces = self.pieces(stage, overlay.point_of(overlay.station_of(pump)), stops);
        let usable = pieces.filter(|piece| piece.least <= fuel.max(0));
        usable.map(|piece| piece.cost_with(fuel)).fold(MOST_MONEY, Money::min)
            - self.penalties_left(stops)
    }

    /// The cost of finishing from a main junction.
    #[inline]
    pub(super) fn at_junction(&self, stage: u32, junction: u32, driver: &Driver) -> Money {
        let pieces = self.pieces(stage, junction, driver.stops);
        let cost = |piece: &Piece| {
            let wanted = if piece.price > driver.price { piece.most } else { piece.least };
            let fuel = wanted.clamp(driver.fuel, driver.most_fuel);
            piece.cost_with(fuel) + (fuel - driver.fuel) * driver.price
        };
        pieces
            .filter(|piece| piece.least <= driver.most_fuel)
            .map(cost)
            .fold(MOST_MONEY, Money::min)
            - self.penalties_left(driver.stops)
    }

    /// The nodes reached, in that order, each with the cost from there if fuel were cheapest there.
    pub fn reached<'a>(&'a self, problem: &'a Problem) -> impl Iterator<Item = (u32, Money)> {
        let (core, overlay) = (&problem.atlas.core, problem.atlas.overlay());
        self.tables.iter().flat_map(move |table| {
            let rows = table.rows.iter().filter(|row| (row.point as usize) < overlay.point_count());
            rows.filter_map(move |row| {
                let site = overlay.site(core, row.point);
                let total = |piece: &Piece| {
                    let penalties = self.best_trip.penalty.per_stop * Money::from(piece.stops);
                    piece.cost - penalties + piece.most * problem.prices.cheapest
                };
                let ahead = table.pieces(row).iter().map(total).min()?;
                (site.pump == NONE || overlay.junction_at(site.node).is_none())
                    .then_some((site.node, ahead))
            })
        })
    }

    /// The most that a driver who has made so many stops still pays in penalties.
    #[inline(always)]
    fn penalties_left(&self, stops: u32) -> Money {
        self.best_trip.penalty.per_stop * Money::from(self.most_stops.saturating_sub(stops))
    }

    /// Those of a point that a driver may take who has made so many stops.
    #[inline(always)]
    fn pieces(&self, stage: u32, point: u32, stops: u32) -> impl Iterator<Item = &Piece> {
        let left = self.best_trip.stop_limit.map_or(NONE, |limit| limit.saturating_sub(stops));
        let table = self.tables.iter().rev().nth(stage as usize);
        let pieces = table.map_or(&[][..], |table| table.pieces_at(point));
        pieces.iter().filter(move |piece| piece.stops <= left)
    }

    fn size(&self) -> usize {
        self.tables.iter().map(|table| table.size()).sum()
    }

    fn begin(&mut self, problem: &Problem, known: Option<Costs>) {
        if let Some(costs) = known.as_ref().filter(|costs| costs.are_to_goal()) {
            costs.offer_to(problem, &mut self.best_trip);
            return self.tables.push(costs.table.clone());
        }
        let goal = [Piece { least: problem.extra, most: problem.extra, ..Piece::default() }];
        let (stage, table) = (problem.course.stages() - 1, self.memory.spare_table());
        let leg = self.leg.insert(Leg::new(problem, stage, &goal, &mut self.best_trip, table));
        leg.from_start = known;
    }

    fn go_on_before(&mut self, problem: &Problem, done: Leg) {
        self.overflowed |= done.overflowed;
        if let Some(stage) = done.stage.checked_sub(1) {
            let (at_end, table) = (done.at_beginning(), self.memory.spare_table());
            self.leg = Some(Leg::new(problem, stage, at_end, &mut self.best_trip, table));
        }
        if self.memory.follows {
            self.memory.fixed_end().note_work(done.table.size());
        }
        self.tables.push(Arc::new(done.table));
        if self.leg.is_none() && self.best_trip.stop_limit.is_none() {
            self.heed_limit(problem);
        }
    }

    /// Without a penalty, the costs say too little of a limit that binds for labels to be tried.
    fn heed_limit(&mut self, problem: &Problem) {
        let BestTrip { found: Some(found), penalty, horizon, .. } = self.best_trip else { return };
        self.next_run = self.penalties.judge(problem, penalty.per_stop, found, horizon);
        if penalty.per_stop == 0 {
            self.run_again(problem);
        }
    }
}

impl Drop for Guide {
    fn drop(&mut self) {
        let running = self.leg.take().map(|leg| Arc::new(leg.table));
        self.memory.put_back(self.tables.drain(..).chain(running));
    }
}
