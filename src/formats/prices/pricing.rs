//! Settles the unit and the currency of a list's prices.
//!
//! What the user chooses comes first, then what the file marks, then the custom of the country
//! that the stations are in. A reading must give prices that are believable in its currency.

use super::atlas::Country;
use super::choices::Choices;
use super::money::{Currency, Marks, PriceUnit, median, rounded};
use super::offers::Offer;
use super::report::{Fact, Question, Topic};

/// A price in another form than the rest is only taken if it then comes this near their median.
const NEAR_MEDIAN: std::ops::Range<f64> = 0.8..1.25;

/// A price below this share of the median may be in the money of another country.
const FAR_BELOW_MEDIAN: f64 = 0.75;

/// A unit and a currency.
#[derive(Clone, Debug)]
pub(super) struct Money {
    pub unit: PriceUnit,
    /// Empty if it is not known.
    pub currency: String,
    /// The least and the most that a litre plausibly costs.
    usual: Option<(f64, f64)>,
}

/// What is known of a list's money before its prices are looked at.
#[derive(Clone, Copy)]
pub(super) struct Evidence<'a> {
    pub choices: &'a Choices,
    pub marks: &'a [Marks],
    /// The country of most of the stations.
    pub home: Option<&'a Country>,
    pub is_official: bool,
    /// Whether the fuel is one, such as LPG, that may cost far less than diesel.
    pub is_cheap_fuel: bool,
}

/// How the prices of a list are read.
pub(super) struct Pricing<'a> {
    evidence: Evidence<'a>,
    /// That of most of its prices.
    pub money: Money,
    median: f64,
    /// Those that its offers are in.
    pub currencies: Vec<String>,
    pub facts: [Fact; 2],
    pub doubt: Option<String>,
    /// How many prices were in another form than the rest, such as pounds among pence.
    pub reformed: usize,
}

impl Money {
    fn per_litre(&self, number: f64) -> f64 {
        let price = self.unit.per_litre(number);
        // Where a litre costs about a thousand, the point in 1.120 parts the thousands.
        let grouped = self.unit.per_litre(rounded(1000.0 * number));
        let may_be_grouped = self.usual.is_some_and(|(_, most)| most >= 1000.0) && number < 100.0;
        if may_be_grouped && !self.believes(price) && self.believes(grouped) {
            grouped
        } else {
            price
        }
    }

    /// One station may be cheaper than a whole list can be.
    fn believes(&self, price: f64) -> bool {
        self.usual.is_none_or(|(least, most)| (0.75 * least..=most).contains(&price))
    }

    /// How many of the numbers are believable, and how many are usual.
    fn fit(&self, numbers: &[f64]) -> (usize, usize) {
        let believable =
            numbers.iter().map(|&it| self.per_litre(it)).filter(|&it| self.believes(it));
        let least = self.usual.map_or(0.0, |(least, _)| least);
        (believable.clone().count(), believable.filter(|&price| price >= least).count())
    }
}

