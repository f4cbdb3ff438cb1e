//! OpenStreetMap PBF, one block at a time.

use std::io::{BufRead, Cursor, Read};

use osmpbf::{BlobDecode, BlobReader, HeaderBlock, PrimitiveBlock, RelMemberType};

use super::forecourt::Forecourt;
use super::osm::{Element, Kind, Visit};
use crate::formats::input::{cut_off, unreadable};
use crate::model::{Error, LatLon, Result};

const MAX_HEADER_BYTES: u64 = 64 << 10;
const MAX_BLOB_BYTES: u64 = 32 << 20;

#[derive(Default)]
pub(super) struct Reader {
    /// The kinds of element in each block seen so far. Later scans unpack only those they need.
    contents: Vec<Vec<Kind>>,
}

impl Reader {
    pub fn scan(
        &mut self,
        stream: &mut dyn BufRead,
        wanted: &[Kind],
        visit: Visit<'_>,
    ) -> Result<()> {
        let mut frame = Vec::new();
        for index in 0.. {
            if !next_frame(stream, &mut frame)? {
                break;
            }
            let known = self.contents.get(index);
            if known.is_some_and(|kinds| !kinds.iter().any(|kind| wanted.contains(kind))) {
                continue;
            }
            let blob =
                BlobReader::new(frame.as_slice()).next().ok_or_else(cut_off)?.map_err(damaged)?;
            let mut kinds = Vec::new();
            match blob.decode().map_err(damaged)? {
                BlobDecode::OsmHeader(header) => check_header(&header)?,
                BlobDecode::OsmData(block) => {
                    kinds = kinds_in(&block);
                    show_block(&block, wanted, visit)?;
                }
                BlobDecode::Unknown(_) => {}
            }
            if known.is_none() {
                self.contents.push(kinds);
            }
        }
        Ok(())
    }
}

/// Reads one length, header and blob. The library would take a cut-off file for a whole one.
fn next_frame(stream: &mut dyn BufRead, frame: &mut Vec<u8>) -> Result<bool> {
    if stream.fill_buf().map_err(unreadable)?.is_empty() {
        return Ok(false);
    }
    let mut append = |frame: &mut Vec<u8>, bytes: u64, limit: u64| {
        if bytes > limit {
            return Err(Error::bad_file("the PBF file is damaged (a block is too long)"));
        }
        let read = stream.take(bytes).read_to_end(frame).map_err(unreadable)?;
        if (read as u64) < bytes { Err(cut_off()) } else { Ok(()) }
    };
    frame.clear();
    append(frame, 4, 4)?;
    let header_bytes = frame.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
    append(frame, header_bytes, MAX_HEADER_BYTES)?;
    let mut headers = BlobReader::new_seekable(Cursor::new(frame.as_slice())).map_err(damaged)?;
    let (header, _) = headers.next_header_skip_blob().ok_or_else(cut_off)?.map_err(damaged)?;
    append(frame, header.get_blob_size().cast_unsigned().into(), MAX_BLOB_BYTES)?;
    Ok(true)
}

fn check_header(header: &HeaderBlock) -> Result<()> {
    let is_known =
        |feature: &str| matches!(feature, "OsmSchema-V0.6" | "DenseNodes" | "LocationsOnWays");
    match header.required_features().iter().find(|feature| !is_known(feature)) {
        Some(feature) => Err(Error::bad_file(format!(
            "the PBF file needs the feature \"{feature:.40}\", which is not supported"
        ))),
        None => Ok(()),
    }
}

fn kinds_in(block: &PrimitiveBlock) -> Vec<Kind> {
    let has = |kind: &Kind| {
        block.groups().any(|group| match kind {
            Kind::Node => group.nodes().len() + group.dense_nodes().len() > 0,
            Kind::Way => group.ways().len() > 0,
            Kind::Relation => group.relations().len() > 0,
        })
    };
    [Kind::Node, Kind::Way, Kind::Relation].into_iter().filter(has).collect()
}

fn show_block(block: &PrimitiveBlock, wanted: &[Kind], visit: Visit<'_>) -> Result<()> {
    let element = &mut Element::default();
    let mut show = |element: &mut Element, tags: &mut dyn Iterator<Item = (&str, &str)>| {
        tags.for_each(|(key, value)| element.tags.insert(key, value));
        visit(element)
    };
    for group in block.groups() {
        if wanted.contains(&Kind::Node) {
            for node in group.dense_nodes() {
                element.reset(Kind::Node, node.id(), Some(LatLon::new(node.lat(), node.lon())));
                show(element, &mut node.tags())?;
            }
            for node in group.nodes() {
                element.reset(Kind::Node, node.id(), Some(LatLon::new(node.lat(), node.lon())));
                show(element, &mut node.tags())?;
            }
        }
        for way in group.ways().take_while(|_| wanted.contains(&Kind::Way)) {
            element.reset(Kind::Way, way.id(), None);
            element.nodes.extend(way.refs());
            let line = way.node_locations().map(|at| Some(LatLon::new(at.lat(), at.lon())));
            element.geometry.extend(line);
            show(element, &mut way.tags())?;
        }
        for relation in group.relations().take_while(|_| wanted.contains(&Kind::Relation)) {
            element.reset(Kind::Relation, relation.id(), None);
            relation.tags().for_each(|(key, value)| element.tags.insert(key, value));
            if Forecourt::of(&element.tags).is_none() {
                continue;
            }
            for member in relation.members() {
                match member.member_type {
                    RelMemberType::Node => element.nodes.push(member.member_id),
                    RelMemberType::Way => element.ways.push(member.member_id),
                    RelMemberType::Relation => {}
                }
            }
            show(element, &mut std::iter::empty())?;
        }
    }
    Ok(())
}

fn damaged(cause: osmpbf::Error) -> Error {
    Error::bad_file(match cause.kind() {
        osmpbf::ErrorKind::Blob(osmpbf::BlobError::Empty) => {
            "the PBF file is not compressed with zlib: rewrite it with `osmium cat`".to_owned()
        }
        _ => format!("the PBF file is damaged ({cause})"),
    })
}
