//! Where a car may drive. The rules follow the car profile of OSRM, except in these cases.
//!
//! | Case | Here | OSRM |
//! |---|---|---|
//! | A private service road | Usable, as a restricted road | No trip starts or ends on it |
//! | A path or track with an unknown access value | Closed | Open |
//! | `oneway=reverse`, `F`, `T` or `B` | Understood | Ignored |
//! | A limit of 0 | Taken as missing | Closes the way |
//! | `railway=construction`, or a `construction` other than `yes` | Ignored | Mostly closes it |
//!
//! The first fails one row of OSRM's routability tables. Two more test a profile without motorways.

use super::size;
use super::tags::{Heading, Tags};
use crate::model::RoadClass;
use crate::network::Roadside;

/// The first of these that a way or a node has says who may pass.
pub(super) const ACCESS_KEYS: [&str; 4] = ["motorcar", "motor_vehicle", "vehicle", "access"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Direction {
    Both,
    Forward,
    Backward,
}

/// How a car may use a way.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Passage {
    pub class: RoadClass,
    pub direction: Direction,
    /// Whether it belongs on a map of main roads.
    pub is_main: bool,
    pub roadside: Roadside,
}

/// From the most permissive to the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Access {
    Granted,
    Unknown,
    Restricted,
    Closed,
}

/// How a car may use a way with these tags, if at all.
pub(super) fn passage(tags: &Tags) -> Option<Passage> {
    // A car must pass each of the ways that a line was merged from.
    match tags.merged_ways() {
        Some(ways) => ways.map(|way| passage_of_one(&way)).reduce(|a, b| a?.then(b?))?,
        None => passage_of_one(tags),
    }
}

impl Passage {
    /// A line about which nothing is known.
    pub const fn plain(direction: Direction) -> Self {
        Self { class: RoadClass::Main, direction, is_main: true, roadside: Roadside::Open }
    }

    fn then(self, next: Self) -> Option<Self> {
        let direction =
            Direction::of(|way| self.direction.allows(way) && next.direction.allows(way));
        Some(Self {
            class: self.class.max(next.class),
            direction: direction?,
            is_main: self.is_main && next.is_main,
            roadside: self.roadside.max(next.roadside),
        })
    }
}

impl Direction {
    fn of(is_open: impl Fn(Heading) -> bool) -> Option<Self> {
        match (is_open(Heading::Forward), is_open(Heading::Backward)) {
            (true, true) => Some(Self::Both),
            (true, false) => Some(Self::Forward),
            (false, true) => Some(Self::Backward),
            (false, false) => None,
        }
    }

    fn allows(self, heading: Heading) -> bool {
        self != if heading == Heading::Forward { Self::Backward } else { Self::Forward }
    }
}

fn passage_of_one(tags: &Tags) -> Option<Passage> {
    let is_ferry = matches!(tags.get("route"), Some("ferry" | "shuttle_train"));
    let highway = if is_ferry { "" } else { tags.get("highway")? };
    let oneway = direction(tags).filter(|_| !is_unusable(tags))?;
    // The class of the road, and what it counts as for a car that may not just drive through.
    let classes = [Heading::Forward, Heading::Backward].map(|heading| {
        let access = tags.first_for(&ACCESS_KEYS, heading).map(access);
        if !oneway.allows(heading) || access == Some(Access::Closed) || !size::fits(tags, heading) {
            return None;
        }
        let class = match is_ferry {
            // A crossing burns no fuel, but a free edge would draw every route to it.
            true if access == Some(Access::Granted) => RoadClass::Service,
            true => RoadClass::Restricted,
            false => highway.split(';').filter_map(|kind| class(kind, access)).min()?,
        };
        let is_restricted = access == Some(Access::Restricted) || is_for_car_pools(tags, heading);
        Some((if is_restricted { RoadClass::Restricted } else { class }, class))
    });
    let &(counted, class) = classes.iter().flatten().min()?;
    Some(Passage {
        class: counted,
        direction: Direction::of(|heading| classes[heading as usize].is_some())?,
        is_main: is_ferry || class <= RoadClass::Secondary,
        roadside: if is_ferry { Roadside::None } else { roadside(tags, class) },
    })
}

