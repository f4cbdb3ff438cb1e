use super::Map;
use super::components::{leads_to, strong_components};
use super::graph::{Direction, NONE};
use super::road_index::{Hit, RoadIndex, Segment};
use super::spot::Spot;
use crate::model::amount::nearest;
use crate::model::{Error, ErrorKind, LatLon, Result};

/// Farther than this from every road, a point is taken to belong to another map.
const MAX_SNAP_METRES: f64 = 1_000_000.0;

/// A place that has been looked up but not yet put on a road.
#[derive(Clone, Copy, Debug)]
pub(super) enum Target {
    Vertex(u32),
    Point(LatLon),
}

/// Where a place is on the map.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Snapped {
    pub spot: Spot,
    pub metres_away: f64,
}

impl Map {
    /// Puts each target on its nearest road, or on the nearest ones that join them all.
    pub(super) fn snap(&self, targets: &[Target]) -> Result<Vec<Snapped>> {
        if self.road().is_some() && self.edges.is_empty() {
            let message = "this map has no roads of its own: plan on a routing engine";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        let choices: Vec<_> =
            targets.iter().map(|&target| self.choices(target)).collect::<Result<_>>()?;
        let nearest: Vec<Snapped> = choices.iter().map(|choices| choices[0]).collect();
        if choices.iter().all(|choices| choices.len() == 1)
            || nearest.windows(2).all(|leg| self.joins(leg[0].spot, leg[1].spot))
        {
            return Ok(nearest);
        }
        let all_within = |component: u32| -> Option<Vec<Snapped>> {
            let inside = |choice: &&Snapped| self.component_of(choice.spot) == component;
            choices.iter().map(|choices| choices.iter().find(inside).copied()).collect()
        };
        let moved = |all: &Vec<Snapped>| all.iter().map(|one| one.metres_away).sum::<f64>();
        let components = choices[0].iter().map(|choice| self.component_of(choice.spot));
        let joined = components.filter(|&component| component != NONE).filter_map(all_within);
        Ok(joined.min_by(|a, b| moved(a).total_cmp(&moved(b))).unwrap_or(nearest))
    }

    /// The nearest point on a road of a road map, if one is this near.
    pub(crate) fn road_near(&self, point: LatLon, within_metres: f64) -> Option<Spot> {
        self.index.get().filter(|_| self.road().is_some())?;
        self.index().candidates(point, within_metres).first().map(|hit| self.spot_at(hit))
    }

    /// At least one, nearest first.
    fn choices(&self, target: Target) -> Result<Vec<Snapped>> {
        let point = match target {
            Target::Point(point) => point,
            Target::Vertex(vertex) => {
                return Ok(vec![Snapped { spot: Spot::Vertex(vertex), metres_away: 0.0 }]);
            }
        };
        let hits = self.index().candidates(point, MAX_SNAP_METRES);
        if hits.is_empty() {
            let message = format!(
                "{},{} is more than {} km from every road of this map (latitude comes first)",
                point.lat,
                point.lon,
                MAX_SNAP_METRES / 1000.0
            );
            return Err(Error::new(ErrorKind::UnknownPlace, message));
        }
        let snapped = |hit: &Hit| Snapped { spot: self.spot_at(hit), metres_away: hit.metres_away };
        Ok(hits.iter().map(snapped).collect())
    }

    fn spot_at(&self, hit: &Hit) -> Spot {
        let Some(road) = self.road() else { return Spot::Vertex(hit.road) };
        let pieces = road.pieces.of(hit.road);
        let whole: u32 = pieces.iter().map(|&edge| self.edges[edge as usize].metres).sum();
        let mut metres = nearest(hit.fraction * f64::from(whole)) as u32;
        let mut reached = self.edges[pieces[0] as usize].from;
        for &edge in pieces {
            let piece = &self.edges[edge as usize];
            if metres == 0 {
                break;
            } else if metres < piece.metres {
                return Spot::Along { edge, metres };
            }
            (metres, reached) = (metres - piece.metres, piece.to);
        }
        Spot::Vertex(reached)
    }

    fn joins(&self, from: Spot, to: Spot) -> bool {
        let components = self.components();
        let joined = |exit: u32, entry: u32| {
            components[exit as usize] == components[entry as usize]
                || leads_to(&self.graph.forward, exit, entry)
        };
        from.straight_to(to, self).is_some()
            || from.ends(self, Direction::Forward).any(|(exit, _)| {
                to.ends(self, Direction::Backward).any(|(entry, _)| joined(exit, entry))
            })
    }

    fn component_of(&self, spot: Spot) -> u32 {
        let [ahead, behind] = [Direction::Forward, Direction::Backward].map(|direction| {
            spot.ends(self, direction).next().map(|(end, _)| self.components()[end as usize])
        });
        ahead.filter(|_| ahead == behind).unwrap_or(NONE)
    }

    fn components(&self) -> &[u32] {
        self.components.get_or_init(|| strong_components(&self.graph))
    }

    /// A road map comes with its index. On a graph file, points snap to vertices.
    fn index(&self) -> &RoadIndex {
        self.index.get_or_init(|| {
            let point = |vertex: u32| {
                let [lat, lon] = self.positions[vertex as usize];
                LatLon::new(lat, lon)
            };
            RoadIndex::new(self.components().iter().zip(0..).map(|(&component, vertex)| {
                let arcs = self.graph.forward.of(vertex).iter();
                let metres = arcs.map(|arc| point(vertex).metres_to(point(arc.to())) / 2.0).sum();
                Segment { ends: [point(vertex); 2], component, metres }
            }))
        })
    }
}
