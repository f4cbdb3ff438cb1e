//! What a column may hold, going by its name.

use super::fuel::Product;
use super::money::{Currency, split_bulk};
use super::vocabulary::{HEADINGS, WORDS};
use super::words::{unescaped, words};

/// What marks a nested list in the name of a column, as in `prices[].amount`.
pub(super) const NESTED: &str = "[]";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Role {
    Id,
    Name,
    Brand,
    Town,
    Region,
    Country,
    Address,
    Lat,
    Lon,
    /// Both coordinates in one cell.
    Position,
    Price,
    /// Which fuel the price in this row is for.
    Fuel,
    /// The same, if its cells are names of fuels.
    MaybeFuel,
    Date,
    Currency,
    Unit,
    /// Self-service or served, cash or card.
    Service,
    Closed,
    Open,
    Status,
    MembersOnly,
    OutOfStock,
    InStock,
    /// A list of the fuels that are out of stock.
    Lacking,
}

/// The roles that have a list in `data/headings.txt`, in its order.
#[rustfmt::skip]
const LISTED: [Role; 23] = {
    use Role::*;
    [
        Id, Name, Brand, Town, Region, Country, Address, Lat, Lon, Position, Fuel, MaybeFuel, Date,
        Currency, Unit, Service, Closed, Open, Status, MembersOnly, OutOfStock, InStock, Lacking,
    ]
};

/// A column whose name has more in it ranks after every plain one.
const LESS_PLAIN: usize = 100;

#[derive(Clone, Debug)]
pub(super) struct Heading {
    pub role: Role,
    /// The one fuel that the column is about.
    pub product: Option<Product>,
    /// Of two columns with one role, the lower rank is the better.
    pub rank: usize,
}

impl Heading {
    /// What a column of this name may hold, the likeliest first.
    ///
    /// A dotted path is tried whole, then from each dot on.
    pub fn all(name: &str) -> Vec<Self> {
        let nested = name.rsplit_once(NESTED).map(|(_, below)| below);
        // A lone `c` cannot be taken for cents: Spain has a "gasóleo C".
        let name = nested.unwrap_or(name).replace("c/l", "ct").replace("c/L", "ct");
        let name = unescaped(&name).replace('#', " number ");
        let parts: Vec<&str> = name.split('.').filter(|part| !part.is_empty()).take(12).collect();
        let mut found = Vec::new();
        for start in 0..parts.len() {
            let tail = parts[start..].join(" ");
            let above = parts[..start].last().map(|part| words(part)).unwrap_or_default();
            // `network.id` and `carwash.open` are not about the station.
            let is_own =
                nested.is_none() && WORDS.without(&["station", "wrapper"], &above).is_empty();
            let owner = Some(product_in(&above.join(" "))).filter(|product| product.is_plain);
            // What wraps a station's fields is no part of a fuel's name.
            let is_wrapped =
                WORDS.without(&["station", "wrapper"], &words(parts[start])).is_empty();
            let of_fuel = Self::of_fuel(&tail).filter(|_| !is_wrapped || start + 1 == parts.len());
            for mut heading in Self::listed(&words(&tail)).into_iter().chain(of_fuel) {
                heading.rank += 10 * LESS_PLAIN * start;
                heading.product = heading.product.or_else(|| owner.clone());
                if is_own || heading.role.may_stand_apart(nested.is_some()) {
                    found.push(heading);
                }
            }
        }
        found.extend(Self::other_price(&parts, nested.is_some()));
        found.sort_by_key(|heading| heading.rank / LESS_PLAIN);
        found
    }

    fn new(role: Role, product: Option<Product>, rank: usize) -> Self {
        Self { role, product, rank }
    }

