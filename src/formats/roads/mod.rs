//! Road maps from OpenStreetMap (PBF, XML, Overpass JSON), OSMnx GraphML and GeoJSON lines.
//!
//! [`open::file`](super::open::file) tells the formats apart and is the way in.

mod car;
mod forecourt;
mod geojson;
mod graphml;
mod network;
mod nodes;
mod osm;
mod osm_xml;
mod overpass;
mod pbf;
mod simplify;
mod size;
mod street_map;
mod tags;
mod versions;

pub use street_map::{LeftOut, StreetMap, Unusable};

use super::input::Input;
use crate::model::Result;

/// Which roads of a file are kept.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Detail {
    /// All that a car may use, drawn to within 2 m.
    #[default]
    AllRoads,
    /// Motorways down to tertiary roads, and ferries, drawn to within 15 m.
    MainRoads,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Pbf,
    OsmXml,
    Overpass,
    GraphMl,
    GeoJson,
}

const OSM_CREDIT: &str = "© OpenStreetMap contributors, ODbL";

/// Reads the roads, and the stations without their prices.
pub(super) fn read(format: Format, input: &mut Input<'_>, detail: Detail) -> Result<StreetMap> {
    match format {
        Format::Pbf => {
            let mut reader = pbf::Reader::default();
            osm::read(input, detail, |stream, wanted, visit| reader.scan(stream, wanted, visit))
        }
        Format::OsmXml => osm::read(input, detail, osm_xml::scan),
        Format::Overpass => osm::read(input, detail, overpass::scan),
        Format::GraphMl => input.during(0.0, 1.0).scan(|stream| graphml::read(stream, detail)),
        Format::GeoJson => input.during(0.0, 1.0).scan(|stream| geojson::read(stream, detail)),
    }
}
