//! What a price is counted in.

use std::sync::LazyLock;

use serde::{Deserialize, Serialize};

use super::vocabulary::{CURRENCIES, WORDS};
use super::words::words;
use crate::formats::text::parse_number;

/// What a list's prices are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum PriceUnit {
    /// Euros, pounds or the like for a litre.
    Litre,
    /// Cents or pence for a litre.
    Cents,
    /// Dollars or the like for a US gallon.
    UsGal,
    /// Pounds or the like for an imperial gallon.
    ImpGal,
    /// Tenths of a cent for a litre.
    Thousandths,
    /// Cents for a US gallon.
    UsGalCents,
}

impl PriceUnit {
    /// A price in this unit, as money per litre.
    pub(super) fn per_litre(self, price: f64) -> f64 {
        let divisor = match self {
            Self::Litre => 1.0,
            Self::Cents => 100.0,
            Self::Thousandths => 1000.0,
            Self::UsGal => 3.785_411_784,
            Self::UsGalCents => 378.541_178_4,
            Self::ImpGal => 4.546_09,
        };
        rounded(price / divisor)
    }

    pub(super) fn label(self, currency: &str) -> &'static str {
        match self {
            Self::Litre => "per litre",
            Self::Cents if currency == "GBP" => "pence per litre",
            Self::Cents => "cents per litre",
            Self::Thousandths => "thousandths per litre",
            Self::UsGal => "per US gallon",
            Self::UsGalCents => "cents per US gallon",
            Self::ImpGal => "per imperial gallon",
        }
    }

    /// The ways to write a price for the same amount of fuel.
    pub(super) fn kin(self) -> &'static [Self] {
        match self {
            Self::Litre | Self::Cents | Self::Thousandths => {
                &[Self::Litre, Self::Cents, Self::Thousandths]
            }
            Self::UsGal | Self::UsGalCents => &[Self::UsGal, Self::UsGalCents],
            Self::ImpGal => &[Self::ImpGal],
        }
    }
}

pub(super) fn rounded(price: f64) -> f64 {
    (price * 1e6).round() / 1e6
}

pub(super) fn median(prices: impl Iterator<Item = f64>) -> Option<f64> {
    let mut prices: Vec<f64> = prices.collect();
    prices.sort_by(f64::total_cmp);
    let upper = *prices.get(prices.len() / 2)?;
    Some(rounded(prices[(prices.len() - 1) / 2].midpoint(upper)))
}

/// A row of `data/currencies.txt`.
pub(super) struct Currency {
    pub code: &'static str,
    /// The least and the most that a litre of petrol or diesel plausibly costs.
    pub usual: (f64, f64),
    pub is_quoted_in_cents: bool,
    signs: Vec<&'static str>,
}

static KNOWN: LazyLock<Vec<Currency>> = LazyLock::new(|| {
    let currency = |(code, facts): &(&'static str, Vec<&'static str>)| Currency {
        code,
        usual: (facts[0].parse().unwrap_or(0.0), facts[1].parse().unwrap_or(f64::MAX)),
        is_quoted_in_cents: facts.contains(&"cents"),
        signs: facts[2..].iter().copied().filter(|&fact| fact != "cents").collect(),
    };
    CURRENCIES.lists.iter().map(currency).collect()
});

impl Currency {
    pub fn coded(code: &str) -> Option<&'static Self> {
        KNOWN.iter().find(|currency| currency.code == code)
    }

    /// The currency whose code a word is.
    pub fn in_word(word: &str) -> Option<&'static Self> {
        let found = KNOWN.iter().find(|currency| currency.code.eq_ignore_ascii_case(word));
        found.filter(|_| !WORDS.has("not-currency", word))
    }

    /// The code that a code or a sign means. One such as `$` means the likeliest that uses it.
    pub fn meant_by<'a>(mark: &'a str, likely: &[&str]) -> &'a str {
        let uses_it = |currency: &&Self| currency.signs.contains(&mark);
        let mut known = likely.iter().filter_map(|code| Self::coded(code)).chain(KNOWN.iter());
        known.find(uses_it).map_or(mark, |currency| currency.code)
    }
}

/// What a heading, a cell of units or the text around a number says of a price.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Marks {
    pub unit: Option<PriceUnit>,
    /// A code or a sign.
    pub currency: Option<String>,
    pub is_by_weight: bool,
}

