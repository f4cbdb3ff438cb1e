//! What became of each row of a list: used, merged into its station, or skipped with a reason.

use super::gate::Objection;
use super::list::{List, Sheet};
use super::offers::Candidate;
use super::report::Skipped;

pub(super) struct Ledger<'r> {
    list: &'r List<'r>,
    /// The rows of stations that another row stands for.
    pub merged: usize,
    pub skipped: Vec<Skipped>,
}

impl<'r> Ledger<'r> {
    pub fn new(list: &'r List<'r>) -> Self {
        Self { list, merged: 0, skipped: Vec::new() }
    }

    /// Enters a station whose price is taken from one of its rows.
    pub fn take(&mut self, candidate: Candidate<'_>, name: &str, row: u32) {
        self.merged += usize::from(self.list.register.is_some() && candidate.place.is_some());
        self.enter_others(candidate, name, Some(row));
    }

    /// Enters a station that is left out for what one of its rows of prices says.
    pub fn skip(&mut self, candidate: Candidate<'_>, name: &str, objection: Objection) {
        self.take(candidate, name, objection.row);
        self.push(&self.list.prices, name, objection);
    }

    /// Enters a station that is left out for what the row with its position says.
    pub fn skip_place(&mut self, candidate: Candidate<'_>, name: &str, objection: Objection) {
        let row = Some(objection.row).filter(|_| self.list.register.is_none());
        self.enter_others(candidate, name, row);
        self.skip_unpriced(name, objection);
    }

    /// Enters a row in the table of positions.
    pub fn skip_unpriced(&mut self, name: &str, objection: Objection) {
        self.push(self.list.places(), name, objection);
    }

    /// Enters a station's rows of prices, but for the one that stands for it.
    fn enter_others(&mut self, candidate: Candidate<'_>, name: &str, lead: Option<u32>) {
        let mut objections = candidate.objections;
        objections.retain(|objection| Some(objection.row) != lead);
        objections.sort_by_key(|objection| (objection.row, objection.kind));
        objections.dedup_by_key(|objection| objection.row);
        let is_objected = |row: &u32| objections.binary_search_by_key(row, |it| it.row).is_ok();
        self.merged +=
            candidate.rows.iter().filter(|&row| Some(*row) != lead && !is_objected(row)).count();
        objections.into_iter().for_each(|objection| self.push(&self.list.prices, name, objection));
    }

    fn push(&mut self, sheet: &Sheet<'_>, name: &str, Objection { kind, row, reason }: Objection) {
        let (name, file) = (name.to_owned(), sheet.file.name.clone());
        self.skipped.push(Skipped { row, reason, kind, name, file });
    }
}
