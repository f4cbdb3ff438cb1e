//! OpenStreetMap XML, as the API, Overpass, JOSM and osmium write it.

use std::io::BufRead;

use super::osm::{Element, Kind, Visit, check_remark};
use crate::formats::text::parse_number;
use crate::formats::xml::{self, Attributes, Step};
use crate::model::{Error, LatLon, Result};

pub(super) fn scan(stream: &mut dyn BufRead, wanted: &[Kind], visit: Visit<'_>) -> Result<()> {
    let mut element = Element::default();
    let mut is_open = false;
    xml::walk(stream, |step| {
        match step {
            Step::Open(name, attributes) => match Kind::named(name) {
                Some(kind) if wanted.contains(&kind) => {
                    let [id, lat, lon, version, action, visible] =
                        attributes.get(["id", "lat", "lon", "version", "action", "visible"]);
                    element.reset(kind, parse_id(&id)?, position(&lat, &lon));
                    element.version = version.parse().unwrap_or(0);
                    element.is_deleted = action == "delete" || visible == "false";
                    is_open = true;
                }
                None if is_open => add_child(&mut element, name, &attributes)?,
                _ => {}
            },
            Step::Close("remark", text) => check_remark(text)?,
            Step::Close(name, _) if is_open && Kind::named(name).is_some() => {
                is_open = false;
                visit(&mut element)?;
            }
            Step::Close(..) => {}
        }
        Ok(())
    })
}

fn add_child(element: &mut Element, name: &str, attributes: &Attributes<'_>) -> Result<()> {
    if name == "tag" {
        let [key, value] = attributes.get(["k", "v"]);
        element.tags.insert(&key, &value);
        return Ok(());
    }
    let [id, kind, lat, lon] = attributes.get(["ref", "type", "lat", "lon"]);
    match (name, &*kind) {
        ("center", _) => element.position = position(&lat, &lon),
        ("member", "way") => element.ways.push(parse_id(&id)?),
        ("nd", _) | ("member", "node") => {
            if !id.is_empty() {
                element.nodes.push(parse_id(&id)?);
            }
            element.geometry.push(position(&lat, &lon));
        }
        _ => {}
    }
    Ok(())
}

fn parse_id(text: &str) -> Result<i64> {
    text.parse().map_err(|_| Error::bad_file(format!("\"{text:.40}\" is not an OpenStreetMap id")))
}

fn position(lat: &str, lon: &str) -> Option<LatLon> {
    if lat.is_empty() {
        return None;
    }
    Some(LatLon::new(parse_number(lat)?, parse_number(lon)?))
}
