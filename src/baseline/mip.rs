//! The trip as a mixed-integer program. It knows nothing of the refuelling rule, and so checks it.
//!
//! Every variable belongs to a stop number, since an optimal plan can buy twice at one station.
//! Fuel flows along the chosen legs, which keeps the linear relaxation close to the optimum.

use std::collections::BTreeMap;
use std::fmt;

use serde::Serialize;

use super::lp::LpText;
use crate::model::amount::{FAR, Fuel, shifted};
use crate::model::{Error, ErrorKind, IN_BROWSER, Result, Trip};
use crate::planner::Planner;
use crate::problem::{Origin, Problem, Step};

const MOST_LEGS: usize = if IN_BROWSER { 300_000 } else { 3_000_000 };

/// A trip as a mixed-integer program.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct IntegerProgram {
    /// The model in CPLEX LP format. Its optimum is the plan's objective, in the map's money.
    pub text: String,
    /// The number of binary variables: one for each leg and stop number.
    pub binaries: usize,
}

/// The program for a trip, which must have a stop limit. A trip without a plan gives a program
/// without a solution.
///
/// ```
/// use refuel::{Planner, Trip, baseline, formats::graph_json};
///
/// let planner = Planner::new(graph_json::read(include_str!("../../maps/figure-1.json"))?);
/// let program = baseline::integer_program(&planner, &Trip::new("A", "F", 5.0).with_stops(3))?;
/// assert!(program.text.contains("Minimize"));
/// # Ok::<(), refuel::Error>(())
/// ```
pub fn integer_program(planner: &Planner, trip: &Trip) -> Result<IntegerProgram> {
    let problem = planner.baseline_problem(trip, "mip")?;
    let stop_limit = problem.stop_limit.ok_or_else(|| {
        let message = "mip needs a stop limit, because it has variables for each stop number";
        Error::new(ErrorKind::Unsupported, message)
    })?;
    let model = Model::new(&problem, legs(&problem, stop_limit)?);
    Ok(IntegerProgram { text: model.write(), binaries: model.legs.len() })
}

/// The drive that follows a stop. Stop 0 is the start.
#[derive(Clone, Copy)]
struct Leg {
    stop: u32,
    from: Option<u32>,
    /// `None` is the goal.
    to: Option<u32>,
    burnt: Fuel,
}

/// The end of the names of a leg's variables.
impl fmt::Display for Leg {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}_", self.stop)?;
        match (self.from, self.to) {
            (Some(from), Some(to)) => write!(formatter, "{from}_{to}"),
            (Some(from), None) => write!(formatter, "{from}_goal"),
            (None, Some(to)) => write!(formatter, "start_{to}"),
            (None, None) => write!(formatter, "start_goal"),
        }
    }
}

/// The legs of all ways to the goal within the stop limit, in order of stop and place.
fn legs(problem: &Problem, stop_limit: u32) -> Result<Vec<Leg>> {
    let (mut legs, mut steps) = (Vec::new(), Vec::new());
    if problem.course.rest(0) >= FAR {
        return Ok(legs);
    }
    let fewest = problem.fewest_stops();
    let mut places = vec![None];
    for stop in 0..=stop_limit {
        let first = legs.len();
        for from in places.drain(..) {
            let origin = from.map_or(Origin::Start, Origin::Place);
            let fuel = from.map_or(problem.start_fuel, |_| problem.tank);
            let leg = |to, length| Leg { stop, from, to, burnt: problem.fuel_for(length) };
            problem.successors(origin, problem.range(fuel), &mut steps);
            let can_finish = |step: &&Step| {
                fewest.at_place(step.place).is_some_and(|stops| stops <= stop_limit - stop)
            };
            legs.extend(steps.iter().filter(can_finish).map(|to| leg(Some(to.place), to.length)));
            if problem.rest_from(origin) <= problem.range(fuel - problem.extra) {
                legs.push(leg(None, problem.rest_from(origin)));
            }
            if legs.len() > MOST_LEGS {
                let why = format!("it would have more than {MOST_LEGS} binary variables");
                return Err(Error::too_large_for("mip", why));
            }
        }
        places.extend(legs[first..].iter().map(|leg| leg.to).filter(Option::is_some));
        places.sort_unstable();
        places.dedup();
        if places.is_empty() {
            break;
        }
    }
    Ok(legs)
}

struct Model<'a> {
    problem: &'a Problem,
    legs: Vec<Leg>,
    tank: Fuel,
    /// The model's unit of fuel is ten to this power of the trip's.
    exponent: i32,
}

impl<'a> Model<'a> {
    /// Solvers work to fixed tolerances. So a tank that no plan can use up is cut down, and fuel
    /// is counted in a unit of which the tank holds from 10 to 100.
    fn new(problem: &'a Problem, legs: Vec<Leg>) -> Self {
        let by_stop = legs.chunk_by(|a, b| a.stop == b.stop);
        let longest = by_stop.filter_map(|legs| legs.iter().map(|leg| leg.burnt).max());
        let tank = longest.fold(problem.extra, Fuel::saturating_add).min(problem.tank);
        let size = problem.scale.exact_amount(tank);
        let exponent = if size > 0.0 { size.log10().floor() as i32 - 1 } else { 0 };
        Self { problem, legs, tank, exponent }
    }

