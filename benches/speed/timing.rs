use std::time::Instant;

use cpu_time::ThreadTime;

use crate::Outcome;

/// The result of some work, and its milliseconds.
pub fn timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let started = Instant::now();
    (std::hint::black_box(work()), started.elapsed().as_secs_f64() * 1000.0)
}

/// Like [`timed`], counting only the time for which this thread ran.
pub fn cpu_timed<T>(work: impl FnOnce() -> T) -> (T, f64) {
    let started = ThreadTime::now();
    (std::hint::black_box(work()), started.elapsed().as_secs_f64() * 1000.0)
}

/// The times of the fastest of five passes, since a shared machine has slow spells.
pub fn fastest_pass(mut pass: impl FnMut() -> Outcome<Vec<f64>>) -> Outcome<Vec<f64>> {
    let mut best = pass()?;
    for _ in 1..5 {
        best = std::cmp::min_by(best, pass()?, |a, b| mean(a).total_cmp(&mean(b)));
    }
    Ok(best)
}

/// The nearest-rank percentile.
pub fn percentile(values: &[f64], percent: usize) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    sorted[(sorted.len() * percent).div_ceil(100).max(1) - 1]
}

pub fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

pub fn duration(millis: f64) -> String {
    match millis {
        ..0.1 => format!("{:.1} µs", millis * 1000.0),
        ..10.0 => format!("{millis:.2} ms"),
        _ => format!("{millis:.0} ms"),
    }
}

/// A row that states a time as a multiple of one Dijkstra's.
pub fn print_multiple(work: &str, millis: f64, dijkstra: f64) {
    let (time, beside) = (duration(millis), duration(dijkstra));
    println!(
        "| {work} | {time} | one Dijkstra, {beside} | {:.2} times its time |",
        millis / dijkstra
    );
}
