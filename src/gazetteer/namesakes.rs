//! Well-known cities that a map lacks, so that a small town is not taken for one in silence.

use std::sync::LazyLock;

use serde::Serialize;

use super::towns::find;
use crate::model::Town;
use crate::model::sorting::sort_compactly;

/// A city that is not on the map in use.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Namesake {
    /// Its name.
    pub name: String,
    /// Its state or country.
    pub region: String,
    /// The built-in road map that has it, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub map: Option<String>,
}

/// Each city's map, and the cities, largest first. They have no positions.
static CITIES: LazyLock<(Vec<&str>, Vec<Town>)> = LazyLock::new(|| {
    let mut cities = Vec::new();
    for line in include_str!("cities.txt").lines().skip(1) {
        let [map, region, names] = line.split('|').collect::<Vec<_>>()[..] else { continue };
        cities.extend(names.split(',').filter_map(|city| {
            let (name, thousands) = city.rsplit_once(' ')?;
            let (name, region) = (name.to_owned(), region.to_owned());
            let population = thousands.parse::<u32>().ok()? * 1000;
            Some((map, Town { name, region, population, ..Town::default() }))
        }));
    }
    sort_compactly(&mut cities, |a, b| b.1.population.cmp(&a.1.population));
    cities.into_iter().unzip()
});

/// The city that `text` far more likely means than any of `towns`, if there is one.
///
/// ```
/// use refuel::{Town, maps::towns};
///
/// let ohio = Town { name: "Toronto".into(), region: "Ohio".into(), population: 5000, ..Town::default() };
/// assert_eq!(towns::better_known(&[ohio.clone()], "Toronto").unwrap().region, "Canada");
/// assert_eq!(towns::better_known(&[ohio], "Toronto, Ohio"), None);
/// ```
pub fn better_known(towns: &[Town], text: &str) -> Option<Namesake> {
    const TIMES_LARGER: u32 = 3;
    /// Such as Birmingham, Alabama.
    const KNOWN_IN_ITS_OWN_RIGHT: u32 = 200_000;
    let (maps, cities) = &*CITIES;
    let city = find(cities, text)?;
    let own = find(towns, text).map_or(0, |town| town.population);
    if own >= KNOWN_IN_ITS_OWN_RIGHT || own * TIMES_LARGER > city.population {
        return None;
    }
    let map = maps[cities.iter().position(|listed| listed == city)?];
    Some(Namesake {
        name: city.name.clone(),
        region: city.region.clone(),
        map: (!map.is_empty()).then(|| map.to_owned()),
    })
}

impl std::fmt::Display for Namesake {
    /// Says where the city is to be found.
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self { name, region, map } = self;
        match map {
            Some(map) => write!(formatter, "{name}, {region} is on the map \"{map}\""),
            None => write!(formatter, "{name}, {region} is not on this map"),
        }
    }
}
