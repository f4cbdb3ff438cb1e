//! Places the stations of a list without coordinates, by their towns.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::atlas::{Country, TOWNS, Town};
use super::heading::Role;
use super::layout::Layout;
use super::table::Row;
use super::vocabulary::{REGIONS, WORDS};
use super::words::{key, words};
use crate::model::LatLon;

/// Namesakes this near each other are one place for a long drive.
const SAME_PLACE_METRES: f64 = 15_000.0;

static BY_NAME: LazyLock<FxHashMap<String, Vec<&'static Town>>> = LazyLock::new(|| {
    let mut by_name: FxHashMap<_, Vec<_>> = FxHashMap::default();
    TOWNS.iter().for_each(|town| by_name.entry(town_key(town.name)).or_default().push(town));
    by_name
});

/// `Saint Louis` and `ST. LOUIS` alike.
pub(super) fn town_key(name: &str) -> String {
    let short = |word: &str| {
        WORDS.lists_with(word).iter().find_map(|(list, _)| list.strip_prefix("short-"))
    };
    words(name).iter().map(|word| short(word).unwrap_or(word)).collect()
}

pub(super) struct ByTown {
    /// The columns of the town, the state and the country.
    pub columns: [Option<usize>; 3],
    /// The country that has the most of the list's towns.
    home: &'static str,
    /// The state that has nearly all of them, if one does.
    region: Option<&'static str>,
}

impl ByTown {
    /// Nothing for a list whose towns are mostly unknown.
    pub fn new(layout: &Layout<'_>) -> Option<Self> {
        let columns = [Role::Town, Role::Region, Role::Country].map(|role| layout.first(role));
        let columns = [columns[0].or(layout.first(Role::Address)), columns[1], columns[2]];
        let mut placer = Self { columns, home: "", region: None };
        columns[0]?;
        let (mut votes, mut rows) = (FxHashMap::<&str, usize>::default(), 0);
        let named = layout.table.rows().filter(|row| !row.first(&columns[0]).is_empty());
        for row in named.clone().step_by(named.count() / 500 + 1) {
            let towns = placer.namesakes(row);
            let mut areas =
                Vec::from_iter(towns.iter().flat_map(|town| [town.country(), town.region]));
            areas.sort_unstable();
            areas.dedup();
            areas.into_iter().for_each(|area| *votes.entry(area).or_default() += 1);
            rows += 1;
        }
        let most = |is_country: bool| {
            let areas = votes.iter().filter(|(area, _)| (area.len() == 2) == is_country);
            areas.map(|(&area, &count)| (count, area)).max()
        };
        let (found, home) = most(true).filter(|(found, _)| 4 * found >= rows)?;
        let rivals = votes.iter().filter(|&(area, &count)| area.len() == 2 && count == found);
        placer.home = if rivals.count() == 1 { home } else { "" };
        placer.region = most(false)
            .filter(|&(count, _)| found >= 20 && 10 * count >= 9 * found)
            .map(|(_, region)| region);
        Some(placer)
    }

    /// The middle of a row's town, or why there is none.
    pub fn position(&self, row: Row<'_>) -> Result<LatLon, String> {
        let [town, region, country] = self.cells(row);
        let mut towns = self.namesakes(row);
        let is_stated = |town: &Town| {
            let names_it =
                |cell| Country::named(&key(cell)).is_some_and(|it| it.code == town.country());
            is_in(town, &key(region)) || names_it(country) || names_it(region)
        };
        // A namesake elsewhere is not the small town that the atlas lacks.
        let is_home =
            |town: &Town| self.region.map_or(town.country() == self.home, |it| it == town.region);
        towns.retain(|town| is_stated(town) || is_home(town));
        if towns.iter().any(|town| is_home(town)) {
            towns.retain(|town| is_home(town));
        }
        towns.sort_by_key(|town| std::cmp::Reverse(town.size));
        let name = [town, region, country].into_iter().filter(|cell| !cell.is_empty());
        let name = format!("{:.80}", Vec::from_iter(name).join(", "));
        let Some((largest, others)) = towns.split_first() else {
            return Err(format!("no coordinates, and no town is known as \"{name}\""));
        };
        let is_rival = |other: &&Town| {
            other.size == largest.size
                && other.position.metres_to(largest.position) > SAME_PLACE_METRES
        };
        if others.iter().any(is_rival) {
            return Err(format!("no coordinates, and several towns are called \"{name}\""));
        }
        Ok(largest.position)
    }

    /// The town, the state and the country. An address may end in `Joliet, IL 60431`.
    fn cells<'a>(&self, row: Row<'a>) -> [&'a str; 3] {
        let [town, region, country] = self.columns.map(|column| row.first(&column));
        match town.rsplit_once(',') {
            Some((before, last)) if region.is_empty() => {
                let state = last.trim_matches(|c: char| !c.is_alphabetic());
                [before.rsplit(',').next().unwrap_or(before), state, country]
            }
            _ => [town, region, country],
        }
    }

    /// The towns of a row's name that its state and country do not rule out.
    fn namesakes(&self, row: Row<'_>) -> Vec<&'static Town> {
        let [town, region, country] = self.cells(row);
        let (region, country) = (key(region), Country::named(&key(country)));
        let is_state = !REGIONS.lists_with(&region).is_empty();
        let fits = |town: &&Town| {
            let has_states = town.region.len() > 3;
            let by_region = match Country::named(&region) {
                _ if is_in(town, &region) => true,
                Some(country) if country.code == town.country() => !(is_state && has_states),
                Some(_) if !is_state => false,
                _ => !(is_state && has_states),
            };
            by_region && country.is_none_or(|country| country.code == town.country())
        };
        BY_NAME.get(&town_key(town)).into_iter().flatten().copied().filter(fits).collect()
    }
}

fn is_in(town: &Town, region: &str) -> bool {
    REGIONS.lists_with(region).iter().any(|(code, _)| *code == town.region)
}
