//! A saved Overpass reply in JSON: `out body`, `out center` or `out geom`.

use std::io::BufRead;

use serde_json::Value;

use super::osm::{Element, Kind, Visit, check_remark};
use crate::formats::json::{self, Item, elements, number};
use crate::model::{LatLon, Result};

pub(super) fn scan(stream: &mut dyn BufRead, wanted: &[Kind], visit: Visit<'_>) -> Result<()> {
    let mut element = Element::default();
    let mut show = |record: &Value| match (kind(record), id(&record["id"])) {
        (Some(kind), Some(id)) if wanted.contains(&kind) => {
            element.reset(kind, id, position(record).or_else(|| position(&record["center"])));
            fill(&mut element, record);
            visit(&mut element)
        }
        _ => Ok(()),
    };
    json::walk(stream, &["elements"], |item| match item {
        Item::Record(record) => show(&record),
        Item::Rest(rest) => rest.get("remark").and_then(Value::as_str).map_or(Ok(()), check_remark),
    })
}

fn fill(element: &mut Element, record: &Value) {
    element.version = number(&record["version"]).unwrap_or(0.0) as u32;
    element.is_deleted = record["visible"] == false;
    element.tags.insert_fields(&record["tags"]);
    element.nodes.extend(elements(&record["nodes"]).iter().filter_map(id));
    element.geometry.extend(elements(&record["geometry"]).iter().map(position));
    for member in elements(&record["members"]) {
        match kind(member) {
            Some(Kind::Node) => element.nodes.extend(id(&member["ref"])),
            Some(Kind::Way) => element.ways.extend(id(&member["ref"])),
            _ => {}
        }
        element.geometry.extend(elements(&member["geometry"]).iter().chain([member]).map(position));
    }
}

fn kind(record: &Value) -> Option<Kind> {
    Kind::named(record["type"].as_str()?)
}

fn id(value: &Value) -> Option<i64> {
    value.as_i64().or_else(|| Some(number(value)? as i64))
}

fn position(record: &Value) -> Option<LatLon> {
    Some(LatLon::new(number(&record["lat"])?, number(&record["lon"])?))
}
