//! Columns of numbers and text. Like values side by side pack far better than rows.
//!
//! A number is a LEB128 varint. A column of numbers is their greatest common divisor, then each
//! quotient, zigzag-coded. A column of text is a column of byte lengths, then the UTF-8.
//! From version 3 on, a column of numbers comes before those: 0 for a row whose text is written
//! out, and `n` for one that repeats the `n`th such text.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{DENSE, damaged};
use crate::formats::limits::check_count;
use crate::model::{Error, Result};

/// A longer text is never repeated by number, so that a small file cannot fill the memory.
const LONGEST_REPEATED: usize = 100;

pub(super) struct Writer {
    pub version: u32,
    pub bytes: Vec<u8>,
    /// Where the quotients of each column of numbers lie.
    pub columns: Vec<Range<usize>>,
}

impl Writer {
    pub fn new(version: u32) -> Self {
        Self { version, bytes: Vec::new(), columns: Vec::new() }
    }

    pub fn number(&mut self, mut number: u64) {
        while number >= 0x80 {
            self.bytes.push(number as u8 | 0x80);
            number >>= 7;
        }
        self.bytes.push(number as u8);
    }

    pub fn count(&mut self, count: usize, what: &str, limit: usize) -> Result<()> {
        check_count(count, limit, what).map(|()| self.number(count as u64))
    }

    pub fn numbers(&mut self, values: impl Iterator<Item = i64> + Clone) {
        let step = values.clone().fold(0, |step, value| gcd(step, value.unsigned_abs())).max(1);
        self.number(step);
        let start = self.bytes.len();
        for quotient in values.map(|value| value / step as i64) {
            self.number(((quotient << 1) ^ (quotient >> 63)) as u64);
        }
        self.columns.push(start..self.bytes.len());
    }

    /// Each value as its difference from the one before.
    pub fn differences(&mut self, values: impl Iterator<Item = i64> + Clone) {
        self.numbers(values.scan(0, |last, value| Some(value - std::mem::replace(last, value))));
    }

    pub fn texts<'a>(&mut self, texts: impl Iterator<Item = &'a str>) {
        if self.version < DENSE {
            return self.written_texts(&texts.collect::<Vec<_>>());
        }
        let (mut numbers, mut written) = (FxHashMap::default(), Vec::new());
        let number_of = |text: &'a str| {
            if let Some(&number) = numbers.get(text) {
                return number;
            }
            written.push(text);
            if text.len() <= LONGEST_REPEATED {
                numbers.insert(text, written.len() as i64);
            }
            0
        };
        let repeats: Vec<i64> = texts.map(number_of).collect();
        self.numbers(repeats.into_iter());
        self.written_texts(&written);
    }

    fn written_texts(&mut self, written: &[&str]) {
        self.numbers(written.iter().map(|text| text.len() as i64));
        written.iter().for_each(|text| self.bytes.extend(text.as_bytes()));
    }
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

pub(super) struct Reader<'a> {
    pub rest: &'a [u8],
    pub version: u32,
}

impl Reader<'_> {
    pub fn number(&mut self) -> Result<u64> {
        let mut number = 0;
        for shift in (0..64).step_by(7) {
            let &byte = self.rest.split_off_first().ok_or_else(too_short)?;
            number |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return Ok(number);
            }
        }
        Err(out_of_range())
    }

    /// The number of rows in a table. Each takes a byte at least, which bounds what is reserved.
    pub fn count(&mut self, what: &str, limit: usize) -> Result<usize> {
        match self.number()? {
            count if count > self.rest.len() as u64 => Err(too_short()),
            count => check_count(count as usize, limit, what).map(|()| count as usize),
        }
    }

    pub fn numbers(&mut self, count: usize) -> Result<Vec<i64>> {
        let step: i64 = narrow(self.number()?)?;
        let mut values = Vec::with_capacity(count);
        for _ in 0..count {
            let zigzag = self.number()?;
            let quotient = (zigzag >> 1) as i64 ^ -((zigzag & 1) as i64);
            values.push(quotient.checked_mul(step).ok_or_else(out_of_range)?);
        }
        Ok(values)
    }

    pub fn differences(&mut self, count: usize) -> Result<Vec<i64>> {
        let (mut values, mut sum) = (self.numbers(count)?, 0_i64);
        for value in &mut values {
            sum = sum.checked_add(*value).ok_or_else(out_of_range)?;
            *value = sum;
        }
        Ok(values)
    }

    pub fn texts(&mut self, count: usize) -> Result<Vec<String>> {
        if self.version < DENSE {
            return self.written_texts(count);
        }
        let repeats = self.numbers(count)?;
        let written = self.written_texts(repeats.iter().filter(|&&number| number == 0).count())?;
        let mut unused = written.iter();
        let text = |number: i64| match usize::try_from(number).ok()? {
            0 => unused.next(),
            number => written.get(number - 1).filter(|text| text.len() <= LONGEST_REPEATED),
        };
        repeats.into_iter().map(text).map(|text| text.cloned().ok_or_else(out_of_range)).collect()
    }

    fn written_texts(&mut self, count: usize) -> Result<Vec<String>> {
        let lengths = self.numbers(count)?.into_iter();
        lengths
            .map(|length| {
                let bytes =
                    self.rest.split_off(..narrow::<_, usize>(length)?).ok_or_else(too_short)?;
                String::from_utf8(bytes.to_vec()).map_err(|_| damaged("a name is not UTF-8"))
            })
            .collect()
    }
}

pub(super) fn narrow<Wide, Narrow: TryFrom<Wide>>(number: Wide) -> Result<Narrow> {
    Narrow::try_from(number).map_err(|_| out_of_range())
}

pub(super) fn out_of_range() -> Error {
    damaged("a number is out of range")
}

fn too_short() -> Error {
    damaged("it holds less than it claims")
}
