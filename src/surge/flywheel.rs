//! The least inertia that passes, and the steel disc that gives it.

use std::f64::consts::PI;

use super::{Error, Settings, Simulation, System};
use crate::formats::number::round_significant;

/// The factors that are tried in turn.
const LADDER: [f64; 15] =
    [1.0, 1.5, 2.0, 3.0, 5.0, 7.0, 10.0, 15.0, 20.0, 30.0, 50.0, 70.0, 100.0, 150.0, 200.0];
/// The ladder is climbed at least this far, for the chart.
const CHART_END: f64 = 30.0;
/// Rungs and halvings in a usual search.
const USUAL_TRIALS: f64 = 18.0;

/// One run of the search.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Trial {
    pub factor: f64,
    /// The lowest pressure head.
    pub lowest: f64,
    pub passes: bool,
    /// Whether the head stayed above vapour pressure.
    pub physical: bool,
}

/// What a search found.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct LeastInertia {
    /// The least multiple of the pumps' own inertia that passes, to three digits and never below one.
    pub factor: Option<f64>,
    /// By rising factor.
    pub trials: Vec<Trial>,
}

/// Climbs a ladder of inertias, then halves the gap under the first that passes. Each trial runs until
/// the system has settled, because a heavy flywheel also delays the lowest head.
pub struct InertiaSearch {
    system: System,
    settings: Settings,
    run: Option<Simulation>,
    found: LeastInertia,
}

impl InertiaSearch {
    /// The factor in `settings` plays no part.
    pub fn new(system: &System, settings: &Settings) -> Result<Self, Error> {
        let settings = Settings { inertia_factor: LADDER[0], ..*settings };
        let run = Some(Simulation::unrecorded(system, &settings, true)?);
        Ok(Self { system: system.clone(), settings, run, found: LeastInertia::default() })
    }

    /// Works for about `budget` node-steps. Returns whether the search has ended, which it also does
    /// at the first trial that is too large or diverges.
    pub fn advance(&mut self, budget: usize) -> bool {
        let Some(run) = self.run.take_if(|run| run.advance(budget)) else { return self.run.is_none() };
        let Ok(outcome) = run.finish() else { return true };
        let (factor, passes) = (self.settings.inertia_factor, outcome.passes());
        let trials = &mut self.found.trials;
        let trial = Trial { factor, lowest: outcome.lowest.head, passes, physical: outcome.vapour.is_none() };
        trials.insert(trials.partition_point(|other| other.factor < factor), trial);
        self.found.factor = trials.iter().find(|trial| trial.passes).map(|trial| trial.factor);

        let Some(next) = self.next_factor() else { return true };
        self.settings.inertia_factor = next;
        self.run = Simulation::unrecorded(&self.system, &self.settings, true).ok();
        self.run.is_none()
    }

    /// An estimate of the share that is done.
    pub fn progress(&self) -> f64 {
        let done = self.found.trials.len() as f64;
        self.run.as_ref().map_or(1.0, |run| (done + run.progress()) / USUAL_TRIALS.max(done + 2.0))
    }

    /// Does what is left of the search.
    pub fn finish(mut self) -> LeastInertia {
        while !self.advance(usize::MAX / 2) {}
        self.found
    }

    fn next_factor(&self) -> Option<f64> {
        let LeastInertia { factor, trials } = &self.found;
        if let Some(passing @ 1..) = trials.iter().position(|trial| trial.passes) {
            let (low, high) = (trials[passing - 1].factor, trials[passing].factor);
            let middle = round_significant(f64::midpoint(low, high), 3);
            if low < middle && middle < high {
                return Some(middle);
            }
        }
        let top = trials.last()?.factor;
        let enough = factor.is_some_and(|least| top >= CHART_END.max(1.5 * least));
        LADDER.into_iter().find(|&rung| rung > top && !enough)
    }
}

/// A solid steel disc.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub diameter: f64,
    pub mass: f64,
    /// m/s.
    pub rim_speed: f64,
}

impl Disc {
    /// kg/m³.
    pub const DENSITY: f64 = 7850.0;

    /// The disc of I = π·ρ·b·D⁴/32 that is `thickness` metres thick and turns at `angular_speed` rad/s.
    pub fn with_inertia(inertia: f64, thickness: f64, angular_speed: f64) -> Self {
        let diameter = (32.0 * inertia / (PI * Self::DENSITY * thickness)).sqrt().sqrt();
        let mass = Self::DENSITY * thickness * PI * diameter * diameter / 4.0;
        Self { diameter, mass, rim_speed: angular_speed * diameter / 2.0 }
    }
}
