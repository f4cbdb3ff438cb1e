//! What `tuned` does on a large map besides making labels: the guide's wave, and the horizon.

use serde::Serialize;

use super::Search;
use super::guide::Guide;
use crate::model::amount::Money;
use crate::problem::Problem;

/// The junctions that the guide has reached, in that order, one entry each in every column.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct GuideWave {
    /// The junction's vertex index. With via points, a junction can come once for each leg.
    pub vertex: Vec<u32>,
    /// What the trip still costs from there, if fuel brought along had the lowest price on the map.
    pub ahead: Vec<f32>,
}

/// A limit on the cost of the trips that the search looks at.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HorizonMove {
    /// The number of events before it was set.
    pub position: usize,
    /// The guide's cost for the whole trip, which a stop limit can leave too low; none if there is no plan.
    pub least: Option<f64>,
    /// The horizon, with the stop and distance costs; none if there is no plan.
    pub limit: Option<f64>,
    /// The number of junctions of the [`GuideWave`] reached by then.
    pub reached: usize,
}

/// Kept by a recorded search only.
#[derive(Default)]
pub(super) struct WaveRecord {
    /// Nodes of the core, and the cost ahead of each.
    nodes: Vec<(u32, Money)>,
    horizons: Vec<HorizonMove>,
}

impl WaveRecord {
    /// Takes in a run of the guide that ended after so many events. The first run's wave stays.
    pub fn note(&mut self, problem: &Problem, guide: &Guide, position: usize) {
        if self.horizons.is_empty() {
            self.nodes = guide.reached(problem).collect();
        }
        let [least, limit] =
            [guide.least(), guide.horizon()].map(|money| Some(problem.scale.cash(money?)));
        self.horizons.push(HorizonMove { position, least, limit, reached: self.nodes.len() });
    }
}

impl Search {
    /// The guide's search backward from the goal, once it is done. It is
    /// empty where there is no guide: on a small map, or under other rules than `tuned`.
    pub fn guide_wave(&self) -> GuideWave {
        let (problem, nodes) = (&self.engine.problem, &self.engine.listener.wave.nodes);
        let unit = problem.scale.exact_cash(1);
        GuideWave {
            vertex: nodes.iter().map(|&(node, _)| problem.atlas.core.vertex_of(node)).collect(),
            ahead: nodes.iter().map(|&(_, ahead)| (ahead as f64 * unit) as f32).collect(),
        }
    }

    /// The horizon, once the guide is done. Only a stop limit can make it move.
    pub fn horizons(&self) -> &[HorizonMove] {
        self.engine.listener.wave.horizons.as_slice()
    }
}
