//! The slide rule: its formulas, scales, graduation and state.
//!
//! The formulas are in SI. Positions are millimetres on the rule, and what is set or read on a scale
//! is in the unit engraved beside it: m³/h, mm, and m/km for water or mm/km for gas.

pub mod drawing;
mod formula;
mod graduation;
mod problem;
mod scale;
mod setting;
mod viewport;

pub use formula::{DIAMETER_RANGE, MEASURED_DIAMETERS, Medium};
pub use graduation::{Mark, TICK_GAP, Tick};
pub use problem::{Move, Problem};
pub use scale::{DECADE, SCALE_LENGTH, Scale};
pub use setting::{Part, Readings, Setting};
pub use viewport::{MAX_STRETCH, Viewport};
