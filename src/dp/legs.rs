//! The shape of the dynamic programs' table: the fuel levels that can occur at each place, and
//! the drives that lead from one to another.

use std::ops::Range;

use crate::model::amount::{FAR, Fuel, Price};
use crate::model::{Algorithm, Error, IN_BROWSER, Result};
use crate::problem::{Origin, Problem, Step};

/// About 0.3 GB in a browser, and 1.2 GB elsewhere.
const MOST_LEGS: usize = if IN_BROWSER { 10_000_000 } else { 40_000_000 };

/// A drive to the next stop.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub(super) struct Leg {
    pub burnt: Fuel,
    /// The place at which it arrives empty, or the level at which it arrives with fuel to spare.
    pub to: u32,
}

/// An amount of fuel with which a place can be reached.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
pub(super) struct Level {
    pub fuel: Fuel,
    /// How many of the place's just-enough legs this fuel would outlast.
    pub outlasts: u32,
}

/// A place's share of the lists in [`Legs`].
#[derive(Clone, Default)]
pub(super) struct Station {
    pub price: Price,
    /// The fuel burnt on the way to the goal, if one tank gets there.
    pub to_goal: Option<Fuel>,
    pub just_enough: Range<usize>,
    pub fill_up: Range<usize>,
    /// The first is the empty tank.
    pub levels: Range<usize>,
}

#[derive(Default)]
pub(super) struct Legs {
    /// By place.
    pub stations: Vec<Station>,
    /// To stops that are no dearer, nearest first.
    pub just_enough: Vec<Leg>,
    /// To dearer stops, and last those from the start.
    pub fill_up: Vec<Leg>,
    pub from_start: Range<usize>,
    pub levels: Vec<Level>,
}

impl Legs {
    pub fn new(problem: &Problem, algorithm: Algorithm) -> Result<Self> {
        let mut legs = Self::default();
        let mut steps = Vec::new();
        for place in 0..problem.goal() {
            let station = legs.add_station(problem, place, &mut steps);
            legs.stations.push(station);
            if legs.just_enough.len() + legs.fill_up.len() > MOST_LEGS {
                let why =
                    format!("more than {MOST_LEGS} pairs of stations lie within one tank's range");
                return Err(Error::too_large_for(algorithm, why));
            }
        }
        problem.successors(Origin::Start, problem.range(problem.start_fuel), &mut steps);
        let first = legs.fill_up.len();
        legs.fill_up.extend(steps.iter().map(|step| leg(problem, step)));
        legs.from_start = first..legs.fill_up.len();
        legs.add_levels(problem);
        Ok(legs)
    }

    /// The place that a level belongs to.
    pub fn place_of(&self, level: u32) -> u32 {
        self.stations.partition_point(|station| station.levels.end <= level as usize) as u32
    }

    fn add_station(&mut self, problem: &Problem, place: u32, steps: &mut Vec<Step>) -> Station {
        let has_pumps = !problem.atlas.map.pumps.is_empty();
        if !has_pumps
            || !problem.prices.sells(problem.split(place).1)
            || problem.to_goal(place) >= FAR
        {
            return Station::default();
        }
        let (price, to_goal) = (problem.price(place), problem.to_goal(place));
        problem.successors(Origin::Place(place), problem.range(problem.tank), steps);
        // Nearly always sorted already, but for the pumps of later stages and at the goal.
        steps.sort_by_key(|step| step.length);
        // Which list a leg joins is as good as random, so it is written to both without a branch.
        let firsts = (self.just_enough.len(), self.fill_up.len());
        let (mut enough_end, mut fill_end) = firsts;
        let blank = Leg { burnt: 0, to: 0 };
        self.just_enough.resize(enough_end + steps.len(), blank);
        self.fill_up.resize(fill_end + steps.len(), blank);
        for step in steps.iter() {
            self.just_enough[enough_end] = leg(problem, step);
            self.fill_up[fill_end] = leg(problem, step);
            let is_dearer = problem.price(step.place) > price;
            fill_end += usize::from(is_dearer);
            enough_end += usize::from(!is_dearer);
        }
        self.just_enough.truncate(enough_end);
        self.fill_up.truncate(fill_end);
        let reaches_goal = to_goal <= problem.range(problem.tank - problem.extra);
        Station {
            price,
            to_goal: reaches_goal.then(|| problem.fuel_for(to_goal)),
            just_enough: firsts.0..enough_end,
            fill_up: firsts.1..fill_end,
            levels: 0..0,
        }
    }

    /// Gives each place its distinct levels, and points the legs that end with fuel at them.
    fn add_levels(&mut self, problem: &Problem) {
        let (mut arrivals, ends) = self.arrivals(problem);
        let mut first_arrival = 0;
        for (station, end) in self.stations.iter_mut().zip(ends) {
            let arrivals = &mut arrivals[std::mem::replace(&mut first_arrival, end)..end];
            arrivals.sort_unstable_by_key(|arrival| arrival.fuel);
            let just_enough = &self.just_enough[station.just_enough.clone()];
            let (first, mut outlasts) = (self.levels.len(), 0);
            self.levels.push(Level { fuel: 0, outlasts: 0 });
            for same in arrivals.chunk_by(|a, b| a.fuel == b.fuel) {
                let fuel = same[0].fuel;
                while just_enough.get(outlasts).is_some_and(|leg| leg.burnt < fuel) {
                    outlasts += 1;
                }
                if fuel != 0 {
                    self.levels.push(Level { fuel, outlasts: outlasts as u32 });
                }
                let level = if fuel == 0 { first } else { self.levels.len() - 1 };
                for arrival in same {
                    self.fill_up[arrival.leg as usize].to = level as u32;
                }
            }
            station.levels = first..self.levels.len();
        }
    }

    /// The legs that end with fuel, grouped by place, and the end of each group.
    fn arrivals(&self, problem: &Problem) -> (Vec<Arrival>, Vec<usize>) {
        let mut next = vec![0; self.stations.len()];
        self.fill_up.iter().for_each(|leg| next[leg.to as usize] += 1);
        next.iter_mut().fold(0, |first, count| first + std::mem::replace(count, first));
        let mut arrivals = vec![Arrival { fuel: 0, leg: 0 }; self.fill_up.len()];
        for (index, leg) in self.fill_up.iter().enumerate() {
            let is_first = self.from_start.contains(&index);
            let fuel = if is_first { problem.start_fuel } else { problem.tank } - leg.burnt;
            arrivals[next[leg.to as usize]] = Arrival { fuel, leg: index as u32 };
            next[leg.to as usize] += 1;
        }
        (arrivals, next)
    }
}

#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Arrival {
    fuel: Fuel,
    leg: u32,
}

fn leg(problem: &Problem, step: &Step) -> Leg {
    Leg { burnt: problem.fuel_for(step.length), to: step.place }
}
