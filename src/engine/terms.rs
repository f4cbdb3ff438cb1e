//! A trip in the plain numbers that estimates need.

use super::sketch::Effort;
use crate::model::{Result, Trip};
use crate::network::MapKind;

/// Amounts of fuel are in metres of driving, above the reserve.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    pub litres_per_metre: f32,
    pub tank: f32,
    pub fuel: f32,
    pub reserve: f32,
    pub arrive_with: f32,
    pub stops: usize,
    pub stop_cost: f32,
    pub per_metre: f32,
    pub per_second: f32,
}

impl Terms {
    pub fn of(trip: &Trip) -> Result<Self> {
        let litres_per_metre = trip.consumption.unwrap_or(Trip::DEFAULT_CONSUMPTION) / 1e5;
        let above_reserve = |litres: f64| ((litres - trip.reserve) / litres_per_metre) as f32;
        Ok(Self {
            litres_per_metre: litres_per_metre as f32,
            tank: above_reserve(trip.tank),
            fuel: above_reserve(trip.check(MapKind::Road)?),
            reserve: -above_reserve(0.0),
            arrive_with: above_reserve(trip.arrive_with).max(0.0),
            stops: trip.stops.map_or(usize::MAX, |most| most as usize),
            stop_cost: trip.stop_cost as f32,
            per_metre: (trip.distance_cost / 1000.0) as f32,
            per_second: (trip.time_cost / 3600.0) as f32,
        })
    }

    /// What a way costs, with its fuel at this price for a metre.
    pub fn cost(&self, way: Effort, price: f32) -> f32 {
        way.metres * (price + self.per_metre) + way.seconds * self.per_second
    }
}
