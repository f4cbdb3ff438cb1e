//! WebAssembly bindings, and nothing else.

mod compare;
mod convert;
mod engine;
mod guide;
mod import;
mod learn;
mod open;
mod planner;
mod search;
mod streets;
mod units;
