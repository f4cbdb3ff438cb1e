//! Planning on the roads of an [OSRM](https://project-osrm.org) server.
//!
//! A [`Session`] says what to ask, reads the replies and searches. The caller does the HTTP.
//!
//! 1. The engine's route and its alternatives begin a sketch of the roads. Up to two scouting
//!    routes add the shortcuts that could pay, and the side roads to promising stations.
//! 2. Plans are estimated on the sketch, and their stops go into a table of the engine's own legs.
//!    A second table follows if the corrected estimates still promise a better plan, or else, on a
//!    server of one's own, for the runners-up.
//! 3. The search is exact among the stations of a table.
//! 4. The route through the chosen stops is drawn, and held against the table.
//!
//! ```no_run
//! use refuel::engine::{Reply, Server, Session};
//! use refuel::{Planner, Trip};
//!
//! # fn get(url: &str) -> refuel::Result<(u16, Vec<u8>)> { unimplemented!() }
//! # fn stations_and_towns() -> refuel::Map { unimplemented!() }
//! let server = Server::new("http://127.0.0.1:5000")?;
//! let mut session = Session::new(&Planner::new(stations_and_towns()), server);
//! let answer = session.plan(&Trip::new("Paris", "Nice", 45.0), |request| {
//!     get(&request.url).map(|(status, body)| Reply::new(status, body))
//! })?;
//! # Ok::<(), refuel::Error>(())
//! ```

mod drive;
mod forecast;
mod junctions;
mod polyline;
mod prospects;
mod reply;
mod scouting;
mod selection;
mod server;
mod session;
mod sketch;
mod stock;
mod survey;
mod tabled;
mod terms;

pub use reply::Reply;
pub use server::{EngineRequest, Exclude, RequestKind, Server};
pub use session::Session;
