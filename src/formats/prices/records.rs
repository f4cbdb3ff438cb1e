//! Lists in nested data. Each record is a row, and the path to each value a column.
//!
//! Every list of records in a document becomes a table. A list of prices inside a record gives the
//! record one row for each of them, under columns such as `prices[].amount`.

use std::io::BufRead;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use super::fuel::Product;
use super::heading::{Heading, NESTED, Role};
use super::table::{Records, Table};
use super::vocabulary::WORDS;
use super::words::key;
use crate::formats::json::{self, Item, elements};
use crate::formats::limits::{MAX_COLUMNS, MAX_PARTS, MAX_RECORD_CELLS, check_count};
use crate::model::{Error, Result};

/// Lists under these keys are streamed. Any other is found once the document is read.
const LIST_KEYS: [&str; 4] = ["results", "ListaEESSPrecio", "features", "records"];

type Object = Map<String, Value>;
/// The names and texts of some cells.
type Cells = Vec<(String, String)>;

/// The tables of a document, by the keys that they stand under.
#[derive(Default)]
pub(super) struct Document {
    tables: Vec<(String, Records)>,
    preamble: String,
    stated_rows: Option<usize>,
    roles: FxHashMap<String, Option<Role>>,
}

pub(super) fn read(stream: &mut dyn BufRead) -> Result<Vec<(String, Table)>> {
    let mut document = Document::default();
    let mut has_list = false;
    json::walk(stream, &LIST_KEYS, |item| match item {
        Item::Record(record) => {
            has_list = true;
            document.visit("", &record, &[], true)
        }
        Item::Rest(rest) => document.add(&Value::Object(rest), std::mem::take(&mut has_list)),
    })?;
    Ok(document.tables())
}

impl Document {
    /// Takes a whole document, or what is left of it beside a list that was streamed.
    pub fn add(&mut self, root: &Value, was_streamed: bool) -> Result<()> {
        check_reply(root)?;
        // A bare "count" is of all pages only in a reply that has a next one.
        let total = root.as_object().into_iter().flatten().find(|(name, _)| {
            WORDS.has("stated-count", &key(name)) || (*name == "count" && root["next"].is_string())
        });
        self.stated_rows = total.and_then(|(_, count)| count.as_u64()).map(|count| count as usize);
        match root {
            Value::Object(fields) if was_streamed => {
                let shared = self.enter(fields, &[]);
                if let Some((_, streamed)) =
                    self.tables.iter_mut().find(|(name, _)| name.is_empty())
                {
                    streamed.share(&shared)?;
                }
                let mut lists = fields.iter().filter(|(_, field)| field.is_array());
                lists.try_for_each(|(name, list)| self.visit(name, list, &shared, false))
            }
            _ => self.visit("", root, &[], false),
        }
    }

    pub fn tables(self) -> Vec<(String, Table)> {
        let finish = |(name, records): (String, Records)| {
            let mut table = records.finish();
            table.preamble.insert_str(0, &self.preamble);
            table.stated_rows = self.stated_rows;
            (name, table)
        };
        self.tables.into_iter().map(finish).collect()
    }

    /// Looks for records in a value that stands under a key, and may be an element of a list.
    fn visit(
        &mut self,
        name: &str,
        value: &Value,
        shared: &[(String, String)],
        is_listed: bool,
    ) -> Result<()> {
        match value {
            Value::Array(cells)
                if is_listed && !cells.iter().any(|it| it.is_object() || it.is_array()) =>
            {
                self.table(name)?.add_bare(cells.iter().map(text))
            }
            Value::Array(items) => {
                items.iter().try_for_each(|it| self.visit(name, it, shared, true))
            }
            Value::Object(fields) if !is_listed && is_keyed_by_id(fields) => {
                fields.iter().try_for_each(|(id, record)| {
                    self.visit(
                        name,
                        record,
                        &[shared, &[("key".to_owned(), id.clone())]].concat(),
                        true,
                    )
                })
            }
            Value::Object(fields) if self.is_container(fields, is_listed) => {
                let shared = self.enter(fields, shared);
                let names = fields.iter().find(|(name, _)| WORDS.has("column-names", &key(name)));
                for (inner, field) in fields {
                    if let Some((_, names)) = names.filter(|_| field[0].is_array()) {
                        let name_of = |it: &Value| text(it.get("name").unwrap_or(it));
                        self.table(inner)?.add_bare(elements(names).iter().map(name_of))?;
                    }
                    // As in `{"diesel": [...], "e10": [...]}`.
                    if field.is_array() && Product::named(inner).is_plain {
                        let fuel = [("fuel".to_owned(), inner.clone())];
                        self.visit(name, field, &[shared.as_slice(), &fuel].concat(), false)?;
                    } else {
                        self.visit(inner, field, &shared, false)?;
                    }
                }
                Ok(())
            }
            Value::Object(_) => self.add_record(name, value, shared),
            _ => Ok(()),
        }
    }

