//! From a file of any kind to its tables.

use std::io::{Cursor, Read, Seek};

use super::choices::Choices;
use super::heading::Role;
use super::layout::{Layout, find_column};
use super::publisher::Publisher;
use super::table::Table;
use super::{delimited, france, list, markup, records, workbook};
use crate::formats::input::Input;
use crate::formats::open::{self, Content};
use crate::formats::roads::Format;
use crate::formats::text;
use crate::model::{Error, Result};

/// One table of prices or stations: a file, a sheet of a workbook, or a file in an archive.
#[derive(Clone, Debug)]
pub struct PriceFile {
    /// What it is called in reports and messages.
    pub name: String,
    /// How to read it, where that is not clear from the file.
    pub choices: Choices,
    pub(super) table: Table,
    pub(super) publisher: Option<Publisher>,
    /// The tables of the same file that have prices or positions, and were left out.
    pub(super) beside: Vec<String>,
}

impl PriceFile {
    /// Whether it is one of the official lists, which need no [`Choices`].
    pub fn is_official(&self) -> bool {
        self.publisher.is_some()
    }

    /// Whether it holds fewer records than it says there are, like one page of a longer reply.
    pub fn is_partial(&self) -> bool {
        self.table.stated_rows > Some(self.table.records())
    }

    /// Whether [`Choices`] can refer to a column by this name or number.
    pub fn has_column(&self, name: &str) -> bool {
        find_column(&self.table, name).is_ok()
    }

    fn new(name: String, table: Table) -> Self {
        let publisher = Publisher::of(&table.header);
        Self { name, choices: Choices::default(), publisher, table, beside: Vec::new() }
    }

    fn contents(&self) -> Contents {
        let Ok(layout) = Layout::of(&self.table, &self.choices) else { return Contents::default() };
        Contents {
            prices: layout.has_prices(),
            coordinates: layout.coordinates().is_ok(),
            clues: layout.first(Role::Id).or(layout.first(Role::Town)).is_some(),
        }
    }
}

/// What a table has of the things that a list needs.
#[derive(Clone, Copy, Default)]
struct Contents {
    prices: bool,
    coordinates: bool,
    /// Ids or towns, which can lead to positions.
    clues: bool,
}

/// Reads CSV, TSV, Excel, JSON, GeoJSON or XML, plain, zipped or gzipped.
///
/// The kind is told from the content. `progress` is called with the share done, from 0 to 1.
pub fn read(
    name: &str,
    mut source: impl Read + Seek,
    mut progress: impl FnMut(f64),
) -> Result<Vec<PriceFile>> {
    let input = Input::new(&mut source, &mut progress);
    input.and_then(|mut input| read_input(name, &mut input)).map_err(|error| error.about(name))
}

fn read_input(name: &str, input: &mut Input<'_>) -> Result<Vec<PriceFile>> {
    input.limit_to_memory()?;
    let parts = input.parts().to_vec();
    let mut tables = Vec::new();
    if open::is_xlsx(input) {
        // Unpacking it here first holds it to the limits, whatever sizes it declares.
        for part in &parts {
            input.choose(part);
            let content = input.content()?;
            if part.name.to_ascii_lowercase().contains("sharedstrings") {
                workbook::check_xlsx_texts(&content)?;
            }
        }
        tables = workbook::read_xlsx(&input.stored()?)?;
    } else if parts.len() < 2 {
        tables = read_part(input.during(0.0, 1.0))?;
    } else {
        let share = |done: usize| done as f64 / parts.len() as f64;
        for (done, part) in parts.iter().enumerate() {
            input.choose(part);
            match read_part(input.during(share(done), share(done + 1))) {
                Ok(found) => tables.extend(found.into_iter().map(|(sheet, table)| {
                    (format!("{} {sheet}", part.name).trim_end().to_owned(), table)
                })),
                Err(_) if !is_named_as_data(&part.name) => {}
                Err(error) => return Err(error.about(&part.name)),
            }
        }
    }
    keep_lists(name, tables)
}

/// An archive may hold a licence or a picture beside its lists.
fn is_named_as_data(name: &str) -> bool {
    let extension = name.rsplit('.').next().unwrap_or_default().to_ascii_lowercase();
    ["csv", "tsv", "xml", "json", "geojson", "xls", "xlsx"].contains(&extension.as_str())
}

fn read_part(input: &mut Input<'_>) -> Result<Vec<(String, Table)>> {
    let table = match open::content_of(&input.head()?)? {
        Content::Xls => return workbook::read_xls(&input.content()?),
        Content::Zip => {
            let (bytes, mut quiet) = (input.content()?, |_| {});
            let mut source = Cursor::new(bytes);
            let mut inner = Input::new(&mut source, &mut quiet)?;
            if !open::is_xlsx(&inner) {
                return Err(Error::bad_file("an archive inside an archive is not read"));
            }
            return Ok(read_input("", &mut inner)?
                .into_iter()
                .map(|file| (file.name, file.table))
                .collect());
        }
        Content::FrenchXml => input.scan(france::read)?,
        Content::Xml => return input.scan(markup::read),
        Content::Json | Content::Roads(Format::GeoJson) => return input.scan(records::read),
        Content::Text => delimited::read(&text::decode(&input.content()?)?)?,
        _ => return Err(Error::bad_file("this is a map, not a price list")),
    };
    Ok(vec![(String::new(), table)])
}

/// Leaves out the cover sheets and notes that stand beside lists.
fn keep_lists(name: &str, mut tables: Vec<(String, Table)>) -> Result<Vec<PriceFile>> {
    tables.retain(|(_, table)| table.rows().len() > 0);
    let mut files =
        Vec::from_iter(tables.into_iter().map(|(part, table)| PriceFile::new(part, table)));
    if let [only] = files.as_mut_slice() {
        name.clone_into(&mut only.name);
        return Ok(files);
    }
    let contents = Vec::from_iter(files.iter().map(PriceFile::contents));
    let any = |test: fn(&Contents) -> bool| contents.iter().any(test);
    let is_wanted: fn(&Contents) -> bool = if any(|it| it.prices && it.coordinates) {
        |it| it.prices && it.coordinates
    } else if any(|it| it.prices && it.clues) {
        |it| (it.prices && it.clues) || it.coordinates
    } else {
        |it| it.prices || it.coordinates
    };
    let longest = files.iter().map(|file| file.table.records()).max();
    let longest = longest.ok_or_else(|| Error::bad_file("the list has no stations"))?;
    let (mut kept, mut beside) = (Vec::new(), Vec::new());
    for (file, has) in files.into_iter().zip(&contents) {
        if is_wanted(has) || (!any(is_wanted) && file.table.records() == longest) {
            kept.push(file);
        } else if has.prices || has.coordinates {
            beside.push(file.name);
        }
    }
    // Beside stations that a file's prices refer to, a list of other places is no list.
    let found = list::lists(&kept)?;
    let has_prices = found.iter().any(|list| list.prices.layout.has_prices());
    let unused = found.iter().filter(|list| has_prices && !list.prices.layout.has_prices());
    let unused = Vec::from_iter(unused.map(|list| list.prices.file.name.clone()));
    let mut files = kept;
    files.retain(|file| !unused.contains(&file.name));
    beside.extend(unused);
    files[0].beside = beside;
    let is_alone = files.len() == 1;
    for file in &mut files {
        file.name = if is_alone { name.to_owned() } else { format!("{name} ({})", file.name) };
    }
    Ok(files)
}
