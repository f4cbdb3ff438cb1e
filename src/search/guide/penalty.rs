//! A loose stop limit as a further cost per stop, which takes far fewer pieces than counting.
//!
//! A trip within the limit pays the penalty at most that many times. So the best cost with the
//! penalty, less that many penalties, is a lower bound. It is exact if that trip uses every stop.

use super::approach::Approach;
use super::best_trip::SLACK;
use crate::model::amount::Money;
use crate::problem::{MOST_MONEY, Problem};

const MOST_TRIES: u32 = 8;
/// The first guess is this share of a tankful's cost, times the cube of the limit's tightness:
/// the tankfuls that the trip burns for each stop allowed. That fits the penalties found by search.
const GUESS_SHARE: f64 = 0.04;
/// A limit that is less tight hardly ever binds.
const LEAST_TIGHTNESS: f64 = 0.15;
/// After a run without a penalty, the next is one part in this many of the cost for each stop allowed.
const FIRST_SHARE: Money = 200;
/// The factor by which it grows until a trip keeps the limit, and how often it may.
const GROWTH: Money = 4;
const MOST_GROWTHS: u32 = 4;

#[derive(Clone, Copy, Default)]
pub(super) struct Penalty {
    pub per_stop: Money,
    /// Every leg's costs are to be exact this far above its best, where the best plan then lies.
    pub slack: Money,
}

/// The best trip under a penalty. Its cost is without that.
#[derive(Clone, Copy)]
struct Try {
    penalty: Money,
    cost: Money,
    stops: Money,
}

#[derive(Clone, Copy)]
pub(super) enum NextRun {
    With(Penalty),
    CountingStops,
}

/// The search for the penalty under which the best trip makes just the stops allowed.
#[derive(Default)]
pub(super) struct PenaltySearch {
    first: Money,
    slack: Money,
    too_many: Option<Try>,
    too_few: Option<Try>,
    tries: u32,
}

impl PenaltySearch {
    pub fn new(problem: &Problem) -> Self {
        let Some(limit) = loose_limit(problem) else { return Self::default() };
        let (course, approach) = (&problem.course, Approach::new(problem, 0, 0));
        let longest = (0..course.stages()).map(|stage| course.length(stage)).max().unwrap_or(0);
        let slack = approach.least_cost(problem.fuel_for(longest)) / SLACK;
        let fuel = problem.fuel_for(course.rest(0));
        let (cost, tankfuls) = (approach.least_cost(fuel), fuel as f64 / problem.tank as f64);
        let tightness = tankfuls / f64::from(limit);
        let guess = (GUESS_SHARE * cost as f64 / tankfuls * tightness.powi(3)) as Money;
        // On a tour a wrong guess wastes too much.
        let guesses = (LEAST_TIGHTNESS..1.0).contains(&tightness)
            && problem.via_points_before(0).is_none()
            && cost < MOST_MONEY / 16;
        let first = if guesses { (guess - problem.stop_cost).max(0) } else { 0 };
        Self { first, slack, ..Self::default() }
    }

    pub fn first(&self) -> Penalty {
        self.penalty(self.first)
    }

    /// Takes in the best trip under a penalty, whose cost and horizon include that. No further run
    /// is needed if the best plan is sure to lie within the horizon.
    pub fn judge(
        &mut self,
        problem: &Problem,
        penalty: Money,
        (cost, stops): (Money, u32),
        horizon: Money,
    ) -> Option<NextRun> {
        let limit = problem.stop_limit?;
        if stops == limit || stops < limit && penalty == 0 {
            return None;
        }
        if loose_limit(problem).is_none() || cost > MOST_MONEY / 16 {
            return Some(NextRun::CountingStops);
        }
        let (limit, stops) = (Money::from(limit), Money::from(stops));
        let was_bracketed = self.too_few.is_some() && self.too_many.is_some();
        let side = if stops > limit { &mut self.too_many } else { &mut self.too_few };
        let before = side.replace(Try { penalty, cost: cost - penalty * stops, stops });
        self.tries += 1;
        let with = |per_stop| Some(NextRun::With(self.penalty(per_stop)));
        let Some(many) = self.too_many else { return with(0) };
        let Some(few) = self.too_few else {
            return match penalty {
                0 => with((cost / (FIRST_SHARE * limit)).max(1)),
                _ if self.tries <= MOST_GROWTHS + 1 => with(GROWTH * penalty),
                _ => Some(NextRun::CountingStops),
            };
        };
        // Under this penalty the two cost the same, so only a trip between them can be better.
        let next = (few.cost - many.cost) / (many.stops - few.stops);
        let is_new = !was_bracketed || before.is_none_or(|before| before.stops != stops);
        if is_new && self.tries < MOST_TRIES && many.penalty < next && next < few.penalty {
            with(next)
        } else {
            (penalty == 0 || few.cost + penalty * limit > horizon).then_some(NextRun::CountingStops)
        }
    }

    fn penalty(&self, per_stop: Money) -> Penalty {
        Penalty { per_stop, slack: if per_stop > 0 { self.slack } else { 0 } }
    }
}

/// Nearer to the fewest stops, counting them is quicker.
fn loose_limit(problem: &Problem) -> Option<u32> {
    let tightest = problem.least_stops().saturating_add(problem.course.stages().min(2));
    problem.stop_limit.filter(|&limit| limit > tightest)
}
