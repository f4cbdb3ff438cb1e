//! The planner against known answers and slow, obvious solvers.

mod advice;
mod baselines;
mod brute_force;
mod driver;
mod engine;
mod experiments;
mod exports;
mod ferries;
mod known_answers;
mod large_maps;
mod low_start;
mod optimality;
mod random;
mod refusals;
mod road_maps;
mod shortlist;
mod stepping;
