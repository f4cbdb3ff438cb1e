//! Which columns and rows of a list hold the prices of one fuel.

use std::cmp::Reverse;

use super::fuel::{Fuel, Product};
use super::heading::product_in;
use super::layout::Layout;
use super::money::{Marks, median, split_price};
use super::report::{Fact, Question, Topic};
use super::vocabulary::WORDS;
use super::words::{key, listed, words};

/// Dyed and other untaxed fuel costs less than this share of the usual price.
const UNTAXED_SHARE: f64 = 0.88;

#[derive(Default)]
pub(super) struct Selection {
    /// The columns to read, of which a station's lowest counts. None if the list lacks the fuel.
    pub columns: Vec<(usize, Option<Product>)>,
    /// The products that will do.
    pub products: Vec<Product>,
    /// Columns with another price for the same fuel.
    pub passed_over: Vec<usize>,
    /// The names of products that seem to be the fuel, and cost far less than it.
    pub too_cheap: Vec<String>,
    /// What was assumed and may well be wrong.
    pub doubt: Option<String>,
}

impl Selection {
    pub fn of(layout: &Layout<'_>, fuel: &Fuel) -> Result<Self, Question> {
        if !layout.has_prices() {
            let text = "this list has no prices, or it is not clear which column holds the prices";
            return Err(Question::new(Topic::Price, text));
        }
        let on_offer = layout.products();
        let products = Vec::from_iter(fuel.served_by(&on_offer).into_iter().cloned());
        let mut selection = Self { products, ..Self::default() };
        let columns = |test: &dyn Fn(Option<&Product>) -> bool| {
            let found = layout.prices().filter(|(_, product)| test(*product));
            Vec::from_iter(found.map(|(column, product)| (column, product.cloned())))
        };
        let (general, unclear) =
            (columns(&|it| it.is_none()), columns(&|it| it.is_some_and(|it| !it.is_clear)));
        let unnamed = if general.is_empty() { unclear } else { general };
        selection.columns = match (layout.fuel_column(), selection.products.is_empty()) {
            (Some(_), false) => unnamed,
            (None, false) => {
                let mut own = columns(&|it| it.is_some_and(|it| selection.serves(it)));
                // "Diesel" is the price, and "Diesel renovado price" beside it something else.
                let has_usual_name = |(_, it): &(_, Option<Product>)| {
                    it.as_ref().is_some_and(|it| it.fuel.rank().is_some())
                };
                if own.iter().any(has_usual_name) {
                    own.retain(has_usual_name);
                }
                own
            }
            (None, true) if !on_offer.iter().any(|product| product.kind.is_some()) => {
                selection.doubt = unnamed.first().filter(|(_, it)| it.is_some()).map(|(at, _)| {
                    format!(
                        "{} was taken for the price of {}",
                        layout.table.quoted([*at]),
                        fuel.label
                    )
                });
                unnamed
            }
            (_, true) => Vec::new(),
        };
        selection.prefer_open_prices(layout);
        selection.check_distinct(layout)?;
        if fuel.id == "diesel" {
            selection.pass_over_untaxed(layout);
        }
        Ok(selection)
    }

    pub fn serves(&self, product: &Product) -> bool {
        self.products.iter().any(|known| known.fuel.id == product.fuel.id)
    }

    /// Takes the price that anyone pays, where there is one for cash, for members or before tax too.
    fn prefer_open_prices(&mut self, layout: &Layout<'_>) {
        let is_open = |(column, _): &(usize, _)| !is_conditional(&layout.table.header[*column]);
        if self.columns.iter().any(is_open) {
            let others = self.columns.extract_if(.., |column| !is_open(column));
            self.passed_over = others.map(|(column, _)| column).collect();
        } else if !self.columns.is_empty() {
            // The pump's price may stand beside it, under a word that is not known.
            let is_rival = |column: &usize| {
                let kind = product_in(&layout.table.header[*column]).kind;
                self.columns.iter().all(|(taken, _)| taken != column)
                    && self.products.iter().any(|it| kind.is_some() && it.kind == kind)
            };
            self.passed_over = layout.prices().map(|(column, _)| column).filter(is_rival).collect();
        }
    }

