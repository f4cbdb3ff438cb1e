//! The paper's experiments: every method on the same random trips, timed and counted.
//!
//! ```
//! use refuel::Algorithm;
//! use refuel::experiment::{Experiment, summarise};
//!
//! let experiment = Experiment::on_random_graph(16, 10, 1)?;
//! let runs: Vec<_> = (0..10)
//!     .flat_map(|trip| [Algorithm::Rfa, Algorithm::Dp].map(|method| (trip, method)))
//!     .map(|(trip, method)| experiment.measure(trip, method, 100.0))
//!     .collect::<Result<_, _>>()?;
//! assert!(summarise(&runs).disagreements.is_empty());
//! # Ok::<(), refuel::Error>(())
//! ```

mod random;
mod results;
mod sample;
mod summary;
mod table;

use std::hint::black_box;

pub use random::random_graph;
pub use results::{Method, Results, Run, RunStatus, Setting};
pub use sample::{SampledTrip, sample_saving};
pub use summary::{MethodSummary, Spread, Summary, summarise};
pub use table::to_csv;

use crate::baseline::{self, IntegerProgram};
use crate::clock::Stopwatch;
use crate::model::{Algorithm, Answer, Error, Place, Result, Rules, Trip};
use crate::network::Map;
use crate::planner::Planner;
use crate::problem::Distances;
use crate::reach::SMALL_MAP;

/// The sizes of the paper's random graphs.
pub const PAPER_SIZES: [u32; 6] = [8, 16, 32, 256, 512, 1024];

/// A run that takes this long is timed once.
const LONG_RUN_MICROS: f64 = 50_000.0;

/// Trips on one prepared map, ready to be measured in any order and from any thread.
#[derive(Debug)]
pub struct Experiment {
    planner: Planner,
    trips: Vec<Trip>,
    setting: Setting,
}

impl Experiment {
    /// Random trips on a [`random_graph`], with the paper's tank and stop limit for its size.
    pub fn on_random_graph(vertices: u32, trips: u32, seed: u32) -> Result<Self> {
        let map = Map::from_graph(&random_graph(vertices, seed)?)?;
        let (tank, stops) = if vertices <= 32 { (8.0, 3) } else { (15.0, 10) };
        Self::on_map(&Planner::new(map), &Trip::new("", "", tank).with_stops(stops), trips, seed)
    }

    /// Random trips that have a plan, with the options of `vehicle`. Its places are ignored.
    pub fn on_map(planner: &Planner, vehicle: &Trip, trips: u32, seed: u32) -> Result<Self> {
        let watch = Stopwatch::start();
        planner.warm_up();
        let warming = watch.micros();
        let (trips, redrawn) = random::trips(planner, vehicle, trips, seed)?;
        let mut experiment = Self::new(planner, trips)?;
        experiment.setting.preparation_micros += warming;
        (experiment.setting.seed, experiment.setting.redrawn) = (Some(seed), redrawn);
        Ok(experiment)
    }

    /// One trip, whether or not it has a plan.
    pub fn on_trip(planner: &Planner, trip: &Trip) -> Result<Self> {
        Self::new(planner, vec![trip.clone()])
    }

    /// The map, the trips and the time that preparing took.
    pub fn setting(&self) -> &Setting {
        &self.setting
    }

    /// Solves the trip with this index. A short run is repeated in three batches of at least
    /// `batch_micros`, and the mean of the fastest batch is reported, since disturbances only ever
    /// add time. A method's refusal is a [`Run`] too.
    pub fn measure(&self, trip: u32, algorithm: Algorithm, batch_micros: f64) -> Result<Run> {
        let asked = self.trip(trip)?;
        // The methods that keep the distances to the goal find them, whichever runs first.
        self.planner.problem(asked, Distances::Kept)?;
        let watch = Stopwatch::start();
        let answer = match self.solve(asked, algorithm) {
            Ok(answer) => answer,
            Err(refusal) => return Ok(Run::refused(trip, algorithm.into(), refusal.message)),
        };
        let mut fastest = (watch.micros(), 1);
        if fastest.0 < LONG_RUN_MICROS {
            let batch =
                || time_batch(batch_micros, || drop(black_box(self.solve(asked, algorithm))));
            fastest =
                [batch(), batch()].into_iter().fold(batch(), |a, b| if b.0 < a.0 { b } else { a });
        }
        let (micros, repeats) = fastest;
        Ok(Run::answered(trip, algorithm.into(), &answer, micros, repeats))
    }

    /// The trip with this index as an integer program, for the method `mip`.
    pub fn integer_program(&self, trip: u32) -> Result<IntegerProgram> {
        baseline::integer_program(&self.planner, self.trip(trip)?)
    }

    fn new(planner: &Planner, trips: Vec<Trip>) -> Result<Self> {
        let first = &trips[0];
        let problem = planner.problem(first, Distances::Kept)?;
        let watch = Stopwatch::start();
        problem.atlas.keep_reach_sets(problem.range(problem.tank));
        let preparation_micros = watch.micros();
        let name = |place: &Place| match place {
            Place::Named(name) => name.clone(),
            Place::Point(point) => format!("{},{}", point.lat, point.lon),
        };
        let info = planner.map().info();
        let setting = Setting {
            map: info.name,
            stations: info.stations,
            simulated: planner.map().is_simulated(),
            tank: first.tank,
            stops: first.stops,
            seed: None,
            trips: trips.iter().map(|trip| [name(&trip.from), name(&trip.to)]).collect(),
            redrawn: 0,
            preparation_micros,
        };
        Ok(Self { planner: planner.clone(), trips, setting })
    }

    fn trip(&self, index: u32) -> Result<&Trip> {
        let trip = self.trips.get(index as usize);
        trip.ok_or_else(|| Error::bad_trip(format!("the experiment has no trip {index}")))
    }

    fn solve(&self, trip: &Trip, algorithm: Algorithm) -> Result<Answer> {
        // On a large map most of tuned's work is its heuristic, which a repeat must not inherit.
        if algorithm == Algorithm::Tuned && self.planner.map().graph.count() > SMALL_MAP {
            return self
                .planner
                .plan_with_rules(trip, Rules { keep_heuristic: false, ..Rules::TUNED });
        }
        self.planner.plan_with(trip, algorithm)
    }
}

/// The mean time of `work` and how often it ran. The count doubles, so the clock is seldom read.
fn time_batch(least_micros: f64, mut work: impl FnMut()) -> (f64, u32) {
    const MOST_REPEATS: u32 = 1 << 16;
    let (watch, mut repeats) = (Stopwatch::start(), 0);
    loop {
        let more = repeats.max(1);
        (0..more).for_each(|_| work());
        repeats += more;
        let micros = watch.micros();
        if micros >= least_micros || repeats >= MOST_REPEATS {
            return (micros / f64::from(repeats), repeats);
        }
    }
}
