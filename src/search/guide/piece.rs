//! One way to finish the trip from a point, as a cost that falls with the fuel in the tank.

use crate::model::amount::{Fuel, Money, Price};

/// The cost of finishing from a point is the least over its pieces.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Piece {
    /// With less fuel than this, it does not apply.
    pub least: Fuel,
    /// More fuel than this saves nothing.
    pub most: Fuel,
    /// The cost with `most` in the tank.
    pub cost: Money,
    /// What each unit short of `most` adds: the price at the next stop.
    pub price: Price,
    /// The stops that it makes.
    pub stops: u32,
    /// What its leg's queue knows it by, if it was ever in there.
    pub id: u32,
}

impl Piece {
    /// The cost with at least [`Self::least`] in the tank.
    #[inline(always)]
    pub fn cost_with(&self, fuel: Fuel) -> Money {
        self.cost + self.price * (self.most - fuel).max(0)
    }

    /// The same way from a point farther back, if a tank gets that far.
    #[inline(always)]
    pub fn before_drive(&self, burnt: Fuel, tank: Fuel, distance_cost: Price) -> Option<Self> {
        let (least, most) = (self.least + burnt, (self.most + burnt).min(tank));
        (least <= tank).then(|| Self {
            least,
            most,
            cost: self.cost_with(most - burnt) + burnt * distance_cost,
            ..*self
        })
    }

    /// The same way with a stop here first. It buys just enough if the next stop is cheaper, and
    /// otherwise as much as is of use.
    #[inline(always)]
    pub fn before_stop(&self, price: Price, stop_cost: Money) -> Self {
        let most = if self.price < price { self.least } else { self.most };
        let cost = self.cost_with(most) + stop_cost;
        Self { least: 0, most, cost, price, stops: self.stops + 1, id: self.id }
    }

    /// Cuts off either end of its range where another costs no more. Tells whether any is left.
    #[inline(always)]
    pub fn trim(&mut self, other: &Self) -> bool {
        let from = self.least.max(other.least);
        if from > self.most {
            return true;
        }
        let lead_at = |fuel| self.cost_with(fuel) - other.cost_with(fuel);
        let (first, last) = (lead_at(from), lead_at(self.most));
        if last >= 0 {
            // Where it starts behind, the other has the higher price and catches up.
            let wins_from = if first >= 0 {
                from
            } else {
                from + (-first - 1) / (other.price - self.price) + 1
            };
            if wins_from == self.least {
                return false;
            }
            (self.cost, self.most) = (self.cost_with(wins_from - 1), wins_from - 1);
        } else if first >= 0 && from == self.least {
            let bend = other.most.clamp(from, self.most);
            self.least = 1 + match lead_at(bend) {
                ..0 => from + first / (self.price - other.price),
                lead => bend + lead / self.price,
            };
        }
        true
    }
}

#[cfg(test)]
mod tests {
    use super::Piece;

    #[test]
    fn trimming_never_changes_the_least_cost() {
        let mut rng = fastrand::Rng::with_seed(1);
        let mut piece = || {
            let (least, cost, price) = (rng.i64(0..8), rng.i64(0..20), rng.i64(0..5));
            Piece { least, most: rng.i64(least..12), cost, price, ..Piece::default() }
        };
        let costs = |pieces: &[Piece]| -> Vec<_> {
            let usable = |fuel| pieces.iter().filter(move |piece| piece.least <= fuel);
            (0..14).map(|fuel| usable(fuel).map(|piece| piece.cost_with(fuel)).min()).collect()
        };
        for _ in 0..20_000 {
            let (whole, other) = (piece(), piece());
            let mut trimmed = whole;
            let left = if trimmed.trim(&other) { vec![other, trimmed] } else { vec![other] };
            assert_eq!(costs(&left), costs(&[other, whole]), "{whole:?} by {other:?}");
            assert_eq!(left.len() == 1, costs(&[other]) == costs(&[other, whole]));
        }
    }
}
