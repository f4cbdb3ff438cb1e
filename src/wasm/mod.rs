//! WebAssembly bindings, and nothing else.

mod compare;
mod convert;
mod engine;
mod guide;
mod import;
mod learn;
mod open;
mod planner;
mod savings;
mod search;
mod streets;
mod units;
