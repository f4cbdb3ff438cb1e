//! A loose stop limit as a further cost per stop, which takes far fewer pieces than counting.
//!
//! A trip within the limit pays the penalty at most that many times. So the best cost with the
//! penalty, less that many penalties, is a lower bound. It is exact if that trip uses every stop.

use crate::model::amount::Money;
use crate::problem::{MOST_MONEY, Problem};

const MOST_TRIES: u32 = 8;
/// The first penalty is one part in this many of the cost for each stop allowed.
const FIRST_SHARE: Money = 200;
/// The factor by which it grows until a trip keeps the limit, and how often it may.
const GROWTH: Money = 4;
const MOST_GROWTHS: u32 = 4;

/// The best trip under a penalty. Its cost is without that.
#[derive(Clone, Copy)]
struct Try {
    penalty: Money,
    cost: Money,
    stops: Money,
}

pub(super) enum Verdict {
    /// The guide's costs will do as they are.
    Keep,
    TryPenalty(Money),
    CountStops,
}

/// The search for the penalty under which the best trip makes just the stops allowed.
#[derive(Default)]
pub(super) struct PenaltySearch {
    too_many: Option<Try>,
    too_few: Option<Try>,
    tries: u32,
}

impl PenaltySearch {
    /// Takes in the best trip under a penalty. Its cost and the horizon include that.
    pub fn judge(
        &mut self,
        problem: &Problem,
        penalty: Money,
        (cost, stops): (Money, u32),
        horizon: Money,
    ) -> Verdict {
        let Some(limit) = problem.stop_limit else { return Verdict::Keep };
        if stops == limit || stops < limit && penalty == 0 {
            return Verdict::Keep;
        }
        let legs = problem.course.stages();
        if limit <= problem.least_stops().saturating_add(legs.min(2)) || cost > MOST_MONEY / 16 {
            return Verdict::CountStops;
        }
        let (limit, stops) = (Money::from(limit), Money::from(stops));
        let was_bracketed = self.too_few.is_some();
        let side = if stops > limit { &mut self.too_many } else { &mut self.too_few };
        let before = side.replace(Try { penalty, cost: cost - penalty * stops, stops });
        self.tries += 1;
        let (Some(many), Some(few)) = (self.too_many, self.too_few) else {
            return match self.tries {
                1 => Verdict::TryPenalty((cost / (FIRST_SHARE * limit)).max(1)),
                tries if tries <= MOST_GROWTHS + 1 => Verdict::TryPenalty(GROWTH * penalty),
                _ => Verdict::CountStops,
            };
        };
        // Under this penalty the two cost the same, so only a trip between them can be better.
        let next = (few.cost - many.cost) / (many.stops - few.stops);
        let is_new = !was_bracketed || before.is_none_or(|before| before.stops != stops);
        if is_new && self.tries < MOST_TRIES && many.penalty < next && next < few.penalty {
            Verdict::TryPenalty(next)
        } else if legs == 1 && few.cost + penalty * limit <= horizon {
            // Only a first leg's costs are exact up to the horizon, within which a plan is known.
            Verdict::Keep
        } else {
            Verdict::CountStops
        }
    }
}
