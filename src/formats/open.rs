//! Opens any file by its content, whatever it is called.

use std::io::{BufRead, Cursor, Read, Seek};

use serde::Serialize;

use super::graphs::{self, Graph, edge_list, node_link};
use super::input::{Input, unreadable};
use super::roads::{self, Detail, Format, StreetMap};
use super::text::{self, TextStream};
use super::{json, packed, xml};
use crate::model::{Error, Result, RoadMap};
use crate::network::Map;
use crate::simulation;

/// What a file is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum FileKind {
    /// A graph whose edges are given in fuel.
    Graph,
    /// A road map.
    Roads,
    /// Any other table, which [`prices::read`](super::prices::read) can try.
    Prices,
}

/// A map as read from a file.
#[derive(Debug)]
pub enum MapFile {
    /// A graph file, ready to plan on.
    Graph(Box<Map>),
    /// A road map, whose stations can still be replaced.
    Roads(Box<RoadMap>),
}

impl MapFile {
    /// The map, ready to plan on.
    pub fn into_map(self) -> Result<Map> {
        match self {
            Self::Graph(map) => Ok(*map),
            Self::Roads(roads) => Map::from_roads(*roads),
        }
    }
}

/// A map with all that its file says.
#[derive(Debug)]
#[non_exhaustive]
pub enum Opened {
    /// A graph, whose edges are given in fuel.
    Graph(Box<Graph>),
    /// A road map, with every station that a car can use, whatever its fuel.
    Streets(Box<StreetMap>),
}

/// Opens a map of any supported format. A street map gets the stations for a diesel car.
///
/// ```
/// let lines = r#"{"type": "LineString", "coordinates": [[2.35, 48.85], [2.36, 48.86]]}"#;
/// assert_eq!(refuel::formats::open::map(lines.as_bytes())?.info().edges, 1);
/// # Ok::<(), refuel::Error>(())
/// ```
pub fn map(bytes: &[u8]) -> Result<Map> {
    match file(Cursor::new(bytes), Detail::default(), |_| {})? {
        Opened::Graph(graph) => Ok(graph.map),
        Opened::Streets(streets) => for_usual_fuel(*streets).into_map(),
    }
}

/// Like [`file()`], as plain data: a [`RoadMap`] has the stations for a diesel car, and does not
/// know which of its roads are motorways.
pub fn read(
    source: impl Read + Seek,
    detail: Detail,
    progress: impl FnMut(f64),
) -> Result<MapFile> {
    Ok(match file(source, detail, progress)? {
        Opened::Graph(graph) => MapFile::Graph(graph.map.into()),
        Opened::Streets(streets) => MapFile::Roads(for_usual_fuel(*streets).roads.into()),
    })
}

fn for_usual_fuel(mut streets: StreetMap) -> StreetMap {
    streets.choose_fuel(StreetMap::USUAL_FUEL);
    streets
}

/// Reads a map of any supported format, plain, zipped or gzipped. Road files are streamed.
///
/// Stations that a road file marks get simulated prices. `progress` is called with the share
/// done, from 0 to 1.
pub fn file(
    mut source: impl Read + Seek,
    detail: Detail,
    mut progress: impl FnMut(f64),
) -> Result<Opened> {
    let input = &mut Input::new(&mut source, &mut progress)?;
    let graph =
        |format, input: &mut Input<'_>| Ok(Opened::Graph(graphs::read(format, input)?.into()));
    match recognise(input)? {
        Content::Packed => Ok(Opened::Streets(packed::read_streets(&input.content()?)?.into())),
        Content::Graph(format) => graph(format, input),
        Content::Roads(format) => {
            let mut map = roads::read(format, input, detail)?;
            let list = &mut map.roads.stations;
            *list = simulation::prices(std::mem::take(&mut list.stations), simulation::USUAL_SEED);
            Ok(Opened::Streets(map.into()))
        }
        Content::Text if edge_list::resembles(&text::decode_head(&input.head()?)) => {
            graph(graphs::Format::EdgeList, input)
        }
        content => {
            if content == Content::Json {
                input.scan(|stream| json::walk(stream, &[], |_| Ok(())))?;
            }
            Err(Error::bad_file(
                "this is not a map: it is no graph file (with \"vertices\" and \"edges\"), \
                 edge list (with a source and a target on each line), node-link JSON, DIMACS, \
                 OpenStreetMap extract, GraphML or GeoJSON with lines",
            ))
        }
    }
}

