//! Which country a position is in, and where a town is.
//!
//! `data/towns.gz` holds towns from GeoNames, as gzipped text. A line such as `US-IL` or
//! `FR-` starts a region. Each of its towns is a line: the latitude less that of the town before
//! and the longitude, both in hundredths of a degree, the digits of its population, and its name.
//! Regions are states in the United States, Canada, Australia, Brazil and Mexico. No script remakes it.

use std::io;
use std::sync::LazyLock;

use flate2::read::GzDecoder;

use super::money::PriceUnit;
use super::vocabulary::COUNTRIES;
use super::words::key;
use crate::model::LatLon;

/// A place farther than this from every town is in no known country.
const FARTHEST_KM: f64 = 500.0;
const KM_PER_DEGREE: f64 = 111.2;

pub(super) struct Country {
    pub code: &'static str,
    pub currency: &'static str,
    /// What its pumps measure in.
    pub measure: PriceUnit,
    pub name: String,
    keys: Vec<String>,
}

pub(super) struct Town {
    pub name: &'static str,
    /// As in `regions.txt`, or the country's code and a hyphen.
    pub region: &'static str,
    pub position: LatLon,
    /// The digits of its population.
    pub size: u8,
}

static KNOWN: LazyLock<Vec<Country>> = LazyLock::new(|| {
    let country = |(code, facts): &(&'static str, Vec<&'static str>)| {
        let measure = match facts[1] {
            "us-gal" => PriceUnit::UsGal,
            "imp-gal" => PriceUnit::ImpGal,
            _ => PriceUnit::Litre,
        };
        let names = facts[2..].iter().chain([code]);
        let keys = names.map(|name| key(name.trim_start_matches("the_"))).collect();
        Country { code, currency: facts[0], measure, name: facts[2].replace('_', " "), keys }
    };
    COUNTRIES.lists.iter().map(country).collect()
});

/// From south to north.
pub(super) static TOWNS: LazyLock<Vec<Town>> = LazyLock::new(|| {
    let text = io::read_to_string(GzDecoder::new(include_bytes!("data/towns.gz").as_slice()));
    let (mut towns, mut region, mut lat) = (Vec::new(), "", 0);
    for line in text.unwrap_or_default().leak().lines() {
        let mut fields = line.splitn(4, ' ');
        let numbers = [(); 3].map(|()| fields.next()?.parse::<i32>().ok());
        if let ([Some(step), Some(lon), Some(size)], Some(name)) = (numbers, fields.next()) {
            lat += step;
            let position = LatLon::new(f64::from(lat) / 100.0, f64::from(lon) / 100.0);
            towns.push(Town { name, region, position, size: size as u8 });
        } else {
            (region, lat) = (line, 0);
        }
    }
    towns.sort_by(|a, b| a.position.lat.total_cmp(&b.position.lat));
    towns
});

impl Country {
    pub fn coded(code: &str) -> Option<&'static Self> {
        KNOWN.iter().find(|country| country.code == code)
    }

    /// The country with a name or code, as [`key`] spells it.
    pub fn named(name: &str) -> Option<&'static Self> {
        KNOWN.iter().find(|country| country.keys.iter().any(|known| known == name))
    }

    /// That of the nearest town, so it can be wrong within some kilometres of a border.
    pub fn at(position: LatLon) -> Option<&'static Self> {
        Self::coded(nearest_town(position)?.0.country())
    }
}

impl Town {
    pub fn country(&self) -> &'static str {
        &self.region[..2]
    }
}

/// The nearest town, and about how many kilometres away it is.
pub(super) fn nearest_town(position: LatLon) -> Option<(&'static Town, f64)> {
    let LatLon { lat, lon } = Some(position).filter(|position| position.is_valid())?;
    let (south, north) = TOWNS.split_at(TOWNS.partition_point(|town| town.position.lat < lat));
    let squeeze = lat.to_radians().cos();
    let (mut nearest, mut least) = (None, (FARTHEST_KM / KM_PER_DEGREE).powi(2));
    // Whether towns farther along may still be nearer.
    let mut offer = |town: &'static Town| {
        let up = (town.position.lat - lat).powi(2);
        let squared = up + ((town.position.lon - lon) * squeeze).powi(2);
        if squared < least {
            (nearest, least) = (Some(town), squared);
        }
        up <= least
    };
    for step in 0.. {
        let sides = [north.get(step), south.iter().nth_back(step)];
        if sides.map(|town| town.is_some_and(&mut offer)) == [false; 2] {
            break;
        }
    }
    nearest.map(|town| (town, least.sqrt() * KM_PER_DEGREE))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn towns_on_both_sides_of_a_border_are_told_apart() {
        for (lat, lon, code) in [
            (54.78, 9.43, Some("DE")),
            (54.83, 9.36, Some("DK")),
            (42.33, -83.06, Some("US")),
            (42.29, -83.00, Some("CA")),
            (55.00, -7.32, Some("GB")),
            (54.95, -7.73, Some("IE")),
            (-31.68, 128.88, Some("AU")),
            (30.0, -45.0, None),
        ] {
            let found = Country::at(LatLon::new(lat, lon)).map(|country| country.code);
            assert_eq!(found, code, "{lat}, {lon}");
        }
    }
}
