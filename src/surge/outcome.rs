//! What a run found.

use std::ops::Range;

use super::Recording;

/// A node of the grid. Heads are above the datum; an orifice has a node on either side.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub main: usize,
    /// From the start of the main.
    pub distance: f64,
    pub level: f64,
    pub steady: f64,
    pub lowest: f64,
    pub highest: f64,
}

/// A pressure head at one of the outcome's points and a time.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Event {
    pub point: usize,
    pub time: f64,
    pub head: f64,
}

/// One main's first estimate, grid and extremes.
#[derive(Clone, Debug, PartialEq)]
pub struct MainOutcome {
    /// The main into which it drains.
    pub next: Option<usize>,
    /// Its part of the outcome's points.
    pub points: Range<usize>,
    pub flow: f64,
    pub velocity: f64,
    pub loss: f64,
    pub wave_speed: f64,
    /// a·v/g: the change of head if the flow stopped at once.
    pub joukowsky: f64,
    /// 2·L/a.
    pub reflection_time: f64,
    /// The same, summed from its start to the outlet.
    pub route_reflection_time: f64,
    pub reaches: usize,
    /// The speed at which waves cross it on the grid.
    pub grid_speed: f64,
    /// Whether the grid stretches it from under half a reach to a whole one.
    pub short: bool,
    /// The extremes of the pressure head.
    pub lowest: f64,
    pub highest: f64,
    /// At the highest pressure, in Pa.
    pub hoop_stress: f64,
    pub allowable_stress: f64,
}

impl MainOutcome {
    /// The share by which the grid changes the wave speed.
    pub fn adjustment(&self) -> f64 {
        self.grid_speed / self.wave_speed - 1.0
    }

    /// Hoop stress as a share of the allowable.
    pub fn utilisation(&self) -> f64 {
        self.hoop_stress / self.allowable_stress
    }
}

/// One station's duty and fate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct StationOutcome {
    /// The main that leaves it.
    pub main: usize,
    pub flow: f64,
    /// Above its water level.
    pub head: f64,
    /// When its check valve first shut.
    pub shut_at: Option<f64>,
    /// When its pump first ran past the known part of its curves.
    pub extrapolated_at: Option<f64>,
}

/// The result of a run.
#[derive(Clone, Debug, PartialEq)]
pub struct Outcome {
    pub lowest: Event,
    pub highest: Event,
    /// Where the pressure head first falls below the limit.
    pub breach: Option<Event>,
    /// Where it first reaches vapour pressure. The column would part, so all that follows is not physical.
    pub vapour: Option<Event>,
    pub mains: Vec<MainOutcome>,
    pub stations: Vec<StationOutcome>,
    pub points: Vec<Point>,
    pub time_step: f64,
    pub steps: usize,
    pub recording: Recording,
}

impl Outcome {
    /// Whether the pressure stays above both the limit and vapour pressure.
    pub fn passes(&self) -> bool {
        self.breach.is_none() && self.vapour.is_none()
    }

    /// Whether the column is still whole at `time`.
    pub fn is_physical(&self, time: f64) -> bool {
        self.vapour.is_none_or(|vapour| time <= vapour.time)
    }

    pub fn duration(&self) -> f64 {
        self.time_step * self.steps as f64
    }

    /// Whether an extreme was still growing when the run ended.
    pub fn is_cut_short(&self) -> bool {
        self.lowest.time.max(self.highest.time) > self.duration() - 1.5 * self.time_step
    }

    /// The recording's slots that lie on a main.
    pub fn slots(&self, main: usize) -> Range<usize> {
        let before = |end: usize| self.recording.nodes.partition_point(|&node| node < end);
        before(self.mains[main].points.start)..before(self.mains[main].points.end)
    }

    /// The point in one of the recording's slots.
    pub fn recorded(&self, slot: usize) -> &Point {
        &self.points[self.recording.nodes[slot]]
    }

    /// The recording's slot nearest to a place; at an orifice, its downstream side.
    pub fn slot_near(&self, main: usize, distance: f64) -> usize {
        let gap = |slot: usize| (self.recorded(slot).distance - distance).abs();
        let slots = self.slots(main);
        slots.clone().fold(slots.start, |best, slot| if gap(slot) <= gap(best) { slot } else { best })
    }

    /// The mains from the start of `main` to the outlet.
    pub fn route(&self, main: usize) -> Vec<usize> {
        std::iter::successors(Some(main), |&main| self.mains[main].next).collect()
    }
}
