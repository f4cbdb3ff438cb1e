//! Readers and writers, one format a file.

pub mod export;
pub mod graph_json;
pub mod graphs;
mod input;
mod json;
pub mod limits;
pub mod open;
pub mod packed;
pub mod paper_csv;
pub mod prices;
pub mod roads;
pub mod text;
mod xls;
mod xml;
