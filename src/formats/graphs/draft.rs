//! A graph while it is read.

use rustc_hash::FxHashSet;

use super::Graph;
use crate::model::{Error, GraphVertex, Result};
use crate::network::{IndexedEdge, Map};

#[derive(Default)]
pub(super) struct Draft {
    pub name: String,
    pub vertices: Vec<GraphVertex>,
    pub edges: Vec<IndexedEdge>,
    pub notes: Vec<String>,
}

/// Which way the edges of a file lead, where an edge does not say so itself.
#[derive(Clone, Copy)]
pub(super) enum Direction {
    Stated {
        two_way: bool,
    },
    /// How a file would state that they are directed, and that they are not.
    Unstated([&'static str; 2]),
}

impl Draft {
    /// Gives all edges one direction. Nobody lists an edge both ways in an undirected graph.
    pub fn direct(&mut self, direction: Direction) {
        let two_way = match direction {
            Direction::Stated { two_way } => two_way,
            Direction::Unstated([directed, undirected]) => {
                let pairs: FxHashSet<_> = self.edges.iter().map(|it| (it.from, it.to)).collect();
                let has_twins = pairs.iter().any(|&(a, b)| a != b && pairs.contains(&(b, a)));
                self.notes.push(if has_twins {
                    format!("edges are one-way, as some are listed both ways; {undirected} makes them two-way")
                } else {
                    format!("edges are two-way, as none is listed both ways; {directed} makes them one-way")
                });
                !has_twins
            }
        };
        self.edges.iter_mut().for_each(|edge| edge.two_way = two_way);
    }

    pub fn finish(self) -> Result<Graph> {
        if self.edges.is_empty() {
            return Err(Error::bad_file("the graph has no edges"));
        }
        let map = Map::from_indexed(self.name, &self.vertices, &self.edges)?;
        Ok(Graph { map, notes: self.notes })
    }
}

pub(super) const UNWEIGHTED: &str = "the edges have no weight, so each burns 1";
