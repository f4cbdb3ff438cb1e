//! The cheapest way to drive somewhere with a limited tank, found by Refuel A*.
//!
//! Read a [`Map`], hand it to a [`Planner`], and ask for a [`Trip`]:
//!
//! ```
//! use refuel::{Planner, Trip, formats::graph_json};
//!
//! let map = graph_json::read(
//!     r#"{"version": 1,
//!         "vertices": [{"id": "home", "price": 3}, {"id": "cheap", "price": 1}, {"id": "sea"}],
//!         "edges": [{"from": "home", "to": "sea", "fuel": 6},
//!                   {"from": "home", "to": "cheap", "fuel": 2},
//!                   {"from": "cheap", "to": "sea", "fuel": 5}]}"#,
//! )?;
//! let answer = Planner::new(map).plan(&Trip::new("home", "sea", 10.0))?;
//! let plan = answer.plan().expect("a plan exists");
//! assert_eq!(plan.path, ["home", "cheap", "sea"]);
//! assert_eq!(plan.cost, 11.0);
//! # Ok::<(), refuel::Error>(())
//! ```
//!
//! [`Planner::search`] gives the same search one event at a time.

mod advice;
pub mod baseline;
mod clock;
mod dp;
pub mod engine;
pub mod experiment;
pub mod formats;
mod gazetteer;
pub mod maps;
mod model;
mod network;
mod planner;
mod problem;
mod reach;
mod search;
mod shortlist;
mod simulation;
mod units;
#[cfg(feature = "wasm")]
mod wasm;

pub use advice::{Savings, StopLimitCost};
pub use model::*;
pub use network::{ChosenTown, Coordinates, MAX_SPUR_METRES, Map, MapInfo, MapKind, VertexInfo};
pub use planner::Planner;
pub use search::{
    EventColumns, EventKind, GuideWave, HorizonMove, Label, LabelDetail, LabelStatus, OpenList,
    PruneReason, Search, TraceEvent,
};
pub use units::{ConsumptionUnit, DistanceUnit, Units, VolumeUnit};