    /// A station's lowest price counts, so a name with unknown words must not hide a tractor's fuel.
    fn pass_over_untaxed(&mut self, layout: &Layout<'_>) {
        if self.products.len() < 2 || self.products.iter().all(|product| product.is_plain) {
            return;
        }
        let mut prices = vec![Vec::new(); self.products.len()];
        for row in layout.table.rows() {
            for (column, in_heading) in &self.columns {
                let product = layout.product_in(row).or(in_heading.as_ref());
                let at = product.and_then(|it| {
                    self.products.binary_search_by_key(&&it.fuel.id, |known| &known.fuel.id).ok()
                });
                let price = at.and_then(|at| Some((at, split_price(row.get(*column))?.0)));
                price.into_iter().filter(|it| it.1 > 0.0).for_each(|it| prices[it.0].push(it.1));
            }
        }
        let middle = |at: usize| median(prices[at].iter().copied());
        // Its name is the plainest and the commonest. Of several such, it is the cheapest.
        let usual = (0..prices.len()).filter_map(|at| {
            Some((self.products[at].is_plain, prices[at].len(), Reverse(middle(at)?.to_bits())))
        });
        let Some((.., Reverse(usual))) = usual.max() else { return };
        let least = UNTAXED_SHARE * f64::from_bits(usual);
        let mut is_cheap = (0..prices.len()).map(|at| middle(at).is_some_and(|it| it < least));
        let cheap =
            self.products.extract_if(.., |it| is_cheap.next() == Some(true) && !it.is_plain);
        let cheap = Vec::from_iter(cheap.map(|product| product.fuel));
        self.columns.retain(|(_, it)| it.as_ref().is_none_or(|it| !cheap.contains(&it.fuel)));
        self.too_cheap = cheap.into_iter().map(|fuel| fuel.label).collect();
    }

    /// Checks that the columns differ in their fuel or their service, so that the lowest counts.
    fn check_distinct(&self, layout: &Layout<'_>) -> Result<(), Question> {
        let header = &layout.table.header;
        let service = |column: usize| {
            let mut words = words(&header[column]);
            words.retain(|word| WORDS.has("service", word));
            words
        };
        let are_rivals = |a: usize, b: usize, product: &Option<Product>| {
            let (first, second) = (&header[a], &header[b]);
            let is_known = product.as_ref().is_some_and(|product| product.kind.is_some());
            service(a) == service(b)
                && (!is_known
                    || key(first) == key(second)
                    || is_conditional(first)
                    || Marks::in_text(first) != Marks::in_text(second))
        };
        for (at, (a, product)) in self.columns.iter().enumerate() {
            if self.columns[..at].iter().any(|(b, _)| are_rivals(*b, *a, product)) {
                let mut all = Vec::from_iter(self.columns.iter().map(|(column, _)| *column));
                all.extend(&self.passed_over);
                all.sort_unstable();
                let each = if all.len() == 2 { "both" } else { "each of" };
                let text = format!("{each} {} could hold the prices", layout.table.quoted(all));
                return Err(Question::new(Topic::Price, text));
            }
        }
        Ok(())
    }

    pub fn facts(&self, layout: &Layout<'_>, fuel: &Fuel) -> Vec<Fact> {
        if self.columns.is_empty() {
            return Vec::new();
        }
        let table = layout.table;
        let mut price = table.quoted(self.columns.iter().map(|(column, _)| *column));
        if self.columns.len() > 1 {
            price.insert_str(0, "the lowest of ");
        }
        let source = match layout.fuel_column() {
            Some(column) => {
                let rows = table
                    .rows()
                    .filter(|&row| layout.product_in(row).is_some_and(|it| self.serves(it)));
                let names = std::collections::BTreeSet::from_iter(rows.map(|row| row.get(column)));
                let shown = names.iter().take(4).map(|name| format!("\"{name:.60}\""));
                let more = (names.len() > 4).then(|| format!("{} more", names.len() - 4));
                format!("{} in {}", listed(shown.chain(more)), table.quoted([column]))
            }
            None if self.products.is_empty() => format!("not named, so taken for {}", fuel.label),
            None => "named in the price's heading".to_owned(),
        };
        vec![Fact::new(Topic::Fuel, source), Fact::new(Topic::Price, price)]
    }
}

/// Whether a heading or a cell names a price that not everyone gets.
pub(super) fn is_conditional(text: &str) -> bool {
    WORDS.has_any("conditional", &words(text))
}
