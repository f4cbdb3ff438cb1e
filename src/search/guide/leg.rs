//! The guide's search through one leg, from its end back to its beginning.

use super::approach::Approach;
use super::best_trip::BestTrip;
use super::fixed_end::Costs;
use super::piece::Piece;
use super::table::{BestStop, Row, Table};
use super::via_bound::ViaBound;
use crate::model::amount::{FAR, Fuel, Length, Money};
use crate::network::graph::{Hop, NONE};
use crate::problem::{MOST_MONEY, Problem};
use crate::reach::{Choice, Overlay};

pub(super) struct Leg {
    pub stage: u32,
    pub table: Table,
    /// Whether a piece was left out for its cost.
    pub overflowed: bool,
    /// The exact costs of the approach, if earlier trips shared the start.
    pub from_start: Option<Costs>,
    /// The limit that pieces must keep to, if their stops count.
    stop_limit: Option<u32>,
    /// With the penalty.
    stop_cost: Money,
    /// Under a penalty, the best plan may take a way that costs this much more than another.
    slack: Money,
    approach: Approach,
    /// The fuel that the earlier legs burn at least.
    before: Fuel,
    /// The least cost of the start fuel, if a trip's first stop can lie in this leg or a later one.
    credit: Option<Money>,
    /// For the via point at which it begins.
    via_bound: Option<ViaBound>,
    via_row: u32,
}

impl Leg {
    /// Begins with the pieces of the waypoint at which the leg ends.
    pub fn new(
        problem: &Problem,
        stage: u32,
        at_end: &[Piece],
        best_trip: &mut BestTrip,
        table: Table,
    ) -> Self {
        let (mut leg, course) = (Self::empty(problem, stage, best_trip, table), &problem.course);
        let whole = problem.fuel_for(course.length(stage));
        if stage > 0 {
            let without_stop = at_end.iter().map(|piece| whole + piece.least);
            let least = without_stop.fold(leg.approach.to_nearest, Fuel::min);
            let to_finish = problem.fuel_for(course.rest(stage)) + problem.extra;
            leg.via_bound = Some(ViaBound::new(least, to_finish.min(problem.tank), &leg.approach));
        }
        let least_key = at_end.iter().map(|piece| leg.key(piece, whole)).min();
        leg.table.queue.reset(least_key.unwrap_or(0));
        for piece in at_end {
            leg.reach_beginning(problem, piece, course.length(stage), best_trip);
        }
        // With no station in reach, no trip would ever turn up to end the search.
        let most_fuel = problem.fuel_before_first_stop().max(problem.tank * Fuel::from(stage > 0));
        if leg.approach.to_nearest <= most_fuel {
            leg.leave_end(problem, stage + 1, at_end);
        }
        leg
    }

    /// From either end of a trip of one leg. The other only sets the order of the work.
    pub fn over_whole_map(problem: &Problem, end: u32, at_end: &Piece, no_trip: &BestTrip) -> Self {
        let mut leg = Self {
            stage: 0,
            credit: Some(0),
            ..Self::empty(problem, 1 - end, no_trip, Table::default())
        };
        leg.table.queue.reset(leg.key(at_end, problem.fuel_for(problem.course.length(0))));
        leg.leave_end(problem, end, &[*at_end]);
        leg
    }

    fn empty(problem: &Problem, stage: u32, best_trip: &BestTrip, mut table: Table) -> Self {
        let (course, via_point) = (&problem.course, problem.atlas.overlay().point_count());
        table.reset(via_point + 1);
        let stop_cost = problem.stop_cost + best_trip.penalty.per_stop;
        let approach = Approach::new(problem, stage, stop_cost);
        Self {
            stage,
            via_row: table.row(via_point as u32, || (0, 0)),
            table,
            overflowed: false,
            from_start: None,
            stop_cost,
            slack: best_trip.penalty.slack,
            stop_limit: best_trip.stop_limit,
            credit: (stage <= best_trip.last_stage)
                .then(|| approach.least_cost(problem.fuel_before_first_stop())),
            approach,
            before: problem.fuel_for(course.rest(0) - course.rest(stage)),
            via_bound: None,
        }
    }

