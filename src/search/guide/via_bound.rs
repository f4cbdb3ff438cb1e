//! What finishing from a via point costs at most, which tells when the leg after it is done.

use super::approach::Approach;
use super::piece::Piece;
use crate::model::amount::{Fuel, Money};

const BANDS: usize = 128;

/// For bands of fuel levels, an upper bound on the cost of finishing plus the least cost of that fuel.
pub(super) struct ViaBound {
    /// With less fuel than this, no station is in reach.
    pub least: Fuel,
    width: Fuel,
    bands: [Band; BANDS],
    /// By the number of stops allowed. The last holds for any more.
    layers: Vec<Layer>,
}

struct Band {
    /// The least and the most fuel in it, each with a bound on [`Approach::least_cost`]. The line
    /// between the two is never below that cost.
    ends: [(Fuel, Money); 2],
}

#[derive(Clone, Copy)]
struct Layer {
    bands: [Money; BANDS],
    /// The highest of each band and those above it.
    upward: [Money; BANDS],
}

impl ViaBound {
    /// Fuel beyond `most` does not fit in the tank, or is of no use.
    pub fn new(least: Fuel, most: Fuel, approach: &Approach) -> Self {
        let least = least.min(most);
        let unknown = Layer { bands: [Money::MAX; BANDS], upward: [Money::MAX; BANDS] };
        let width = (most - least) / BANDS as Fuel + 1;
        let bands = std::array::from_fn(|band| {
            let from = (least + band as Fuel * width).min(most);
            let to = (from + width - 1).min(most);
            let (cost, price) = (approach.least_cost(from), approach.price_after(from));
            Band { ends: [(from, cost), (to, cost + (to - from) * price)] }
        });
        Self { least, width, bands, layers: vec![unknown] }
    }

    /// Takes in a way to finish from the via point.
    pub fn lower(&mut self, piece: &Piece, stops: u32) {
        let last = self.layers[self.layers.len() - 1];
        self.layers.resize(self.layers.len().max(stops as usize + 1), last);
        for layer in &mut self.layers[stops as usize..] {
            let mut highest = 0;
            for (band, Band { ends }) in self.bands.iter().enumerate().rev() {
                if ends[0].0 >= piece.least {
                    let [low, high] = ends.map(|(fuel, cost)| piece.cost_with(fuel) + cost);
                    layer.bands[band] = layer.bands[band].min(low.max(high));
                }
                highest = highest.max(layer.bands[band]);
                layer.upward[band] = highest;
            }
        }
    }

    /// The bound for all drivers who arrive with at least this fuel, and may make so many stops.
    #[inline]
    pub fn from(&self, fuel: Fuel, stops: u32) -> Money {
        let band = if fuel > self.least { (fuel - self.least) / self.width } else { 0 };
        self.layers[(stops as usize).min(self.layers.len() - 1)].upward
            [(band as usize).min(BANDS - 1)]
    }
}
