//! The roads that trips are planned on: the map's own, or a routing engine's.

use std::path::Path;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use refuel::engine::{EngineRequest, Exclude, Reply, RequestKind, Server, Session};
use refuel::{Algorithm, Answer, Error, ErrorKind, Map, Planner, Result, Trip};

use crate::load::MapArgs;

const LARGEST_REPLY_BYTES: u64 = 256 << 20;
const USER_AGENT: &str = concat!("refuel/", env!("CARGO_PKG_VERSION"));

#[derive(clap::Args)]
#[command(next_help_heading = "Routing engine")]
pub struct EngineArgs {
    /// Take the roads from the OSRM server there, which is sent the trip's places. The map then
    /// gives only towns and stations
    #[arg(long, value_name = "URL")]
    engine: Option<String>,
    /// Keep off one kind of road: toll, motorway or ferry
    #[arg(long, value_name = "KIND", requires = "engine")]
    exclude: Option<Exclude>,
    /// The most places in a table, for a server that takes more [default: 100]
    #[arg(long, value_name = "N", requires = "engine")]
    table_size: Option<u32>,
    /// How long to wait for each reply
    #[arg(long, value_name = "SECONDS", default_value_t = 20, requires = "engine")]
    timeout: u16,
}

impl EngineArgs {
    pub fn is_given(&self) -> bool {
        self.engine.is_some()
    }
}

pub struct Roads {
    own: Planner,
    engine: Option<Mutex<(Session, Client)>>,
}

impl Roads {
    pub fn open(map: &MapArgs, args: &EngineArgs) -> Result<Self> {
        let Some(url) = &args.engine else {
            if map.path() == Path::new("world") {
                return Err(Error::bad_trip("the map \"world\" has no roads: add --engine URL"));
            }
            return Ok(Self { own: Planner::new(map.load()?), engine: None });
        };
        let mut server = Server::new(url)?;
        (server.exclude, server.table_size) = (args.exclude, args.table_size);
        let (server, own) = (server.checked()?, Planner::new(map.load_without_roads()?));
        let client = Client::new(&server, args.timeout);
        Ok(Self { engine: Some(Mutex::new((Session::new(&own, server), client))), own })
    }

    pub fn map(&self) -> &Map {
        self.own.map()
    }

    /// The planner on the map's own roads, if those are used.
    pub fn own(&self) -> Option<&Planner> {
        self.engine.is_none().then_some(&self.own)
    }

    /// The answer, and the planner that gave it.
    pub fn plan(&self, trip: &Trip, algorithm: Algorithm) -> Result<(Answer, Planner)> {
        let Some(engine) = &self.engine else {
            if trip.time_cost > 0.0 {
                return Err(Error::bad_trip(
                    "--time-cost needs --engine: a map has no driving times",
                ));
            }
            return Ok((self.own.plan_with(trip, algorithm)?, self.own.clone()));
        };
        let (session, client) = &mut *engine.lock().unwrap_or_else(PoisonError::into_inner);
        let answer = session.plan(trip, |request| client.get(request)).map_err(with_way_out)?;
        match session.planner().cloned() {
            Some(planner) if algorithm != Algorithm::Tuned => {
                Ok((planner.plan_with(trip, algorithm)?, planner))
            }
            planner => Ok((answer, planner.unwrap_or_else(|| self.own.clone()))),
        }
    }

    /// A planner that is ready for this trip.
    pub fn planner(&self, trip: &Trip) -> Result<Planner> {
        let Some(engine) = &self.engine else { return Ok(self.own.clone()) };
        let (session, client) = &mut *engine.lock().unwrap_or_else(PoisonError::into_inner);
        session.prepare(trip, |request| client.get(request)).map_err(with_way_out)
    }
}

fn with_way_out(error: Error) -> Error {
    match error.kind {
        ErrorKind::BadFile | ErrorKind::Unsupported => Error::new(
            error.kind,
            format!("{error}\nWithout --engine, the roads of us, europe or a map file are used."),
        ),
        _ => error,
    }
}

struct Client {
    agent: ureq::Agent,
    url: String,
    timeout: u16,
    last: Option<Instant>,
    last_table: Option<Instant>,
}

impl Client {
    fn new(server: &Server, timeout: u16) -> Self {
        #[allow(deprecated, reason = "ring lacks post-quantum key exchange, which no route needs")]
        let cryptography = rustls::crypto::ring::default_provider().into();
        let tls = ureq::tls::TlsConfig::builder().unversioned_rustls_crypto_provider(cryptography);
        let config = ureq::Agent::config_builder()
            .tls_config(tls.build())
            .http_status_as_error(false)
            .user_agent(USER_AGENT)
            // OSRM closes idle connections without notice.
            .max_idle_connections(0)
            .timeout_global(Some(Duration::from_secs(timeout.into())));
        let is_local =
            ["://127.", "://localhost", "://[::1]"].iter().any(|host| server.url.contains(host));
        let config = if is_local { config.proxy(None) } else { config };
        Self {
            agent: config.build().into(),
            url: server.url.clone(),
            timeout,
            last: None,
            last_table: None,
        }
    }

    fn get(&mut self, request: &EngineRequest) -> Result<Reply> {
        let left = |since: Option<Instant>, millis: u32| {
            since.map(|since| Duration::from_millis(millis.into()).saturating_sub(since.elapsed()))
        };
        let wait = left(self.last, request.gap_millis)
            .max(left(self.last_table, request.table_gap_millis));
        if let Some(wait) = wait {
            if wait.as_secs() > 1 {
                eprintln!("Waiting {} s, as the public server asks.", wait.as_secs());
            }
            std::thread::sleep(wait);
        }
        let reply = self.agent.get(&request.url).call().map_err(|error| self.failure(error, false));
        self.last = Some(Instant::now());
        if request.kind == RequestKind::Table {
            self.last_table = self.last;
        }
        let mut reply = reply?;
        let body = reply.body_mut().with_config().limit(LARGEST_REPLY_BYTES).read_to_vec();
        Ok(Reply::new(reply.status().as_u16(), body.map_err(|error| self.failure(error, true))?))
    }

    fn failure(&self, error: ureq::Error, has_begun: bool) -> Error {
        let message = match error {
            ureq::Error::Timeout(_) => {
                format!("the routing engine timed out: no whole answer in {} s", self.timeout)
            }
            _ if has_begun => format!("the routing engine's reply was cut off ({error})"),
            _ => format!("the routing engine at {} could not be reached ({error})", self.url),
        };
        Error::new(ErrorKind::Unsupported, message)
    }
}
