use super::Distances;
use crate::model::Crossing;
use crate::model::amount::{FAR, Length};
use crate::network::graph::{Direction, Lists};
use crate::network::spot::Spot;
use crate::reach::{Atlas, Door, Site, Tree};

/// The waypoints of a trip, without repeats in a row, and the distances to them.
///
/// It is also a graph of *points*: one copy of the core for each stage, joined at the waypoints.
/// The waypoints are the first points, in order; the copies follow.
#[derive(Clone)]
pub(crate) struct Course {
    doors: Vec<Door>,
    stages: Vec<Stage>,
    node_count: u32,
}

/// From one waypoint to the next.
#[derive(Clone)]
struct Stage {
    /// The distances to its end.
    tree: Tree,
    beside_core: Length,
    /// The ferry that joins its two ends.
    crossing: Option<Crossing>,
    length: Length,
    /// From its start to the goal.
    rest: Length,
}

impl Course {
    pub(super) fn new(
        atlas: &Atlas,
        spots: impl Iterator<Item = Spot>,
        crossings: &[([Spot; 2], Crossing)],
        distances: Distances,
    ) -> Self {
        let mut doors: Vec<Door> = Vec::with_capacity(2);
        for spot in spots {
            if doors.last().is_none_or(|last| last.spot != spot) {
                doors.push(atlas.door(spot));
            }
        }
        if let [only] = &doors[..] {
            doors.push(only.clone());
        }
        let stage = |ends: &[Door]| {
            let tree = match distances {
                Distances::Kept => atlas.tree(&ends[1], Direction::Backward),
                Distances::Fresh => atlas.fresh_tree(&ends[1], Direction::Backward),
            };
            let spots = [ends[0].spot, ends[1].spot];
            let crossing = crossings.iter().find(|it| it.0 == spots).map(|it| it.1.clone());
            let beside_core =
                if crossing.is_some() { 0 } else { atlas.beside_core(spots[0], spots[1]) };
            let by_core = ends[0].exits.iter().map(|exit| exit.length() + tree[exit.to() as usize]);
            Stage {
                length: by_core.fold(beside_core, Length::min),
                tree,
                beside_core,
                crossing,
                rest: 0,
            }
        };
        let mut stages: Vec<Stage> = doors.windows(2).map(stage).collect();
        stages.iter_mut().rev().fold(0, |after, stage| {
            stage.rest = (stage.length + after).min(FAR);
            stage.rest
        });
        Self { doors, stages, node_count: atlas.core.count() as u32 }
    }

    /// The number of stages, which is also the number of the goal among the waypoints.
    pub fn stages(&self) -> u32 {
        self.stages.len() as u32
    }

    #[inline]
    pub fn door(&self, waypoint: u32) -> &Door {
        &self.doors[waypoint as usize]
    }

    /// The distance from each node of the core to the end of a stage.
    #[inline]
    pub fn tree(&self, stage: u32) -> &[Length] {
        &self.stages[stage as usize].tree
    }

    /// The shortest drive through a stage, or [`FAR`].
    pub fn length(&self, stage: u32) -> Length {
        self.stages[stage as usize].length
    }

    /// The ferry of a stage, if a drive between these spots is all of that stage.
    pub fn crossing(&self, stage: u32, ends: [Spot; 2]) -> Option<&Crossing> {
        let is_whole = ends == [stage, stage + 1].map(|end| self.door(end).spot);
        self.stages[stage as usize].crossing.as_ref().filter(|_| is_whole)
    }

    /// The shortest drive from a waypoint to the goal, or [`FAR`].
    #[inline]
    pub fn rest(&self, waypoint: u32) -> Length {
        self.stages.get(waypoint as usize).map_or(0, |stage| stage.rest)
    }

    pub fn point_count(&self) -> usize {
        self.point(self.stages(), 0) as usize
    }

    #[inline]
    pub fn point(&self, stage: u32, node: u32) -> u32 {
        self.doors.len() as u32 + stage * self.node_count + node
    }

    /// The stage and node of a point, or `None` for a waypoint.
    #[inline]
    pub fn split(&self, point: u32) -> Option<(u32, u32)> {
        let (index, count) = (point.checked_sub(self.doors.len() as u32)?, self.node_count);
        Some(if index < count { (0, index) } else { (index / count, index % count) })
    }

    /// Visits each point with an arc to this one, and that arc's length.
    #[inline(always)]
    pub fn arcs_into(&self, atlas: &Atlas, point: u32, mut visit: impl FnMut(u32, Length)) {
        let (stage, hops, from_waypoint) = match self.split(point) {
            Some((stage, node)) => {
                (stage, atlas.roads().backward.of(node), self.door(stage).exit_to(node))
            }
            None if point == 0 => return,
            None => {
                let beside_core = self.stages[point as usize - 1].beside_core;
                (
                    point - 1,
                    &self.door(point).entries[..],
                    (beside_core < FAR).then_some(beside_core),
                )
            }
        };
        let first = self.point(stage, 0);
        let arcs = hops.iter().map(|hop| (first + hop.to(), hop.length()));
        for (from, length) in arcs.chain(from_waypoint.map(|length| (stage, length))) {
            visit(from, length);
        }
    }

    /// Visits the pumps at a point, each with the stage that a stop there belongs to.
    #[inline(always)]
    pub fn sites_at(&self, by_node: &Lists<Site>, point: u32, mut visit: impl FnMut(u32, &Site)) {
        if let Some((stage, node)) = self.split(point) {
            by_node.of(node).iter().for_each(|site| visit(stage, site));
        } else if let Some(pump) = self.door(point).pump {
            visit(point.min(self.stages() - 1), &Site { pump, ..Site::default() });
        }
    }
}
