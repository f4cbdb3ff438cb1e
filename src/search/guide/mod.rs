//! The heuristic of `tuned` on large maps: the prices ahead, within what one tank can carry.
//!
//! It is a search backward from the goal that carries [`Lanes`] along the roads. It ignores the
//! stop limit, and goes only as far as a trip within a given cost could pass.

mod bargains;
mod estimate;
mod ladder;
mod lanes;
mod queue;
mod shelf;
mod store;

use std::sync::Arc;

use self::bargains::Layer;
use self::estimate::money;
use self::ladder::Ladder;
use self::lanes::{Lanes, PAD, Rates, SHAVE};
use self::queue::Queue;
pub(crate) use self::shelf::GuideShelf;
use self::store::{Mark, Store};
use crate::model::amount::{FAR, Fuel, Length, Money, Price};
use crate::network::graph::Direction;
use crate::network::spot::Spot;
use crate::problem::{MOST_MONEY, Prices, Problem, Scale};
use crate::reach::Tree;

/// The first point of a [`Course`](crate::problem::Course).
const START: u32 = 0;

/// All that the lanes depend on. The start, its fuel and the stop limit are not among it.
#[derive(PartialEq)]
struct Subject {
    prices: Arc<Prices>,
    waypoints: Vec<Spot>,
    scale: Scale,
    amounts: (Fuel, Fuel, Money, Price),
}

#[derive(Default)]
pub(super) struct Guide {
    subject: Option<Subject>,
    ladder: Ladder,
    rates: Rates,
    store: Store,
    queue: Queue,
    /// Lanes that a stop takes into another layer, until they are offered there.
    crossing: Vec<(Layer, Lanes)>,
    /// For each stage, the length before it and the distances from its beginning.
    ways_in: Vec<(Length, Tree)>,
    /// What the start fuel is worth at the cheapest price.
    head_start: f32,
}

impl Guide {
    /// Grows until it knows all trips that cost up to `limit_for` its bound at the start.
    pub fn grow_to_start(
        &mut self,
        problem: &Problem,
        limit_for: impl Fn(Money) -> Money,
    ) -> Money {
        let budget = self.not_buying(problem.start_fuel.max(0));
        let mut floor = MOST_MONEY;
        let mut last_key = self.last_key(floor);
        while let Some(point) = self.pass_on(problem, last_key) {
            if point == START {
                floor = self.through(START, 0, &budget);
                last_key = self.last_key(limit_for(floor));
            }
        }
        floor
    }

    /// Grows until its bounds hold for every trip that costs up to `limit`.
    pub fn grow(&mut self, problem: &Problem, limit: Money) {
        let last_key = self.last_key(limit);
        while self.pass_on(problem, last_key).is_some() {}
    }

    /// No trip that the guide has yet to learn about is cheaper.
    pub fn least_unknown(&self) -> Money {
        self.queue.least_key().map_or(MOST_MONEY, |key| money(key - self.head_start))
    }

    /// The length of its list of reached points, and those after the first `read`, each with the
    /// least cost from there.
    pub fn reached_since(&self, read: usize) -> (usize, impl Iterator<Item = (u32, f32)>) {
        let Store { marks, lanes, .. } = &self.store;
        let is_first = |&slot: &usize| self.store.slots_at(marks[slot].point).min() == Some(slot);
        let reached = (read..marks.len()).filter(is_first).map(|slot| {
            let layers = self.store.slots_at(marks[slot].point);
            (marks[slot].point, layers.map(|slot| lanes[slot].get(0)).fold(f32::MAX, f32::min))
        });
        (marks.len(), reached)
    }

    fn prepare(&mut self, problem: &Problem, keep_bounds: bool) {
        let course = &problem.course;
        let subject = Subject {
            prices: problem.prices.clone(),
            waypoints: course.doors()[1..].iter().map(|door| door.spot).collect(),
            scale: problem.scale,
            amounts: (problem.tank, problem.extra, problem.stop_cost, problem.distance_cost),
        };
        let way_in = |stage| {
            let tree = problem.atlas.tree(course.door(stage), Direction::Forward);
            (course.rest(0) - course.rest(stage), tree)
        };
        self.ways_in = (0..course.stages()).map(way_in).collect();
        let waiting = self.queue.take_all();
        if keep_bounds && self.subject.as_ref() == Some(&subject) {
            self.move_start(problem, waiting);
        } else {
            if self.subject.as_ref().is_none_or(|known| known.prices != subject.prices) {
                self.ladder = Ladder::new(problem);
            }
            self.subject = Some(subject);
            self.begin(problem);
        }
        self.head_start = self.ladder.rungs.get(0) * problem.start_fuel.max(0) as f32 * PAD;
    }

