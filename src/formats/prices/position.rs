//! Coordinates as people write them.

use super::table::Row;
use super::vocabulary::WORDS;
use super::words::words;
use crate::formats::text::parse_number;
use crate::model::LatLon;

/// The columns that hold the coordinates.
#[derive(Clone, Copy, Debug)]
pub(super) enum Coordinates {
    Apart { lat: usize, lon: usize },
    Together { column: usize, lon_first: Option<bool> },
}

impl Coordinates {
    pub fn columns(self) -> [usize; 2] {
        match self {
            Self::Apart { lat, lon } => [lat, lon],
            Self::Together { column, .. } => [column; 2],
        }
    }

    /// The position in a row, which may be off the Earth.
    pub fn of(self, row: Row<'_>) -> Option<LatLon> {
        match self {
            Self::Apart { lat, lon } => {
                Some(LatLon::new(angle(row.get(lat))?, angle(row.get(lon))?))
            }
            Self::Together { column, lon_first } => pair(row.get(column), lon_first == Some(true)),
        }
    }
}

/// An angle in degrees: `-2.35`, `2,35`, `2.35° W` or `2°21'08"W`.
pub(super) fn angle(text: &str) -> Option<f64> {
    parse_number(text).or_else(|| {
        let is_compass = |c: char| "NSEWO".contains(c.to_ascii_uppercase());
        let number = text.trim().trim_matches(is_compass).trim();
        let is_negative =
            number.starts_with(['-', '−']) || text.contains(['S', 'W', 'O', 's', 'w']);
        let parts = number
            .split(['°', 'º', '\'', '′', '’', '"', '″', '”'])
            .filter(|part| !part.trim().is_empty());
        let mut scaled =
            parts.zip([1.0, 60.0, 3600.0]).map(|(part, per)| Some(parse_number(part)?.abs() / per));
        let degrees = scaled.next()?? + scaled.sum::<Option<f64>>()?;
        Some(if is_negative { -degrees } else { degrees })
    })
}

/// Two angles in one cell. The latitude is first, unless the cell or `lon_first` says otherwise.
pub(super) fn pair(text: &str, lon_first: bool) -> Option<LatLon> {
    // The numbers may stand in brackets after an address, or in WKT or GeoJSON.
    let (before, inside) = text.rsplit_once(['(', '[']).unwrap_or(("", text));
    let is_geometry = words(before).last().is_some_and(|word| WORDS.has("geometry", word));
    let text = inside.split([')', ']']).next()?.trim();
    let middle_comma = || {
        let commas: Vec<usize> = text.match_indices(',').map(|(at, _)| at).take(4).collect();
        let (&[at] | &[_, at, _]) = commas.as_slice() else { return None };
        Some((&text[..at], &text[at + 1..]))
    };
    let after_compass = || Some(text.split_at(text.find(['N', 'S'])? + 1));
    let splits = [";", "|", "/", ", "].map(|between| text.split_once(between));
    let splits = splits.into_iter().chain([after_compass(), text.split_once(' '), middle_comma()]);
    let (first, second, is_east_first) = splits.flatten().find_map(|(first, second)| {
        Some((angle(first)?, angle(second.trim_start_matches(','))?, first.contains(['E', 'W'])))
    })?;
    let is_swapped = is_geometry || lon_first || is_east_first;
    Some(if is_swapped { LatLon::new(second, first) } else { LatLon::new(first, second) })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_position_reads_from_one_cell() {
        for text in [
            "48.5,-2.25",
            "48.5, -2.25",
            "48,5 -2,25",
            "48,5; -2,25",
            "48,5,-2,25",
            "(48.5 -2.25)",
            "POINT (-2.25 48.5)",
            r#"{"type": "Point", "coordinates": [-2.25, 48.5]}"#,
            "1 High St, West Point, NY (48.5, -2.25)",
            "48°30'00\"N 2°15'W",
            "48.5° N, 2.25° W",
        ] {
            assert_eq!(pair(text, false), Some(LatLon::new(48.5, -2.25)), "{text}");
        }
        assert_eq!(pair("Paris", false), None);
    }
}
