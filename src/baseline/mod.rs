//! The methods that the paper compares RF-A* with.
//!
//! The dynamic programs run through [`Planner::plan_with`](crate::Planner::plan_with).
//! [`integer_program`] writes the mixed-integer program for a solver such as HiGHS.

mod lp;
mod mip;

pub use mip::{IntegerProgram, integer_program};
