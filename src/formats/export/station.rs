//! What a driver needs in order to find a stop.

use crate::model::{StationDetails, Stop};

/// What is known of a stop's station, in phrases: its brand, address, price's date, and doubts.
pub fn station_notes(stop: &Stop) -> Vec<String> {
    let StationDetails { brand, address, town, date, .. } = details(stop);
    let date = date.map(|date| format!("price of {date}"));
    let doubts = doubts(stop).into_iter().map(str::to_owned);
    [brand, address, town, date].into_iter().flatten().chain(doubts).collect()
}

pub(super) fn details(stop: &Stop) -> StationDetails {
    stop.details.clone().unwrap_or_default()
}

/// The reasons not to rely on a station's price or position.
pub(super) fn doubts(stop: &Stop) -> Vec<&'static str> {
    let StationDetails { approximate, unusually_low, .. } = details(stop);
    let all = [
        (stop.stale, "old price"),
        (unusually_low, "unusually low price"),
        (approximate, "placed by its town"),
    ];
    all.into_iter().filter_map(|(holds, doubt)| holds.then_some(doubt)).collect()
}

/// A stop as Google Maps takes it. One that was placed by its town must be searched for.
pub(super) fn destination(stop: &Stop) -> Option<String> {
    let StationDetails { address, town, approximate, .. } = details(stop);
    let words: Vec<_> = [stop.name.clone(), address, town].into_iter().flatten().collect();
    if approximate && !words.is_empty() {
        // Google parts waypoints at `|`, even an escaped one.
        return Some(escaped(&words.join(", ").replace('|', " ")));
    }
    Some(position([stop.lat?, stop.lon?]))
}

pub(super) fn position([lat, lon]: [f64; 2]) -> String {
    format!("{lat:.6}%2C{lon:.6}")
}

fn escaped(text: &str) -> String {
    let escape = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    };
    text.bytes().map(escape).collect()
}
