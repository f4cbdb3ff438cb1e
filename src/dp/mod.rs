//! The dynamic program of Khuller, Malekian and Mestre.
//!
//! `A(v, k, q)` is the least cost from place `v` to the goal, with `q` in the tank before buying
//! and at most `k` stops, that at `v` included. Round `k` fills the table from round `k - 1`.
//! Going on through a successor costs a *term* that is free of `q`, less `q` times the price.

mod legs;

use self::legs::{Leg, Legs, Station};
use crate::model::amount::{FAR, Fuel, Money};
use crate::model::{Algorithm, Error, IN_BROWSER, Result, Stats};
use crate::network::graph::NONE;
use crate::problem::{MOST_MONEY, Problem, Visit};

/// The cost where there is no way. A term can be added to it, and no real sum comes near.
const NEVER: Money = MOST_MONEY / 2 * 3;
/// Looks at a leg, over all rounds: some seconds in a browser, and about a minute elsewhere.
const MOST_WORK: u64 = if IN_BROWSER { 3_000_000_000 } else { 50_000_000_000 };
const MOST_NOTES: usize = if IN_BROWSER { 10_000_000 } else { 40_000_000 };

/// The stops of an optimal plan, if there is one. Among equals it has the fewest.
pub(crate) fn solve(
    problem: &Problem,
    algorithm: Algorithm,
) -> Result<(Option<Vec<Visit>>, Stats)> {
    let (mut stats, to_goal) = (Stats::default(), problem.course.rest(0));
    let stop_limit = problem.stop_limit.unwrap_or(NONE).min(NONE - 1);
    if to_goal >= FAR || problem.least_stops() > stop_limit {
        return Ok((None, stats));
    }
    if to_goal <= problem.range(problem.start_fuel - problem.extra) {
        return Ok((Some(Vec::new()), stats));
    }
    let legs = Legs::new(problem, algorithm)?;
    let most_rounds = most_rounds(&legs, algorithm);
    let mut table = Table::new(problem, &legs);
    // The cost, the stops and the first leg.
    let mut best: Option<(Money, usize, Leg)> = None;
    for round in 1..=stop_limit {
        if round.max(problem.least_stops()) > most_rounds {
            let why = format!("its table of {} entries a stop takes too long", legs.levels.len());
            return Err(Error::too_large_for(algorithm, why));
        }
        table.fill(algorithm)?;
        stats.generated += legs.levels.len() as u64;
        let from_start = &legs.fill_up[legs.from_start.clone()];
        let (cost, first) = table.cheapest(from_start, &table.costs);
        if cost < best.map_or(NEVER, |best| best.0) {
            best = Some((cost, round as usize, from_start[first]));
        }
        if table.costs == table.before {
            break;
        }
    }
    Ok((best.map(|(_, stops, first)| table.visits(stops, first)), stats))
}

fn most_rounds(legs: &Legs, algorithm: Algorithm) -> u32 {
    let work = |station: &Station| {
        let (legs, levels) =
            (station.just_enough.len() + station.fill_up.len() + 1, station.levels.len());
        let (legs, levels) = (legs as u64, levels as u64);
        if algorithm == Algorithm::DpNaive { legs * levels } else { legs + levels }
    };
    let by_work = MOST_WORK / legs.stations.iter().map(work).sum::<u64>().max(1);
    by_work.min((MOST_NOTES / legs.stations.len()) as u64) as u32
}

/// What a round keeps of one place. That is enough to work out any of its entries again, so the
/// table itself is kept for two rounds only.
#[derive(Clone, Copy)]
struct Note {
    /// `A(v, k, 0)`.
    empty: Money,
    /// The least term among the fill-up legs, and which leg has it.
    fill_up: (Money, usize),
}

struct Table<'a> {
    problem: &'a Problem,
    legs: &'a Legs,
    /// By level: the latest round, and the one before.
    costs: Vec<Money>,
    before: Vec<Money>,
    /// By round, from round 0, and by place.
    notes: Vec<Vec<Note>>,
}

impl<'a> Table<'a> {
    fn new(problem: &'a Problem, legs: &'a Legs) -> Self {
        let costs = vec![NEVER; legs.levels.len()];
        let notes = vec![vec![Note { empty: NEVER, fill_up: (NEVER, 0) }; legs.stations.len()]];
        Self { problem, legs, before: costs.clone(), costs, notes }
    }

    fn fill(&mut self, algorithm: Algorithm) -> Result<()> {
        let mut costs = std::mem::replace(&mut self.before, std::mem::take(&mut self.costs));
        let mut notes = Vec::with_capacity(self.legs.stations.len());
        let mut least_from = Vec::new();
        for station in &self.legs.stations {
            let (entries, fill_up) = (&mut costs[station.levels.clone()], self.fill_up(station));
            if algorithm == Algorithm::DpNaive {
                self.try_every_leg(station, entries);
            } else {
                self.sweep(station, fill_up.0, &mut least_from, entries);
            }
            notes.push(Note { empty: entries[0], fill_up });
        }
        if costs.iter().fold(false, |found, cost| found | (MOST_MONEY..NEVER).contains(cost)) {
            return Err(Problem::too_much_money());
        }
        self.costs = costs;
        self.notes.push(notes);
        Ok(())
    }

