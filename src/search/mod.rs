//! Refuel A*: one search, whose variants are settings of [`Rules`](crate::Rules).

mod engine;
mod event;
mod frontier;
mod guide;
mod history;
mod horizon;
mod inspect;
mod label;
#[cfg(feature = "wasm")]
mod landmarks;
#[cfg(feature = "wasm")]
mod lost_optimum;
mod stepwise;
mod successors;
mod wave;

pub(crate) use engine::{Engine, Silent};
pub use event::{EventKind, Label, LabelDetail, LabelStatus, PruneReason, TraceEvent};
pub(crate) use guide::GuideMemory;
pub use inspect::{EventColumns, OpenList};
pub use stepwise::Search;
pub use wave::{GuideWave, HorizonMove};
