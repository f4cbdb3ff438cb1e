use rstar::primitives::Line;
use rstar::{AABB, PointDistance, RTree, RTreeObject};

use super::graph::NONE;
use crate::model::LatLon;

/// Finds the roads nearest to a point, and knows which of them are cut-off fragments.
pub(super) struct RoadIndex {
    /// In Mercator coordinates: nearness is locally right there, and the page draws in them.
    tree: RTree<Diagonal>,
    /// The strong component of each road; [`NONE`] for a one-way road between two.
    component: Vec<u32>,
    /// The metres of road in each component.
    size: Vec<f64>,
    total_size: f64,
}

/// A road as a diagonal of its box, for which building the tree asks many times over.
struct Diagonal {
    bounds: AABB<[f64; 2]>,
    /// On each axis, whether the road begins at the upper bound.
    descends: [bool; 2],
    number: u32,
}

impl Diagonal {
    fn new(from: [f64; 2], to: [f64; 2], number: u32) -> Self {
        let descends = [0, 1].map(|axis| from[axis] > to[axis]);
        Self { bounds: AABB::from_corners(from, to), descends, number }
    }

    fn line(&self) -> Line<[f64; 2]> {
        let corners = [self.bounds.lower(), self.bounds.upper()];
        let end = |last| [0, 1].map(|axis| corners[usize::from(self.descends[axis] != last)][axis]);
        Line::new(end(false), end(true))
    }
}

impl RTreeObject for Diagonal {
    type Envelope = AABB<[f64; 2]>;

    fn envelope(&self) -> Self::Envelope {
        self.bounds
    }
}

impl PointDistance for Diagonal {
    fn distance_2(&self, point: &[f64; 2]) -> f64 {
        self.line().distance_2(point)
    }
}

/// A straight road, or a lone vertex if its ends are the same.
pub(super) struct Segment {
    pub ends: [LatLon; 2],
    pub component: u32,
    pub metres: f64,
}

/// The point of one road that is nearest to a query.
#[derive(Clone, Copy, Debug)]
pub(super) struct Hit {
    pub road: u32,
    /// From 0 at the road's first end to 1 at its second.
    pub fraction: f64,
    pub point: LatLon,
    pub metres_away: f64,
    pub component: u32,
}

impl RoadIndex {
    pub fn new(segments: impl Iterator<Item = Segment>) -> Self {
        let (mut lines, mut component, mut size) = (Vec::new(), Vec::new(), Vec::new());
        for (segment, road) in segments.zip(0..) {
            let [from, to] = segment.ends.map(project);
            lines.push(Diagonal::new(from, to, road));
            component.push(segment.component);
            if segment.component != NONE {
                size.resize(size.len().max(segment.component as usize + 1), 0.0);
                size[segment.component as usize] += segment.metres;
            }
        }
        Self { tree: RTree::bulk_load(lines), component, total_size: size.iter().sum(), size }
    }

    /// The nearest road, then the nearest of each further component that can stand in for it.
    ///
    /// A scrap of road gives way to a network far off, an island's roads only to a near one,
    /// and a large network to none: the sea is not a way round.
    pub fn candidates(&self, query: LatLon, within_metres: f64) -> Vec<Hit> {
        self.candidates_among(query, within_metres, |_| true)
    }

    /// The [candidates](Self::candidates) among the roads that `counts` accepts.
    pub fn candidates_among(
        &self,
        query: LatLon,
        within_metres: f64,
        counts: impl Fn(&Hit) -> bool,
    ) -> Vec<Hit> {
        const MOST_ROADS_TRIED: usize = 20_000;
        let mut found: Vec<Hit> = Vec::new();
        let mut limit = within_metres;
        for hit in self.nearest_first(query).take(MOST_ROADS_TRIED) {
            if hit.metres_away > limit {
                break;
            }
            if counts(&hit) && found.iter().all(|known| known.component != hit.component) {
                found.push(hit);
                let allowance = self.allowance_metres(hit.component);
                if allowance == 0.0 {
                    break;
                }
                limit = limit.min(hit.metres_away + allowance);
            }
        }
        found
    }

    /// The metres of road that can be driven to and from a hit.
    pub fn size_at(&self, hit: &Hit) -> f64 {
        self.size.get(hit.component as usize).copied().unwrap_or(0.0)
    }

    pub fn nearest_first(&self, query: LatLon) -> impl Iterator<Item = Hit> {
        let at = project(query);
        self.tree.nearest_neighbor_iter(at).map(move |road| {
            let Line { from, to } = road.line();
            let along = [to[0] - from[0], to[1] - from[1]];
            let dot = (at[0] - from[0]) * along[0] + (at[1] - from[1]) * along[1];
            let squared = along[0] * along[0] + along[1] * along[1];
            let fraction = if squared > 0.0 { (dot / squared).clamp(0.0, 1.0) } else { 0.0 };
            let point = unproject([from[0] + fraction * along[0], from[1] + fraction * along[1]]);
            let component = self.component[road.number as usize];
            Hit {
                road: road.number,
                fraction,
                point,
                metres_away: query.metres_to(point),
                component,
            }
        })
    }

    fn allowance_metres(&self, component: u32) -> f64 {
        const SCRAP_METRES: f64 = 20_000.0;
        const NETWORK_METRES: f64 = 500_000.0;
        let size = self.size.get(component as usize).copied().unwrap_or(0.0);
        if size > NETWORK_METRES.min(self.total_size / 2.0) {
            0.0
        } else if size > SCRAP_METRES {
            25_000.0
        } else {
            80_000.0
        }
    }
}

fn project(point: LatLon) -> [f64; 2] {
    [point.lon.to_radians(), point.lat.clamp(-89.9, 89.9).to_radians().tan().asinh()]
}

fn unproject([x, y]: [f64; 2]) -> LatLon {
    LatLon::new(y.sinh().atan().to_degrees(), x.to_degrees())
}
