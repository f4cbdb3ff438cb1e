//! On a road map, a driver who starts on the reserve may burn it to get to a first station.

use super::{Origin, Problem, Step};
use crate::model::amount::{FAR, Fuel};
use crate::model::sorting::sort_compactly;

impl Problem {
    /// The stations that the reserve can reach and the trip can go on from, nearest first. There
    /// are none for a driver who stands at one.
    pub(super) fn stations_within_reserve(&self) -> Vec<Step> {
        let mut steps = Vec::new();
        if !self.course.door(0).pump.is_some_and(|pump| self.prices.sells(pump)) {
            self.successors(Origin::Start, self.range(self.reserve), &mut steps);
        }
        steps.retain(|step| self.to_goal(step.place) < FAR);
        sort_compactly(&mut steps, |a, b| (a.length, a.place).cmp(&(b.length, b.place)));
        steps
    }

    /// Whether the first stop is one of [`Self::first_stops_on_reserve`].
    pub fn starts_on_reserve(&self) -> bool {
        self.start_fuel <= 0 && !self.within_reserve.is_empty()
    }

    /// The most fuel that can be burnt before the first stop.
    #[inline]
    pub fn fuel_before_first_stop(&self) -> Fuel {
        (self.start_fuel + if self.starts_on_reserve() { self.reserve } else { 0 }).max(0)
    }

    /// Each such stop with the least start fuel, less the reserve, that allows it. The nearest
    /// may take the last drop. Any other must leave half, so that a dry car is not sent far.
    pub(super) fn first_stops_on_reserve(&self) -> impl Iterator<Item = (Step, Fuel)> {
        let needs = |&step: &Step| {
            let margin = if step.length == self.within_reserve[0].length { 1 } else { 2 };
            (step, margin * self.fuel_for(step.length) - self.reserve)
        };
        let selling =
            self.within_reserve.iter().filter(|it| self.prices.sells(self.split(it.place).1));
        selling.map(needs).take_while(|&(_, needed)| needed <= 0)
    }
}
