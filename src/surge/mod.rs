//! Water hammer in a tree of pressure mains, by the method of characteristics, and the flywheel that
//! tames it.
//!
//! ```
//! use wavin_rule::surge::{Settings, Simulation, examples};
//! let settings = Settings { inertia_factor: 10.0, ..Settings::default() };
//! let outcome = Simulation::new(&examples::dedemsvaart(), &settings)?.finish()?;
//! assert!(outcome.passes() && (outcome.lowest.head + 1.6).abs() < 0.1);
//! # Ok::<(), wavin_rule::surge::Error>(())
//! ```

mod curve;
mod error;
pub mod examples;
mod flywheel;
mod grid;
mod model;
mod outcome;
mod pair;
mod recording;
mod rotor;
mod simulation;
mod steady;
pub mod study;
mod system;
mod takeover;
mod tree;
mod wall;
mod waves;

pub use curve::{CurvePoint, PumpCurve};
pub use error::Error;
pub use flywheel::{Disc, InertiaSearch, LeastInertia, Trial};
pub use grid::{MAX_NODE_STEPS, MAX_NODES, MAX_STEPS};
pub use outcome::{Event, MainOutcome, Outcome, Point, StationOutcome};
pub use recording::{PumpState, Recording, Sample};
pub use simulation::Simulation;
pub use system::{Friction, MAX_MAINS, Main, Outlet, Pump, Settings, Station, System, Valve};
pub use wall::{Anchoring, Liquid, Material, Wall};
