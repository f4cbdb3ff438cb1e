//! The states and countries of the built-in maps.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

/// A row of `regions.csv`.
pub(crate) struct Region {
    code: &'static str,
    pub currency: &'static str,
    /// What simulated prices vary around. It is believable, not measured.
    pub price: f64,
    other_names: Vec<&'static str>,
}

static REGIONS: LazyLock<FxHashMap<&str, Region>> = LazyLock::new(|| {
    let rows = include_str!("regions.csv").lines().skip(1);
    rows.filter_map(|row| {
        let mut cells = row.split(',');
        let (name, code, currency) = (cells.next()?, cells.next()?, cells.next()?);
        let price = cells.next()?.parse().ok()?;
        Some((name, Region { code, currency, price, other_names: cells.collect() }))
    })
    .collect()
});

pub(crate) fn named(name: &str) -> Option<&'static Region> {
    REGIONS.get(name)
}

impl Region {
    /// What else may follow the comma after one of its towns.
    pub fn other_names(&self) -> impl Iterator<Item = &str> {
        self.other_names.iter().copied().chain([self.code])
    }
}
