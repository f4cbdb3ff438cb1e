//! What a driver wants to know beside the plan: what it saves, and why a trip fails.

mod diagnosis;
mod ordinary;
pub(crate) mod reason;

use serde::Serialize;

#[cfg(feature = "wasm")]
pub(crate) use self::ordinary::OrdinaryDriver;
pub use self::ordinary::Savings;
pub(crate) use self::ordinary::savings;
use crate::clock::Stopwatch;
use crate::model::{Answer, Stats};
use crate::problem::{Problem, Visit};

/// The best plan under one stop limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StopLimitCost {
    /// The stop limit.
    pub stops: u32,
    /// The money spent on fuel.
    pub cost: f64,
    /// The cost plus the stop and distance costs.
    pub objective: f64,
}

/// The plan with these stops, or else why there is none. The time `since` is added to the stats.
pub(crate) fn answer(
    problem: &Problem,
    visits: Option<Vec<Visit>>,
    stats: Stats,
    since: Stopwatch,
) -> Answer {
    let mut answer = match visits {
        Some(visits) => Answer::Optimal(problem.plan(&visits, stats)),
        None => Answer::Infeasible(diagnosis::diagnose(problem, stats)),
    };
    let stats = match &mut answer {
        Answer::Optimal(plan) => &mut plan.stats,
        Answer::Infeasible(infeasible) => &mut infeasible.stats,
    };
    stats.micros += since.micros();
    answer
}