impl Evidence<'_> {
    /// The currency that marks name. One that the user chose only tells which dollar `$` is.
    fn currency_of<'m>(&self, marks: &'m Marks) -> Option<&'m str> {
        let chosen = self.chosen_currency().unwrap_or_default();
        let likely = [chosen.as_str(), self.home.map_or("", |home| home.currency)];
        marks.currency.as_deref().map(|mark| Currency::meant_by(mark, &likely))
    }

    pub fn chosen_currency(&self) -> Option<String> {
        self.choices.currency.as_ref().map(|code| code.trim().to_uppercase())
    }

    /// The ways to read a number, the likeliest first, each with whether it needs no remark.
    fn readings(
        &self,
        currency: &str,
        marked: Option<PriceUnit>,
        country: Option<&Country>,
    ) -> Vec<(Money, bool)> {
        use PriceUnit::{Cents, ImpGal, Litre, Thousandths, UsGal};
        let known = Currency::coded(currency);
        let in_cents = known.is_some_and(|known| known.is_quoted_in_cents);
        let measure = country.filter(|it| it.currency == currency).map_or(Litre, |it| it.measure);
        let mut units = match (self.choices.unit, marked) {
            (Some(chosen), _) => vec![(chosen, true)],
            (_, Some(UsGal)) if currency == "GBP" => vec![(ImpGal, true)],
            (_, Some(marked)) if marked != Litre => vec![(marked, true)],
            (_, None) if measure != Litre => vec![(measure, true), (Litre, false)],
            _ if in_cents => vec![(Cents, true), (Litre, true), (Thousandths, false)],
            // Until 2022 France gave thousandths of a euro.
            _ if self.is_official => vec![(Litre, true), (Thousandths, true)],
            _ => vec![(Litre, true)],
        };
        if currency == "USD" && units == [(Litre, true)] && marked.or(self.choices.unit).is_none() {
            units.push((UsGal, false));
        }
        let lowered = if self.is_cheap_fuel { 0.35 } else { 1.0 };
        let usual = known.map(|known| (lowered * known.usual.0, known.usual.1));
        let money =
            |(unit, is_usual)| (Money { unit, currency: currency.to_owned(), usual }, is_usual);
        units.into_iter().map(money).collect()
    }

    /// The reading that fits the numbers best, if it fits half of them.
    fn best(
        &self,
        currency: &str,
        marked: Option<PriceUnit>,
        country: Option<&Country>,
        numbers: &[f64],
    ) -> Option<(Money, bool)> {
        let readings = self.readings(currency, marked, country).into_iter().rev();
        let best = readings.max_by_key(|(money, _)| money.fit(numbers))?;
        (2 * best.0.fit(numbers).0 >= numbers.len()).then_some(best)
    }

    /// Whether these offers could be those of stations in a country.
    pub fn suits(&self, country: &Country, offers: &[Offer<'_>]) -> bool {
        let (marks, numbers) = self.commonest(offers);
        let marked =
            Evidence { home: Some(country), ..*self }.currency_of(&marks).map(str::to_owned);
        Currency::coded(country.currency).is_some()
            && marked.or(self.chosen_currency()).is_none_or(|code| code == country.currency)
            && self.best(country.currency, marks.unit, Some(country), &numbers).is_some()
    }

    /// The marks that most offers have, and the numbers of those offers in order of size.
    fn commonest(&self, offers: &[Offer<'_>]) -> (Marks, Vec<f64>) {
        let chosen = self.chosen_currency();
        let mut counts = vec![0; self.marks.len()];
        offers.iter().for_each(|offer| counts[offer.money] += 1);
        let weight = |&at: &usize| {
            let marked = self.currency_of(&self.marks[at]);
            (
                marked.zip(chosen.as_deref()).is_none_or(|(marked, chosen)| marked == chosen),
                counts[at],
            )
        };
        let best = (0..counts.len()).rev().filter(|&at| counts[at] > 0).max_by_key(weight);
        let marks = best.map(|at| self.marks[at].clone()).unwrap_or_default();
        let alike = offers.iter().filter(|offer| self.marks[offer.money] == marks);
        let mut numbers = Vec::from_iter(alike.map(|offer| offer.price));
        numbers.sort_by(f64::total_cmp);
        (marks, numbers)
    }
}

impl<'a> Pricing<'a> {
    /// `has_rate` says whether the user gave a rate for a currency.
    pub fn settle(
        evidence: Evidence<'a>,
        offers: &[Offer<'_>],
        has_rate: impl Fn(&str) -> bool,
    ) -> Result<Self, Question> {
        let (marks, numbers) = evidence.commonest(offers);
        let typical = numbers.get(numbers.len() / 2).copied().unwrap_or(1.0);
        let Evidence { home, choices, .. } = evidence;
        let usual = home.map_or(String::new(), |home| format!("as is usual in {}", home.name));
        let local = home.map(|home| (home.currency.to_owned(), usual.as_str()));
        let chosen = evidence.chosen_currency().map(|code| (code, "as chosen"));
        let currencies = match evidence.currency_of(&marks) {
            Some(marked) => vec![(marked.to_owned(), "as the file says")],
            None if local.as_ref().is_some_and(|(code, _)| has_rate(code)) => {
                local.into_iter().chain(chosen).collect()
            }
            None if chosen.is_some() && choices.unit.is_some() => chosen.into_iter().collect(),
            None => chosen.into_iter().chain(local).collect(),
        };
        let first = currencies.first().cloned().unwrap_or_default();
        let fitting = currencies
            .iter()
            .chain([&first])
            .find_map(|(code, why)| Some((evidence.best(code, marks.unit, home, &numbers)?, *why)));
        let ((money, is_usual), why) = match (fitting, choices.unit) {
            (Some(fitting), _) => fitting,
            // The user has the last word, and knows of prices that this program does not.
            (None, Some(unit)) => ((Money { unit, currency: first.0, usual: None }, true), first.1),
            (None, None) => {
                let (money, _) = &evidence.readings(&first.0, marks.unit, home)[0];
                let unnamed = if marks.unit.is_none() { ", and no unit is named" } else { "" };
                let (code, unit) = (&money.currency, money.unit.label(&money.currency));
                let text = format!("prices near {typical} cannot be {code} {unit}{unnamed}");
                return Err(Question::new(Topic::Unit, text));
            }
        };

        let label = money.unit.label(&money.currency);
        let readings = evidence.readings(&money.currency, marks.unit, home);
        let is_as_likely = |other: &&(Money, bool)| {
            other.0.unit != money.unit && other.0.fit(&numbers) == money.fit(&numbers)
        };
        let taken = format!("prices near {typical} were taken");
        let doubt = match readings.iter().find(is_as_likely) {
            _ if numbers.is_empty() || choices.unit.is_some() => None,
            _ if !is_usual => Some(format!("{taken} as {label}, which is not usual there")),
            Some((other, _)) if money.usual.is_some() && !evidence.is_cheap_fuel => {
                Some(format!("{taken} {label}, but may be {}", other.unit.label(&other.currency)))
            }
            _ if money.currency.is_empty() && typical > 20.0 => {
                Some(format!("{taken} as they stand, but may be cents"))
            }
            _ => None,
        };
        let unit_source = match marks.unit {
            _ if choices.unit.is_some() => "as chosen",
            Some(unit) if unit == money.unit => "as the file says",
            _ if is_usual && home.is_some_and(|home| home.currency == money.currency) => &usual,
            _ => "going by the size of the prices",
        };
        let currency = match money.currency.as_str() {
            "" => "not known".to_owned(),
            code => format!("{code}, {why}"),
        };
        let facts = [
            Fact::new(Topic::Unit, format!("{label}, {unit_source}")),
            Fact::new(Topic::Currency, currency),
        ];
        let prices = numbers.iter().map(|&number| money.per_litre(number));
        let median = median(prices.filter(|&price| money.believes(price))).unwrap_or_default();
        let currencies = Vec::new();
        Ok(Self { evidence, money, median, currencies, facts, doubt, reformed: 0 })
    }

    /// Makes an offer's number the price of a litre. `country` finds the one that its station is in.
    pub fn apply(
        &mut self,
        offer: &mut Offer<'_>,
        country: impl FnOnce() -> Option<&'static Country>,
    ) {
        let (evidence, number) = (self.evidence, offer.price);
        let marks = &evidence.marks[offer.money];
        let marked = evidence.currency_of(marks);
        let is_like_the_rest = marked.is_none_or(|code| code == self.money.currency)
            && marks
                .unit
                .is_none_or(|unit| unit == self.money.unit || evidence.choices.unit.is_some());
        let own = (!is_like_the_rest).then(|| {
            let currency = marked.unwrap_or(&self.money.currency);
            let best = evidence.best(currency, marks.unit, evidence.home, &[number]);
            best.unwrap_or_else(|| evidence.readings(currency, marks.unit, evidence.home).remove(0))
                .0
        });
        let mut money = own.as_ref().unwrap_or(&self.money);
        let mut price = money.per_litre(number);
        let foreign;
        // A US chain's Canadian stops are in Canadian dollars a litre, which pass for cheap gallons.
        let is_bare = marks.unit.or(evidence.choices.unit).is_none();
        if !money.believes(price) || (is_bare && price < FAR_BELOW_MEDIAN * self.median) {
            let forms = money.unit.kin().iter().map(|unit| unit.per_litre(number));
            // The British service asks for pence, so pounds there are a slip that may hide another.
            let is_slip = evidence.is_official && money.unit == PriceUnit::Cents;
            let may_be_misspelt = money.currency == self.money.currency && !money.believes(price);
            let mut forms = forms.filter(|_| may_be_misspelt && !is_slip);
            let abroad = country().filter(|it| {
                let meant =
                    marks.currency.as_deref().map(|mark| Currency::meant_by(mark, &[it.currency]));
                meant.is_none_or(|code| code == it.currency)
                    && !evidence.is_official
                    && it.currency != money.currency
            });
            let abroad =
                abroad.and_then(|it| evidence.best(it.currency, marks.unit, Some(it), &[number]));
            if let Some((local, true)) = abroad.filter(|(local, _)| local.usual.is_some()) {
                foreign = local;
                (money, price) = (&foreign, foreign.per_litre(number));
            } else if let Some(reformed) =
                forms.find(|it| NEAR_MEDIAN.contains(&(it / self.median)))
            {
                price = reformed;
                self.reformed += 1;
            }
        }
        let known = self.currencies.iter().position(|code| *code == money.currency);
        offer.money = known.unwrap_or(self.currencies.len());
        self.currencies.extend(known.is_none().then(|| money.currency.clone()));
        (offer.price, offer.is_believable) = (price, money.believes(price));
    }
}
