//! A trip on a map, reduced to the plain refuelling problem in whole numbers.
//!
//! The reserve is taken off the tank and the start fuel. Fuel wanted on arrival is a last stretch
//! beyond the goal. Via points cut the trip into stages, and a *place* is a pump in one stage.

mod check;
mod course;
mod ferries;
mod fewest_stops;
mod itinerary;
mod low_start;
mod prices;
mod scale;
mod successors;
mod table;

use std::sync::Arc;

pub(crate) use course::Course;
pub(crate) use fewest_stops::FewestStops;
pub(crate) use itinerary::{Track, Visit};
pub(crate) use prices::{PriceCache, Prices};
pub(crate) use scale::Scale;
pub(crate) use successors::{Origin, Scope, Step};
pub(crate) use table::{Drawn, Leg, Table};

use crate::model::amount::{FAR, Fuel, Length, Money, Price};
use crate::model::{Error, Result, Trip};
use crate::network::graph::NONE;
use crate::network::spot::Spot;
use crate::network::{MapKind, Snapped};
use crate::reach::Atlas;

/// No sum of money in a search may pass this.
pub(crate) const MOST_MONEY: Money = 4_000_000_000_000_000_000;

#[derive(Clone)]
pub(crate) struct Problem {
    pub atlas: Arc<Atlas>,
    pub course: Course,
    pub scale: Scale,
    pub prices: Arc<Prices>,
    /// The tank, less the reserve.
    pub tank: Fuel,
    /// The start fuel, less the reserve. If it is negative, the trip must begin with a stop.
    pub start_fuel: Fuel,
    pub reserve: Fuel,
    /// The fuel wanted at the goal, less the reserve.
    pub extra: Fuel,
    pub stop_limit: Option<u32>,
    pub stop_cost: Money,
    /// Per unit of fuel burnt.
    pub distance_cost: Price,
    /// The start fuel as it was given, which may be more than any route can use.
    pub given_fuel: f64,
    pub given_tank: f64,
    /// The start, the via points and the goal as they were given, repeats included.
    pub snapped: Vec<Snapped>,
    /// Empty unless the trip starts on the reserve of a road map.
    within_reserve: Vec<Step>,
    /// The stage that begins at each of `snapped` but the last.
    first_stages: Vec<u32>,
    tabled: Option<Arc<table::Tabled>>,
}

/// Whether the distances to the goal may come from an earlier trip.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Distances {
    Kept,
    Fresh,
}

impl Problem {
    pub fn new(
        atlas: &Arc<Atlas>,
        price_cache: &PriceCache,
        trip: &Trip,
        distances: Distances,
        table: Option<&Arc<Table>>,
    ) -> Result<Self> {
        let (map, stop_cost) = (&atlas.map, trip.stop_cost);
        let on_table = table.map(|table| table.trip_on(map, trip)).transpose()?;
        let trip = on_table.as_ref().unwrap_or(trip);
        let given_fuel = trip.check(map.kind())?;
        let mut snapped = map.locate(&trip.places().collect::<Vec<_>>())?;
        let moves = table.iter().flat_map(|table| &table.moved_metres);
        snapped.iter_mut().zip(moves).for_each(|(waypoint, &metres)| waypoint.metres_away = metres);
        let changes = prices::changes(map, trip)?;
        let (course, first_stages) = ferries::course(atlas, &snapped, distances);
        let scale = Scale::choose(map, trip, given_fuel, &course, price_cache.range(&changes))?;

        let stays_put = snapped.iter().all(|waypoint| waypoint.spot == snapped[0].spot);
        let tank = scale.fuel_at_most(trip.tank);
        // A trip that need not leave the spot needs no reserve beyond the fuel on arrival.
        let reserve = if stays_put { trip.reserve.min(trip.arrive_with) } else { trip.reserve };
        let reserve = scale.fuel_at_least(reserve).min(tank);
        let mut problem = Self {
            atlas: atlas.clone(),
            prices: price_cache.scaled(map, scale.price_decimals, &changes),
            tank: tank - reserve,
            start_fuel: scale.fuel_at_most(given_fuel) - reserve,
            reserve,
            extra: (scale.fuel_at_least(trip.arrive_with).min(tank) - reserve).max(0),
            stop_limit: trip.stops,
            stop_cost: scale.money(stop_cost),
            distance_cost: scale.distance_price(trip.distance_cost),
            given_fuel,
            given_tank: trip.tank,
            snapped,
            course,
            scale,
            within_reserve: Vec::new(),
            first_stages,
            tabled: None,
        };
        if let Some(table) = table {
            problem.take_legs_from(table, trip.time_cost);
        }
        if map.kind() == MapKind::Road && problem.start_fuel <= 0 && reserve > 0 && !stays_put {
            problem.within_reserve = problem.stations_within_reserve();
        }
        Ok(problem)
    }

