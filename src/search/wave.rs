//! What `tuned` does on a large map besides making labels: the guide's wave, and the horizons.

use serde::Serialize;

use super::Search;
use super::horizon::Horizon;
use crate::model::amount::Money;
use crate::problem::{MOST_MONEY, Problem};

/// The junctions that the guide has reached, in that order, one entry each in every column.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct GuideWave {
    /// The junction's vertex index. With via points, a junction can come once for each leg.
    pub vertex: Vec<u32>,
    /// A lower bound on the money that the trip still costs from there, with an empty tank.
    pub ahead: Vec<f32>,
}

/// A limit on the cost of the trips that the search looks at.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct HorizonMove {
    /// The number of events before it was set. The first is set at 0.
    pub position: usize,
    /// The guide's lower bound on the whole trip, if it has one.
    pub least: Option<f64>,
    /// The horizon, with the stop and distance costs; none where nothing is left out.
    pub limit: Option<f64>,
    /// The number of junctions of the [`GuideWave`] reached by then.
    pub reached: usize,
}

/// Kept by a recorded search only.
#[derive(Default)]
pub(super) struct WaveRecord {
    /// Points of the course, and the cost ahead of each.
    points: Vec<(u32, f32)>,
    moves: Vec<HorizonMove>,
    /// How much of the guide's own list has been read.
    read: usize,
}

impl WaveRecord {
    pub fn note(&mut self, problem: &Problem, horizon: &Horizon, position: usize) {
        let is_junction = |&(point, _): &(u32, f32)| !problem.course.is_waypoint(point);
        let (read, reached) = horizon.reached_since(self.read);
        self.read = read;
        self.points.extend(reached.filter(is_junction));
        let cash = |money: Money| (money < MOST_MONEY - 1).then(|| problem.scale.cash(money));
        let (least, limit) = horizon.span();
        let reached = self.points.len();
        self.moves.push(HorizonMove { position, least: cash(least), limit: cash(limit), reached });
    }
}

impl Search {
    /// The guide's search backward from the goal, as far as this search has been worked out. It is
    /// empty where there is no guide: on a small map, or under other rules than `tuned`.
    pub fn guide_wave(&self) -> GuideWave {
        let (problem, points) = (&self.engine.problem, &self.engine.listener.wave.points);
        let unit = problem.scale.exact_cash(1);
        let nodes = points.iter().filter_map(|&(point, _)| problem.course.split(point));
        GuideWave {
            vertex: nodes.map(|(_, node)| problem.atlas.core.vertex_of(node)).collect(),
            ahead: points.iter().map(|&(_, ahead)| (f64::from(ahead) * unit) as f32).collect(),
        }
    }

    /// The first horizon and every later one that has been worked out, wherever the position is.
    pub fn horizons(&self) -> &[HorizonMove] {
        &self.engine.listener.wave.moves
    }
}
