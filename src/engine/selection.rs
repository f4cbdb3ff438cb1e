//! Whether a table is worth asking for, and which stations go into it.

use super::estimate::Estimate;
use super::stock::Stock;
use super::survey::Survey;
use crate::model::{Result, Trip};

/// A route whose estimate is this share of the fuel bill above the best gets no room but for its
/// best plan.
const HOPELESS_ROUTE: f64 = 0.06;

/// The estimates for a trip, one for each route.
pub(super) struct Outlook(Vec<Estimate>);

impl Outlook {
    pub fn new(stock: &Stock, survey: &Survey, trip: &Trip) -> Result<Self> {
        let estimates = survey.routes.iter().map(|route| Estimate::new(stock, survey, route, trip));
        estimates.collect::<Result<_>>().map(Self)
    }

    pub fn has_plan(&self) -> bool {
        self.0.iter().any(|estimate| !estimate.is_eased)
    }

    /// Whether the engine's own route needs no fuel.
    pub fn needs_no_stop(&self) -> bool {
        !self.0[0].is_eased && self.0[0].stops() == 0
    }

    /// Whether stations outside these tables promise to save this share of the fuel bill.
    pub fn promises_more(&self, tables: &[Vec<u32>], share: f64) -> bool {
        let Some((best, bill)) = self.best() else { return false };
        let is_enough = |objective: f64| objective - best <= share * bill;
        let mut hopeful =
            self.rivals().filter(|estimate| estimate.objective().is_some_and(is_enough));
        !hopeful.any(|estimate| {
            tables.iter().any(|table| estimate.objective_among(table).is_some_and(is_enough))
        })
    }

    /// `first`, and then promising stations up to `count`. Better routes get more of them.
    pub fn stations(&self, mut first: Vec<u32>, count: usize) -> Vec<u32> {
        let (best, bill) = self.best().unwrap_or_default();
        let weight = |estimate: &Estimate| match estimate.objective() {
            _ if estimate.is_eased && self.has_plan() => 0.01,
            Some(objective) => (1.0 - (objective - best) / (HOPELESS_ROUTE * bill)).max(0.01),
            None => 0.01,
        };
        let weights: f64 = self.0.iter().map(weight).sum();
        let mut ranked: Vec<(f64, u32)> = Vec::new();
        for (route, estimate) in self.0.iter().enumerate() {
            let share = weight(estimate) / weights;
            // The ordinary driver takes the engine's own route, and that driver's stops come next.
            let needed = estimate.stops() * if route == 0 { 2 } else { 1 };
            let promising = estimate.promising(count, (0.7 * share * count as f64) as usize);
            let turn = |rank: usize| rank as f64 / share * if rank < needed { 1e-6 } else { 1.0 };
            ranked.extend(promising.into_iter().enumerate().map(|(rank, it)| (turn(rank), it)));
        }
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (_, station) in ranked {
            if !first.contains(&station) {
                first.push(station);
            }
        }
        first.truncate(count);
        first
    }

    /// The routes with a plan, or else all.
    fn rivals(&self) -> impl Iterator<Item = &Estimate> {
        self.0.iter().filter(|estimate| estimate.is_eased != self.has_plan())
    }

    /// The least objective, and its fuel bill.
    fn best(&self) -> Option<(f64, f64)> {
        let all =
            self.rivals().filter_map(|estimate| Some((estimate.objective()?, estimate.bill())));
        all.min_by(|a, b| a.0.total_cmp(&b.0))
    }
}
