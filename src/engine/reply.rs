//! Reading what an engine sends, and naming what is wrong with it.

use serde::Deserialize;

use super::drive::Drive;
use super::polyline;
use super::server::Server;
use crate::model::{Error, ErrorKind, LatLon, Result};
use crate::problem::Leg;

const LONGEST_LEG_METRES: f64 = 50_000_000.0;
const LONGEST_LEG_SECONDS: f64 = 1000.0 * 3600.0;
const MOST_ROUTES: usize = 4;
const NO_LINE: &str = "has a route without a line";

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
    /// The whole line, of a route without steps.
    #[serde(default)]
    geometry: String,
}

#[derive(Deserialize)]
struct LegBody {
    distance: f64,
    duration: f64,
    #[serde(default)]
    steps: Vec<StepBody>,
    #[serde(default)]
    annotation: Annotation,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Annotation {
    /// From each point of the line to the next, without the turns.
    duration: Vec<f32>,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct StepBody {
    geometry: String,
    distance: f64,
    mode: String,
    name: String,
    maneuver: Maneuver,
}

#[derive(Default, Deserialize)]
#[serde(default)]
struct Maneuver {
    #[serde(rename = "type")]
    kind: String,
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
        let routes = body.routes.iter().take(MOST_ROUTES).map(drives).collect::<Result<_>>()?;
        Ok(Some(Routes { routes, moved_metres: body.moved_metres(count) }))
    }

    /// The same for a scouting route, which a plan can do without: a server may take fewer points,
    /// have no road near one, or annotate its lines in another way.
    pub(super) fn tour(&self, server: &Server, count: usize) -> Result<Option<Routes>> {
        self.routes(server, count).or_else(|error| match error.kind {
            ErrorKind::TooLarge | ErrorKind::UnknownPlace => Ok(None),
            _ if error.message.ends_with(NO_LINE) => Ok(None),
            _ => Err(error),
        })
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

fn line(encoded: &str) -> Result<Vec<LatLon>> {
    polyline::decode(encoded).ok_or_else(|| damaged("has a damaged line"))
}

fn drives(route: &RouteBody) -> Result<Vec<Drive>> {
    let (whole, mut first) = (line(&route.geometry)?, 0);
    let pieces: usize = route.legs.iter().map(|leg| leg.annotation.duration.len()).sum();
    let drive = |body: &LegBody| {
        let mut drive = Drive { leg: leg(body.distance, body.duration)?, ..Drive::default() };
        let last = first + body.annotation.duration.len();
        if body.steps.is_empty() && whole.len() == pieces + 1 {
            drive.line = whole[first..=last].to_vec();
        }
        follow(&mut drive, &body.steps)?;
        first = last;
        if drive.line.is_empty() {
            return Err(damaged(NO_LINE));
        }
        drive.seconds = seconds(&drive, &body.annotation.duration);
        Ok(drive)
    };
    route.legs.iter().map(drive).collect()
}

fn follow(drive: &mut Drive, steps: &[StepBody]) -> Result<()> {
    for step in steps {
        let (mut points, first) = (line(&step.geometry)?, drive.line.len().saturating_sub(1));
        // A step begins where the one before it ended, and the last only stands there.
        points.dedup_by(|_, _| step.maneuver.kind == "arrive");
        let repeated = usize::from(!points.is_empty() && points.first() == drive.line.last());
        drive.line.extend(&points[repeated..]);
        let last = drive.line.len().saturating_sub(1);
        if ["ferry", "train"].contains(&step.mode.as_str()) && last > first {
            let metres = (step.distance as u32).min(drive.leg.burning());
            drive.add_ferry(&step.name, metres, [first, last]);
        }
    }
    Ok(())
}

/// Shares a drive's time among the pieces of its line: as annotated, or failing that by length.
fn seconds(drive: &Drive, annotated: &[f32]) -> Vec<f32> {
    // OSRM leaves a tiny first or last piece out of the steps, which shifts the rest by one.
    let fits = annotated.len().abs_diff(drive.line.len() - 1) <= 2;
    let share = |(at, ends): (usize, &[LatLon])| match annotated.get(at) {
        Some(seconds) if fits => seconds.clamp(0.0, LONGEST_LEG_SECONDS as f32),
        _ if fits && !annotated.is_empty() => 0.0,
        _ => ends[0].metres_to(ends[1]) as f32,
    };
    let shares: Vec<f32> = drive.line.windows(2).enumerate().map(share).collect();
    let scale = drive.leg.tenths as f32 / 10.0 / shares.iter().sum::<f32>().max(0.1);
    shares.into_iter().map(|share| share * scale).collect()
}
