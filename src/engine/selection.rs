//! Which stations go into a table, and what they promise.

use super::forecast::{Forecast, Guess};
use super::prospects::{NEAREST, Prospects};
use super::survey::Survey;
use super::terms::Terms;

/// The stations among which plans are estimated, and the most for a server with larger tables.
const FORECAST_SIZE: usize = 300;
const MOST_FORECAST_SIZE: usize = 600;
/// Each time a station is in a plan, it gets dearer by its part of this share of the fuel bill.
const HANDICAP: f32 = 0.01;
const MOST_RIVALS: usize = 12;
/// The share of a table for the trip's own plans. The rest serves other vehicles too.
const OWN_SHARE: f32 = 0.6;
/// The share of a table that a second one repeats, if it is for the runners-up.
const REPEATED_SHARE: f32 = 0.3;
/// As shares of the fuel bill.
const OTHER_STOP_COSTS: [f32; 3] = [0.003, 0.02, 1.0];
/// The tank as a multiple of the trip's, and how full it is at the start.
const OTHER_VEHICLES: [(f32, f32); 6] =
    [(1.0, 0.1), (1.0, 1.0), (0.7, 0.25), (1.4, 0.5), (0.5, 0.4), (2.0, 0.3)];

pub(super) struct Outlook<'a> {
    prospects: &'a Prospects,
    forecast: Forecast,
    length: f32,
    /// The trip's own, or where those give no plan, the nearest that do.
    terms: Terms,
    pub is_eased: bool,
    best: Option<Guess>,
}

impl<'a> Outlook<'a> {
    pub fn new(survey: &Survey, prospects: &'a Prospects, terms: Terms, room: usize) -> Self {
        let count = FORECAST_SIZE.max(room.min(MOST_FORECAST_SIZE)).min(prospects.ranked.len());
        let (forecast, length) =
            (Forecast::new(survey, &prospects.ranked[..count]), survey.metres());
        let mut outlook = Self { prospects, forecast, length, terms, is_eased: false, best: None };
        outlook.best = outlook.best_for(terms);
        if outlook.best.is_none() {
            outlook.ease();
        }
        outlook
    }

    /// Roughly what the fuel costs.
    fn bill(&self) -> f32 {
        let needed = self.length + self.terms.arrive_with - self.terms.fuel;
        self.prospects.good_price * needed.max(0.1 * self.length)
    }

    /// The objective of the best estimate, with a share of the fuel bill on top. It is endless if
    /// the estimates allow no plan.
    pub fn best_plus(&self, share: f32) -> f64 {
        let best = self.best.as_ref().filter(|_| !self.is_eased);
        best.map_or(f64::INFINITY, |best| f64::from(best.objective + share * self.bill()))
    }

    /// The stops of the best plan.
    pub fn stops(&self) -> Vec<u32> {
        self.best.iter().flat_map(|best| self.stations_of(best)).collect()
    }

    /// `first`, and then promising stations up to `count`.
    pub fn stations(&self, first: impl Iterator<Item = u32>, count: usize) -> Vec<u32> {
        let mut stations = Vec::new();
        let ordinary = self.prospects.ordinary_stops(&self.terms, self.length);
        fill(&mut stations, count, first.chain(self.stops()).chain(ordinary));
        let ranked = || self.prospects.ranked.iter().map(|it| it.station);
        fill(&mut stations, count, ranked().take(2 * NEAREST));
        let rivals = self.rivals(self.terms).take(MOST_RIVALS);
        let own = (OWN_SHARE * count as f32) as usize;
        fill(&mut stations, own, rivals.flat_map(|plan| self.stations_of(&plan)));
        let others = self.other_terms().filter_map(|terms| self.best_for(terms));
        fill(&mut stations, count, others.flat_map(|plan| self.stations_of(&plan)));
        fill(&mut stations, count, ranked());
        stations
    }

