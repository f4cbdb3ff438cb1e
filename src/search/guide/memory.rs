use std::sync::{Arc, Mutex, MutexGuard};

use super::fixed_end::FixedEnd;
use super::table::Table;
use crate::reach::lock;

const TABLES_KEPT: usize = 6;

/// What the guide keeps from one search to the next.
#[derive(Clone, Default)]
pub(crate) struct GuideMemory {
    /// Those of finished searches, whose room later ones use again.
    spare_tables: Arc<Mutex<Vec<Table>>>,
    fixed_end: Arc<Mutex<FixedEnd>>,
    /// Whether a search may use the costs that earlier ones found.
    pub(super) follows: bool,
}

impl GuideMemory {
    pub fn following(&self) -> Self {
        Self { follows: true, ..self.clone() }
    }

    pub(super) fn spare_table(&self) -> Table {
        lock(&self.spare_tables).pop().unwrap_or_default()
    }

    pub(super) fn put_back(&self, tables: impl Iterator<Item = Arc<Table>>) {
        let mut kept = lock(&self.spare_tables);
        kept.extend(tables.filter_map(Arc::into_inner));
        kept.truncate(TABLES_KEPT);
    }

    pub(super) fn fixed_end(&self) -> MutexGuard<'_, FixedEnd> {
        lock(&self.fixed_end)
    }
}
