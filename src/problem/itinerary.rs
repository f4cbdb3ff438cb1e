//! Turns a sequence of purchases into a plan with its route.

use super::{Origin, Problem};
use crate::model::amount::{FAR, Fuel, Length, Money, tidy};
use crate::model::{Crossing, Plan, Purpose, Stats, Stop};
use crate::network::MapKind;
use crate::network::spot::Spot;

/// One stop of a solution.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Visit {
    pub place: u32,
    /// The drive from the stop before, or from the start.
    pub length: Length,
    pub buy: Fuel,
}

/// The road driven so far.
#[derive(Default)]
pub(crate) struct Track {
    pub vertices: Vec<u32>,
    /// Empty on a map without coordinates.
    pub line: Vec<[f64; 2]>,
    pub(super) metres: u64,
    /// The time on a routing engine's legs, in tenths of a second.
    pub(super) tenths: u64,
    crossings: Vec<Crossing>,
}

impl Track {
    pub(super) fn follow(&mut self, points: impl Iterator<Item = [f64; 2]>) {
        for point in points {
            if self.line.last() != Some(&point) {
                self.line.push(point);
            }
        }
    }

    /// Adds the crossings of the drive that comes next.
    pub(super) fn cross(&mut self, crossings: impl IntoIterator<Item = Crossing>) {
        let before = self.metres as f64 / 1000.0;
        let later = |it: Crossing| Crossing { after_km: tidy(before + it.after_km), ..it };
        self.crossings.extend(crossings.into_iter().map(later));
    }
}

impl Problem {
    /// The plan that makes these stops and then drives to the goal. Empty purchases are left out.
    pub fn plan(&self, visits: &[Visit], stats: Stats) -> Plan {
        let (map, scale) = (&self.atlas.map, self.scale);
        let mut track = Track::default();
        let (mut origin, mut fuel, mut burnt, mut cost) = (Origin::Start, self.start_fuel, 0, 0);
        let mut stops: Vec<Stop> = Vec::with_capacity(visits.len());
        let mut last_price = None;
        let mut time_cost = 0;
        for (number, visit) in visits.iter().enumerate() {
            self.drive(origin, visit.place, visit.length, &mut track);
            time_cost += self.time_cost(origin, visit.place);
            let next = visits.get(number + 1).map_or(self.goal(), |next| next.place);
            let detour =
                self.table().and_then(|table| self.detour(table, origin, visit.place, next));
            origin = Origin::Place(visit.place);
            fuel -= self.fuel_for(visit.length);
            burnt += self.fuel_for(visit.length);
            if visit.buy > 0 {
                let price = self.price(visit.place);
                if let Some((before, (its_price, was_filled))) = stops.last_mut().zip(last_price) {
                    let for_price = was_filled && price > its_price;
                    before.why = if for_price { Purpose::FillUp } else { Purpose::ReachNextStop };
                }
                stops.push(Stop {
                    detour_km: detour.map(|[km, _]| km),
                    detour_minutes: detour.map(|[_, minutes]| tidy(minutes)),
                    ..self.stop(visit, fuel, burnt, &track)
                });
                fuel += visit.buy;
                cost += visit.buy * price;
                last_price = Some((price, fuel == self.tank));
            }
        }
        let last_drive = self.rest_from(origin);
        self.drive(origin, self.goal(), last_drive, &mut track);
        time_cost += self.time_cost(origin, self.goal());
        fuel -= self.fuel_for(last_drive);
        burnt += self.fuel_for(last_drive);

        let extras: Money = stops.len() as Money * self.stop_cost + burnt * self.distance_cost;
        let was_cut = self.start_fuel + self.reserve == scale.most_fuel();
        let left = if was_cut {
            self.given_fuel - scale.amount(burnt)
        } else {
            scale.amount(fuel + self.reserve)
        };
        let moved = self.snapped.iter().any(|waypoint| waypoint.metres_away > 0.0);
        let snapped = self.snapped.iter().filter(|_| moved);
        Plan {
            cost: scale.cash(cost),
            objective: scale.cash(cost + extras + time_cost),
            path: track.vertices.iter().map(|&vertex| map.vertex_id(vertex).into_owned()).collect(),
            stops,
            km: self.km(&track),
            minutes: self.minutes(&track),
            considered: self.table().map(|_| map.pumps.len() as u32),
            crossings: track.crossings,
            snap_km: snapped.map(|waypoint| tidy(waypoint.metres_away.round() / 1000.0)).collect(),
            start_fuel: self.given_fuel,
            burnt: scale.amount(burnt),
            end_fuel: left,
            simulated: map.is_simulated(),
            stats,
            line: track.line,
            waypoints: self.waypoints(),
        }
    }