    #[inline(never)]
    fn leave_end(&mut self, problem: &Problem, waypoint: u32, at_end: &[Piece]) {
        let before = problem.atlas.before(problem.course.door(waypoint));
        for piece in at_end {
            let junctions = before.junctions.iter().map(|&hop| (hop, Choice::ALL));
            self.pass_back(problem, problem.atlas.overlay(), piece, junctions, &before.stations);
        }
    }

    /// The pieces of the via point at which it begins.
    pub fn at_beginning(&self) -> &[Piece] {
        self.table.pieces(&self.table.rows[self.via_row as usize])
    }

    /// Passes on up to `count` pieces, and tells whether the leg is done.
    pub fn grow(&mut self, problem: &Problem, best_trip: &mut BestTrip, count: usize) -> bool {
        let overlay = problem.atlas.overlay();
        for _ in 0..count {
            let Some((entry, id)) = self.table.queue.pop() else { return true };
            let row = &self.table.rows[entry.row as usize];
            let (point, approach) = (row.point, row.approach);
            let Some(&piece) = self.table.pieces(row).iter().find(|piece| piece.id == id) else {
                continue;
            };
            if !self.is_needed(problem, &piece, entry.row, best_trip) {
                continue;
            }
            let pump = overlay.site(&problem.atlas.core, point).pump;
            if pump != NONE {
                let length = problem.range(approach);
                self.reach_beginning(problem, &piece, length, best_trip);
                best_trip.offer_first_stop(problem, problem.place(self.stage, pump), &piece);
            }
            let junctions = overlay.junctions_before(point, entry.onward);
            self.pass_back(problem, overlay, &piece, junctions, overlay.stations_before.of(point));
        }
        false
    }

    /// Offers a piece to the points before its own.
    #[inline(always)]
    fn pass_back(
        &mut self,
        problem: &Problem,
        overlay: &Overlay,
        piece: &Piece,
        junctions: impl Iterator<Item = (Hop, Choice)>,
        stations: &[Hop],
    ) {
        let drive = |hop: &Hop| {
            piece.before_drive(problem.fuel_for(hop.length()), problem.tank, problem.distance_cost)
        };
        let stops_count = self.stop_limit.is_some();
        for (hop, onward) in junctions {
            let Some(piece) = drive(&hop) else { continue };
            let row = self.row(problem, overlay, hop.to());
            self.offer(problem, row, piece, onward);
        }
        for hop in stations {
            let Some(piece) = drive(hop) else { continue };
            let row = self.row(problem, overlay, overlay.point_of(hop.to()));
            let (price, best_stop) = &self.table.stations[row as usize];
            let stop = piece.before_stop(*price, self.stop_cost);
            if best_stop.beats(&stop, stops_count, self.slack) {
                continue;
            }
            // The points before have the way that drives on, so only a label here can need this one.
            if best_stop.beats(&stop, stops_count, 0) {
                self.keep_unsent(row, stop);
                continue;
            }
            if stop.cost_with(0) < best_stop.cost {
                let best = BestStop { cost: stop.cost_with(0), fuel: stop.most, onward: piece };
                self.table.set_best_stop(row, best, stops_count, self.slack);
            }
            self.offer(problem, row, stop, Choice::ALL);
        }
    }

    /// A point that no drive reaches, or a station that sells nothing, is [`FAR`] from the start.
    #[inline(always)]
    fn row(&mut self, problem: &Problem, overlay: &Overlay, point: u32) -> u32 {
        self.table.row(point, || {
            let site = overlay.site(&problem.atlas.core, point);
            let length = self.approach.length_to(&site);
            let is_station = site.pump != NONE;
            if length >= FAR || is_station && !problem.prices.sells(site.pump) {
                return (FAR, 0);
            }
            let price = if is_station { problem.prices.of(site.pump) } else { 0 };
            (problem.fuel_for(length), price)
        })
    }

    #[inline(always)]
    fn offer(&mut self, problem: &Problem, row: u32, mut piece: Piece, onward: Choice) {
        let (approach, stops_count) =
            (self.table.rows[row as usize].approach, self.stop_limit.is_some());
        if approach >= FAR
            || !self.keeps_limit(problem, &piece, approach + piece.least)
            || !self.table.improves(row, &mut piece, stops_count)
        {
            return;
        }
        if piece.cost >= MOST_MONEY {
            self.overflowed = true;
            return;
        }
        piece.id = self.table.queue.push(self.key_at(problem, &piece, row), row, onward);
        self.table.insert(row, &piece, stops_count);
    }

