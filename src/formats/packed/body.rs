//! The tables of a packed map, in order: titles, points, roads, stations, towns.
//! Each table is its number of rows and then its columns.

use super::columns::{Reader, Writer, narrow, out_of_range};
use super::damaged;
use crate::formats::limits::MAX_STATIONS;
use crate::model::{
    Error, LatLon, PriceSource, Result, Road, RoadClass, RoadMap, Station, StationList, Town,
};
use crate::network::graph::MAX_VERTICES;

pub(super) const MAX_ROADS: usize = 2 * MAX_VERTICES;
const MAX_TOWNS: usize = 1_000_000;

const STEPS_PER_DEGREE: f64 = 1e7;
const STEPS_PER_COIN: f64 = 1e6;
const MAX_PRICE: f64 = 1e9;
/// A class is stored as its place in this list, so new ones go at the end.
const CLASSES: [RoadClass; 5] = [
    RoadClass::Main,
    RoadClass::Secondary,
    RoadClass::Street,
    RoadClass::Service,
    RoadClass::Restricted,
];

pub(super) fn write(map: &RoadMap, version: u32) -> Result<Writer> {
    let mut out = Writer::new(version);
    let (kind, publisher, date) = match &map.stations.source {
        PriceSource::Simulated => ("simulated", "", ""),
        PriceSource::Real { name, date } => ("real", name.as_str(), date.as_deref().unwrap_or("")),
    };
    out.texts([&*map.name, &map.credit, &map.stations.currency, kind, publisher, date].into_iter());
    out.count(map.points.len(), "points", MAX_VERTICES)?;
    write_points(&mut out, map.points.iter().copied())?;
    write_roads(&mut out, &map.roads, &map.points)?;
    write_stations(&mut out, &map.stations.stations)?;
    write_towns(&mut out, &map.towns)?;
    Ok(out)
}

pub(super) fn read(input: &mut Reader) -> Result<RoadMap> {
    let titles: [String; 6] = narrow(input.texts(6)?)?;
    let [name, credit, currency, kind, publisher, date] = titles;
    let source = match kind.as_str() {
        "simulated" => PriceSource::Simulated,
        "real" => PriceSource::Real { name: publisher, date: (!date.is_empty()).then_some(date) },
        _ => return Err(damaged("its prices are neither real nor simulated")),
    };
    let count = input.count("points", MAX_VERTICES)?;
    let points = read_points(input, count)?;
    let roads = read_roads(input, &points)?;
    let stations = StationList { stations: read_stations(input)?, currency, source };
    let towns = read_towns(input)?;
    Ok(RoadMap { name, credit, points, roads, stations, towns })
}

fn steps(degrees: f64) -> i64 {
    (degrees * STEPS_PER_DEGREE).round() as i64
}

fn write_points(out: &mut Writer, points: impl Iterator<Item = LatLon> + Clone) -> Result<()> {
    if let Some(LatLon { lat, lon }) = points.clone().find(|point| !point.is_valid()) {
        return Err(Error::bad_file(format!("the point {lat},{lon} is not on the Earth")));
    }
    out.differences(points.clone().map(|point| steps(point.lat)));
    out.differences(points.map(|point| steps(point.lon)));
    Ok(())
}

fn read_points(input: &mut Reader, count: usize) -> Result<Vec<LatLon>> {
    let (lats, lons) = (input.differences(count)?, input.differences(count)?);
    let points = lats.into_iter().zip(lons).map(|(lat, lon)| {
        let point = LatLon::new(lat as f64 / STEPS_PER_DEGREE, lon as f64 / STEPS_PER_DEGREE);
        if point.is_valid() { Ok(point) } else { Err(damaged("a point is not on the Earth")) }
    });
    points.collect()
}

/// Roughly the straight line between two points; a road stores only its difference from this.
/// It is part of the format, so it avoids `cos`, whose last digit differs between platforms.
fn expected_metres(from: LatLon, to: LatLon) -> i64 {
    const METRES_PER_STEP: f64 = 0.011_119_508;
    let north = (steps(to.lat) - steps(from.lat)) as f64;
    let east = (steps(to.lon) - steps(from.lon)) as f64;
    let latitude = (steps(from.lat) + steps(to.lat)) as f64 * (std::f64::consts::PI / 36e8);
    let series = |rest: f64, divisor: f64| 1.0 - latitude * latitude / divisor * rest;
    let east = east * [90.0, 56.0, 30.0, 12.0, 2.0].into_iter().fold(1.0, series);
    ((north * north + east * east).sqrt() * METRES_PER_STEP + 0.5) as i64
}

