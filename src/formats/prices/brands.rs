//! Choosing and avoiding brands, as a fuel card demands.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::merge::PriceOptions;
use super::report::{Brand, SkipKind};
use super::words::{key, words};

/// Why a station is left out for its brand. Choosing a club's brand says that one is a member.
pub(super) fn objection(
    brand: Option<&str>,
    name: &str,
    is_club: bool,
    options: &PriceOptions,
) -> Option<SkipKind> {
    let is_among =
        |asked: &[String]| asked.iter().any(|asked| mentions(brand.unwrap_or(name), asked));
    if is_among(&options.avoid_brands) || !(options.brands.is_empty() || is_among(&options.brands))
    {
        Some(SkipKind::Brand)
    } else {
        (is_club && options.brands.is_empty()).then_some(SkipKind::MembersOnly)
    }
}

/// Whether some words in a row of a text are the brand: "Love's" is in "LOVES TRAVEL STOP #4".
fn mentions(text: &str, brand: &str) -> bool {
    let (words, brand) = (words(text), key(brand));
    (1..=words.len()).any(|count| words.windows(count).any(|run| run.concat() == brand))
}

/// The brands however they are spelled, the commonest first.
pub(super) fn counted(names: &[String]) -> Vec<Brand> {
    let mut spellings = BTreeMap::<&str, usize>::new();
    names.iter().for_each(|name| *spellings.entry(name).or_default() += 1);
    let mut brands = BTreeMap::new();
    for (name, count) in spellings {
        let new = || Brand { name: name.to_owned(), stations: 0 };
        brands.entry(key(name)).or_insert_with(new).stations += count;
    }
    let mut brands = Vec::from_iter(brands.into_values());
    brands.sort_by_key(|brand| Reverse(brand.stations));
    brands
}
