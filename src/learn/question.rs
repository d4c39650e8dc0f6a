//! The course's questions that are answered by thinking, not by reading a scale.

use super::{Mistake, SECTORS, Slip, Spot};
use crate::hydraulics::catalogue::{PVC_PN10, PipeSize};
use crate::rule::{Medium, Scale};

/// A question with a number for an answer.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Question {
    /// The outer diameter of the pipe to order, if this bore in mm is needed.
    Size(f64),
    /// The flow in the trunk of the branched main.
    TrunkFlow,
    /// The head lost in that trunk.
    TrunkLoss,
    /// The greatest loss from its feed to an end.
    WorstRoute,
    /// The slide's travel for a tenfold flow, in decades of the loss scale.
    SlideTravel,
    /// How many times the loss grows with this many times the flow.
    Growth(f64),
}

impl Question {
    /// The pipes to choose from: two that are too narrow, the right one, and the next. None if the
    /// answer is to be typed.
    pub fn sizes(self) -> &'static [PipeSize] {
        let Self::Size(bore_mm) = self else { return &[] };
        let right = PVC_PN10.partition_point(|size| size.inner_mm() < bore_mm);
        PVC_PN10.get(right.wrapping_sub(2)..right + 2).unwrap_or_default()
    }

    /// The right one of the [`sizes`](Self::sizes).
    pub(super) fn size(self) -> Option<PipeSize> {
        self.sizes().get(2).copied()
    }

    pub(super) fn answer(self) -> f64 {
        let [trunk, one, other] = SECTORS;
        match self {
            Self::Size(_) => self.size().map_or(0.0, |size| size.outer_mm),
            Self::TrunkFlow => trunk.flow_m3h(),
            Self::TrunkLoss => trunk.loss_m(),
            Self::WorstRoute => trunk.loss_m() + one.loss_m().max(other.loss_m()),
            Self::SlideTravel => Self::Growth(10.0).answer().log10(),
            Self::Growth(times) => Medium::Water.gradient(times, 1.0) / Medium::Water.gradient(1.0, 1.0),
        }
    }

    pub(super) fn unit(self) -> &'static str {
        match self {
            Self::Size(_) => "mm",
            Self::TrunkFlow => "m³/h",
            Self::TrunkLoss | Self::WorstRoute => "m",
            Self::SlideTravel => "",
            Self::Growth(_) => "×",
        }
    }

    pub(super) fn judge(self, answer: f64) -> Result<(), Mistake> {
        // A sum of draws is exact; the rest builds on readings of the loss scale.
        let is = |value: f64| match self {
            Self::Size(_) | Self::TrunkFlow => (answer - value).abs() < 1e-9,
            _ => Spot { scale: Scale::Loss, value }.matches(answer),
        };
        let (right, [trunk, one, other]) = (self.answer(), SECTORS);
        let slip = match self {
            _ if is(right) => return Ok(()),
            Self::Size(_) if answer < right => Slip::TooNarrow,
            Self::Size(_) => Slip::TooWide,
            Self::TrunkFlow if answer < right => Slip::DrawLeftOut,
            Self::TrunkLoss if is(trunk.exercise().reading().value) => Slip::LengthLeftOut,
            Self::WorstRoute if is(trunk.loss_m() + one.loss_m() + other.loss_m()) => Slip::BranchesAdded,
            Self::WorstRoute if is(trunk.loss_m() + one.loss_m().min(other.loss_m())) => Slip::OtherRoute,
            Self::SlideTravel if is(1.0) || is(right - 1.0) => Slip::OneScale,
            Self::Growth(times) if is(times) => Slip::Proportional,
            Self::Growth(times) if is(times * times) => Slip::Square,
            _ => return Err(Spot { scale: Scale::Loss, value: right }.wrong_number(answer)),
        };
        Err(Mistake::Slip(slip))
    }
}
