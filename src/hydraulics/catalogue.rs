//! Standard pipes, smallest first. The figures come from secondary sources: a Dutch sizing tool for
//! copper and a maker's ISO 4422-2 table for PVC-U.

/// A pipe as the trade names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipeSize {
    pub outer_mm: f64,
    pub wall_mm: f64,
}

impl PipeSize {
    /// The bore in mm, free of binary noise so that it prints as the tables do.
    pub fn inner_mm(&self) -> f64 {
        ((self.outer_mm - 2.0 * self.wall_mm) * 1e6).round() / 1e6
    }

    /// The bore in metres.
    pub fn bore(&self) -> f64 {
        self.inner_mm() / 1000.0
    }
}

/// The first of `sizes` with a bore of at least `bore` metres.
pub fn next_size(sizes: &[PipeSize], bore: f64) -> Option<PipeSize> {
    sizes.iter().copied().find(|size| size.bore() >= bore * (1.0 - 1e-9))
}

const fn size(outer_mm: f64, wall_mm: f64) -> PipeSize {
    PipeSize { outer_mm, wall_mm }
}

/// Copper tube.
pub const COPPER: &[PipeSize] = &[
    size(12.0, 1.0),
    size(15.0, 1.0),
    size(22.0, 1.1),
    size(28.0, 1.2),
    size(35.0, 1.5),
    size(42.0, 1.5),
    size(54.0, 1.5),
];

/// PVC-U for 6 bar.
pub const PVC_PN6: &[PipeSize] = &[
    size(40.0, 1.5),
    size(50.0, 1.6),
    size(63.0, 2.0),
    size(75.0, 2.3),
    size(90.0, 2.8),
    size(110.0, 2.7),
    size(125.0, 3.1),
    size(140.0, 3.5),
    size(160.0, 4.0),
    size(180.0, 4.4),
    size(200.0, 4.9),
    size(225.0, 5.5),
    size(250.0, 6.2),
    size(280.0, 6.9),
    size(315.0, 7.7),
    size(355.0, 8.7),
    size(400.0, 9.8),
];

/// PVC-U for 10 bar.
pub const PVC_PN10: &[PipeSize] = &[
    size(32.0, 1.6),
    size(40.0, 1.9),
    size(50.0, 2.4),
    size(63.0, 3.0),
    size(75.0, 3.6),
    size(90.0, 4.3),
    size(110.0, 4.2),
    size(125.0, 4.8),
    size(140.0, 5.4),
    size(160.0, 6.2),
    size(180.0, 6.9),
    size(200.0, 7.7),
    size(225.0, 8.6),
    size(250.0, 9.6),
    size(280.0, 10.7),
    size(315.0, 12.1),
    size(355.0, 13.6),
    size(400.0, 15.3),
];

/// PVC-U for 16 bar.
pub const PVC_PN16: &[PipeSize] = &[
    size(20.0, 1.5),
    size(25.0, 1.9),
    size(32.0, 2.4),
    size(40.0, 3.0),
    size(50.0, 3.7),
    size(63.0, 4.7),
    size(75.0, 5.6),
    size(90.0, 6.7),
    size(110.0, 6.6),
    size(125.0, 7.4),
    size(140.0, 8.3),
    size(160.0, 9.5),
    size(180.0, 10.7),
    size(200.0, 11.9),
    size(225.0, 13.4),
    size(250.0, 14.8),
    size(280.0, 16.6),
    size(315.0, 18.7),
    size(355.0, 21.1),
    size(400.0, 23.7),
];
