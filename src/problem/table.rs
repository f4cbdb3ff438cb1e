//! A trip whose legs come from a routing engine's table, and not from the map's roads.
//!
//! The engine takes the fastest way, so a leg can be longer than two that lead round it, and a leg
//! can be missing. Legs are never joined, and no bound here assumes the triangle inequality.

use std::sync::Arc;

use super::{FewestStops, MOST_MONEY, Origin, Problem, Scope, Step, Track};
use crate::model::amount::{FAR, Fuel, Length, Money};
use crate::model::{Crossing, Error, LatLon, Place, Result, Trip};
use crate::network::Map;
use crate::network::graph::NONE;

const TENTHS_PER_HOUR: f64 = 36_000.0;

/// The engine's way between two points.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Leg {
    pub metres: u32,
    /// Those of them on a ferry.
    pub ferried: u32,
    /// The time, in tenths of a second.
    pub tenths: u32,
}

impl Leg {
    /// The metres that burn fuel.
    pub fn burning(self) -> u32 {
        self.metres - self.ferried
    }
}

/// A leg's line, and its crossings measured from its own start.
#[derive(Default)]
pub(crate) struct Drawn {
    pub line: Vec<LatLon>,
    pub crossings: Vec<Crossing>,
}

/// The legs between the vertices of a map that has the waypoints first, and then the stations.
pub(crate) struct Table {
    /// The waypoints as the trip names them.
    pub places: Vec<Place>,
    /// How far the engine moved each of them.
    pub moved_metres: Vec<f64>,
    pub size: usize,
    /// Row by row.
    pub legs: Vec<Option<Leg>>,
    pub draw: Box<dyn Fn([u32; 2]) -> Drawn + Send + Sync>,
}

/// A table, and what follows from it for one trip.
pub(crate) struct Tabled {
    pub table: Arc<Table>,
    money_per_tenth: f64,
    /// For each place, lower bounds on the length and the time to the goal.
    least: Vec<[i64; 2]>,
    /// For each place, the fuel that the refuelling rule may have a driver leave with, rising.
    targets: Vec<Vec<Fuel>>,
}

impl Table {
    pub fn leg(&self, [from, to]: [u32; 2]) -> Option<Leg> {
        self.legs[from as usize * self.size + to as usize]
    }

    /// The trip in terms of the table's map. Its stop cost also makes room for the time cost.
    pub(super) fn trip_on(&self, map: &Map, trip: &Trip) -> Result<Trip> {
        const HOURS_PER_STOP: f64 = 10.0;
        if !trip.places().eq(&self.places) {
            return Err(Error::bad_trip("the routing engine was asked about other places"));
        }
        trip.check(map.kind())?;
        let mut waypoints =
            (0..self.places.len() as u32).map(|at| map.vertex_id(at).into_owned().into());
        let mut trip = trip.clone();
        let places = [&mut trip.from].into_iter().chain(&mut trip.via).chain([&mut trip.to]);
        places.zip(&mut waypoints).for_each(|(place, vertex)| *place = vertex);
        trip.avoid.retain(|id| map.vertex_index(id).is_some());
        trip.prices.retain(|id, _| map.vertex_index(id).is_some());
        trip.stop_cost = (trip.stop_cost + HOURS_PER_STOP * trip.time_cost).min(1e12);
        Ok(trip)
    }

    /// The least that any chain of legs through stations measures from each vertex to a waypoint.
    fn least_to(&self, waypoint: u32, measure: fn(Leg) -> u32) -> Vec<i64> {
        let mut least = vec![FAR; self.size];
        least[waypoint as usize] = 0;
        let mut open: Vec<u32> =
            (self.places.len() as u32..self.size as u32).chain([waypoint]).collect();
        while let Some(next) = (0..open.len()).min_by_key(|&at| least[open[at] as usize]) {
            let to = open.swap_remove(next);
            for from in 0..self.size as u32 {
                let through =
                    self.leg([from, to]).map(|leg| least[to as usize] + i64::from(measure(leg)));
                least[from as usize] = least[from as usize].min(through.unwrap_or(FAR));
            }
        }
        least
    }
}

