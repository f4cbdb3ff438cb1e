//! A history file holds every version of an element, of which only the last is on the map.

use rustc_hash::FxHashMap;

use super::osm::{Element, Kind, Visit};
use crate::model::{Error, Result};

/// Passes on the latest version of each element, unless that is its deletion.
pub(super) struct Latest<'a> {
    visit: Visit<'a>,
    /// An element that the next may yet replace, if its version is not zero.
    held: Element,
    /// The version of each road that was passed on, and so can no longer be replaced.
    roads: FxHashMap<i64, u32>,
}

impl<'a> Latest<'a> {
    pub fn new(visit: Visit<'a>) -> Self {
        Self { visit, held: Element::default(), roads: FxHashMap::default() }
    }

    pub fn see(&mut self, element: &mut Element) -> Result<()> {
        let is_same = (element.kind, element.id) == (self.held.kind, self.held.id);
        if !is_same || element.version == 0 {
            self.finish()?;
        }
        if element.version == 0 {
            return if element.is_deleted { Ok(()) } else { (self.visit)(element) };
        }
        if element.version > self.held.version {
            std::mem::swap(&mut self.held, element);
        }
        Ok(())
    }

    /// Passes on what is held.
    pub fn finish(&mut self) -> Result<()> {
        let Element { kind, id, version, is_deleted, .. } = self.held;
        if version == 0 {
            return Ok(());
        }
        if kind == Kind::Way {
            if self.roads.get(&id).is_some_and(|&earlier| earlier != version) {
                return Err(Error::bad_file(format!(
                    "the file holds several versions of way {id}, apart from each other: \
                     put it in order with `osmium sort`"
                )));
            }
            if is_deleted || self.held.tags.get("highway").is_some() {
                self.roads.insert(id, version);
            }
        }
        self.held.version = 0;
        if is_deleted { Ok(()) } else { (self.visit)(&mut self.held) }
    }
}
