//! Shortest distances, and what one tank reaches. Nothing here depends on prices.
//!
//! A map larger than [`SMALL_MAP`] is prepared once, in three steps that keep distances exactly.
//!
//! 1. The *core* folds a station at the end of a spur into its junction, and bypasses bends and
//!    small junctions without stations while that adds no links.
//! 2. The *overlay* bypasses more, until small cells lie between the main junctions that remain.
//! 3. The *hierarchy* bypasses nearly all, for the distances from a waypoint to the whole core.

mod cache;
mod contraction;
mod core;
mod dijkstra;
mod door;
mod hierarchy;
mod overlay;
mod path;
mod ports;
mod shortest;

use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use self::cache::Cache;
pub(crate) use self::cache::Tree;
use self::contraction::Mesh;
pub(crate) use self::core::{Core, Site};
pub(crate) use self::dijkstra::{Dijkstra, Flow};
pub(crate) use self::door::Door;
use self::hierarchy::Hierarchy;
pub(crate) use self::overlay::{Before, Overlay};
pub(crate) use self::ports::BOARDING_METRES;
pub(crate) use self::shortest::Choice;
use crate::network::Map;
use crate::network::graph::{Digraph, Hop, NONE};

/// Up to this many vertices, a map is searched as it is and all its distances are kept.
pub(crate) const SMALL_MAP: usize = 1024;

/// A map prepared for many trips.
pub(crate) struct Atlas {
    pub map: Map,
    pub core: Core,
    /// Empty on a small map.
    overlay: Overlay,
    hierarchy: Option<Hierarchy>,
    cache: Cache,
    idle: Mutex<Vec<Dijkstra>>,
    ports: OnceLock<Vec<ports::Port>>,
}

impl Atlas {
    pub fn new(map: Map) -> Arc<Self> {
        let small = map.graph.count() <= SMALL_MAP;
        let core = if small { Core::whole(&map) } else { Core::contracted(&map) };
        let cache = Cache::new(if small { map.graph.count() } else { 0 });
        let (overlay, hierarchy) = core.shortcuts.as_ref().map_or_else(Default::default, |roads| {
            let mut mesh = Mesh::new(roads);
            (Overlay::new(&core, roads, &mut mesh), Some(Hierarchy::new(mesh)))
        });
        Arc::new(Self {
            map,
            core,
            overlay,
            hierarchy,
            cache,
            idle: Mutex::default(),
            ports: OnceLock::new(),
        })
    }

    pub fn is_small(&self) -> bool {
        self.core.shortcuts.is_none()
    }

    /// Whether every drive between nodes and stations of a large map is as long as the way back.
    pub fn is_two_way(&self) -> bool {
        self.hierarchy.as_ref().is_some_and(Hierarchy::is_symmetric)
            && self.core.sites_at.items().iter().all(|site| site.out == site.back)
    }

    /// The arcs between the nodes of the core.
    pub fn roads(&self) -> &Digraph {
        self.core.shortcuts.as_ref().unwrap_or(&self.map.graph)
    }

    #[inline]
    pub fn overlay(&self) -> &Overlay {
        &self.overlay
    }

    /// The points of the overlay from which a drive leads to a door past no other main junction.
    pub fn before(&self, door: &Door) -> Before {
        let mut before = Before::default();
        self.with_dijkstra(|dijkstra| {
            self.overlay.search(
                &self.core,
                self.roads(),
                dijkstra,
                &door.entries,
                NONE,
                &mut before,
            );
        });
        before.stations.extend(door.pump.map(|pump| Hop::new(0, self.overlay.station_of(pump))));
        before
    }

    /// Lends out working memory for a search of the map or its core.
    pub fn with_dijkstra<T>(&self, work: impl FnOnce(&mut Dijkstra) -> T) -> T {
        let idle = lock(&self.idle).pop();
        let mut dijkstra = idle.unwrap_or_else(|| Dijkstra::new(self.map.graph.count()));
        let result = work(&mut dijkstra);
        lock(&self.idle).push(dijkstra);
        result
    }
}

/// Caches hold only finished values, so one that another thread panicked over is still sound.
pub(crate) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