impl Marks {
    pub fn in_text(text: &str) -> Self {
        let (rest, bulk) = split_bulk(text);
        let mut words = words(&rest);
        // Spain has a "gasóleo C".
        if words.len() > 1 && text.ends_with(" C") {
            words.pop();
        }
        let has = |list| WORDS.has_any(list, &words);
        let is_cents = has("cents") || text.contains('¢');
        let unit = match has("gallon") {
            true if has("imperial") || text.contains('£') => Some(PriceUnit::ImpGal),
            true if is_cents => Some(PriceUnit::UsGalCents),
            true => Some(PriceUnit::UsGal),
            false if is_cents => Some(PriceUnit::Cents),
            false => bulk.or(has("litre").then_some(PriceUnit::Litre)),
        };
        let is_there = |sign: &&str| match sign.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            true => words.iter().any(|word| word.eq_ignore_ascii_case(sign)),
            false => text.contains(*sign),
        };
        let signs = KNOWN.iter().flat_map(|currency| currency.signs.iter().copied());
        let code = words.iter().find_map(|word| Currency::in_word(word)).map(|known| known.code);
        let currency = code.or_else(|| signs.filter(is_there).max_by_key(|sign| sign.len()));
        Self { unit, currency: currency.map(str::to_owned), is_by_weight: has("weight") }
    }

    /// In a column of currencies, any three letters are a code.
    pub fn in_currency_cell(cell: &str) -> Self {
        if cell.len() == 3 && cell.bytes().all(|byte| byte.is_ascii_alphabetic()) {
            return Self { currency: Some(cell.to_ascii_uppercase()), ..Self::default() };
        }
        Self::in_text(cell)
    }

    /// These marks, with others where these say less. "Per litre" leaves open whether in cents.
    pub fn or(self, others: Self) -> Self {
        Self {
            unit: self.unit.filter(|&unit| unit != PriceUnit::Litre).or(others.unit).or(self.unit),
            currency: self.currency.or(others.currency),
            is_by_weight: self.is_by_weight || others.is_by_weight,
        }
    }
}

/// A text without the `100 l` or `1000 l` that a price is for, and the unit that this amounts to.
pub(super) fn split_bulk(text: &str) -> (String, Option<PriceUnit>) {
    let found = [("100", PriceUnit::Cents), ("1000", PriceUnit::Thousandths)].into_iter().find_map(
        |(amount, unit)| {
            let (before, after) = text.rsplit_once(amount)?;
            let after = after.trim_start_matches(|c: char| c.is_whitespace() || c == '_');
            let (measure, rest) =
                after.split_at(after.find(|c: char| !c.is_alphabetic()).unwrap_or(after.len()));
            // In "Octane 100 L" the number belongs to the fuel.
            let is_per = |word: &String| {
                WORDS.has("price-detail", word) || Currency::in_word(word).is_some()
            };
            let is_amount = !before.trim_end().ends_with(char::is_alphanumeric)
                || words(before).last().is_some_and(is_per);
            (is_amount && WORDS.has("litre", &measure.to_lowercase()))
                .then(|| (format!("{before} {rest}"), Some(unit)))
        },
    );
    found.unwrap_or_else(|| (text.to_owned(), None))
}

/// The number in a price such as `€1,659` or `139.9p`, and the text around it.
pub(super) fn split_price(cell: &str) -> Option<(f64, String)> {
    if let Some(number) = parse_number(cell) {
        return Some((number, String::new()));
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let first = cell.find(is_digit)?;
    // The 3 in `$/m3` is no price.
    if cell[..first].contains('/') && cell[..first].ends_with(char::is_alphabetic) {
        return None;
    }
    let lead = cell[..first].trim_end_matches(|c| "-−.,(".contains(c));
    // The point in `kr.13,29` is not the number's.
    let start = if lead.ends_with(char::is_alphabetic) && cell[lead.len()..].starts_with('.') {
        first
    } else {
        lead.len()
    };
    let end = first + cell[first..].split('/').next()?.rfind(is_digit)? + 1;
    let number = parse_number(cell.get(start..end)?)?;
    let sign = if cell[..start].contains(['-', '−', '(']) { -1.0 } else { 1.0 };
    let around = format!("{} {}", &cell[..start], &cell[end..]);
    let is_money = |word: &String| {
        word.chars().count() <= 3 && word.starts_with(char::is_alphabetic)
            || Marks::in_text(word) != Marks::default()
    };
    words(&split_bulk(&around).0).iter().all(is_money).then_some((sign * number, around))
}
