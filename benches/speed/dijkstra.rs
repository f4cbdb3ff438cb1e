//! The yardstick: a plain full Dijkstra with a binary heap, over arcs stored back to back.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashMap};
use std::path::Path;

use refuel::RoadMap;
use refuel::formats::open;

use crate::Outcome;
use crate::timing::{cpu_timed, fastest_pass, percentile};

const RUNS: usize = 41;

/// From, to, length and whether it is two-way.
type Edge = (u32, u32, u64, bool);

pub struct Yardstick {
    arcs: Vec<(u32, u32, u64)>,
    first: Vec<usize>,
}

impl Yardstick {
    pub fn france(data: &Path) -> Outcome<Self> {
        let map = open::map(&std::fs::read(data.join("graphs/france-diesel.json"))?)?;
        let graph = map.graph_file().ok_or("not a graph file")?;
        let index: HashMap<&str, u32> =
            graph.vertices.iter().map(|it| it.id.as_str()).zip(0..).collect();
        let edges = graph.edges.iter().map(|edge| {
            let length = (edge.fuel * 1000.0) as u64;
            (index[edge.from.as_str()], index[edge.to.as_str()], length, edge.two_way)
        });
        Ok(Self::new(index.len(), edges))
    }

    /// The roads alone, without the spurs to the stations, which flatters the yardstick.
    pub fn on_roads(map: &RoadMap) -> Self {
        let roads = map.roads.iter();
        Self::new(map.points.len(), roads.map(|it| (it.from, it.to, it.metres.into(), it.two_way)))
    }

    fn new(count: usize, edges: impl Iterator<Item = Edge>) -> Self {
        let both_ways = |(from, to, length, two_way): Edge| {
            [(from, to, length), (to, from, length)].into_iter().take(1 + usize::from(two_way))
        };
        let mut arcs: Vec<_> = edges.flat_map(both_ways).collect();
        arcs.sort_unstable();
        let first = (0..=count as u32).map(|from| arcs.partition_point(|arc| arc.0 < from));
        Self { first: first.collect(), arcs }
    }

    pub fn median_millis(&self) -> Outcome<f64> {
        Ok(percentile(&fastest_pass(|| Ok((0..RUNS).map(|run| self.millis(run)).collect()))?, 50))
    }

    /// One of the searches, with the graph in the processor's cache.
    pub fn millis(&self, run: usize) -> f64 {
        let source = run % RUNS * (self.first.len() - 1) / RUNS;
        let [cold, warm] = [0; 2].map(|_| cpu_timed(|| self.search(source)).1);
        cold.min(warm)
    }

    fn search(&self, source: usize) -> Vec<u64> {
        let Self { arcs, first } = self;
        let mut distances = vec![u64::MAX; first.len() - 1];
        let mut heap = BinaryHeap::from([Reverse((0, source as u32))]);
        distances[source] = 0;
        while let Some(Reverse((distance, vertex))) = heap.pop() {
            if distance > distances[vertex as usize] {
                continue;
            }
            for &(_, to, length) in &arcs[first[vertex as usize]..first[vertex as usize + 1]] {
                if distance + length < distances[to as usize] {
                    distances[to as usize] = distance + length;
                    heap.push(Reverse((distance + length, to)));
                }
            }
        }
        distances
    }
}
