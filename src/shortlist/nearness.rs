//! What lies close together on the map, measured against the size of the trip. On a map without
//! coordinates nothing does.

use crate::network::Map;
use crate::problem::Problem;

/// Another route keeps this share of the trip's size away.
const ROUTE_WIDTH: f64 = 0.03;
/// Within this share of the trip's size from its places, all routes may run together.
const SHARED_ENDS: f64 = 0.2;
/// A list is spread so that it would line the trip this many times.
const PARALLEL_ROUTES: f64 = 2.5;

pub(super) struct Nearness<'a> {
    map: &'a Map,
    waypoints: Vec<[f64; 2]>,
    /// The length of a unit across, in units up.
    squeeze: f64,
    /// The straight lines between the trip's places, added up.
    size: f64,
}

impl<'a> Nearness<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        let (map, waypoints) = (&problem.atlas.map, problem.waypoints());
        let start = waypoints.first().and_then(|&start| map.lat_lon(start));
        let squeeze = start.map_or(1.0, |start| start.lat.to_radians().cos());
        let flat = Self { map, waypoints, squeeze, size: 0.0 };
        let size = flat.waypoints.windows(2).map(|leg| flat.between(leg[0], leg[1])).sum();
        Self { size, ..flat }
    }

    /// Whether a pump would stand too close to another in a list of `count`.
    pub fn crowds(&self, pump: u32, others: &[u32], count: usize) -> bool {
        let spacing = self.size * PARALLEL_ROUTES / count as f64;
        others.iter().any(|&other| self.between(self.at(pump), self.at(other)) < spacing)
    }

    /// Marks the pumps that serve a route, but for those near the trip's places.
    pub fn mark_beside(&self, line: &[[f64; 2]], marks: &mut [bool]) {
        let stage = self.size / self.waypoints.len().saturating_sub(1).max(1) as f64;
        let width = ROUTE_WIDTH * stage;
        let mut samples = line.to_vec();
        samples.dedup_by(|point, kept| self.between(*point, *kept) < width / 2.0);
        for (mark, pump) in marks.iter_mut().zip(0..) {
            let is_near = |points: &[[f64; 2]], radius: f64| {
                points.iter().any(|&point| self.between(self.at(pump), point) < radius)
            };
            *mark |= is_near(&samples, width) && !is_near(&self.waypoints, SHARED_ENDS * stage);
        }
    }

    fn at(&self, pump: u32) -> [f64; 2] {
        self.map.positions[self.map.pumps[pump as usize].vertex as usize]
    }

    fn between(&self, a: [f64; 2], b: [f64; 2]) -> f64 {
        let (up, across) = (a[0] - b[0], (a[1] - b[1]) * self.squeeze);
        (up * up + across * across).sqrt()
    }
}
