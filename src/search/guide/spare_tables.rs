use std::sync::{Arc, Mutex};

use super::table::Table;
use crate::reach::lock;

const TABLES_KEPT: usize = 6;

/// The tables of finished searches, whose memory later ones use again.
#[derive(Clone, Default)]
pub(crate) struct SpareTables(Arc<Mutex<Vec<Table>>>);

impl SpareTables {
    pub(super) fn take(&self) -> Table {
        lock(&self.0).pop().unwrap_or_default()
    }

    pub(super) fn put_back(&self, tables: impl Iterator<Item = Table>) {
        let mut kept = lock(&self.0);
        kept.extend(tables);
        kept.truncate(TABLES_KEPT);
    }
}
