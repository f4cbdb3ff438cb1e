//! Believable prices: a region's level, a drift across the land, and each station's own margin.

use fastrand::Rng;

use super::position_of;
use crate::gazetteer::regions;
use crate::model::{LatLon, Town};

const DRIFT: f64 = 0.04;
const DRIFT_CELL_DEGREES: f64 = 1.5;
const MARGIN: f64 = 0.07;
/// What a station charges extra when it has no town near, and so no rivals.
const REMOTE_PREMIUM: f64 = 0.08;
const REMOTE_METRES: f64 = 50_000.0;

/// One map's currency, and its price where no region gives one.
pub(super) struct Market {
    pub currency: &'static str,
    level: f64,
    seed: u64,
}

impl Market {
    pub fn around(point: LatLon, town: Option<&Town>, seed: u64) -> Self {
        let region = town.and_then(|town| regions::named(&town.region));
        let (currency, level) = match (region, point.lat, point.lon) {
            (Some(region), ..) => (region.currency, region.price),
            (_, 51.1..61.0, -5.9..1.8) | (_, 50.0..51.1, -5.9..1.0) => ("GBP", 1.42),
            (_, 34.0..72.0, -25.0..45.0) => ("EUR", 1.65),
            (_, 18.0..72.0, -170.0..-60.0) => ("USD", 0.85),
            _ => ("USD", 1.25),
        };
        Self { currency, level, seed }
    }

    /// Money per litre, in thousandths as on a forecourt sign.
    pub fn price(&self, point: LatLon, town: Option<&Town>, random: &mut Rng) -> f64 {
        let region = town.and_then(|town| regions::named(&town.region));
        let level = (region.filter(|region| region.currency == self.currency))
            .map_or(self.level, |region| region.price);
        let metres_out = town.map_or(0.0, |town| point.metres_to(position_of(town)));
        let premium = REMOTE_PREMIUM * (metres_out / REMOTE_METRES).min(1.0);
        let margin = MARGIN * (random.f64() - random.f64());
        (1000.0 * level * (1.0 + DRIFT * self.drift(point) + margin + premium)).round() / 1000.0
    }

    /// Smooth noise from -1 to 1.
    fn drift(&self, point: LatLon) -> f64 {
        let (y, x) = (point.lat / DRIFT_CELL_DEGREES, point.lon / DRIFT_CELL_DEGREES);
        let corner = |up: f64, right: f64| {
            let cell = ((y.floor() + up) * 1000.0 + x.floor() + right) as i64;
            2.0 * Rng::with_seed(self.seed.rotate_left(32) ^ cell as u64).f64() - 1.0
        };
        let blend = |from: f64, to: f64, at: f64| from + (to - from) * (at - at.floor());
        let along = |up| blend(corner(up, 0.0), corner(up, 1.0), x);
        blend(along(0.0), along(1.0), y)
    }
}
