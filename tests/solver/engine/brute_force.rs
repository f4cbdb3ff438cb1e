//! Dijkstra over every whole amount of fuel on a table, one leg at a time.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use refuel::Trip;

use super::world::World;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purchases {
    Any,
    /// Fill up if the next stop is dearer, and otherwise arrive there on the reserve.
    ByTheRule,
}

/// The least objective, buying only at these points. Every call at a station buys something.
pub fn solve(world: &World, trip: &Trip, stations: &[usize], purchases: Purchases) -> Option<f64> {
    let (tank, reserve, goal) = (trip.tank as i64, trip.reserve as i64, world.waypoints - 1);
    let least_at_goal = reserve.max(trip.arrive_with as i64);
    // The last purchase is kept as its price and whether it filled the tank.
    let start = (0, 0, trip.fuel.unwrap() as i64, None::<(i64, bool)>);
    let (mut open, mut closed) = (BinaryHeap::from([Reverse((0, 0, start))]), HashSet::new());
    while let Some(Reverse((cost, stops, state))) = open.pop() {
        let (at, passed, fuel, last) = state;
        if !closed.insert((state, trip.stops.map(|_| stops))) {
            continue;
        }
        if at == goal {
            return Some(cost as f64);
        }
        for to in stations.iter().copied().chain([passed + 1]).filter(|&to| to != at) {
            let Some((km, minutes)) = world.legs[at][to] else { continue };
            let cost = cost + km * trip.distance_cost as i64 + minutes * trip.time_cost as i64 / 60;
            let (fuel, least) = (fuel - km, if to == goal { least_at_goal } else { reserve });
            let price = to.checked_sub(world.waypoints).map(|station| world.prices[station]);
            let obeys = match (last, price) {
                (None, _) => true,
                (Some((paid, filled)), Some(price)) if price > paid => filled,
                _ => fuel == least || price.is_none() && to != goal,
            };
            if fuel < least || purchases == Purchases::ByTheRule && !obeys {
                continue;
            }
            let Some(price) = price else {
                open.push(Reverse((cost, stops, (to, to, fuel, last))));
                continue;
            };
            for buy in (1..=tank - fuel).filter(|_| trip.stops.is_none_or(|most| stops < most)) {
                let state = (to, passed, fuel + buy, Some((price, fuel + buy == tank)));
                open.push(Reverse((cost + buy * price + trip.stop_cost as i64, stops + 1, state)));
            }
        }
    }
    None
}
