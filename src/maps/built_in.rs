use crate::formats::{graph_json, packed};
use crate::model::{Result, RoadMap};
use crate::network::Map;

/// The names that [`built_in`] knows.
pub const BUILT_IN_NAMES: [&str; 4] = ["us", "europe", "figure-1", "figure-2"];

/// A map that ships with Refuel, or `None` if none has this name.
///
/// The stations and prices of `us` and `europe` are simulated.
///
/// ```
/// let map = refuel::maps::built_in("figure-2").unwrap()?;
/// assert_eq!(map.info().stations, 4);
/// # Ok::<(), refuel::Error>(())
/// ```
pub fn built_in(name: &str) -> Option<Result<Map>> {
    match name {
        "figure-1" => Some(graph_json::read(include_str!("../../maps/figure-1.json"))),
        "figure-2" => Some(graph_json::read(include_str!("../../maps/figure-2.json"))),
        _ => built_in_roads(name).map(|roads| Map::from_roads(roads?)),
    }
}

/// `us` or `europe` as plain data, to be given other stations. `world` has only towns, for a
/// [routing engine](crate::engine).
pub fn built_in_roads(name: &str) -> Option<Result<RoadMap>> {
    match name {
        "us" => Some(packed::read(include_bytes!("../../maps/us.refuel"))),
        "europe" => Some(packed::read(include_bytes!("../../maps/europe.refuel"))),
        "world" => Some(packed::read(include_bytes!("../../maps/world.refuel"))),
        _ => None,
    }
}
