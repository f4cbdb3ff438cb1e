use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use super::{Error, ErrorKind, IN_BROWSER};

/// A way to find the cheapest plan. All give the same cost.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Algorithm {
    /// RF-A* with every exact speed-up.
    #[default]
    Tuned,
    /// RF-A* as in the paper.
    Rfa,
    /// RF-A* without a heuristic.
    RfaNoh,
    /// RF-A* that keeps its heuristic while the goal stays the same.
    RfaCached,
    /// The dynamic program of Khuller, Malekian and Mestre.
    Dp,
    /// The same table, filled by trying every successor for every state.
    DpNaive,
}

impl Algorithm {
    /// Every algorithm, the default first.
    pub const ALL: &[Self] =
        &[Self::Tuned, Self::Rfa, Self::RfaNoh, Self::RfaCached, Self::Dp, Self::DpNaive];

    /// Its name on the command line and in links.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Tuned => "tuned",
            Self::Rfa => "rfa",
            Self::RfaNoh => "rfa-noh",
            Self::RfaCached => "rfa-cached",
            Self::Dp => "dp",
            Self::DpNaive => "dp-naive",
        }
    }

    /// The rules of the search, or `None` for a dynamic program.
    pub const fn rules(self) -> Option<Rules> {
        match self {
            Self::Tuned => Some(Rules::TUNED),
            Self::Rfa => Some(Rules::PAPER),
            Self::RfaNoh => Some(Rules { heuristic: Heuristic::None, ..Rules::PAPER }),
            Self::RfaCached => Some(Rules { keep_heuristic: true, ..Rules::PAPER }),
            Self::Dp | Self::DpNaive => None,
        }
    }

    /// Like [`Self::rules`], with an error that says why a dynamic program has none.
    pub fn search_rules(self) -> Result<Rules, Error> {
        let message = || format!("{self} fills a table, and has no search to step through");
        self.rules().ok_or_else(|| Error::new(ErrorKind::Unsupported, message()))
    }
}

impl fmt::Display for Algorithm {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self.name())
    }
}

impl FromStr for Algorithm {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|known| known.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|known| known.name()).collect();
            Error::bad_trip(format!("unknown algorithm \"{name}\": use {}", names.join(", ")))
        })
    }
}

/// A lower bound on the money still to spend.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Heuristic {
    /// Nothing, which makes the search Dijkstra's.
    None,
    /// The fuel still missing, at the cheapest price on the map.
    CheapestPrice,
    /// The prices along the way, within what one tank can carry. Small maps use `CheapestPrice`.
    PricesAhead,
}

/// The switches of the one search. Each RF-A* variant is a setting of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Rules {
    /// The `h` of `f = g + h`.
    pub heuristic: Heuristic,
    /// Keep the distances to the goal for the next trip.
    pub keep_heuristic: bool,
    /// Prune dominated labels at all.
    pub pruning: bool,
    /// A dominator has paid no more. Without this the optimum can be lost once waiting labels
    /// prune. Default: on.
    #[serde(default = "on")]
    pub cost_test: bool,
    /// A dominator needs at least as much fuel. Without this the optimum can be lost.
    pub fuel_test: bool,
    /// A dominator needs no more stops. Without this the optimum can be lost.
    pub stops_test: bool,
    /// A label with less fuel dominates too if it could buy the difference and be no dearer.
    pub priced_dominance: bool,
    /// Labels prune each other while they still wait in the open list.
    pub waiting_labels_prune: bool,
    /// Drop labels that cannot beat the best plan seen, or cannot finish in the stops left.
    pub bounds: bool,
    /// Give up after keeping this many labels.
    pub label_limit: u32,
}

const fn on() -> bool {
    true
}

impl Rules {
    /// RF-A* as in the paper.
    pub const PAPER: Self = Self {
        heuristic: Heuristic::CheapestPrice,
        keep_heuristic: false,
        pruning: true,
        cost_test: true,
        fuel_test: true,
        stops_test: true,
        priced_dominance: false,
        waiting_labels_prune: false,
        bounds: false,
        label_limit: if IN_BROWSER { 2_000_000 } else { 60_000_000 },
    };

    /// Every exact speed-up.
    pub const TUNED: Self = Self {
        heuristic: Heuristic::PricesAhead,
        keep_heuristic: true,
        priced_dominance: true,
        waiting_labels_prune: true,
        bounds: true,
        ..Self::PAPER
    };
}

impl Default for Rules {
    fn default() -> Self {
        Self::TUNED
    }
}
