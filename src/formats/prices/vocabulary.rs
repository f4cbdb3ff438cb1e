//! The lists of words in `data/`.
//!
//! A list starts with its name and a colon, and goes on in indented lines. `#` starts a remark.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

macro_rules! vocabularies {
    ($($name:ident: $file:literal),*) => {$(
        pub(super) static $name: LazyLock<Vocabulary> =
            LazyLock::new(|| Vocabulary::parse(include_str!(concat!("data/", $file))));
    )*};
}

vocabularies!(
    COUNTRIES: "countries.txt", CURRENCIES: "currencies.txt", FUELS: "fuels.txt",
    HEADINGS: "headings.txt", PUBLISHERS: "publishers.txt", REGIONS: "regions.txt",
    WORDS: "words.txt"
);

#[derive(Default)]
pub(super) struct Vocabulary {
    pub lists: Vec<(&'static str, Vec<&'static str>)>,
    /// For each word, the lists that have it and its place in them.
    places: FxHashMap<&'static str, Vec<(&'static str, usize)>>,
}

impl Vocabulary {
    fn parse(text: &'static str) -> Self {
        let mut parsed = Self::default();
        for word in
            text.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace)
        {
            match (word.strip_suffix(':'), parsed.lists.last_mut()) {
                (Some(name), _) => parsed.lists.push((name, Vec::new())),
                (None, Some((name, list))) => {
                    parsed.places.entry(word).or_default().push((name, list.len()));
                    list.push(word);
                }
                (None, None) => {}
            }
        }
        parsed
    }

    pub fn list(&self, name: &str) -> &[&'static str] {
        self.lists.iter().find(|(known, _)| *known == name).map_or(&[], |(_, words)| words)
    }

    /// The lists that have a word, in the order of the file, each with the word's place in it.
    pub fn lists_with(&self, word: &str) -> &[(&'static str, usize)] {
        self.places.get(word).map_or(&[], Vec::as_slice)
    }

    pub fn has(&self, list: &str, word: &str) -> bool {
        debug_assert!(self.lists.iter().any(|(name, _)| *name == list), "no list {list}");
        self.lists_with(word).iter().any(|(name, _)| *name == list)
    }

    pub fn has_any(&self, list: &str, words: &[String]) -> bool {
        words.iter().any(|word| self.has(list, word))
    }

    /// The words that are in none of the lists.
    pub fn without(&self, lists: &[&str], words: &[String]) -> Vec<String> {
        words
            .iter()
            .filter(|word| !lists.iter().any(|list| self.has(list, word)))
            .cloned()
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::super::words::key;
    use super::*;

    #[test]
    fn words_are_spelled_as_they_are_looked_up() {
        for vocabulary in [&FUELS, &HEADINGS, &REGIONS, &WORDS] {
            vocabulary.places.keys().for_each(|word| assert_eq!(key(word), *word));
        }
    }
}
