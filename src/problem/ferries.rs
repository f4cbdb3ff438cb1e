//! The crossings that a trip needs, whose ports become waypoints.
//!
//! A fare is not known, so a search that could choose would take ferries for nothing. They are
//! settled first, by distance alone, and only where the roads are missing or go far round.

use super::{Course, Distances};
use crate::model::Crossing;
use crate::model::amount::{FAR, Length};
use crate::network::Snapped;
use crate::network::graph::Direction;
use crate::network::spot::Spot;
use crate::reach::{Atlas, BOARDING_METRES};

/// The roads are kept unless they are this many times as long as the way with crossings.
const FAR_ROUND: f64 = 1.5;

/// The course through these places, and the stage that begins at each but the last.
pub(super) fn course(
    atlas: &Atlas,
    places: &[Snapped],
    distances: Distances,
) -> (Course, Vec<u32>) {
    let by_road = Course::new(atlas, places.iter().map(|place| place.spot), &[], distances);
    let (mut spots, mut crossings, mut first_stages) =
        (vec![places[0].spot], Vec::new(), Vec::new());
    let mut stage_by_road = 0;
    for ends in places.windows(2) {
        first_stages.push(spots.len() as u32 - 1);
        if ends[0].spot != ends[1].spot {
            let needed = needed(atlas, &by_road, stage_by_road);
            spots.extend(needed.iter().flat_map(|(ports, _)| *ports).chain([ends[1].spot]));
            spots.dedup();
            crossings.extend(needed);
            stage_by_road += 1;
        }
    }
    if crossings.is_empty() {
        return (by_road, first_stages);
    }
    (Course::new(atlas, spots.into_iter(), &crossings, distances), first_stages)
}

fn needed(atlas: &Atlas, by_road: &Course, stage: u32) -> Vec<([Spot; 2], Crossing)> {
    let (map, doors) = (&atlas.map, [stage, stage + 1].map(|end| by_road.door(end)));
    let [from, to] = doors.map(|door| map.lat_lon(door.spot.position(map)));
    let worth_below = match by_road.length(stage) {
        FAR.. => FAR,
        length => (length as f64 / FAR_ROUND) as Length,
    };
    let least =
        from.zip(to).map_or(FAR, |(from, to)| from.metres_to(to) as Length + BOARDING_METRES);
    if least >= worth_below || atlas.ports().is_empty() {
        return Vec::new();
    }
    let from_start = atlas.tree(doors[0], Direction::Forward);
    atlas.crossings_between(doors, [&from_start, by_road.tree(stage)], worth_below)
}
