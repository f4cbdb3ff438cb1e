//! Dates as price lists write them. Time zones are ignored: ages are judged in days.

use calamine::{ExcelDateTime, ExcelDateTimeType};

const MONTHS: [&str; 12] =
    ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];

const UNIX_EPOCH_SERIAL: f64 = 25_569.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Moment {
    year: u16,
    month: u16,
    day: u16,
    /// The hour and the minute.
    time: Option<(u16, u16)>,
}

impl Moment {
    /// Reads `2026-02-07T09:30`, `07/02/2026 09:30`, `Sat Feb 07 2026 09:30` and the like, even
    /// after other words.
    pub fn parse(text: &str, month_first: bool) -> Option<Self> {
        if let Ok(serial @ 36_526.0..73_051.0) = text.parse() {
            return Some(Self::from_serial(serial));
        }
        if let Ok(count @ 1e9..4e12) = text.parse::<f64>() {
            let seconds = if count < 4e9 { count } else { count / 1000.0 };
            return (seconds > 1e9)
                .then(|| Self::from_serial(UNIX_EPOCH_SERIAL + seconds / 86_400.0));
        }
        let (date, time) = split_time(text);
        let named = date.split(|c: char| !c.is_alphabetic()).find_map(|word| {
            MONTHS
                .iter()
                .position(|month| word.get(..3).is_some_and(|w| w.eq_ignore_ascii_case(month)))
        });
        let numbers: Vec<u16> = numbers(date).take(3).collect();
        let (year, month, day) = match (numbers.as_slice(), named) {
            (&[year, month, day], _) if year > 1900 => (year, month, day),
            (&[month, day, year], _) if month_first => (year, month, day),
            (&[day, month, year], _) => (year, month, day),
            (&[day, year], Some(month)) => (year, month as u16 + 1, day),
            _ => return None,
        };
        let year = if year < 100 { 2000 + year } else { year };
        let is_date =
            (1990..2200).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
        is_date.then_some(Self { year, month, day, time })
    }

    /// A cell that is plainly a date, and not a number or an address that could be read as one.
    pub fn alone(text: &str, month_first: bool) -> Option<Self> {
        let date = split_time(text).0.trim_end_matches('T');
        let runs =
            |test: fn(char) -> bool| date.split(|c| !test(c)).filter(|run| !run.is_empty()).count();
        let shape = (runs(char::is_numeric), runs(char::is_alphabetic));
        Self::parse(text, month_first).filter(|_| matches!(shape, (3, 0) | (2, 1 | 2)))
    }

    /// A spreadsheet's count of days.
    fn from_serial(serial: f64) -> Self {
        let time = ExcelDateTime::new(serial, ExcelDateTimeType::DateTime, false);
        let (year, month, day, hour, minute, ..) = time.to_ymd_hms_milli();
        let time = (serial.fract() > 0.0).then_some((hour.into(), minute.into()));
        Self { year, month: month.into(), day: day.into(), time }
    }

    /// The first date in a title, which may have telephone numbers and the like before it.
    pub fn in_title(title: &str, month_first: bool) -> Option<Self> {
        let words = Vec::from_iter(title.split_whitespace().take(400));
        let has_year = |word: &str| numbers(word).any(|number| (1990..2100).contains(&number));
        let whole = |at: usize| {
            let is_time = |word: &&&str| word.contains(':') || ["AM", "PM"].contains(word);
            let end = at + 1 + words[at + 1..].iter().take(2).take_while(is_time).count();
            let is_month =
                |word: &str| MONTHS.iter().any(|month| word.to_lowercase().starts_with(month));
            let start =
                at.checked_sub(2).filter(|&start| words[start..at].iter().any(|it| is_month(it)));
            let read = |start: usize| {
                let text = words[start..end].join(" ");
                Self::parse(&text, month_first).or_else(|| Self::parse(&text, !month_first))
            };
            read(at).or_else(|| read(start?))
        };
        let found = (0..words.len()).filter(|&at| has_year(words[at])).find_map(whole);
        found.or_else(|| Self::parse(title, month_first))
    }

    /// Whether a column's dates have their month first. `usually` decides if none of them does.
    pub fn are_month_first<'a>(mut dates: impl Iterator<Item = &'a str>, usually: bool) -> bool {
        let settle = |text| match [false, true].map(|first| Self::parse(text, first).is_some()) {
            [day_first, month_first] if day_first != month_first => Some(month_first),
            _ => None,
        };
        dates.find_map(settle).unwrap_or(usually)
    }

    /// Without the time, in ISO 8601.
    pub fn day(self) -> String {
        Self { time: None, ..self }.iso()
    }

    pub fn days_since(self, earlier: Self) -> i64 {
        self.day_number() - earlier.day_number()
    }

    pub fn iso(self) -> String {
        let Self { year, month, day, time } = self;
        let time = time.map(|(hour, minute)| format!("T{hour:02}:{minute:02}"));
        format!("{year}-{month:02}-{day:02}{}", time.unwrap_or_default())
    }

    /// Years are counted from March, which puts the leap day last.
    fn day_number(self) -> i64 {
        let year = i64::from(self.year) - i64::from(self.month < 3);
        let month = (i64::from(self.month) + 9) % 12;
        365 * year + year / 4 - year / 100
            + year / 400
            + (153 * month + 2) / 5
            + i64::from(self.day)
    }
}

fn numbers(text: &str) -> impl Iterator<Item = u16> {
    text.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok())
}

fn split_time(text: &str) -> (&str, Option<(u16, u16)>) {
    let is_digit = |c: char| c.is_ascii_digit();
    let colon =
        text.match_indices(':').map(|(at, _)| at).find(|&at| text[..at].ends_with(is_digit));
    let Some(colon) = colon else { return (text, None) };
    let (date, time) = text.split_at(text[..colon].trim_end_matches(is_digit).len());
    let mut parts = numbers(time);
    let half_day = ["AM", "PM"].iter().position(|half| time.to_ascii_uppercase().ends_with(half));
    let hour = parts.next().map(|hour| half_day.map_or(hour, |half| hour % 12 + 12 * half as u16));
    (date, hour.zip(parts.next()).filter(|&(hour, minute)| hour < 24 && minute < 60))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_read_in_the_forms_that_lists_use() {
        for text in [
            "2026-02-07T15:30:08+00:00",
            "07/02/2026 15:30:12",
            "Fecha: 7.2.26 3:30 PM",
            "Sat Feb 07 2026 15:30:28 GMT+0000 (Coordinated Universal Time)",
        ] {
            assert_eq!(Moment::parse(text, false).unwrap().iso(), "2026-02-07T15:30", "{text}");
        }
        assert_eq!(Moment::parse("Estrazione del 2026-08-21", false).unwrap().iso(), "2026-08-21");
        assert_eq!(Moment::parse("46060", false).unwrap().iso(), "2026-02-07");
        assert_eq!(Moment::parse("1.659", false), None);
        assert_eq!(Moment::parse("1770478208000", false).unwrap().day(), "2026-02-07");
        assert!(Moment::are_month_first(["02/07/2026", "02/27/2026"].into_iter(), false));
        let title = "Call 1 800-555-0100. As of 07:44 AM March 25, 2026.";
        assert_eq!(Moment::in_title(title, true).unwrap().iso(), "2026-03-25");
    }

    #[test]
    fn days_are_counted_over_a_leap_day() {
        let day = |text| Moment::parse(text, false).unwrap();
        assert_eq!(day("2024-03-01").days_since(day("2023-12-31")), 61);
    }
}
