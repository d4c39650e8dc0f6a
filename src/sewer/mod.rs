//! Sewage pumping stations and their pressure mains, from the inflow to the price per m³.
//!
//! One [`Project`] goes into [`design`], and every step comes out of it.
//!
//! ```
//! use wavin_rule::sewer::{Example, design};
//! let balkbrug = design(&Example::Balkbrug.project()).unwrap();
//! assert!((balkbrug.economy.at_mean_flow - 0.1705).abs() < 0.001);
//! ```

mod catalogue;
mod checks;
mod design;
mod economy;
mod error;
mod estimate;
mod examples;
mod flows;
mod gravity;
mod layout;
mod money;
mod network;
mod operation;
mod printed;
mod project;
mod pump;
mod station;
mod well;

pub use catalogue::{Catalogue, OwnSize};
pub use checks::{Checks, Limits, Wall, cleansing_flow, grain_size, wall_shear};
pub use design::{Design, MainDesign, StationDesign, design};
pub use economy::{Candidate, CostCurve, Costs, Economy, UnitPrices};
pub use error::{Error, Warning};
pub use examples::Example;
pub use flows::{Catchment, Flows, Hours, Inflow, Norms, YEAR_HOURS};
pub use gravity::{Advice, Gravity, GravityRules};
pub use money::{BreakEven, Finance, Money, Phases, Phasing, Yearly, annuity, lift_energy};
pub use network::Case;
pub use operation::{Band, Duty, Operation, SystemCurve};
pub use printed::{Cause, Comparison, Figure};
pub use project::{MAX_MAINS, MAX_PUMPS, MAX_STATIONS, Main, Project, Station, System, SystemStation};
pub use pump::{CurvePoint, Impellers, Pump, PumpCurve};
pub use station::{Running, Step};
pub use well::{Cycle, Well, WellLimits};
