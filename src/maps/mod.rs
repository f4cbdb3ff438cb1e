//! The built-in maps, town search and simulated stations.

#[cfg(feature = "built-in-maps")]
mod built_in;

#[cfg(feature = "built-in-maps")]
pub use built_in::{BUILT_IN_NAMES, built_in, built_in_roads};

pub use crate::gazetteer::towns;

/// Made-up stations and prices. The same map and seed always give the same ones.
pub mod simulate {
    pub use crate::simulation::*;
}
