use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use super::Problem;
use crate::model::amount::{FAR, Fuel};
use crate::network::graph::NONE;

/// The fewest purchases that finish a trip, whatever they cost.
pub(crate) struct FewestStops {
    /// From each place, the stop there included; [`NONE`] if none will do.
    pub(super) by_place: Vec<u32>,
    /// From the start, with the start fuel.
    pub from_start: Option<u32>,
    /// The least start fuel above the reserve with which any number of stops will do, or [`FAR`].
    pub least_start_fuel: Fuel,
}

impl FewestStops {
    pub fn at_place(&self, place: u32) -> Option<u32> {
        Some(self.by_place[place as usize]).filter(|&stops| stops != NONE)
    }
}

impl Problem {
    pub fn fewest_stops(&self) -> FewestStops {
        self.fewest_stops_with(self.tank, self.start_fuel)
    }

    pub fn fewest_stops_with(&self, tank: Fuel, start_fuel: Fuel) -> FewestStops {
        let mut fewest = match self.table() {
            Some(table) => self.tabled_fewest_stops(table, tank, start_fuel),
            None => self.fewest_stops_on_roads(tank, start_fuel),
        };
        for (step, needed) in self.first_stops_on_reserve().filter(|_| start_fuel <= 0) {
            let Some(stops) = fewest.at_place(step.place) else { continue };
            fewest.least_start_fuel = fewest.least_start_fuel.min(needed);
            if needed <= start_fuel {
                fewest.from_start = Some(fewest.from_start.map_or(stops, |known| known.min(stops)));
            }
        }
        fewest
    }

    /// Tells of any larger tank whether some number of stops will do with it, from this start
    /// fuel or else from a full tank.
    pub fn tank_test(&self, start_fuel: Option<Fuel>) -> impl Fn(Fuel) -> bool {
        let least = self.table().is_none().then(|| self.least_tank(start_fuel));
        move |tank| match least {
            Some(least) => least <= tank,
            None => self.fewest_stops_with(tank, start_fuel.unwrap_or(tank)).from_start.is_some(),
        }
    }

    /// Works back from the goal, always on from where the least fuel is needed, and enlarges the
    /// tank whenever that is more than it holds. [`FAR`] if the start is never reached.
    fn least_tank(&self, start_fuel: Option<Fuel>) -> Fuel {
        let (atlas, course) = (&*self.atlas, &self.course);
        let is_allowed = |needed| start_fuel.is_some_and(|fuel| needed <= fuel && fuel <= 0);
        let on_reserve = self.first_stops_on_reserve().filter(|&(_, needed)| is_allowed(needed));
        let first_stops: FxHashSet<u32> =
            on_reserve.map(|(step, _)| step.place).chain(course.door(0).pump).collect();
        let (mut tank, largest) = (self.tank, self.scale.most_fuel());
        let mut needed = vec![FAR; course.point_count()];
        // The fuel needed on leaving a point, or a place there along with the way to that place.
        let mut heap = BinaryHeap::from([Reverse((self.extra, course.stages(), NONE, 0))]);
        needed[course.stages() as usize] = self.extra;
        while let Some(Reverse((fuel, point, place, way))) = heap.pop() {
            if place == NONE && fuel > needed[point as usize] {
                continue;
            }
            tank = tank.max(fuel);
            let is_start = point == 0 && place == NONE;
            if is_start && start_fuel.is_none_or(|it| fuel <= it) || first_stops.contains(&place) {
                return tank;
            }
            if place == NONE {
                course.sites_at(&atlas.core.sites_at, point, |stage, site| {
                    let (place, way) = (self.place(stage, site.pump), self.fuel_for(site.out));
                    if self.prices.sells(site.pump) && (way < fuel || first_stops.contains(&place))
                    {
                        heap.push(Reverse((fuel + self.fuel_for(site.back), point, place, way)));
                    }
                });
            }
            let mut offer = |point: u32, fuel: Fuel| {
                if fuel <= largest && fuel < needed[point as usize] {
                    needed[point as usize] = fuel;
                    heap.push(Reverse((fuel, point, NONE, 0)));
                }
            };
            if place == NONE {
                course.arcs_into(atlas, point, |from, way| offer(from, fuel + self.fuel_for(way)));
            } else {
                offer(point, way);
            }
        }
        FAR
    }

    /// Works back from the goal in rounds. Round `k` finds the least fuel with which each point
    /// can finish in `k` stops, and so the pumps that can in `k + 1`.
    fn fewest_stops_on_roads(&self, tank: Fuel, start_fuel: Fuel) -> FewestStops {
        let (atlas, course) = (&*self.atlas, &self.course);
        let mut by_place = vec![NONE; self.goal() as usize];
        let mut needed = vec![FAR; course.point_count()];
        let mut from_start = None;
        let mut seeds = vec![(self.extra, course.stages())];
        let mut heap = BinaryHeap::new();
        let mut stops = 0;
        while !seeds.is_empty() {
            let offer = |needed: &mut [Fuel], heap: &mut BinaryHeap<_>, fuel: Fuel, point: u32| {
                if fuel <= tank && fuel < needed[point as usize] {
                    needed[point as usize] = fuel;
                    heap.push(Reverse((fuel, point)));
                }
            };
            seeds.drain(..).for_each(|(fuel, point)| offer(&mut needed, &mut heap, fuel, point));
            while let Some(Reverse((fuel, point))) = heap.pop() {
                if fuel > needed[point as usize] {
                    continue;
                }
                course.sites_at(&atlas.core.sites_at, point, |stage, site| {
                    if self.prices.sells(site.pump) && fuel + self.fuel_for(site.back) <= tank {
                        let known = &mut by_place[self.place(stage, site.pump) as usize];
                        *known = (stops + 1).min(*known);
                        seeds.push((self.fuel_for(site.out), point));
                    }
                });
                course.arcs_into(atlas, point, |from, length| {
                    offer(&mut needed, &mut heap, fuel + self.fuel_for(length), from);
                });
            }
            if needed[0] <= start_fuel {
                from_start.get_or_insert(stops);
            }
            stops += 1;
        }
        let mut fewest = FewestStops { by_place, from_start, least_start_fuel: needed[0] };
        if let Some(stops) = course.door(0).pump.and_then(|pump| fewest.at_place(pump)) {
            fewest.from_start.get_or_insert(stops);
            fewest.least_start_fuel = -self.reserve;
        }
        fewest
    }
}
