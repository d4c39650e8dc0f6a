//! The formula's error over all flows and bores.

use super::Contents;
use crate::hydraulics::{Fluid, Pipe, bore_area};
use crate::rule::Medium;

/// WAVIN's formula against Colebrook for one wall and one fluid; gas is at atmospheric pressure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ErrorMap {
    medium: Medium,
    fluid: Fluid,
    head_in_water: f64,
    roughness: f64,
}

impl ErrorMap {
    pub fn new(contents: &Contents, roughness: f64) -> Self {
        Self {
            medium: contents.medium(),
            fluid: contents.fluid(),
            head_in_water: contents.head_in_water(),
            roughness,
        }
    }

    /// By which share the formula's loss exceeds the exact one.
    pub fn error(&self, flow: f64, diameter: f64) -> f64 {
        let pipe = Pipe { length: 1.0, diameter, roughness: self.roughness, minor_loss: 0.0 };
        self.medium.gradient(flow, diameter) / (pipe.carrying(flow, self.fluid).gradient * self.head_in_water)
            - 1.0
    }

    /// The flow at which a bore has this Reynolds number.
    pub fn flow_at_reynolds(&self, reynolds: f64, diameter: f64) -> f64 {
        reynolds * self.fluid.kinematic_viscosity / diameter * bore_area(diameter)
    }
}
