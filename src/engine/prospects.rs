//! The stations that could matter to a trip, ranked by the ways to them on the sketch.

use super::junctions::{Junctions, time};
use super::sketch::{Access, Effort};
use super::stock::Stock;
use super::survey::{FARTHEST_STOP_METRES, Point, Survey};
use super::terms::Terms;
use crate::model::{LatLon, Trip};

/// The way is cut into this many stretches, and stations compete within their own.
const STRETCHES: f32 = 40.0;
/// A nearly dry tank needs the first few stations, whatever they cost, and a full one the last.
pub(super) const NEAREST: usize = 3;
/// The ordinary driver stops only where it adds no more than this.
const ON_ROUTE: Effort = Effort::by_road(4000.0, 600.0);

/// A station in one stage of a trip.
#[derive(Clone, Copy)]
pub(super) struct Prospect {
    pub station: u32,
    pub at: LatLon,
    /// The metres to the ends of its stage, as the crow flies.
    pub by_air: [f32; 2],
    pub access: Access,
    /// For the fuel of one metre.
    pub price: f32,
    pub stage: usize,
    /// The metres from the start of the trip, as if it lay on the engine's own route.
    pub along: f32,
    /// What it adds to the fastest way through its stage, and to the cheapest.
    detours: [Effort; 2],
}

pub(super) struct Prospects {
    /// Those nearest the start and the goal, the best of each stretch, then each second best, and so on.
    pub ranked: Vec<Prospect>,
    /// A price for the fuel of one metre that a careful driver can hope for.
    pub good_price: f32,
}

impl Prospects {
    pub fn new(stock: &Stock, survey: &Survey, trip: &Trip, terms: &Terms) -> Self {
        let mut all = within_reach(stock, survey, trip, terms);
        let mut prices: Vec<f32> = all.iter().map(|it| it.price).collect();
        prices.sort_unstable_by(f32::total_cmp);
        let good_price = prices.get(prices.len() / 10).copied().unwrap_or(0.0).max(1e-12);

        let waypoints = survey.stages.len() + 1;
        let accesses = survey.waypoint_accesses().chain(all.iter().map(|it| it.access));
        let junctions = Junctions::new(&survey.sketch, &accesses.collect::<Vec<_>>());
        let ways = |from| {
            let cheapest = junctions.efforts(from, |way| terms.cost(way, good_price));
            [junctions.efforts(from, time), cheapest]
        };
        let (mut there, mut before) = (ways(0), 0.0);
        for (stage, own) in survey.stages.iter().enumerate() {
            let onward = ways(stage + 1);
            for (it, place) in all.iter_mut().zip(waypoints..).filter(|(it, _)| it.stage == stage) {
                it.detours = [0, 1].map(|kind| {
                    let through = there[kind][place] + onward[kind][place];
                    let direct = there[kind][stage + 1];
                    Effort::by_road(
                        through.metres - direct.metres,
                        through.seconds - direct.seconds,
                    )
                });
                let [done, left] = [&there, &onward].map(|ways| ways[0][place].metres);
                it.along = before + own.metres * done / (done + left).max(1.0);
            }
            (there, before) = (onward, before + own.metres);
        }
        all.retain(|it| it.detours[0].seconds.is_finite());
        Self { ranked: ranked(all, survey, terms, good_price), good_price }
    }

    /// Where a driver on the engine's own route would fill up, at the last chance each time.
    pub fn ordinary_stops(&self, terms: &Terms, length: f32) -> Vec<u32> {
        let is_on_route = |&&Prospect { detours: [detour, _], .. }: &&Prospect| {
            detour.metres.abs() <= ON_ROUTE.metres && detour.seconds <= ON_ROUTE.seconds
        };
        let (mut stops, mut done, mut range) = (Vec::new(), -1.0, terms.fuel);
        while done + range < length + terms.arrive_with {
            let in_range = |it: &&Prospect| {
                it.along > done && it.along + it.detours[0].metres.max(0.0) <= done + range
            };
            let ahead = self.ranked.iter().filter(is_on_route).filter(in_range);
            match ahead.max_by(|a, b| a.along.total_cmp(&b.along)) {
                Some(stop) => {
                    stops.push(stop.station);
                    done = stop.along;
                }
                None if range >= terms.tank => break,
                None => {}
            }
            range = terms.tank;
        }
        stops
    }
}

/// Once for each stage that could pass it, and not yet placed along the way.
fn within_reach(stock: &Stock, survey: &Survey, trip: &Trip, terms: &Terms) -> Vec<Prospect> {
    let prospect = |stage, &(station, by_air): &(u32, [f32; 2])| {
        let price = stock.price(station, trip)? as f32 * terms.litres_per_metre;
        let access = survey.access(stock, Point::Station(station))?;
        let (at, detours) = (stock.station(station).position(), [Effort::ENDLESS; 2]);
        let prospect = Prospect { station, at, by_air, access, price, stage, along: 0.0, detours };
        (access.effort.metres <= FARTHEST_STOP_METRES).then_some(prospect)
    };
    let stages = survey.stages.iter().enumerate();
    stages
        .flat_map(|(stage, own)| own.around.iter().filter_map(move |it| prospect(stage, it)))
        .collect()
}

fn ranked(all: Vec<Prospect>, survey: &Survey, terms: &Terms, good_price: f32) -> Vec<Prospect> {
    let length = survey.metres().max(1.0);
    let purchase = terms.tank.min(length + terms.arrive_with);
    let stretch = |it: &Prospect| (it.along / length * STRETCHES) as u32;
    let mut ranks = vec![usize::MAX; all.len()];
    let mut order: Vec<usize> = (0..all.len()).collect();
    order.sort_by_cached_key(|&at| stretch(&all[at]));
    // A stop may serve to buy on either way, or only to keep the driver on the cheaper one.
    for (way, share) in [(0, 0.5), (1, 0.5), (1, 0.1)] {
        let cost =
            |it: &Prospect| share * purchase * it.price + terms.cost(it.detours[way], good_price);
        let costs: Vec<_> = all.iter().map(cost).collect();
        for rivals in order.chunk_by_mut(|&a, &b| stretch(&all[a]) == stretch(&all[b])) {
            rivals.sort_unstable_by(|&a, &b| costs[a].total_cmp(&costs[b]));
            rivals.iter().enumerate().for_each(|(rank, &at)| ranks[at] = ranks[at].min(rank + 1));
        }
    }
    for (stage, end) in [(0, 0), (survey.stages.len() - 1, 1)] {
        if order.len() > NEAREST {
            let nearness = |&at: &usize| (all[at].stage != stage, all[at].by_air[end] as u32);
            order.select_nth_unstable_by_key(NEAREST, nearness);
        }
        order.iter().take(NEAREST).for_each(|&at| ranks[at] = 0);
    }
    order.sort_by_cached_key(|&at| (ranks[at], all[at].price.to_bits()));
    order.into_iter().map(|at| all[at]).collect()
}
