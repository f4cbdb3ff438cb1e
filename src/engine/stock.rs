//! A map as the engine needs it: towns, and every station, however far from the map's own roads.

use rustc_hash::FxHashMap;

use crate::model::{Error, ErrorKind, LatLon, Place, Result, Station, Trip};
use crate::network::{Map, MapKind};
use crate::planner::Planner;

pub(super) struct Stock {
    planner: Planner,
    numbers: FxHashMap<String, u32>,
}

impl Stock {
    pub fn new(planner: &Planner) -> Self {
        let mut stock = Self { planner: planner.clone(), numbers: FxHashMap::default() };
        stock.numbers = stock.stations().map(|station| station.id.clone()).zip(0..).collect();
        stock
    }

    pub fn map(&self) -> &Map {
        self.planner.map()
    }

    pub fn stations(&self) -> impl Iterator<Item = &Station> {
        self.attached().iter().chain(self.map().unattached())
    }

    pub fn station(&self, number: u32) -> &Station {
        let (attached, number) = (self.attached(), number as usize);
        attached.get(number).unwrap_or_else(|| &self.map().unattached()[number - attached.len()])
    }

    pub fn number(&self, id: &str) -> Option<u32> {
        self.numbers.get(id).copied()
    }

    /// What a trip pays at a station, unless it avoids it.
    pub fn price(&self, number: u32, trip: &Trip) -> Option<f64> {
        let Station { id, price, .. } = self.station(number);
        (!trip.avoid.contains(id)).then(|| *trip.prices.get(id).unwrap_or(price))
    }

    /// Checks a trip, and looks up its places.
    pub fn waypoints(&self, trip: &Trip) -> Result<Vec<LatLon>> {
        if self.map().kind() != MapKind::Road {
            let message = "a routing engine needs a road map's stations, and this is a graph file";
            return Err(Error::new(ErrorKind::Unsupported, message));
        }
        trip.check(MapKind::Road)?;
        let mut named = trip.avoid.iter().chain(trip.prices.keys());
        if let Some(id) = named.find(|id| self.number(id).is_none()) {
            return Err(Error::new(ErrorKind::UnknownPlace, format!("unknown station \"{id}\"")));
        }
        let place = |place: &Place| match place {
            Place::Named(id) => self
                .number(id)
                .map_or_else(|| place.clone(), |at| self.station(at).position().into()),
            Place::Point(_) => place.clone(),
        };
        self.map().points_of(&trip.places().map(place).collect::<Vec<_>>())
    }

    fn attached(&self) -> &[Station] {
        self.map().stations().map_or(&[], |list| &list.stations)
    }
}
