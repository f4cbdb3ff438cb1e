use std::sync::{Arc, Mutex};

use crate::model::amount::{Price, decimals_for, nearest, objection, shifted};
use crate::model::{Error, ErrorKind, Result, Trip};
use crate::network::Map;
use crate::reach::lock;

const NO_SALE: Price = -1;
const MOST_DECIMALS: i32 = 15;

/// A pump whose price a trip replaces, or that it avoids (`None`).
pub(super) type Change = (u32, Option<f64>);

/// The price at each pump, for one trip.
#[derive(Debug)]
pub(crate) struct Prices {
    by_pump: Vec<Price>,
    decimals: i32,
    changes: Vec<Change>,
    /// Whether further pumps sell nothing, for being off a shortlist.
    is_narrowed: bool,
    pub cheapest: Price,
}

/// Among the prices of one map, the scale and the changes settle the rest.
impl PartialEq for Prices {
    fn eq(&self, other: &Self) -> bool {
        self.decimals == other.decimals
            && self.changes == other.changes
            && (!(self.is_narrowed || other.is_narrowed) || self.by_pump == other.by_pump)
    }
}

impl Prices {
    /// The price at a pump that [sells](Self::sells).
    #[inline]
    pub fn of(&self, pump: u32) -> Price {
        self.by_pump[pump as usize]
    }

    #[inline]
    pub fn sells(&self, pump: u32) -> bool {
        self.of(pump) != NO_SALE
    }

    #[inline]
    pub fn sells_below(&self, pump: u32, limit: Price) -> bool {
        self.of(pump).cast_unsigned() < limit.cast_unsigned()
    }

    /// The same prices, but only at the pumps that are kept.
    pub fn narrowed(&self, keep: impl Fn(u32) -> bool) -> Self {
        let prices = self.by_pump.iter().zip(0..);
        let by_pump: Vec<Price> =
            prices.map(|(&price, pump)| if keep(pump) { price } else { NO_SALE }).collect();
        let (cheapest, changes) = (cheapest(&by_pump), self.changes.clone());
        Self { by_pump, decimals: self.decimals, changes, is_narrowed: true, cheapest }
    }

    /// The price as it was written.
    pub fn given(&self, map: &Map, pump: u32) -> f64 {
        let changed = self.changes.iter().rev().find(|change| change.0 == pump);
        changed.and_then(|change| change.1).unwrap_or(map.pumps[pump as usize].price)
    }
}

/// What a set of prices needs of a fixed-point scale.
#[derive(Clone, Copy)]
pub(super) struct PriceRange {
    pub decimals: i32,
    pub least_positive: f64,
    pub highest: f64,
}

impl PriceRange {
    fn with(self, price: f64) -> Self {
        Self {
            decimals: decimals_for([price], self.decimals, MOST_DECIMALS),
            least_positive: self.least_positive.min(if price > 0.0 { price } else { f64::MAX }),
            highest: self.highest.max(price),
        }
    }
}

/// A map's prices in the scale of the last trip, which the next one usually shares.
pub(crate) struct PriceCache {
    range: PriceRange,
    last: Mutex<Option<Arc<Prices>>>,
}

impl PriceCache {
    pub fn new(map: &Map) -> Self {
        let none = PriceRange { decimals: 0, least_positive: f64::MAX, highest: 0.0 };
        let range = map.pumps.iter().map(|pump| pump.price).fold(none, PriceRange::with);
        Self { range, last: Mutex::default() }
    }

    pub(super) fn range(&self, changes: &[Change]) -> PriceRange {
        changes.iter().filter_map(|change| change.1).fold(self.range, PriceRange::with)
    }

    pub(super) fn scaled(&self, map: &Map, decimals: i32, changes: &[Change]) -> Arc<Prices> {
        let last = lock(&self.last).clone();
        if let Some(same) = last.filter(|last| last.decimals == decimals && last.changes == changes)
        {
            return same;
        }
        let scaled = |price| nearest(shifted(price, decimals));
        let mut by_pump: Vec<Price> = map.pumps.iter().map(|pump| scaled(pump.price)).collect();
        for &(pump, price) in changes {
            by_pump[pump as usize] = price.map_or(NO_SALE, scaled);
        }
        let (cheapest, changes) = (cheapest(&by_pump), changes.to_vec());
        let prices = Arc::new(Prices { by_pump, decimals, changes, is_narrowed: false, cheapest });
        *lock(&self.last) = Some(prices.clone());
        prices
    }
}

fn cheapest(prices: &[Price]) -> Price {
    prices.iter().copied().filter(|&price| price != NO_SALE).min().unwrap_or(0)
}

/// Avoided stations come last, so that they win over a new price.
pub(super) fn changes(map: &Map, trip: &Trip) -> Result<Vec<Change>> {
    let unknown = |message| Error::new(ErrorKind::UnknownPlace, message);
    let mut changes = Vec::new();
    // A trip may come from a routing engine, which reaches these too.
    let is_off_road = |id: &String| map.unattached().iter().any(|station| station.id == *id);
    for (id, &price) in trip.prices.iter().filter(|(id, _)| !is_off_road(id)) {
        let pump = map.vertex_index(id).and_then(|vertex| map.pump_at(vertex));
        let pump =
            pump.ok_or_else(|| unknown(format!("a price for the unknown station \"{id}\"")))?;
        if let Some(problem) = objection(price) {
            return Err(Error::bad_trip(format!("the price at \"{id}\" {problem}")));
        }
        changes.push((pump, Some(price + 0.0)));
    }
    for id in trip.avoid.iter().filter(|id| !is_off_road(id)) {
        let vertex = map.vertex_index(id);
        let vertex =
            vertex.ok_or_else(|| unknown(format!("cannot avoid the unknown station \"{id}\"")))?;
        changes.extend(map.pump_at(vertex).map(|pump| (pump, None)));
    }
    Ok(changes)
}
