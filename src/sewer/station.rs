//! A station's pumps, and the steps in which it can run them.

use super::{Error, Inflow, MAX_PUMPS, Project, Pump, PumpCurve};

/// Equal pumps that run in parallel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Running {
    /// The position among the station's pumps.
    pub pump: usize,
    pub count: usize,
    /// A share of full speed.
    pub speed: f64,
}

/// What runs at one time in a station.
pub type Step = Vec<Running>;

/// The lecture finds a smallest pump of twice the dry-weather peak acceptable in many cases.
const USUAL_ALPHA: f64 = 2.0;

pub(super) struct Plant {
    pub pumps: Vec<Pump>,
    pub curves: Vec<PumpCurve>,
    /// In order of rated flow.
    pub steps: Vec<Step>,
}

impl Plant {
    pub fn new(project: &Project, station: usize, inflow: Inflow) -> Result<Self, Error> {
        let given = &project.stations[station];
        let mut pumps = given.pumps.clone();
        if pumps.len() > MAX_PUMPS {
            return Err(Error::TooLarge);
        }
        if pumps.is_empty() {
            let small = project.alpha.unwrap_or(USUAL_ALPHA) * inflow.dry_peak;
            pumps.push(Pump::for_flow("P1", small));
            if small < inflow.wet_peak * (1.0 - 1e-9) {
                pumps.push(Pump::for_flow("P2", inflow.wet_peak));
            }
        }

        let mut plant = Self { pumps: Vec::new(), curves: Vec::new(), steps: Vec::new() };
        for (pump, kind) in pumps.iter().enumerate() {
            plant.curves.push(kind.curve(project.pump_efficiency, station, pump)?);
            if let Some(speed) = kind.low_speed {
                plant.add(vec![Running { pump, count: 1, speed }]);
            }
            for count in 1..=kind.count {
                plant.add(vec![Running { pump, count, speed: 1.0 }]);
            }
        }
        plant.pumps = pumps;
        if given.together && plant.pumps.len() > 1 {
            plant.add(plant.everything());
        }
        Ok(plant)
    }

    fn add(&mut self, step: Step) {
        let flow = self.rated_flow(&step);
        let place = self.steps.partition_point(|other| self.rated_flow(other) <= flow);
        self.steps.insert(place, step);
    }

    /// All pumps at full speed.
    pub fn everything(&self) -> Step {
        self.pumps
            .iter()
            .enumerate()
            .map(|(pump, kind)| Running { pump, count: kind.count, speed: 1.0 })
            .collect()
    }

    pub fn top(&self) -> usize {
        self.steps.len() - 1
    }

    pub fn rated_flow(&self, step: &[Running]) -> f64 {
        step.iter().map(|set| set.count as f64 * set.speed * self.curves[set.pump].rated_flow()).sum()
    }

    /// What a step delivers against `head` with all its speeds multiplied by `trim`.
    pub fn flow(&self, step: &[Running], head: f64, trim: f64) -> f64 {
        delivery(&self.curves, step, head, trim)
    }
}

pub(super) fn delivery(curves: &[PumpCurve], step: &[Running], head: f64, trim: f64) -> f64 {
    step.iter().map(|set| set.count as f64 * curves[set.pump].flow(head, set.speed * trim)).sum()
}
