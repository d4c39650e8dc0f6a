//! Where each value lies on its scale.
//!
//! The source fixes which scale sits where and the range of D. Every length and every other range
//! here is a reconstruction.

use std::ops::RangeInclusive;

use super::formula::{DENSITY_EXPONENT, DIAMETER_EXPONENT, DIAMETER_RANGE, FLOW_EXPONENT, Medium};
use crate::hydraulics::HOUR;

/// The length of the body's scales in mm.
pub const SCALE_LENGTH: f64 = 250.0;

/// The length of one decade of the body's scales in mm.
pub const DECADE: f64 = SCALE_LENGTH / 6.0;

const LOSSES: RangeInclusive<f64> = 0.01..=10_000.0;
const FLOWS: RangeInclusive<f64> = 0.01..=10_000.0;
const DIAMETERS: RangeInclusive<f64> = *DIAMETER_RANGE.start() * 1e3..=*DIAMETER_RANGE.end() * 1e3;
const RELATIVE_DENSITIES: RangeInclusive<f64> = 0.07..=2.0;

/// Where D begins on the slide, in mm; it centres that scale.
const DIAMETER_START: f64 = 4.25;

/// A logarithmic scale of the rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scale {
    /// The loss per kilometre, on the upper body.
    Loss,
    /// D in mm, on the slide's upper edge.
    Diameter,
    /// Q1 in m³/h, on the slide's lower edge.
    SlideFlow,
    /// Q in m³/h, on the lower body.
    Flow,
    /// The relative density S of a gas, on the cursor.
    Density,
}

impl Scale {
    /// The scales that pass under the hairline, from top to bottom.
    pub const READ: [Self; 4] = [Self::Loss, Self::Diameter, Self::SlideFlow, Self::Flow];

    /// The scale's `data-scale` hook.
    pub fn code(self) -> &'static str {
        match self {
            Self::Loss => "hv",
            Self::Diameter => "D",
            Self::SlideFlow => "Q1",
            Self::Flow => "Q",
            Self::Density => "S",
        }
    }

    /// The engraved unit.
    pub fn unit(self, medium: Medium) -> &'static str {
        match self {
            Self::Loss => medium.loss_unit(),
            Self::Diameter => "mm",
            Self::SlideFlow | Self::Flow => "m³/h",
            Self::Density => "",
        }
    }

    /// The least and greatest engraved value.
    pub fn range(self) -> RangeInclusive<f64> {
        match self {
            Self::Loss => LOSSES,
            Self::Diameter => DIAMETERS,
            Self::SlideFlow | Self::Flow => FLOWS,
            Self::Density => RELATIVE_DENSITIES,
        }
    }

    /// Whether the slide carries this scale.
    pub fn is_on_slide(self) -> bool {
        matches!(self, Self::Diameter | Self::SlideFlow)
    }

    /// Millimetres per decade; negative where the scale runs backwards.
    pub fn decade(self) -> f64 {
        DECADE
            * match self {
                Self::Loss | Self::Flow => 1.0,
                Self::Diameter => -DIAMETER_EXPONENT,
                Self::SlideFlow => 1.0 - FLOW_EXPONENT,
                Self::Density => DENSITY_EXPONENT,
            }
    }

    /// Where `value` lies, in mm along the part that carries the scale. S counts from the hairline.
    pub fn position(self, value: f64) -> f64 {
        self.position_of_one() + self.decade() * value.log10()
    }

    /// The value at `position`, as if the scale had no ends.
    pub fn value(self, position: f64) -> f64 {
        10_f64.powf((position - self.position_of_one()) / self.decade())
    }

    /// The value at `position`, or nothing beyond the scale's ends.
    pub fn read(self, position: f64) -> Option<f64> {
        let value = self.value(position);
        let (least, greatest) = self.range().into_inner();
        (least * (1.0 - 1e-9)..=greatest * (1.0 + 1e-9)).contains(&value).then_some(value)
    }

    fn position_of_one(self) -> f64 {
        match self {
            Self::Loss => -DECADE * LOSSES.start().log10(),
            Self::Flow => -DECADE * FLOWS.start().log10(),
            Self::Diameter => DIAMETER_START - self.decade() * DIAMETERS.end().log10(),
            // The one place where the formula's constant enters the rule: with 1 on Q1 over 1 on Q,
            // the widest pipe must stand under its loss at 1 m³/h.
            Self::SlideFlow => {
                let loss = Medium::Water.gradient(1.0 / HOUR, *DIAMETER_RANGE.end()) * Medium::Water.per_km();
                DIAMETER_START + Self::Flow.position(1.0) - Self::Loss.position(loss)
            }
            Self::Density => Medium::Gas { relative_density: 1.0 }.hairline_offset(),
        }
    }
}

impl Medium {
    /// How far the hairline that reads this medium's loss lies right of the main one, in mm.
    pub fn hairline_offset(self) -> f64 {
        DECADE * self.times_water().log10()
    }
}
