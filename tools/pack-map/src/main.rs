//! The last step of `npm run maps`: gives the roads on standard input their simulated stations,
//! and packs them into the file named on the command line.

use std::error::Error;
use std::{env, fs, io};

use refuel::formats::packed;
use refuel::maps::simulate;
use refuel::{LatLon, Road, RoadClass, RoadMap, Town};

#[derive(serde::Deserialize)]
struct Input {
    name: String,
    credit: String,
    points: Vec<LatLon>,
    /// The two ends and the metres.
    roads: Vec<[u32; 3]>,
    towns: Vec<Town>,
    stations: usize,
}

fn main() -> Result<(), Box<dyn Error>> {
    let path = env::args().nth(1).ok_or("usage: refuel-pack-map OUTPUT < map.json")?;
    let Input { name, credit, points, roads, towns, stations } =
        serde_json::from_reader(io::stdin().lock())?;
    let road = |[from, to, metres]: [u32; 3]| Road {
        from,
        to,
        metres,
        class: RoadClass::Main,
        two_way: true,
    };
    let roads = roads.into_iter().map(road).collect();
    let mut map = RoadMap { name, credit, points, roads, towns, ..RoadMap::default() };
    if stations > 0 {
        map.stations = simulate::stations(&map, stations, simulate::USUAL_SEED);
    }
    let bytes = packed::write_dense(&map.clone().into())?;
    let counts = (map.points.len(), map.roads.len(), map.towns.len(), bytes.len());
    eprintln!(
        "{path}: {} points, {} roads, {} towns, {} bytes",
        counts.0, counts.1, counts.2, counts.3
    );
    Ok(fs::write(path, bytes)?)
}
