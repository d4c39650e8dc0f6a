use std::ops::RangeInclusive;

use super::{KPA, LITRE, Load};
use crate::hydraulics::Fluid;
use crate::hydraulics::catalogue::PipeSize;

/// A pipe between two nodes, and what is drawn at its end.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Section {
    pub from: String,
    pub to: String,
    pub length: f64,
    /// The pressure that the rise from `from` to `to` takes; negative where the pipe falls.
    pub static_pressure: f64,
    pub load: Load,
    /// The outer diameter of a size that is fixed by hand.
    pub size_mm: Option<f64>,
    /// In place of the building's.
    pub max_velocity: Option<f64>,
    /// In place of the building's, at `to`.
    pub min_pressure: Option<f64>,
    /// In place of the building's.
    pub celsius: Option<f64>,
}

/// A tree of sections in any order, and what holds for all of them.
#[derive(Clone, Debug, PartialEq)]
pub struct Building {
    pub sections: Vec<Section>,
    /// The pipes to choose from, in any order.
    pub sizes: Vec<PipeSize>,
    pub supply_pressure: f64,
    /// The least pressure at a tap. A node where nothing is drawn only has to stay above zero.
    pub tap_pressure: f64,
    /// The least pressure at a hose reel.
    pub reel_pressure: f64,
    /// Multiplies each length to allow for fittings.
    pub fittings_factor: f64,
    pub celsius: f64,
    pub max_velocity: f64,
    pub roughness: f64,
}

/// A value that has limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Quantity {
    Length,
    StaticPressure,
    TapUnits,
    FlushUnits,
    Continuous,
    Reels,
    Velocity,
    Pressure,
    Temperature,
    FittingsFactor,
    Roughness,
}

impl Quantity {
    /// The values that are accepted, in SI. They are wide: their job is to keep every result finite.
    pub const fn range(self) -> RangeInclusive<f64> {
        match self {
            Self::Length => 0.0..=1e4,
            Self::StaticPressure => -1e4 * KPA..=1e4 * KPA,
            Self::TapUnits | Self::FlushUnits | Self::Reels => 0.0..=1e9,
            Self::Continuous => 0.0..=1e6 * LITRE,
            Self::Velocity => 0.1..=10.0,
            Self::Pressure => 0.0..=1e4 * KPA,
            Self::Temperature => Fluid::WATER_RANGE,
            Self::FittingsFactor => 1.0..=10.0,
            Self::Roughness => 0.0..=0.003,
        }
    }
}

/// Why a building cannot be designed. A row is an index into the sections, or the sizes where it says so.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum BuildingError {
    #[error("there are no sections")]
    Empty,
    #[error("there are too many sections")]
    TooManySections,
    #[error("a value is out of its range")]
    OutOfRange { row: Option<usize>, quantity: Quantity },
    #[error("section {row} has part of a hose reel")]
    PartReel { row: usize },
    #[error("section {row} lacks the name of a node")]
    Unnamed { row: usize },
    #[error("section {row} closes a loop")]
    Loop { row: usize },
    #[error("section {row} ends where section {first} does")]
    FedTwice { row: usize, first: usize },
    #[error("nothing feeds section {row}, and the supply is at the start of section {main}")]
    TwoRoots { row: usize, main: usize },
    #[error("there are no sizes to choose from")]
    NoSizes,
    #[error("size {row} has no usable bore")]
    BadSize { row: usize },
    #[error("size {row} has the outer diameter of an earlier one")]
    RepeatedSize { row: usize },
    #[error("the size of section {row} is not in the list")]
    UnknownSize { row: usize },
    /// `row` is where it starts, seen from the taps; `others` are the other sections that are too full.
    #[error("the flow in section {row} is too large for any size")]
    FlowTooLarge { row: usize, flow: f64, bore: f64, others: Vec<usize> },
}

impl Building {
    /// The most sections that a building may have.
    pub const MAX_SECTIONS: usize = 10_000;

    /// The bores in metres that a list of sizes may hold.
    pub const BORES: RangeInclusive<f64> = 0.004..=2.0;

    pub(super) fn check(&self) -> Result<(), BuildingError> {
        match self.sections.len() {
            0 => return Err(BuildingError::Empty),
            count if count > Self::MAX_SECTIONS => return Err(BuildingError::TooManySections),
            _ => {}
        }
        check_ranges(
            None,
            &[
                (Quantity::Pressure, self.supply_pressure),
                (Quantity::Pressure, self.tap_pressure),
                (Quantity::Pressure, self.reel_pressure),
                (Quantity::FittingsFactor, self.fittings_factor),
                (Quantity::Temperature, self.celsius),
                (Quantity::Velocity, self.max_velocity),
                (Quantity::Roughness, self.roughness),
            ],
        )?;
        for (row, section) in self.sections.iter().enumerate() {
            if section.from.is_empty() || section.to.is_empty() {
                return Err(BuildingError::Unnamed { row });
            }
            check_ranges(
                Some(row),
                &[
                    (Quantity::Length, section.length),
                    (Quantity::StaticPressure, section.static_pressure),
                    (Quantity::TapUnits, section.load.tap_units),
                    (Quantity::FlushUnits, section.load.flush_units),
                    (Quantity::Continuous, section.load.continuous),
                    (Quantity::Reels, section.load.reels),
                    (Quantity::Velocity, section.max_velocity.unwrap_or(self.max_velocity)),
                    (Quantity::Pressure, self.min_pressure(section)),
                    (Quantity::Temperature, section.celsius.unwrap_or(self.celsius)),
                ],
            )?;
            if section.load.reels.fract() > 0.0 {
                return Err(BuildingError::PartReel { row });
            }
        }
        Ok(())
    }

    /// The sizes from the smallest bore to the largest.
    pub(super) fn sorted_sizes(&self) -> Result<Vec<PipeSize>, BuildingError> {
        let mut sorted: Vec<PipeSize> = Vec::new();
        for (row, size) in self.sizes.iter().enumerate() {
            if size.wall_mm < 0.0 || !Self::BORES.contains(&size.bore()) {
                return Err(BuildingError::BadSize { row });
            }
            if find_size(&sorted, size.outer_mm).is_some() {
                return Err(BuildingError::RepeatedSize { row });
            }
            sorted.insert(sorted.partition_point(|own| own.bore() <= size.bore()), *size);
        }
        if sorted.is_empty() { Err(BuildingError::NoSizes) } else { Ok(sorted) }
    }

    /// The least pressure at the end of `section`.
    pub(super) fn min_pressure(&self, section: &Section) -> f64 {
        let taps = Load { reels: 0.0, ..section.load };
        let tap = if taps.is_none() { 0.0 } else { self.tap_pressure };
        let reel = if section.load.reels > 0.0 { self.reel_pressure } else { 0.0 };
        section.min_pressure.unwrap_or(tap.max(reel))
    }
}

pub(super) fn find_size(sizes: &[PipeSize], outer_mm: f64) -> Option<usize> {
    sizes.iter().position(|size| (size.outer_mm - outer_mm).abs() < 1e-6)
}

fn check_ranges(row: Option<usize>, values: &[(Quantity, f64)]) -> Result<(), BuildingError> {
    match values.iter().find(|(quantity, value)| !quantity.range().contains(value)) {
        Some(&(quantity, _)) => Err(BuildingError::OutOfRange { row, quantity }),
        None => Ok(()),
    }
}
