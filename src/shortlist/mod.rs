//! The most promising stations for a trip: few enough for the paper's search.
//!
//! In order: the stops of the best plan, of the ordinary driver and of rival plans, and then the
//! best-looking stations of every stretch of the way.

mod nearness;
mod stretches;

use self::nearness::Nearness;
use crate::advice;
use crate::model::{Plan, Rules, Stats};
use crate::problem::Problem;
use crate::search::{Engine, GuideMemory, Silent};

const RIVAL_ROUTES: usize = 3;
/// A route that costs this many times the best is no rival.
const DEAREST_RIVAL: f64 = 1.12;
/// A rival that is harder to find is done without.
const RIVAL_RULES: Rules = Rules { keep_heuristic: false, label_limit: 50_000, ..Rules::TUNED };

/// `count` pumps, the most needed first. All stops of `best` are there, however many they are.
pub(crate) fn choose(problem: &Problem, best: Option<&Plan>, count: usize) -> Vec<u32> {
    let mut list = List { problem, pumps: Vec::new(), count: usize::MAX };
    best.inspect(|best| list.add_stops(best));
    list.count = count;
    let nearness = Nearness::new(problem);
    if let Some(best) = best {
        advice::savings(problem, best).inspect(|savings| list.add_stops(&savings.ordinary));
        list.add_rival_routes(best, &nearness);
    }
    let ranked = stretches::ranked(problem, count);
    for candidate in ranked.iter().filter(|candidate| candidate.is_on_the_way) {
        if list.has_room() && !nearness.crowds(candidate.pump, &list.pumps, count) {
            list.add(candidate.pump);
        }
    }
    ranked.iter().for_each(|candidate| list.add(candidate.pump));
    list.pumps
}

/// The pumps at which a plan stops.
fn pumps_of(problem: &Problem, plan: &Plan) -> Vec<u32> {
    let map = &problem.atlas.map;
    plan.stops.iter().filter_map(|stop| map.pump_at(map.vertex_index(&stop.id)?)).collect()
}

/// The best plan, unless it is hard to find. It leaves the planner's caches alone.
pub(crate) fn solve(problem: Problem) -> Option<Plan> {
    let mut engine = Engine::new(problem, RIVAL_RULES, &GuideMemory::default(), Silent);
    engine.run().ok()?;
    engine.solution().map(|visits| engine.problem.plan(&visits, Stats::default()))
}

struct List<'a> {
    problem: &'a Problem,
    pumps: Vec<u32>,
    count: usize,
}

impl List<'_> {
    fn has_room(&self) -> bool {
        self.pumps.len() < self.count
    }

    fn add(&mut self, pump: u32) {
        if self.has_room() && !self.pumps.contains(&pump) {
            self.pumps.push(pump);
        }
    }

    fn add_stops(&mut self, plan: &Plan) {
        pumps_of(self.problem, plan).into_iter().for_each(|pump| self.add(pump));
    }

    /// The best plan that buys at none of the listed or banned pumps, if there is room for it.
    fn rival(&self, banned: &[bool]) -> Option<Plan> {
        let is_free = |pump: u32| {
            !banned.get(pump as usize).is_some_and(|&banned| banned) && !self.pumps.contains(&pump)
        };
        let narrowed = self.has_room().then(|| self.problem.narrowed(is_free))?;
        solve(narrowed).filter(|plan| !plan.stops.is_empty())
    }

    fn add_rival_routes(&mut self, best: &Plan, nearness: &Nearness) {
        let mut banned = vec![false; self.problem.atlas.map.pumps.len()];
        nearness.mark_beside(&best.line, &mut banned);
        for _ in 0..RIVAL_ROUTES {
            let rival = self.rival(&banned);
            let Some(rival) = rival.filter(|it| it.objective <= DEAREST_RIVAL * best.objective)
            else {
                return;
            };
            self.add_stops(&rival);
            nearness.mark_beside(&rival.line, &mut banned);
        }
    }
}
