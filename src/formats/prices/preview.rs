//! How a list would be read, for the user to confirm or correct.

use serde::Serialize;

use super::choices::Choices;
use super::exchange;
use super::file::PriceFile;
use super::fuel::Fuel;
use super::heading::Role;
use super::list::{Sheet, lists};
use super::merge::{PriceOptions, choose_fuel};
use super::reading::Reading;
use super::report::{Fact, Question, Topic};
use super::selection::Selection;
use crate::model::Result;

const ROWS: usize = 5;

/// The top of a list, and the columns that would be used.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Preview {
    /// The index of the file.
    pub file: usize,
    /// The name of the file.
    pub name: String,
    /// Whether it is one of the official lists.
    pub official: bool,
    /// The names of the columns.
    pub header: Vec<String>,
    /// The first rows.
    pub rows: Vec<Vec<String>>,
    /// What was found or chosen, with columns by number.
    pub found: Choices,
    /// Why the list cannot be read until the user chooses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub question: Option<String>,
    /// What the question is about.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub topic: Option<Topic>,
    /// What was assumed and may well be wrong, or why no station would be used.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub doubt: Option<String>,
    /// The usual name of a file that must be loaded along with this one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<String>,
    /// How it would be read.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub reading: Vec<Fact>,
    /// The currencies that its prices are in.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub currencies: Vec<String>,
    /// The fuels to choose from, if no list has the one that is asked for.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub fuels: Vec<Fuel>,
    /// The table of stations that it is joined to.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub joined: Option<Box<Preview>>,
}

/// One preview for each list. Two files that are joined make one.
pub fn previews(files: &[PriceFile], options: &PriceOptions) -> Result<Vec<Preview>> {
    let lists = lists(files)?;
    let (fuel, fuels) = choose_fuel(&lists, options)?;
    let mut previews = Vec::new();
    for list in &lists {
        let mut preview = top_of(&list.prices);
        preview.needs = list.missing_file().map(str::to_owned);
        if let Some(register) = &list.register {
            let mut joined = top_of(&register.sheet);
            [preview.found.id, joined.found.id] = register.ids.map(|column| number(Some(column)));
            preview.joined = Some(joined.into());
        }
        let selection = Selection::of(&list.prices.layout, &fuel).unwrap_or_default();
        if let Some((column, product)) = selection.columns.first() {
            preview.found.price = number(Some(*column));
            let product = product.as_ref().filter(|product| product.is_clear);
            preview.found.price_for = product.map(|_| fuel.id.clone());
        }
        let question = match Reading::of(list, &fuel, options)? {
            Ok(reading) => {
                preview.currencies = exchange::wanted(list, &reading, options);
                let doubts = Some(reading.doubts.join("; ")).filter(|doubt| !doubt.is_empty());
                preview.doubt = reading.why_empty(list, &fuel).or(doubts);
                preview.found.unit = Some(reading.unit);
                preview.found.currency = Some(reading.currency).filter(|code| !code.is_empty());
                preview.reading = reading.facts;
                let own = [(preview.name.as_str(), preview.currencies.clone())];
                let has_rates = preview.currencies.iter().all(|it| options.rate_of(it).is_some());
                exchange::common(&own, options).err().filter(|_| !has_rates)
            }
            Err(question) => Some(question),
        };
        (preview.topic, preview.question) =
            question.map(|Question { topic, text }| (topic, text)).unzip();
        previews.push(preview);
    }
    if previews.iter().all(|preview| preview.found.price.is_none() && preview.topic.is_none()) {
        previews.iter_mut().for_each(|preview| preview.fuels.clone_from(&fuels));
    }
    Ok(previews)
}

fn number(column: Option<usize>) -> Option<String> {
    column.map(|column| (column + 1).to_string())
}

fn top_of(Sheet { index, file, layout }: &Sheet<'_>) -> Preview {
    let coordinates = layout.coordinates().ok().map(|found| found.columns());
    let found = Choices {
        name: number(layout.first(Role::Name)),
        lat: number(coordinates.map(|[lat, _]| lat).or(layout.first(Role::Lat))),
        lon: number(coordinates.map(|[_, lon]| lon).or(layout.first(Role::Lon))),
        id: number(layout.first(Role::Id)),
        town: number(layout.first(Role::Town)),
        fuel: number(layout.fuel_column()),
        ..Choices::default()
    };
    let columns = 0..file.table.header.len();
    let rows = file.table.rows().take(ROWS);
    Preview {
        file: *index,
        name: file.name.clone(),
        official: file.is_official(),
        header: file.table.header.iter().map(|name| format!("{name:.80}")).collect(),
        rows: rows
            .map(|row| columns.clone().map(|at| format!("{:.80}", row.get(at))).collect())
            .collect(),
        found,
        ..Preview::default()
    }
}
