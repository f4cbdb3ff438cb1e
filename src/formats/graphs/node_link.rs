//! Nodes and links in JSON, as NetworkX, D3, Cytoscape and graphology write them.

use serde_json::Value;

use super::draft::{Direction, Draft};
use super::sheet::Sheet;
use super::{Graph, check_table_size, edges};
use crate::formats::input::cut_off;
use crate::formats::json::elements;
use crate::model::{Error, Result};

const EDGE_KEYS: [&str; 3] = ["edges", "links", "arcs"];
const NODE_KEYS: [&str; 2] = ["nodes", "vertices"];
/// The keys under which a graph may stand.
const WRAPPERS: [&str; 2] = ["graph", "elements"];

/// Whether a document with this key at its top is worth a closer look.
pub(in crate::formats) fn may_have(key: &str) -> bool {
    let mut keys = EDGE_KEYS.iter().chain(&NODE_KEYS).chain(&WRAPPERS);
    keys.any(|known| known.eq_ignore_ascii_case(key.trim()))
}

/// Whether a document has a list of edges, of which the first has two ends.
pub(in crate::formats) fn recognises(text: &str) -> bool {
    let has_ends = |edge: &Value| {
        let sheet = edge_sheet(std::slice::from_ref(edge));
        sheet.is_ok_and(|sheet| edges::find_ends(&sheet.names).is_some())
    };
    serde_json::from_str(text)
        .is_ok_and(|document| locate(&document).is_some_and(|(_, edges)| has_ends(&edges[0])))
}

/// Nothing for a document that is no such graph, or that is meant as the project's own graph file.
pub(super) fn read(text: &str) -> Option<Result<Graph>> {
    let document = match check_table_size(text.len()).and_then(|()| parse(text)) {
        Ok(document) => document,
        Err(error) => {
            let is_own = ["\"vertices\"", "\"version\""].iter().any(|key| text.contains(key));
            return (!is_own).then_some(Err(error));
        }
    };
    let (graph, edges) = locate(&document)?;
    let has = |object, key| field(object, &[key]).is_some();
    let is_own = has(graph, "version") && !has(graph, "nodes")
        || has(graph, "vertices") && has(&edges[0], "fuel");
    (!is_own).then(|| build(&document, graph, edges))
}

fn parse(text: &str) -> Result<Value> {
    serde_json::from_str(text).map_err(|cause| match cause.is_eof() {
        true => cut_off(),
        false => Error::bad_file(format!("the graph file is not valid JSON: {cause}")),
    })
}

/// The object that holds the edges, and those, of which there is one at least.
fn locate(document: &Value) -> Option<(&Value, &[Value])> {
    let wrapped = WRAPPERS.iter().filter_map(|key| field(document, &[key]));
    [document].into_iter().chain(wrapped).find_map(|graph| {
        let edges = elements(field(graph, &EDGE_KEYS)?);
        (!edges.is_empty()).then_some((graph, edges))
    })
}

fn field<'a>(object: &'a Value, keys: &[&str]) -> Option<&'a Value> {
    let is_wanted = |name: &str| keys.iter().any(|key| key.eq_ignore_ascii_case(name.trim()));
    object.as_object()?.iter().find(|(name, _)| is_wanted(name)).map(|(_, value)| value)
}

fn build(document: &Value, graph: &Value, edges: &[Value]) -> Result<Graph> {
    let mut nodes = Sheet::new("node");
    match field(graph, &NODE_KEYS).unwrap_or(&Value::Null) {
        Value::Object(by_id) => by_id.iter().zip(1..).try_for_each(|((id, node), number)| {
            nodes.start_row(number)?;
            nodes.put("id", id)?;
            put(&mut nodes, node, &[])
        })?,
        list => elements(list).iter().zip(1..).try_for_each(|(node, number)| {
            nodes.start_row(number)?;
            put(&mut nodes, node, &["id"])
        })?,
    }
    let stated = [graph, document].into_iter().find_map(|object| field(object, &["directed"]));
    let stated = stated.unwrap_or(&graph["options"]["type"]);
    let direction = match text(stated).to_ascii_lowercase().as_str() {
        "true" | "1" | "directed" | "mixed" => Direction::Stated { two_way: false },
        "false" | "0" | "undirected" => Direction::Stated { two_way: true },
        _ => Direction::Unstated(["\"directed\": true", "\"directed\": false"]),
    };
    let name = graph["graph"]["name"].as_str().or(graph["name"].as_str()).unwrap_or_default();
    let draft = Draft { name: name.to_owned(), ..Draft::default() };
    edges::build(draft, &nodes, &edge_sheet(edges)?, direction)
}

fn edge_sheet(edges: &[Value]) -> Result<Sheet> {
    let mut sheet = Sheet::new("edge");
    for (edge, number) in edges.iter().zip(1..) {
        sheet.start_row(number)?;
        put(&mut sheet, edge, &["source", "target", "weight"])?;
    }
    Ok(sheet)
}

/// Adds the fields of a record to the last row. What has no keys goes by its place among `names`.
fn put(sheet: &mut Sheet, record: &Value, names: &[&str]) -> Result<()> {
    let Value::Object(fields) = record else {
        let values = record.as_array().map_or(std::slice::from_ref(record), Vec::as_slice);
        return names.iter().zip(values).try_for_each(|(name, value)| match value {
            Value::Object(_) => put(sheet, value, &[]),
            _ => sheet.put(name, &text(value)),
        });
    };
    fields.iter().try_for_each(|(name, value)| match (name.as_str(), value) {
        ("pos" | "position", Value::Array(_)) => put(sheet, value, &["x", "y"]),
        ("data" | "attributes" | "metadata" | "properties" | "position", Value::Object(_)) => {
            put(sheet, value, &[])
        }
        // Once D3 has laid a graph out, an end is the node itself.
        (_, Value::Object(_)) => sheet.put(name, &text(&value["id"])),
        _ => sheet.put(name, &text(value)),
    })
}

fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Null => String::new(),
        other => other.to_string(),
    }
}
