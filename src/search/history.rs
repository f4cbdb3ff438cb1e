use super::engine::{Listener, MOST_LABELS, Promise};
use super::event::{EventKind, PruneReason};
use super::guide::Guide;
use super::wave::WaveRecord;
use crate::model::amount::Money;
use crate::network::graph::NONE;
use crate::problem::Problem;

const KINDS: [EventKind; 5] = [
    EventKind::Generate,
    EventKind::Expand,
    EventKind::Prune,
    EventKind::Solve,
    EventKind::Revisit,
];
/// A step may go past the limit on labels, so ids have a bit to spare.
const ID_BITS: u32 = MOST_LABELS.trailing_zeros() + 1;

/// Every event of a search. A label's two event indexes give its state at any position.
pub(super) struct History {
    /// The kind in the high bits, the label in the rest.
    events: Vec<u32>,
    pub records: Vec<Record>,
    /// The latest label at each place.
    pub last_at: Vec<u32>,
    pub has_revisits: bool,
    pub wave: WaveRecord,
}

/// What happened to one label.
pub(super) struct Record {
    pub f: Money,
    pub rank: u32,
    pub generated_at: u32,
    /// [`NONE`] while it waits.
    pub closed_at: u32,
    pub by: u32,
    /// The label before it at the same place.
    pub earlier_here: u32,
    pub reason: Option<PruneReason>,
}

impl History {
    pub fn new(place_count: usize) -> Self {
        Self {
            events: Vec::new(),
            records: Vec::new(),
            last_at: vec![NONE; place_count],
            has_revisits: false,
            wave: WaveRecord::default(),
        }
    }

    pub fn len(&self) -> usize {
        self.events.len()
    }

    pub fn event(&self, index: usize) -> Option<(EventKind, u32)> {
        let event = self.events.get(index)?;
        Some((KINDS[(event >> ID_BITS) as usize], event & ((1 << ID_BITS) - 1)))
    }

    /// The number of labels that the first `position` events generate.
    pub fn label_count(&self, position: usize) -> u32 {
        self.records.partition_point(|record| (record.generated_at as usize) < position) as u32
    }

    fn push(&mut self, kind: EventKind, id: u32) -> u32 {
        self.events.push((kind as u32) << ID_BITS | id);
        self.events.len() as u32 - 1
    }
}

impl Listener for History {
    const KEEPS_ALL: bool = true;

    fn generated(&mut self, place: u32, Promise { f, rank }: Promise) {
        let id = self.records.len() as u32;
        let generated_at = self.push(EventKind::Generate, id);
        let earlier_here = std::mem::replace(&mut self.last_at[place as usize], id);
        self.records.push(Record {
            f,
            rank,
            generated_at,
            closed_at: NONE,
            by: NONE,
            earlier_here,
            reason: None,
        });
    }

    fn happened(&mut self, kind: EventKind, id: u32) {
        let index = self.push(kind, id);
        if kind == EventKind::Revisit {
            self.has_revisits = true;
        } else {
            self.records[id as usize].closed_at = index;
        }
    }

    fn guide_done(&mut self, problem: &Problem, guide: &Guide) {
        self.wave.note(problem, guide, self.events.len());
    }

    fn pruned(&mut self, id: u32, reason: PruneReason, by: u32) {
        self.happened(EventKind::Prune, id);
        let record = &mut self.records[id as usize];
        (record.reason, record.by) = (Some(reason), by);
    }
}
