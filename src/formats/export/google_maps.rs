use super::{Landmark, landmarks, station};
use crate::model::Plan;
use crate::network::MapInfo;

/// Links that open the stops and via points in Google Maps, which picks its own roads between them.
///
/// One link takes nine points between its ends, or three in a `mobile` browser, so a long plan
/// comes in parts. A map without latitudes has no links, nor has a plan that puts simulated
/// stations on a routing engine's real roads.
pub fn google_maps_links(plan: &Plan, map: &MapInfo, mobile: bool) -> Vec<String> {
    if super::require_earth(map).is_err() || plan.simulated && plan.minutes.is_some() {
        return Vec::new();
    }
    let point = |(landmark, at)| match landmark {
        Landmark::Stop(_, stop) => station::destination(stop),
        Landmark::Waypoint(_) => Some(station::position(at)),
    };
    let mut points: Vec<_> = landmarks(plan).into_iter().filter_map(point).collect();
    points.dedup();
    let legs_per_link = if mobile { 4 } else { 10 };
    let link = |first: usize| {
        let last = (first + legs_per_link).min(points.len() - 1);
        let between = points[first + 1..last].join("%7C");
        format!(
            "https://www.google.com/maps/dir/?api=1&origin={}&destination={}{}{between}&travelmode=driving",
            points[first],
            points[last],
            if between.is_empty() { "" } else { "&waypoints=" },
        )
    };
    (0..points.len().saturating_sub(1)).step_by(legs_per_link).map(link).collect()
}
