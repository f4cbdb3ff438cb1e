//! The pieces that wait to be passed on, roughly by their keys.
//!
//! The order only saves work, since a better piece that comes late is passed on as well. So keys
//! that agree in their leading bits share a bucket, and no heap is needed.

use crate::model::amount::Money;
use crate::network::graph::NONE;

const LEADING_BITS: u32 = 8;
const BUCKETS: usize = 64 << LEADING_BITS;

#[derive(Default)]
pub(super) struct Queue {
    /// Buckets are finest just above this key.
    least_key: Money,
    /// The first and the last entry of each.
    buckets: Vec<(u32, u32)>,
    current: usize,
    /// For each id, its row and the next id in its bucket.
    entries: Vec<(u32, u32)>,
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
    pub fn push(&mut self, key: Money, row: u32) -> u32 {
        let above = (key - self.least_key).max(1) as f32;
        let bucket =
            (above.to_bits() - 1f32.to_bits()) >> (f32::MANTISSA_DIGITS - 1 - LEADING_BITS);
        self.current = self.current.min(bucket as usize);
        let (id, (first, last)) = (self.entries.len() as u32, &mut self.buckets[bucket as usize]);
        if *first == NONE {
            *first = id;
        } else {
            self.entries[*last as usize].1 = id;
        }
        *last = id;
        self.entries.push((row, NONE));
        id
    }

    /// The row and the id of the oldest entry in the lowest bucket.
    #[inline(always)]
    pub fn pop(&mut self) -> Option<(u32, u32)> {
        while self.buckets.get(self.current)?.0 == NONE {
            self.current += 1;
        }
        let first = &mut self.buckets[self.current].0;
        let (row, next) = self.entries[*first as usize];
        Some((row, std::mem::replace(first, next)))
    }
}
