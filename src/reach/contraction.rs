//! Removes bends and small junctions from a graph, keeping every distance between the rest.

use crate::model::amount::{FAR, Length};
use crate::network::graph::{Digraph, Hop};

/// Beside a busier vertex nothing is removed, which keeps the work linear.
const BUSIEST_NEIGHBOUR: usize = 48;
const MOST_NEIGHBOURS: usize = 5;

/// The arcs to and from one neighbour. A missing one is [`FAR`].
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub other: u32,
    pub out: Length,
    pub back: Length,
}

/// A graph from which vertices can be removed.
pub(super) struct Mesh {
    links: Vec<Vec<Link>>,
    removed: Vec<bool>,
    /// The links that each vertex had when it was bypassed, in that order.
    bypassed: Vec<(u32, Link)>,
}

impl Mesh {
    pub fn new(graph: &Digraph) -> Self {
        let links_of = |vertex| {
            let out = |arc: &Hop| Link { other: arc.to(), out: arc.length(), back: FAR };
            let back = |arc: &Hop| Link { other: arc.to(), out: FAR, back: arc.length() };
            let outward = graph.forward.of(vertex).iter().map(out);
            let mut links: Vec<_> =
                outward.chain(graph.backward.of(vertex).iter().map(back)).collect();
            links.sort_unstable_by_key(|link| link.other);
            links.dedup_by(|next, kept| next.other == kept.other && kept.shorten(*next));
            links
        };
        let links = (0..graph.count() as u32).map(links_of).collect();
        Self { links, removed: vec![false; graph.count()], bypassed: Vec::new() }
    }

    pub fn count(&self) -> usize {
        self.links.len()
    }

    pub fn bypassed(&self) -> &[(u32, Link)] {
        &self.bypassed
    }

    pub fn links(&self, vertex: u32) -> &[Link] {
        &self.links[vertex as usize]
    }

    pub fn remains(&self, vertex: u32) -> bool {
        !self.removed[vertex as usize]
    }

    /// Takes vertices out without joining their neighbours.
    pub fn cut_off(&mut self, vertices: impl Iterator<Item = u32>) {
        vertices.for_each(|vertex| self.removed[vertex as usize] = true);
        for links in &mut self.links {
            links.retain(|link| !self.removed[link.other as usize]);
        }
    }

    /// Removes the vertices whose removal adds no links on balance, as far as `may_go` agrees.
    pub fn contract(&mut self, mut may_go: impl FnMut(u32) -> bool) {
        self.remove_where(MOST_NEIGHBOURS, |mesh, vertex| mesh.pays(vertex) && may_go(vertex));
    }

    /// Removes the vertices with up to so many neighbours that may go, whatever links that adds.
    pub fn contract_up_to(&mut self, most_neighbours: usize, mut may_go: impl FnMut(u32) -> bool) {
        self.remove_where(most_neighbours, |_, vertex| may_go(vertex));
    }

    /// Those with the fewest neighbours go first.
    fn remove_where(&mut self, most_neighbours: usize, mut goes: impl FnMut(&Self, u32) -> bool) {
        let mut left: Vec<u32> = (0..self.count() as u32).rev().collect();
        for most in 1..=most_neighbours {
            left.retain(|&vertex| self.remains(vertex));
            let mut queue = left.clone();
            while let Some(vertex) = queue.pop() {
                if self.remains(vertex) && self.is_quiet(vertex, most) && goes(self, vertex) {
                    queue.extend(self.links(vertex).iter().map(|link| link.other));
                    self.bypass(vertex);
                }
            }
        }
    }

    fn is_quiet(&self, vertex: u32, most_neighbours: usize) -> bool {
        let links = self.links(vertex);
        links.len() <= most_neighbours
            && links.iter().all(|link| self.links(link.other).len() <= BUSIEST_NEIGHBOUR)
    }

    fn pays(&self, vertex: u32) -> bool {
        let links = self.links(vertex);
        let is_new = |(from, link): &(u32, Link)| {
            *from < link.other && self.links(*from).iter().all(|known| known.other != link.other)
        };
        links.len() <= 3 || bypasses(links).filter(is_new).count() <= links.len()
    }

    fn bypass(&mut self, vertex: u32) {
        self.removed[vertex as usize] = true;
        let links = std::mem::take(&mut self.links[vertex as usize]);
        self.bypassed.extend(links.iter().map(|&link| (vertex, link)));
        for link in &links {
            self.links[link.other as usize].retain(|link| link.other != vertex);
        }
        for (from, link) in bypasses(&links) {
            let known = &mut self.links[from as usize];
            if !known.iter_mut().any(|known| known.other == link.other && known.shorten(link)) {
                known.push(link);
            }
        }
    }
}

impl Link {
    /// Always true, to chain after a test.
    fn shorten(&mut self, twin: Self) -> bool {
        (self.out, self.back) = (self.out.min(twin.out), self.back.min(twin.back));
        true
    }
}

/// The links between neighbours that replace the vertex which has these links.
fn bypasses(links: &[Link]) -> impl Iterator<Item = (u32, Link)> {
    links.iter().flat_map(move |near| {
        links.iter().filter_map(move |far| {
            let (out, back) = ((near.back + far.out).min(FAR), (far.back + near.out).min(FAR));
            let link = Link { other: far.other, out, back };
            (near.other != far.other && out.min(back) < FAR).then_some((near.other, link))
        })
    })
}
