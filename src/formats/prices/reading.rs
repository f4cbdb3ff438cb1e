//! How one fuel is taken from a list, or the question that stands in the way.

use std::collections::BTreeMap;

use super::atlas::Country;
use super::fuel::Fuel;
use super::list::List;
use super::merge::PriceOptions;
use super::money::PriceUnit;
use super::offers::{Candidate, gather};
use super::places::Places;
use super::pricing::{Evidence, Pricing};
use super::report::{Fact, Question, Topic};
use super::selection::Selection;
use super::words::listed;
use crate::model::Result;

/// How many stations are looked at to tell a list's country.
const SAMPLE_STATIONS: usize = 300;

pub(super) struct Reading<'r> {
    pub places: Places<'r>,
    pub selection: Selection,
    /// The stations, with the price of a litre in each offer.
    pub candidates: Vec<Candidate<'r>>,
    /// The country of most of them.
    pub home: Option<&'static Country>,
    /// The unit and the currency of most offers.
    pub unit: PriceUnit,
    pub currency: String,
    /// The currencies that the offers refer to.
    pub currencies: Vec<String>,
    pub facts: Vec<Fact>,
    /// What was assumed and may well be wrong.
    pub doubts: Vec<String>,
    pub notes: Vec<String>,
}

impl<'r> Reading<'r> {
    pub fn of(
        list: &'r List<'r>,
        fuel: &Fuel,
        options: &PriceOptions,
    ) -> Result<Result<Self, Question>> {
        let begun = Places::new(list.places())
            .and_then(|places| Ok((places, Selection::of(&list.prices.layout, fuel)?)));
        let (places, selection) = match begun {
            Ok(begun) => begun,
            Err(question) => return Ok(Err(question)),
        };
        let gathered = gather(list, &places, &selection, options.keep_members_only);
        let (candidates, marks) = gathered.map_err(|error| error.about(&list.prices.file.name))?;
        let file = list.prices.file;
        let is_cheap_fuel = matches!(fuel.id.as_str(), "lpg" | "e85") || fuel.rank().is_none();
        let evidence = Evidence {
            choices: &file.choices,
            marks: &marks,
            home: None,
            is_official: file.is_official(),
            is_cheap_fuel,
        };
        let (currency, currencies, facts, doubts, notes) = Default::default();
        let unit = PriceUnit::Litre;
        let mut reading = Self {
            places,
            selection,
            candidates,
            home: None,
            unit,
            currency,
            currencies,
            facts,
            doubts,
            notes,
        };
        Ok(reading.settle(list, evidence, fuel, options).map(|()| reading))
    }

