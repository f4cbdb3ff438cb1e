use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{from_js, to_js, trip_from_js};
use super::planner::Planner;
use crate::engine::{EngineRequest, Reply, Server, Session};
use crate::{Result, Trip};

/// Plans trips among a map's stations on an OSRM server's roads, and remembers its replies.
///
/// Call `begin`, then fetch each `nextRequest` and hand the reply to `accept` until there is none.
/// `planner` then plans the trip. Call `free()` when it is no longer needed.
#[wasm_bindgen]
pub struct EngineSession(Session);

#[wasm_bindgen]
impl EngineSession {
    /// The map gives the stations and the towns. Its own roads are not used.
    #[wasm_bindgen(constructor)]
    pub fn new(map: &Planner, server: &Ts<Server>) -> Result<EngineSession> {
        let server: Server = from_js(server, "the server")?;
        Ok(Self(Session::new(&map.inner, server.checked()?)))
    }

    /// Checks a trip and turns to it.
    pub fn begin(&mut self, trip: &Ts<Trip>) -> Result<()> {
        self.0.begin(&trip_from_js(trip)?)
    }

    /// What to fetch next, or nothing once the plan is ready.
    #[wasm_bindgen(js_name = nextRequest)]
    pub fn next_request(&mut self) -> Result<Option<Ts<EngineRequest>>> {
        Ok(self.0.next_request()?.as_ref().map(to_js))
    }

    /// Reads the reply to the last request, whatever its status.
    pub fn accept(&mut self, status: u16, body: Vec<u8>) -> Result<()> {
        self.0.accept(&Reply::new(status, body))
    }

    /// A planner for the trip's places on the legs known so far, to be freed after use.
    pub fn planner(&self) -> Option<Planner> {
        self.0.planner().map(|inner| Planner { inner: inner.clone() })
    }
}
