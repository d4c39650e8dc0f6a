//! From what was typed to checked values, and where it is kept.

mod field;
mod form;
mod inputs;
mod store;
mod texts;

pub use field::{Field, Group, Kind, Table, canonical, from_canonical};
pub use form::Form;
pub use inputs::{Inputs, Problem, Row};
pub use store::store;
