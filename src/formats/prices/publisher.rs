//! The official lists, and the habits that `data/publishers.txt` gives each.

use super::vocabulary::PUBLISHERS;
use super::words::key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Publisher {
    /// An ISO 3166 code.
    pub country: &'static str,
    habits: &'static [&'static str],
}

impl Publisher {
    /// The publisher whose own column names these are.
    pub fn of(header: &[impl AsRef<str>]) -> Option<Self> {
        let keys: Vec<String> = header.iter().map(|name| key(name.as_ref())).collect();
        let has = |part: &str| match part.strip_suffix('*') {
            Some(start) => keys.iter().any(|key| key.starts_with(start)),
            None => keys.iter().any(|key| key.ends_with(part)),
        };
        let mut all = PUBLISHERS.lists.iter().map(|(country, habits)| Self { country, habits });
        all.find(|it| it.habit("columns").any(|columns| columns.split('+').all(has)))
    }

    fn habit(self, name: &'static str) -> impl Iterator<Item = &'static str> {
        self.habits.iter().filter_map(move |habit| habit.strip_prefix(name)?.strip_prefix('='))
    }

    pub fn number(self, name: &'static str) -> Option<usize> {
        self.habit(name).next()?.parse().ok()
    }

    pub fn credit(self) -> String {
        String::from_iter(self.habit("credit")).replace('_', " ")
    }

    /// The names of its files of stations and of prices, if it has two.
    pub fn halves(self) -> Option<[&'static str; 2]> {
        self.habit("halves").next()?.split_once('+').map(Into::into)
    }

    /// Whether a name may be only a company's own code for the station.
    pub fn needs_brand(self, name: &str, brand: &str) -> bool {
        self.habit("unbranded").any(|none| none != key(brand))
            && !name.to_lowercase().contains(&brand.to_lowercase())
    }
}
