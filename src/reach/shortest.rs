//! Which hops of the overlay are worth taking after which.
//!
//! The junctions around a cell are all joined, so most pairs of hops are a longer way to somewhere.
//! A search that leaves those out finds the same distances sooner.

use crate::model::amount::FAR;
use crate::network::graph::{Graph, Hop};

/// Some of a point's hops, one bit for each. Any beyond the bits are always chosen.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Choice(u32);

impl Choice {
    pub const ALL: Self = Self(u32::MAX);
    const BITS: usize = u32::BITS as usize;

    fn of(hops: &[Hop], is_chosen: impl Fn(&Hop) -> bool) -> Self {
        let bits = hops.iter().take(Self::BITS).rev().map(is_chosen);
        Self(bits.fold(0, |later, bit| later << 1 | u32::from(bit)))
    }
}

#[derive(Default)]
pub(super) struct Shortest {
    /// For each point, its hops that no two others beat.
    direct: Vec<Choice>,
    /// For each hop, those after it with which no one hop ties, and that no two others beat.
    onward: Vec<Choice>,
}

impl Shortest {
    pub fn new(graph: &Graph) -> Self {
        let (mut direct, mut onward) = (Vec::new(), Vec::with_capacity(graph.items().len()));
        // The length of the best way in up to two hops, doubled, and odd if it takes two.
        let mut best = vec![FAR; graph.count()];
        let by_two = |first: &Hop, second: &Hop| 2 * (first.length() + second.length()) + 1;
        for point in 0..graph.count() as u32 {
            let (hops, after) = (graph.of(point), |first: &Hop| graph.of(first.to()));
            hops.iter().flat_map(after).for_each(|second| best[second.to() as usize] = FAR);
            hops.iter().for_each(|hop| best[hop.to() as usize] = 2 * hop.length());
            best[point as usize] = 0;
            for first in hops {
                for second in after(first) {
                    let best = &mut best[second.to() as usize];
                    *best = by_two(first, second).min(*best);
                }
            }
            let is_best = |last: &Hop, length| best[last.to() as usize] == length;
            direct.push(Choice::of(hops, |hop| is_best(hop, 2 * hop.length())));
            onward.extend(hops.iter().map(|first| {
                Choice::of(after(first), |second| is_best(second, by_two(first, second)))
            }));
        }
        Self { direct, onward }
    }

    /// The chosen hops of a point, each with the choice after it.
    #[inline(always)]
    pub fn hops<'a>(
        &'a self,
        graph: &'a Graph,
        point: u32,
        choice: Choice,
    ) -> impl Iterator<Item = (Hop, Choice)> {
        let (hops, onward) = (graph.of(point), &self.onward[graph.range(point)]);
        let mut left = choice.0 & self.direct[point as usize].0;
        let chosen = std::iter::from_fn(move || {
            let index = (left != 0).then_some(left.trailing_zeros() as usize)?;
            left &= left - 1;
            Some(index)
        });
        chosen.chain(Choice::BITS..hops.len()).map(|index| (hops[index], onward[index]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Like the guide, it goes on from a point only by the choice of the first best way there.
    fn distances(graph: &Graph, shortest: Option<&Shortest>, source: u32) -> (Vec<i64>, usize) {
        let (mut known, mut taken) = (vec![FAR; graph.count()], 0);
        known[source as usize] = 0;
        let mut waiting = std::collections::VecDeque::from([(source, 0, Choice::ALL)]);
        while let Some((point, length, choice)) = waiting.pop_front() {
            let hops: Vec<_> = match shortest {
                Some(shortest) => shortest.hops(graph, point, choice).collect(),
                None => graph.of(point).iter().map(|&hop| (hop, choice)).collect(),
            };
            taken += hops.len();
            for (hop, onward) in hops {
                if length + hop.length() < known[hop.to() as usize] {
                    known[hop.to() as usize] = length + hop.length();
                    waiting.push_back((hop.to(), length + hop.length(), onward));
                }
            }
        }
        (known, taken)
    }

    #[test]
    fn the_chosen_hops_keep_every_distance_and_are_fewer() {
        let (mut rng, mut taken) = (fastrand::Rng::with_seed(1), [0, 0]);
        for _ in 0..300 {
            let (count, density, least) = (rng.u32(2..50), rng.f64().powi(2), rng.i64(0..2));
            let mut hops = Vec::new();
            for (from, to) in (0..count * count).map(|pair| (pair / count, pair % count)) {
                if from != to && rng.f64() < density {
                    hops.push((from, Hop::new(rng.i64(least..9), to)));
                }
            }
            let graph = Graph::group(count as usize, hops.into_iter());
            let (shortest, source) = (Shortest::new(&graph), rng.u32(..count));
            let [chosen, all] = [Some(&shortest), None].map(|it| distances(&graph, it, source));
            assert_eq!(chosen.0, all.0);
            taken = [taken[0] + chosen.1, taken[1] + all.1];
        }
        assert!(2 * taken[0] < taken[1], "{taken:?}");
    }
}
