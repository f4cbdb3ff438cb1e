//! What a search tells about itself, in the trip's units.

use serde::Serialize;

/// One thing that a search did.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TraceEvent {
    /// What it did.
    #[serde(rename = "type")]
    pub kind: EventKind,
    /// Why the label was pruned.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<PruneReason>,
    /// The id of the label that dominates it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub by: Option<u32>,
    /// The label that it happened to.
    pub label: Label,
}

/// The sorts of [`TraceEvent`]. A label is generated, and later at most one of the next three.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum EventKind {
    /// The label was made.
    Generate = 0,
    /// It left the open list, and its successors follow.
    Expand = 1,
    /// It was thrown away.
    Prune = 2,
    /// It left the open list at the goal, and is the optimum.
    Solve = 3,
    /// It was expanded before, and now makes successors that were not allowed then.
    Revisit = 4,
}

/// Why a label was thrown away.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PruneReason {
    /// Another label there passes the cost, fuel and stops tests, as far as the rules apply them.
    Dominated,
    /// Another label there could buy the fuel that it lacks and be no dearer. With no stop limit,
    /// a strictly cheaper one may also have more stops.
    PricedDominance,
    /// It cannot finish in the stops left.
    StopLimit,
    /// It cannot beat the best complete plan seen.
    Bound,
    /// The goal cannot be reached from there.
    DeadEnd,
}

/// A partial trip: at a station before buying there, or at the goal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Label {
    /// Its number, in the order of generation from 0.
    pub id: u32,
    /// The id of its vertex, or `goal` if the goal is no vertex.
    pub vertex: String,
    /// The money spent, with the stop and distance costs: the `g` of `f = g + h`.
    pub cost: f64,
    /// The fuel in the tank, the reserve included.
    pub fuel: f64,
    /// The purchases made.
    pub stops: u32,
    /// The cost plus the heuristic, which is left out where no road leads to the goal.
    pub f: f64,
    /// The id of the label that it came from. Those that the start fuel reaches have none.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub parent: Option<u32>,
    /// The via points passed, on a trip that has some. Only labels that agree in it are compared.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub passed: Option<u32>,
}

/// Where a label stands at the search's current position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LabelStatus {
    /// In the open list.
    Waiting,
    /// Its successors have been made.
    Expanded,
    /// Thrown away.
    Pruned,
    /// The optimum.
    Solved,
}

/// A label and its fate up to the search's current position.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LabelDetail {
    /// The label itself.
    #[serde(flatten)]
    pub label: Label,
    /// The index of its vertex. A goal that is no vertex has the vertex count plus its number
    /// among the start, the via points and the goal.
    pub vertex_index: u32,
    /// The price there. A label that ends the trip has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<f64>,
    /// The fuel bought at the parent's station.
    pub bought: f64,
    /// The fuel burnt since then, or since the start.
    pub burnt: f64,
    /// The least fuel from here to the goal, if a road leads there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub to_goal: Option<f64>,
    /// Where it stands.
    pub status: LabelStatus,
    /// Why it was pruned.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<PruneReason>,
    /// The id of the label that dominates it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub by: Option<u32>,
    /// The index of the event that generated it.
    pub generated_at: u32,
    /// The index of the event that expanded, pruned or solved it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed_at: Option<u32>,
}
