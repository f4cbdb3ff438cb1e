//! Made-up stations and prices. The same map and seed always give the same ones.

mod prices;
mod sites;

use fastrand::Rng;
use rstar::RTree;
use rstar::primitives::GeomWithData;

use self::prices::Market;
use crate::model::{LatLon, PriceSource, RoadMap, Station, StationList, Town};

/// The seed of the built-in maps' stations.
pub const USUAL_SEED: u64 = 1;

/// `count` stations on a map's roads: at its towns, and wherever else the next one is far off.
///
/// There are fewer if the roads have no room for so many. Their ids are `sim-1`, `sim-2` and so on.
pub fn stations(map: &RoadMap, count: usize, seed: u64) -> StationList {
    let mut random = Rng::with_seed(seed);
    let sites = sites::choose(map, count, &mut random);
    let towns = Nearest::new(map.towns.iter().map(position_of));
    let nearest_town = |point| towns.to(point).map(|town| &map.towns[town]);
    let first = sites.first().map(|site| site.point).unwrap_or_default();
    let market = Market::around(first, nearest_town(first), seed);
    let stations = sites.iter().zip(1..).map(|(site, number)| {
        let town = site.town.map(|town| &map.towns[town]).or_else(|| nearest_town(site.point));
        let name = match (town, site.town) {
            (Some(town), Some(_)) => full_name(town),
            (Some(town), None) => format!("Near {}", full_name(town)),
            (None, _) => format!("Simulated station {number}"),
        };
        let price = market.price(site.point, town, &mut random);
        let LatLon { lat, lon } = site.point;
        Station { id: format!("sim-{number}"), name, lat, lon, price, stale: false }
    });
    simulated(stations.collect(), &market)
}

/// A number of [`stations`] that suits a map, be it a village or a continent.
pub fn usual_count(map: &RoadMap) -> usize {
    let km = map.roads.iter().map(|road| f64::from(road.metres)).sum::<f64>() / 1000.0;
    (0.4 * km.powf(0.7)).clamp(6.0, 5000.0) as usize
}

/// The same stations with simulated prices, in a currency that suits where they stand.
pub fn prices(mut stations: Vec<Station>, seed: u64) -> StationList {
    let mut random = Rng::with_seed(seed);
    let first = stations.first().map(Station::position).unwrap_or_default();
    let market = Market::around(first, None, seed);
    for station in &mut stations {
        station.price = market.price(station.position(), None, &mut random);
        station.stale = false;
    }
    simulated(stations, &market)
}

fn simulated(stations: Vec<Station>, market: &Market) -> StationList {
    StationList { stations, currency: market.currency.to_owned(), source: PriceSource::Simulated }
}

fn position_of(town: &Town) -> LatLon {
    LatLon::new(town.lat, town.lon)
}

fn full_name(town: &Town) -> String {
    if town.region.is_empty() {
        town.name.clone()
    } else {
        format!("{}, {}", town.name, town.region)
    }
}

/// Finds the nearest of some points, by its place among them.
struct Nearest(RTree<GeomWithData<[f64; 3], usize>>);

impl Nearest {
    fn new(points: impl Iterator<Item = LatLon>) -> Self {
        let valid = points.enumerate().filter(|(_, point)| point.is_valid());
        let entries = valid.map(|(index, point)| GeomWithData::new(on_sphere(point), index));
        Self(RTree::bulk_load(entries.collect()))
    }

    fn to(&self, point: LatLon) -> Option<usize> {
        let found = point.is_valid().then(|| self.0.nearest_neighbor(on_sphere(point)))?;
        found.map(|entry| entry.data)
    }
}

fn on_sphere(point: LatLon) -> [f64; 3] {
    let (lat, lon) = (point.lat.to_radians(), point.lon.to_radians());
    [lat.cos() * lon.cos(), lat.cos() * lon.sin(), lat.sin()]
}
