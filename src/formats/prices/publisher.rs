//! The official lists, and the habits that each has.

use super::words::key;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Publisher {
    France,
    Spain,
    Italy,
    UnitedKingdom,
}

impl Publisher {
    /// The publisher whose own column names these are.
    pub fn of(header: &[impl AsRef<str>]) -> Option<Self> {
        let keys: Vec<String> = header.iter().map(|name| key(name.as_ref())).collect();
        let has = |end: &str| keys.iter().any(|key| key.ends_with(end));
        if has("idimpianto") {
            Some(Self::Italy)
        } else if has("ideess") || (has("rotulo") && (has("tipoventa") || has("margen"))) {
            Some(Self::Spain)
        } else if has("gazoleprix")
            || has("prixvaleur")
            || (has("pop") && (has("cp") || has("codepostal")))
        {
            Some(Self::France)
        } else if keys.iter().any(|key| key.starts_with("forecourts"))
            || (has("siteid") && (has("pricesb7") || has("pricese10")))
        {
            Some(Self::UnitedKingdom)
        } else {
            None
        }
    }

    pub fn credit(self) -> &'static str {
        match self {
            Self::France => "French government open data",
            Self::Spain => "Spanish government (MITECO) open data",
            Self::Italy => "Italian government (MIMIT) open data",
            Self::UnitedKingdom => "UK fuel price open data",
        }
    }

    /// The ISO 3166 code of its country.
    pub fn country(self) -> &'static str {
        match self {
            Self::France => "FR",
            Self::Spain => "ES",
            Self::Italy => "IT",
            Self::UnitedKingdom => "GB",
        }
    }

    /// The names of its files of stations and of prices, if it has two.
    pub fn halves(self) -> Option<[&'static str; 2]> {
        (self == Self::Italy).then_some(["anagrafica_impianti_attivi.csv", "prezzo_alle_8.csv"])
    }

    /// Italy's names are often only a company's own code for the station.
    pub fn needs_brand(self, name: &str, brand: &str) -> bool {
        self == Self::Italy
            && brand != "Pompe Bianche"
            && !name.to_lowercase().contains(&brand.to_lowercase())
    }
}
