//! Which stretch of the rule a screen shows.

use std::ops::RangeInclusive;

use super::SCALE_LENGTH;
use super::drawing::PICTURE_MARGIN;

/// The greatest zoom.
pub const MAX_STRETCH: f64 = 24.0;
/// Shorter scales have no room for their numerals.
const MIN_STRETCH: f64 = 0.12;
/// The share of the width, at either side, in which the hairline is about to leave the view.
const RIM: f64 = 0.07;

/// A window on the drawing. Its `x` runs from its left edge, in the drawing's millimetres; a `place`
/// is in true millimetres along the body. It never leaves the rule.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    width: f64,
    stretch: f64,
    left: f64,
}

impl Viewport {
    /// Shows the rule at its true proportions, around `place` if not all of it fits.
    pub fn new(width: f64, place: f64) -> Self {
        Self { width, stretch: 1.0, left: 0.0 }.centred_on(place)
    }

    /// The width, in the drawing's millimetres.
    pub fn width(self) -> f64 {
        self.width
    }

    /// The length of the scales as a multiple of their true length.
    pub fn stretch(self) -> f64 {
        self.stretch
    }

    /// Where `place` shows.
    pub fn x(self, place: f64) -> f64 {
        place * self.stretch - self.left
    }

    /// What shows at `x`.
    pub fn place(self, x: f64) -> f64 {
        (x + self.left) / self.stretch
    }

    /// The place in the middle.
    pub fn centre(self) -> f64 {
        self.place(self.width / 2.0)
    }

    /// The places in view.
    pub fn visible(self) -> RangeInclusive<f64> {
        self.place(0.0)..=self.place(self.width)
    }

    /// Whether the whole body is in view.
    pub fn shows_all(self) -> bool {
        self.spare() > -0.5
    }

    /// The zooms on offer: from the whole rule to [`MAX_STRETCH`].
    pub fn stretches(self) -> RangeInclusive<f64> {
        ((self.width - 2.0 * PICTURE_MARGIN) / SCALE_LENGTH).clamp(MIN_STRETCH, 1.0)..=MAX_STRETCH
    }

    /// The same zoom and centre in another width.
    pub fn resized(self, width: f64) -> Self {
        Self { width, ..self }.zoomed(1.0, 0.0).centred_on(self.centre())
    }

    /// Zoomed by `factor`, with what shows at `x` staying there.
    pub fn zoomed(self, factor: f64, x: f64) -> Self {
        let (least, greatest) = self.stretches().into_inner();
        Self { stretch: (self.stretch * factor).max(least).min(greatest), ..self }.showing(self.place(x), x)
    }

    /// Panned so that `place` shows at `x`.
    pub fn showing(self, place: f64, x: f64) -> Self {
        let spare = self.spare();
        let left = if spare >= 0.0 {
            -PICTURE_MARGIN - spare / 2.0
        } else {
            (place * self.stretch - x).max(-PICTURE_MARGIN).min(-PICTURE_MARGIN - spare)
        };
        Self { left, ..self }
    }

    /// Panned so that `place` is in the middle.
    pub fn centred_on(self, place: f64) -> Self {
        self.showing(place, self.width / 2.0)
    }

    /// Panned only if the hairline at `place`, or its fellow `offset` mm further, is at or past an edge.
    /// If both cannot be shown, the first is.
    pub fn following(self, place: f64, offset: f64) -> Self {
        let inner = self.width * RIM..=self.width * (1.0 - RIM);
        let offset =
            if (offset * self.stretch).abs() < self.width * (1.0 - 2.0 * RIM) { offset } else { 0.0 };
        if inner.contains(&self.x(place)) && inner.contains(&self.x(place + offset)) {
            self
        } else {
            self.centred_on(place + offset / 2.0)
        }
    }

    fn spare(self) -> f64 {
        self.width - SCALE_LENGTH * self.stretch - 2.0 * PICTURE_MARGIN
    }
}
