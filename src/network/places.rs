use serde::Serialize;

use super::snap::{Snapped, Target};
use super::{Coordinates, Map, MapKind};
use crate::gazetteer::towns::{self, Namesake};
use crate::model::{Error, ErrorKind, LatLon, Place, Result, Town, Trip};

/// The town that a name in a trip was taken for.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ChosenTown {
    /// `from`, `via` or `to`.
    pub role: &'static str,
    /// The name as it was given.
    pub given: String,
    /// The town.
    #[serde(flatten)]
    pub town: Town,
    /// A far better-known city of that name, which this map lacks.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub namesake: Option<Namesake>,
}

impl Map {
    /// The towns that a trip's names stand for, in order. Ids and coordinates have none.
    pub fn chosen_towns(&self, trip: &Trip) -> Vec<ChosenTown> {
        let via = trip.via.iter().map(|place| ("via", place));
        let places = [("from", &trip.from)].into_iter().chain(via).chain([("to", &trip.to)]);
        let chosen = |(role, place): (&'static str, &Place)| {
            let Place::Named(given) = place else { return None };
            if self.vertex_named(given).is_some() || parse_point(given).is_some() {
                return None;
            }
            let town = towns::find(self.towns(), given)?.clone();
            let namesake = towns::better_known(std::slice::from_ref(&town), given);
            Some(ChosenTown { role, given: given.clone(), town, namesake })
        };
        places.filter_map(chosen).collect()
    }

    fn vertex_named(&self, name: &str) -> Option<u32> {
        self.vertex_index(name).or_else(|| self.vertex_index(name.trim()))
    }

    /// Looks up the places of a trip, in order, and puts them on roads that join them.
    pub(crate) fn locate(&self, places: &[&Place]) -> Result<Vec<Snapped>> {
        let target = |(number, place): (usize, &&Place)| {
            self.target(place).map_err(|error| error.about(role(number, places.len())))
        };
        self.snap(&places.iter().enumerate().map(target).collect::<Result<Vec<_>>>()?)
    }

    pub(super) fn target(&self, place: &Place) -> Result<Target> {
        let name = match place {
            Place::Point(point) => return self.point_target(*point),
            Place::Named(name) => name,
        };
        if let Some(vertex) = self.vertex_named(name) {
            Ok(Target::Vertex(vertex))
        } else if let Some(point) = parse_point(name) {
            self.point_target(point)
        } else if let Some(town) = towns::find(self.towns(), name) {
            Ok(Target::Point(LatLon::new(town.lat, town.lon)))
        } else {
            Err(Error::new(ErrorKind::UnknownPlace, self.not_found(name)))
        }
    }

    fn point_target(&self, point: LatLon) -> Result<Target> {
        let LatLon { lat, lon } = point;
        if self.coordinates != Coordinates::Geo {
            let message = format!("{lat},{lon} is no vertex id, and this map has no latitudes");
            Err(Error::new(ErrorKind::UnknownPlace, message))
        } else if point.is_valid() {
            Ok(Target::Point(point))
        } else {
            Err(Error::bad_trip(format!("{lat},{lon} is not on the Earth (latitude comes first)")))
        }
    }

    fn not_found(&self, name: &str) -> String {
        if self.kind() == MapKind::Graph {
            return format!("unknown vertex \"{name}\"");
        }
        if self.towns().is_empty() {
            return format!("unknown place \"{name}\": give lat,lon or a station id");
        }
        if let Some(namesake) = towns::better_known(&[], name) {
            return format!("unknown town \"{name}\": {namesake}");
        }
        let stem: String = name.chars().take(4).collect();
        let like = [name, &stem].map(|text| towns::search(self.towns(), text, 1));
        match like.concat().first() {
            Some(town) => {
                format!("unknown town \"{name}\": did you mean \"{}, {}\"?", town.name, town.region)
            }
            None => format!("unknown town \"{name}\": try a larger one nearby, or give lat,lon"),
        }
    }
}

/// What the waypoint with this number is called, among `count` of them.
pub(crate) fn role(number: usize, count: usize) -> String {
    match number {
        0 => "the start".to_owned(),
        _ if number + 1 == count => "the goal".to_owned(),
        _ => format!("via point {number}"),
    }
}

fn parse_point(text: &str) -> Option<LatLon> {
    let (lat, lon) = text.split_once(',')?;
    let angle = |text: &str| text.trim().replace('−', "-").parse().ok();
    Some(LatLon::new(angle(lat)?, angle(lon)?))
}
