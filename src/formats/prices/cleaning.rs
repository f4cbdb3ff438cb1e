//! From the offers in a list to the stations that a driver can rely on.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::brands;
use super::date::Moment;
use super::fuel::Fuel;
use super::gate::{Gate, Objection, is_club};
use super::ledger::Ledger;
use super::list::List;
use super::merge::PriceOptions;
use super::money::median;
use super::offers::{Candidate, Offer};
use super::reading::Reading;
use super::report::SkipKind;
use crate::model::{LatLon, Station, StationDetails};

/// A shorter list has no median to trust.
const FEWEST_FOR_OUTLIERS: usize = 20;
/// A price is stale when it is this much older than the list's median price date.
const STALE_AFTER_DAYS: i64 = 30;
/// A price is left out when it is this much older than the newer ones of its list.
pub(super) const TOO_OLD_AFTER_DAYS: i64 = 365;
const DEAREST: f64 = 1e6;

/// A station that passed, and where its price stands in the file.
pub(super) struct Entry {
    /// Its id is the file's, or nothing.
    pub station: Station,
    pub details: StationDetails,
    pub row: u32,
    pub posted: Option<Moment>,
}

pub(super) struct Cleaned<'r> {
    pub entries: Vec<Entry>,
    pub ledger: Ledger<'r>,
    /// The brand of each station that has a price, whether it was chosen or not.
    pub brands: Vec<String>,
    pub notes: Vec<String>,
}

/// A station with a position and offers, of which one may be used.
struct Priced<'r> {
    candidate: Candidate<'r>,
    station: Station,
    details: StationDetails,
    /// The newest of each variant, the best first.
    offers: Vec<(Offer<'r>, Option<Moment>)>,
}

pub(super) fn clean<'r>(
    list: &'r List<'r>,
    reading: &mut Reading<'r>,
    fuel: &Fuel,
    options: &PriceOptions,
) -> Cleaned<'r> {
    let (entries, brands, notes) = Default::default();
    let mut cleaned = Cleaned { entries, ledger: Ledger::new(list), brands, notes };
    let no_price =
        |row| Objection::new(SkipKind::NoPrice, row, format!("no price for {}", fuel.label));
    let gate = Gate::new(&list.places().layout, options.keep_members_only);
    let dates = reading.candidates.iter().flat_map(|it| &it.offers).map(|offer| offer.posted);
    let is_american = reading.home.is_some_and(|home| home.code == "US");
    let month_first =
        !list.prices.file.is_official() && Moment::are_month_first(dates, is_american);

    let mut priced = Vec::new();
    let mut undecided = 0;
    let mut claimed = FxHashSet::default();
    for mut candidate in std::mem::take(&mut reading.candidates) {
        let (place, first) = (candidate.place, candidate.rows[0]);
        claimed.extend(place.map(|place| place.number));
        let name = place.map(|place| reading.places.name(place)).unwrap_or_default();
        let Some(place) = place.filter(|_| !candidate.offers.is_empty()) else {
            let (id, other) = (candidate.id, &list.places().file.name);
            let objection = match candidate.offers.first() {
                Some(_) => Objection::new(
                    SkipKind::BadPosition,
                    first,
                    format!("station {id:.40} is not in {other}"),
                ),
                None => {
                    candidate.objections.iter().min().cloned().unwrap_or_else(|| no_price(first))
                }
            };
            cleaned.ledger.skip(candidate, &name, objection);
            continue;
        };
        let closure = gate.objection(place, None).filter(|_| list.register.is_some());
        match closure.map_or_else(|| reading.places.position(place), Err) {
            Ok(LatLon { lat, lon }) => {
                let station =
                    Station { id: candidate.id.to_owned(), name, lat, lon, ..Station::default() };
                let (offers, is_undecided) = current(&mut candidate, month_first);
                undecided += usize::from(is_undecided);
                priced.push(Priced {
                    candidate,
                    station,
                    details: reading.places.details(place),
                    offers,
                });
            }
            Err(objection) => cleaned.ledger.skip_place(candidate, &name, objection),
        }
    }
    if let Some(register) = &list.register {
        let unclaimed = register.sheet.layout.table.rows().filter(|row| claimed.insert(row.number));
        for row in unclaimed {
            let objection = gate.objection(row, None).filter(|it| it.kind == SkipKind::BadRow);
            cleaned.ledger.skip_unpriced(
                &reading.places.name(row),
                objection.unwrap_or_else(|| no_price(row.number)),
            );
        }
    }
    cleaned.notes.extend((undecided > 0).then(|| {
        format!(
            "stations whose rows differ in price with no date to tell the newest, so that the \
             lowest was taken: {undecided}"
        )
    }));
    cleaned.choose_prices(priced, options);
    cleaned.flag_stale();
    cleaned
}

