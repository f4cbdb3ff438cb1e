//! An engine's address and limits, and the requests that go to it.

use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::model::{Error, LatLon, Result};

/// Their terms allow one request a second and six tables a minute.
const PUBLIC_HOSTS: [&str; 2] = ["routing.openstreetmap.de", "router.project-osrm.org"];
const PUBLIC_GAP_MILLIS: u32 = 1100;
const PUBLIC_TABLE_GAP_MILLIS: u32 = 10_100;
/// A route may turn round at a stop, as the table's legs do.
const ROUTE: &str = "geometries=polyline6&continue_straight=false";

/// An OSRM server, and how to use it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Server {
    /// The address before `/route/v1`.
    pub url: String,
    /// The most places in a table, as in the server's `--max-table-size`. Default: 100.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table_size: Option<u32>,
    /// The kind of road to keep off, which not every server can.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub exclude: Option<Exclude>,
}

/// A kind of road. OSRM avoids one at a time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Exclude {
    /// Roads with a toll.
    Toll,
    /// Motorways.
    Motorway,
    /// Ferries.
    Ferry,
}

/// Something to fetch with GET.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct EngineRequest {
    /// The whole address.
    pub url: String,
    /// What it is for.
    pub kind: RequestKind,
    /// The least time since any earlier request that the server's terms allow.
    pub gap_millis: u32,
    /// The least time since the last table.
    pub table_gap_millis: u32,
}

/// What a [`EngineRequest`] is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum RequestKind {
    /// The engine's own route and its alternatives, or one that scouts for shorter roads.
    Route,
    /// The legs between promising stations.
    Table,
    /// The route through the chosen stops.
    Check,
}

impl Server {
    /// OSRM's own default, which makes 10,000 cells.
    pub const USUAL_TABLE_SIZE: u32 = 100;
    /// The least and the most places in a table.
    pub const TABLE_SIZE_RANGE: (u32, u32) = (40, 2000);

    /// The server at this address, with the usual table size.
    pub fn new(url: &str) -> Result<Self> {
        Self { url: url.to_owned(), table_size: None, exclude: None }.checked()
    }

    /// The same server with a tidy address, unless a setting is impossible.
    pub fn checked(mut self) -> Result<Self> {
        self.url = self.url.trim().trim_end_matches('/').to_owned();
        let is_odd = |letter: char| letter.is_whitespace() || "?#".contains(letter);
        if self.host().is_none_or(str::is_empty) || self.url.contains(is_odd) {
            return Err(Error::bad_trip(format!(
                "\"{}\" is no address of a routing engine: write it like http://127.0.0.1:5000",
                self.url
            )));
        }
        let (least, mut most) = Self::TABLE_SIZE_RANGE;
        if self.is_public() {
            most = Self::USUAL_TABLE_SIZE;
        }
        match self.table_size.filter(|size| !(least..=most).contains(size)) {
            Some(size) => Err(Error::bad_trip(format!(
                "the table size ({size}) must be from {least} to {most} on this server"
            ))),
            None => Ok(self),
        }
    }

    pub(super) fn places_per_table(&self) -> usize {
        self.table_size.unwrap_or(Self::USUAL_TABLE_SIZE) as usize
    }

    pub(super) fn request(&self, kind: RequestKind, points: &[LatLon]) -> EngineRequest {
        let steps = format!("{ROUTE}&steps=true&overview=false");
        let options = match kind {
            RequestKind::Table => "annotations=distance,duration".to_owned(),
            RequestKind::Route if points.len() == 2 => {
                format!("{steps}&annotations=duration&alternatives=3")
            }
            RequestKind::Route => format!("{steps}&annotations=duration"),
            RequestKind::Check => steps,
        };
        self.request_with(kind, points, &options)
    }

    /// A route without steps, which would be most of the server's work and of its reply.
    pub(super) fn scouting_request(&self, points: &[LatLon]) -> EngineRequest {
        let options = format!("{ROUTE}&overview=full&annotations=duration");
        self.request_with(RequestKind::Route, points, &options)
    }

    fn request_with(&self, kind: RequestKind, points: &[LatLon], options: &str) -> EngineRequest {
        let service = if kind == RequestKind::Table { "table" } else { "route" };
        let places: Vec<_> =
            points.iter().map(|at| format!("{:.5},{:.5}", at.lon, at.lat)).collect();
        let exclude = self.exclude.map(|it| format!("&exclude={}", it.name())).unwrap_or_default();
        let public = u32::from(self.is_public());
        EngineRequest {
            url: format!(
                "{}/{service}/v1/driving/{}?{options}{exclude}",
                self.url,
                places.join(";")
            ),
            kind,
            gap_millis: public * PUBLIC_GAP_MILLIS,
            table_gap_millis: public
                * u32::from(kind == RequestKind::Table)
                * PUBLIC_TABLE_GAP_MILLIS,
        }
    }

    fn host(&self) -> Option<&str> {
        let (scheme, rest) = self.url.split_once("://")?;
        let is_http = ["http", "https"].iter().any(|known| scheme.eq_ignore_ascii_case(known));
        rest.split('/').next().filter(|_| is_http)
    }

    pub(super) fn is_public(&self) -> bool {
        let name = self.host().and_then(|host| host.split(':').next()).unwrap_or_default();
        PUBLIC_HOSTS.iter().any(|public| name.eq_ignore_ascii_case(public))
    }
}

impl Exclude {
    const fn name(self) -> &'static str {
        match self {
            Self::Toll => "toll",
            Self::Motorway => "motorway",
            Self::Ferry => "ferry",
        }
    }

    pub(super) const fn plural(self) -> &'static str {
        match self {
            Self::Toll => "tolls",
            Self::Motorway => "motorways",
            Self::Ferry => "ferries",
        }
    }
}

impl FromStr for Exclude {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut all = [Self::Toll, Self::Motorway, Self::Ferry].into_iter();
        all.find(|known| [known.name(), known.plural()].contains(&text)).ok_or_else(|| {
            Error::bad_trip(format!("\"{text}\" cannot be excluded: use toll, motorway or ferry"))
        })
    }
}
