//! Text in and out: numbers, tables, links, saved projects and markup.

mod language;
pub mod markup;
pub mod number;
pub mod table;

pub use language::Language;
