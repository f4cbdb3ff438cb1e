//! The ways between some places on a sketch, which is boiled down to its junctions for speed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::drive::Drive;
use super::sketch::{Access, Effort, Piece, Sketch};

const NONE: u32 = u32::MAX;

pub(super) struct Junctions {
    sketch: Arc<Sketch>,
    /// The junction at each point of the sketch, or `NONE`.
    numbers: Vec<u32>,
    /// Those that leave each junction.
    pub roads: Vec<Vec<Road>>,
    /// Each place's junction, and the way there.
    pub places: Vec<(u32, Effort)>,
}

#[derive(Clone, Copy)]
pub(super) struct Road {
    pub to: u32,
    pub effort: Effort,
    /// The point of the sketch that it leaves, and the piece by which.
    start: (u32, u32),
}

/// How a search came to a junction.
#[derive(Clone, Copy)]
pub(super) struct Reached {
    cost: f32,
    effort: Effort,
    /// The junction before, and the number of the road from there.
    before: (u32, u32),
}

/// What the engine makes least.
pub(super) fn time(effort: Effort) -> f32 {
    effort.seconds
}

impl Road {
    /// One that the sketch does not have.
    pub fn guessed(to: u32, effort: Effort) -> Self {
        Self { to, effort, start: (NONE, NONE) }
    }
}

impl Junctions {
    pub fn new(sketch: &Arc<Sketch>, places: &[Access]) -> Self {
        let forks = (0..).zip(&sketch.pieces).filter(|(_, pieces)| pieces.len() != 2);
        let (mut numbers, mut points) = (vec![NONE; sketch.points.len()], Vec::new());
        for point in forks.map(|(point, _)| point).chain(places.iter().map(|it| it.point)) {
            if numbers[point as usize] == NONE {
                numbers[point as usize] = points.len() as u32;
                points.push(point);
            }
        }
        let places = places.iter().map(|it| (numbers[it.point as usize], it.effort)).collect();
        let bare = Self { sketch: sketch.clone(), numbers, roads: Vec::new(), places };
        let road = |start| {
            bare.follow(start).fold(Road::guessed(NONE, Effort::default()), |road, piece| Road {
                to: bare.numbers[piece.to as usize],
                effort: road.effort + piece.effort,
                start,
            })
        };
        let roads = |point: u32| {
            (0..sketch.pieces[point as usize].len() as u32).map(|at| road((point, at))).collect()
        };
        Self { roads: points.into_iter().map(roads).collect(), ..bare }
    }

    /// The ways of least cost from one place to each.
    pub fn efforts(&self, from: usize, cost: impl Fn(Effort) -> f32) -> Vec<Effort> {
        let (start, first) = self.places[from];
        let reached = search(&self.roads, start, NONE, |_, road| cost(road.effort));
        let effort = |&(end, last): &(u32, Effort)| first + reached[end as usize].effort + last;
        self.places.iter().map(effort).collect()
    }

    /// The fastest way between the junctions of two places.
    pub fn drive(&self, ends: [usize; 2]) -> Drive {
        let [start, end] = ends.map(|place| self.places[place].0);
        let reached = search(&self.roads, start, end, |_, road| time(road.effort));
        let mut drive = Drive::default();
        for (junction, road) in path(&self.roads, &reached, end) {
            if junction == start {
                drive.line.push(self.sketch.points[road.start.0 as usize]);
            }
            for Piece { to, effort, ferry } in self.follow(road.start) {
                let ferry = ferry.map(|ferry| self.sketch.ferry_names[ferry as usize].as_str());
                drive.extend_to(self.sketch.points[to as usize], effort.seconds, ferry);
            }
        }
        drive
    }

    /// The pieces up to the next junction.
    fn follow(&self, (point, piece): (u32, u32)) -> impl Iterator<Item = Piece> {
        let first = (point, self.sketch.pieces[point as usize][piece as usize]);
        let onward = |&(from, Piece { to, .. }): &(u32, Piece)| {
            let next = self.sketch.pieces[to as usize].iter().find(|next| next.to != from)?;
            (self.numbers[to as usize] == NONE).then_some((to, *next))
        };
        std::iter::successors(Some(first), onward).map(|(_, piece)| piece)
    }
}

/// Dijkstra's search, until it comes to `end`. `cost` is told the junction that a road leaves.
pub(super) fn search(
    roads: &[Vec<Road>],
    start: u32,
    end: u32,
    cost: impl Fn(u32, &Road) -> f32,
) -> Vec<Reached> {
    let unreached = Reached { cost: f32::INFINITY, effort: Effort::ENDLESS, before: (NONE, NONE) };
    let mut reached = vec![unreached; roads.len()];
    reached[start as usize] = Reached { cost: 0.0, effort: Effort::default(), ..unreached };
    // The bits of numbers that are not negative sort as the numbers do.
    let key =
        |cost: f32, junction: u32| Reverse(u64::from(cost.to_bits()) << 32 | u64::from(junction));
    let mut open = BinaryHeap::from([key(0.0, start)]);
    // Where a road only goes on or ends there is no choice, so the search passes without queueing.
    let mut passing = Vec::new();
    while let Some(next) = passing.pop().or_else(|| open.pop().filter(|it| it.0 as u32 != end)) {
        let (junction, here) = (next.0 as u32, reached[next.0 as u32 as usize]);
        if next != key(here.cost, junction) {
            continue;
        }
        for (road, number) in roads[junction as usize].iter().zip(0..) {
            let (cost, there) = (here.cost + cost(junction, road), &mut reached[road.to as usize]);
            if cost < there.cost {
                *there =
                    Reached { cost, effort: here.effort + road.effort, before: (junction, number) };
                if roads[road.to as usize].len() > 2 || road.to == end {
                    open.push(key(cost, road.to));
                } else {
                    passing.push(key(cost, road.to));
                }
            }
        }
    }
    reached
}

/// The roads by which a search came to `end`, each with the junction that it leaves.
pub(super) fn path(roads: &[Vec<Road>], reached: &[Reached], end: u32) -> Vec<(u32, Road)> {
    let (mut path, mut before) = (Vec::new(), reached[end as usize].before);
    while before.0 != NONE {
        path.push((before.0, roads[before.0 as usize][before.1 as usize]));
        before = reached[before.0 as usize].before;
    }
    path.reverse();
    path
}