/// The newest offer of each variant: those that anyone gets first, and the cheapest of them first.
/// Also whether one was chosen for its price, since no date decided.
fn current<'r>(
    candidate: &mut Candidate<'r>,
    month_first: bool,
) -> (Vec<(Offer<'r>, Option<Moment>)>, bool) {
    let dated = |offer: Offer<'r>| (offer, Moment::parse(offer.posted, month_first));
    let mut offers = Vec::from_iter(candidate.offers.drain(..).map(dated));
    offers.sort_by_key(|(offer, posted)| (offer.variant, Reverse(*posted), offer.price.to_bits()));
    let mut is_undecided = false;
    offers.dedup_by(|(old, old_date), (new, new_date)| {
        let is_replaced = old.variant == new.variant;
        if is_replaced {
            is_undecided |= old_date == new_date && old.price > new.price;
            let reason = format!("the same station is in row {}", new.row);
            candidate.objections.push(Objection::new(SkipKind::Duplicate, old.row, reason));
        }
        is_replaced
    });
    offers.sort_by_key(|(offer, _)| (offer.is_conditional, offer.price.to_bits()));
    (offers, is_undecided)
}

impl<'r> Cleaned<'r> {
    /// Gives each station its lowest price that is believable and not long out of date.
    fn choose_prices(&mut self, priced: Vec<Priced<'r>>, options: &PriceOptions) {
        let middle = median(priced.iter().map(|it| it.offers[0].0.price))
            .filter(|_| priced.len() >= FEWEST_FOR_OUTLIERS);
        let mut dates = Vec::from_iter(
            priced.iter().filter_map(|it| it.offers.iter().filter_map(|(_, posted)| *posted).max()),
        );
        dates.sort_unstable();
        let recent =
            dates.get((dates.len() / 2).max(3 * dates.len().saturating_sub(1) / 4)).copied();
        let doubt = |(offer, posted): &(Offer<'_>, Option<Moment>)| {
            let (price, age) = (
                offer.price,
                recent.zip(*posted).map(|(recent, posted)| recent.days_since(posted)),
            );
            let (kind, reason) = match middle {
                _ if !(1e-6..DEAREST).contains(&price) => {
                    (SkipKind::BadPrice, "the price is too large or too small".to_owned())
                }
                _ if age > Some(TOO_OLD_AFTER_DAYS) && !options.keep_old => (
                    SkipKind::Old,
                    format!(
                        "the price is from {}, over a year before the rest",
                        posted.map(Moment::day)?
                    ),
                ),
                Some(middle) if !(middle / 2.0..=middle * 2.0).contains(&price) => {
                    let side = if price < middle { "below half" } else { "above twice" };
                    (
                        SkipKind::Outlier,
                        format!("the price of {price} a litre is {side} the median of {middle}"),
                    )
                }
                _ if !offer.is_believable => {
                    (SkipKind::Outlier, format!("the price of {price} a litre is not believable"))
                }
                _ => return None,
            };
            Some(Objection::new(kind, offer.row, reason))
        };
        let is_of_a_club = |it: &Priced<'_>| {
            it.details.brand.as_deref().is_some_and(is_club) || is_club(&it.station.name)
        };
        // Whoever opens a club's own list is a member.
        let keeps_clubs = options.keep_members_only || priced.iter().all(is_of_a_club);
        let mut kept = 0;
        for one in priced {
            let is_shut_out = !keeps_clubs && is_of_a_club(&one);
            let Priced { candidate, station, details, offers } = one;
            self.brands.extend(details.brand.clone());
            let is_excused = |it: &Objection| options.keep_outliers && it.kind == SkipKind::Outlier;
            let usable = offers.iter().find(|offer| doubt(offer).is_none_or(|it| is_excused(&it)));
            let chosen @ &(Offer { row, price, .. }, posted) = usable.unwrap_or(&offers[0]);
            let by_brand =
                brands::objection(details.brand.as_deref(), &station.name, is_shut_out, options);
            match by_brand.map(|kind| Objection::plain(kind, row)).or_else(|| doubt(chosen)) {
                Some(objection) if !is_excused(&objection) => {
                    self.ledger.skip(candidate, &station.name, objection)
                }
                excused => {
                    kept += usize::from(excused.is_some());
                    self.ledger.take(candidate, &station.name, row);
                    self.entries.push(Entry {
                        station: Station { price, ..station },
                        details,
                        row,
                        posted,
                    });
                }
            }
        }
        self.notes
            .extend((kept > 0).then(|| format!("prices far from the median were kept: {kept}")));
    }

    fn flag_stale(&mut self) {
        let mut dates: Vec<Moment> = self.entries.iter().filter_map(|entry| entry.posted).collect();
        dates.sort_unstable();
        let Some(&usual) = dates.get(dates.len() / 2) else { return };
        for Entry { station, posted, .. } in &mut self.entries {
            station.stale =
                posted.is_some_and(|posted| usual.days_since(posted) > STALE_AFTER_DAYS);
        }
    }
}