fn roadside(tags: &Tags, class: RoadClass) -> Roadside {
    // A service road in a tunnel may lead to pumps under a building.
    if tags.is("tunnel", "yes") && class < RoadClass::Service {
        Roadside::None
    } else if matches!(tags.get("highway"), Some("motorway" | "motorway_link"))
        || tags.is("motorroad", "yes")
    {
        Roadside::Motorway
    } else {
        Roadside::Open
    }
}

/// Whether a node with these tags stops a car.
pub(super) fn blocks(tags: &Tags) -> bool {
    if let Some(values) = tags.first(&ACCESS_KEYS) {
        return access(values) == Access::Closed;
    }
    match tags.get("barrier").unwrap_or("no") {
        "cattle_grid" | "border_control" | "toll_booth" | "sally_port" | "entrance" | "arch"
        | "no" | "gate" | "lift_gate" => false,
        "height_restrictor" => !size::fits(tags, Heading::Forward),
        "bollard" => !tags.is("bollard", "rising"),
        // Such a fence is a sound that keeps cattle in.
        "fence" => !matches!(tags.get("sensory"), Some("audible" | "audio")),
        "kerb" => {
            !matches!(tags.get("kerb"), Some("lowered" | "flush"))
                && !tags.is("highway", "crossing")
        }
        _ => true,
    }
}

/// The direction of travel, or nothing where it changes with the time of day.
pub(super) fn direction(tags: &Tags) -> Option<Direction> {
    let stated =
        tags.first(&["oneway:motorcar", "oneway:motor_vehicle", "oneway:vehicle", "oneway"]);
    let is_implied = tags.is("highway", "motorway")
        || matches!(tags.get("junction"), Some("roundabout" | "circular"));
    // F, T and B are how shapefiles spell the three.
    match stated.unwrap_or_default() {
        "yes" | "true" | "1" | "f" => Some(Direction::Forward),
        "-1" | "reverse" | "t" => Some(Direction::Backward),
        "no" | "false" | "0" | "b" => Some(Direction::Both),
        "reversible" => None,
        _ => Some(if is_implied { Direction::Forward } else { Direction::Both }),
    }
}

fn class(highway: &str, access: Option<Access>) -> Option<RoadClass> {
    match highway.trim().trim_end_matches("_link") {
        "motorway" | "trunk" | "primary" => Some(RoadClass::Main),
        "secondary" | "tertiary" => Some(RoadClass::Secondary),
        "unclassified" | "residential" => Some(RoadClass::Street),
        "service" | "living_street" | "winter_road" | "ice_road" => Some(RoadClass::Service),
        "construction" | "proposed" | "steps" | "abandoned" | "razed" => None,
        _ => (access == Some(Access::Granted)).then_some(RoadClass::Service),
    }
}

fn is_unusable(tags: &Tags) -> bool {
    tags.is("area", "yes")
        || tags.is("impassable", "yes")
        || tags.is("status", "impassable")
        || tags.is("smoothness", "impassable")
        || tags.is("service", "emergency_access")
        // Any other value is mostly the road's class, left over from when it was being built.
        || tags.is("construction", "yes")
}

fn is_for_car_pools(tags: &Tags, heading: Heading) -> bool {
    let lanes = tags.first_for(&["hov:lanes"], heading);
    tags.is("hov", "designated")
        || lanes.is_some_and(|lanes| lanes.split('|').all(|lane| lane == "designated"))
}

/// The most permissive of values such as `no;destination`.
pub(super) fn access(values: &str) -> Access {
    let each =
        values.split(';').map(|value| match value.trim() {
            "yes" | "permissive" | "designated" | "motorcar" | "motor_vehicle" | "vehicle" => {
                Access::Granted
            }
            "private" | "destination" | "delivery" | "customers" | "permit" | "residents"
            | "hov" => Access::Restricted,
            "no" | "agricultural" | "forestry" | "emergency" | "psv" | "bus" | "taxi"
            | "minibus" | "share_taxi" | "military" | "official" | "restricted" | "foot"
            | "emergency_vehicle" => Access::Closed,
            _ => Access::Unknown,
        });
    each.min().unwrap_or(Access::Unknown)
}

#[cfg(test)]
mod tests {
    use super::Direction::{Backward, Both, Forward};
    use super::RoadClass::{Main, Restricted, Secondary, Service, Street};
    use super::*;