    /// The same trip, with fuel sold only at the pumps that are kept.
    pub fn narrowed(&self, keep: impl Fn(u32) -> bool) -> Self {
        Self { prices: Arc::new(self.prices.narrowed(keep)), ..self.clone() }
    }

    /// The routing engine's legs, if the trip is driven on those.
    #[inline]
    pub fn table(&self) -> Option<&Table> {
        self.tabled.as_ref().map(|tabled| &*tabled.table)
    }

    /// Places are numbered from 0, stage by stage. The goal comes after the last.
    pub fn goal(&self) -> u32 {
        self.place(self.course.stages(), 0)
    }

    pub fn place(&self, stage: u32, pump: u32) -> u32 {
        stage * self.pump_count() + pump
    }

    /// The stage and pump of a place other than the goal.
    #[inline]
    pub fn split(&self, place: u32) -> (u32, u32) {
        let count = self.pump_count();
        if place < count { (0, place) } else { (place / count, place % count) }
    }

    /// The price at a place that sells fuel.
    #[inline]
    pub fn price(&self, place: u32) -> Price {
        self.prices.of(self.split(place).1)
    }

    /// The stage and the spot of a place or of the goal.
    pub fn locate(&self, place: u32) -> (u32, Spot) {
        if place == self.goal() {
            let last = self.course.stages();
            return (last - 1, self.course.door(last).spot);
        }
        let (stage, pump) = self.split(place);
        (stage, Spot::Vertex(self.atlas.map.pumps[pump as usize].vertex))
    }

    /// The shortest drive from a place to the goal, through the via points left, or [`FAR`].
    #[inline]
    pub fn to_goal(&self, place: u32) -> Length {
        if let Some(table) = self.table() {
            return self.tabled_length(table, Origin::Place(place), self.goal());
        }
        let (stage, pump) = self.split(place);
        (self.to_next_waypoint(stage, pump) + self.course.rest(stage + 1)).min(FAR)
    }

    /// The fuel that a drive of a length short of [`FAR`] burns.
    #[inline]
    pub fn fuel_for(&self, length: Length) -> Fuel {
        length * self.scale.stretch
    }

    /// The longest drive that this much fuel allows; negative if the fuel is.
    pub fn range(&self, fuel: Fuel) -> Length {
        if self.scale.stretch == 1 { fuel } else { fuel.div_euclid(self.scale.stretch) }
    }

    /// The fewest tankfuls that hold this much; [`NONE`] if the tank holds nothing.
    pub fn least_stops_for(&self, fuel: Fuel) -> u32 {
        match fuel {
            ..=0 => 0,
            _ if fuel <= self.tank => 1,
            _ if self.tank == 0 => NONE,
            _ => ((fuel - 1) / self.tank + 1).min((NONE - 1).into()) as u32,
        }
    }

    /// A lower bound on the stops of a trip that a road joins.
    pub fn least_stops(&self) -> u32 {
        self.least_stops_for(
            self.fuel_for(self.course.rest(0)) + self.extra - self.fuel_before_first_stop(),
        )
    }

    /// How many of the via points as given lie before a stage, on a trip that has some.
    pub fn via_points_before(&self, stage: u32) -> Option<u32> {
        let vias = self.first_stages.get(1..).filter(|vias| !vias.is_empty())?;
        Some(vias.iter().filter(|&&begun| begun <= stage).count() as u32)
    }

    pub fn too_much_money() -> Error {
        Error::too_large("the trip's costs grow too large to add up exactly")
    }

    #[inline]
    fn to_next_waypoint(&self, stage: u32, pump: u32) -> Length {
        if self.course.door(stage + 1).pump == Some(pump) {
            return 0;
        }
        let site = &self.atlas.core.sites[pump as usize];
        site.back + self.course.tree(stage)[site.node as usize]
    }

    /// At least one, so that the goal has a number of its own.
    fn pump_count(&self) -> u32 {
        self.atlas.core.sites.len().max(1) as u32
    }
}
