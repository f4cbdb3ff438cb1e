//! A lower bound on the cost of getting from a leg's beginning to any point of it.

use crate::model::amount::{FAR, Fuel, Length, Money, Price};
use crate::network::graph::Direction;
use crate::problem::Problem;
use crate::reach::{Site, Tree};

const RINGS: usize = 256;
/// A tank drives through at least this many.
const RINGS_PER_TANK: Fuel = 24;

/// Fuel that is burnt after driving some way was bought no farther from the beginning than that.
/// So it cost at least the lowest price within that ring, and its share of a stop.
pub(super) struct Approach {
    tree: Tree,
    /// The pump at the beginning itself.
    pump: Option<u32>,
    /// The fuel burnt on the way to the nearest station, or [`FAR`].
    pub to_nearest: Fuel,
    /// A ring is two to this power of fuel wide. The last has no end.
    width_bits: u32,
    /// The cost of all fuel before each ring, and the price within it.
    rings: Box<[(Money, Price); RINGS]>,
    /// More fuel than this could overflow at the highest price. Checking each product instead takes
    /// a library call in WebAssembly.
    affordable: Fuel,
    distance_cost: Price,
}

impl Approach {
    pub fn new(problem: &Problem, stage: u32, stop_cost: Money) -> Self {
        let (door, prices) = (problem.course.door(stage), &problem.prices);
        let mut approach = Self {
            tree: problem.atlas.tree(door, Direction::Forward),
            pump: door.pump,
            to_nearest: FAR,
            width_bits: (problem.tank / RINGS_PER_TANK).max(1).ilog2(),
            rings: Box::new([(0, 0); RINGS]),
            affordable: 0,
            distance_cost: problem.distance_cost,
        };
        let mut lowest = [Price::MAX; RINGS];
        for site in problem.atlas.core.sites_at.items() {
            let length = approach.length_to(site);
            if length < FAR && prices.sells(site.pump) {
                let fuel = problem.fuel_for(length);
                approach.to_nearest = approach.to_nearest.min(fuel);
                let lowest = &mut lowest[approach.ring(fuel)];
                *lowest = prices.of(site.pump).min(*lowest);
            }
        }
        let stop_share = stop_cost.checked_div(problem.tank).unwrap_or(0);
        let mut price = lowest.into_iter().find(|&price| price < Price::MAX).unwrap_or(0);
        let mut before: Money = 0;
        for (ring, lowest) in approach.rings.iter_mut().zip(lowest) {
            price = price.min(lowest);
            *ring = (before, price + stop_share);
            before = before.saturating_add(ring.1 << approach.width_bits);
        }
        approach.affordable = Money::MAX / approach.rings[0].1.max(problem.distance_cost).max(1);
        approach
    }

    /// The shortest drive to a site; [`FAR`] or more if there is none.
    #[inline(always)]
    pub fn length_to(&self, site: &Site) -> Length {
        if self.pump == Some(site.pump) { 0 } else { self.tree[site.node as usize] + site.out }
    }

    /// The least that the first so much fuel costs. What a driver brings along is to be taken off.
    #[inline(always)]
    pub fn least_cost(&self, fuel: Fuel) -> Money {
        let ring = self.ring(fuel);
        let (before, price) = self.rings[ring];
        let within = (fuel - ((ring as Fuel) << self.width_bits)).min(self.affordable);
        before.saturating_add(price * within)
    }

    /// What the drive that burns this much costs for its distance.
    #[inline(always)]
    pub fn distance_cost(&self, fuel: Fuel) -> Money {
        self.distance_cost * fuel.min(self.affordable)
    }

    /// What the next unit adds to [`Self::least_cost`]. It never rises with the fuel.
    pub fn price_after(&self, fuel: Fuel) -> Price {
        self.rings[self.ring(fuel)].1
    }

    #[inline(always)]
    fn ring(&self, fuel: Fuel) -> usize {
        (fuel >> self.width_bits).min(RINGS as Fuel - 1) as usize
    }
}
