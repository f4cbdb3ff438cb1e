//! Graphs as other programs and textbooks write them: edge lists, node-link JSON, GraphML and DIMACS.
//!
//! [`open::file`](super::open::file) tells the formats apart and is the way in.

mod dimacs;
mod draft;
pub(super) mod edge_list;
mod edges;
pub(super) mod graphml;
pub(super) mod node_link;
mod sheet;
mod vertices;

use std::io::{Read, Seek};

use super::input::{Input, unreadable};
use super::{graph_json, paper_csv, text};
use crate::model::{Error, Result};
use crate::network::Map;

/// The size of an edge list, node-link JSON, GraphML graph or price table, which are held whole.
pub const MAX_TABLE_BYTES: u64 = 32 << 20;

/// A graph, and how its file was read.
#[derive(Debug)]
#[non_exhaustive]
pub struct Graph {
    /// The graph, ready to plan on.
    pub map: Map,
    /// What the file left open and how it was settled, each as a clause for people.
    pub notes: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    /// The project's own graph file, or node-link JSON.
    Json,
    PaperCsv,
    EdgeList,
    GraphMl,
    Dimacs,
}

impl Format {
    /// The kind of graph that a text, which is neither JSON nor XML, begins like.
    pub(super) fn of_text(head: &str) -> Option<Self> {
        if paper_csv::recognises(head) {
            Some(Self::PaperCsv)
        } else if dimacs::recognises(head) {
            Some(Self::Dimacs)
        } else {
            edge_list::recognises(head).then_some(Self::EdgeList)
        }
    }
}

pub(super) fn read(format: Format, input: &mut Input<'_>) -> Result<Graph> {
    let bytes = match format {
        Format::EdgeList | Format::GraphMl => table_bytes(input)?,
        Format::Json | Format::PaperCsv | Format::Dimacs => input.content()?,
    };
    let text = || text::decode(&bytes);
    match format {
        Format::Json => read_json(&text()?),
        Format::PaperCsv => paper_csv::read(&text()?).map(Graph::from),
        Format::EdgeList => edge_list::read(&text()?),
        Format::GraphMl => graphml::read(&bytes),
        Format::Dimacs => dimacs::read(&text()?),
    }
}

fn read_json(text: &str) -> Result<Graph> {
    match graph_json::parse(text) {
        Ok(file) => Map::from_graph(&file).map(Graph::from),
        Err(error) => node_link::read(text).unwrap_or(Err(error)),
    }
}

/// The content, read no further than shows it to be past the limit.
pub(super) fn table_bytes(input: &mut Input<'_>) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    input.scan(|stream| {
        stream.take(MAX_TABLE_BYTES + 1).read_to_end(&mut bytes).map_err(unreadable)
    })?;
    check_table_size(bytes.len()).map(|()| bytes)
}

fn check_table_size(bytes: usize) -> Result<()> {
    if bytes as u64 > MAX_TABLE_BYTES {
        return Err(Error::too_large(format!(
            "the graph is over the limit of {} MiB for its format: save it as DIMACS",
            MAX_TABLE_BYTES >> 20
        )));
    }
    Ok(())
}

impl From<Map> for Graph {
    fn from(map: Map) -> Self {
        Self { map, notes: Vec::new() }
    }
}

impl Graph {
    /// The same graph with the prices of a table in place of its own.
    ///
    /// The table has the columns `id` and `price`, and may place the vertices too.
    ///
    /// ```
    /// use refuel::formats::open::{self, Opened};
    /// use std::io::Cursor;
    ///
    /// let edges = Cursor::new("from,to,weight\nA,B,2\nB,C,4");
    /// let Opened::Graph(graph) = open::file(edges, Default::default(), |_| {})? else { panic!() };
    /// let graph = graph.with_prices(Cursor::new("id,price\nA,2\nB,1"))?;
    /// assert_eq!(graph.map.info().stations, 2);
    /// # Ok::<(), refuel::Error>(())
    /// ```
    pub fn with_prices(self, mut table: impl Read + Seek) -> Result<Self> {
        let bytes = table_bytes(&mut Input::new(&mut table, &mut |_| {})?)?;
        let mut file = self.map.graph_file().ok_or_else(|| Error::bad_file("this is no graph"))?;
        vertices::apply_table(&text::decode(&bytes)?, &mut file.vertices)?;
        Ok(Self { map: Map::from_graph(&file)?, ..self })
    }
}
