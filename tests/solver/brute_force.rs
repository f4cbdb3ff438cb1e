//! Dijkstra over every whole amount of fuel. It knows no refuelling rule and no dominance.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};

use refuel::{GraphFile, Place, Trip};
use rustc_hash::FxHashMap;

pub fn id(place: &Place) -> &str {
    match place {
        Place::Named(id) => id,
        Place::Point(_) => panic!("these trips use vertex ids"),
    }
}

/// The price at a vertex for this trip.
pub fn price(graph: &GraphFile, trip: &Trip, vertex: &str) -> Option<f64> {
    let listed = graph.vertices.iter().find(|known| known.id == vertex)?.price;
    let price = trip.prices.get(vertex).copied().or(listed);
    price.filter(|_| !trip.avoid.iter().any(|avoided| avoided == vertex))
}

/// Where each edge from a vertex leads, and its fuel.
pub fn arcs<'a>(graph: &'a GraphFile, vertex: &'a str) -> impl Iterator<Item = (&'a str, f64)> {
    graph.edges.iter().filter_map(move |edge| match () {
        () if edge.from == vertex => Some((edge.to.as_str(), edge.fuel)),
        () => (edge.two_way && edge.to == vertex).then_some((edge.from.as_str(), edge.fuel)),
    })
}

/// The least objective, and the fewest stops that reach it.
pub fn solve(graph: &GraphFile, trip: &Trip) -> Option<(f64, usize)> {
    let ids = graph.vertices.iter().map(|vertex| vertex.id.as_str());
    let indexes: HashMap<_, usize> = ids.clone().zip(0..).collect();
    let index = |id: &str| indexes[id];
    let prices: Vec<_> = ids.map(|vertex| price(graph, trip, vertex)).collect();
    let mut roads = vec![Vec::new(); prices.len()];
    for edge in &graph.edges {
        let (from, to) = (index(&edge.from), index(&edge.to));
        roads[from].push((to, edge.fuel as i64));
        roads[to].extend(edge.two_way.then_some((from, edge.fuel as i64)));
    }
    let vias: Vec<_> = trip.via.iter().map(|via| index(id(via))).collect();
    let (start, goal) = (index(id(&trip.from)), index(id(&trip.to)));

    let mut open =
        BinaryHeap::from([Reverse((0, 0, start, trip.fuel.unwrap_or(0.0) as i64, 0, false))]);
    // A dearer way to the same state can only help by leaving more stops.
    let mut fewest_stops = FxHashMap::default();
    while let Some(Reverse((cost, stops, vertex, fuel, mut passed, is_buying))) = open.pop() {
        while vias.get(passed) == Some(&vertex) {
            passed += 1;
        }
        let fewest =
            fewest_stops.entry((vertex, fuel, passed, is_buying)).or_insert(Some(u32::MAX));
        if *fewest <= trip.stops.map(|_| stops) {
            continue;
        }
        *fewest = trip.stops.map(|_| stops);
        if vertex == goal && passed == vias.len() && fuel >= trip.arrive_with as i64 {
            return Some((cost as f64, stops as usize));
        }
        if let Some(price) = prices[vertex].filter(|_| fuel < trip.tank as i64) {
            let (stop_cost, stops) =
                if is_buying { (0, stops) } else { (trip.stop_cost as i64, stops + 1) };
            if trip.stops.is_none_or(|most| stops <= most) {
                let cost = cost + stop_cost + price as i64;
                open.push(Reverse((cost, stops, vertex, fuel + 1, passed, true)));
            }
        }
        for &(to, burnt) in
            roads[vertex].iter().filter(|(_, burnt)| fuel - burnt >= trip.reserve as i64)
        {
            let cost = cost + burnt * trip.distance_cost as i64;
            open.push(Reverse((cost, stops, to, fuel - burnt, passed, false)));
        }
    }
    None
}