impl Problem {
    /// Has the trip drive the table's legs.
    pub(super) fn take_legs_from(&mut self, table: &Arc<Table>, time_cost: f64) {
        let mut least = vec![[FAR; 2]; self.goal() as usize];
        let mut after = [0; 2];
        for stage in (0..self.course.stages()).rev() {
            let to_end =
                [Leg::burning, |leg: Leg| leg.tenths].map(|of| table.least_to(stage + 1, of));
            let from =
                |vertex: u32| [0, 1].map(|at| (to_end[at][vertex as usize] + after[at]).min(FAR));
            for (pump, number) in self.atlas.map.pumps.iter().zip(0..) {
                least[self.place(stage, number) as usize] = from(pump.vertex);
            }
            after = from(stage);
        }
        let money_per_tenth = self.scale.money(time_cost) as f64 / TENTHS_PER_HOUR;
        let tabled =
            |least, targets| Tabled { table: table.clone(), money_per_tenth, least, targets };
        self.tabled = Some(Arc::new(tabled(Vec::new(), Vec::new())));
        let targets = self.station_places().map(|place| self.targets_at(place)).collect();
        self.tabled = Some(Arc::new(tabled(least, targets)));
    }

    /// What the time of a drive costs.
    #[inline]
    pub fn time_cost(&self, origin: Origin, to: u32) -> Money {
        self.tabled.as_ref().map_or(0, |tabled| {
            let legs = self.hops(origin, to).filter_map(|ends| tabled.table.leg(ends));
            legs.map(|leg| tabled.money(leg.tenths.into(), f64::ceil)).sum()
        })
    }

    /// Lower bounds on the length of the rest of the trip, or [`FAR`], and on what its time costs.
    #[inline]
    pub fn least_to_goal(&self, place: u32) -> (Length, Money) {
        let Some(tabled) = &self.tabled else { return (self.to_goal(place), 0) };
        let [length, tenths] = tabled.least[place as usize];
        (length, tabled.money(tenths, |money| (money * (1.0 - 1e-12)).floor()))
    }

    /// The fuel that a stop at a place may lead to, where leaving a stop out can cost more.
    ///
    /// A label that arrives with that much has nothing to buy, so it cannot copy one with less.
    #[inline]
    pub fn purchase_targets(&self, place: u32) -> &[Fuel] {
        self.tabled
            .as_ref()
            .and_then(|it| it.targets.get(place as usize))
            .map_or(&[], Vec::as_slice)
    }

    /// The length that burns fuel on the drive from an origin to a place or the goal, or [`FAR`].
    pub(super) fn tabled_length(&self, table: &Table, origin: Origin, to: u32) -> Length {
        let legs = self
            .hops(origin, to)
            .map(|ends| table.leg(ends).map(|leg| Length::from(leg.burning())));
        legs.sum::<Option<Length>>().unwrap_or(FAR)
    }

    pub(super) fn tabled_successors(
        &self,
        table: &Table,
        origin: Origin,
        scope: Scope,
        steps: &mut Vec<Step>,
    ) {
        steps.clear();
        let (first_stage, _) = self.stage_and_vertex(origin);
        for stage in first_stage..self.course.stages() {
            let pumps = (0..self.atlas.map.pumps.len() as u32)
                .filter(|&pump| self.prices.sells_below(pump, scope.below));
            let places = pumps.map(|pump| self.place(stage, pump));
            let all = places
                .map(|place| Step { place, length: self.tabled_length(table, origin, place) });
            steps.extend(all.filter(|step| step.length <= scope.radius));
            let between = (first_stage + 1..=stage).map(|passed| self.course.length(passed));
            if between.sum::<Length>() > scope.radius {
                break;
            }
        }
    }

    pub(super) fn tabled_drive(&self, table: &Table, origin: Origin, to: u32, track: &mut Track) {
        for ends in self.hops(origin, to) {
            let (leg, Drawn { line, crossings }) =
                (table.leg(ends).unwrap_or_default(), (table.draw)(ends));
            track.cross(crossings);
            track.metres += u64::from(leg.metres);
            track.tenths += u64::from(leg.tenths);
            track.vertices.extend(&ends[usize::from(!track.vertices.is_empty())..]);
            track.follow(line.into_iter().map(|point| [point.lat, point.lon]));
        }
    }

