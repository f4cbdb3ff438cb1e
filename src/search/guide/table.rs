//! The pieces of every point that the guide has reached in one leg.

use super::piece::Piece;
use super::queue::Queue;
use crate::model::amount::{Fuel, Money, Price};
use crate::network::graph::NONE;

#[derive(Default)]
pub(super) struct Table {
    row_of: Vec<u32>,
    /// In the order in which their points were reached.
    pub rows: Vec<Row>,
    /// For each row, the price at its station and the best stop there.
    pub stations: Vec<(Price, BestStop)>,
    pieces: Vec<Piece>,
    pub queue: Queue,
}

/// At a station, the best stop known for a driver who arrives empty, and the way on from it.
#[derive(Clone, Copy)]
pub(super) struct BestStop {
    pub cost: Money,
    /// The fuel with which it leaves.
    pub fuel: Fuel,
    pub onward: Piece,
}

impl Default for BestStop {
    fn default() -> Self {
        Self { cost: Money::MAX, fuel: 0, onward: Piece::default() }
    }
}

impl BestStop {
    /// Whether another stop at this station is needless: with little fuel this one costs no more,
    /// and with more it is cheaper by over `slack` to drive on without stopping.
    #[inline(always)]
    pub fn beats(&self, stop: &Piece, stops_count: bool, slack: Money) -> bool {
        (self.cost <= stop.cost_with(0))
            & (!stops_count | (self.onward.stops < stop.stops))
            & ((stop.most <= self.fuel) | (self.onward.cost_with(stop.most) + slack < stop.cost))
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Row {
    pub point: u32,
    /// The fuel that the shortest drive from the leg's beginning to here burns.
    pub approach: Fuel,
    first: u32,
    count: u32,
    room: u32,
}

impl Table {
    pub fn reset(&mut self, point_count: usize) {
        self.rows.drain(..).for_each(|row| self.row_of[row.point as usize] = NONE);
        self.row_of.resize(point_count, NONE);
        self.stations.clear();
        self.pieces.clear();
    }

    /// The number of pieces that it has room for.
    pub fn size(&self) -> usize {
        self.pieces.len()
    }

    /// The number of a point's row, which is made with the approach and price of `new` if need be.
    #[inline(always)]
    pub fn row(&mut self, point: u32, new: impl FnOnce() -> (Fuel, Price)) -> u32 {
        let row = &mut self.row_of[point as usize];
        if *row == NONE {
            *row = self.rows.len() as u32;
            let (approach, price) = new();
            self.rows.push(Row { point, approach, ..Row::default() });
            self.stations.push((price, BestStop::default()));
        }
        *row
    }

    #[inline(always)]
    pub fn pieces(&self, row: &Row) -> &[Piece] {
        &self.pieces[row.first as usize..][..row.count as usize]
    }

    #[inline]
    pub fn pieces_at(&self, point: u32) -> &[Piece] {
        self.rows.get(self.row_of[point as usize] as usize).map_or(&[], |row| self.pieces(row))
    }

    /// Trims a newcomer to where it is the cheapest in a row, and tells whether it is anywhere.
    /// Where stops count, a piece only yields to those with no more of them.
    #[inline(always)]
    pub fn improves(&self, row: u32, piece: &mut Piece, stops_count: bool) -> bool {
        let most_stops = if stops_count { piece.stops } else { NONE };
        let known = self.pieces(&self.rows[row as usize]);
        // Most newcomers lose to a single piece, which a test without branches finds sooner.
        let cost = piece.cost_with(piece.least);
        for known in known {
            if (known.least <= piece.least)
                & (known.stops <= most_stops)
                & (known.cost_with(piece.least) <= cost)
                & (known.cost_with(piece.most) <= piece.cost)
            {
                return false;
            }
        }
        for known in known {
            if known.stops <= most_stops && !piece.trim(known) {
                return false;
            }
        }
        true
    }

    /// Notes a station's best stop, and drops those that it beats.
    #[inline(always)]
    pub fn set_best_stop(&mut self, row: u32, best: BestStop, stops_count: bool, slack: Money) {
        self.stations[row as usize].1 = best;
        let row = &mut self.rows[row as usize];
        let known = &mut self.pieces[row.first as usize..][..row.count as usize];
        for index in (0..known.len()).rev() {
            if best.beats(&known[index], stops_count, 0) {
                self.queue.cancel(known[index].id);
            }
            if best.beats(&known[index], stops_count, slack) {
                row.count -= 1;
                known[index] = known[row.count as usize];
            }
        }
    }

    /// Adds a piece to a row, and trims the others by it.
    #[inline(always)]
    pub fn insert(&mut self, row: u32, piece: &Piece, stops_count: bool) {
        let least_stops = if stops_count { piece.stops } else { 0 };
        let row = &mut self.rows[row as usize];
        let known = &mut self.pieces[row.first as usize..][..row.count as usize];
        for index in (0..known.len()).rev() {
            if known[index].stops >= least_stops && !known[index].trim(piece) {
                self.queue.cancel(known[index].id);
                row.count -= 1;
                known[index] = known[row.count as usize];
            }
        }
        if row.count == row.room {
            let (first, end) = (row.first as usize, self.pieces.len());
            (row.first, row.room) = (end as u32, (2 * row.room).max(2));
            self.pieces.extend_from_within(first..first + row.count as usize);
            self.pieces.resize(end + row.room as usize, Piece::default());
        }
        self.pieces[(row.first + row.count) as usize] = *piece;
        row.count += 1;
    }
}
