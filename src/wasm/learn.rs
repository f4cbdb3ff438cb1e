//! What the Learn view asks of a recorded search. None of it depends on the position.

use serde::Deserialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::convert::from_js;
use super::search::Search;
use crate::Result;

/// A label of a search, with its own amounts or with others.
#[derive(Deserialize, Tsify)]
pub struct Contender {
    /// The label that it stands for, which gives its station.
    id: u32,
    /// The money spent.
    cost: f64,
    /// The fuel in the tank.
    fuel: f64,
    /// The purchases made.
    stops: u32,
}

#[wasm_bindgen]
impl Search {
    /// The position and the label id, in turn, of each dominance check against a frontier that is
    /// not empty. If the label fails the check, the event after that position prunes it.
    #[wasm_bindgen(js_name = dominanceChecks)]
    pub fn dominance_checks(&self) -> Vec<u32> {
        let checks = self.inner.dominance_checks();
        checks.iter().flat_map(|check| [check.position, check.label]).collect()
    }

    /// Whether `rival` dominates `label` under this search's rules. It may be asked of any two
    /// labels, whether or not the search compared them.
    pub fn dominates(&self, rival: &Ts<Contender>, label: &Ts<Contender>) -> Result<bool> {
        let read = |value, what| {
            from_js(value, what).map(|it: Contender| (it.id, it.cost, it.fuel, it.stops))
        };
        Ok(self.inner.dominates(read(rival, "the rival")?, read(label, "the label")?))
    }

    /// The position just after the first label that completes the trip is made.
    #[wasm_bindgen(js_name = firstArrival)]
    pub fn first_arrival(&self) -> Option<u32> {
        self.inner.first_arrival()
    }

    /// If a broken rule made this search miss the plan of `sound`, a finished search for the same
    /// trip: the index of the prune that did it.
    #[wasm_bindgen(js_name = fatalPrune)]
    pub fn fatal_prune(&self, sound: &Search) -> Option<u32> {
        self.inner.fatal_prune(&sound.inner)
    }
}
