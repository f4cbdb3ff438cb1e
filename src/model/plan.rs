use serde::Serialize;

use super::{LatLon, StationDetails};

/// The outcome of planning a valid trip.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "status", rename_all = "kebab-case")]
pub enum Answer {
    /// The cheapest plan.
    Optimal(Plan),
    /// No plan exists.
    Infeasible(Infeasible),
}

impl Answer {
    /// The plan, if there is one.
    pub fn plan(&self) -> Option<&Plan> {
        match self {
            Self::Optimal(plan) => Some(plan),
            Self::Infeasible(_) => None,
        }
    }

    /// The work that it took.
    pub fn stats(&self) -> &Stats {
        match self {
            Self::Optimal(plan) => &plan.stats,
            Self::Infeasible(infeasible) => &infeasible.stats,
        }
    }
}

/// Where to drive and what to buy, in the trip's units.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Plan {
    /// The money spent on fuel.
    pub cost: f64,
    /// The cost plus the stop, distance and time costs. This is what is least.
    pub objective: f64,
    /// The id of every vertex driven through.
    pub path: Vec<String>,
    /// The purchases, in order.
    pub stops: Vec<Stop>,
    /// The length of the drive, on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub km: Option<f64>,
    /// The driving time, on a routing engine.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minutes: Option<f64>,
    /// On a routing engine, the number of stations among which it is the best.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub considered: Option<u32>,
    /// The ferries and car trains, which count in `km`, burn nothing and are not priced.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub crossings: Vec<Crossing>,
    /// How far the start, each via point and the goal lie from the road that they snapped to.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub snap_km: Vec<f64>,
    /// The fuel at the start.
    pub start_fuel: f64,
    /// The fuel burnt on the way.
    pub burnt: f64,
    /// The fuel left at the goal.
    pub end_fuel: f64,
    /// Whether the prices are made up.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub simulated: bool,
    /// The work that it took.
    pub stats: Stats,
    /// The line driven, as `[y, x]` or `[lat, lon]`. Empty on a graph without coordinates.
    #[serde(skip)]
    pub line: Vec<[f64; 2]>,
    /// The start, the via points and the goal where they snapped to, in the coordinates of `line`.
    #[serde(skip)]
    pub waypoints: Vec<[f64; 2]>,
}

/// One purchase.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Stop {
    /// The station's id.
    pub id: String,
    /// The fuel in the tank on arrival.
    pub arrive: f64,
    /// The fuel to buy, which is never nothing.
    pub buy: f64,
    /// Money per unit of fuel.
    pub price: f64,
    /// The money to pay.
    pub cost: f64,
    /// Why this amount.
    pub why: Purpose,
    /// The fuel burnt since the start.
    pub burnt: f64,
    /// The distance from the start, on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub km: Option<f64>,
    /// The driving time from the start, on a routing engine.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub minutes: Option<f64>,
    /// The distance that it adds between the places before and after it, on a routing engine.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detour_km: Option<f64>,
    /// The driving time that it adds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub detour_minutes: Option<f64>,
    /// The via points passed before this stop, on a trip that has some.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub passed: Option<u32>,
    /// The station's name, on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// Degrees north, if the map has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lat: Option<f64>,
    /// Degrees east, if the map has them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lon: Option<f64>,
    /// Whether the price is much older than the rest of its list.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub stale: bool,
    /// What else its price list says of it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub details: Option<StationDetails>,
}

/// A part of the way on which the vehicle is carried.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Crossing {
    /// Its name, or nothing.
    pub name: String,
    /// Its length.
    pub km: f64,
    /// The distance from the trip's start at which it begins.
    pub after_km: f64,
    /// The point of the plan's line at which it begins.
    pub from: LatLon,
    /// The point at which it ends.
    pub to: LatLon,
}

/// Why a stop buys what it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Purpose {
    /// Fill the tank: the next stop is dearer.
    FillUp,
    /// Buy just enough for the next stop, which is no dearer.
    ReachNextStop,
    /// Buy just enough for the goal.
    ReachGoal,
}

/// The work done for one trip.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Stats {
    /// Labels made, or table entries computed by a dynamic program.
    pub generated: u64,
    /// Labels expanded.
    pub expanded: u64,
    /// Labels thrown away.
    pub pruned: u64,
    /// All the time spent on this trip, heuristic and reach sets included.
    pub micros: f64,
}

/// Why no plan exists, and the smallest changes that make one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Infeasible {
    /// The cause in a sentence, with the fix.
    pub reason: String,
    /// The cause, for programs.
    pub cause: Obstacle,
    /// Settings that together make the trip possible.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Fix>,
    /// The stretch that is too long, for the causes `start-fuel` and `gap`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gap: Option<Gap>,
    /// The work that it took.
    pub stats: Stats,
}

/// What stands in the way of a trip.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Obstacle {
    /// No road leads from one place of the trip to the next.
    NoRoad,
    /// The start fuel reaches no station from which the trip can go on.
    StartFuel,
    /// A stretch without a station is longer than the range.
    Gap,
    /// The stop limit is too low.
    TooFewStops,
    /// A plan exists, but the search ran with a broken rule and lost it.
    BrokenRule,
}

/// New values for a trip's settings. Each is the smallest that works, given those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fix {
    /// The tank size.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tank: Option<f64>,
    /// The start fuel.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fuel: Option<f64>,
    /// The stop limit.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stops: Option<u32>,
}

/// A stretch of road without a usable station.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Gap {
    /// The name of the place where it begins.
    pub from: String,
    /// The name of the place where it ends.
    pub to: String,
    /// The fuel that it burns.
    pub fuel: f64,
    /// Its length, on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub km: Option<f64>,
    /// Its line, like [`Plan::line`].
    #[serde(skip)]
    pub line: Vec<[f64; 2]>,
}
