//! The kinds of fuel, under the names that they go by.

use serde::Serialize;

use super::vocabulary::FUELS;
use super::words::{key, tidy, words};

/// A kind of fuel that a price list has.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fuel {
    /// What asks for it, such as `diesel` or `e10`.
    pub id: String,
    /// Its name for people.
    pub label: String,
}

/// The id and the label of each kind. Their names are in `data/fuels.txt`.
const KINDS: [(&str, &str); 8] = [
    ("diesel", "Diesel"),
    ("premium-diesel", "Premium diesel"),
    ("petrol", "Petrol (any regular)"),
    ("e10", "Petrol E10"),
    ("e5", "Petrol E5"),
    ("98", "Petrol 98"),
    ("e85", "E85"),
    ("lpg", "LPG"),
];

/// A name is of the first kind for which it has a word from each list.
const BY_WORDS: [(&[&str], Option<&str>); 13] = [
    (&["other-word"], None),
    (&["weighed-word"], None),
    (&["e85-word"], Some("e85")),
    (&["lpg-word"], Some("lpg")),
    (&["diesel-word", "premium-word"], Some("premium-diesel")),
    (&["diesel-word", "additive-word"], Some("premium-diesel")),
    (&["diesel-word"], Some("diesel")),
    (&["petrol-word", "98-word"], Some("98")),
    (&["e10-word"], Some("e10")),
    (&["e5-word"], Some("e5")),
    (&["petrol-word", "premium-word"], Some("98")),
    (&["petrol-word", "additive-word"], None),
    (&["petrol-word"], Some("petrol")),
];

impl Fuel {
    /// The fuel that a name means. One that is not known stands for itself.
    pub fn named(name: &str) -> Self {
        let key = key(name);
        Self::known(&key).unwrap_or_else(|| Self { id: key, label: tidy(name) })
    }

    fn known(key: &str) -> Option<Self> {
        FUELS.lists_with(key).iter().find_map(|(list, _)| Self::of_kind(list))
    }

    pub(super) fn of_kind(kind: &str) -> Option<Self> {
        let (id, label) = KINDS.iter().find(|(id, _)| *id == kind)?;
        Some(Self { id: (*id).to_owned(), label: (*label).to_owned() })
    }

    /// Its place among the known fuels.
    pub(super) fn rank(&self) -> Option<usize> {
        KINDS.iter().position(|(id, _)| *id == self.id)
    }

    /// The products, among those on offer, that a driver who wants this fuel can buy.
    pub(super) fn served_by<'a>(&self, on_offer: &'a [Product]) -> Vec<&'a Product> {
        let of_kinds = |kinds: &[&str]| {
            let fits = |product: &&Product| product.kind.is_some_and(|kind| kinds.contains(&kind));
            on_offer.iter().filter(fits).collect::<Vec<_>>()
        };
        let own = of_kinds(&[&self.id]);
        match self.id.as_str() {
            // An engine that can burn E10 can burn petrol with less ethanol.
            "e10" => of_kinds(&["e10", "e5", "petrol"]),
            "petrol" if own.is_empty() => of_kinds(&["e10", "e5"]),
            "e5" if own.is_empty() => of_kinds(&["petrol"]),
            _ if self.rank().is_some() => own,
            _ => on_offer.iter().filter(|product| product.fuel.id == self.id).collect(),
        }
    }
}

/// A fuel as one list names it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Product {
    /// What asks for it alone: its kind if it has a usual name, or else its own name.
    pub fuel: Fuel,
    /// The id of its kind.
    pub kind: Option<&'static str>,
    /// Whether its name says what it is, be that a known kind or not.
    pub is_clear: bool,
    /// Whether its name has nothing but words for fuel. A firm's name may mention one too.
    pub is_plain: bool,
    pub is_weighed: bool,
}

impl Product {
    pub fn named(name: &str) -> Self {
        let fuel = Fuel::named(name);
        if let Some(rank) = fuel.rank() {
            let kind = Some(KINDS[rank].0);
            return Self { fuel, kind, is_clear: true, is_plain: true, is_weighed: false };
        }
        let is_listed = |word: &str| !FUELS.lists_with(word).is_empty();
        let mut words = Vec::from_iter(words(name).into_iter().flat_map(|word| {
            // As in `bensiini95`.
            let digits = word.find(|c: char| c.is_ascii_digit()).filter(|&at| at > 2);
            match digits.filter(|_| !is_listed(&word)) {
                Some(at) => vec![word[..at].to_owned(), word[at..].to_owned()],
                None => vec![word],
            }
        }));
        let is_plain = words.iter().all(|word| is_listed(word));
        words.extend(Vec::from_iter(words.windows(2).map(<[String]>::concat)));
        let has = |list: &&str| FUELS.has_any(list, &words);
        let rule = BY_WORDS.iter().find(|(lists, _)| lists.iter().all(has));
        // "Diesel; Unleaded; AdBlue" is what a station sells, and no one product.
        let rule = rule.filter(|_| !(has(&"diesel-word") && name.contains([';', '|'])));
        Self {
            fuel,
            kind: rule.and_then(|(_, kind)| *kind),
            is_clear: rule.is_some(),
            is_plain: is_plain && rule.is_some(),
            is_weighed: has(&"weighed-word"),
        }
    }

    /// A brand's own name, such as "V-Power", with the family that another column gives it.
    pub fn in_family(name: &str, family: &str) -> Self {
        let alone = Self::named(name);
        let is_grade_alone = words(name).iter().all(|word| FUELS.has("premium-word", word));
        if family.is_empty() || (alone.is_clear && !is_grade_alone) {
            return alone;
        }
        let both = Self::named(&format!("{name} {family}"));
        if both.is_clear { both } else { alone }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_name_is_judged_by_its_words() {
        for (names, kind) in [
            (
                "DL,Svovlfri Diesel,Petroleo Diesel,Gas Oil Grado 2,DIESEL S10,#2 ULSD",
                Some("diesel"),
            ),
            ("PDL,V-Power Diesel,Gas Oil Grado 3,Ultra Diesel", Some("premium-diesel")),
            ("U91,Gasolina 93,Régulier,regular_gas,Autobenzin", Some("petrol")),
            ("Blyfri 95 E10,Bensiini 95E10 E10", Some("e10")),
            ("bensin95,PULP 95/96 RON,Gasolina 95 E5 Premium", Some("e5")),
            ("Oktan 100,V-Power Benzin,Gasolina especial 98", Some("98")),
            ("Gasolina 95 E85", Some("e85")),
            ("GLP Vehicular,avtoplin-lpg", Some("lpg")),
            (
                "Gasóleo B,Red diesel,Diesel Exhaust Fluid,Bioetanol,Gas Natural Comprimido,Nafta",
                None,
            ),
        ] {
            names.split(',').for_each(|name| assert_eq!(Product::named(name).kind, kind, "{name}"));
        }
        assert_eq!(Product::in_family("Premium", "Autodiesel").kind, Some("premium-diesel"));
    }
}
