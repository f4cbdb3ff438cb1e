//! Reading what an engine sends, and naming what is wrong with it.

use serde::Deserialize;

use super::drive::{Drive, Ferry};
use super::polyline;
use super::server::Server;
use crate::model::{Error, ErrorKind, Result};
use crate::problem::Leg;

const LONGEST_LEG_METRES: f64 = 50_000_000.0;
const LONGEST_LEG_SECONDS: f64 = 1000.0 * 3600.0;
const MOST_ROUTES: usize = 4;

/// What came back for a [`EngineRequest`](super::EngineRequest).
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reply {
    /// The HTTP status.
    pub status: u16,
    /// The body.
    pub body: Vec<u8>,
}

/// The engine's routes, its own choice first. Each has a drive from every place to the next.
pub(super) struct Routes {
    pub routes: Vec<Vec<Drive>>,
    /// How far each place was moved to reach a road.
    pub moved_metres: Vec<f64>,
}

pub(super) struct Cells {
    /// Row by row. A pair that no road joins has none.
    pub legs: Vec<Vec<Option<Leg>>>,
    pub moved_metres: Vec<f64>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Body {
    code: String,
    message: String,
    routes: Vec<RouteBody>,
    #[serde(alias = "sources")]
    waypoints: Vec<Waypoint>,
    distances: Vec<Vec<Option<f64>>>,
    durations: Vec<Vec<Option<f64>>>,
}

#[derive(Deserialize)]
struct RouteBody {
    legs: Vec<LegBody>,
}

#[derive(Deserialize)]
struct LegBody {
    distance: f64,
    duration: f64,
    steps: Vec<StepBody>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct StepBody {
    geometry: String,
    distance: f64,
    mode: String,
    name: String,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Waypoint {
    distance: f64,
}

impl Reply {
    /// A reply of any status, with its whole body.
    pub fn new(status: u16, body: impl Into<Vec<u8>>) -> Self {
        Self { status, body: body.into() }
    }

    /// The routes through `count` places, or `None` if no road joins them.
    pub(super) fn routes(&self, server: &Server, count: usize) -> Result<Option<Routes>> {
        let body = self.read(server)?;
        if body.code == "NoRoute" {
            return Ok(None);
        }
        let is_whole = |route: &RouteBody| route.legs.len() + 1 == count;
        if body.routes.is_empty() || !body.routes.iter().all(is_whole) {
            return Err(damaged("has no route through the places that were asked for"));
        }
        let route = |route: &RouteBody| route.legs.iter().map(drive).collect::<Result<_>>();
        let routes = body.routes.iter().take(MOST_ROUTES).map(route).collect::<Result<_>>()?;
        Ok(Some(Routes { routes, moved_metres: body.moved_metres(count) }))
    }

    /// The legs among `count` places.
    pub(super) fn cells(&self, server: &Server, count: usize) -> Result<Cells> {
        let body = self.read(server)?;
        for (name, rows) in [("distances", &body.distances), ("durations", &body.durations)] {
            if rows.len() != count || rows.iter().any(|row| row.len() != count) {
                return Err(damaged(&format!("has no table of {name} for the {count} places")));
            }
        }
        let row = |(metres, seconds): (&Vec<Option<f64>>, &Vec<Option<f64>>)| {
            let cells = metres.iter().zip(seconds).map(|(&metres, &seconds)| metres.zip(seconds));
            cells.map(|cell| cell.map(|(m, s)| leg(m, s)).transpose()).collect::<Result<_>>()
        };
        let legs = body.distances.iter().zip(&body.durations).map(row).collect::<Result<_>>()?;
        Ok(Cells { legs, moved_metres: body.moved_metres(count) })
    }

    fn read(&self, server: &Server) -> Result<Body> {
        let status = self.status;
        let refused = |why: String| Err(Error::new(ErrorKind::Unsupported, why));
        let parsed = serde_json::from_slice::<Body>(&self.body);
        let code = parsed.as_ref().map_or("", |body| body.code.as_str());
        match (status, code, server.exclude) {
            (429, ..) => refused(
                "the routing engine has had too many requests (HTTP 429): try again in a minute"
                    .to_owned(),
            ),
            (500.., ..) => refused(format!("the routing engine failed (HTTP {status})")),
            (_, "InvalidValue", Some(kind)) => {
                refused(format!("this routing engine cannot avoid {}", kind.plural()))
            }
            (_, "TooBig", _) => Err(Error::too_large(format!(
                "the routing engine takes fewer than {} places at once: lower the table size",
                server.places_per_table()
            ))),
            (_, "NoSegment", _) => Err(Error::new(
                ErrorKind::UnknownPlace,
                "the routing engine knows no road near a place of this trip",
            )),
            (300.., "", _) => refused(format!(
                "the routing engine answered HTTP {status}: check its address, {}",
                server.url
            )),
            _ => match parsed {
                Ok(body) if ["Ok", "NoRoute"].contains(&body.code.as_str()) => Ok(body),
                Ok(Body { code, .. }) if code.is_empty() => Err(damaged("is not OSRM's")),
                Ok(Body { code, message, .. }) => {
                    refused(format!("the routing engine refused: {message:.200} ({code:.40})"))
                }
                Err(_) if self.body.trim_ascii_start().starts_with(b"<") => {
                    Err(damaged("is a web page (HTML), not a route: check the address"))
                }
                Err(error) if error.is_eof() => Err(damaged("was cut off")),
                Err(error) => {
                    Err(damaged(&format!("is not OSRM's JSON ({:.200})", error.to_string())))
                }
            },
        }
    }
}

impl Body {
    fn moved_metres(&self, count: usize) -> Vec<f64> {
        (0..count).map(|at| self.waypoints.get(at).map_or(0.0, |it| it.distance.max(0.0))).collect()
    }
}

fn damaged(problem: &str) -> Error {
    Error::bad_file(format!("the routing engine's reply {problem}"))
}

fn leg(metres: f64, seconds: f64) -> Result<Leg> {
    // Between two points of one road, OSRM's rounding can come out just below nothing.
    const ROUNDING: f64 = -100.0;
    if !(ROUNDING..LONGEST_LEG_METRES).contains(&metres)
        || !(ROUNDING..LONGEST_LEG_SECONDS).contains(&seconds)
    {
        return Err(damaged(&format!("has a drive of {metres:e} m and {seconds:e} s")));
    }
    Ok(Leg { metres: metres.ceil() as u32, ferried: 0, tenths: (seconds * 10.0).round() as u32 })
}

fn drive(body: &LegBody) -> Result<Drive> {
    let mut drive = Drive { leg: leg(body.distance, body.duration)?, ..Drive::default() };
    for step in &body.steps {
        let points =
            polyline::decode(&step.geometry).ok_or_else(|| damaged("has a damaged line"))?;
        let first = drive.line.len().saturating_sub(1);
        for point in points {
            if drive.line.last() != Some(&point) {
                drive.line.push(point);
            }
        }
        let last = drive.line.len().saturating_sub(1);
        if ["ferry", "train"].contains(&step.mode.as_str()) && last > first {
            let metres = (step.distance as u32).min(drive.leg.burning());
            drive.leg.ferried += metres;
            match drive.ferries.last_mut().filter(|before| before.points[1] == first) {
                Some(before) => (before.points[1], before.metres) = (last, before.metres + metres),
                None => {
                    drive.ferries.push(Ferry {
                        name: step.name.clone(),
                        metres,
                        points: [first, last],
                    });
                }
            }
        }
    }
    if drive.line.is_empty() {
        return Err(damaged("has a route without a line"));
    }
    Ok(drive)
}