    /// Whether an object holds records, and is not one.
    fn is_container(&mut self, fields: &Object, is_listed: bool) -> bool {
        let is_placed = |role| matches!(role, Role::Lat | Role::Position);
        let has_stations = fields.values().any(|field| self.lists(field, &is_placed));
        if has_stations || is_listed {
            return has_stations && fields.get("type").is_none_or(|kind| kind != "Feature");
        }
        let is_record = fields.iter().any(|(name, field)| match self.role(name) {
            Some(Role::Id) => field.is_string() || field.is_number(),
            role => role.is_some_and(is_placed) && !has_list(field),
        });
        let is_whole = |this: &mut Self, field: &Value| {
            field.is_object()
                && this.has(field, &is_placed)
                && this.has(field, &|role| role == Role::Price)
        };
        !is_record && fields.values().any(|field| has_list(field) || is_whole(self, field))
    }

    /// Whether a value has a list of records with a field of some role, however deep.
    fn lists(&mut self, value: &Value, test: &dyn Fn(Role) -> bool) -> bool {
        match value {
            Value::Array(items) => items.iter().take(20).any(|item| self.has(item, test)),
            Value::Object(fields) if fields.len() > 1 && is_keyed_by_id(fields) => {
                self.has(value, test)
            }
            Value::Object(fields) => fields.values().any(|field| self.lists(field, test)),
            _ => false,
        }
    }

    /// Whether a value has a field of some role, however deep.
    fn has(&mut self, value: &Value, test: &dyn Fn(Role) -> bool) -> bool {
        let mut fields = value.as_object().into_iter().flatten();
        fields.any(|(name, field)| self.role(name).is_some_and(test) || self.has(field, test))
            || (value.is_array() && self.lists(value, test))
    }

    fn role(&mut self, name: &str) -> Option<Role> {
        if let Some(&known) = self.roles.get(name) {
            return known;
        }
        let is_amount = WORDS.has("amount", &key(name)).then_some(Role::Price);
        let role = Heading::all(name).first().map(|heading| heading.role).or(is_amount);
        if self.roles.len() < 10 * MAX_COLUMNS {
            self.roles.insert(name.to_owned(), role);
        }
        role
    }

    /// Notes a container's date, and adds what it says of all its records to what is said above it.
    fn enter(&mut self, fields: &Object, above: &[(String, String)]) -> Cells {
        let mut shared = above.to_vec();
        for (name, field) in fields.iter().filter(|(_, it)| it.is_string() || it.is_number()) {
            if WORDS.has("stated-date", &key(name)) && self.preamble.is_empty() {
                self.preamble = format!("{:.100} ", text(field));
            } else if self.role(name).is_some_and(Role::may_be_shared)
                && field != "FeatureCollection"
            {
                shared.retain(|(known, _)| known != name);
                shared.push((name.clone(), text(field)));
            }
        }
        shared.truncate(20);
        shared
    }

    fn table(&mut self, name: &str) -> Result<&mut Records> {
        let at =
            self.tables.iter().position(|(known, _)| known == name).unwrap_or(self.tables.len());
        if at == self.tables.len() {
            check_count(at + 1, MAX_PARTS, "lists in the file")?;
            self.tables.push((name.to_owned(), Records::default()));
        }
        Ok(&mut self.tables[at].1)
    }