    /// `dp`. The legs that a level outlasts are the nearest, so one pass from the farthest finds
    /// the least term that is left for every level.
    fn sweep(
        &self,
        station: &Station,
        fill_up: Money,
        least_from: &mut Vec<Money>,
        entries: &mut [Money],
    ) {
        let terms = self.just_enough(station, self.notes.len() - 1);
        least_from.resize(terms.len() + 1, NEVER);
        let mut least = fill_up;
        least_from[terms.len()] = least;
        for (slot, (_, term)) in least_from.iter_mut().zip(terms).rev() {
            least = least.min(term);
            *slot = least;
        }
        for (entry, level) in entries.iter_mut().zip(&self.legs.levels[station.levels.clone()]) {
            let term = least_from[level.outlasts as usize].min(self.finish(station, level.fuel));
            *entry = self.entry(station, level.fuel, term);
        }
    }

    /// `dp-naive`.
    fn try_every_leg(&self, station: &Station, entries: &mut [Money]) {
        for (entry, level) in entries.iter_mut().zip(&self.legs.levels[station.levels.clone()]) {
            let terms = self.just_enough(station, self.notes.len() - 1);
            let usable = terms.filter(|(leg, _)| leg.burnt >= level.fuel).map(|(_, term)| term);
            let others = self.fill_up(station).0.min(self.finish(station, level.fuel));
            *entry = self.entry(station, level.fuel, usable.fold(others, Money::min));
        }
    }

    #[inline]
    fn entry(&self, station: &Station, fuel: Fuel, term: Money) -> Money {
        if term >= NEVER { NEVER } else { term + self.problem.stop_cost - fuel * station.price }
    }

    /// The term for buying just enough for the goal.
    #[inline]
    fn finish(&self, station: &Station, fuel: Fuel) -> Money {
        let Problem { extra, distance_cost, .. } = *self.problem;
        let burnt = station.to_goal.filter(|burnt| burnt + extra >= fuel);
        burnt.map_or(NEVER, |burnt| (burnt + extra) * station.price + burnt * distance_cost)
    }

    /// Each just-enough leg with its term, when this many stops may follow.
    #[inline]
    fn just_enough(
        &self,
        station: &Station,
        stops: usize,
    ) -> impl DoubleEndedIterator<Item = (Leg, Money)> + ExactSizeIterator {
        let (notes, rate) = (&self.notes[stops][..], station.price + self.problem.distance_cost);
        let legs = self.legs.just_enough[station.just_enough.clone()].iter();
        legs.map(move |&leg| (leg, leg.burnt * rate + notes[leg.to as usize].empty))
    }

    #[inline]
    fn fill_up(&self, station: &Station) -> (Money, usize) {
        let (cost, leg) = self.cheapest(&self.legs.fill_up[station.fill_up.clone()], &self.before);
        (cost + self.problem.tank * station.price, leg)
    }

    /// Among legs that end at a level, the least cost of driving one and going on, and which.
    #[inline]
    fn cheapest(&self, legs: &[Leg], costs: &[Money]) -> (Money, usize) {
        let mut best = (NEVER, 0);
        for (index, leg) in legs.iter().enumerate() {
            let cost = leg.burnt * self.problem.distance_cost + costs[leg.to as usize];
            if cost < best.0 {
                best = (cost, index);
            }
        }
        best
    }

    /// Follows the best choices from the first leg to the goal.
    fn visits(&self, stops: usize, first: Leg) -> Vec<Visit> {
        let (problem, legs) = (self.problem, self.legs);
        let (mut place, mut burnt) = (legs.place_of(first.to), first.burnt);
        let mut fuel = problem.start_fuel - burnt;
        let mut visits = Vec::with_capacity(stops);
        for left in (1..=stops).rev() {
            let station = &legs.stations[place as usize];
            let (fill_up, fill_leg) = self.notes[left][place as usize].fill_up;
            let usable = self.just_enough(station, left - 1).filter(|(leg, _)| leg.burnt >= fuel);
            let (leave_with, next) = match usable.min_by_key(|&(_, term)| term) {
                // A plan that ended sooner would have been found in an earlier round.
                _ if left == 1 => (station.to_goal.unwrap_or(0) + problem.extra, None),
                Some((leg, term)) if term <= fill_up => (leg.burnt, Some((leg.to, leg.burnt))),
                _ => {
                    let leg = legs.fill_up[station.fill_up.start + fill_leg];
                    (problem.tank, Some((legs.place_of(leg.to), leg.burnt)))
                }
            };
            visits.push(Visit { place, length: problem.range(burnt), buy: leave_with - fuel });
            (place, burnt) = next.unwrap_or_default();
            fuel = leave_with - burnt;
        }
        visits
    }
}
