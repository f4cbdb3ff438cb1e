use super::{Prices, Problem};
use crate::model::amount::{FAR, Length, Price};
use crate::network::graph::{Direction, Hop, NONE};
use crate::reach::Site;

/// Where a drive between stops begins.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Start,
    Place(u32),
}

/// A drive to a place that sells fuel.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub place: u32,
    pub length: Length,
}

/// Which of the places around an origin are wanted.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scope {
    pub radius: Length,
    /// Only those with a lower price.
    pub below: Price,
}

impl Scope {
    pub fn within(radius: Length) -> Self {
        Self { radius, below: Price::MAX }
    }
}

/// The part of a drive that lies within one stage.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Source {
    pub stage: u32,
    /// The pump that it leaves, unless it leaves the stage's first waypoint.
    pub pump: Option<u32>,
    /// The length driven in earlier stages.
    pub driven: Length,
    pub radius: Length,
}

impl Problem {
    /// Fills `steps` with the places within `radius` of an origin, nearest first in each stage.
    /// A start on the reserve has a rule of its own in place of the radius.
    pub fn successors(&self, origin: Origin, radius: Length, steps: &mut Vec<Step>) {
        self.successors_in(origin, Scope::within(radius), steps);
    }

    pub fn successors_in(&self, origin: Origin, scope: Scope, steps: &mut Vec<Step>) {
        if origin == Origin::Start && self.starts_on_reserve() {
            let allowed = self.first_stops_on_reserve().filter(|stop| stop.1 <= self.start_fuel);
            steps.clear();
            return steps.extend(allowed.map(|(step, _)| step));
        }
        if let Some(table) = self.table() {
            return self.tabled_successors(table, origin, scope, steps);
        }
        // One radius for every caller lets them share the sets.
        let full_tank = self.range(self.tank).max(scope.radius);
        self.successors_among(origin, scope, steps, |source, found| {
            let set = match source.pump {
                Some(pump) => self.atlas.reach_of_pump(pump, full_tank),
                None => self.atlas.reach_of_door(self.course.door(source.stage), full_tank),
            };
            found.extend(&set[..set.partition_point(|hop| hop.length() <= source.radius)]);
        });
    }

    /// Like [`Self::successors`], with `list` to find the pumps of each stage.
    pub fn successors_among(
        &self,
        origin: Origin,
        Scope { radius, below }: Scope,
        steps: &mut Vec<Step>,
        mut list: impl FnMut(Source, &mut Found),
    ) {
        steps.clear();
        let (first_stage, mut pump) = match origin {
            Origin::Start => (0, None),
            Origin::Place(place) => (self.split(place).0, Some(self.split(place).1)),
        };
        let mut driven = 0;
        for stage in first_stage..self.course.stages() {
            let (here, next) = (self.course.door(stage).pump, self.course.door(stage + 1).pump);
            let first_place = self.place(stage, 0);
            let skipped = [pump.or(here), next];
            let mut found =
                Found { prices: &self.prices, below, steps, first_place, driven, skipped };
            // Below the reserve the radius is negative, and the pump at the start is all there is.
            if pump.is_none() && (here != next || radius < 0) {
                found.add_at_waypoint(here, driven);
            }
            if radius >= 0 {
                list(Source { stage, pump, driven, radius: radius - driven }, &mut found);
            }
            let left = pump.take();
            driven +=
                left.map_or(self.course.length(stage), |pump| self.to_next_waypoint(stage, pump));
            if driven > radius {
                break;
            }
            if stage + 1 == self.course.stages() && self.extra > 0 && left != next {
                found.add_at_waypoint(next, driven);
            }
        }
    }

    /// For each pump, the drive to it from the start of a stage, and from it to the stage's end.
    pub fn ways_through_pumps(&self, stage: u32) -> Vec<[Length; 2]> {
        if let Some(table) = self.table() {
            let length = |ends| table.leg(ends).map_or(FAR, |leg| leg.burning().into());
            let ways = |at: u32| [[stage, at], [at, stage + 1]].map(length);
            return self.atlas.map.pumps.iter().map(|pump| ways(pump.vertex)).collect();
        }
        let from_start = self.atlas.tree(self.course.door(stage), Direction::Forward);
        let to_end = self.course.tree(stage);
        let ways = |site: &Site| {
            [from_start[site.node as usize] + site.out, site.back + to_end[site.node as usize]]
        };
        self.atlas.core.sites.iter().map(ways).collect()
    }

    /// The shortest drive from an origin to the goal.
    pub fn rest_from(&self, origin: Origin) -> Length {
        match origin {
            Origin::Start => self.course.rest(0),
            Origin::Place(place) => self.to_goal(place),
        }
    }
}

/// Collects the pumps of one stage as steps.
pub(crate) struct Found<'a> {
    prices: &'a Prices,
    below: Price,
    steps: &'a mut Vec<Step>,
    first_place: u32,
    driven: Length,
    /// The pump that the drive leaves, and the one where the stage ends and the next takes over.
    skipped: [Option<u32>; 2],
}

impl Found<'_> {
    #[inline]
    pub fn add(&mut self, pump: u32, length: Length) {
        if self.prices.sells_below(pump, self.below) && !self.skipped.contains(&Some(pump)) {
            self.steps.push(Step { place: self.first_place + pump, length: self.driven + length });
        }
    }

    fn extend(&mut self, hops: &[Hop]) {
        // Prices follow no pattern, so every hop is written and only the wanted ones are kept.
        let mut count = self.steps.len();
        self.steps.resize(count + hops.len(), Step { place: 0, length: 0 });
        let [left, next] = self.skipped.map(|pump| pump.unwrap_or(NONE));
        let steps = self.steps.as_mut_slice();
        for (pump, length) in hops.iter().map(|hop| (hop.to(), hop.length())) {
            steps[count] = Step { place: self.first_place + pump, length: self.driven + length };
            count += usize::from(
                self.prices.sells_below(pump, self.below) & (pump != left) & (pump != next),
            );
        }
        self.steps.truncate(count);
    }

    fn add_at_waypoint(&mut self, pump: Option<u32>, length: Length) {
        if let Some(pump) = pump.filter(|&pump| self.prices.sells_below(pump, self.below)) {
            self.steps.push(Step { place: self.first_place + pump, length });
        }
    }
}
