//! Lists in XML of any kind, which are read as the same data in JSON would be.

use std::io::BufRead;

use rustc_hash::FxHashSet;
use serde_json::{Map, Value};

use super::records::Document;
use super::table::Table;
use super::vocabulary::WORDS;
use super::words::unescaped;
use crate::formats::limits::{LONGEST_CELL, MAX_XML_FIELDS, check_count};
use crate::formats::xml::{self, Step};
use crate::model::Result;

/// An element that is still open.
#[derive(Default)]
struct Element {
    attributes: Vec<(String, String)>,
    children: Map<String, Value>,
}

pub(super) fn read(stream: &mut dyn BufRead) -> Result<Vec<(String, Table)>> {
    let (mut open, mut repeated, mut count) = (vec![Element::default()], FxHashSet::default(), 0);
    xml::walk(stream, |step| {
        match step {
            Step::Open(_, attributes) => {
                let attributes = attributes.all();
                count += 1 + attributes.len();
                open.push(Element { attributes, ..Element::default() });
            }
            Step::Close(name, text) => {
                if let (Some(element), Some(parent)) = (open.pop(), open.last_mut()) {
                    parent.adopt(unescaped(name), element, text, &mut repeated);
                }
            }
        }
        check_count(count, MAX_XML_FIELDS, "elements and attributes")
    })?;
    let mut document = Document::default();
    for (_, mut root) in open.into_iter().flat_map(|top| top.children) {
        list_singles(&mut root, &repeated);
        document.add(&root, false)?;
    }
    Ok(document.tables())
}

impl Element {
    fn adopt(&mut self, name: String, child: Self, text: &str, repeated: &mut FxHashSet<String>) {
        let text = format!("{text:.LONGEST_CELL$}");
        let inner = child.children.iter().find(|(name, _)| WORDS.has("pair-value", name));
        let label = match child.attributes.as_slice() {
            [(attribute, label)] if WORDS.has("pair-name", &attribute.to_lowercase()) => {
                Some(label)
            }
            _ => None,
        };
        // `<price type="diesel">1.6</price>`, or KML's `<Data name="diesel"><value>1.6</value>`.
        let paired = inner
            .map(|(_, value)| value.clone())
            .or(child.children.is_empty().then(|| text.clone().into()));
        if let Some((label, value)) = label.zip(paired).filter(|(_, value)| value != "") {
            let pairs = self.children.entry(name).or_insert_with(|| Map::new().into());
            pairs.as_object_mut().map(|pairs| pairs.insert(label.clone(), value));
            return;
        }
        let mut fields = child.children;
        fields.extend(child.attributes.into_iter().map(|(name, text)| (name, text.into())));
        let value = if name == "Point"
            && let Some(Value::String(numbers)) = fields.get("coordinates")
        {
            // KML puts the longitude first.
            serde_json::json!({"type": "Point", "coordinates": Vec::from_iter(numbers.split(','))})
        } else if fields.is_empty() {
            text.into()
        } else {
            if !text.is_empty() {
                fields.insert(name.clone(), text.into());
            }
            fields.into()
        };
        match self.children.get_mut(&name) {
            Some(Value::Array(earlier)) => earlier.push(value),
            Some(first) => {
                *first = vec![first.take(), value].into();
                repeated.insert(name);
            }
            None => drop(self.children.insert(name, value)),
        }
    }
}

/// XML cannot mark a list of one: it is known by its name, or by longer ones elsewhere.
fn list_singles(value: &mut Value, repeated: &FxHashSet<String>) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| list_singles(item, repeated)),
        Value::Object(fields) => {
            for (name, field) in fields {
                list_singles(field, repeated);
                if field.is_object()
                    && (repeated.contains(name) || WORDS.has("record", &name.to_lowercase()))
                {
                    *field = vec![field.take()].into();
                }
            }
        }
        _ => {}
    }
}
