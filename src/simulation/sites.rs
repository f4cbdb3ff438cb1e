//! Where stations stand. Each goes where appeal times the drive to the nearest one is greatest,
//! so towns come first and no long road stays empty.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use fastrand::Rng;

use super::{Nearest, position_of};
use crate::model::{LatLon, Road, RoadClass, RoadMap};

/// Longer roads are cut up, so that a station can stand part of the way along.
const PIECE_METRES: u32 = 5_000;
const MOST_PIECES: u32 = 64;
/// A town farther than this from the roads gets no station of its own.
const TOWN_METRES: f64 = 8_000.0;

pub(super) struct Site {
    pub point: LatLon,
    /// The index of the town that it serves.
    pub town: Option<usize>,
}

pub(super) fn choose(map: &RoadMap, count: usize, random: &mut Rng) -> Vec<Site> {
    let mut roads = Roads::new(map);
    let towns = roads.settle(map);
    for appeal in &mut roads.appeal {
        *appeal *= 0.85 + 0.3 * random.f64();
    }
    let mut drive = roads.network_lengths();
    let need = |point: usize, drive: &[u64]| (roads.appeal[point] * drive[point] as f64) as u64;
    let mut queue: BinaryHeap<_> = (0..drive.len()).map(|at| (need(at, &drive), at)).collect();
    let mut sites = Vec::new();
    while sites.len() < count {
        let Some((queued @ 1.., point)) = queue.pop() else { break };
        // Needs only fall, so an entry that is still right is the greatest.
        if need(point, &drive) < queued {
            queue.push((need(point, &drive), point));
        } else {
            roads.shorten_drives(point, &mut drive);
            sites.push(Site { point: roads.points[point], town: towns[point] });
        }
    }
    sites
}

/// The roads in short pieces, with no regard to one-way rules.
struct Roads {
    points: Vec<LatLon>,
    /// The neighbours of each point, and the metres to them.
    links: Vec<Vec<(u32, u32)>>,
    appeal: Vec<f64>,
}

impl Roads {
    fn new(map: &RoadMap) -> Self {
        let size = map.points.len();
        let mut roads = Self {
            points: map.points.clone(),
            links: vec![Vec::new(); size],
            appeal: vec![0.0; size],
        };
        for road in map.roads.iter().filter(|road| (road.from.max(road.to) as usize) < size) {
            roads.add(road);
        }
        for (appeal, links) in roads.appeal.iter_mut().zip(&roads.links) {
            if links.len() == 1 {
                *appeal *= 0.6;
            }
        }
        roads
    }

    fn add(&mut self, road: &Road) {
        let appeal = match road.class {
            RoadClass::Main => 1.0,
            RoadClass::Secondary => 0.6,
            RoadClass::Street => 0.1,
            RoadClass::Service | RoadClass::Restricted => 0.01,
        };
        let (start, end) = (self.points[road.from as usize], self.points[road.to as usize]);
        let pieces = road.metres.div_ceil(PIECE_METRES).clamp(1, MOST_PIECES);
        let mut from = road.from;
        for piece in 1..=pieces {
            let mut to = road.to;
            if piece < pieces {
                let share = f64::from(piece) / f64::from(pieces);
                let part = |from: f64, to: f64| ((from + (to - from) * share) * 1e4).round() / 1e4;
                to = self.points.len() as u32;
                self.points.push(LatLon::new(part(start.lat, end.lat), part(start.lon, end.lon)));
                self.links.push(Vec::new());
                self.appeal.push(0.0);
            }
            for (here, there) in [(from as usize, to), (to as usize, from)] {
                self.links[here].push((there, road.metres / pieces));
                self.appeal[here] = self.appeal[here].max(appeal);
            }
            from = to;
        }
    }

    /// Raises the appeal of the point nearest to each town. Returns the town at each point.
    fn settle(&mut self, map: &RoadMap) -> Vec<Option<usize>> {
        let mut towns = vec![None; self.points.len()];
        if map.towns.is_empty() {
            return towns;
        }
        let points = Nearest::new(self.points.iter().copied());
        for (index, town) in map.towns.iter().enumerate() {
            let Some(point) = points.to(position_of(town)) else { continue };
            if towns[point].is_none()
                && self.points[point].metres_to(position_of(town)) < TOWN_METRES
            {
                towns[point] = Some(index);
                self.appeal[point] *= 1.0 + (f64::from(town.population) / 20_000.0).sqrt();
            }
        }
        towns
    }

    /// The length of the network that each point is in. It stands for the drive until that
    /// network has a station, so a scrap of road gets none.
    fn network_lengths(&self) -> Vec<u64> {
        let mut lengths = vec![0; self.points.len()];
        let mut seen = vec![false; self.points.len()];
        for first in 0..self.points.len() {
            if std::mem::replace(&mut seen[first], true) {
                continue;
            }
            let (mut members, mut done, mut both_ways) = (vec![first], 0, 0);
            while let Some(&point) = members.get(done) {
                for &(next, metres) in &self.links[point] {
                    both_ways += u64::from(metres);
                    if !std::mem::replace(&mut seen[next as usize], true) {
                        members.push(next as usize);
                    }
                }
                done += 1;
            }
            members.into_iter().for_each(|point| lengths[point] = both_ways / 2);
        }
        lengths
    }

    fn shorten_drives(&self, station: usize, drive: &mut [u64]) {
        drive[station] = 0;
        let mut queue = BinaryHeap::from([Reverse((0, station))]);
        while let Some(Reverse((so_far, point))) = queue.pop() {
            if so_far > drive[point] {
                continue;
            }
            for &(next, metres) in &self.links[point] {
                let (next, further) = (next as usize, so_far + u64::from(metres));
                if further < drive[next] {
                    drive[next] = further;
                    queue.push(Reverse((further, next)));
                }
            }
        }
    }
}
