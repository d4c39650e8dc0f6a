use std::f64::consts::FRAC_PI_4;

use super::input::find_size;
use super::{Building, BuildingError, Load, NORMAL_VELOCITY, Remedy, Tree};
use crate::hydraulics::catalogue::{PipeSize, next_size};
use crate::hydraulics::{Fluid, GRAVITY, Pipe, PipeFlow, bore_area};

/// A section with its size and the pressure at its end.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SizedSection {
    /// Everything that is drawn at its end and beyond.
    pub load: Load,
    pub flow: f64,
    /// The bore in which the flow reaches the velocity limit.
    pub least_bore: f64,
    pub size: PipeSize,
    pub fluid: Fluid,
    pub hydraulics: PipeFlow,
    pub max_velocity: f64,
    /// The pressure lost to friction and fittings.
    pub loss: f64,
    pub pressure: f64,
    pub min_pressure: f64,
}

impl SizedSection {
    /// The pressure to spare at its end; negative if it falls short.
    pub fn margin(&self) -> f64 {
        self.pressure - self.min_pressure
    }

    /// Whether a minimum above zero applies at its end.
    pub fn is_tap(&self) -> bool {
        self.min_pressure > 0.0
    }

    /// The margin, but infinite at a junction that has any pressure at all.
    pub fn deciding_margin(&self) -> f64 {
        if self.is_tap() || self.margin() < 0.0 { self.margin() } else { f64::INFINITY }
    }
}

/// All the pipe of one size.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Material {
    pub size: PipeSize,
    pub sections: usize,
    pub length: f64,
    /// The water in it, m³.
    pub volume: f64,
}

/// A reason to doubt a design.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Warning {
    /// ΣTE is above [`Load::MAX_TAP_UNITS`].
    ManyTapUnits,
    /// A size that was fixed by hand is too small for the velocity limit.
    TooFast,
    /// The velocity is within the limit that was given but above the method's.
    BeyondMethod,
    /// Nothing is drawn through the section, so its water stands still.
    NoFlow,
    /// With all taps closed, the pressure is above [`Design::HIGH_PRESSURE`].
    HighPressure,
}

/// Every size and pressure of a building.
#[derive(Clone, Debug, PartialEq)]
pub struct Design {
    pub tree: Tree,
    /// In the order of the building's sections.
    pub sections: Vec<SizedSection>,
    /// The flow at the supply.
    pub flow: f64,
    /// The length of all pipes.
    pub length: f64,
    /// The row that ends at the tap with the least margin, or at a junction that falls shorter still.
    pub critical: usize,
    /// What to do if pressure falls short.
    pub remedy: Option<Remedy>,
    /// From the smallest bore to the largest.
    pub materials: Vec<Material>,
    /// Each warning that applies, with its rows.
    pub warnings: Vec<(Warning, Vec<usize>)>,
}

impl Design {
    /// The standing pressure above which a warning is given. It is this program's figure, not the method's.
    pub const HIGH_PRESSURE: f64 = 500e3;

    /// For each section, the least margin at a tap that it feeds, or at a junction that falls short.
    /// It is infinite where there is neither.
    pub fn margins_downstream(&self) -> Vec<f64> {
        self.tree.least_downstream(self.sections.iter().map(SizedSection::deciding_margin).collect())
    }
}

impl Building {
    /// Gives each section the smallest size within its velocity limit, and finds the pressures.
    /// The work is linear in the number of sections.
    pub fn design(&self) -> Result<Design, BuildingError> {
        self.check()?;
        let sizes = self.sorted_sizes()?;
        let tree = Tree::new(&self.sections)?;
        let (loads, total) = self.summed_loads(&tree);
        let mut sections = self.size_sections(&tree, &loads, &sizes)?;

        for &row in &tree.order {
            let before = tree.feeders[row].map_or(self.supply_pressure, |feeder| sections[feeder].pressure);
            sections[row].pressure = before - sections[row].loss - self.sections[row].static_pressure;
        }
        let materials = self.materials(&sections, &sizes);
        Ok(Design {
            flow: total.demand().flow(),
            length: materials.iter().map(|material| material.length).sum(),
            critical: critical_row(&sections),
            remedy: Remedy::find(self, &tree, &sections, &sizes),
            materials,
            warnings: self.warnings(&tree, &sections),
            tree,
            sections,
        })
    }

    /// The flow of section `row` in a pipe of `size`, and the pressure that it loses.
    pub(super) fn carrying(&self, row: usize, size: PipeSize, flow: f64, fluid: Fluid) -> (PipeFlow, f64) {
        let length = self.sections[row].length * self.fittings_factor;
        let pipe = Pipe { length, diameter: size.bore(), roughness: self.roughness, minor_loss: 0.0 };
        let hydraulics = pipe.carrying(flow, fluid);
        (hydraulics, hydraulics.head_loss() * fluid.density * GRAVITY)
    }

