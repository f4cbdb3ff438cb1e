//! The options that name a map and its stations.

use std::path::{Path, PathBuf};

use refuel::formats::graphs::Graph;
use refuel::formats::open::{self, Opened};
use refuel::formats::prices::Import;
use refuel::formats::roads::{Detail, StreetMap};
use refuel::maps::{self, simulate};
use refuel::{Error, Map, Result};

use crate::price_args::{PriceArgs, summary};
use crate::table::printable;
use crate::{files, marked};

#[derive(clap::Args)]
pub struct MapArgs {
    /// A file (graph, edge list, DIMACS, OpenStreetMap, GraphML, GeoJSON or packed), or us, europe, figure-1, figure-2, or world with --engine
    map: PathBuf,
    /// A price list whose stations replace those of the map. May be repeated. On a graph: id,price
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
            Opened::Streets(streets) => {
                let (streets, import) = self.stock_for_fuel(*streets)?;
                self.build(streets, import)
            }
            Opened::Graph(_) if self.simulate_stations => Err(self.not_roads()),
            Opened::Graph(graph) => self.price(*graph),
            _ => {
                Err(Error::bad_file("this kind of map cannot be planned on")
                    .about(self.map.display()))
            }
        }
    }

    /// The towns and every station, for a routing engine.
    pub fn load_without_roads(&self) -> Result<Map> {
        let Opened::Streets(streets) = self.read(Detail::AllRoads)? else {
            return Err(self.not_roads());
        };
        let (streets, import) = self.stock_for_fuel(*streets)?;
        self.report(Map::without_roads(streets.roads), import)
    }

    /// The road map, with those stations of the price lists that stand near its roads.
    pub fn load_roads(&self, detail: Detail) -> Result<StreetMap> {
        let Opened::Streets(streets) = self.read(detail)? else { return Err(self.not_roads()) };
        let (mut streets, import) = self.stock(*streets)?;
        marked::report_left_out(&streets);
        if import.is_some() {
            let map = self.build(streets.clone(), import)?;
            streets.roads.stations = map.stations().cloned().unwrap_or_default();
        }
        Ok(streets)
    }

    pub fn path(&self) -> &Path {
        &self.map
    }

    fn read(&self, detail: Detail) -> Result<Opened> {
        let name = self.map.to_string_lossy();
        if let Some(roads) = maps::built_in_roads(&name) {
            return Ok(Opened::Streets(StreetMap::from(roads?).into()));
        }
        if let Some(graph) = maps::built_in(&name) {
            return Ok(Opened::Graph(Graph::from(graph?).into()));
        }
        let source = files::open(&self.map).map_err(|error| {
            let names = maps::BUILT_IN_NAMES.join(", ");
            Error::new(error.kind, format!("{error}. The built-in maps are {names}"))
        })?;
        let mut file = open::file(source, detail, files::progress(&self.map))
            .map_err(|error| error.about(&name))?;
        if let Opened::Streets(streets) = &mut file
            && streets.roads.name.is_empty()
        {
            streets.roads.name = files::name(&self.map);
        }
        Ok(file)
    }

    /// Puts the stations that were asked for on the map.
    fn stock(&self, streets: StreetMap) -> Result<(StreetMap, Option<Import>)> {
        if self.simulate_stations {
            let count = simulate::usual_count(&streets.roads);
            let stations = simulate::stations(&streets.roads, count, simulate::USUAL_SEED);
            return Ok((streets.with_stations(stations), None));
        }
        if self.stations.is_empty() {
            return Ok((streets, None));
        }
        let import = self.prices.import(&self.stations)?;
        Ok((streets.with_stations(import.stations.clone()), Some(import)))
    }

    /// Like [`Self::stock`], without those of the map's own stations that lack the fuel.
    fn stock_for_fuel(&self, streets: StreetMap) -> Result<(StreetMap, Option<Import>)> {
        let (mut streets, import) = self.stock(streets)?;
        marked::choose_fuel(&mut streets, self.prices.fuel_type());
        marked::report_left_out(&streets);
        Ok((streets, import))
    }

    /// Gives a graph the prices that were asked for, and says how it was read.
    fn price(&self, graph: Graph) -> Result<Map> {
        let graph = match self.stations.as_slice() {
            [] => graph,
            [path] => graph
                .with_prices(files::open(path)?)
                .map_err(|error| error.about(path.display()))?,
            _ => return Err(Error::bad_file("a graph takes one table of prices")),
        };
        for note in &graph.notes {
            eprintln!("note: {}", printable(note));
        }
        if graph.map.info().stations == 0 {
            eprintln!(
                "The graph needs prices. Add --stations FILE, with the columns id and price."
            );
        }
        Ok(graph.map)
    }

    /// Joins the stations to the roads, and reports on them.
    fn build(&self, streets: StreetMap, import: Option<Import>) -> Result<Map> {
        self.report(streets.into_map(), import)
    }

    fn report(&self, map: Result<Map>, import: Option<Import>) -> Result<Map> {
        let mut map = map.map_err(|error| error.about(self.map.display()))?;
        if let Some(mut import) = import {
            map = map.with_details(std::mem::take(&mut import.details));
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
