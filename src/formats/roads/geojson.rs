//! GeoJSON lines, which meet where they share a position.
//!
//! Where lines carry OpenStreetMap tags, the car rules apply and lines without them are not roads.

use std::io::BufRead;

use serde_json::Value;

use super::car::{self, Passage};
use super::forecourt::Forecourt;
use super::network::{Network, Site};
use super::nodes::Fixed;
use super::tags::Tags;
use super::{Detail, OSM_CREDIT, StreetMap};
use crate::formats::json::{self, Item, elements, number};
use crate::model::{Error, LatLon, Result};

struct Reader {
    tagged: Network,
    /// The lines with no road class, until a line with one turns up.
    plain: Option<Network>,
    barriers: Vec<i64>,
    features: usize,
}

pub(super) fn read(stream: &mut dyn BufRead, detail: Detail) -> Result<StreetMap> {
    let (tagged, plain) = (Network::new(detail), Some(Network::new(detail)));
    let mut reader = Reader { tagged, plain, barriers: Vec::new(), features: 0 };
    json::walk(stream, &["features"], |item| {
        reader.features += 1;
        match item {
            Item::Record(feature) => reader.add_feature(&feature),
            Item::Rest(lone) => reader.add_feature(&Value::Object(lone)),
        }
    })?;
    let Reader { mut tagged, plain, barriers, .. } = reader;
    let (mut network, credit) = match plain {
        Some(mut plain) => {
            plain.sites = std::mem::take(&mut tagged.sites);
            (plain, "")
        }
        None => (tagged, OSM_CREDIT),
    };
    let mut nodes = network.nodes();
    for id in barriers {
        if let Some(node) = nodes.get(id) {
            node.is_blocked = true;
        }
    }
    network.finish(nodes, credit)
}

impl Reader {
    fn add_feature(&mut self, feature: &Value) -> Result<()> {
        let tags = tags_of(&feature["properties"]);
        let geometry = feature.get("geometry").unwrap_or(feature);
        if let Some(forecourt) = Forecourt::of(&tags) {
            let id =
                feature["id"].as_str().map_or_else(|| self.features.to_string(), str::to_owned);
            let mut positions = Vec::new();
            gather_positions(&geometry["coordinates"], &mut positions);
            let site = Site { id, forecourt, nodes: Vec::new(), positions };
            return self.tagged.add_site(site);
        }
        self.add_geometry(geometry, &tags)
            .map_err(|error| error.about(format!("feature {}", self.features)))
    }

    fn add_geometry(&mut self, geometry: &Value, tags: &Tags) -> Result<()> {
        let coordinates = &geometry["coordinates"];
        match geometry["type"].as_str().unwrap_or_default() {
            "LineString" => self.add_line(coordinates, tags),
            "MultiLineString" => {
                elements(coordinates).iter().try_for_each(|line| self.add_line(line, tags))
            }
            "GeometryCollection" => elements(&geometry["geometries"])
                .iter()
                .try_for_each(|part| self.add_geometry(part, tags)),
            "Point" if car::blocks(tags) => {
                self.barriers.extend(position(coordinates).map(|at| Fixed::new(at).id()));
                Ok(())
            }
            _ => Ok(()),
        }
    }

    fn add_line(&mut self, coordinates: &Value, tags: &Tags) -> Result<()> {
        let line: Vec<_> =
            elements(coordinates).iter().map(checked_position).collect::<Result<_>>()?;
        if tags.get("highway").is_some() {
            self.plain = None;
        }
        if let Some(passage) = car::passage(tags) {
            self.tagged.add_line(&line, passage)?;
        }
        match (&mut self.plain, car::direction(tags)) {
            (Some(plain), Some(direction)) => plain.add_line(&line, Passage::plain(direction)),
            _ => Ok(()),
        }
    }
}

fn tags_of(properties: &Value) -> Tags {
    let mut tags = Tags::default();
    tags.insert_fields(properties);
    tags.insert_fields(&properties["tags"]);
    // Geofabrik's shapefiles name the class `fclass`, and GDAL packs rarer tags into one string.
    match properties["fclass"].as_str().unwrap_or_default() {
        "fuel" => tags.insert("amenity", "fuel"),
        class => tags.insert("highway", class),
    }
    let packed = properties["other_tags"].as_str().unwrap_or_default().trim_matches('"');
    for (key, value) in packed.split("\",\"").filter_map(|tag| tag.split_once("\"=>\"")) {
        tags.insert(key, value);
    }
    tags
}

fn position(pair: &Value) -> Option<LatLon> {
    Some(LatLon::new(number(pair.get(1)?)?, number(pair.get(0)?)?))
}

fn checked_position(pair: &Value) -> Result<Option<LatLon>> {
    match position(pair) {
        Some(position) if position.is_valid() => Ok(Some(position)),
        _ => Err(Error::bad_file(format!(
            "{:.60} is not a longitude and a latitude in degrees: save the file as WGS84 (EPSG:4326)",
            pair.to_string()
        ))),
    }
}

fn gather_positions(coordinates: &Value, positions: &mut Vec<LatLon>) {
    match position(coordinates) {
        Some(position) => positions.push(position),
        None => elements(coordinates).iter().for_each(|part| gather_positions(part, positions)),
    }
}