    #[inline(always)]
    fn keep_unsent(&mut self, row: u32, mut piece: Piece) {
        if self.table.improves(row, &mut piece, false) {
            self.table.insert(row, &Piece { id: NONE, ..piece }, false);
        }
    }

    /// Whether the stops left before a piece can supply this much fuel, with the start fuel.
    #[inline(always)]
    fn keeps_limit(&self, problem: &Problem, piece: &Piece, fuel: Fuel) -> bool {
        self.stop_limit.is_none_or(|limit| {
            let supply = |stops: u32| i64::from(stops).saturating_mul(problem.tank);
            let missing = self.before + fuel - problem.fuel_before_first_stop();
            limit.checked_sub(piece.stops).is_some_and(|left| missing <= supply(left))
        })
    }

    /// A lower bound on any trip that ends with this piece, plus the least cost of its start fuel.
    #[inline(always)]
    fn key(&self, piece: &Piece, approach: Fuel) -> Money {
        let total =
            |fuel| self.approach.least_cost(approach + fuel).saturating_add(piece.cost_with(fuel));
        let distance = self.approach.distance_cost(approach);
        total(piece.least).min(total(piece.most)).saturating_add(distance)
    }

    /// The same for a row's piece, and exact at a junction if the approach is known.
    #[inline(always)]
    fn key_at(&self, problem: &Problem, piece: &Piece, row: u32) -> Money {
        let Row { point, approach, .. } = self.table.rows[row as usize];
        let costs =
            self.from_start.as_ref().filter(|_| point < problem.atlas.overlay().point_of(0));
        match costs.and_then(|costs| costs.through(point, piece)) {
            Some(cost) => cost.saturating_add(self.credit.unwrap_or(0)),
            None => self.key(piece, approach),
        }
    }

    /// Whether a best plan might end with this piece, whatever fuel it brings into the leg.
    #[inline(always)]
    fn is_needed(&self, problem: &Problem, piece: &Piece, row: u32, best_trip: &BestTrip) -> bool {
        let key = self.key_at(problem, piece, row);
        if self.credit.is_some_and(|credit| key - credit <= best_trip.horizon) {
            return true;
        }
        let Some(via_bound) = &self.via_bound else { return false };
        if self.stop_limit.is_none() {
            return key - self.slack <= via_bound.from(0, 0);
        }
        // A driver who brings at least `enough` may get here with the fewest stops, others with one more.
        let needed = self.table.rows[row as usize].approach + piece.least;
        let on_the_way = problem.least_stops_for(needed - problem.tank);
        let enough = needed - i64::from(on_the_way) * problem.tank;
        let stops = piece.stops.saturating_add(on_the_way);
        let is_needed_from = |fuel: Fuel, stops: u32| {
            self.keeps_limit(problem, &Piece { stops, ..*piece }, fuel)
                && key <= via_bound.from(fuel, stops)
        };
        is_needed_from(enough.max(via_bound.least), stops)
            || enough > via_bound.least && is_needed_from(via_bound.least, stops.saturating_add(1))
    }

    /// Offers a piece to the leg's beginning, which lies this far before it.
    #[inline(always)]
    fn reach_beginning(
        &mut self,
        problem: &Problem,
        piece: &Piece,
        way: Length,
        best_trip: &mut BestTrip,
    ) {
        let Some(mut piece) =
            piece.before_drive(problem.fuel_for(way), problem.tank, problem.distance_cost)
        else {
            return;
        };
        let stops_count = self.stop_limit.is_some();
        let Some(via_bound) = &mut self.via_bound else { return best_trip.offer(problem, &piece) };
        if self.table.improves(self.via_row, &mut { piece }, stops_count) {
            via_bound.lower(&piece, if stops_count { piece.stops } else { 0 });
            self.table.improves(self.via_row, &mut piece, stops_count);
            self.table.insert(self.via_row, &Piece { id: NONE, ..piece }, stops_count);
        }
    }
}
