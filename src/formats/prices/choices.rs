//! What the user says about a list that can be read in several ways.

use serde::{Deserialize, Serialize};

use super::file::PriceFile;
use super::list::lists;
use super::money::PriceUnit;
use crate::model::Result;

/// The user's word on how to read a list. A column is given by its name, or its number from 1.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Choices {
    /// The column of station names.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The column of latitudes. The same as `lon` for a column that holds both.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lat: Option<String>,
    /// The column of longitudes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lon: Option<String>,
    /// The column of prices.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price: Option<String>,
    /// The one fuel that `price` is for, in a list with a column for each. Without it, any fuel.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub price_for: Option<String>,
    /// The column that names the fuel, in a list with a row for each.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fuel: Option<String>,
    /// The column of ids, on which a table of prices is joined to a table of stations.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub id: Option<String>,
    /// The column of towns, which place the stations of a list without coordinates.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub town: Option<String>,
    /// Whether latitude and longitude are the wrong way round. Either answer ends the question.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub swap: Option<bool>,
    /// What the prices are for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<PriceUnit>,
    /// An ISO 4217 code.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub currency: Option<String>,
}

impl Choices {
    /// Gives these choices to the files that they can be about.
    ///
    /// Beside someone's own list, those are not the official ones. A column goes to each table
    /// that has it, and of two tables that are joined, to the one that it concerns.
    pub fn apply_to(&self, files: &mut [PriceFile]) -> Result<()> {
        if *self == Self::default() {
            return Ok(());
        }
        let joins = lists(files)?.into_iter().filter(|list| list.register.is_some());
        let (priced, placed): (Vec<_>, Vec<_>) =
            joins.map(|list| (list.prices.index, list.places().index)).unzip();
        let are_all_official = files.iter().all(PriceFile::is_official);
        let own = Vec::from_iter(
            (0..files.len()).filter(|&at| are_all_official || !files[at].is_official()),
        );
        for &at in &own {
            let Self { unit, currency, swap, price_for, .. } = self.clone();
            files[at].choices = Self { unit, currency, swap, price_for, ..Self::default() };
        }
        type Field = fn(&mut Choices) -> &mut Option<String>;
        let fields: [(Field, &[usize]); 7] = [
            (|it| &mut it.lat, &priced),
            (|it| &mut it.lon, &priced),
            (|it| &mut it.name, &priced),
            (|it| &mut it.town, &priced),
            (|it| &mut it.price, &placed),
            (|it| &mut it.fuel, &placed),
            (|it| &mut it.id, &[]),
        ];
        for (field, unconcerned) in fields {
            let Some(column) = field(&mut self.clone()).take() else { continue };
            let mut tables =
                Vec::from_iter(own.iter().copied().filter(|at| !unconcerned.contains(at)));
            let has_it = |at: &usize| files[*at].has_column(&column);
            // If none has it, they all refuse it by name.
            if tables.iter().any(has_it) {
                tables.retain(has_it);
            }
            tables.into_iter().for_each(|at| *field(&mut files[at].choices) = Some(column.clone()));
        }
        Ok(())
    }
}
