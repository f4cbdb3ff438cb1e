use std::collections::BTreeMap;

use serde::{Deserialize, Deserializer, Serialize};

use super::LatLon;

/// Somewhere to start, pass or end.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
pub enum Place {
    /// A vertex or station id, a town name, or `lat,lon`, tried in that order.
    Named(String),
    /// Any point, which snaps to the nearest road that makes the trip possible.
    Point(LatLon),
}

impl From<&str> for Place {
    fn from(name: &str) -> Self {
        Self::Named(name.to_owned())
    }
}

impl From<String> for Place {
    fn from(name: String) -> Self {
        Self::Named(name)
    }
}

impl From<LatLon> for Place {
    fn from(point: LatLon) -> Self {
        Self::Point(point)
    }
}

/// What to plan. Fuel is in litres on a road map, and in the file's own unit on a graph file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Trip {
    /// The start.
    pub from: Place,
    /// The goal. For a round trip it is the start, with at least one via point.
    pub to: Place,
    /// The most fuel that the vehicle holds.
    pub tank: f64,
    /// The most purchases allowed, one at the start included. Default: no limit.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stops: Option<u32>,
    /// Fuel at the start. Default: a quarter tank on a road map, none on a graph file.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fuel: Option<f64>,
    /// Litres per 100 km on a road map. Default: 7.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub consumption: Option<f64>,
    /// Fuel never falls below this on the road. Default: 0.
    #[serde(default, deserialize_with = "or_default")]
    pub reserve: f64,
    /// The least fuel left at the goal. Default: 0.
    #[serde(default, deserialize_with = "or_default", alias = "arrive-with")]
    pub arrive_with: f64,
    /// Money counted for each stop. Default: 0.
    #[serde(default, deserialize_with = "or_default", alias = "stop-cost")]
    pub stop_cost: f64,
    /// Money counted per km, or per unit of edge fuel on a graph file. Default: 0.
    #[serde(default, deserialize_with = "or_default", alias = "distance-cost")]
    pub distance_cost: f64,
    /// Money counted per hour of driving. Only a routing engine knows times. Default: 0.
    #[serde(default, deserialize_with = "or_default", alias = "time-cost")]
    #[serde(skip_serializing_if = "is_zero")]
    pub time_cost: f64,
    /// Places to pass, in order.
    #[serde(default, deserialize_with = "or_default")]
    pub via: Vec<Place>,
    /// Ids of stations not to buy at.
    #[serde(default, deserialize_with = "or_default")]
    pub avoid: Vec<String>,
    /// Prices that replace the map's, by station id.
    #[serde(default, deserialize_with = "or_default")]
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, number>"))]
    pub prices: BTreeMap<String, f64>,
    /// Buy only at this many [promising stations](crate::Planner::shortlist). Default: at all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shortlist: Option<u32>,
}

impl Trip {
    /// Litres per 100 km when a trip names none.
    pub const DEFAULT_CONSUMPTION: f64 = 7.0;
    /// The least and the most litres per 100 km that a trip may name.
    pub const CONSUMPTION_RANGE: (f64, f64) = (0.1, 1000.0);
    /// The most via points that a trip may have.
    pub const MOST_VIA_POINTS: usize = 24;

    /// A trip with every option at its default.
    pub fn new(from: impl Into<Place>, to: impl Into<Place>, tank: f64) -> Self {
        Self {
            from: from.into(),
            to: to.into(),
            tank,
            stops: None,
            fuel: None,
            consumption: None,
            reserve: 0.0,
            arrive_with: 0.0,
            stop_cost: 0.0,
            distance_cost: 0.0,
            time_cost: 0.0,
            via: Vec::new(),
            avoid: Vec::new(),
            prices: BTreeMap::new(),
            shortlist: None,
        }
    }

    /// The same trip with a stop limit, or with none.
    #[must_use]
    pub fn with_stops(mut self, stops: impl Into<Option<u32>>) -> Self {
        self.stops = stops.into();
        self
    }

    /// The same trip among this many promising stations, or among all.
    #[must_use]
    pub fn with_shortlist(mut self, count: impl Into<Option<u32>>) -> Self {
        self.shortlist = count.into();
        self
    }

    /// The same trip with this much fuel at the start.
    #[must_use]
    pub fn with_fuel(mut self, fuel: f64) -> Self {
        self.fuel = Some(fuel);
        self
    }

    /// The start, the via points and the goal.
    pub fn places(&self) -> impl Iterator<Item = &Place> {
        [&self.from].into_iter().chain(&self.via).chain([&self.to])
    }
}

fn is_zero(value: &f64) -> bool {
    *value == 0.0
}

/// JavaScript writes an option that is not set as `undefined` or `null`.
fn or_default<'de, D: Deserializer<'de>, T: Deserialize<'de> + Default>(
    from: D,
) -> Result<T, D::Error> {
    Option::deserialize(from).map(Option::unwrap_or_default)
}