    /// The best of a full table, and the next in rank: their legs may take roads that the sketch
    /// lacks. None unless most stations were left out.
    pub fn runners_up(&self, table: &[u32]) -> Vec<u32> {
        let ranked = &self.prospects.ranked;
        if ranked.len() <= FORECAST_SIZE.max(2 * table.len()) {
            return Vec::new();
        }
        let mut stations = table[..(REPEATED_SHARE * table.len() as f32).ceil() as usize].to_vec();
        let others = ranked.iter().map(|it| it.station).filter(|it| !table.contains(it));
        fill(&mut stations, table.len(), others);
        stations
    }

    /// What the driver may try next: fewer stops, other fuel at the start, another tank.
    fn other_terms(&self) -> impl Iterator<Item = Terms> {
        let free @ Terms { tank, stop_cost, .. } = Terms { stops: usize::MAX, ..self.terms };
        let hurried = OTHER_STOP_COSTS
            .map(|share| Terms { stop_cost: stop_cost + share * self.bill(), ..free });
        let others = OTHER_VEHICLES.map(|(size, fuel)| Terms {
            tank: size * tank,
            fuel: fuel * size * tank,
            ..free
        });
        hurried.into_iter().chain(others)
    }

    fn best_for(&self, terms: Terms) -> Option<Guess> {
        self.rivals(terms).next()
    }

    /// Good plans, which turn more and more from the stops of those before. The best comes first.
    fn rivals(&self, terms: Terms) -> impl Iterator<Item = Guess> {
        let mut handicaps = vec![0.0; self.forecast.size()];
        // A stop limit is kept by making stops dearer until it holds.
        let mut surcharge = 0.0;
        std::iter::from_fn(move || {
            while surcharge < f32::MAX {
                let charged = Terms { stop_cost: terms.stop_cost + surcharge, ..terms };
                let mut plan = self.forecast.best(&charged, &handicaps)?;
                let count = plan.stops.len() as f32;
                if plan.stops.len() <= terms.stops {
                    let handicap = HANDICAP * self.bill() / count;
                    plan.stops.iter().for_each(|&stop| handicaps[stop] += handicap);
                    plan.objective -= surcharge * count;
                    return Some(plan);
                }
                if surcharge > plan.objective - surcharge * count {
                    return None;
                }
                surcharge = (2.0 * surcharge).max(1e-4 * self.bill()).max(1e-9);
            }
            None
        })
    }

    /// Among the stops of the nearest trip that has a plan, the diagnosis finds the same obstacle.
    fn ease(&mut self) {
        const STEPS: usize = 10;
        self.is_eased = true;
        let (given, longest) = (self.terms, 3.0 * (self.length + self.terms.arrive_with));
        let free = Terms { stops: usize::MAX, stop_cost: self.bill(), ..given };
        let has_plan = |terms: Terms| self.best_for(terms).is_some();
        let least = |mut low: f32, mut high: f32, with: &dyn Fn(f32) -> Terms| {
            for _ in 0..if has_plan(with(low)) { 0 } else { STEPS } {
                let middle = (low * high).sqrt();
                *(if has_plan(with(middle)) { &mut high } else { &mut low }) = middle;
            }
            with(if has_plan(with(low)) { low } else { high })
        };
        let filled = least(given.tank.max(1.0), longest.max(1.0), &|tank| Terms {
            tank,
            fuel: tank,
            ..free
        });
        self.terms = least(given.fuel.max(1.0), filled.tank, &|fuel| Terms { fuel, ..filled });
        self.best = self.best_for(self.terms);
    }

    fn stations_of(&self, plan: &Guess) -> Vec<u32> {
        plan.stops.iter().map(|&stop| self.forecast.station(stop)).collect()
    }
}

/// Adds those that are new, up to `count` in all.
pub(super) fn fill(stations: &mut Vec<u32>, count: usize, mut more: impl Iterator<Item = u32>) {
    while stations.len() < count
        && let Some(station) = more.find(|station| !stations.contains(station))
    {
        stations.push(station);
    }
}
