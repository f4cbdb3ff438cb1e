//! The options that name a map and its stations.

use std::path::{Path, PathBuf};

use refuel::formats::open::{self, MapFile};
use refuel::formats::prices::Import;
use refuel::formats::roads::Detail;
use refuel::maps::{self, simulate};
use refuel::{Error, Map, Result, RoadMap};

use crate::files;
use crate::price_args::{PriceArgs, summary};

#[derive(clap::Args)]
pub struct MapArgs {
    /// A file (graph, OpenStreetMap, GraphML, GeoJSON or packed), or us, europe, figure-1, figure-2
    map: PathBuf,
    /// A price list whose stations replace those of the map. May be repeated
    #[arg(long, value_name = "FILE", help_heading = "Price lists")]
    stations: Vec<PathBuf>,
    /// Put simulated stations on the map, in place of its own
    #[arg(long, conflicts_with = "stations", help_heading = "Price lists")]
    simulate_stations: bool,
    #[command(flatten)]
    prices: PriceArgs,
}

impl MapArgs {
    /// The map with its stations. What was left out is reported on standard error.
    pub fn load(&self) -> Result<Map> {
        match self.read(Detail::AllRoads)? {
            MapFile::Roads(mut roads) => {
                let import = self.stock(&mut roads)?;
                self.build(*roads, import)
            }
            _ if self.simulate_stations || !self.stations.is_empty() => Err(self.not_roads()),
            graph => graph.into_map(),
        }
    }

    /// The towns and every station, for a routing engine.
    pub fn load_without_roads(&self) -> Result<Map> {
        let MapFile::Roads(mut roads) = self.read(Detail::AllRoads)? else {
            return Err(self.not_roads());
        };
        let import = self.stock(&mut roads)?;
        self.report(Map::without_roads(*roads), import)
    }

    /// The road map, with those stations of the price lists that stand near its roads.
    pub fn load_roads(&self, detail: Detail) -> Result<RoadMap> {
        let MapFile::Roads(mut roads) = self.read(detail)? else { return Err(self.not_roads()) };
        if let Some(import) = self.stock(&mut roads)? {
            let map = self.build((*roads).clone(), Some(import))?;
            roads.stations = map.stations().cloned().unwrap_or_default();
        }
        Ok(*roads)
    }

    pub fn path(&self) -> &Path {
        &self.map
    }

    fn read(&self, detail: Detail) -> Result<MapFile> {
        let name = self.map.to_string_lossy();
        if let Some(roads) = maps::built_in_roads(&name) {
            return Ok(MapFile::Roads(roads?.into()));
        }
        if let Some(graph) = maps::built_in(&name) {
            return Ok(MapFile::Graph(graph?.into()));
        }
        let source = files::open(&self.map).map_err(|error| {
            let names = maps::BUILT_IN_NAMES.join(", ");
            Error::new(error.kind, format!("{error}. The built-in maps are {names}"))
        })?;
        let mut file = open::read(source, detail, files::progress(&self.map))
            .map_err(|error| error.about(&name))?;
        if let MapFile::Roads(roads) = &mut file
            && roads.name.is_empty()
        {
            roads.name = files::name(&self.map);
        }
        Ok(file)
    }

    /// Puts the stations that were asked for on the map.
    fn stock(&self, roads: &mut RoadMap) -> Result<Option<Import>> {
        if self.simulate_stations {
            roads.stations =
                simulate::stations(roads, simulate::usual_count(roads), simulate::USUAL_SEED);
        }
        if self.stations.is_empty() {
            return Ok(None);
        }
        let import = self.prices.import(&self.stations)?;
        roads.stations = import.stations.clone();
        Ok(Some(import))
    }

    /// Joins the stations to the roads, and reports on them.
    fn build(&self, roads: RoadMap, import: Option<Import>) -> Result<Map> {
        self.report(Map::from_roads(roads), import)
    }

    fn report(&self, map: Result<Map>, import: Option<Import>) -> Result<Map> {
        let map = map.map_err(|error| error.about(self.map.display()))?;
        if let Some(mut import) = import {
            let attached = import.attach(&map);
            eprintln!("{}", summary(&import.report));
            attached?;
        } else if !map.unattached().is_empty() {
            eprintln!("Stations too far from any road: {}", map.unattached().len());
        } else if map.info().stations == 0 {
            eprintln!("The map has no stations. Add --stations FILE or --simulate-stations.");
        }
        Ok(map)
    }

    fn not_roads(&self) -> Error {
        Error::bad_file("this is a graph file, and a road map is needed").about(self.map.display())
    }
}
