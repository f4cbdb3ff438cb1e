//! What the tags of a fuel station say: whether a car can use it, and which fuels it lacks.

use super::car::{self, ACCESS_KEYS, Access};
use super::street_map::Unusable;
use super::tags::{NAME_KEYS, Tags};

const PETROL: &str = "gasoline petrol e5 e10 octane_87 octane_89 octane_90 octane_91 octane_92 \
                      octane_93 octane_94 octane_95 octane_97 octane_98 octane_99 octane_100";
const DIESEL: &str = "diesel gtl_diesel diesel_b7 diesel_b10 diesel:class2 hvo100";
const AIRCRAFT_FUELS: &str = "avgas 100ll 91ul jeta1 jet_a1";

/// A fuel's id in price lists, the `fuel:` tags that serve it, and those whose `no` rules it out.
const FUELS: [(&str, &str, &str); 9] = [
    ("diesel", DIESEL, "diesel"),
    ("premium-diesel", DIESEL, "diesel"),
    ("petrol", PETROL, "gasoline petrol octane_87 octane_95"),
    ("e10", PETROL, "gasoline petrol octane_87 octane_95"),
    ("e5", "e5 octane_95 octane_97 octane_98 octane_99 octane_100", "gasoline petrol e5 octane_95"),
    ("98", "octane_98 octane_99 octane_100", "gasoline petrol octane_98"),
    ("e85", "e85 ethanol", "e85"),
    ("lpg", "lpg", "lpg"),
    ("cng", "cng biogas", "cng"),
];

#[derive(Clone, Debug)]
pub(super) struct Forecourt {
    pub name: String,
    pub unusable: Option<Unusable>,
    /// The ids of the fuels that it is known not to sell.
    pub lacks: Vec<String>,
}

impl Forecourt {
    /// The station that these tags describe, if they describe one, be it in use or not.
    pub fn of(tags: &Tags) -> Option<Self> {
        let is_current = tags.lists("amenity", "fuel");
        let other_times = ["disused:amenity", "abandoned:amenity", "construction:amenity"];
        if !is_current && !other_times.iter().any(|key| tags.lists(key, "fuel")) {
            return None;
        }
        Some(Self {
            name: tags.first(&NAME_KEYS).unwrap_or("Fuel station").to_owned(),
            unusable: if is_current { obstacle(tags) } else { Some(Unusable::Closed) },
            lacks: lacks(tags),
        })
    }
}

fn obstacle(tags: &Tags) -> Option<Unusable> {
    let is_closed = ["disused", "abandoned", "construction"].iter().any(|key| tags.is(key, "yes"))
        || matches!(tags.get("opening_hours"), Some("closed" | "off" | "24/7 closed" | "24/7 off"))
        || matches!(tags.get("operational_status"), Some("closed" | "non-operational"));
    let for_cars = tags.first(&ACCESS_KEYS[..3]).map(car::access);
    let for_others = ["hgv", "bus"].iter().any(|key| tags.is(key, "only"))
        || matches!(tags.get("access"), Some("hgv" | "bus" | "psv"))
        || matches!(tags.get("boat"), Some("yes" | "designated" | "only"))
        || ["waterway", "aeroway"].iter().any(|key| tags.is(key, "fuel"))
        || tags.is("seamark:type", "small_craft_facility")
        || sells(tags, AIRCRAFT_FUELS) && !sells(tags, DIESEL) && !sells(tags, PETROL);
    let is_public = |value: &str| match value.trim() {
        "customers" | "destination" => true,
        "members" | "employees" => false,
        value => car::access(value) <= Access::Unknown,
    };
    if is_closed {
        Some(Unusable::Closed)
    } else if for_cars.map_or(for_others, |access| access == Access::Closed) {
        Some(Unusable::NotForCars)
    } else {
        let is_private = !tags.first(&ACCESS_KEYS)?.split(';').any(is_public);
        is_private.then_some(Unusable::Private)
    }
}

/// A fuel without a tag may well be sold, unless the tags show that their list is complete.
fn lacks(tags: &Tags) -> Vec<String> {
    let denies = |names: &str| values(tags, names).any(|value| value == "no");
    let sells_only_rarer_fuels = tags.fuels.iter().any(|(_, value)| value == "yes")
        && denies("diesel gasoline petrol octane_87 octane_95")
        && !(sells(tags, DIESEL) || sells(tags, PETROL));
    let is_complete = sells_only_rarer_fuels || tags.fuels.iter().any(|(_, value)| value == "only");
    let lacking = FUELS.iter().filter(|(_, served_by, ruled_out_by)| {
        !sells(tags, served_by) && (is_complete || denies(ruled_out_by))
    });
    lacking.map(|(id, ..)| (*id).to_owned()).collect()
}

fn sells(tags: &Tags, names: &str) -> bool {
    values(tags, names).any(|value| value != "no")
}

fn values<'a>(tags: &'a Tags, names: &'a str) -> impl Iterator<Item = &'a str> {
    let named = tags.fuels.iter().filter(|(fuel, _)| names.split(' ').any(|name| name == fuel));
    named.map(|(_, value)| value.as_str())
}

#[cfg(test)]
mod tests {
    use super::Unusable::{Closed, NotForCars, Private};
    use super::*;

    fn station(text: &str) -> Forecourt {
        Forecourt::of(&Tags::of(&format!("amenity=fuel {text}"))).unwrap()
    }

    #[test]
    fn a_station_must_be_open_to_any_car() {
        for (text, expected) in [
            ("access=customers hgv=yes opening_hours=Su+off", None),
            ("boat=yes motorcar=yes", None),
            ("access=no motor_vehicle=yes", None),
            ("fuel:avgas=yes fuel:octane_95=yes", None),
            ("abandoned=yes", Some(Closed)),
            ("opening_hours=off", Some(Closed)),
            ("access=members", Some(Private)),
            ("motor_vehicle=private", Some(Private)),
            ("hgv=only", Some(NotForCars)),
            ("seamark:type=small_craft_facility", Some(NotForCars)),
            ("fuel:JetA1=yes", Some(NotForCars)),
        ] {
            assert_eq!(station(text).unusable, expected, "{text}");
        }
    }

    #[test]
    fn a_fuel_is_lacking_only_where_the_tags_show_it() {
        for (text, fuel, expected) in [
            ("fuel:lpg=yes", "diesel", false),
            ("fuel:lpg=only", "diesel", true),
            ("fuel:lpg=only", "lpg", false),
            ("fuel:diesel=no fuel:HGV_diesel=yes", "diesel", true),
            ("fuel:diesel=no", "petrol", false),
            ("fuel:diesel=no fuel:cng=yes", "petrol", true),
            ("fuel:octane_91=no", "petrol", false),
            ("fuel:octane_95=no fuel:e10=yes", "e10", false),
            ("fuel:octane_95=no fuel:e10=yes", "e5", true),
        ] {
            assert_eq!(station(text).lacks.iter().any(|id| id == fuel), expected, "{fuel}: {text}");
        }
    }
}
