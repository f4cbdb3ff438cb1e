use std::collections::BTreeMap;

use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::to_js;
use crate::{DistanceUnit, Trip, VolumeUnit};

/// The size of each unit.
#[derive(Serialize, Tsify)]
pub struct UnitTable {
    /// In litres.
    #[tsify(type = "Record<VolumeUnit, number>")]
    litres: BTreeMap<VolumeUnit, f64>,
    /// In km.
    #[tsify(type = "Record<DistanceUnit, number>")]
    km: BTreeMap<DistanceUnit, f64>,
    /// The least and the most that a trip may burn, in L/100 km.
    #[serde(rename = "consumptionRange")]
    #[tsify(optional)]
    consumption_range: Option<(f64, f64)>,
}

/// The size of each unit. Trips and plans on road maps are in litres and km.
#[wasm_bindgen(js_name = unitTable)]
pub fn unit_table() -> Ts<UnitTable> {
    let volumes = [VolumeUnit::Litre, VolumeUnit::UsGallon, VolumeUnit::ImperialGallon];
    to_js(&UnitTable {
        litres: volumes.map(|unit| (unit, unit.litres())).into(),
        km: [DistanceUnit::Kilometre, DistanceUnit::Mile].map(|unit| (unit, unit.km())).into(),
        consumption_range: Some(Trip::CONSUMPTION_RANGE),
    })
}