    fn write(&self) -> String {
        let mut lp = LpText::default();
        self.write_key(&mut lp);
        if self.legs.is_empty() {
            lp.comment("No way to the goal fits the tank and the stop limit.");
            lp.line("Minimize\n cost: way\nSubject To\n start: way >= 1\n no_way: way <= 0");
            return lp.finish();
        }
        self.write_objective(&mut lp);
        lp.line("Subject To");
        lp.word("start:");
        let from_start = self.legs.iter().take_while(|leg| leg.stop == 0);
        from_start.for_each(|leg| lp.term(1.0, format_args!("x{leg}")));
        lp.end_row("= 1");
        let mut arrivals: BTreeMap<_, Vec<Leg>> = BTreeMap::new();
        for &leg in &self.legs {
            arrivals.entry((leg.stop + 1, leg.to)).or_default().push(leg);
        }
        for (stop, place, leaving) in self.stops() {
            let arriving = arrivals.remove(&(stop, Some(place))).unwrap_or_default();
            self.write_stop(&mut lp, &format!("{stop}_{place}"), &arriving, leaving);
        }
        lp.line("Binary");
        self.legs.iter().for_each(|leg| lp.word(format_args!("x{leg}")));
        lp.finish()
    }

    fn write_key(&self, lp: &mut LpText) {
        let (problem, map) = (self.problem, &self.problem.atlas.map);
        lp.comment("The cheapest way to refuel on one trip, written by Refuel.");
        if map.is_simulated() {
            lp.comment("The stations and their prices are simulated.");
        }
        lp.comment(
            "xK_U_V is 1 if stop K is at place U and the next is at V. Stop 0 is the start.",
        );
        lp.comment("qK_U_V is the fuel above the reserve that is left after that leg.");
        lp.comment("bK_U is the fuel bought at stop K, if that is at place U.");
        let unit = shifted(1.0, self.exponent);
        lp.comment(&format!("Multiply fuel by {unit} for litres, or for a graph file's unit."));
        let mut places: Vec<u32> = self.stops().map(|(_, place, _)| place).collect();
        places.sort_unstable();
        places.dedup();
        for place in places {
            let id = map.vertex_id(map.pumps[problem.split(place).1 as usize].vertex);
            lp.comment(&format!("Place {place} is station {id}"));
        }
    }

    fn write_objective(&self, lp: &mut LpText) {
        let (problem, map) = (self.problem, &self.problem.atlas.map);
        lp.line("Minimize");
        lp.word("cost:");
        for (index, leg) in self.legs.iter().enumerate() {
            let for_stop = leg.from.map_or(0, |_| problem.stop_cost);
            let cost = for_stop + leg.burnt * problem.distance_cost;
            // An objective needs at least one term.
            if cost > 0 || index == 0 {
                lp.term(short(problem.scale.exact_cash(cost)), format_args!("x{leg}"));
            }
        }
        for (stop, place, _) in self.stops() {
            let price = problem.prices.given(map, problem.split(place).1);
            lp.term(short(shifted(price, self.exponent)), format_args!("b{stop}_{place}"));
        }
    }

    /// The rows for one stop number at one place.
    fn write_stop(&self, lp: &mut LpText, name: &str, arriving: &[Leg], leaving: &[Leg]) {
        lp.word(format_args!("flow{name}:"));
        arriving.iter().for_each(|leg| lp.term(1.0, format_args!("x{leg}")));
        leaving.iter().for_each(|leg| lp.term(-1.0, format_args!("x{leg}")));
        lp.end_row("= 0");

        // What arrives and is bought covers what is burnt and left. Spilling never pays.
        lp.word(format_args!("fuel{name}: b{name}"));
        for leg in arriving {
            if leg.from.is_some() {
                lp.term(1.0, format_args!("q{leg}"));
            } else {
                self.fuel_term(lp, self.problem.start_fuel.min(self.tank) - leg.burnt, leg);
            }
        }
        for leg in leaving {
            if leg.to.is_some() {
                self.fuel_term(lp, -leg.burnt, leg);
                lp.term(-1.0, format_args!("q{leg}"));
            } else {
                self.fuel_term(lp, -leg.burnt - self.problem.extra, leg);
            }
        }
        lp.end_row(">= 0");

        for leg in leaving.iter().filter(|leg| leg.to.is_some()) {
            lp.word(format_args!("tank{leg}: q{leg}"));
            self.fuel_term(lp, leg.burnt - self.tank, leg);
            lp.end_row("<= 0");
        }
    }

    fn fuel_term(&self, lp: &mut LpText, fuel: Fuel, leg: &Leg) {
        if fuel != 0 {
            let amount = shifted(self.problem.scale.exact_amount(fuel), -self.exponent);
            lp.term(short(amount), format_args!("x{leg}"));
        }
    }

    /// Each stop number with each place where that stop can be, and the legs that leave it.
    fn stops(&self) -> impl Iterator<Item = (u32, u32, &[Leg])> {
        let groups = self.legs.chunk_by(|a, b| (a.stop, a.from) == (b.stop, b.from));
        groups.filter_map(|legs| Some((legs[0].stop, legs[0].from?, legs)))
    }
}

/// Rounded to 14 digits, which hides the noise of a change of unit.
fn short(value: f64) -> f64 {
    format!("{value:.13e}").parse().unwrap_or(value)
}