fn write_roads(out: &mut Writer, roads: &[Road], points: &[LatLon]) -> Result<()> {
    if let Some(at) = roads.iter().position(|road| road.from.max(road.to) as usize >= points.len())
    {
        return Err(Error::bad_file(format!("road {at} ends at a missing point")));
    }
    out.count(roads.len(), "roads", MAX_ROADS)?;
    out.differences(roads.iter().map(|road| road.from.into()));
    out.numbers(roads.iter().map(|road| i64::from(road.to) - i64::from(road.from)));
    out.numbers(roads.iter().map(|road| {
        i64::from(road.metres)
            - expected_metres(points[road.from as usize], points[road.to as usize])
    }));
    out.numbers(roads.iter().map(|road| {
        let class = CLASSES.iter().take_while(|&&class| class != road.class).count();
        2 * class as i64 + i64::from(!road.two_way)
    }));
    Ok(())
}

fn read_roads(input: &mut Reader, points: &[LatLon]) -> Result<Vec<Road>> {
    let count = input.count("roads", MAX_ROADS)?;
    let (starts, offsets) = (input.differences(count)?, input.numbers(count)?);
    let (extra_metres, kinds) = (input.numbers(count)?, input.numbers(count)?);
    let point = |index: u32| {
        points.get(index as usize).copied().ok_or_else(|| damaged("a road ends at a missing point"))
    };
    let road = |row: usize| {
        let from = narrow(starts[row])?;
        let to = narrow(starts[row].saturating_add(offsets[row]))?;
        let expected = expected_metres(point(from)?, point(to)?);
        let metres = narrow(expected.saturating_add(extra_metres[row]))?;
        let kind: usize = narrow(kinds[row])?;
        let &class = CLASSES.get(kind / 2).ok_or_else(out_of_range)?;
        Ok(Road { from, to, metres, class, two_way: kind & 1 == 0 })
    };
    (0..count).map(road).collect()
}

fn write_stations(out: &mut Writer, stations: &[Station]) -> Result<()> {
    if let Some(Station { id, price, .. }) =
        stations.iter().find(|station| !(0.0..=MAX_PRICE).contains(&station.price))
    {
        return Err(Error::bad_file(format!("station \"{id}\" has the price {price}")));
    }
    out.count(stations.len(), "stations", MAX_STATIONS)?;
    write_points(out, stations.iter().map(Station::position))?;
    out.texts(stations.iter().map(|station| station.id.as_str()));
    out.texts(stations.iter().map(|station| station.name.as_str()));
    out.numbers(stations.iter().map(|station| (station.price * STEPS_PER_COIN).round() as i64));
    out.numbers(stations.iter().map(|station| station.stale.into()));
    Ok(())
}

fn read_stations(input: &mut Reader) -> Result<Vec<Station>> {
    let count = input.count("stations", MAX_STATIONS)?;
    let points = read_points(input, count)?;
    let (ids, names) = (input.texts(count)?, input.texts(count)?);
    let (prices, stale) = (input.numbers(count)?, input.numbers(count)?);
    let stations = ids.into_iter().zip(names).enumerate().map(|(row, (id, name))| {
        let (LatLon { lat, lon }, price) = (points[row], prices[row] as f64 / STEPS_PER_COIN);
        if !(0.0..=MAX_PRICE).contains(&price) {
            return Err(out_of_range());
        }
        Ok(Station { id, name, lat, lon, price, stale: stale[row] != 0 })
    });
    stations.collect()
}

fn write_towns(out: &mut Writer, towns: &[Town]) -> Result<()> {
    out.count(towns.len(), "towns", MAX_TOWNS)?;
    write_points(out, towns.iter().map(|town| LatLon::new(town.lat, town.lon)))?;
    out.texts(towns.iter().map(|town| town.name.as_str()));
    out.texts(towns.iter().map(|town| town.region.as_str()));
    out.differences(towns.iter().map(|town| town.population.into()));
    Ok(())
}

fn read_towns(input: &mut Reader) -> Result<Vec<Town>> {
    let count = input.count("towns", MAX_TOWNS)?;
    let points = read_points(input, count)?;
    let (names, regions) = (input.texts(count)?, input.texts(count)?);
    let populations = input.differences(count)?;
    let towns = names.into_iter().zip(regions).enumerate().map(|(row, (name, region))| {
        let LatLon { lat, lon } = points[row];
        Ok(Town { name, region, lat, lon, population: narrow(populations[row])? })
    });
    towns.collect()
}
