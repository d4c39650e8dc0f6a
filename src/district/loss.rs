//! A pipe's loss and its derivative, for the solver's inner loop.
//!
//! The law is [`friction_factor`](crate::hydraulics::friction_factor)'s. Colebrook's equation gets one
//! Newton step per call, from where the last call left it, and so converges along with the flows.

use std::f64::consts::LN_10;

use crate::hydraulics::{Fluid, GRAVITY, LAMINAR_LIMIT, Pipe, TURBULENT_LIMIT, bore_area, colebrook};

const TWO_LOG10: f64 = 2.0 / LN_10;

pub struct Resistance {
    /// h = f·scale·Q².
    scale: f64,
    /// The flow at which Re = 1.
    unit_flow: f64,
    /// k/(3.7·D).
    rough: f64,
    /// The latest 1/√f in turbulent flow.
    root: f64,
    /// The power of Q by which h/Q rises between laminar and turbulent flow; zero until it is needed.
    transition: f64,
}

impl Resistance {
    pub fn new(pipe: &Pipe, fluid: Fluid) -> Self {
        let area = bore_area(pipe.diameter);
        Self {
            scale: pipe.length / (2.0 * GRAVITY * pipe.diameter * area * area),
            unit_flow: fluid.kinematic_viscosity * area / pipe.diameter,
            rough: pipe.roughness / (3.7 * pipe.diameter),
            root: 5.0,
            transition: 0.0,
        }
    }

    /// A typical h/Q, for a first guess.
    pub fn typical(&self) -> f64 {
        0.04 * self.scale * self.unit_flow * 20_000.0
    }

    /// The loss at `flow` and its derivative, which is positive at zero flow too.
    #[expect(clippy::inline_always, reason = "the release build optimises for size")]
    #[inline(always)]
    pub fn at(&mut self, flow: f64) -> (f64, f64) {
        let size = flow.abs();
        if size >= TURBULENT_LIMIT * self.unit_flow {
            let viscous = 2.51 * self.unit_flow / size;
            let inner = self.rough + viscous * self.root;
            let damping = inner / (inner + TWO_LOG10 * viscous);
            self.root -= (self.root + TWO_LOG10 * inner.ln()) * damping;
            let secant = self.scale * size / (self.root * self.root);
            return (secant * flow, 2.0 * secant * damping);
        }
        let laminar = 64.0 * self.scale * self.unit_flow;
        let excess = size / (LAMINAR_LIMIT * self.unit_flow);
        if excess <= 1.0 {
            return (laminar * flow, laminar);
        }
        if self.transition == 0.0 {
            let rise = colebrook(TURBULENT_LIMIT, 3.7 * self.rough) * TURBULENT_LIMIT / 64.0;
            self.transition = rise.ln() / (TURBULENT_LIMIT / LAMINAR_LIMIT).ln();
        }
        let secant = laminar * (self.transition * excess.ln()).exp();
        (secant * flow, secant * (1.0 + self.transition))
    }
}
