//! Price lists and road files, from small fixtures and from other people's real files.

mod accounts;
mod cleaning;
#[cfg(feature = "cli")]
mod command_line;
mod containers;
mod graphs;
mod headings;
mod official;
mod own_lists;
mod publishers;
mod real_files;
mod roads;
mod roadsides;

use std::io::{Cursor, Write};

use refuel::formats::prices::{self, Import, PriceFile, PriceOptions, SkipKind};
use refuel::{Map, Planner, Result, Trip};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/import/fixtures/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

fn read(contents: &[impl AsRef<[u8]>]) -> Result<Vec<PriceFile>> {
    let read = |(content, number): (&_, u32)| {
        prices::read(&format!("list {number}"), Cursor::new(content), |_| {})
    };
    Ok(contents.iter().zip(1..).map(read).collect::<Result<Vec<_>>>()?.concat())
}

fn import_fuel(contents: &[impl AsRef<[u8]>], fuel: &str) -> Result<Import> {
    let mut options = PriceOptions::default();
    options.fuel = Some(fuel.to_owned());
    prices::import(&read(contents)?, &options)
}

fn diesel(content: impl AsRef<[u8]>) -> Import {
    import_fuel(&[content], "diesel").unwrap()
}

/// The name, latitude, longitude and price of each station.
fn stations(import: &Import) -> Vec<(&str, f64, f64, f64)> {
    import.stations.stations.iter().map(|s| (s.name.as_str(), s.lat, s.lon, s.price)).collect()
}

fn prices_of(import: &Import) -> Vec<f64> {
    import.stations.stations.iter().map(|station| station.price).collect()
}

fn skipped(import: &Import) -> Vec<(u32, SkipKind)> {
    import.report.skipped.iter().map(|skipped| (skipped.row, skipped.kind)).collect()
}

#[track_caller]
fn assert_refused<T: std::fmt::Debug>(result: Result<T>, cause: &str) {
    let message = result.unwrap_err().message;
    assert!(message.contains(cause), "\"{message}\" does not say \"{cause}\"");
}

/// The length of the best drive on a full tank.
fn km(planner: &mut Planner, from: &str, to: &str) -> Option<f64> {
    let mut trip = Trip::new(from, to, 50.0).with_fuel(50.0);
    trip.distance_cost = 1.0;
    planner.plan(&trip).unwrap().plan()?.km
}

fn station_count(map: &Map) -> usize {
    map.info().stations + map.unattached().len()
}

fn zip(files: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in files {
        archive.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn gzip(content: &[u8]) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::default());
    packer.write_all(content).unwrap();
    packer.finish().unwrap()
}
