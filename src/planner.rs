use std::sync::{Arc, Mutex};

use crate::advice::{self, Savings, StopLimitCost};
use crate::clock::Stopwatch;
use crate::dp;
use crate::model::amount::FAR;
use crate::model::{
    Algorithm, Answer, Error, ErrorKind, Heuristic, Infeasible, Plan, Result, Rules, Stats, Trip,
};
use crate::network::Map;
use crate::problem::{Distances, PriceCache, Problem, Table};
use crate::reach::{Atlas, lock};
use crate::search::{Engine, GuideMemory, Search, Silent};
use crate::shortlist;

/// Plans trips on one map, and reuses work from trip to trip. Clones and threads share that work.
///
/// Distances and reach sets last as long as the map, within a bound on their memory. Scaled prices,
/// the shortlist and the costs of a drag's fixed end are kept for the last trip's settings only.
#[derive(Clone)]
pub struct Planner {
    atlas: Arc<Atlas>,
    prices: Arc<PriceCache>,
    guide_memory: GuideMemory,
    last_shortlist: Arc<Mutex<Option<Shortlist>>>,
    /// A routing engine's legs, to drive in place of the map's roads.
    table: Option<Arc<Table>>,
}

/// A trip, and its pumps in rising order.
type Shortlist = (Trip, Arc<[u32]>);

impl Planner {
    /// Prepares a map for planning.
    pub fn new(map: Map) -> Self {
        let prices = Arc::new(PriceCache::new(&map));
        Self {
            atlas: Atlas::new(map),
            prices,
            guide_memory: GuideMemory::default(),
            last_shortlist: Arc::default(),
            table: None,
        }
    }

    pub(crate) fn on_table(map: Map, table: Table) -> Self {
        Self { table: Some(Arc::new(table)), ..Self::new(map) }
    }

    /// The map that it plans on.
    pub fn map(&self) -> &Map {
        &self.atlas.map
    }

    /// Works out all distances of a small map now, rather than during the first trips.
    pub fn warm_up(&self) {
        self.atlas.warm_up();
    }

    /// The cheapest plan, with the fewest stops among equals, or why there is none.
    pub fn plan(&self, trip: &Trip) -> Result<Answer> {
        self.plan_with_rules(trip, Rules::TUNED)
    }

    /// Like [`Self::plan`], by a chosen method.
    pub fn plan_with(&self, trip: &Trip, algorithm: Algorithm) -> Result<Answer> {
        if let Some(rules) = algorithm.rules() {
            return self.plan_with_rules(trip, rules);
        }
        let watch = Stopwatch::start();
        let problem = self.baseline_problem(trip, algorithm.name())?;
        let (visits, stats) = dp::solve(&problem, algorithm)?;
        Ok(advice::answer(&problem, visits, Stats { micros: 0.0, ..stats }, watch))
    }

    /// What the search finds under these rules. With a dominance test off, it may not be optimal.
    pub fn plan_with_rules(&self, trip: &Trip, rules: Rules) -> Result<Answer> {
        let watch = Stopwatch::start();
        let mut engine =
            Engine::new(self.problem_for(trip, rules)?, rules, &self.guide_memory, Silent);
        engine.run()?;
        Ok(advice::answer(&engine.problem, engine.solution(), engine.stats, watch))
    }

    /// Checks a trip, and gives a search for it that has not yet taken a step.
    pub fn search(&self, trip: &Trip, rules: Rules) -> Result<Search> {
        let watch = Stopwatch::start();
        Ok(Search::new(self.problem_for(trip, rules)?, rules, &self.guide_memory, watch))
    }

    /// The `tuned` search for one of many trips in a row that share a start or a goal, as in a drag.
    ///
    /// It gives the same plan, often several times as fast. Its events depend on the trips before.
    pub fn follow(&self, trip: &Trip) -> Result<Search> {
        let (watch, rules) = (Stopwatch::start(), Rules::TUNED);
        Ok(Search::new(
            self.problem_for(trip, rules)?,
            rules,
            &self.guide_memory.following(),
            watch,
        ))
    }

    /// What the cheapest plan saves against an ordinary driver, if there is a plan.
    pub fn savings(&self, trip: &Trip) -> Result<Option<Savings>> {
        let problem = self.problem(trip, Distances::Kept)?;
        let savings = self.plan(trip)?.plan().and_then(|plan| advice::savings(&problem, plan));
        let best_on_road =
            savings.as_ref().and_then(|it| shortlist::solve(it.on_same_road(&problem)));
        Ok(savings.map(|savings| savings.split(best_on_road)))
    }

