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
    /// The guide's cost for the whole trip; none if there is no plan.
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
    horizon: Option<HorizonMove>,
}

impl WaveRecord {
    pub fn new(problem: &Problem, guide: &Guide) -> Self {
        let nodes: Vec<_> = guide.reached(problem).collect();
        let [least, limit] =
            [guide.least(), guide.horizon()].map(|money| Some(problem.scale.cash(money?)));
        let horizon = Some(HorizonMove { position: 0, least, limit, reached: nodes.len() });
        Self { nodes, horizon }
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

    /// The horizon, once the guide is done. The guide is exact, so there is never a second.
    pub fn horizons(&self) -> &[HorizonMove] {
        self.engine.listener.wave.horizon.as_slice()
    }
}
