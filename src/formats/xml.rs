//! Walks through XML of any size and encoding.

use std::borrow::Cow;
use std::io::{BufRead, Read};

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::input::cut_off;
use super::limits::{MAX_NESTING, check_count};
use super::text::TextStream;
use crate::model::{Error, Result};

/// The longest tag or run of text.
const MAX_EVENT_BYTES: u64 = 16 << 20;

pub(crate) enum Step<'a> {
    /// An element starts: its name and attributes.
    Open(&'a str, Attributes<'a>),
    /// An element ends: its name, and its text after the last child.
    Close(&'a str, &'a str),
}

pub(crate) struct Attributes<'a>(&'a BytesStart<'a>, &'a str);

impl<'a> Attributes<'a> {
    /// The text between the last tag and this one.
    pub fn text_before(&self) -> &'a str {
        self.1.trim()
    }

    /// The values of some attributes, found in one pass. A missing one is empty.
    pub fn get<const N: usize>(&self, names: [&str; N]) -> [Cow<'a, str>; N] {
        let mut values = [const { Cow::Borrowed("") }; N];
        for attribute in self.0.attributes().with_checks(false).flatten() {
            if let Some(at) = names.iter().position(|&name| name == attribute.key.0) {
                values[at] = match attribute.value {
                    Cow::Borrowed(raw) => unescape(raw.trim()).unwrap_or(Cow::Borrowed(raw)),
                    owned => owned,
                };
            }
        }
        values
    }

    /// The name and the value of each attribute, but for those that declare namespaces.
    pub fn all(&self) -> Vec<(String, String)> {
        let mut attributes = self.0.attributes();
        let own = attributes.with_checks(false).flatten().filter(|it| !it.key.0.starts_with("xml"));
        let plain = |raw: &str| unescape(raw).map_or_else(|_| raw.to_owned(), Cow::into_owned);
        own.map(|it| (local(it.key.0).to_owned(), plain(&it.value))).collect()
    }
}

/// Shows every element to `visit`, and refuses a document that is damaged or cut off.
pub(crate) fn walk(
    stream: &mut dyn BufRead,
    mut visit: impl FnMut(Step<'_>) -> Result<()>,
) -> Result<()> {
    let mut reader = quick_xml::Reader::from_reader(TextStream::new(stream).take(0));
    reader.config_mut().allow_dangling_amp = true;
    let (mut buffer, mut text, mut depth) = (Vec::new(), String::new(), 0);
    loop {
        buffer.clear();
        reader.get_mut().set_limit(MAX_EVENT_BYTES);
        let event = reader.read_event_into(&mut buffer);
        if reader.get_ref().limit() == 0 || text.len() as u64 > MAX_EVENT_BYTES {
            return Err(Error::too_large("an XML tag or text is over the limit of 16 MiB"));
        }
        match event.map_err(|cause| damaged(&cause, reader.error_position()))? {
            Event::Start(tag) => {
                depth += 1;
                check_count(depth, MAX_NESTING, "levels of nesting")?;
                visit(Step::Open(local(tag.name().0), Attributes(&tag, &text)))?;
                text.clear();
            }
            Event::Empty(tag) => {
                visit(Step::Open(local(tag.name().0), Attributes(&tag, &text)))?;
                text.clear();
                visit(Step::Close(local(tag.name().0), ""))?;
            }
            Event::End(tag) => {
                depth = depth.saturating_sub(1);
                visit(Step::Close(local(tag.name().0), text.trim()))?;
                text.clear();
            }
            Event::Text(part) => text.push_str(&part),
            Event::CData(part) => text.push_str(&part),
            Event::GeneralRef(name) => {
                let entity = format!("&{};", &*name);
                text.push_str(&unescape(&entity).unwrap_or(Cow::Borrowed(&entity)));
            }
            Event::Eof if depth > 0 => return Err(cut_off()),
            Event::Eof => return Ok(()),
            _ => {}
        }
    }
}

/// The name of the first element in the start of a document, in lower case.
pub(crate) fn root(head: &str) -> Option<String> {
    let mut reader = quick_xml::Reader::from_str(head.starts_with('<').then_some(head)?);
    loop {
        match reader.read_event().ok()? {
            Event::Start(tag) | Event::Empty(tag) => {
                return Some(local(tag.name().0).to_lowercase());
            }
            Event::Eof => return None,
            _ => {}
        }
    }
}

fn local(name: &str) -> &str {
    name.rsplit(':').next().unwrap_or(name)
}

fn damaged(cause: &quick_xml::Error, at: u64) -> Error {
    match cause {
        quick_xml::Error::Syntax(_) => {
            Error::bad_file(format!("the XML is cut off or damaged at byte {at} ({cause})"))
        }
        _ => Error::bad_file(format!("the XML is damaged at byte {at} ({cause})")),
    }
}
