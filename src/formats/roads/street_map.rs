//! A road map with what else its file says of the roads and the stations.

use std::collections::BTreeMap;

use serde::Serialize;

use crate::model::{Result, RoadMap, StationList};
use crate::network::{Map, Roadside};

/// A [`RoadMap`] that also knows its motorways, and what its stations do not sell.
///
/// ```
/// use refuel::formats::open::{self, Opened};
///
/// let osm = r#"<osm><node id="1" lat="48" lon="2"/>
///   <node id="2" lat="48" lon="2.1"><tag k="amenity" v="fuel"/><tag k="fuel:diesel" v="no"/></node>
///   <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>"#;
/// let opened = open::file(std::io::Cursor::new(osm), Default::default(), |_| {})?;
/// let Opened::Streets(mut streets) = opened else { unreachable!() };
/// streets.choose_fuel("diesel");
/// assert_eq!(streets.left_out[0].reason, "does not sell this fuel");
/// assert_eq!(streets.into_map()?.info().stations, 0);
/// # Ok::<(), refuel::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct StreetMap {
    /// The roads, and the stations that a car can use.
    pub roads: RoadMap,
    /// The stations that the file marks and that are of no use.
    pub left_out: Vec<LeftOut>,
    /// For each road, or empty if all are open.
    pub(crate) roadsides: Vec<Roadside>,
    /// The ids of the fuels that a station does not sell, by its id.
    pub(crate) lacks: BTreeMap<String, Vec<String>>,
}

/// A station that a plan must not stop at.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LeftOut {
    /// Its id, such as `node/42`.
    pub id: String,
    /// Its name for people.
    pub name: String,
    /// Why, for programs.
    pub kind: Unusable,
    /// Why, for people.
    pub reason: String,
}

/// Why a station of a street map is of no use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Unusable {
    /// Disused, shut, or not yet built.
    Closed,
    /// For its owner or its members.
    Private,
    /// For boats, aircraft, buses or lorries.
    NotForCars,
    /// It does not sell the chosen fuel.
    LacksFuel,
}

impl LeftOut {
    pub(crate) fn new(id: String, name: String, kind: Unusable) -> Self {
        let reason = match kind {
            Unusable::Closed => "closed",
            Unusable::Private => "not open to the public",
            Unusable::NotForCars => "not for cars",
            Unusable::LacksFuel => "does not sell this fuel",
        };
        Self { id, name, kind, reason: reason.to_owned() }
    }
}

impl From<RoadMap> for StreetMap {
    fn from(roads: RoadMap) -> Self {
        Self { roads, ..Self::default() }
    }
}

impl StreetMap {
    /// The fuel of a car about which nothing is said.
    pub const USUAL_FUEL: &str = "diesel";

    /// Leaves out the stations that are known to lack the fuel with this id, such as `e10`.
    pub fn choose_fuel(&mut self, fuel: &str) {
        let lacking = self.roads.stations.stations.extract_if(.., |station| {
            self.lacks.get(&station.id).is_some_and(|fuels| fuels.iter().any(|id| id == fuel))
        });
        let left_out = lacking.map(|it| LeftOut::new(it.id, it.name, Unusable::LacksFuel));
        self.left_out.extend(left_out);
    }

    /// Whether [`Self::choose_fuel`] can make a difference.
    pub fn depends_on_fuel(&self) -> bool {
        !self.lacks.is_empty()
    }

    /// The same roads with other stations in place of their own.
    #[must_use]
    pub fn with_stations(self, stations: StationList) -> Self {
        let roads = RoadMap { stations, ..self.roads };
        Self { roads, roadsides: self.roadsides, ..Self::default() }
    }

    /// How many stations are left out and why, such as `3 left out (closed: 2, not for cars: 1)`.
    pub fn left_out_summary(&self) -> Option<String> {
        let mut counts = BTreeMap::new();
        for station in &self.left_out {
            *counts.entry((station.kind, &station.reason)).or_insert(0) += 1;
        }
        let reasons: Vec<_> =
            counts.iter().map(|((_, reason), count)| format!("{reason}: {count}")).collect();
        let total = self.left_out.len();
        (total > 0).then(|| format!("{total} left out ({})", reasons.join(", ")))
    }

    /// Like [`Map::from_roads`], but a station joins a motorway only if it is on it.
    pub fn into_map(self) -> Result<Map> {
        Map::from_streets(self.roads, &self.roadsides)
    }
}
