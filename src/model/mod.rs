//! Maps, trips and plans as plain data.

pub(crate) mod amount;
mod error;
mod geo;
mod graph_file;
mod lenient;
mod plan;
mod road_map;
mod rules;
pub(crate) mod sorting;
mod station_details;
mod trip;

pub use error::{Error, ErrorKind, Result};
pub use geo::LatLon;
pub use graph_file::{GraphEdge, GraphFile, GraphVertex};
pub use plan::{Answer, Crossing, Fix, Gap, Infeasible, Obstacle, Plan, Purpose, Stats, Stop};
pub use road_map::{PriceSource, Road, RoadClass, RoadMap, Station, StationList, Town};
pub use rules::{Algorithm, Heuristic, Rules};
pub use station_details::StationDetails;
pub use trip::{Place, Trip};

/// Limits on memory and time are lower there.
pub(crate) const IN_BROWSER: bool = cfg!(target_family = "wasm");
