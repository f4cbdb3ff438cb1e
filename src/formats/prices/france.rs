//! France's XML: the instant, daily and yearly files.

use std::io::BufRead;

use super::date::Moment;
use super::table::{Records, Table};
use crate::formats::limits::{MAX_COLUMNS, MAX_STATIONS, check_count};
use crate::formats::xml::{self, Attributes, Step};
use crate::model::Result;

/// Stations forget to end a shortage or a closure. A price this much later ends it.
const FORGOTTEN_AFTER_DAYS: i64 = 30;

#[derive(Default)]
struct Station {
    fields: Vec<(&'static str, String)>,
    /// The latest price of each fuel.
    prices: Vec<Price>,
    pauses: Vec<Pause>,
}

struct Price {
    fuel: String,
    value: String,
    posted: Option<Moment>,
}

/// A shortage of one fuel, or with no fuel a closure.
struct Pause {
    fuel: Option<String>,
    start: Option<Moment>,
    end: Option<Moment>,
}

pub(super) fn read(stream: &mut dyn BufRead) -> Result<Table> {
    let mut stations: Vec<Station> = Vec::new();
    xml::walk(stream, |step| {
        match (step, stations.last_mut()) {
            (Step::Open("pdv", attributes), _) => {
                let names = ["id", "latitude", "longitude", "cp", "pop"];
                let fields =
                    names.into_iter().zip(attributes.get(names).map(String::from)).collect();
                stations.push(Station { fields, ..Station::default() });
            }
            (Step::Open(name, attributes), Some(station)) => station.add(name, &attributes)?,
            (Step::Close("adresse", text), Some(station)) => {
                station.fields.push(("adresse", text.into()))
            }
            (Step::Close("ville", text), Some(station)) => {
                station.fields.push(("ville", text.into()))
            }
            _ => {}
        }
        check_count(stations.len(), MAX_STATIONS, "stations")
    })?;
    let now =
        stations.iter().flat_map(|station| &station.prices).filter_map(|price| price.posted).max();
    let mut records = Records::default();
    stations.iter().try_for_each(|station| station.write(&mut records, now))?;
    Ok(records.finish())
}

impl Station {
    fn add(&mut self, element: &str, attributes: &Attributes<'_>) -> Result<()> {
        let moment = |text: &str| Moment::parse(text, false);
        match element {
            "prix" => {
                let [fuel, value, posted] = attributes.get(["nom", "valeur", "maj"]);
                let price =
                    Price { fuel: fuel.into(), value: value.into(), posted: moment(&posted) };
                match self.prices.iter_mut().find(|known| known.fuel == price.fuel) {
                    Some(known) if known.posted <= price.posted => *known = price,
                    None if !price.fuel.is_empty() => self.prices.push(price),
                    _ => {}
                }
            }
            "rupture" | "fermeture" => {
                let [fuel, start, end, kind] = attributes.get(["nom", "debut", "fin", "type"]);
                if !(fuel.is_empty() && start.is_empty() && kind.is_empty()) {
                    let fuel = (element == "rupture").then(|| fuel.into());
                    self.pauses.push(Pause { fuel, start: moment(&start), end: moment(&end) });
                }
            }
            _ => {}
        }
        check_count(self.prices.len(), MAX_COLUMNS, "fuels")
    }

    fn write(&self, records: &mut Records, now: Option<Moment>) -> Result<()> {
        let mut cells =
            Vec::from_iter(self.fields.iter().map(|(name, text)| (name.to_string(), text.clone())));
        let is_paused = |fuel: Option<&str>, posted| {
            self.pauses
                .iter()
                .any(|pause| pause.fuel.as_deref() == fuel && pause.holds(now, posted))
        };
        for Price { fuel, value, posted } in &self.prices {
            cells.push((format!("Prix {fuel}"), value.clone()));
            cells.push((format!("{fuel} maj"), posted.map(Moment::iso).unwrap_or_default()));
            if is_paused(Some(fuel), *posted) {
                cells.push((format!("{fuel} rupture"), "oui".into()));
            }
        }
        if is_paused(None, self.prices.iter().filter_map(|price| price.posted).max()) {
            cells.push(("fermeture".into(), "oui".into()));
        }
        records.start_record();
        records.add_row(&cells)
    }
}

impl Pause {
    /// Whether it is in force at the time of the file, given when the price was last posted.
    fn holds(&self, now: Option<Moment>, posted: Option<Moment>) -> bool {
        let days_after_start = |moment: Option<Moment>| Some(moment?.days_since(self.start?));
        match self.end {
            Some(end) => Some(end) > now && days_after_start(now) >= Some(0),
            None => days_after_start(posted) <= Some(FORGOTTEN_AFTER_DAYS),
        }
    }
}