    fn listed(words: &[String]) -> Vec<Self> {
        let look_up = |words: &[String], less: usize| {
            let key = words.concat();
            let headings = HEADINGS.lists_with(&key).iter().filter_map(|&(list, rank)| {
                let at = HEADINGS.lists.iter().position(|(name, _)| *name == list)?;
                Some(Self::new(LISTED[at], None, rank + less * LESS_PLAIN))
            });
            headings.collect::<Vec<_>>()
        };
        let mut found = look_up(words, 0);
        // "Position" is first of all a position, and only failing that a town.
        found.sort_by_key(|heading| heading.role != Role::Position);
        let bare = WORDS.without(&["angle-detail", "station"], words);
        // "GPS coordinates" has nothing but such words, and any of them may name it.
        let is_whole = words.iter().all(|word| word.len() > 1 && WORDS.has("angle-detail", word));
        let angles = match is_whole {
            true => words.chunks(1).flat_map(|word| look_up(word, 1)).collect(),
            false => look_up(&bare, 0),
        };
        found.extend(angles.into_iter().filter(|it| it.role.is_coordinate()));
        if WORDS.has_any("station", words) {
            let rest = WORDS.without(&["station", "link"], words);
            found.extend(look_up(&rest, 1));
            if rest.last().is_some_and(|word| WORDS.has("number", word)) || rest.is_empty() {
                found.push(Self::new(Role::Id, None, 2 * LESS_PLAIN));
            }
            // As in "OPIS Truckstop ID".
            let ends = look_up(&rest[rest.len().saturating_sub(1)..], 3);
            found.extend(ends.into_iter().filter(|it| matches!(it.role, Role::Id | Role::Name)));
        } else if let ([word], true) = (words, found.is_empty()) {
            // `SITENAME` is `SiteName` once a program has raised it.
            let rests = WORDS.list("station").iter().filter_map(|start| word.strip_prefix(start));
            let rests = rests.filter(|rest| rest.len() > 1);
            found.extend(rests.flat_map(|rest| look_up(&[rest.to_owned()], 1)));
        }
        found
    }

    /// The price, date or shortage of a fuel.
    fn of_fuel(name: &str) -> Option<Self> {
        let words = words(name);
        let has = |list| WORDS.has_any(list, &words);
        let product = |lists| Product::named(&WORDS.without(lists, &words).join(" "));
        if has("date") {
            let product = product(&["price", "date", "date-detail"]);
            let is_general = product.fuel.id.is_empty();
            let product = Some(product).filter(|product| product.is_clear);
            (is_general || product.is_some()).then(|| Self::new(Role::Date, product, LESS_PLAIN))
        } else if has("shortage") {
            let product =
                Some(product(&["shortage", "shortage-detail"])).filter(|it| it.is_plain)?;
            Some(Self::new(Role::OutOfStock, Some(product), 0))
        } else {
            let product = product_in(name);
            let is_price =
                !has("not-price") && (product.is_plain || product.is_clear && has("price"));
            is_price.then(|| Self::new(Role::Price, Some(product), 0))
        }
    }

    /// A column of prices for a fuel that is not known, or not named.
    fn other_price(parts: &[&str], is_nested: bool) -> Option<Self> {
        let is_price = |part: &&str| {
            let words = words(part);
            WORDS.has_any("price", &words)
                || part.contains(['€', '£', '$'])
                || (is_nested && WORDS.has_any("amount", &words))
        };
        // In `prices.HVO.price` the middle names a fuel, but in `site.details.price` it does not.
        let from = parts.iter().position(is_price)?;
        let is_terms = |part: &&&str| !product_in(part).fuel.id.is_empty();
        let from =
            if is_nested && !parts[..from].iter().any(|part| is_terms(&part)) { 0 } else { from };
        let name = parts[from..].join(" ");
        let product = Some(product_in(&name)).filter(|product| !product.fuel.id.is_empty());
        let words = words(&name);
        let is_other = WORDS.has_any("date", &words) || WORDS.has_any("not-price", &words);
        (!is_other).then(|| Self::new(Role::Price, product, 200 * LESS_PLAIN))
    }
}

