use super::{
    Catalogue, Catchment, Finance, GravityRules, Limits, Norms, Phases, Pump, UnitPrices, WellLimits,
};
use crate::hydraulics::{Fluid, Pipe};

/// The most stations in a project.
pub const MAX_STATIONS: usize = 30;
/// The most mains in a project.
pub const MAX_MAINS: usize = 100;
/// The most kinds of pump in a station, and the most pumps of a kind.
pub const MAX_PUMPS: usize = 6;

/// Everything that the seven steps need. `None` asks for a value that follows from the rest.
#[derive(Clone, Debug, PartialEq)]
pub struct Project {
    pub stations: Vec<Station>,
    /// A tree that drains to one outlet, with the stations as its leaves.
    pub mains: Vec<Main>,
    /// The station that the pump chart and the wet well are about.
    pub station: usize,
    /// The main whose diameter and phasing are studied; by default the one that leaves that station.
    pub main: Option<usize>,

    pub norms: Norms,
    /// Whether the design is for the future inflow instead of today's.
    pub future: bool,

    /// °C.
    pub temperature: f64,
    /// The head that a check valve takes at any flow.
    pub valve_loss: f64,
    /// Whether speed control holds each pump at its rated flow; if not, flows follow from the curves.
    pub given_flows: bool,
    /// For pumps that state none.
    pub pump_efficiency: f64,
    pub motor_efficiency: f64,
    /// How many pumps in parallel to try, beyond those installed.
    pub parallel: usize,
    /// The flow to try at variable speed; by default the least that cleans the main.
    pub target_flow: Option<f64>,
    /// In rpm, m³/s and m.
    pub specific_speed: f64,
    pub greatest_rpm: f64,

    pub limits: Limits,
    pub gravity: GravityRules,

    /// Smallest pump over dry-weather peak. It also sizes the pumps of a station that lists none.
    pub alpha: Option<f64>,
    /// Inflow over dry-weather peak; by default the yearly mean.
    pub beta: Option<f64>,
    pub well_volume: Option<f64>,
    pub well_limits: WellLimits,

    pub catalogue: Catalogue,
    pub prices: UnitPrices,
    pub finance: Finance,
    pub phases: Phases,
}

impl Default for Project {
    /// The lecture's norms and limits and the sources' prices, with no stations or mains yet.
    fn default() -> Self {
        Self {
            stations: Vec::new(),
            mains: Vec::new(),
            station: 0,
            main: None,
            norms: Norms::default(),
            future: false,
            temperature: 10.0,
            valve_loss: 0.1,
            given_flows: false,
            pump_efficiency: 0.7,
            motor_efficiency: 0.85,
            parallel: 3,
            target_flow: None,
            specific_speed: 50.0,
            greatest_rpm: 1500.0,
            limits: Limits::default(),
            gravity: GravityRules::default(),
            alpha: None,
            beta: None,
            well_volume: None,
            well_limits: WellLimits::default(),
            catalogue: Catalogue::Steel,
            prices: UnitPrices::default(),
            finance: Finance::default(),
            phases: Phases::default(),
        }
    }
}

/// A pumping station with the area that drains to it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Station {
    pub name: String,
    /// The water level in the wet well.
    pub level: f64,
    pub catchment: Catchment,
    /// The duty pumps, without spares. If empty: one of α·q, and one for the peak if that is more.
    pub pumps: Vec<Pump>,
    /// Whether unequal pumps may run together; if not, they take over from each other.
    pub together: bool,
    /// The name of a station that must be running before this one may.
    pub only_with: Option<String>,
}

/// A pressure main from a station or junction to a junction or the outlet.
#[derive(Clone, Debug, PartialEq)]
pub struct Main {
    pub from: String,
    pub to: String,
    pub pipe: Pipe,
    /// The level at `to`; at the outlet, the level that the water is delivered at.
    pub end_level: f64,
}

/// The designed system with every station at its greatest step, for a surge analysis.
#[derive(Clone, Debug, PartialEq)]
pub struct System {
    pub stations: Vec<SystemStation>,
    pub mains: Vec<Main>,
    pub outlet: String,
    pub outlet_level: f64,
    /// The part of each station's head that its check valve takes.
    pub valve_loss: f64,
    pub fluid: Fluid,
}

/// A station's duty, as if one pump gave it.
#[derive(Clone, Debug, PartialEq)]
pub struct SystemStation {
    pub name: String,
    pub level: f64,
    pub flow: f64,
    pub head: f64,
    pub speed_rpm: f64,
    pub efficiency: f64,
}

impl System {
    /// The level at which `main` starts: that of its station's water, or of the junction.
    pub fn start_level(&self, main: &Main) -> f64 {
        let station = self.stations.iter().find(|station| station.name == main.from);
        let feeder = self.mains.iter().find(|feeder| feeder.to == main.from);
        station.map(|station| station.level).or(feeder.map(|feeder| feeder.end_level)).unwrap_or(0.0)
    }
}