    /// The load through each section, and at the supply.
    fn summed_loads(&self, tree: &Tree) -> (Vec<Load>, Load) {
        let mut loads: Vec<Load> = self.sections.iter().map(|section| section.load).collect();
        let mut total = Load::default();
        for &row in tree.order.iter().rev() {
            let load = loads[row];
            tree.feeders[row].map_or(&mut total, |feeder| &mut loads[feeder]).add(&load, 1.0);
        }
        (loads, total)
    }

    /// Leaves the pressures at zero.
    fn size_sections(
        &self,
        tree: &Tree,
        loads: &[Load],
        sizes: &[PipeSize],
    ) -> Result<Vec<SizedSection>, BuildingError> {
        let water = Fluid::water(self.celsius);
        let max_velocity = |row: usize| self.sections[row].max_velocity.unwrap_or(self.max_velocity);
        let least_bore = |row: usize| (loads[row].demand().flow() / (FRAC_PI_4 * max_velocity(row))).sqrt();
        let too_full =
            |row: usize| self.sections[row].size_mm.is_none() && next_size(sizes, least_bore(row)).is_none();

        let mut sections = Vec::with_capacity(loads.len());
        for (row, (section, &load)) in self.sections.iter().zip(loads).enumerate() {
            let size = match section.size_mm {
                Some(outer_mm) => {
                    sizes[find_size(sizes, outer_mm).ok_or(BuildingError::UnknownSize { row })?]
                }
                None => next_size(sizes, least_bore(row)).ok_or_else(|| {
                    let mut others: Vec<_> =
                        tree.order.iter().copied().rev().filter(|&row| too_full(row)).collect();
                    let row = others.remove(0);
                    BuildingError::FlowTooLarge {
                        row,
                        flow: loads[row].demand().flow(),
                        bore: least_bore(row),
                        others,
                    }
                })?,
            };
            let (flow, fluid) = (load.demand().flow(), section.celsius.map_or(water, Fluid::water));
            let (hydraulics, loss) = self.carrying(row, size, flow, fluid);
            sections.push(SizedSection {
                load,
                flow,
                least_bore: least_bore(row),
                size,
                fluid,
                hydraulics,
                max_velocity: max_velocity(row),
                loss,
                pressure: 0.0,
                min_pressure: self.min_pressure(section),
            });
        }
        Ok(sections)
    }

    fn materials(&self, sections: &[SizedSection], sizes: &[PipeSize]) -> Vec<Material> {
        let mut materials: Vec<_> =
            sizes.iter().map(|&size| Material { size, sections: 0, length: 0.0, volume: 0.0 }).collect();
        for (sized, section) in sections.iter().zip(&self.sections) {
            if let Some(material) = materials.iter_mut().find(|material| material.size == sized.size) {
                material.sections += 1;
                material.length += section.length;
                material.volume = material.length * bore_area(sized.size.bore());
            }
        }
        materials.retain(|material| material.sections > 0);
        materials
    }

    fn warnings(&self, tree: &Tree, sections: &[SizedSection]) -> Vec<(Warning, Vec<usize>)> {
        let rises = tree.sum_upstream(self.sections.iter().map(|section| section.static_pressure).collect());
        let applies = |warning: Warning, row: usize| {
            let sized = &sections[row];
            let exceeds = |limit: f64| sized.hydraulics.velocity > limit * (1.0 + 1e-8);
            match warning {
                Warning::ManyTapUnits => sized.load.tap_units > Load::MAX_TAP_UNITS,
                Warning::TooFast => exceeds(sized.max_velocity),
                Warning::BeyondMethod => exceeds(NORMAL_VELOCITY) && !exceeds(sized.max_velocity),
                Warning::NoFlow => sized.load.is_none(),
                Warning::HighPressure => {
                    sized.is_tap() && self.supply_pressure - rises[row] > Design::HIGH_PRESSURE
                }
            }
        };
        let kinds = [
            Warning::TooFast,
            Warning::BeyondMethod,
            Warning::ManyTapUnits,
            Warning::HighPressure,
            Warning::NoFlow,
        ];
        let mut warnings = kinds.map(|warning| (warning, Vec::new())).to_vec();
        // One pass: a large building does not fit the processor's cache.
        for row in 0..sections.len() {
            for (warning, rows) in &mut warnings {
                if applies(*warning, row) {
                    rows.push(row);
                }
            }
        }
        warnings.retain(|(_, rows)| !rows.is_empty());
        warnings
    }
}

fn critical_row(sections: &[SizedSection]) -> usize {
    let rank = |row: usize| (sections[row].deciding_margin(), sections[row].margin());
    (0..sections.len()).fold(0, |critical, row| if rank(row) < rank(critical) { row } else { critical })
}
