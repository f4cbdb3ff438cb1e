//! The figures that the paper plots, and the check that the methods agree.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Method, Run};
use crate::model::Algorithm;

/// What a solver that works in floating point may be off by, relative to the objective.
const MIP_TOLERANCE: f64 = 1e-6;

/// The runs of one experiment, in figures.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Summary {
    /// In the order of their first runs.
    pub methods: Vec<MethodSummary>,
    /// The number of trips that at least two methods finished.
    pub checked: usize,
    /// The trips among those with different answers.
    pub disagreements: Vec<u32>,
}

/// One method's runs. Only those that finished count towards the spreads.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct MethodSummary {
    /// Which.
    pub method: Method,
    /// The number of runs that proved their answer.
    pub finished: usize,
    /// The number that were refused or stopped.
    pub unfinished: usize,
    /// The time.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub micros: Option<Spread>,
    /// Labels generated, or table entries computed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub states: Option<Spread>,
    /// The time of `dp` over this method's, trip by trip.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub over_dp: Option<Spread>,
    /// The time of `rfa-noh` over this method's, trip by trip.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub over_rfa_noh: Option<Spread>,
    /// For each trip, the states of `rfa-noh` and the speed-up over it.
    pub by_rfa_noh_states: Vec<[f64; 2]>,
}

/// The five numbers of a box plot. Quartiles are interpolated between ranks.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Spread {
    /// The smallest value.
    pub least: f64,
    /// The first quartile.
    pub lower: f64,
    /// The second quartile.
    pub median: f64,
    /// The third quartile.
    pub upper: f64,
    /// The largest value.
    pub most: f64,
}

impl Spread {
    fn of(values: impl Iterator<Item = f64>) -> Option<Self> {
        let mut values: Vec<f64> = values.collect();
        values.sort_unstable_by(f64::total_cmp);
        let last = values.len().checked_sub(1)? as f64;
        let [least, lower, median, upper, most] = [0.0, 0.25, 0.5, 0.75, 1.0].map(|share| {
            let rank = share * last;
            let (below, above) = (values[rank as usize], values[rank.ceil() as usize]);
            below + (above - below) * rank.fract()
        });
        Some(Self { least, lower, median, upper, most })
    }
}

/// The figures for runs that share a [`Setting`](super::Setting).
pub fn summarise(runs: &[Run]) -> Summary {
    let (mut by_trip, mut methods) = (BTreeMap::<u32, Vec<&Run>>::new(), Vec::new());
    for run in runs {
        if !methods.contains(&run.method) {
            methods.push(run.method);
        }
        if run.is_finished() {
            by_trip.entry(run.trip).or_default().push(run);
        }
    }
    let differ = |runs: &[&Run]| runs.iter().any(|a| runs.iter().any(|b| !agree(a, b)));
    Summary {
        methods: methods.into_iter().map(|method| of_method(method, runs, &by_trip)).collect(),
        checked: by_trip.values().filter(|runs| runs.len() > 1).count(),
        disagreements: by_trip.iter().filter(|trip| differ(trip.1)).map(|trip| *trip.0).collect(),
    }
}

fn of_method(method: Method, runs: &[Run], by_trip: &BTreeMap<u32, Vec<&Run>>) -> MethodSummary {
    let (finished, unfinished): (Vec<&Run>, Vec<&Run>) =
        runs.iter().filter(|run| run.method == method).partition(|run| run.is_finished());
    let against = |rival: Algorithm| {
        finished.iter().filter_map(move |run| {
            let other = by_trip[&run.trip].iter().find(|other| other.method == rival.into())?;
            let speed_up = other.micros? / run.micros.filter(|&micros| micros > 0.0)?;
            Some([other.states? as f64, speed_up])
        })
    };
    let speed_up_over = |rival| Spread::of(against(rival).map(|[_, speed_up]| speed_up));
    MethodSummary {
        method,
        finished: finished.len(),
        unfinished: unfinished.len(),
        micros: Spread::of(finished.iter().filter_map(|run| run.micros)),
        states: Spread::of(finished.iter().filter_map(|run| Some(run.states? as f64))),
        over_dp: speed_up_over(Algorithm::Dp),
        over_rfa_noh: speed_up_over(Algorithm::RfaNoh),
        by_rfa_noh_states: against(Algorithm::RfaNoh).collect(),
    }
}

/// The searches and the dynamic programs count in whole numbers, and must match exactly.
fn agree(a: &Run, b: &Run) -> bool {
    match a.objective.zip(b.objective) {
        Some((left, right)) if a.method == Method::Mip || b.method == Method::Mip => {
            (left - right).abs() <= MIP_TOLERANCE * left.max(right).max(1.0)
        }
        _ => a.objective == b.objective,
    }
}
