//! Towns and regions, by name or by position.

pub(crate) mod regions;
mod spelling;
pub mod towns;
