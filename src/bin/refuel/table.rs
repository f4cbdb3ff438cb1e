//! Answers for people.

use refuel::formats::export::station_notes;
use refuel::{
    Answer, ChosenTown, Infeasible, MapInfo, MapKind, Plan, PriceSource, Purpose, Savings, Stop,
    Units,
};

pub const BEYOND_THE_MAP: &str = "For places beyond this map's roads, use --engine URL. \
    The map \"world\" has the larger towns of every country.";

const LONGEST_PATH_SHOWN: usize = 30;
const HEADER: [&str; 10] =
    ["#", "Station", "After", "Time", "Detour", "Arrive with", "Buy", "Price", "Pay", "Why"];

type Row = [String; HEADER.len()];

/// `plan` and `reserve` are in `units` already.
pub fn plan(
    plan: &Plan,
    savings: Option<&Savings>,
    map: &MapInfo,
    units: Units,
    reserve: f64,
    towns: &[ChosenTown],
) -> String {
    let style = Style { map, units: (map.kind == MapKind::Road).then_some(units) };
    let simulated = if plan.simulated { " (simulated prices)" } else { "" };
    let distance = plan.km.map(|km| format!(", {}", style.distance(km))).unwrap_or_default();
    let time = plan.minutes.map(|minutes| format!(", {}", duration(minutes))).unwrap_or_default();
    let total = style.money(plan.cost);
    let mut lines = vec![format!("Total {total}{simulated}: {}{distance}{time}", stops(plan))];
    lines.extend(places(towns).lines().map(str::to_owned));
    if plan.objective != plan.cost {
        let costs =
            if plan.minutes.is_some() { "stop, distance and time" } else { "stop and distance" };
        lines.push(format!("With the {costs} costs: {}", style.money(plan.objective)));
    }
    if !plan.stops.is_empty() {
        let rows = plan.stops.iter().zip(1..).map(|(stop, number)| style.row(number, stop));
        let rows: Vec<_> = [HEADER.map(str::to_owned)].into_iter().chain(rows).collect();
        lines.push(format!("\n{}", align(&rows)));
    }
    lines.extend(style.notes(plan, reserve));
    if map.kind == MapKind::Graph && plan.path.len() <= LONGEST_PATH_SHOWN {
        lines.push(format!("Path: {}", printable(&plan.path.join(" "))));
    }
    if let Some(Savings { ordinary, saving, .. }) = savings.filter(|_| !plan.stops.is_empty()) {
        let (verb, difference) = if *saving < 0.0 { ("less", -saving) } else { ("more", *saving) };
        let (cost, difference) = (style.money(ordinary.cost), style.money(difference));
        let pays = if difference == style.money(0.0) {
            "the same".to_owned()
        } else {
            format!("{cost}, {difference} {verb}")
        };
        let route = if plan.minutes.is_some() { "engine's own" } else { "shortest" };
        lines.push(format!("An ordinary driver on the {route} route pays {pays}."));
    }
    lines.extend(plan.considered.map(|count| limits(plan, count)));
    if let Some(km) = plan.snap_km.iter().copied().reduce(f64::max).filter(|&km| km > 10.0) {
        lines.push(format!(
            "A place of this trip was moved {} to reach a road.\n{BEYOND_THE_MAP}",
            style.distance(km)
        ));
    }
    if let Some(PriceSource::Real { name, date }) = &map.source {
        let date = date.as_ref().map(|date| format!(", {date}")).unwrap_or_default();
        lines.push(printable(&format!("Prices: {name}{date}")));
    }
    lines.extend((!map.credit.is_empty()).then(|| printable(&format!("Map: {}", map.credit))));
    lines.join("\n") + "\n"
}

/// What a plan on a routing engine does not promise.
fn limits(plan: &Plan, considered: u32) -> String {
    let best = match considered {
        _ if plan.stops.is_empty() => String::new(),
        1 => "The plan is exact for the one station considered.\n".to_owned(),
        _ => format!("The plan is exact among the {considered} stations considered.\n"),
    };
    format!("{best}Tolls are not priced, and a car's route ignores a truck's limits.")
}

pub fn no_plan(why: &Infeasible) -> String {
    format!("No plan: {}.\n", printable(&why.reason))
}

/// The towns that the trip's names were taken for.
pub fn places(towns: &[ChosenTown]) -> String {
    let name = |it: &ChosenTown| format!("{} {}, {}", it.role, it.town.name, it.town.region);
    let names: Vec<_> = towns.iter().map(name).collect();
    if names.is_empty() {
        return String::new();
    }
    format!("Places: {}\n{}", printable(&names.join(" ")), namesakes(towns))
}

/// A line for each town that may have been taken for a far larger city.
pub fn namesakes(towns: &[ChosenTown]) -> String {
    let note = |ChosenTown { given, town, namesake, .. }: &ChosenTown| {
        let (name, region, namesake) = (&town.name, &town.region, namesake.as_ref()?);
        Some(printable(&format!("Note: \"{given}\" is {name}, {region}. {namesake}.")) + "\n")
    };
    towns.iter().filter_map(note).collect()
}

