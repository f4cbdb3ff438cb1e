//! What planning saves on random trips, so that one lucky trip does not speak for all.

use fastrand::Rng;
use serde::Serialize;

use crate::advice;
use crate::model::{Answer, ErrorKind, LatLon, Place, Result, Trip};
use crate::network::Map;
use crate::planner::Planner;
use crate::problem::Distances;

/// Trips run between this many of a map's largest towns.
const MOST_TOWNS: usize = 200;
const MOST_DRAWS: u32 = 40;

/// One random trip, planned and driven by the ordinary driver.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct SampledTrip {
    /// The town or vertex where it starts.
    pub from: String,
    /// The town or vertex where it ends.
    pub to: String,
    /// The length of the plan's drive, on a road map.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub km: Option<f64>,
    /// The ordinary driver's objective.
    pub ordinary: f64,
    /// The plan's [net saving](crate::Savings::net).
    pub net: f64,
    /// The plan's [line](crate::Plan::line).
    #[serde(skip)]
    pub line: Vec<[f64; 2]>,
}

/// The trip with this number in a seeded sample, with the options of `vehicle` but not its places.
///
/// Trips run between large towns, or on a map without towns between any vertices. One that has no
/// plan or needs no fuel is drawn again; if that keeps happening, there is none.
pub fn sample_saving(
    planner: &Planner,
    vehicle: &Trip,
    seed: u32,
    number: u32,
) -> Result<Option<SampledTrip>> {
    let mut random = Rng::with_seed(u64::from(seed) << 32 | u64::from(number));
    for _ in 0..MOST_DRAWS {
        let Some([(from, start), (to, goal)]) = two_places(planner.map(), &mut random) else {
            break;
        };
        let trip = Trip { from: start, to: goal, via: Vec::new(), ..vehicle.clone() };
        let plan = match planner.plan(&trip) {
            Ok(Answer::Optimal(plan)) if !plan.stops.is_empty() => plan,
            // A town can lie too far from the map's roads.
            Err(error) if error.kind != ErrorKind::UnknownPlace => return Err(error),
            _ => continue,
        };
        if let Some(savings) = advice::savings(&planner.problem(&trip, Distances::Kept)?, &plan) {
            let (ordinary, net) = (savings.ordinary.objective, savings.net);
            return Ok(Some(SampledTrip { from, to, km: plan.km, ordinary, net, line: plan.line }));
        }
    }
    Ok(None)
}

/// Two different places, each with its name.
fn two_places(map: &Map, random: &mut Rng) -> Option<[(String, Place); 2]> {
    let towns = &map.towns()[..map.towns().len().min(MOST_TOWNS)];
    let has_towns = towns.len() >= 2;
    let count = if has_towns { towns.len() } else { map.graph.count() } as u32;
    if count < 2 {
        return None;
    }
    let from = random.u32(0..count);
    Some([from, (from + random.u32(1..count)) % count].map(|index| {
        if has_towns {
            let town = &towns[index as usize];
            (town.name.clone(), LatLon::new(town.lat, town.lon).into())
        } else {
            let id = map.vertex_id(index).into_owned();
            (id.clone(), id.into())
        }
    }))
}