    /// The km and minutes that a stop adds between the places before and after it.
    pub(super) fn detour(
        &self,
        table: &Table,
        before: Origin,
        stop: u32,
        after: u32,
    ) -> Option<[f64; 2]> {
        let (stage, vertex) = self.stage_and_vertex(Origin::Place(stop));
        let near =
            [self.hops(before, stop).last()?[0], self.hops(Origin::Place(stop), after).next()?[1]];
        [near, [stage, stage + 1]].into_iter().find_map(|[from, to]| {
            let (there, back) = (table.leg([from, vertex])?, table.leg([vertex, to])?);
            let direct = table.leg([from, to])?;
            let added =
                |of: fn(Leg) -> u32| f64::from((of(there) + of(back)).saturating_sub(of(direct)));
            Some([added(|leg| leg.metres) / 1000.0, added(|leg| leg.tenths) / 600.0])
        })
    }

    /// Works back from the goal, a stop a round.
    pub(super) fn tabled_fewest_stops(
        &self,
        table: &Table,
        tank: Fuel,
        start_fuel: Fuel,
    ) -> FewestStops {
        let needs = |origin, to| match self.tabled_length(table, origin, to) {
            FAR => FAR,
            length => self.fuel_for(length) + if to == self.goal() { self.extra } else { 0 },
        };
        let mut fewest = FewestStops {
            by_place: vec![NONE; self.goal() as usize],
            from_start: None,
            least_start_fuel: FAR,
        };
        let mut open: Vec<u32> =
            self.station_places().filter(|&at| self.prices.sells(self.split(at).1)).collect();
        let (mut round, mut stops) = (vec![self.goal()], 0);
        while !round.is_empty() {
            let least = round.iter().map(|&to| needs(Origin::Start, to)).min().unwrap_or(FAR);
            fewest.least_start_fuel = fewest.least_start_fuel.min(least);
            if least <= start_fuel {
                fewest.from_start.get_or_insert(stops);
            }
            stops += 1;
            let leads_on = |&mut from: &mut u32| {
                let is_ahead = |to: u32| self.split(to).0 >= self.split(from).0;
                round.iter().any(|&to| is_ahead(to) && needs(Origin::Place(from), to) <= tank)
            };
            round = open.extract_if(.., leads_on).collect();
            round.iter().for_each(|&place| fewest.by_place[place as usize] = stops);
        }
        fewest
    }

    fn station_places(&self) -> std::ops::Range<u32> {
        0..if self.atlas.map.pumps.is_empty() { 0 } else { self.goal() }
    }

    fn targets_at(&self, place: u32) -> Vec<Fuel> {
        let (mut steps, below) = (Vec::new(), self.price(place) + 1);
        self.successors_in(
            Origin::Place(place),
            Scope { radius: self.range(self.tank), below },
            &mut steps,
        );
        let to_goal = Some(self.to_goal(place)).filter(|&length| length < FAR);
        let just_enough = steps.iter().map(|step| self.fuel_for(step.length));
        let others =
            to_goal.map(|length| self.fuel_for(length) + self.extra).into_iter().chain([self.tank]);
        let mut targets: Vec<_> = just_enough.chain(others).collect();
        targets.sort_unstable();
        targets
    }

    fn stage_and_vertex(&self, origin: Origin) -> (u32, u32) {
        let Origin::Place(place) = origin else { return (0, 0) };
        if place == self.goal() {
            return (self.course.stages() - 1, self.course.stages());
        }
        let (stage, pump) = self.split(place);
        (stage, self.atlas.map.pumps[pump as usize].vertex)
    }

    /// The ends of each leg of a drive, which passes the via points on its way.
    fn hops(&self, origin: Origin, to: u32) -> impl Iterator<Item = [u32; 2]> + use<> {
        let ((first, from), (last, to)) =
            (self.stage_and_vertex(origin), self.stage_and_vertex(Origin::Place(to)));
        (first..=last).map(move |stage| {
            [if stage == first { from } else { stage }, if stage == last { to } else { stage + 1 }]
        })
    }
}

impl Tabled {
    pub(super) fn money(&self, tenths: i64, round: fn(f64) -> f64) -> Money {
        (round(tenths as f64 * self.money_per_tenth) as Money).min(MOST_MONEY / 64)
    }
}