/// What a file is for. One that is nothing readable gives an error that says what it is.
pub fn kind(mut source: impl Read + Seek) -> Result<FileKind> {
    let mut quiet = |_| {};
    let input = &mut Input::new(&mut source, &mut quiet)?;
    Ok(match recognise(input)? {
        Content::Graph(_) => FileKind::Graph,
        Content::Roads(Format::GeoJson) if !input.scan(is_mostly_lines)? => FileKind::Prices,
        Content::Packed | Content::Roads(_) => FileKind::Roads,
        _ => FileKind::Prices,
    })
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Content {
    Packed,
    Graph(graphs::Format),
    Roads(Format),
    FrenchXml,
    /// Any other XML, which may hold a price list.
    Xml,
    Xls,
    Zip,
    Json,
    Text,
}

/// Like [`content_of`], but it reads on where the start leaves a doubt.
fn recognise(input: &mut Input<'_>) -> Result<Content> {
    if is_xlsx(input) {
        return Ok(Content::Zip);
    }
    let head = input.head()?;
    Ok(match content_of(&head)? {
        Content::Roads(Format::GraphMl) if !input.scan(graphs::graphml::is_street_map)? => {
            Content::Graph(graphs::Format::GraphMl)
        }
        Content::Json if is_node_link(&head, input) => Content::Graph(graphs::Format::Json),
        content => content,
    })
}

/// A price list may have `nodes`, `edges` or `links` too, but its edges have no two ends.
fn is_node_link(head: &[u8], input: &mut Input<'_>) -> bool {
    json::top_keys(&text::decode_head(head)).into_iter().any(node_link::may_have)
        && graphs::table_bytes(input)
            .is_ok_and(|bytes| text::decode(&bytes).is_ok_and(|text| node_link::recognises(&text)))
}

pub(super) fn is_xlsx(input: &Input<'_>) -> bool {
    input.parts().iter().any(|part| part.name.ends_with("workbook.xml"))
}

/// What unpacked content is, going by its start.
pub(super) fn content_of(head: &[u8]) -> Result<Content> {
    match head {
        _ if packed::recognises(head) => return Ok(Content::Packed),
        [0, 0, _, _, 0x0A, 9, b'O', b'S', b'M', ..] => return Ok(Content::Roads(Format::Pbf)),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => return Ok(Content::Xls),
        [b'P', b'K', 3, 4, ..] => return Ok(Content::Zip),
        _ => {}
    }
    let unknown = || Error::bad_file("this is neither a map nor a price list in a known format");
    let text = text::decode(head).map_err(|_| unknown())?;
    let text = text.trim_start();
    match xml::root(text).as_deref() {
        Some("osm") => Ok(Content::Roads(Format::OsmXml)),
        Some("osmchange") => Err(Error::bad_file("this is a list of edits to a map, not a map")),
        Some("graphml") => Ok(Content::Roads(Format::GraphMl)),
        Some("pdv_liste" | "pdv") => Ok(Content::FrenchXml),
        Some("html" | "head" | "body") => {
            Err(Error::bad_file("this is a web page, not a data file"))
        }
        Some("document-content" | "document-styles" | "workbook" | "table") => {
            Err(Error::bad_file("this kind of spreadsheet is not read: save it as .xlsx or CSV"))
        }
        Some(_) => Ok(Content::Xml),
        None if text.starts_with("%PDF") => Err(unknown()),
        None if is_json(text) => Ok(json_content(text)),
        None if is_json_behind_a_remark(text) => Err(Error::bad_file(
            "JSON allows no comment or ``` line: remove what stands before the first bracket",
        )),
        None if text.is_empty() && head.len() < 1024 => Err(Error::bad_file("the file is empty")),
        None => Ok(graphs::Format::of_text(text).map_or(Content::Text, Content::Graph)),
    }
}

/// A title such as `[Draft] Prices` does not make a table JSON.
fn is_json(head: &str) -> bool {
    let after_bracket = head.strip_prefix('[').map(str::trim_start);
    head.starts_with('{')
        || after_bracket.is_some_and(|rest| !rest.starts_with(char::is_alphabetic))
}

fn is_json_behind_a_remark(head: &str) -> bool {
    let is_remark = |line: &str| ["```", "//", "/*", "#"].iter().any(|mark| line.starts_with(mark));
    let mut lines = head.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.find(|line| !is_remark(line)).is_some_and(is_json)
}

fn json_content(head: &str) -> Content {
    let keys = json::top_keys(head);
    let has = |names: &[&str]| {
        keys.iter().any(|key| names.iter().any(|name| key.trim().eq_ignore_ascii_case(name)))
    };
    let is_graph = has(&["vertices", "multigraph"])
        || has(&["edges"]) && head.contains("\"fuel\"") && head.contains("\"from\"")
        || has(&["version"]) && keys.iter().all(|key| matches!(*key, "version" | "name" | "edges"));
    if is_graph {
        Content::Graph(graphs::Format::Json)
    } else if has(&["nodes", "edges"]) {
        Content::Json
    } else if has(&["osm3s"]) || has(&["elements"]) && names_an_element(head) {
        Content::Roads(Format::Overpass)
    } else if has(&["features", "geometry", "geometries", "coordinates"])
        || head.contains("\"Feature\"")
    {
        Content::Roads(Format::GeoJson)
    } else {
        Content::Json
    }
}

fn names_an_element(head: &str) -> bool {
    let head = head.to_ascii_lowercase();
    ["\"node\"", "\"way\"", "\"relation\""].iter().any(|kind| head.contains(kind))
}

/// Whether GeoJSON is a road map, which may mark some points, and not a list of stations.
fn is_mostly_lines(stream: &mut dyn BufRead) -> Result<bool> {
    const POINTS_PER_LINE: usize = 20;
    let (mut lines, mut points) = (0, 0);
    let mut text = TextStream::new(stream).take(16 << 20);
    let mut piece = Vec::new();
    while text.read_until(b'"', &mut piece).map_err(unreadable)? > 0 {
        lines += usize::from(piece.ends_with(b"LineString\""));
        points += usize::from(piece == b"Point\"");
        piece.clear();
    }
    Ok(points < POINTS_PER_LINE * lines)
}