    fn settle(
        &mut self,
        list: &List<'_>,
        evidence: Evidence<'_>,
        fuel: &Fuel,
        options: &PriceOptions,
    ) -> Result<(), Question> {
        let offers = Vec::from_iter(self.candidates.iter().flat_map(|it| &it.offers).copied());
        let sample =
            Vec::from_iter(offers.iter().step_by(offers.len() / SAMPLE_STATIONS + 1).copied());
        self.places.orient(|country| evidence.suits(country, &sample))?;
        let countries = match list.prices.file.publisher {
            Some(publisher) => Vec::from_iter(Country::coded(publisher.country)),
            None => self.countries(),
        };
        self.home = countries.first().copied();
        let evidence = Evidence { home: self.home, ..evidence };
        let has_rate = |code: &str| options.rate_of(code).is_some();
        let mut pricing = Pricing::settle(evidence, &offers, has_rate)?;
        for Candidate { offers, place, .. } in &mut self.candidates {
            let country = || Country::at(self.places.position((*place)?).ok()?);
            offers.iter_mut().for_each(|offer| pricing.apply(offer, country));
        }

        let (table, currency) = (&list.prices.file.table, &pricing.money.currency);
        // Francs look like euros, so only the user can tell.
        let is_alike = |country: &&&Country| {
            country.currency != currency
                && evidence.chosen_currency().is_none()
                && evidence.marks.iter().all(|marks| marks.currency.is_none())
                && evidence.suits(country, &sample)
        };
        let alike = listed(countries.iter().filter(is_alike).map(|country| &country.name));
        let abroad =
            (!alike.is_empty()).then(|| format!("prices in {alike} were taken for {currency} too"));
        let doubts = [self.selection.doubt.take(), self.mixed_fuels(), pricing.doubt, abroad];
        self.doubts = doubts.into_iter().flatten().collect();
        let cheap = listed(self.selection.too_cheap.iter().map(|name| format!("\"{name:.60}\"")));
        let continued: usize = self.candidates.iter().map(|it| it.continued).sum();
        let passed_over = table.quoted(self.selection.passed_over.iter().copied());
        let taken = table.quoted(self.selection.columns.iter().map(|(column, _)| *column));
        let reformed = pricing.reformed;
        let notes = [
            offers.is_empty().then(|| self.lack_of_prices(list, fuel)),
            (!passed_over.is_empty())
                .then(|| format!("the price is from {taken}, and not from {passed_over}")),
            list.prices.layout.guessed_date.map(|column| {
                format!("{} was taken for the date of each price", table.quoted([column]))
            }),
            (!cheap.is_empty()).then(|| {
                format!("{cheap} may be untaxed fuel, going by the price, and was passed over")
            }),
            (continued > 0).then(|| {
                format!("rows that name no station, and were given to the one above: {continued}")
            }),
            (reformed > 0).then(|| {
                format!("prices that were written in another unit than the rest: {reformed}")
            }),
            self.places.is_approximate().then(|| {
                "it has no coordinates, so each station is placed at the middle of its town"
                    .to_owned()
            }),
        ];
        self.notes = notes.into_iter().flatten().collect();

        self.facts.extend(list.register.as_ref().map(|register| {
            let (other, [own, its]) = (register.sheet.file, register.ids);
            let text = format!(
                "{} is {} in {}",
                table.quoted([own]),
                other.table.quoted([its]),
                other.name
            );
            Fact::new(Topic::Join, text)
        }));
        self.facts.extend(self.places.facts());
        self.facts.extend(self.selection.facts(&list.prices.layout, fuel));
        self.facts.extend(pricing.facts.into_iter().filter(|_| !offers.is_empty()));
        (self.unit, self.currency) = (pricing.money.unit, pricing.money.currency);
        self.currencies = pricing.currencies;
        Ok(())
    }

    /// Why no station would be used, if none would.
    pub fn why_empty(&self, list: &List<'_>, fuel: &Fuel) -> Option<String> {
        let mut priced = self.candidates.iter().filter(|it| !it.offers.is_empty()).peekable();
        if priced.peek().is_none() {
            return Some(self.lack_of_prices(list, fuel));
        }
        let is_placed =
            priced.any(|it| it.place.is_some_and(|at| self.places.position(at).is_ok()));
        (!is_placed).then(|| "no station that has a price can be placed".to_owned())
    }

    fn lack_of_prices(&self, list: &List<'_>, fuel: &Fuel) -> String {
        let layout = &list.prices.layout;
        let found = listed(layout.products().iter().map(|it| &it.fuel.label));
        let taken = layout.table.quoted(self.selection.columns.iter().map(|(column, _)| *column));
        let detail = match (taken.is_empty(), found.is_empty()) {
            (false, _) => format!(" in {taken}"),
            (true, false) => format!(", only for {found}"),
            (true, true) => String::new(),
        };
        format!("it has no prices for {}{detail}", fuel.label)
    }

    /// The doubt about a list that names no fuel, though most of its stations have several prices.
    fn mixed_fuels(&self) -> Option<String> {
        let priced = self.candidates.iter().filter(|it| !it.offers.is_empty());
        let has_several =
            |it: &&Candidate<'_>| it.offers.windows(2).any(|two| two[0].variant == two[1].variant);
        let text = "its stations have several prices each: if these are for different fuels, \
                    choose the column that names them";
        (self.selection.products.is_empty()
            && 3 * priced.clone().filter(has_several).count() > priced.count())
        .then(|| text.to_owned())
    }

    /// The countries that have more than a stray station of the list, the one with the most first.
    fn countries(&self) -> Vec<&'static Country> {
        let sample = self.candidates.iter().step_by(self.candidates.len() / SAMPLE_STATIONS + 1);
        let mut counts = BTreeMap::<&str, usize>::new();
        for position in sample.filter_map(|it| self.places.position(it.place?).ok()) {
            *counts.entry(Country::at(position).map_or("", |it| it.code)).or_default() += 1;
        }
        let all: usize = counts.values().sum();
        let mut counts = Vec::from_iter(counts.into_iter().filter(|(_, count)| 50 * count > all));
        counts.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        counts.into_iter().filter_map(|(code, _)| Country::coded(code)).collect()
    }
}
