//! GraphML that is no street map, as NetworkX, igraph, Gephi and yEd write it.

use std::io::BufRead;

use rustc_hash::{FxHashMap, FxHashSet};

use super::draft::{Direction, Draft};
use super::sheet::{Sheet, key};
use super::vertices::is_price;
use super::{Graph, edges};
use crate::formats::limits::{MAX_COLUMNS, check_count};
use crate::formats::text::parse_number;
use crate::formats::xml::{self, Attributes, Step};
use crate::model::{Error, Result};

/// Where yEd keeps the text that it draws.
const LABELS: [&str; 3] = ["NodeLabel", "EdgeLabel", "Label.Text"];
const MOST_DEFAULTS: usize = 8;

/// Whether the start of a document shows places on the Earth, joined by roads with lengths.
pub(in crate::formats) fn is_street_map(stream: &mut dyn BufRead) -> Result<bool> {
    const MOST_STEPS: usize = 20_000;
    let (mut keys, mut names) = (FxHashMap::default(), FxHashSet::default());
    let (mut name, mut steps, mut is_in_degrees) = (String::new(), 0, true);
    // The walk is broken off with an error, and any other is for the reader to name.
    let _ = xml::walk(stream, |step| {
        match step {
            Step::Open("key", attributes) => {
                let [id, declared] = attributes.get(["id", "attr.name"]);
                names.insert(declared.to_lowercase());
                keys.insert(id.into_owned(), declared.into_owned());
            }
            Step::Open("data", attributes) => {
                let [id] = attributes.get(["key"]);
                name = keys.get(&*id).cloned().unwrap_or_else(|| id.into_owned());
                names.insert(name.clone());
            }
            Step::Close("data", text) if name == "x" || name == "y" => {
                let most = if name == "x" { 180.0 } else { 90.0 };
                is_in_degrees &= parse_number(text).is_some_and(|value| value.abs() <= most);
            }
            _ => {}
        }
        steps += 1;
        if steps < MOST_STEPS { Ok(()) } else { Err(Error::bad_file("enough is seen")) }
    });
    let has = |wanted: &str| wanted.split(' ').any(|name| names.contains(name));
    let (has_degrees, has_plane) = (has("lat") && has("lon"), has("x") && has("y"));
    let is_drawing = !is_in_degrees || has("weight fuel cost distance") && !has("length");
    Ok(if has("osmid highway crs") {
        has_degrees || has_plane
    } else {
        !names.iter().any(|name| is_price(name)) && (has_degrees || has_plane && !is_drawing)
    })
}

/// The node or the edge that is open.
#[derive(Clone, Copy, PartialEq)]
enum Part {
    Node,
    Edge,
}

struct Reader {
    /// The nodes and the edges.
    sheets: [Sheet; 2],
    /// The name of each key, by its id.
    keys: FxHashMap<String, String>,
    /// What a key is for, its name and its default.
    defaults: Vec<(String, String, String)>,
    open: Option<Part>,
    /// Those of the key that was declared or used last.
    key_scope: String,
    key_name: String,
    is_in_label: bool,
    direction: Direction,
    title: String,
}

pub(super) fn read(mut bytes: &[u8]) -> Result<Graph> {
    let mut reader = Reader {
        sheets: [Sheet::new("node"), Sheet::new("edge")],
        keys: FxHashMap::default(),
        defaults: Vec::new(),
        open: None,
        key_scope: String::new(),
        key_name: String::new(),
        is_in_label: false,
        direction: Direction::Unstated(["edgedefault=\"directed\"", "edgedefault=\"undirected\""]),
        title: String::new(),
    };
    xml::walk(&mut bytes, |step| match step {
        Step::Open(name, attributes) => reader.open(name, &attributes),
        Step::Close(name, text) => reader.close(name, text),
    })?;
    let Reader { sheets: [nodes, edges], direction, title, .. } = reader;
    edges::build(Draft { name: title, ..Draft::default() }, &nodes, &edges, direction)
}

impl Reader {
    fn open(&mut self, element: &str, attributes: &Attributes<'_>) -> Result<()> {
        if std::mem::replace(&mut self.is_in_label, LABELS.contains(&element)) {
            self.put("label", attributes.text_before())?;
        }
        match element {
            "key" => {
                let [id, name, scope] = attributes.get(["id", "attr.name", "for"]);
                self.key_name = if name.is_empty() { id.to_string() } else { name.into_owned() };
                self.key_scope = scope.into_owned();
                self.keys.insert(id.into_owned(), self.key_name.clone());
                check_count(self.keys.len(), MAX_COLUMNS, "keys")?;
            }
            "data" => {
                let [id] = attributes.get(["key"]);
                self.key_name = self.keys.get(&*id).cloned().unwrap_or_else(|| id.into_owned());
            }
            "graph" => match key(&attributes.get(["edgedefault"])[0]).as_str() {
                "directed" => self.direction = Direction::Stated { two_way: false },
                "undirected" => self.direction = Direction::Stated { two_way: true },
                _ => {}
            },
            "node" => self.start(Part::Node, attributes, ["id", "label", "price", "x", "y"])?,
            "edge" => {
                let names = ["source", "target", "directed", "isDirect", "weight", "label"];
                self.start(Part::Edge, attributes, names)?;
            }
            "hyperedge" => return Err(Error::bad_file("a hyperedge is no road")),
            // On a screen, y runs downward.
            "Geometry" if self.open == Some(Part::Node) => {
                if let [Some(x), Some(y)] = attributes.get(["x", "y"]).map(|it| parse_number(&it)) {
                    self.put("x", &x.to_string())?;
                    self.put("y", &(-y).to_string())?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, element: &str, text: &str) -> Result<()> {
        match element {
            _ if std::mem::take(&mut self.is_in_label) => self.put("label", text)?,
            "default" if is_read(&self.key_name) => {
                let value = format!("{text:.40}");
                self.defaults.push((self.key_scope.clone(), self.key_name.clone(), value));
                check_count(self.defaults.len(), MOST_DEFAULTS, "default prices and weights")?;
            }
            "data" if self.open.is_none() && self.key_name == "name" => self.title = text.into(),
            "data" => self.put(&self.key_name.clone(), text)?,
            "node" | "edge" => {
                let Some(part) = self.open.take() else { return Ok(()) };
                for (scope, name, value) in &self.defaults {
                    if [element, "all", ""].contains(&scope.as_str()) {
                        self.sheets[part as usize].put(name, value)?;
                    }
                }
            }
            _ => {}
        }
        Ok(())
    }

    /// Files written by hand give as attributes what belongs in `data` elements.
    fn start<const N: usize>(
        &mut self,
        part: Part,
        attributes: &Attributes<'_>,
        names: [&str; N],
    ) -> Result<()> {
        self.open = Some(part);
        let sheet = &mut self.sheets[part as usize];
        sheet.start_row(sheet.rows.len() as u64 + 1)?;
        names.iter().zip(attributes.get(names)).try_for_each(|(name, value)| self.put(name, &value))
    }

    fn put(&mut self, name: &str, value: &str) -> Result<()> {
        match self.open.filter(|_| !value.is_empty()) {
            Some(part) => self.sheets[part as usize].put(name, value),
            None => Ok(()),
        }
    }
}

/// A default is copied to every row, so only one that may be needed is kept.
fn is_read(name: &str) -> bool {
    is_price(name) || edges::is_weight(name)
}
