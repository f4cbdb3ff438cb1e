//! The stations that a street map marks.

use refuel::formats::prices::Fuel;
use refuel::formats::roads::{LeftOut, StreetMap};
use serde_json::{Value, json};

/// Leaves out those that lack the fuel of this name, or diesel.
pub fn choose_fuel(streets: &mut StreetMap, name: Option<&str>) {
    streets.choose_fuel(&Fuel::named(name.unwrap_or(StreetMap::USUAL_FUEL)).id);
}

pub fn report_left_out(streets: &StreetMap) {
    if let Some(summary) = streets.left_out_summary() {
        eprintln!("Stations of the map: {summary}. `refuel stations MAP --skipped` names them.");
    }
}

/// In the shape of a price list's report, with the stations counted as rows.
pub fn skipped_json(streets: &StreetMap) -> Value {
    let row = |(LeftOut { id, name, kind, reason, .. }, row): (&LeftOut, usize)| json!({"row": row, "id": id, "name": name, "kind": kind, "reason": reason});
    json!({"skipped": streets.left_out.iter().zip(1..).map(row).collect::<Vec<_>>()})
}

pub fn skipped_lines(streets: &StreetMap) -> Vec<String> {
    let line = |LeftOut { id, name, reason, .. }: &LeftOut| format!("{id} ({name}): {reason}");
    streets.left_out.iter().map(line).collect()
}
