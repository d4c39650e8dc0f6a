use std::f64::consts::FRAC_PI_4;

use super::{Fluid, GRAVITY, Regime, friction_factor, roots};

/// The area of a round bore.
pub fn bore_area(diameter: f64) -> f64 {
    FRAC_PI_4 * diameter * diameter
}

/// A full round pipe, in metres.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pipe {
    pub length: f64,
    /// The bore.
    pub diameter: f64,
    pub roughness: f64,
    /// Σξ of the fittings.
    pub minor_loss: f64,
}

/// A liquid's flow through a [`Pipe`]. Velocity, gradient and losses have the sign of the flow.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipeFlow {
    pub velocity: f64,
    pub reynolds: f64,
    pub regime: Regime,
    /// Zero when nothing flows.
    pub friction_factor: f64,
    /// Friction loss per length, m/m.
    pub gradient: f64,
    pub friction_loss: f64,
    pub fittings_loss: f64,
}

impl PipeFlow {
    /// Friction and fittings together.
    pub fn head_loss(&self) -> f64 {
        self.friction_loss + self.fittings_loss
    }
}

impl Pipe {
    /// Darcy–Weisbach: h = (f·L/D + Σξ)·v²/2g.
    ///
    /// ```
    /// use wavin_rule::hydraulics::{Fluid, HOUR, Pipe};
    /// let pipe = Pipe { length: 1000.0, diameter: 0.05, roughness: 1e-5, minor_loss: 0.0 };
    /// assert!((pipe.carrying(10.0 / HOUR, Fluid::water(10.0)).head_loss() - 43.37).abs() < 0.01);
    /// ```
    pub fn carrying(&self, flow: f64, fluid: Fluid) -> PipeFlow {
        let velocity = flow / bore_area(self.diameter);
        let reynolds = velocity.abs() * self.diameter / fluid.kinematic_viscosity;
        let factor =
            if reynolds > 1e-300 { friction_factor(reynolds, self.roughness / self.diameter) } else { 0.0 };
        let velocity_head = velocity * velocity.abs() / (2.0 * GRAVITY);
        let gradient = factor * velocity_head / self.diameter;
        PipeFlow {
            velocity,
            reynolds,
            regime: Regime::at(reynolds),
            friction_factor: factor,
            gradient,
            friction_loss: gradient * self.length,
            fittings_loss: self.minor_loss * velocity_head,
        }
    }

    /// The flow that loses `head_loss`, if one between 10⁻¹² and 10⁴ m³/s does.
    pub fn flow_for(&self, head_loss: f64, fluid: Fluid) -> Option<f64> {
        roots::find_positive(1e-12, 1e4, &mut |flow| self.carrying(flow, fluid).head_loss() - head_loss)
    }
}
