//! Programs written against the first release, commit 4595cc1. They are never edited: if one
//! stops compiling or passing, so do other people's. `typescript.test.mjs` runs the others.
#![allow(deprecated, clippy::all)]

mod command_line;
#[path = "frozen/files.rs"]
mod files;
#[path = "frozen/planning.rs"]
mod planning;
#[path = "frozen/types.rs"]
mod types;
