//! Why a trip fails, in words and in the reader's units.

use crate::model::amount::{brief, tidy};
use crate::model::{Answer, Fix, Gap, Obstacle};
use crate::units::Units;

/// The cause and the fix in a sentence. Fuel is already in `units`, or a graph file's own.
pub(crate) fn reason(
    cause: Obstacle,
    fix: Option<&Fix>,
    gap: Option<&Gap>,
    units: Option<Units>,
) -> String {
    let fuel = |amount: f64| match units {
        Some(units) => format!("{} {}", brief(amount), units.volume.symbol()),
        None => brief(amount),
    };
    let stretch = gap.map_or_else(String::new, |gap| {
        let needs = match units.zip(gap.km) {
            Some((units, km)) => {
                let length = km / units.distance.km();
                format!(
                    "is {length:.1} {} and burns {:.2} {}",
                    units.distance.symbol(),
                    gap.fuel,
                    units.volume.symbol()
                )
            }
            None => format!("burns {}", fuel(gap.fuel)),
        };
        format!(" (the way from {} to {} {needs})", gap.from, gap.to)
    });
    let trouble = match cause {
        Obstacle::NoRoad => "no road joins the places of the trip".to_owned(),
        Obstacle::StartFuel => {
            format!("the start fuel reaches no station from which the trip can go on{stretch}")
        }
        Obstacle::Gap => {
            format!("a gap between stations is longer than the range of the tank{stretch}")
        }
        Obstacle::TooFewStops => "the stop limit allows too few stops".to_owned(),
        Obstacle::BrokenRule => {
            "a plan exists, but a broken dominance rule pruned the way to it".to_owned()
        }
    };
    let Some(fix) = fix else { return trouble };
    let needs = [
        fix.tank.map(|tank| format!("a tank of {}", fuel(tank))),
        fix.fuel.map(|start| format!("start fuel of {}", fuel(start))),
        fix.stops.map(|stops| format!("{stops} {}", if stops == 1 { "stop" } else { "stops" })),
    ];
    format!(
        "{trouble}: the trip needs {}",
        needs.into_iter().flatten().collect::<Vec<_>>().join(" and ")
    )
}

impl Units {
    /// An answer from a road map, converted like [`Self::plan`]. A fix is rounded up.
    pub fn answer(self, answer: &Answer) -> Answer {
        let mut infeasible = match answer {
            _ if self == Self::default() => return answer.clone(),
            Answer::Optimal(plan) => return Answer::Optimal(self.plan(plan)),
            Answer::Infeasible(infeasible) => infeasible.clone(),
        };
        let amounts = infeasible.fix.iter_mut().flat_map(|fix| [&mut fix.tank, &mut fix.fuel]);
        for litres in amounts.flatten() {
            *litres = tidy(*litres / self.volume.litres() * 100.0).ceil() / 100.0;
        }
        if let Some(gap) = &mut infeasible.gap {
            gap.fuel = tidy(gap.fuel / self.volume.litres());
        }
        if infeasible.cause != Obstacle::NoRoad {
            let (fix, gap) = (infeasible.fix.as_ref(), infeasible.gap.as_ref());
            infeasible.reason = reason(infeasible.cause, fix, gap, Some(self));
        }
        Answer::Infeasible(infeasible)
    }
}
