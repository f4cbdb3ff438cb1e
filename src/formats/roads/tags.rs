//! The OpenStreetMap tags that matter to a car.

use serde_json::Value;

#[rustfmt::skip]
const KEYS: &[&str] = &[
    // Roads
    "highway", "oneway", "service", "access", "junction", "area", "route", "motorcar",
    "motor_vehicle", "vehicle", "impassable", "oneway:motorcar", "oneway:motor_vehicle",
    "oneway:vehicle", "status", "smoothness", "construction", "hov", "hov:lanes", "motorroad",
    "tunnel",
    // Limits
    "maxheight", "maxheight:physical", "maxwidth", "maxwidth:physical", "width", "est_width",
    "maxlength", "maxweight", "maxweightrating",
    // Barriers
    "barrier", "bollard", "kerb", "sensory",
    // Stations
    "name", "brand", "operator", "amenity", "disused:amenity", "abandoned:amenity",
    "construction:amenity", "disused", "abandoned", "opening_hours", "operational_status", "hgv",
    "bus", "boat", "waterway", "aeroway", "seamark:type",
];

pub(super) const NAME_KEYS: [&str; 3] = ["name", "brand", "operator"];

/// Parts the values of the ways that were merged into one line. No tag holds it.
const NEXT_WAY: &str = "\u{1f}";
const MOST_MERGED_VALUES: usize = 32;
const MOST_FUELS: usize = 64;

/// A direction along a way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Heading {
    Forward,
    Backward,
}

#[derive(Clone, Debug)]
struct Tag {
    key: &'static str,
    /// The direction that it is limited to, as in `access:forward`.
    heading: Option<Heading>,
    value: String,
}

/// Values are in lower case, except for names.
#[derive(Clone, Debug, Default)]
pub(super) struct Tags {
    tags: Vec<Tag>,
    /// Each `fuel:NAME` tag: the name and the value.
    pub fuels: Vec<(String, String)>,
}

impl Tags {
    /// Keeps a tag if it matters. The first value of a key stands.
    pub fn insert(&mut self, key: &str, value: &str) {
        let value = value.trim();
        let (key, heading) = match key.rsplit_once(':') {
            Some((key, "forward")) => (key, Some(Heading::Forward)),
            Some((key, "backward")) => (key, Some(Heading::Backward)),
            _ => (key, None),
        };
        // Data frames write a missing value as `nan`.
        if value.is_empty() || value == "nan" {
            return;
        }
        if let Some(fuel) = key.strip_prefix("fuel:").filter(|_| self.fuels.len() < MOST_FUELS) {
            self.fuels.push((fuel.to_ascii_lowercase(), value.to_ascii_lowercase()));
        } else if let Some(&key) = KEYS.iter().find(|&&known| known == key)
            && self.find(key, heading).is_none()
        {
            let value = if NAME_KEYS.contains(&key) { value.to_owned() } else { plain(value) };
            self.tags.push(Tag { key, heading, value });
        }
    }

    /// Keeps the fields of a JSON object that matter.
    pub fn insert_fields(&mut self, object: &Value) {
        for (key, value) in object.as_object().into_iter().flatten() {
            match value {
                Value::Null | Value::Object(_) => {}
                Value::String(text) => self.insert(&key.to_ascii_lowercase(), text),
                other => self.insert(&key.to_ascii_lowercase(), &other.to_string()),
            }
        }
    }

    pub fn clear(&mut self) {
        self.tags.clear();
        self.fuels.clear();
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.find(key, None)
    }

    /// The value of the first of these keys that is present.
    pub fn first(&self, keys: &[&str]) -> Option<&str> {
        keys.iter().find_map(|key| self.get(key))
    }

    /// Like [`Self::first`], for a car that goes this way.
    pub fn first_for(&self, keys: &[&str], heading: Heading) -> Option<&str> {
        keys.iter().find_map(|key| self.find(key, Some(heading)).or_else(|| self.get(key)))
    }

    pub fn is(&self, key: &str, value: &str) -> bool {
        self.get(key) == Some(value)
    }

    /// Whether a value is among those of a key, as `fuel` is in `amenity=cafe;fuel`.
    pub fn lists(&self, key: &str, value: &str) -> bool {
        let values = self.get(key).unwrap_or_default().split(NEXT_WAY);
        values.flat_map(|part| part.split(';')).any(|part| part.trim() == value)
    }

    /// For a line merged from several ways, sets of tags among which each value occurs.
    pub fn merged_ways(&self) -> Option<impl Iterator<Item = Self>> {
        let counts = self.tags.iter().map(|tag| 1 + tag.value.matches(NEXT_WAY).count());
        let most = counts.max().filter(|&most| most > 1)?.min(MOST_MERGED_VALUES);
        Some((0..most).map(|way| {
            let tags = self.tags.iter().map(|tag| {
                let value = tag.value.split(NEXT_WAY).cycle().nth(way).unwrap_or_default();
                Tag { value: value.to_owned(), ..*tag }
            });
            Self { tags: tags.collect(), fuels: Vec::new() }
        }))
    }

    fn find(&self, key: &str, heading: Option<Heading>) -> Option<&str> {
        let tag = self.tags.iter().find(|tag| tag.key == key && tag.heading == heading);
        tag.map(|tag| tag.value.as_str())
    }
}

/// OSMnx gives a merged line a list, such as `['steps', 'residential']`.
fn plain(value: &str) -> String {
    let Some(list) = value.strip_prefix('[').and_then(|list| list.strip_suffix(']')) else {
        return value.to_ascii_lowercase();
    };
    let values = list.split(',').map(|value| value.trim().trim_matches(['\'', '"']));
    values.collect::<Vec<_>>().join(NEXT_WAY).to_ascii_lowercase()
}

#[cfg(test)]
impl Tags {
    /// From `key=value` pairs with spaces between them. A `+` stands for a space.
    pub fn of(text: &str) -> Self {
        let mut tags = Self::default();
        for (key, value) in text.split(' ').filter_map(|tag| tag.split_once('=')) {
            tags.insert(key, &value.replace('+', " "));
        }
        tags
    }
}
