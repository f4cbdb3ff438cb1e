use js_sys::{Float32Array, Object, Uint32Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::convert::{all_to_js, with};
use super::search::Search;
use crate::HorizonMove;

#[wasm_bindgen]
impl Search {
    /// The junctions that the guide has reached on its way back from the goal, in that order: the
    /// vertex index of each, and the least that the trip still costs from there. Only `tuned` on a
    /// large map has any.
    #[wasm_bindgen(
        js_name = guideWave,
        unchecked_return_type = "{ vertex: Uint32Array; ahead: Float32Array }"
    )]
    pub fn guide_wave(&self) -> JsValue {
        let wave = self.inner.guide_wave();
        let properties = [
            ("vertex", Uint32Array::from(&wave.vertex[..]).into()),
            ("ahead", Float32Array::from(&wave.ahead[..]).into()),
        ];
        with(Object::new().into(), &properties)
    }

    /// The horizon, once the guide is done. The guide is exact, so there is never a second.
    pub fn horizons(&self) -> Vec<Ts<HorizonMove>> {
        all_to_js(self.inner.horizons())
    }
}
