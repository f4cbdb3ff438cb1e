//! Keeps out the stations that are closed, private or out of stock.

use super::fuel::{Fuel, Product};
use super::heading::Role;
use super::layout::Layout;
use super::report::SkipKind;
use super::table::{Fault, Row};
use super::vocabulary::WORDS;
use super::words::{is_blank, key, truth, words};

/// A reason not to use a row. The least is the weightiest.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Objection {
    pub kind: SkipKind,
    pub row: u32,
    pub reason: String,
}

impl Objection {
    pub fn new(kind: SkipKind, row: u32, reason: impl Into<String>) -> Self {
        Self { kind, row, reason: reason.into() }
    }

    pub fn plain(kind: SkipKind, row: u32) -> Self {
        Self::new(kind, row, kind.label())
    }
}

/// Judges rows by their columns of closures, stock and access.
pub(super) struct Gate {
    checks: Vec<(usize, Role)>,
    keeps_members_only: bool,
}

impl Gate {
    pub fn new(layout: &Layout<'_>, keeps_members_only: bool) -> Self {
        use Role::{Closed, InStock, Lacking, MembersOnly, Open, OutOfStock, Region, Status};
        // "State" and "estado" mean either.
        let roles = [Closed, Open, Status, Region, MembersOnly, OutOfStock, InStock, Lacking];
        let columns = |role| layout.all(role).into_iter().map(move |column| (column, role));
        Self { checks: roles.into_iter().flat_map(columns).collect(), keeps_members_only }
    }

    /// What is wrong with a row, for a driver who wants a product.
    pub fn objection(&self, row: Row<'_>, product: Option<&Product>) -> Option<Objection> {
        if let Some(fault) = row.fault {
            let reason = match fault {
                Fault::TooManyCells => "the row has more cells than there are columns",
                Fault::CutOff => "the file ends in the middle of this row",
                Fault::AboveHeader => "the row stands above the names of the columns",
            };
            return Some(Objection::new(SkipKind::BadRow, row.number, reason));
        }
        let cells = self.checks.iter().map(|&(column, role)| (role, row.get(column)));
        let kinds = cells
            .filter(|(_, cell)| !cell.is_empty())
            .filter_map(|(role, cell)| judge(role, cell, product))
            .filter(|&kind| !(self.keeps_members_only && kind == SkipKind::MembersOnly));
        kinds.min().map(|kind| Objection::plain(kind, row.number))
    }
}

fn judge(role: Role, cell: &str, product: Option<&Product>) -> Option<SkipKind> {
    match role {
        Role::Closed if truth(cell) == Some(true) => Some(SkipKind::Closed),
        Role::Open if truth(cell) == Some(false) => Some(SkipKind::Closed),
        // Spain's "R" is for a restricted sale.
        Role::MembersOnly if truth(cell) == Some(true) || cell.eq_ignore_ascii_case("r") => {
            Some(SkipKind::MembersOnly)
        }
        Role::OutOfStock if is_shortage(cell) => Some(SkipKind::OutOfStock),
        Role::InStock if truth(cell) == Some(false) => Some(SkipKind::OutOfStock),
        Role::Lacking => {
            let id = &product?.fuel.id;
            let mut lacking = cell.split([';', ',']).map(Fuel::named);
            lacking.any(|fuel| fuel.id == *id).then_some(SkipKind::OutOfStock)
        }
        _ => status(cell),
    }
}

/// What a word about a station's state means for a driver.
pub(super) fn status(cell: &str) -> Option<SkipKind> {
    WORDS.lists_with(&key(cell)).iter().find_map(|(list, _)| match *list {
        "closed" => Some(SkipKind::Closed),
        "members-only" => Some(SkipKind::MembersOnly),
        "out-of-stock" => Some(SkipKind::OutOfStock),
        _ => None,
    })
}

/// France gives the kind of a shortage, and nothing when there is none.
pub(super) fn is_shortage(cell: &str) -> bool {
    !is_blank(cell) && truth(cell) != Some(false)
}

/// Whether a brand or a name is that of a warehouse club.
pub(super) fn is_club(name: &str) -> bool {
    let words = words(name);
    WORDS.has("club-brand", &words.concat())
        || (1..=words.len().min(3)).any(|count| WORDS.has("club", &words[..count].concat()))
}
