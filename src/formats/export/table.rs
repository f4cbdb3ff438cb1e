use super::{Export, station, stop_name};
use crate::model::{Error, Result};

#[rustfmt::skip]
const HEADER: [&str; 21] = [
    "stop", "id", "name", "lat", "lon", "distance", "distance_unit", "arrive", "buy", "fuel_unit",
    "price", "cost", "currency", "prices", "credit",
    "brand", "address", "town", "price_date", "note", "navigate",
];
/// These follow for a plan on a routing engine.
const TIMED_HEADER: [&str; 3] = ["minutes", "detour", "detour_minutes"];

pub(super) fn write(export: &Export) -> Result<String> {
    let failed =
        |error: &dyn std::error::Error| Error::bad_file(format!("cannot write CSV: {error}"));
    let number = |value: Option<f64>| value.map(|value| value.to_string()).unwrap_or_default();
    let text = |value: Option<String>| spreadsheet_text(&value.unwrap_or_default());
    let mut writer = csv::Writer::from_writer(Vec::new());
    let timed = if export.plan.minutes.is_some() { TIMED_HEADER.len() } else { 0 };
    writer
        .write_record(HEADER.iter().chain(&TIMED_HEADER[..timed]))
        .map_err(|error| failed(&error))?;
    for (stop, order) in export.plan.stops.iter().zip(1u32..) {
        let details = station::details(stop);
        let row = [
            order.to_string(),
            spreadsheet_text(&stop.id),
            spreadsheet_text(stop_name(stop)),
            number(stop.lat),
            number(stop.lon),
            number(export.distance(stop.km)),
            export.distance_unit().to_owned(),
            stop.arrive.to_string(),
            stop.buy.to_string(),
            export.fuel_unit().to_owned(),
            export.price(stop).to_string(),
            stop.cost.to_string(),
            spreadsheet_text(&export.map.currency),
            spreadsheet_text(&export.prices()),
            spreadsheet_text(&export.map.credit),
            text(details.brand),
            text(details.address),
            text(details.town),
            text(details.date),
            station::doubts(stop).join(", "),
            export.navigation(stop).unwrap_or_default(),
        ];
        let times = export.times(stop).map(number);
        writer.write_record(row.iter().chain(&times[..timed])).map_err(|error| failed(&error))?;
    }
    let bytes = writer.into_inner().map_err(|error| failed(&error))?;
    String::from_utf8(bytes).map_err(|error| failed(&error))
}

/// Keeps a spreadsheet from taking text for a formula, also if it splits cells at `;`.
pub(crate) fn spreadsheet_text(raw: &str) -> String {
    let guard = |part: &str| {
        let is_formula = part.trim_start_matches([' ', '"']).starts_with(['=', '+', '-', '@']);
        format!("{}{part}", if is_formula { "'" } else { "" })
    };
    raw.replace(['\t', '\r', '\n'], " ").split_inclusive(';').map(guard).collect()
}
