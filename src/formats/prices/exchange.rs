//! Brings the prices of several currencies into one.

use serde::Deserialize;

use super::gate::Objection;
use super::list::List;
use super::merge::PriceOptions;
use super::money::{Currency, rounded};
use super::reading::Reading;
use super::report::{Fact, Question, SkipKind, Topic};
use super::words::listed;

/// What one unit of a currency is worth in the currency of the plan.
#[derive(Clone, Copy, Debug, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Rate(pub f64);

impl PartialEq for Rate {
    fn eq(&self, other: &Self) -> bool {
        self.0.to_bits() == other.0.to_bits()
    }
}

impl Eq for Rate {}

/// The currencies of a list that count. Choosing one leaves out the others that have no rate.
pub(super) fn wanted(
    list: &List<'_>,
    reading: &Reading<'_>,
    options: &PriceOptions,
) -> Vec<String> {
    let chosen = list.prices.file.choices.currency.as_ref().map(|code| code.trim().to_uppercase());
    let mut codes = reading.currencies.clone();
    match chosen {
        Some(chosen) if codes.contains(&chosen) => {
            codes.retain(|code| *code == chosen || options.rate_of(code).is_some());
        }
        Some(chosen) if !codes.is_empty() => codes.push(chosen),
        _ => {}
    }
    codes.sort();
    codes
}

/// The one currency that has no rate, given the name and the [`wanted`] currencies of each list.
pub(super) fn common(
    lists: &[(&str, Vec<String>)],
    options: &PriceOptions,
) -> Result<String, Question> {
    let mut all = Vec::from_iter(lists.iter().flat_map(|(_, codes)| codes).map(String::as_str));
    all.sort_unstable();
    all.dedup();
    let bare = Vec::from_iter(
        all.iter().filter(|code| options.rate_of(code).is_none_or(|rate| rate == 1.0)),
    );
    let text = match (all.as_slice(), bare.as_slice()) {
        ([], _) => return Ok(String::new()),
        ([only], _) => return Ok((*only).to_owned()),
        (["", ..], _) => {
            let unknown = lists.iter().filter(|(_, codes)| codes.contains(&String::new()));
            let text =
                format!("the currency of {} is not known", listed(unknown.map(|(name, _)| name)));
            return Err(Question::new(Topic::Currency, text));
        }
        (_, [only]) => return Ok((**only).to_owned()),
        (_, []) => "every currency has a rate: leave out that of the plan".to_owned(),
        _ if lists.len() == 1 => {
            format!("its prices are in {}, and need a rate between them", listed(&all))
        }
        _ => {
            let priced = lists.iter().filter(|(_, codes)| !codes.is_empty());
            let each = priced.map(|(name, codes)| format!("{name} is in {}", listed(codes)));
            format!("{}: lists loaded together must share a currency, or have a rate", listed(each))
        }
    };
    Err(Question::new(Topic::Rate, text))
}

/// Turns a list's offers into the common currency, and objects to those that have no rate.
pub(super) fn convert(
    reading: &mut Reading<'_>,
    common: &str,
    options: &PriceOptions,
) -> Result<(), Question> {
    let mut rates = Vec::new();
    for code in &reading.currencies {
        let rate = options.rate_of(code).filter(|_| code != common);
        if let Some(rate) = rate {
            check(code, rate, common)?;
            reading.facts.push(Fact::new(Topic::Rate, format!("1 {code} is {rate} {common}")));
        }
        rates.push(if code == common { Some(1.0) } else { rate });
    }
    for candidate in &mut reading.candidates {
        candidate.offers.retain_mut(|offer| match rates[offer.money] {
            Some(rate) => {
                offer.price = rounded(offer.price * rate);
                true
            }
            None => {
                let reason = format!(
                    "the price is in another currency, {}",
                    reading.currencies[offer.money]
                );
                candidate.objections.push(Objection::new(
                    SkipKind::OtherCurrency,
                    offer.row,
                    reason,
                ));
                false
            }
        });
    }
    Ok(())
}

/// Refuses a rate by which fuel would cost several times as much on one side of the border.
fn check(code: &str, rate: f64, common: &str) -> Result<(), Question> {
    let middle = |code| Currency::coded(code).map(|it| (it.usual.0 * it.usual.1).sqrt());
    let is_likely = |rate: f64| {
        middle(code)
            .zip(middle(common))
            .is_none_or(|(own, other)| (0.25..4.0).contains(&(own * rate / other)))
    };
    let text = if !(rate.is_finite() && rate > 0.0) {
        format!("the rate of {code} must be a number above 0")
    } else if !is_likely(rate) && is_likely(1.0 / rate) {
        format!("1 {code} cannot be {rate} {common}: the other way round, it is {:.4}", 1.0 / rate)
    } else {
        return Ok(());
    };
    Err(Question::new(Topic::Rate, text))
}
