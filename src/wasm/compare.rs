use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{flat, from_js, plain, read, to_js, with};
use super::planner::Planner;
use crate::baseline::{self, IntegerProgram};
use crate::experiment::{self, Results, Run, Setting, Summary};
use crate::{Algorithm, ErrorKind, GraphFile, Result, Trip};

#[wasm_bindgen(typescript_custom_section)]
const METHOD_TYPE: &str = r#"
/** An algorithm, or the integer program. */
export type Method = Algorithm | "mip";
"#;

#[wasm_bindgen]
impl Planner {
    /// A trip with a stop limit as a mixed-integer program, for a solver such as HiGHS.
    #[wasm_bindgen(js_name = integerProgram)]
    pub fn integer_program(&self, trip: &Ts<Trip>) -> Result<Ts<IntegerProgram>> {
        Ok(to_js(&baseline::integer_program(&self.inner, &from_js(trip, "the trip")?)?))
    }

    /// What planning saves on the random trip with this number, with the options of `vehicle`,
    /// and the line of its plan. Nothing if no trip that needs fuel is found.
    #[wasm_bindgen(
        js_name = sampleSaving,
        unchecked_return_type = "(SampledTrip & { line: Float64Array }) | undefined"
    )]
    pub fn sample_saving(&self, vehicle: &Ts<Trip>, seed: u32, number: u32) -> Result<JsValue> {
        let vehicle = from_js(vehicle, "the vehicle")?;
        let sampled = experiment::sample_saving(&self.inner, &vehicle, seed, number)?;
        Ok(sampled.map(|trip| with(plain(&trip), &[("line", flat(&trip.line).into())])).into())
    }
}

/// Trips on one prepared map, to be timed. Call `free()` when it is no longer needed.
#[wasm_bindgen]
pub struct Experiment(experiment::Experiment);

#[wasm_bindgen]
impl Experiment {
    /// Random trips on a random graph like the paper's, of 8 to 1,024 vertices.
    #[wasm_bindgen(js_name = onRandomGraph)]
    pub fn on_random_graph(vertices: u32, trips: u32, seed: u32) -> Result<Experiment> {
        experiment::Experiment::on_random_graph(vertices, trips, seed).map(Self)
    }

    /// Random trips that have a plan, with the options of `vehicle`. Its places are ignored.
    #[wasm_bindgen(js_name = onMap)]
    pub fn on_map(map: &Planner, vehicle: &Ts<Trip>, trips: u32, seed: u32) -> Result<Experiment> {
        let vehicle = from_js(vehicle, "the vehicle")?;
        experiment::Experiment::on_map(&map.inner, &vehicle, trips, seed).map(Self)
    }

    /// One trip, whether or not it has a plan.
    #[wasm_bindgen(js_name = onTrip)]
    pub fn on_trip(map: &Planner, trip: &Ts<Trip>) -> Result<Experiment> {
        experiment::Experiment::on_trip(&map.inner, &from_js(trip, "the trip")?).map(Self)
    }

    /// The map, the trips and the time that preparing took.
    pub fn setting(&self) -> Ts<Setting> {
        to_js(self.0.setting())
    }

    /// Solves the trip with this index, and times a short run in batches of `batch_micros`.
    pub fn measure(&self, trip: u32, method: &Ts<Algorithm>, batch_micros: f64) -> Result<Ts<Run>> {
        Ok(to_js(&self.0.measure(trip, from_js(method, "the algorithm")?, batch_micros)?))
    }

    /// The trip with this index as a mixed-integer program.
    #[wasm_bindgen(js_name = integerProgram)]
    pub fn integer_program(&self, trip: u32) -> Result<Ts<IntegerProgram>> {
        Ok(to_js(&self.0.integer_program(trip)?))
    }
}

/// A connected random graph like the paper's, of 8 to 1,024 vertices.
#[wasm_bindgen(js_name = randomGraph)]
pub fn random_graph(vertices: u32, seed: u32) -> Result<Ts<GraphFile>> {
    Ok(to_js(&experiment::random_graph(vertices, seed)?))
}

/// Quartiles and speed-ups for the runs of one experiment, and whether the methods agree.
#[wasm_bindgen(js_name = summariseRuns)]
pub fn summarise_runs(
    #[wasm_bindgen(unchecked_param_type = "Run[]")] runs: JsValue,
) -> Result<Ts<Summary>> {
    let runs: Vec<Run> = read(runs, "the runs", ErrorKind::BadTrip)?;
    Ok(to_js(&experiment::summarise(&runs)))
}

/// One row of CSV for each run.
#[wasm_bindgen(js_name = resultsCsv)]
pub fn results_csv(
    #[wasm_bindgen(unchecked_param_type = "Results[]")] results: JsValue,
) -> Result<String> {
    experiment::to_csv(&read::<Vec<Results>>(results, "the results", ErrorKind::BadTrip)?)
}
