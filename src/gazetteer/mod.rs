//! Towns and regions, by name or by position.

mod accents;
mod namesakes;
pub(crate) mod regions;
mod spelling;
pub mod towns;
