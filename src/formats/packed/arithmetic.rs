//! An adaptive arithmetic code for columns of numbers, which deflate packs a fifth worse.
//! Every constant here is part of the format.

/// Even odds. A chance is that of a 1, in 65,536ths.
const EVEN: u16 = 1 << 15;
/// Bit lengths above this count as this, where they choose the odds.
const LONGEST_CONTEXT: usize = 15;
/// How many values the leading 1 and the bits that follow it can have while they are still modelled.
const MODELLED_PREFIXES: usize = 8;
const LENGTHS: usize = 65;

/// Writes the bit that it is given, or reads one instead. So one routine serves both ways.
pub(super) trait Coder {
    fn bit(&mut self, chance: u16, bit: bool) -> bool;
}

/// The numbers that the bits so far allow.
struct Interval {
    low: u32,
    high: u32,
}

impl Interval {
    const WHOLE: Self = Self { low: 0, high: u32::MAX };

    /// The last number that stands for a 1.
    fn middle(&self, chance: u16) -> u32 {
        self.low + ((u64::from(self.high - self.low) * u64::from(chance)) >> 16) as u32
    }

    /// Keeps one side, and hands over each leading byte that both ends then share.
    fn narrow(&mut self, middle: u32, bit: bool, mut settled: impl FnMut(u8)) {
        (self.low, self.high) = if bit { (self.low, middle) } else { (middle + 1, self.high) };
        while (self.low ^ self.high) >> 24 == 0 {
            settled((self.low >> 24) as u8);
            (self.low, self.high) = (self.low << 8, self.high << 8 | 0xff);
        }
    }
}

pub(super) struct Encoder(Interval, Vec<u8>);

impl Encoder {
    pub fn new() -> Self {
        Self(Interval::WHOLE, Vec::new())
    }

    pub fn finish(self) -> Vec<u8> {
        [self.1, self.0.low.to_be_bytes().into()].concat()
    }
}

impl Coder for Encoder {
    fn bit(&mut self, chance: u16, bit: bool) -> bool {
        self.0.narrow(self.0.middle(chance), bit, |byte| self.1.push(byte));
        bit
    }
}

/// Any bytes decode to something. The map's checksum tells whether it was meant.
pub(super) struct Decoder<'a> {
    interval: Interval,
    window: u32,
    rest: &'a [u8],
}

impl<'a> Decoder<'a> {
    pub fn new(bytes: &'a [u8]) -> Option<Self> {
        let (&first, rest) = bytes.split_first_chunk()?;
        Some(Self { interval: Interval::WHOLE, window: u32::from_be_bytes(first), rest })
    }
}

impl Coder for Decoder<'_> {
    #[inline]
    fn bit(&mut self, chance: u16, _: bool) -> bool {
        let middle = self.interval.middle(chance);
        let bit = self.window <= middle;
        self.interval.narrow(middle, bit, |_| {
            let next = self.rest.split_off_first().copied().unwrap_or(0);
            self.window = self.window << 8 | u32::from(next);
        });
        bit
    }
}

/// The chance of a 1, learnt quickly at first and then ever more slowly.
#[derive(Clone, Copy)]
struct Odds {
    chance: u16,
    seen: u8,
}

impl Odds {
    const UNKNOWN: Self = Self { chance: EVEN, seen: 2 };

    #[inline]
    fn code(&mut self, coder: &mut impl Coder, bit: bool) -> bool {
        let bit = coder.bit(self.chance, bit);
        let slowness = self.seen.ilog2();
        self.chance = match bit {
            true => self.chance + ((u16::MAX - self.chance) >> slowness),
            false => self.chance - (self.chance >> slowness),
        };
        self.seen = self.seen.saturating_add(1);
        bit
    }
}

/// Codes one column in place. A number is its bit length in unary, and then its bits. The odds of a
/// length go by the lengths of the number above and of the one `beside` it, in the column before.
pub(super) fn code_column(coder: &mut impl Coder, numbers: &mut [u64], beside: &[u64]) {
    let length_of = |number: u64| (u64::BITS - number.leading_zeros()) as usize;
    let context = |number: u64| length_of(number).min(LONGEST_CONTEXT);
    let mut of_lengths = vec![[Odds::UNKNOWN; LENGTHS]; (LONGEST_CONTEXT + 1).pow(2)];
    let mut of_prefixes = [[Odds::UNKNOWN; MODELLED_PREFIXES]; LENGTHS];
    let mut of_signs = [[Odds::UNKNOWN; 2]; LENGTHS];
    let beside = if beside.len() == numbers.len() { beside } else { &[] };
    let mut above = 0;
    for (row, number) in numbers.iter_mut().enumerate() {
        let neighbour = beside.get(row).copied().unwrap_or(0);
        let odds = &mut of_lengths[context(above) * (LONGEST_CONTEXT + 1) + context(neighbour)];
        let mut length = 0;
        while length + 1 < LENGTHS && odds[length].code(coder, length < length_of(*number)) {
            length += 1;
        }
        let mut coded = u64::from(length > 0);
        for place in (0..length.saturating_sub(1)).rev() {
            let bit = *number >> place & 1 == 1;
            let bit = match place {
                // The last bit of a zigzag code is the sign.
                0 => of_signs[length][(above & 1) as usize].code(coder, bit),
                _ if coded < MODELLED_PREFIXES as u64 => {
                    of_prefixes[length][coded as usize].code(coder, bit)
                }
                _ => coder.bit(EVEN, bit),
            };
            coded = coded << 1 | u64::from(bit);
        }
        (*number, above) = (coded, coded);
    }
}
