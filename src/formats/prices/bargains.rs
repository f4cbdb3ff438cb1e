//! Finds the prices that are believable, but so far below their neighbours' that they may be wrong.

use rstar::RTree;
use rstar::primitives::GeomWithData;

use super::money::median;
use crate::model::Station;

const NEIGHBOURS: usize = 8;
/// The share of its neighbours' median below which a price is unusual.
const UNUSUAL: f64 = 0.85;

/// Whether each station's price is unusually low.
pub(super) fn unusually_low(stations: &[Station]) -> Vec<bool> {
    let point = |it: &Station| [it.lat, it.lon * it.lat.to_radians().cos()];
    let points = stations.iter().enumerate().map(|(at, it)| GeomWithData::new(point(it), at));
    let tree = RTree::bulk_load(points.collect());
    let usual = median(stations.iter().map(|station| station.price)).unwrap_or_default();
    let is_low = |(at, station): (usize, &Station)| {
        stations.len() > 2 && station.price < usual && {
            let others =
                tree.nearest_neighbor_iter(point(station)).filter(|other| other.data != at);
            let near =
                Vec::from_iter(others.take(NEIGHBOURS).map(|other| stations[other.data].price));
            median(near.into_iter()).is_some_and(|middle| station.price < UNUSUAL * middle)
        }
    };
    stations.iter().enumerate().map(is_low).collect()
}