    /// The ids of the `count` most promising stations for a trip, to which [`Trip::shortlist`]
    /// narrows it.
    ///
    /// They hold every stop of the best plan, even if those are more, so the optimum stays. Next
    /// come the stops of the ordinary driver and of rival routes, and then good stations all along
    /// the way.
    pub fn shortlist(&self, trip: &Trip, count: u32) -> Result<Vec<String>> {
        let (map, pumps) = (self.map(), self.shortlisted(trip, count)?);
        Ok(pumps
            .iter()
            .map(|&pump| map.vertex_id(map.pumps[pump as usize].vertex).into())
            .collect())
    }

    /// The lowest stop limit under which a plan exists, whatever the trip's own.
    pub fn fewest_stops(&self, trip: &Trip) -> Result<Option<u32>> {
        let problem = self.problem(trip, Distances::Kept)?;
        Ok((problem.course.rest(0) < FAR).then(|| problem.fewest_stops().from_start).flatten())
    }

    /// The best cost for each stop limit, from the lowest that works to the one past which more
    /// stops save nothing. Each takes a search, which runs when the iterator gets there.
    pub fn cost_by_stops(
        &self,
        trip: &Trip,
    ) -> Result<impl Iterator<Item = Result<StopLimitCost>> + use<>> {
        let (planner, trip) = (self.clone(), trip.clone().with_stops(None));
        let most = self.plan(&trip)?.plan().map(|plan| plan.stops.len() as u32);
        let limits =
            self.fewest_stops(&trip)?.zip(most).into_iter().flat_map(|(least, most)| least..=most);
        Ok(limits.filter_map(move |stops| {
            let cost = |answer: Answer| {
                answer.plan().map(|plan| StopLimitCost {
                    stops,
                    cost: plan.cost,
                    objective: plan.objective,
                })
            };
            planner.plan(&trip.clone().with_stops(stops)).map(cost).transpose()
        }))
    }

    pub(crate) fn problem(&self, trip: &Trip, distances: Distances) -> Result<Problem> {
        let whole = self.whole_problem(trip, distances)?;
        let Some(count) = trip.shortlist else { return Ok(whole) };
        let pumps = self.shortlisted(trip, count)?;
        Ok(whole.narrowed(|pump| pumps.binary_search(&pump).is_ok()))
    }

    /// The baselines know no time costs, and would join a table's legs.
    pub(crate) fn baseline_problem(&self, trip: &Trip, method: &str) -> Result<Problem> {
        if self.table.is_some() {
            let message = format!("{method} cannot plan on a routing engine: use tuned or rfa");
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        self.problem(trip, Distances::Kept)
    }

    fn whole_problem(&self, trip: &Trip, distances: Distances) -> Result<Problem> {
        Problem::new(&self.atlas, &self.prices, trip, distances, self.table.as_ref())
    }

    fn shortlisted(&self, trip: &Trip, count: u32) -> Result<Arc<[u32]>> {
        let asked = trip.clone().with_shortlist(count);
        if let Some((_, pumps)) = lock(&self.last_shortlist).as_ref().filter(|it| it.0 == asked) {
            return Ok(pumps.clone());
        }
        asked.check(self.map().kind())?;
        let mut pumps = self.promising_pumps(trip, count as usize)?;
        pumps.sort_unstable();
        let pumps = Arc::<[u32]>::from(pumps);
        *lock(&self.last_shortlist) = Some((asked, pumps.clone()));
        Ok(pumps)
    }

    fn promising_pumps(&self, trip: &Trip, count: usize) -> Result<Vec<u32>> {
        let (trip, best) = self.plan_or_ease(&trip.clone().with_shortlist(None))?;
        Ok(shortlist::choose(&self.whole_problem(&trip, Distances::Kept)?, best.as_ref(), count))
    }

    /// A trip with its plan, or else its fix with the plan of that. Among the stations of that
    /// plan, the same fix is found again.
    fn plan_or_ease(&self, trip: &Trip) -> Result<(Trip, Option<Plan>)> {
        let (mut trip, mut answer) = (trip.clone(), self.plan(trip)?);
        if let Answer::Infeasible(Infeasible { fix: Some(fix), .. }) = answer {
            trip.fuel = Some(fix.fuel.unwrap_or(trip.check(self.map().kind())?));
            (trip.tank, trip.stops) = (fix.tank.unwrap_or(trip.tank), fix.stops.or(trip.stops));
            answer = self.plan(&trip)?;
        }
        Ok((trip, answer.plan().cloned()))
    }

    /// Without a heuristic, the distances only tell whether the goal is in reach.
    fn problem_for(&self, trip: &Trip, rules: Rules) -> Result<Problem> {
        let kept = rules.keep_heuristic || rules.heuristic == Heuristic::None;
        self.problem(trip, if kept { Distances::Kept } else { Distances::Fresh })
    }
}

impl std::fmt::Debug for Planner {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Planner").field(self.map()).finish()
    }
}