    #[test]
    fn ways_get_their_class_and_direction() {
        for (text, expected) in [
            ("highway=motorway", (Main, Forward)),
            ("highway=motorway oneway=no", (Main, Both)),
            ("highway=Primary oneway=True", (Main, Forward)),
            ("highway=motorway_link", (Main, Both)),
            ("highway=tertiary junction=roundabout", (Secondary, Forward)),
            ("highway=residential oneway=-1", (Street, Backward)),
            ("highway=residential oneway=yes oneway:motorcar=no", (Street, Both)),
            ("highway=track motor_vehicle=yes", (Service, Both)),
            ("highway=primary access=no motorcar=yes", (Main, Both)),
            ("highway=primary access=no;destination", (Restricted, Both)),
            ("route=ferry motorcar=yes", (Service, Both)),
            ("highway=tertiary oneway=alternating", (Secondary, Both)),
            ("highway=ice_road", (Service, Both)),
            ("highway=secondary construction=secondary", (Secondary, Both)),
            ("highway=trunk oneway=yes hov:lanes=designated|designated", (Restricted, Forward)),
            ("highway=trunk oneway=yes hov:lanes=designated|", (Main, Forward)),
            ("highway=tertiary motor_vehicle:backward=bus", (Secondary, Forward)),
            ("highway=tertiary vehicle=no motorcar:backward=yes", (Secondary, Backward)),
            ("highway=tertiary vehicle:forward=no motor_vehicle=yes", (Secondary, Both)),
            ("highway=track motor_vehicle:forward=permissive", (Service, Forward)),
            ("highway=residential maxheight:forward=1.85", (Street, Backward)),
            ("highway=residential maxheight=6'9\" maxwidth=210+cm width=1.5", (Street, Both)),
            ("highway=residential maxweight=6,000+lbs maxlength=16+ft width=0", (Street, Both)),
            ("highway=['secondary',+'residential'] access=nan", (Street, Both)),
            ("highway=primary access=['yes',+'destination']", (Restricted, Both)),
        ] {
            let found = passage(&Tags::of(text)).map(|passage| (passage.class, passage.direction));
            assert_eq!(found, Some(expected), "{text}");
        }
    }

    #[test]
    fn ways_closed_to_cars_are_dropped() {
        for text in [
            "highway=footway",
            "highway=track",
            "highway=steps access=yes",
            "highway=construction motorcar=yes",
            "highway=primary access=yes vehicle=agricultural",
            "highway=primary oneway=reversible",
            "highway=service area=yes",
            "highway=service service=emergency_access",
            "route=ferry motorcar=no",
            "name=River",
            "highway=unclassified smoothness=impassable",
            "highway=trunk construction=yes",
            "highway=winter_road motor_vehicle=no",
            "highway=tertiary oneway=yes vehicle:forward=no",
            "highway=service maxheight=1,95",
            "highway=service maxwidth=5'11\"",
            "highway=service maxlength=4.5+m",
            "highway=unclassified maxweight=1500+kg",
            "highway=unclassified maxweight=2+st",
            "highway=['residential',+'steps']",
            "highway=residential access=['yes',+'no']",
        ] {
            assert_eq!(passage(&Tags::of(text)), None, "{text}");
        }
    }

    #[test]
    fn barriers_block_unless_cars_can_pass() {
        for (text, expected) in [
            ("barrier=bollard", true),
            ("barrier=bollard bollard=rising", false),
            ("barrier=bollard motorcar=yes", false),
            ("barrier=gate", false),
            ("barrier=gate access=no", true),
            ("barrier=kerb kerb=lowered", false),
            ("barrier=height_restrictor maxheight=1.8", true),
            ("barrier=height_restrictor maxheight=7'0\"", false),
            ("highway=crossing", false),
            ("motor_vehicle=forestry", true),
            ("access=no motorcar=destination", false),
            ("barrier=fence sensory=audible", false),
        ] {
            assert_eq!(blocks(&Tags::of(text)), expected, "{text}");
        }
    }

    #[test]
    fn only_some_roads_have_a_side_to_stop_at() {
        for (text, expected) in [
            ("highway=trunk oneway=yes", Roadside::Open),
            ("highway=service tunnel=yes", Roadside::Open),
            ("highway=motorway_link", Roadside::Motorway),
            ("highway=trunk motorroad=yes", Roadside::Motorway),
            ("highway=primary tunnel=yes", Roadside::None),
            ("route=ferry", Roadside::None),
        ] {
            assert_eq!(passage(&Tags::of(text)).unwrap().roadside, expected, "{text}");
        }
    }
}