    /// Adds the drive of this length from an origin to a place or the goal.
    pub fn drive(&self, origin: Origin, to: u32, mut length: Length, track: &mut Track) {
        if let Some(table) = self.table() {
            return self.tabled_drive(table, origin, to, track);
        }
        let (first_stage, mut spot, mut next) = match origin {
            Origin::Start => (0, self.course.door(0).spot, self.course.length(0)),
            Origin::Place(place) => {
                let (stage, pump) = self.split(place);
                (stage, self.locate(place).1, self.to_next_waypoint(stage, pump))
            }
        };
        let (last_stage, end) = self.locate(to);
        for stage in first_stage..last_stage {
            let waypoint = self.course.door(stage + 1).spot;
            self.drive_within(stage, spot, waypoint, next, track);
            length -= next;
            (spot, next) = (waypoint, self.course.length(stage + 1));
        }
        self.drive_within(last_stage, spot, end, length, track);
    }

    /// None on a map without coordinates.
    pub fn waypoints(&self) -> Vec<[f64; 2]> {
        let drawn = self.snapped.iter().filter(|_| self.atlas.map.has_coordinates());
        drawn.map(|waypoint| waypoint.spot.position(&self.atlas.map)).collect()
    }

    pub fn km(&self, track: &Track) -> Option<f64> {
        (self.atlas.map.kind() == MapKind::Road).then(|| track.metres as f64 / 1000.0)
    }

    fn minutes(&self, track: &Track) -> Option<f64> {
        self.table().map(|_| tidy(track.tenths as f64 / 600.0))
    }

    fn drive_within(&self, stage: u32, from: Spot, to: Spot, length: Length, track: &mut Track) {
        if let Some(crossing) = self.course.crossing(stage, [from, to]) {
            track.cross([crossing.clone()]);
            track.metres += (crossing.km * 1000.0) as u64;
            track.vertices.extend(to.vertex());
            return track.follow([from, to].into_iter().map(|port| port.position(&self.atlas.map)));
        }
        let (map, tree) = (&self.atlas.map, self.course.tree(stage));
        // The way to the end of the stage is no longer than the way there through `to`.
        let pump = to.vertex().and_then(|vertex| map.pump_at(vertex));
        let beyond = match pump.filter(|_| to != self.course.door(stage + 1).spot) {
            Some(pump) => {
                let site = self.atlas.core.sites[pump as usize];
                tree[site.node as usize] - site.out
            }
            None => 0,
        };
        let at_least = |node: u32| if beyond < FAR / 2 { tree[node as usize] - beyond } else { 0 };
        let path = self.atlas.path(from, to, length, at_least);

        track.metres += path.metres;
        let is_repeat = from.vertex().is_some() && !track.vertices.is_empty();
        track.vertices.extend(path.vertices.iter().skip(usize::from(is_repeat)));
        if map.has_coordinates() {
            let between = path.vertices.iter().map(|&vertex| map.positions[vertex as usize]);
            track.follow([from.position(map)].into_iter().chain(between).chain([to.position(map)]));
        }
    }

    fn stop(&self, visit: &Visit, fuel: Fuel, burnt: Fuel, track: &Track) -> Stop {
        let (map, scale) = (&self.atlas.map, self.scale);
        let (stage, pump) = self.split(visit.place);
        let vertex = map.pumps[pump as usize].vertex;
        let (listed, point) = (map.listed_at(vertex), map.lat_lon(map.positions[vertex as usize]));
        Stop {
            id: map.vertex_id(vertex).into_owned(),
            arrive: scale.amount(fuel + self.reserve),
            buy: scale.amount(visit.buy),
            price: self.prices.given(map, pump),
            cost: scale.cash(visit.buy * self.prices.of(pump)),
            why: Purpose::ReachGoal,
            burnt: scale.amount(burnt),
            km: self.km(track),
            minutes: self.minutes(track),
            detour_km: None,
            detour_minutes: None,
            passed: self.via_points_before(stage),
            name: listed.map(|station| station.name.clone()),
            lat: point.map(|point| point.lat),
            lon: point.map(|point| point.lon),
            stale: listed.is_some_and(|station| station.stale),
            details: listed.and_then(|station| map.details(&station.id)).cloned(),
        }
    }
}
