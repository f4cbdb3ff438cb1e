//! The pieces that wait to be passed on, roughly by their keys.
//!
//! The order only saves work, since a better piece that comes late is passed on as well. So keys
//! that agree in their leading bits share a bucket, and no heap is needed.

use crate::model::amount::Money;
use crate::network::graph::NONE;
use crate::reach::Choice;

const LEADING_BITS: u32 = 8;
const BUCKETS: usize = 64 << LEADING_BITS;

#[derive(Default)]
pub(super) struct Queue {
    /// Buckets are finest just above this key.
    least_key: Money,
    /// The first and the last entry of each.
    buckets: Vec<(u32, u32)>,
    current: usize,
    /// By their ids.
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub(super) struct Entry {
    /// [`NONE`] once its piece is dropped.
    pub row: u32,
    /// The junctions to pass it on to.
    pub onward: Choice,
    /// The next id in its bucket.
    next: u32,
}

impl Queue {
    pub fn reset(&mut self, least_key: Money) {
        (self.least_key, self.current) = (least_key, BUCKETS);
        self.buckets.clear();
        self.buckets.resize(BUCKETS, (NONE, NONE));
        self.entries.clear();
    }

    /// Gives the id of the new entry.
    #[inline(always)]
    pub fn push(&mut self, key: Money, row: u32, onward: Choice) -> u32 {
        let above = (key - self.least_key).max(1) as f32;
        let bucket =
            (above.to_bits() - 1f32.to_bits()) >> (f32::MANTISSA_DIGITS - 1 - LEADING_BITS);
        self.current = self.current.min(bucket as usize);
        let (id, (first, last)) = (self.entries.len() as u32, &mut self.buckets[bucket as usize]);
        if *first == NONE {
            *first = id;
        } else {
            self.entries[*last as usize].next = id;
        }
        *last = id;
        self.entries.push(Entry { row, onward, next: NONE });
        id
    }

    /// Takes out a piece that may still be waiting.
    #[inline(always)]
    pub fn cancel(&mut self, id: u32) {
        if let Some(entry) = self.entries.get_mut(id as usize) {
            entry.row = NONE;
        }
    }

    /// The oldest entry in the lowest bucket, and its id.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<(Entry, u32)> {
        loop {
            let first = &mut self.buckets.get_mut(self.current)?.0;
            let Some(&entry) = self.entries.get(*first as usize) else {
                self.current += 1;
                continue;
            };
            let id = std::mem::replace(first, entry.next);
            if entry.row != NONE {
                return Some((entry, id));
            }
        }
    }
}
