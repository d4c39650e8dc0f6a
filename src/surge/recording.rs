//! The course of a run, kept in bounded memory.

use super::model::Model;

/// The most numbers that are kept, and the most frames.
const MAX_VALUES: usize = 1_500_000;
const MAX_FRAMES: usize = 4000;
/// About as many nodes are kept, besides the ends of each section.
const MAX_INNER_NODES: usize = 400;

/// Head above the datum, and flow.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sample {
    pub head: f64,
    pub flow: f64,
}

/// α, q, h and β. Behind a shut check valve, h is the head that the main holds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PumpState {
    pub speed: f64,
    pub flow: f64,
    pub head: f64,
    pub torque: f64,
}

/// Frames at even intervals. A large run keeps only some of its nodes and steps.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Recording {
    /// The kept nodes, rising, as indices of the outcome's points.
    pub nodes: Vec<usize>,
    /// Seconds between frames.
    pub interval: f64,
    /// Time steps between frames.
    pub stride: usize,
    width: usize,
    values: Vec<f64>,
}

impl Recording {
    pub(super) fn new(model: &Model, steps: usize, time_step: f64) -> Self {
        let spacing = model.waves.lowest.len().div_ceil(MAX_INNER_NODES);
        let mut nodes = Vec::new();
        for section in &model.sections {
            nodes.extend((section.first..section.last).step_by(spacing));
            nodes.push(section.last);
        }
        let width = 2 * nodes.len() + 4 * model.sources.len();
        let stride = steps.div_ceil((MAX_VALUES / width).min(MAX_FRAMES));
        let values = Vec::with_capacity(width * (steps.div_ceil(stride) + 1));
        Self { nodes, interval: time_step * stride as f64, stride, width, values }
    }

    pub(super) fn add_frame(&mut self, model: &Model) {
        let start = self.values.len();
        self.values.resize(start + self.width, 0.0);
        let (samples, pumps) = self.values[start..].split_at_mut(2 * self.nodes.len());
        let mut section = 0;
        for (slot, &node) in self.nodes.iter().enumerate() {
            section += usize::from(node > model.sections[section].last);
            let Sample { head, flow } = model.waves.sample(&model.sections[section], node);
            (samples[2 * slot], samples[2 * slot + 1]) = (head, flow);
        }
        for (values, source) in pumps.as_chunks_mut().0.iter_mut().zip(&model.sources) {
            if let Some(rotor) = &source.rotor {
                *values = [rotor.state.speed, rotor.state.flow, rotor.state.head, rotor.state.torque];
            }
        }
    }

    /// The number of frames; the first is the steady state.
    pub fn frames(&self) -> usize {
        self.values.len() / self.width.max(1)
    }

    /// The state at `nodes[slot]`, between frames on a straight line.
    pub fn sample(&self, slot: usize, time: f64) -> Sample {
        Sample { head: self.value(2 * slot, time), flow: self.value(2 * slot + 1, time) }
    }

    /// The state of a station's pump; all zero for a reservoir.
    pub fn pump(&self, station: usize, time: f64) -> PumpState {
        let value = |offset| self.value(2 * self.nodes.len() + 4 * station + offset, time);
        PumpState { speed: value(0), flow: value(1), head: value(2), torque: value(3) }
    }

    fn value(&self, column: usize, time: f64) -> f64 {
        let position = (time / self.interval).clamp(0.0, (self.frames() - 1) as f64);
        let frame = (position as usize).min(self.frames() - 2);
        let at = frame * self.width + column;
        self.values[at] + (position - frame as f64) * (self.values[at + self.width] - self.values[at])
    }
}
