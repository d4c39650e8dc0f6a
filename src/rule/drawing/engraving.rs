//! The scales and inscriptions.

use super::shapes::{BLUE, GREY, INK, RED, group, label, lines, rect, stroke, with_indices};
use super::{Drawing, LOWER_SEAM, UPPER_SEAM, lettered};
use crate::formats::markup::{Node, coordinate};
use crate::formats::number;
use crate::rule::formula::{
    DENSITY_EXPONENT, DIAMETER_EXPONENT, FLOW_EXPONENT, GAS_CONSTANT, WATER_CONSTANT,
};
use crate::rule::{Scale, Tick};

/// The height of a scale with its numerals.
pub const BAND: f64 = 6.5;
/// The height of digits, in em.
const DIGIT_HEIGHT: f64 = 0.72;
/// Numerals are set in hundredths of a millimetre. Browsers round the measures of small type to whole
/// units, which would put a numeral's box a pixel beside its tick.
const TYPE_UNITS: f64 = 100.0;

impl Scale {
    /// The height in the drawing of the edge that the ticks stand on.
    pub fn edge(self) -> f64 {
        match self {
            Self::Loss | Self::Diameter => UPPER_SEAM,
            Self::SlideFlow | Self::Flow => LOWER_SEAM,
            Self::Density => 0.0,
        }
    }

    /// 1 where the ticks hang from their edge, −1 where they stand on it.
    pub fn direction(self) -> f64 {
        if matches!(self, Self::Diameter | Self::Flow) { 1.0 } else { -1.0 }
    }

    /// Red marks a scale that runs backwards.
    fn colour(self) -> &'static str {
        match self {
            Self::Density => BLUE,
            _ if self.decade() < 0.0 => RED,
            _ => INK,
        }
    }

    fn name(self) -> &'static str {
        match self {
            Self::Loss => "h_v|/km",
            Self::SlideFlow => "Q_1",
            _ => self.code(),
        }
    }

    /// The top of the band that holds ticks and numerals.
    pub(super) fn band_top(self) -> f64 {
        self.edge() + (self.direction() * BAND).min(0.0)
    }
}

impl Drawing {
    /// Ticks and numerals at `size` times their usual size, without a hook.
    pub fn graduation(&self, scale: Scale, size: f64) -> Node {
        let direction = scale.direction();
        let stretch = self.stretch / size;
        let (mut fine, mut bold) = (String::new(), String::new());
        let mut numerals =
            group().attr("text-anchor", "middle").attr("transform", format!("scale({})", 1.0 / TYPE_UNITS));
        for mark in scale.graduate(stretch, &self.window) {
            let x = scale.position(mark.value()) * stretch;
            let (path, length) = match mark.tick {
                Tick::Short => (&mut fine, 1.5),
                Tick::Medium => (&mut fine, 2.2),
                Tick::Long => (&mut bold, if mark.has_numeral { 3.1 } else { 2.7 }),
            };
            stroke(path, x, 0.0, direction * length);
            if mark.has_numeral {
                let baseline = if direction > 0.0 { 3.6 + DIGIT_HEIGHT * mark.font_size() } else { -3.6 };
                let [x, baseline, font_size] =
                    [x, baseline, mark.font_size()].map(|length| (length * TYPE_UNITS * 10.0).round() / 10.0);
                let numeral = label(x, baseline, font_size, scale.colour()).text(mark.numeral(self.language));
                numerals.push(if mark.is_decade() { numeral.attr("font-weight", "600") } else { numeral });
            }
        }
        let ink = if scale == Scale::Density { BLUE } else { INK };
        lettered()
            .attr(
                "transform",
                format!("translate(0 {})scale({})", coordinate(scale.edge()), coordinate(size)),
            )
            .child(lines(fine, ink, 0.15))
            .child(lines(bold, ink, 0.2))
            .child(numerals)
    }

    /// A scale with its hook, a band that a style sheet can light up, and its name and unit at the ends.
    pub(super) fn scale(&self, scale: Scale) -> Node {
        let baseline = scale.edge() + scale.direction() * 3.3 + 1.1;
        let unit = if scale == Scale::Loss { "m (mm)" } else { scale.unit(self.medium) };
        let band = rect(self.along(scale.band_top(), scale.band_top() + BAND), "none");
        let (left, right) = (-15.0, self.length() + 15.0);
        let mut engraved = lettered()
            .child(band.attr("data-band", scale.code()))
            .child(self.graduation(scale, 1.0).attr("data-scale", scale.code()))
            .child(label(right, baseline, 2.5, scale.colour()).attr("text-anchor", "end").text(unit));
        // One end of the slide is always out of the body or under a brace.
        if scale.is_on_slide() {
            engraved.push(name(scale, right - 10.5, baseline));
        }
        let start = if scale.is_on_slide() {
            scale.position(*scale.range().end()) * self.stretch - 11.0
        } else {
            left
        };
        engraved.child(name(scale, start, baseline))
    }

    /// The formula for water and that for gas, with the units in which they hold.
    pub(super) fn formulas(&self) -> [String; 2] {
        let figure = |value| number::exact(value, self.language);
        let powers = format!("Q^{}| : D^{}|", figure(FLOW_EXPONENT), figure(DIAMETER_EXPONENT));
        [
            format!("WATER\u{2003}i = {} · {powers}", figure(WATER_CONSTANT)),
            format!("GAS\u{2003}i = {} · S^{}| · {powers}", figure(GAS_CONSTANT), figure(DENSITY_EXPONENT)),
        ]
        .map(|formula| formula + "\u{2003}(m³/s, m)")
    }
}

pub fn name(scale: Scale, x: f64, baseline: f64) -> Node {
    with_indices(label(x, baseline, 3.1, scale.colour()).attr("font-weight", "600"), 3.1, scale.name())
}

pub fn small_print(x: f64, baseline: f64, text: &str) -> Node {
    with_indices(label(x, baseline, 2.1, GREY), 2.1, text)
}

/// A name in plain spaced capitals; the rule carries no logo.
pub fn capitals(x: f64, baseline: f64, text: &'static str) -> Node {
    label(x, baseline, 2.6, INK).attr("font-weight", "600").num("letter-spacing", 0.7).text(text)
}
