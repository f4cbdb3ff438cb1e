//! Towns and regions, by name or by position.

mod namesakes;
pub(crate) mod regions;
mod spelling;
pub mod towns;