impl Role {
    fn is_coordinate(self) -> bool {
        matches!(self, Self::Lat | Self::Lon | Self::Position)
    }

    /// Whether a field inside something else than the station, or in a list of prices, can have it.
    fn may_stand_apart(self, is_in_list: bool) -> bool {
        match self {
            Self::Id | Self::Name | Self::Open | Self::Closed => false,
            Self::Brand | Self::Town | Self::Address => !is_in_list,
            Self::Status => is_in_list,
            _ => true,
        }
    }

    /// Whether a value that stands above a list can have it for all of the list.
    pub fn may_be_shared(self) -> bool {
        use Role::{Country, Currency, Fuel, MaybeFuel, Region, Town, Unit};
        matches!(self, Currency | Unit | Fuel | MaybeFuel | Town | Region | Country)
    }
}

/// The fuel that is left of a heading without what it says about the price.
pub(super) fn product_in(heading: &str) -> Product {
    let (heading, _) = split_bulk(heading);
    let names_tax = WORDS.has_any("tax-link", &words(&heading));
    let is_kept = |word: &String| {
        let lists = ["price", "price-detail", "service", "conditional", "tax-link"];
        Currency::in_word(word).is_none()
            && !(names_tax && WORDS.has("tax-name", word))
            && !lists.iter().any(|list| WORDS.has(list, word))
    };
    let pieces = heading.split(|c: char| !c.is_alphanumeric() && c != '\u{fffd}' && c != '³');
    // Words keep their spelling where they can, since an unknown fuel is shown under them.
    let kept = pieces.flat_map(|piece| match words(piece) {
        words if words.iter().all(is_kept) => vec![piece.to_owned()],
        words => words.into_iter().filter(is_kept).collect(),
    });
    Product::named(&Vec::from_iter(kept).join(" "))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_are_known_by_their_usual_names() {
        assert_eq!(HEADINGS.lists.len(), LISTED.len());
        for (name, role, fuel) in [
            ("Longitud (WGS84)", Role::Lon, None),
            ("forecourts.location.latitude", Role::Lat, None),
            (" LAT ", Role::Lat, None),
            ("GPS coordinates", Role::Position, None),
            ("Coordinates (lon, lat)", Role::Position, None),
            ("OPIS Truckstop ID", Role::Id, None),
            ("Store #", Role::Id, None),
            ("Site_Brand", Role::Brand, None),
            ("carburants_indisponibles", Role::Lacking, None),
            ("Price (€/L)", Role::Price, None),
            ("pricePerLitre", Role::Price, None),
            ("Valor de Venda", Role::Price, None),
            ("fuels[].amount", Role::Price, None),
            ("Precio gasóleo A", Role::Price, Some("Diesel")),
            ("Precio gasóleo B", Role::Price, Some("gasóleo B")),
            ("Precio gasóleo C", Role::Price, Some("gasóleo C")),
            ("Diesel (c/L)", Role::Price, Some("Diesel")),
            ("Diesel (premium)", Role::Price, Some("Premium diesel")),
            ("Prix GPLc", Role::Price, Some("LPG")),
            ("forecourts.fuel_price.B7S", Role::Price, Some("Diesel")),
            ("forecourts.fuel_price.B10", Role::Price, Some("B10")),
            ("Prix Gazole mis à jour le", Role::Date, Some("Diesel")),
            ("Type rupture sp98", Role::OutOfStock, Some("Petrol 98")),
        ] {
            let heading = Heading::all(name).into_iter().next().expect(name);
            let found = (heading.role, heading.product.map(|product| product.fuel.label));
            assert_eq!(found, (role, fuel.map(str::to_owned)), "{name}");
        }
        for name in ["forecourts.amenities.lpg_pumps", "Rack ID", "Diesel Lanes", "network.id"] {
            assert!(Heading::all(name).is_empty(), "{name}");
        }
    }
}
