//! Fuel prices: the official lists of France, Spain, Italy and the UK, and anyone's own.
//!
//! [`read`] opens a file of any supported kind. [`import`] then takes one fuel from any number of
//! files, leaves out what a driver cannot use, and accounts for every row.
//!
//! ```
//! use std::io::Cursor;
//! use refuel::formats::prices::{self, PriceOptions};
//!
//! let csv = "Name;Lat;Lon;Diesel\nQuay;48,39;-4,49;1,689 €\nHill;48,41;-4,47;\n";
//! let files = prices::read("mine.csv", Cursor::new(csv), |_| {})?;
//! let import = prices::import(&files, &PriceOptions::default())?;
//! assert_eq!(import.stations.stations[0].price, 1.689);
//! assert_eq!(import.report.skipped[0].reason, "no price for Diesel");
//! # Ok::<(), refuel::Error>(())
//! ```

mod atlas;
mod bargains;
mod brands;
mod by_town;
mod choices;
mod cleaning;
mod date;
mod delimited;
mod exchange;
mod file;
mod france;
mod fuel;
mod gate;
mod header;
mod heading;
mod identity;
mod layout;
mod ledger;
mod list;
mod markup;
mod merge;
mod money;
mod offers;
mod places;
mod position;
mod preview;
mod pricing;
mod publisher;
mod reading;
mod records;
mod report;
mod selection;
mod table;
mod vocabulary;
mod words;
mod workbook;

pub use choices::Choices;
pub use exchange::Rate;
pub use file::{PriceFile, read};
pub use fuel::Fuel;
pub use merge::{Import, PriceOptions, import};
pub use money::PriceUnit;
pub use preview::{Preview, previews};
pub use report::{Brand, Fact, ListReport, Report, SkipKind, Skipped, Tally, Topic};

/// A list to fill in: the columns that are read with no question asked, and made-up examples.
pub const TEMPLATE: &str = "\
name,latitude,longitude,diesel,petrol,currency,updated\r
Example North,48.8971,2.3592,1.689,1.789,EUR,2026-01-31\r
Example South,43.3105,5.3712,1.649,,EUR,2026-01-31\r
";
