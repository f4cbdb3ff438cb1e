//! Answers for people.

use refuel::formats::export::station_notes;
use refuel::{
    Answer, ChosenTown, Infeasible, MapInfo, MapKind, Plan, PriceSource, Purpose, Savings, Stop,
    Units,
};

const LONGEST_PATH_SHOWN: usize = 30;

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
        let header = ["#", "Station", "After", "Arrive with", "Buy", "Price", "Pay", "Why"];
        let rows = plan.stops.iter().zip(1..).map(|(stop, number)| style.row(number, stop));
        lines.push(format!(
            "\n{}",
            align(&[header.map(str::to_owned)].into_iter().chain(rows).collect::<Vec<_>>())
        ));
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
        lines.push(format!("An ordinary driver on the shortest route pays {pays}."));
    }
    if let Some(km) = plan.snap_km.iter().copied().reduce(f64::max).filter(|&km| km > 10.0) {
        lines.push(format!(
            "A place of this trip was moved {} to reach a road.",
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
            format!("Line {line}: {}{simulated}, {}\n", short(plan.cost), stops(plan))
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
    fn row(&self, number: u32, stop: &Stop) -> [String; 8] {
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

/// Text to the left, numbers to the right.
fn align(rows: &[[String; 8]]) -> String {
    let widths: [usize; 8] = std::array::from_fn(|column| {
        rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0)
    });
    let line = |row: &[String; 8]| {
        let cells =
            row.iter().zip(widths).enumerate().map(|(column, (cell, width))| match column {
                1 | 7 => format!("{cell:<width$}"),
                _ => format!("{cell:>width$}"),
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
