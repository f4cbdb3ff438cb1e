//! A plan to take along. Every export says where its prices come from.

mod antimeridian;
mod geojson;
mod google_maps;
mod gpx;
mod station;
mod table;

use serde::{Deserialize, Serialize};

pub use self::google_maps::google_maps_links;
pub use self::station::station_notes;
pub(crate) use self::table::spreadsheet_text;
use crate::model::{Error, ErrorKind, Plan, PriceSource, Result, Stop};
use crate::network::{Coordinates, MapInfo, MapKind};
use crate::units::{Units, VolumeUnit};

/// A kind of file that a plan can be written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum ExportFormat {
    /// GPX 1.1: the stops as waypoints and as a route, and the drive as a track.
    Gpx,
    /// GeoJSON: the drive as a line, and the stops as points.
    Geojson,
    /// CSV: one row for each stop.
    Csv,
}

/// Writes a plan that was made on this map. `units` apply to a road map only.
pub fn write(plan: &Plan, map: &MapInfo, format: ExportFormat, units: Units) -> Result<String> {
    if format != ExportFormat::Csv {
        require_earth(map)?;
    }
    let units = (map.kind == MapKind::Road).then_some(units);
    let plan = &units.unwrap_or_default().plan(plan);
    let export = Export { plan, map, units };
    Ok(match format {
        ExportFormat::Gpx => gpx::write(&export),
        ExportFormat::Geojson => geojson::write(&export),
        ExportFormat::Csv => table::write(&export)?,
    })
}

fn require_earth(map: &MapInfo) -> Result<()> {
    if map.coordinates == Coordinates::Geo {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Unsupported, "this export needs a map with latitudes and longitudes"))
}

/// A plan in the units to write.
struct Export<'a> {
    plan: &'a Plan,
    map: &'a MapInfo,
    units: Option<Units>,
}

impl Export<'_> {
    fn prices(&self) -> String {
        match &self.map.source {
            Some(PriceSource::Simulated) => {
                "Simulated stations and prices, not real ones".to_owned()
            }
            Some(PriceSource::Real { name, date: Some(date) }) => {
                format!("Prices from {name}, {date}")
            }
            Some(PriceSource::Real { name, date: None }) => format!("Prices from {name}"),
            None => "Prices from the graph file".to_owned(),
        }
    }

    /// A price is kept per litre to six decimals, so the sixth of one per gallon is noise.
    fn price(&self, stop: &Stop) -> f64 {
        let is_converted = self.units.is_some_and(|units| units.volume != VolumeUnit::Litre);
        if is_converted { (stop.price * 1e5).round() / 1e5 } else { stop.price }
    }

    /// Directions to a stop from wherever the reader is. Nobody is sent to a made-up station.
    fn navigation(&self, stop: &Stop) -> Option<String> {
        let destination = station::destination(stop).filter(|_| !self.plan.simulated)?;
        Some(format!("https://www.google.com/maps/dir/?api=1&destination={destination}"))
    }

    fn fuel_unit(&self) -> &'static str {
        self.units.map_or("", |units| units.volume.symbol())
    }

    fn distance_unit(&self) -> &'static str {
        self.units.map_or("", |units| units.distance.symbol())
    }

    fn distance(&self, km: Option<f64>) -> Option<f64> {
        Some((km? / self.units?.distance.km() * 1000.0).round() / 1000.0)
    }

    /// On a routing engine: the minutes to a stop, the distance of its detour, and its minutes.
    fn times(&self, stop: &Stop) -> [Option<f64>; 3] {
        [tenths(stop.minutes), self.distance(stop.detour_km), tenths(stop.detour_minutes)]
    }
}

fn tenths(minutes: Option<f64>) -> Option<f64> {
    minutes.map(|minutes| (minutes * 10.0).round() / 10.0)
}

/// A point that the driver makes for.
enum Landmark<'a> {
    /// The start, a via point or the goal, by its number.
    Waypoint(usize),
    /// A stop, numbered from 1.
    Stop(usize, &'a Stop),
}

/// The waypoints and the stops in the order driven, each with its `[lat, lon]`.
fn landmarks(plan: &Plan) -> Vec<(Landmark<'_>, [f64; 2])> {
    let mut stops = plan.stops.iter().zip(1..).peekable();
    let mut all = Vec::new();
    for (waypoint, &position) in plan.waypoints.iter().enumerate() {
        all.push((Landmark::Waypoint(waypoint), position));
        while let Some((stop, number)) =
            stops.next_if(|(stop, _)| stop.passed.unwrap_or(0) as usize <= waypoint)
        {
            all.extend(stop.lat.zip(stop.lon).map(|at| (Landmark::Stop(number, stop), at.into())));
        }
    }
    all
}

fn waypoint_name(plan: &Plan, number: usize) -> String {
    match number {
        0 => "Start".to_owned(),
        _ if number + 1 == plan.waypoints.len() => "Goal".to_owned(),
        _ => format!("Via {number}"),
    }
}

fn stop_name(stop: &Stop) -> &str {
    stop.name.as_deref().filter(|name| !name.is_empty()).unwrap_or(&stop.id)
}
