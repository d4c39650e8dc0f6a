//! The three problems and the moves that solve them.

use super::{Medium, Part, Scale, Setting};
use crate::hydraulics::HOUR;

/// What is asked, with what is given in the engraved units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Problem {
    Loss { flow_m3h: f64, diameter_mm: f64 },
    Flow { loss_per_km: f64, diameter_mm: f64 },
    Diameter { flow_m3h: f64, loss_per_km: f64 },
}

/// One of the four moves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Move {
    /// What moves; nothing in the last move, which is to read.
    pub part: Option<Part>,
    /// The scale to watch.
    pub scale: Scale,
    /// What that scale reads afterwards.
    pub value: f64,
    /// The rule afterwards.
    pub setting: Setting,
}

impl Problem {
    /// The source's moves are shown on this one: 10 m³/h through 50 mm.
    pub const EXAMPLE: Self = Self::Loss { flow_m3h: 10.0, diameter_mm: 50.0 };

    /// The rule set exactly: the slide for the flow, and bore and loss under the hairline.
    pub fn setting(self, medium: Medium) -> Setting {
        match self {
            Self::Loss { flow_m3h, diameter_mm } => Setting::for_loss(flow_m3h, diameter_mm),
            Self::Flow { loss_per_km, diameter_mm } => Setting::for_flow(loss_per_km, diameter_mm, medium),
            Self::Diameter { flow_m3h, loss_per_km } => Setting::for_diameter(flow_m3h, loss_per_km, medium),
        }
    }

    /// The scale that gives the answer.
    pub fn answer_scale(self) -> Scale {
        match self {
            Self::Loss { .. } => Scale::Loss,
            Self::Flow { .. } => Scale::Flow,
            Self::Diameter { .. } => Scale::Diameter,
        }
    }

    /// The formula's answer, in the engraved unit.
    pub fn answer(self, medium: Medium) -> f64 {
        match self {
            Self::Loss { flow_m3h, diameter_mm } => {
                medium.gradient(flow_m3h / HOUR, diameter_mm / 1e3) * medium.per_km()
            }
            Self::Flow { loss_per_km, diameter_mm } => {
                medium.flow(loss_per_km / medium.per_km(), diameter_mm / 1e3) * HOUR
            }
            Self::Diameter { flow_m3h, loss_per_km } => {
                medium.diameter(flow_m3h / HOUR, loss_per_km / medium.per_km()) * 1e3
            }
        }
    }

    /// The four moves from `start`: cursor, slide, cursor, read.
    pub fn moves(self, medium: Medium, start: Setting) -> [Move; 4] {
        let answer = (self.answer_scale(), self.answer(medium));
        let [first, second, third] = match self {
            Self::Loss { flow_m3h, diameter_mm } => {
                [(Scale::Flow, flow_m3h), (Scale::SlideFlow, flow_m3h), (Scale::Diameter, diameter_mm)]
            }
            Self::Flow { loss_per_km, diameter_mm } => {
                [(Scale::Loss, loss_per_km), (Scale::Diameter, diameter_mm), (Scale::SlideFlow, answer.1)]
            }
            Self::Diameter { flow_m3h, loss_per_km } => {
                [(Scale::Flow, flow_m3h), (Scale::SlideFlow, flow_m3h), (Scale::Loss, loss_per_km)]
            }
        };
        let mut setting = start;
        [
            (Some(Part::Cursor), first),
            (Some(Part::Slide), second),
            (Some(Part::Cursor), third),
            (None, answer),
        ]
        .map(|(part, (scale, value))| {
            setting = match part {
                Some(Part::Cursor) => setting.cursor_to(scale, value, medium),
                Some(Part::Slide) => setting.slide_to(scale, value),
                None => setting,
            };
            Move { part, scale, value, setting }
        })
    }

    /// Whether every move stays between the stops and on the scales.
    pub fn fits(self, medium: Medium) -> bool {
        let on_the_rule =
            |step: &Move| step.setting.is_reachable() && step.setting.read(step.scale, medium).is_some();
        self.moves(medium, Setting::default()).iter().all(on_the_rule)
    }
}