    fn add_record(
        &mut self,
        name: &str,
        record: &Value,
        shared: &[(String, String)],
    ) -> Result<()> {
        let (mut cells, mut nested) = (Cells::new(), Vec::new());
        if record["type"] == "Feature" {
            self.flatten("", &record["properties"], &mut cells, &mut nested);
            self.flatten("geometry", &record["geometry"], &mut cells, &mut nested);
            if record["properties"]["id"].is_null() {
                self.flatten("id", &record["id"], &mut cells, &mut nested);
            }
        } else {
            self.flatten("", record, &mut cells, &mut nested);
        }
        cells.extend(shared.iter().filter(|(name, _)| record[name].is_null()).cloned());
        self.table(name)?.start_record();
        self.add_rows(name, &mut cells, nested)
    }

    /// One row for each element of the lists of prices, or one alone if there are none.
    fn add_rows(
        &mut self,
        name: &str,
        cells: &mut Cells,
        nested: Vec<(String, &Value)>,
    ) -> Result<()> {
        if nested.is_empty() {
            return self.table(name)?.add_row(cells);
        }
        let own = cells.len();
        check_count(own.saturating_mul(nested.len()), MAX_RECORD_CELLS, "cells in one record")?;
        for (path, item) in nested {
            let mut deeper = Vec::new();
            self.flatten(&path, item, cells, &mut deeper);
            self.add_rows(name, cells, deeper)?;
            cells.truncate(own);
        }
        Ok(())
    }

    fn flatten<'v>(
        &mut self,
        path: &str,
        value: &'v Value,
        cells: &mut Cells,
        nested: &mut Vec<(String, &'v Value)>,
    ) {
        let below = |key: &str| match path {
            "" => format!("{key:.100}"),
            _ => format!("{path:.100}.{key:.100}"),
        };
        match value {
            Value::Null => {}
            Value::Array(items) if items.is_empty() => {}
            Value::Object(fields)
                if fields.contains_key("type") && value["coordinates"].is_array() =>
            {
                let (lon, lat) = first_position(&value["coordinates"]);
                cells.extend([(below("lat"), text(lat)), (below("lon"), text(lon))]);
            }
            Value::Object(fields) => {
                fields
                    .iter()
                    .for_each(|(key, field)| self.flatten(&below(key), field, cells, nested));
            }
            Value::Array(items) if items.iter().any(Value::is_object) => {
                if self.lists(value, &|role| role == Role::Price) {
                    nested.extend(items.iter().map(|item| (format!("{path}{NESTED}"), item)));
                }
            }
            _ => cells.push((path.to_owned(), text(value))),
        }
    }
}

/// Whether an object is a list in all but form: `{"1041": {...}, "1042": {...}}`.
fn is_keyed_by_id(fields: &Object) -> bool {
    let is_id = |name: &str| name.contains(|c: char| c.is_ascii_digit());
    let is_fuel = |name: &String| Product::named(name).is_plain;
    !fields.is_empty()
        && fields.iter().all(|(name, field)| field.is_object() && is_id(name))
        && !fields.keys().all(is_fuel)
}

/// Whether a value has a list of records or of rows, however deep.
fn has_list(value: &Value) -> bool {
    match value {
        Value::Object(fields) => is_keyed_by_id(fields) || fields.values().any(has_list),
        _ => value[0].is_object() || value[0].is_array(),
    }
}

/// Services report a failure inside a well-formed reply.
fn check_reply(reply: &Value) -> Result<()> {
    let spanish = reply["ResultadoConsulta"].as_str().filter(|result| key(result) != "ok");
    let has_failed = reply["ok"] == false || !reply["error_code"].is_null();
    match spanish.or(has_failed.then(|| reply["message"].as_str().unwrap_or("no reason given"))) {
        Some(reason) => {
            Err(Error::bad_file(format!("the service reported an error: {reason:.200}")))
        }
        None if reply["total_count"] == 0 => Err(Error::bad_file("the list has no stations")),
        None => Ok(()),
    }
}

fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(text).collect::<Vec<_>>().join("; "),
        Value::Null | Value::Object(_) => String::new(),
        other => other.to_string(),
    }
}

/// A point, or the first corner of an outline.
fn first_position(coordinates: &Value) -> (&Value, &Value) {
    match &coordinates[0] {
        inner @ Value::Array(_) => first_position(inner),
        lon => (lon, &coordinates[1]),
    }
}