/// The answer to the query in this line of a file.
pub fn one_line(line: u64, answer: &Answer) -> String {
    match answer {
        Answer::Optimal(plan) => {
            let simulated = if plan.simulated { " (simulated prices)" } else { "" };
            let time = plan.minutes.map(|it| format!(", {}", duration(it))).unwrap_or_default();
            format!("Line {line}: {}{simulated}, {}{time}\n", short(plan.cost), stops(plan))
        }
        Answer::Infeasible(why) => format!("Line {line}: {}", no_plan(why)),
    }
}

struct Style<'a> {
    map: &'a MapInfo,
    /// `None` on a graph file.
    units: Option<Units>,
}

impl Style<'_> {
    fn row(&self, number: u32, stop: &Stop) -> Row {
        let name = stop.name.as_ref().filter(|name| !name.is_empty());
        let why = match stop.why {
            Purpose::FillUp => "fill up: the next stop is dearer",
            Purpose::ReachNextStop => "just enough for the next stop",
            _ => "just enough for the goal",
        };
        [
            number.to_string(),
            printable(
                &name.map_or_else(|| stop.id.clone(), |name| format!("{name} [{}]", stop.id)),
            ),
            stop.km.map_or_else(|| short(stop.burnt), |km| self.distance(km)),
            stop.minutes.map(duration).unwrap_or_default(),
            (stop.detour_km.zip(stop.detour_minutes))
                .map(|(km, minutes)| format!("{}, {minutes:.0} min", self.distance(km)))
                .unwrap_or_default(),
            self.fuel(stop.arrive),
            self.fuel(stop.buy),
            self.units.map_or_else(|| short(stop.price), |_| format!("{:.3}", stop.price)),
            self.money(stop.cost),
            format!("{why}{}", if stop.stale { " (old price)" } else { "" }),
        ]
    }

    /// What the rows have no room for, and what to know before setting out.
    fn notes(&self, plan: &Plan, reserve: f64) -> Vec<String> {
        let mut notes = Vec::new();
        for (stop, number) in plan.stops.iter().zip(1..).filter(|(stop, _)| stop.details.is_some())
        {
            notes.push(printable(&format!("Stop {number}: {}", station_notes(stop).join(", "))));
        }
        let is_low = |stop: &&Stop| stop.details.as_ref().is_some_and(|it| it.unusually_low);
        match plan.stops.iter().filter(is_low).count() {
            0 => {}
            1 => notes.push("Warning: this plan rests on one unusually low price.".to_owned()),
            count => {
                notes.push(format!("Warning: this plan rests on {count} unusually low prices."))
            }
        }
        if let Some(first) = plan.stops.first().filter(|first| first.arrive < reserve - 1e-3) {
            let (left, reserve) = (self.fuel(first.arrive), self.fuel(reserve));
            notes.push(format!(
                "Warning: you reach the first stop with {left}, below the reserve of {reserve}."
            ));
        }
        for crossing in &plan.crossings {
            let (after, length) = (self.distance(crossing.after_km), self.distance(crossing.km));
            let name = if crossing.name.is_empty() { "a ferry" } else { &crossing.name };
            notes.push(printable(&format!(
                "After {after}: {name}, {length}. Its fare is not counted."
            )));
        }
        notes
    }

    fn money(&self, money: f64) -> String {
        let with_currency = |_| printable(format!("{money:.2} {}", self.map.currency).trim_end());
        self.units.map_or_else(|| short(money), with_currency)
    }

    fn fuel(&self, fuel: f64) -> String {
        self.units
            .map_or_else(|| short(fuel), |units| format!("{fuel:.1} {}", units.volume.symbol()))
    }

    fn distance(&self, km: f64) -> String {
        let unit = self.units.unwrap_or_default().distance;
        format!("{:.1} {}", km / unit.km(), unit.symbol())
    }
}

/// Text to the left, numbers to the right. A column with nothing under its heading is left out.
fn align(rows: &[Row]) -> String {
    let is_used = |&column: &usize| rows[1..].iter().any(|row| !row[column].is_empty());
    let width = |column: usize| rows.iter().map(|row| row[column].chars().count()).max();
    let columns: Vec<_> =
        (0..HEADER.len()).filter(is_used).map(|at| (at, width(at).unwrap_or(0))).collect();
    let line = |row: &Row| {
        let cells = columns.iter().map(|&(column, width)| match HEADER[column] {
            "Station" | "Why" => format!("{:<width$}", row[column]),
            _ => format!("{:>width$}", row[column]),
        });
        format!("{}\n", cells.collect::<Vec<_>>().join("  ").trim_end())
    };
    rows.iter().map(line).collect()
}

fn stops(plan: &Plan) -> String {
    format!("{} {}", plan.stops.len(), if plan.stops.len() == 1 { "stop" } else { "stops" })
}

fn duration(minutes: f64) -> String {
    let minutes = minutes.round() as u64;
    format!("{} h {:02} min", minutes / 60, minutes % 60)
}

fn short(value: f64) -> String {
    if value < 0.01 { value.to_string() } else { ((value * 1e4).round() / 1e4).to_string() }
}

/// A name from a file must not steer the terminal.
pub fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
