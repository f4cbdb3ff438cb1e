//! What became of every station in an import.

use serde::Serialize;

use super::fuel::Fuel;
use crate::model::{Error, ErrorKind};

/// An account of an import.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Report {
    /// The fuel whose prices were taken.
    pub fuel: Fuel,
    /// The fuels that the lists have.
    pub fuels: Vec<Fuel>,
    /// One entry for each list, in the order of the files.
    pub lists: Vec<ListReport>,
    /// What was left out.
    pub skipped: Vec<Skipped>,
    /// The brands that can be chosen or avoided, the commonest first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub brands: Vec<Brand>,
}

/// A brand in the lists.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Brand {
    /// As a list spells it.
    pub name: String,
    /// How many of its stations have a price for the fuel.
    pub stations: usize,
}

/// What was taken from one list.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ListReport {
    /// The name of the file that holds the prices.
    pub file: String,
    /// The publisher of an official list, or else the name of the file.
    pub source: String,
    /// When the prices were current, in ISO 8601.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// The number of stations used.
    pub used: usize,
    /// How many of those have a price much older than the rest.
    pub stale: usize,
    /// The median price per litre.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub median: Option<f64>,
    /// What the user should know, such as a unit that had to be guessed.
    pub notes: Vec<String>,
    /// Its rows or records, with those of a table of stations. Each is used, merged or skipped.
    pub rows: usize,
    /// The rows of stations that another row stands for, such as those for other fuels.
    pub merged: usize,
    /// How it was read.
    pub reading: Vec<Fact>,
    /// The country of most of its stations.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub country: Option<String>,
}

/// One thing about how a list was read.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fact {
    /// What it is about.
    pub topic: Topic,
    /// Which column gave it, or what it was taken to be and why.
    pub text: String,
}

/// What there is to know, or to ask, about reading a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Topic {
    /// The ids on which two tables are joined.
    Join,
    /// Where the stations are.
    Position,
    /// Which coordinate is the latitude.
    Order,
    /// What the stations are called.
    Name,
    /// Which fuel a price is for.
    Fuel,
    /// Which column holds the price.
    Price,
    /// What a price is for.
    Unit,
    /// What a price is in.
    Currency,
    /// What one currency is worth in another.
    Rate,
}

impl Fact {
    pub(super) fn new(topic: Topic, text: String) -> Self {
        Self { topic, text }
    }
}

/// Why a list cannot be read until the user chooses.
pub(super) struct Question {
    pub topic: Topic,
    pub text: String,
}

impl Question {
    pub fn new(topic: Topic, text: impl Into<String>) -> Self {
        Self { topic, text: text.into() }
    }

    pub fn error(self) -> Error {
        Error::new(ErrorKind::Ambiguous, self.text)
    }
}

/// A station or a row that was left out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Skipped {
    /// Its line in a text file, its row in a sheet, or its place among the records. From 1.
    pub row: u32,
    /// Why, with the value at fault.
    pub reason: String,
    /// Why, for programs.
    pub kind: SkipKind,
    /// The name of the station, or nothing.
    pub name: String,
    /// The name of the file.
    pub file: String,
}

/// The reasons to leave a station out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum SkipKind {
    /// The row has more cells than there are columns, or is cut off.
    BadRow,
    /// It is closed.
    Closed,
    /// It does not sell to the public.
    MembersOnly,
    /// It has run out of the fuel.
    OutOfStock,
    /// Its price is not a positive number.
    BadPrice,
    /// It has no price for the fuel.
    NoPrice,
    /// Its coordinates are missing or impossible.
    BadPosition,
    /// Its price is not believable, or is below half or above twice the median.
    Outlier,
    /// Another row gives the same station a newer or lower price.
    Duplicate,
    /// It is too far from any road of the map.
    OffRoad,
    /// Its price is in another currency than the one chosen, and has no rate.
    OtherCurrency,
    /// Its price is over a year older than the rest.
    Old,
    /// Its brand was avoided, or not among those chosen.
    Brand,
}

/// How many were left out for one reason.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Tally {
    /// The reason, for programs.
    pub kind: SkipKind,
    /// The reason, for people.
    pub label: String,
    /// How many.
    pub count: usize,
}

impl Report {
    /// How many were left out for each reason, the commonest first.
    pub fn tallies(&self) -> Vec<Tally> {
        let mut kinds: Vec<SkipKind> = self.skipped.iter().map(|skipped| skipped.kind).collect();
        kinds.sort_unstable();
        let tally = |same: &[SkipKind]| Tally {
            kind: same[0],
            label: same[0].label().to_owned(),
            count: same.len(),
        };
        let mut tallies: Vec<Tally> = kinds.chunk_by(|a, b| a == b).map(tally).collect();
        tallies.sort_by_key(|tally| std::cmp::Reverse(tally.count));
        tallies
    }
}

impl SkipKind {
    pub(super) fn label(self) -> &'static str {
        match self {
            Self::BadRow => "damaged row",
            Self::Closed => "closed",
            Self::MembersOnly => "members only",
            Self::OutOfStock => "out of stock",
            Self::BadPrice => "unreadable price",
            Self::NoPrice => "no price for this fuel",
            Self::BadPosition => "no usable coordinates",
            Self::Outlier => "price far from the median",
            Self::Duplicate => "listed twice",
            Self::OffRoad => "too far from any road",
            Self::OtherCurrency => "in another currency",
            Self::Old => "price over a year old",
            Self::Brand => "brand not chosen",
        }
    }
}
