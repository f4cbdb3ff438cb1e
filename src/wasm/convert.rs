//! Values and errors on their way across the boundary.

use serde::Serialize;
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{Error, ErrorKind, Result, Trip};

#[wasm_bindgen(typescript_custom_section)]
const ERROR_TYPE: &str = r#"
/** What every call throws when it refuses its input. */
export interface RefuelError extends Error {
    name: "RefuelError";
    kind: ErrorKind;
}
"#;

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.message);
        thrown.set_name("RefuelError");
        // Setting a property of a fresh object cannot fail.
        let _ = js_sys::Reflect::set(&thrown, &"kind".into(), &plain(&error.kind));
        thrown.into()
    }
}

/// A value as plain objects, arrays, numbers and strings.
pub(super) fn plain<T: Serialize + ?Sized>(value: &T) -> JsValue {
    let serializer = serde_wasm_bindgen::Serializer::json_compatible();
    value.serialize(&serializer).unwrap_or(JsValue::UNDEFINED)
}

pub(super) fn to_js<T: Tsify + Serialize>(value: &T) -> Ts<T> {
    Ts::new_unchecked(plain(value))
}

pub(super) fn all_to_js<'a, T: Tsify + Serialize + 'a>(
    values: impl IntoIterator<Item = &'a T>,
) -> Vec<Ts<T>> {
    values.into_iter().map(to_js).collect()
}

/// `what` names the argument in an error, which also names the field.
pub(super) fn from_js<T: Tsify + DeserializeOwned>(value: &Ts<T>, what: &str) -> Result<T> {
    read(value.js_value(), what, ErrorKind::BadTrip)
}

/// A misspelt option would quietly plan another trip, and the deserializer never sees one.
pub(super) fn trip_from_js(trip: &Ts<Trip>) -> Result<Trip> {
    const OPTIONS: &str = "from, to, tank, stops, fuel, consumption, reserve, arriveWith, stopCost, \
        distanceCost, timeCost, via, avoid, prices, shortlist";
    const ALIASES: [&str; 4] = ["arrive-with", "stop-cost", "distance-cost", "time-cost"];
    let read = from_js(trip, "the trip")?;
    let keys = js_sys::Object::keys(trip.js_value().unchecked_ref::<js_sys::Object>());
    let is_unknown = |key: &String| !OPTIONS.split(", ").chain(ALIASES).any(|known| known == key);
    match keys.iter().filter_map(|key| key.as_string()).find(is_unknown) {
        Some(key) => {
            Err(Error::bad_trip(format!("the trip has no option \"{key}\": use {OPTIONS}")))
        }
        None => Ok(read),
    }
}

pub(super) fn read<T: DeserializeOwned>(value: JsValue, what: &str, kind: ErrorKind) -> Result<T> {
    let from = serde_wasm_bindgen::Deserializer::from(value);
    serde_path_to_error::deserialize(from)
        .map_err(|error| Error::new(kind, error.to_string().replace("Error: ", "")).about(what))
}

/// `[a, b]` pairs as one array of numbers.
pub(super) fn flat(line: &[[f64; 2]]) -> js_sys::Float64Array {
    line.as_flattened().into()
}

/// An object of the given properties, for typed arrays, which serde cannot carry.
pub(super) fn with(object: JsValue, properties: &[(&str, JsValue)]) -> JsValue {
    for (key, value) in properties {
        let _ = js_sys::Reflect::set(&object, &(*key).into(), value);
    }
    object
}
