//! Whether a large family car fits under, between and onto what a way or a barrier allows.

use super::tags::{Heading, Tags};
use crate::formats::text::parse_number;

const HEIGHT_METRES: f64 = 2.0;
const WIDTH_METRES: f64 = 1.9;
const LENGTH_METRES: f64 = 4.8;
const WEIGHT_TONNES: f64 = 2.0;

/// A limit that is no number, such as `default`, stops no car.
pub(super) fn fits(tags: &Tags, heading: Heading) -> bool {
    let limit = |keys: &[&str], read: fn(&str) -> Option<f64>| {
        // A zero stands for a missing value in tables.
        let stated = tags.first_for(keys, heading).and_then(read).filter(|&limit| limit > 0.0);
        stated.unwrap_or(f64::INFINITY)
    };
    limit(&["maxheight:physical", "maxheight"], metres) >= HEIGHT_METRES
        && limit(&["maxwidth:physical", "maxwidth", "width", "est_width"], metres) > WIDTH_METRES
        && limit(&["maxlength"], metres) >= LENGTH_METRES
        && limit(&["maxweightrating", "maxweight"], tonnes) >= WEIGHT_TONNES
}

/// `2.1`, `2.1 m`, `210 cm`, `7 ft` or `6'6"`.
fn metres(size: &str) -> Option<f64> {
    let (number, unit) = amount(size)?;
    let inches = |rest: &str| amount(rest.trim_start()).map_or(0.0, |(inches, _)| inches);
    Some(match unit.strip_prefix('\'').or_else(|| unit.strip_prefix("ft")) {
        Some(rest) => (number * 12.0 + inches(rest)) * 0.0254,
        None if unit == "cm" => number / 100.0,
        None if unit == "feet" => number * 0.3048,
        None => number,
    })
}

/// `3.5`, `3.5 t`, `3500 kg`, `6,000 lbs` or, in short tons, `3 st`.
fn tonnes(weight: &str) -> Option<f64> {
    let (number, unit) = amount(weight)?;
    let whole = || amount(&weight.replace(',', "")).map(|(number, _)| number);
    Some(match unit {
        "kg" => whole()? / 1000.0,
        "lb" | "lbs" => whole()? * 0.000_453_592_37,
        "st" => number * 0.907_184_74,
        _ => number,
    })
}

/// The number that a text starts with, and the rest.
fn amount(text: &str) -> Option<(f64, &str)> {
    let rest = text.trim_start_matches(|c: char| c.is_ascii_digit() || c == '.' || c == ',');
    Some((parse_number(&text[..text.len() - rest.len()])?, rest.trim()))
}
