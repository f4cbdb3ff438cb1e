use crate::model::amount::Length;

/// The index of no vertex, station or label.
pub(crate) const NONE: u32 = u32::MAX;

const INDEX_BITS: u32 = 24;

/// The most vertices that a map can have.
pub(crate) const MAX_VERTICES: usize = 1 << INDEX_BITS;
/// The longest that a route without repeats can be, so that two fit in a [`Hop`].
pub(crate) const MAX_SPAN: Length = 1 << 38;

/// A length and where it leads, in one word that sorts by length first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Hop(u64);

impl Hop {
    pub fn new(length: Length, to: u32) -> Self {
        Self((length as u64) << INDEX_BITS | u64::from(to))
    }

    pub fn length(self) -> Length {
        (self.0 >> INDEX_BITS) as Length
    }

    pub fn to(self) -> u32 {
        (self.0 & ((1 << INDEX_BITS) - 1)) as u32
    }
}

/// One list of items for each index, stored back to back.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lists<T> {
    first: Vec<u32>,
    items: Vec<T>,
}

impl<T: Copy + Default> Lists<T> {
    /// Groups `entries` by their index, keeping their order.
    pub fn group(count: usize, entries: impl Iterator<Item = (u32, T)> + Clone) -> Self {
        let mut first = vec![0u32; count + 2];
        entries.clone().for_each(|(index, _)| first[index as usize + 2] += 1);
        for index in 1..first.len() {
            first[index] += first[index - 1];
        }
        let mut items = vec![T::default(); first[count + 1] as usize];
        entries.for_each(|(index, item)| {
            let next = &mut first[index as usize + 1];
            items[*next as usize] = item;
            *next += 1;
        });
        first.pop();
        Self { first, items }
    }

    pub fn count(&self) -> usize {
        self.first.len() - 1
    }

    pub fn of(&self, index: u32) -> &[T] {
        &self.items[self.range(index)]
    }

    /// Where a list lies among [`Self::items`].
    pub fn range(&self, index: u32) -> std::ops::Range<usize> {
        self.first[index as usize] as usize..self.first[index as usize + 1] as usize
    }

    /// All lists, one after the other.
    pub fn items(&self) -> &[T] {
        &self.items
    }

    pub fn entries(&self) -> impl Iterator<Item = (u32, T)> + Clone {
        (0..self.count() as u32)
            .flat_map(|index| self.of(index).iter().map(move |&item| (index, item)))
    }
}

/// The arcs that leave each vertex.
pub(crate) type Graph = Lists<Hop>;

/// Whether a search follows arcs or goes against them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

/// A graph and its reverse.
#[derive(Clone, Debug)]
pub(crate) struct Digraph {
    pub forward: Graph,
    pub backward: Graph,
}

impl Digraph {
    pub fn new(forward: Graph) -> Self {
        let reversed =
            forward.entries().map(|(from, arc)| (arc.to(), Hop::new(arc.length(), from)));
        Self { backward: Graph::group(forward.count(), reversed), forward }
    }

    pub fn count(&self) -> usize {
        self.forward.count()
    }

    pub fn going(&self, direction: Direction) -> &Graph {
        match direction {
            Direction::Forward => &self.forward,
            Direction::Backward => &self.backward,
        }
    }
}
