//! The options that describe a trip.

use std::str::FromStr;

use refuel::formats::text::parse_number;
use refuel::{Algorithm, Error, Map, MapKind, Place, Result, Trip, Units};

#[derive(Clone, clap::Args)]
pub struct TripArgs {
    /// The start: a vertex id, lat,lon, or a town on a built-in map
    #[arg(long, value_name = "PLACE", allow_hyphen_values = true)]
    from: Option<String>,
    /// The goal
    #[arg(long, value_name = "PLACE", allow_hyphen_values = true)]
    to: Option<String>,
    /// The most fuel that the vehicle holds
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true)]
    tank: Option<f64>,
    /// The most purchases allowed [default: no limit]
    #[arg(long, value_name = "N", value_parser = count, allow_hyphen_values = true)]
    stops: Option<u32>,
    /// Fuel at the start [default: a quarter tank on a road map, 0 on a graph file]
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true)]
    fuel: Option<f64>,
    /// What the vehicle burns on a road map [default: 7 L/100 km]
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true)]
    consumption: Option<f64>,
    /// Fuel never falls below this on the road
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true, default_value_t)]
    reserve: f64,
    /// The least fuel left at the goal
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true, default_value_t)]
    arrive_with: f64,
    /// Money counted for each stop
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true, default_value_t)]
    stop_cost: f64,
    /// Money counted per km, or per unit of edge fuel on a graph file
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true, default_value_t)]
    distance_cost: f64,
    /// Money counted per hour of driving, with --engine
    #[arg(long, value_name = "N", value_parser = number, allow_hyphen_values = true, default_value_t)]
    time_cost: f64,
    /// A place to pass. May be repeated, in order
    #[arg(long, value_name = "PLACE", allow_hyphen_values = true)]
    via: Vec<String>,
    /// A station not to buy at. May be repeated
    #[arg(long, value_name = "ID", allow_hyphen_values = true)]
    avoid: Vec<String>,
    /// A price that replaces one station's. May be repeated
    #[arg(long, value_name = "ID=N", value_parser = price, allow_hyphen_values = true)]
    price: Vec<(String, f64)>,
    /// Search among this many promising stations, which include the stops of the best plan
    #[arg(long, value_name = "N", value_parser = count, allow_hyphen_values = true)]
    shortlist: Option<u32>,
    /// For a road map: metric, us, uk, imperial, or a mix of l, us-gal, imp-gal, km, mi, l/100km,
    /// km/l, us-mpg and uk-mpg, joined by commas
    #[arg(long, default_value = "metric")]
    pub units: Units,
    /// tuned, rfa, rfa-noh, rfa-cached, dp or dp-naive
    #[arg(long, default_value_t)]
    pub algorithm: Algorithm,
}

impl TripArgs {
    /// The trip, in litres and km on a road map.
    pub fn trip(&self, map: &Map) -> Result<Trip> {
        let from = self.from.as_deref().ok_or_else(|| missing("from"))?;
        let to = self.to.as_deref().ok_or_else(|| missing("to"))?;
        let mut trip = self.vehicle(map)?;
        (trip.from, trip.to) = (from.into(), to.into());
        Ok(trip)
    }

    /// The trip without a start and a goal.
    pub fn vehicle(&self, map: &Map) -> Result<Trip> {
        let mut trip = Trip::new("", "", self.tank.ok_or_else(|| missing("tank"))?);
        (trip.stops, trip.fuel, trip.consumption) = (self.stops, self.fuel, self.consumption);
        (trip.reserve, trip.arrive_with) = (self.reserve, self.arrive_with);
        (trip.stop_cost, trip.distance_cost) = (self.stop_cost, self.distance_cost);
        trip.via = self.via.iter().cloned().map(Place::from).collect();
        (trip.time_cost, trip.shortlist) = (self.time_cost, self.shortlist);
        trip.avoid.clone_from(&self.avoid);
        trip.prices = self.price.iter().cloned().collect();
        if self.units == Units::default() {
            return Ok(trip);
        }
        if map.kind() == MapKind::Graph {
            return Err(Error::bad_trip(
                "--units needs a road map: a graph file has its own units",
            ));
        }
        // Checked as typed, so that an error quotes the user's own numbers.
        let mut typed = trip.clone();
        typed.consumption = None;
        typed.check(map.kind())?;
        Ok(self.units.metric_trip(&trip))
    }

    /// Overrides the option that a column of a queries file is named like.
    pub fn set(&mut self, column: Column, cells: &[&str]) -> Result<(), String> {
        let list = || {
            cells
                .iter()
                .flat_map(|cell| cell.split([';', '|']))
                .map(str::trim)
                .filter(|it| !it.is_empty())
        };
        let Some(&cell) = cells.last() else { return Ok(()) };
        match column {
            Column::From => self.from = Some(cell.to_owned()),
            Column::To => self.to = Some(cell.to_owned()),
            Column::Tank => self.tank = Some(number(cell)?),
            Column::Stops => self.stops = Some(count(cell)?),
            Column::Fuel => self.fuel = Some(number(cell)?),
            Column::Consumption => self.consumption = Some(number(cell)?),
            Column::Reserve => self.reserve = number(cell)?,
            Column::ArriveWith => self.arrive_with = number(cell)?,
            Column::StopCost => self.stop_cost = number(cell)?,
            Column::DistanceCost => self.distance_cost = number(cell)?,
            Column::TimeCost => self.time_cost = number(cell)?,
            Column::Via => self.via = list().map(str::to_owned).collect(),
            Column::Avoid => self.avoid = list().map(str::to_owned).collect(),
            Column::Price => self.price = list().map(price).collect::<Result<_, _>>()?,
            Column::Shortlist => self.shortlist = Some(count(cell)?),
            Column::Units => self.units = named(cell)?,
            Column::Algorithm => self.algorithm = named(cell)?,
        }
        Ok(())
    }
}

/// The options that a queries file can set.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Column {
    From,
    To,
    Tank,
    Stops,
    Fuel,
    Consumption,
    Reserve,
    ArriveWith,
    StopCost,
    DistanceCost,
    TimeCost,
    Via,
    Avoid,
    Price,
    Shortlist,
    Units,
    Algorithm,
}

impl Column {
    pub fn is_number(self) -> bool {
        use Column::{Algorithm, Avoid, From, Price, To, Units, Via};
        !matches!(self, From | To | Via | Avoid | Price | Units | Algorithm)
    }
}

fn named<T: FromStr<Err = Error>>(text: &str) -> Result<T, String> {
    text.to_lowercase().parse().map_err(|error: Error| error.message)
}

fn missing(option: &str) -> Error {
    Error::bad_trip(format!("--{option} is missing"))
}

fn number(text: &str) -> Result<f64, String> {
    parse_number(text).ok_or_else(|| format!("\"{text}\" is not a finite number"))
}

fn count(text: &str) -> Result<u32, String> {
    match number(text)? {
        value if value < 0.0 => Err(format!("{text} is negative")),
        value if value > f64::from(u32::MAX) => Err(format!("{text} is too large")),
        value if value.fract() != 0.0 => Err(format!("{text} is not a whole number")),
        value => Ok(value as u32),
    }
}

fn price(text: &str) -> Result<(String, f64), String> {
    let (id, price) = text.rsplit_once('=').ok_or_else(|| format!("\"{text}\" is not ID=PRICE"))?;
    Ok((id.to_owned(), number(price)?))
}
