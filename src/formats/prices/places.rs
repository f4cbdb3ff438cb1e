//! Where the stations of a list are, and what they are called.

use super::atlas::{Country, nearest_town};
use super::by_town::ByTown;
use super::gate::Objection;
use super::heading::Role;
use super::list::Sheet;
use super::position::Coordinates;
use super::report::{Fact, Question, SkipKind, Topic};
use super::table::Row;
use super::words::{is_blank, tidy, without_shouting};
use crate::model::{LatLon, StationDetails};

pub(super) struct Places<'r> {
    sheet: &'r Sheet<'r>,
    locator: Locator,
    names: Vec<usize>,
    brands: Vec<usize>,
    addresses: Vec<usize>,
    towns: Vec<usize>,
}

enum Locator {
    Given { coordinates: Coordinates, is_swapped: bool },
    ByTown(ByTown),
}

impl<'r> Places<'r> {
    pub fn new(sheet: &'r Sheet<'r>) -> Result<Self, Question> {
        let layout = &sheet.layout;
        let [names, brands, addresses, towns] =
            [Role::Name, Role::Brand, Role::Address, Role::Town].map(|role| layout.all(role));
        let locator = match layout.coordinates() {
            Ok(coordinates) => {
                Locator::Given { coordinates, is_swapped: sheet.file.choices.swap == Some(true) }
            }
            // Half of a position, or two rivals, are better asked about than passed over.
            Err(question) if layout.first(Role::Lat).or(layout.first(Role::Lon)).is_some() => {
                return Err(question);
            }
            Err(question) => Locator::ByTown(ByTown::new(layout).ok_or(question)?),
        };
        Ok(Self { sheet, locator, names, brands, addresses, towns })
    }

    /// Turns a position of no stated order round, or asks, if the stations are more at home so.
    ///
    /// `fits` says whether the list's prices suit a country.
    pub fn orient(&mut self, fits: impl Fn(&Country) -> bool) -> Result<(), Question> {
        const NEAR_KM: f64 = 30.0;
        let file = self.sheet.file;
        let Locator::Given { coordinates, is_swapped } = &mut self.locator else { return Ok(()) };
        let is_open = matches!(coordinates, Coordinates::Together { lon_first: None, .. });
        if file.is_official()
            || file.choices.swap.is_some()
            || (file.choices.lat.is_some() && !is_open)
        {
            return Ok(());
        }
        let rows = file.table.rows().step_by(file.table.rows().len() / 40 + 1);
        let given = Vec::from_iter(rows.filter_map(|row| coordinates.of(row)));
        let at_home = |position: LatLon| match nearest_town(position) {
            Some((town, km)) => {
                let suits = Country::coded(town.country()).is_some_and(&fits);
                1 + usize::from(km < NEAR_KM) + 2 * usize::from(suits)
            }
            None => 0,
        };
        let as_given: usize = given.iter().map(|&at| at_home(at)).sum();
        let turned: usize = given.iter().map(|&at| at_home(swapped(at))).sum();
        *is_swapped = 2 * turned > 2 * as_given + 3 * given.len();
        if *is_swapped && !is_open {
            let country = given.iter().find_map(|&at| Country::at(swapped(at)));
            let there = country.map_or("on land".into(), |country| format!("in {}", country.name));
            let text = format!(
                "latitude and longitude look swapped: the other way round, the stations are {there}"
            );
            return Err(Question::new(Topic::Order, text));
        }
        Ok(())
    }

    pub fn is_approximate(&self) -> bool {
        matches!(self.locator, Locator::ByTown(_))
    }

    pub fn facts(&self) -> [Fact; 2] {
        let table = &self.sheet.file.table;
        let position = match &self.locator {
            Locator::Given { coordinates, is_swapped } => {
                let order = if *is_swapped { ", the other way round" } else { "" };
                format!("{}{order}", table.quoted(coordinates.columns()))
            }
            Locator::ByTown(towns) => {
                format!("approximate, from {}", table.quoted(towns.columns.into_iter().flatten()))
            }
        };
        let stand_ins = self.brands.iter().chain(&self.addresses).take(1).chain(self.towns.first());
        let name = match self.names.first() {
            Some(&name) => table.quoted([name]),
            None => table.quoted(stand_ins.copied()),
        };
        let name = if name.is_empty() { "none".to_owned() } else { name };
        [Fact::new(Topic::Position, position), Fact::new(Topic::Name, name)]
    }

    /// The cells that tell one station of a list without ids from another.
    pub fn label<'a>(&self, row: Row<'a>) -> [&'a str; 2] {
        [row.first(self.names.iter().chain(&self.brands)), row.first(&self.addresses)]
    }

    /// The cells that give a row's position.
    pub fn cells<'a>(&self, row: Row<'a>) -> [&'a str; 2] {
        match &self.locator {
            Locator::Given { coordinates, .. } => coordinates.columns().map(|at| row.get(at)),
            Locator::ByTown(ByTown { columns: [town, region, _], .. }) => {
                [row.first(town), row.first(region)]
            }
        }
    }

    pub fn name(&self, row: Row<'_>) -> String {
        let (name, brand) = (row.first(&self.names), row.first(&self.brands));
        let needs_brand = self.sheet.file.publisher.is_some_and(|it| it.needs_brand(name, brand));
        let (parts, between) = match name {
            "" => (
                [row.first(self.brands.iter().chain(&self.addresses)), row.first(&self.towns)],
                ", ",
            ),
            _ => ([if needs_brand { brand } else { "" }, name], " "),
        };
        Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty()).map(tidy)).join(between)
    }

    pub fn details(&self, row: Row<'_>) -> StationDetails {
        let text =
            |columns: &[usize]| Some(row.first(columns)).filter(|it| !is_blank(it)).map(tidy);
        StationDetails {
            brand: text(&self.brands),
            address: text(&self.addresses),
            town: text(&self.towns).map(|town| without_shouting(&town)),
            approximate: self.is_approximate(),
            ..StationDetails::default()
        }
    }

    pub fn position(&self, row: Row<'_>) -> Result<LatLon, Objection> {
        let found = match &self.locator {
            Locator::ByTown(towns) => towns.position(row),
            Locator::Given { coordinates, is_swapped } => {
                let position = coordinates.of(row).map(|at| {
                    let publisher = self.sheet.file.publisher.filter(|_| !at.is_valid());
                    let degree = publisher.and_then(|it| it.number("degree")).unwrap_or(1) as f64;
                    LatLon::new(at.lat / degree, at.lon / degree)
                });
                let position = position.map(|at| if *is_swapped { swapped(at) } else { at });
                position.filter(|at| at.is_valid() && *at != LatLon::default()).ok_or_else(|| {
                    let mut cells = self.cells(row).to_vec();
                    cells.dedup();
                    match cells.concat().as_str() {
                        "" => "no coordinates".to_owned(),
                        _ => format!(
                            "\"{:.60}\" is not a latitude and a longitude of a station",
                            cells.join(", ")
                        ),
                    }
                })
            }
        };
        found.map_err(|reason| Objection::new(SkipKind::BadPosition, row.number, reason))
    }
}

fn swapped(position: LatLon) -> LatLon {
    LatLon::new(position.lon, position.lat)
}
