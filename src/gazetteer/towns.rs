//! Finding towns by name or position. Every list of towns is largest first.

pub use super::namesakes::{Namesake, better_known};
use super::regions::{self, Region};
use super::spelling::{fold, other_names, spelled_out, spellings};
use crate::model::sorting::sort_compactly;
use crate::model::{LatLon, Town};

/// The largest town called `text`, which is "Name" or "Name, Region".
///
/// Case, accents and punctuation are ignored. A region may be its postal or ISO code, and
/// well-known cities answer to their English and their local names.
///
/// ```
/// use refuel::{Town, maps::towns};
///
/// let town = |region: &str| Town { name: "Portland".into(), region: region.into(), ..Town::default() };
/// let all = [town("Oregon"), town("Maine")];
/// assert_eq!(towns::find(&all, "portland").unwrap().region, "Oregon");
/// assert_eq!(towns::find(&all, "Portland, ME").unwrap().region, "Maine");
/// ```
pub fn find<'a>(towns: &'a [Town], text: &str) -> Option<&'a Town> {
    readings(text).iter().find_map(|query| {
        towns.iter().find(|town| query.fit(town) == Some(Fit::Whole) && query.is_in(town, true))
    })
}

/// Up to `limit` towns that `text` may be the beginning of, the likeliest first.
pub fn search<'a>(towns: &'a [Town], text: &str, limit: usize) -> Vec<&'a Town> {
    let mut found: Vec<(f64, &Town)> = Vec::new();
    for query in readings(text) {
        found.extend(towns.iter().filter_map(|town| {
            let fit = query.fit(town).filter(|_| query.is_in(town, false))?;
            Some((fit.weight() * (f64::from(town.population) + 1.0), town))
        }));
        if !found.is_empty() {
            break;
        }
    }
    sort_compactly(&mut found, |a, b| b.0.total_cmp(&a.0));
    found.into_iter().take(limit).map(|(_, town)| town).collect()
}

/// The town whose edge is nearest to a point, however far that is.
///
/// A town's size is guessed from its population, so a city wins over the districts near its centre.
pub fn nearest(towns: &[Town], point: LatLon) -> Option<&Town> {
    const METRES_PER_DEGREE: f64 = 111_000.0;
    const METRES_PER_ROOT_OF_POPULATION: f64 = 4.0;
    let (mut best, mut best_metres) = (None, f64::INFINITY);
    for town in towns {
        let radius = METRES_PER_ROOT_OF_POPULATION * f64::from(town.population).sqrt();
        // Latitude alone rules out most towns, and needs no trigonometry.
        if (town.lat - point.lat).abs() * METRES_PER_DEGREE - radius < best_metres {
            let metres = point.metres_to(LatLon::new(town.lat, town.lon)) - radius;
            if metres < best_metres {
                (best, best_metres) = (Some(town), metres);
            }
        }
    }
    best
}

/// How much of a town's name a query is.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    LaterWord,
    Beginning,
    Whole,
}

impl Fit {
    /// "Bar" offers Barcelona before a village called Bar, but "York" offers York first.
    fn weight(self) -> f64 {
        match self {
            Self::LaterWord => 0.1,
            Self::Beginning => 1.0,
            Self::Whole => 20.0,
        }
    }
}

/// One way to split a text into a name and regions, all folded.
struct Query {
    /// The name as typed, and with "St" and the like spelled out.
    names: [String; 2],
    other_names: Vec<(Fit, String)>,
    regions: Vec<String>,
}

/// The text split at its commas, then with its last words taken for a region: "Portland ME".
fn readings(text: &str) -> Vec<Query> {
    const MOST_WORDS_IN_A_REGION: usize = 3;
    let mut parts = text.split(',').map(fold).filter(|part| !part.is_empty());
    let Some(name) = parts.next() else { return Vec::new() };
    let regions: Vec<String> = parts.collect();
    let mut readings = vec![Query::new(&name, regions.clone())];
    for (space, _) in name.rmatch_indices(' ').take(MOST_WORDS_IN_A_REGION) {
        let region = name[space + 1..].to_owned();
        readings.push(Query::new(&name[..space], [&[region], regions.as_slice()].concat()));
    }
    readings
}

impl Query {
    fn new(name: &str, regions: Vec<String>) -> Self {
        let other_names = other_names(name)
            .map(|(whole, other)| (if whole { Fit::Whole } else { Fit::Beginning }, other))
            .collect();
        Self { names: [name.to_owned(), spelled_out(name)], other_names, regions }
    }

    fn fit(&self, town: &Town) -> Option<Fit> {
        let fit_of = |spelling: String| {
            let typed =
                self.names.iter().filter_map(|name| match spelling.find(name.as_str())? {
                    0 if spelling.len() == name.len() => Some(Fit::Whole),
                    0 => Some(Fit::Beginning),
                    at => spelling[..at].ends_with(' ').then_some(Fit::LaterWord),
                });
            let other = self.other_names.iter().filter(|(_, name)| *name == spelling);
            typed.chain(other.map(|(fit, _)| *fit)).max()
        };
        spellings(&town.name).filter_map(fit_of).max()
    }

    fn is_in(&self, town: &Town, whole_words: bool) -> bool {
        self.regions.iter().all(|typed| {
            let others = regions::named(&town.region).into_iter().flat_map(Region::other_names);
            let mut names = others.chain([town.region.as_str()]).map(fold);
            names.any(|name| if whole_words { name == *typed } else { name.starts_with(typed) })
        })
    }
}
