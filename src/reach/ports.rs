//! The main short sea crossings, as far as a road map has roads at both of their ends.

use super::{Atlas, Door};
use crate::model::amount::{FAR, Length};
use crate::model::{Crossing, LatLon};
use crate::network::graph::Direction;
use crate::network::spot::Spot;

/// When crossings are chosen, one counts as this much road, and twice its own length.
pub(crate) const BOARDING_METRES: Length = 100_000;
/// The built-in roads end short of many a quay.
const FARTHEST_FROM_ROAD_METRES: f64 = 30_000.0;

/// A crossing in one direction.
pub(crate) struct Port {
    /// Where it leaves the roads, and where it joins them again.
    doors: [Door; 2],
    crossing: Crossing,
    /// The drive from its far end to each port.
    onward: Vec<Length>,
}

impl Atlas {
    pub fn ports(&self) -> &[Port] {
        self.ports.get_or_init(|| {
            let rows = include_str!("crossings.csv").lines().skip(1);
            let mut ports: Vec<_> = rows.filter_map(|row| self.both_ways(row)).flatten().collect();
            for at in 0..ports.len() {
                let landing = &ports[at].doors[1];
                let tree = self.fresh_tree(landing, Direction::Forward);
                let drive =
                    |next: &Port| self.drive([landing, &next.doors[0]], &tree, Direction::Forward);
                ports[at].onward = ports.iter().map(drive).collect();
            }
            ports
        })
    }

    /// The crossings of the shortest way that has some, if that counts less than `limit`. The trees
    /// are the distances from the first door and to the second.
    pub fn crossings_between(
        &self,
        [from, to]: [&Door; 2],
        trees: [&[Length]; 2],
        limit: Length,
    ) -> Vec<([Spot; 2], Crossing)> {
        let ports = self.ports();
        let weight = |port: &Port| BOARDING_METRES + (port.crossing.km * 2000.0) as Length;
        let first = |port: &Port| {
            self.drive([from, &port.doors[0]], trees[0], Direction::Forward) + weight(port)
        };
        let mut best: Vec<(Length, Option<usize>)> =
            ports.iter().map(|port| (first(port), None)).collect();
        let mut open: Vec<usize> = (0..ports.len()).collect();
        while let Some(next) = (0..open.len()).min_by_key(|&at| best[open[at]].0) {
            let landed = open.swap_remove(next);
            for &port in &open {
                let through =
                    best[landed].0.min(FAR) + ports[landed].onward[port] + weight(&ports[port]);
                best[port] = best[port].min((through, Some(landed)));
            }
        }
        let whole = |last: usize| {
            best[last].0 + self.drive([&ports[last].doors[1], to], trees[1], Direction::Backward)
        };
        let last =
            (0..ports.len()).min_by_key(|&last| whole(last)).filter(|&last| whole(last) < limit);
        let taken: Vec<_> = std::iter::successors(last, |&port| best[port].1).collect();
        let described =
            |port: &Port| (port.doors.each_ref().map(|door| door.spot), port.crossing.clone());
        taken.into_iter().rev().map(|port| described(&ports[port])).collect()
    }

    /// The drive between two doors, by a tree from the first (forward) or to the second.
    fn drive(&self, [from, to]: [&Door; 2], tree: &[Length], direction: Direction) -> Length {
        let hops = if direction == Direction::Forward { &to.entries } else { &from.exits };
        let by_core = hops.iter().map(|hop| hop.length() + tree[hop.to() as usize]);
        by_core.fold(self.beside_core(from.spot, to.spot), Length::min)
    }

    fn both_ways(&self, row: &str) -> Option<[Port; 2]> {
        let mut cells = row.split(',');
        let name = cells.next()?;
        let mut end = || {
            let (lat, lon) = cells.next()?.split_once(' ')?;
            let quay = LatLon::new(lat.parse().ok()?, lon.parse().ok()?);
            let spot = self.map.road_near(quay, FARTHEST_FROM_ROAD_METRES)?;
            Some((self.door(spot), self.map.lat_lon(spot.position(&self.map))?))
        };
        let ends = [end()?, end()?];
        let km = (ends[0].1.metres_to(ends[1].1) / 100.0).round() / 10.0;
        let port = |[near, far]: [usize; 2]| Port {
            doors: [ends[near].0.clone(), ends[far].0.clone()],
            crossing: Crossing {
                name: name.to_owned(),
                km,
                after_km: 0.0,
                from: ends[near].1,
                to: ends[far].1,
            },
            onward: Vec::new(),
        };
        (ends[0].0.spot != ends[1].0.spot).then(|| [[0, 1], [1, 0]].map(port))
    }
}