    fn begin(&mut self, problem: &Problem) {
        self.rates =
            Rates::new(self.ladder.rungs, problem.distance_cost as f32, problem.tank as f32);
        self.store.reset(problem.course.point_count(), self.ladder.bargains.layer_count());
        let at_goal = self.rates.at_goal(problem.extra as f32);
        self.offer(problem, problem.course.stages(), 0, &at_goal);
    }

    /// Keeps every lane but those of the start, and orders the waiting points for the new one.
    fn move_start(&mut self, problem: &Problem, mut waiting: Vec<usize>) {
        for slot in 0..self.store.marks.len() {
            let mark = self.store.marks[slot];
            self.store.marks[slot] =
                Mark { approach: self.approach(problem, mark.point), passes: 0, ..mark };
        }
        if let Some(slot) = self.store.slot(START, 0) {
            self.store.lanes[slot] = Lanes::new(|_| f32::INFINITY);
        }
        // The points next to the new start pass their lanes on once more.
        let exits =
            problem.course.door(0).exits.iter().map(|exit| problem.course.point(0, exit.to()));
        waiting.extend(exits.chain([1]).flat_map(|point| self.store.slots_at(point)));
        waiting.into_iter().for_each(|slot| self.enqueue(slot));
    }

    /// Takes the next point up to this key, lets it use its pumps, and offers its lanes backward.
    fn pass_on(&mut self, problem: &Problem, last_key: f32) -> Option<u32> {
        let slot = self.queue.pop(last_key)?;
        self.store.marks[slot].passes += 1;
        let (Mark { point, layer, .. }, course) = (self.store.marks[slot], &problem.course);
        let range = problem.range(problem.tank);
        let lanes = self.use_pumps(problem, slot, range);
        // No loop passes a waypoint, so the layers can merge there.
        let layer_at = |point| if course.is_waypoint(point) { 0 } else { layer };
        course.arcs_into(&problem.atlas, point, |from, length| {
            if length <= range {
                let before = self.rates.before(&lanes, problem.fuel_for(length) as f32);
                self.offer(problem, from, layer_at(from), &before);
            }
        });
        Some(point)
    }

    #[inline(always)]
    fn use_pumps(&mut self, problem: &Problem, slot: usize, range: Length) -> Lanes {
        let (Mark { point, layer, .. }, course) = (self.store.marks[slot], &problem.course);
        let mut lanes = self.store.lanes[slot];
        let ladder = &self.ladder;
        course.sites_at(&ladder.cheapest_first, point, |_, site| {
            if !problem.prices.sells(site.pump) || site.out.max(site.back) > range {
                return;
            }
            let allow_stop = |lanes: &mut Lanes| {
                let [out, back] = [site.out, site.back].map(|way| problem.fuel_for(way) as f32);
                let pump = ladder.footing(site.pump);
                let back = (pump.price + problem.distance_cost as f32) * back;
                let from_pump = (pump.lane(lanes) + back + problem.stop_cost as f32) * SHAVE;
                self.rates.allow_stop(lanes, out, from_pump, pump.floor(lanes));
            };
            match ladder.bargains.before_stop(layer, site.pump, problem.prices.of(site.pump)) {
                Some(other) if other != layer && !course.is_waypoint(point) => {
                    let mut stopping = lanes;
                    allow_stop(&mut stopping);
                    self.crossing.push((other, stopping));
                }
                Some(_) => allow_stop(&mut lanes),
                None => {}
            }
        });
        self.store.lanes[slot] = lanes;
        while let Some((other, stopping)) = self.crossing.pop() {
            self.offer(problem, point, other, &stopping);
        }
        lanes
    }

    #[inline(always)]
    fn offer(&mut self, problem: &Problem, point: u32, layer: Layer, lanes: &Lanes) {
        let slot = match self.store.slot(point, layer) {
            Some(slot) if self.store.lower(slot, lanes) => slot,
            Some(_) => return,
            None => {
                let approach = self.approach(problem, point);
                self.store.add(Mark { point, layer, approach, passes: 0 }, lanes)
            }
        };
        self.enqueue(slot);
    }

    /// The key is a lower bound on any trip through the point, but for the start fuel.
    #[inline]
    fn enqueue(&mut self, slot: usize) {
        let lanes = &self.store.lanes[slot];
        // With free fuel on the map, all keys within one tank of the goal are 0.
        self.queue.push(slot, lanes.get(0) + self.store.marks[slot].approach, lanes.get(1));
    }

    fn last_key(&self, limit: Money) -> f32 {
        (limit as f32 + self.head_start) * PAD
    }

    fn approach(&self, problem: &Problem, point: u32) -> f32 {
        let course = &problem.course;
        let length = course.split(point).map_or_else(
            || course.rest(0) - course.rest(point),
            |(stage, node)| {
                self.ways_in[stage as usize].0 + self.ways_in[stage as usize].1[node as usize]
            },
        );
        if length < FAR {
            self.rates.burn(0) * problem.fuel_for(length) as f32 * SHAVE
        } else {
            f32::INFINITY
        }
    }
}
