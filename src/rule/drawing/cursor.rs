//! The cursor: a clear glass between two runners, of which the upper carries the S scale.

use super::shapes::{
    Area, BLACK, BLUE, RED, focus_ring, group, label, outlined, rect, ribs, shadow, shifted, tint,
};
use super::{Drawing, HEIGHT, UPPER_SEAM, lettered};
use crate::formats::markup::{Node, coordinate, el};
use crate::rule::{Medium, Scale};

const RUNNER_TOP: f64 = -5.2;
/// How far the runners lap over the body.
const LAP: f64 = 0.7;
const DENSITY_SIZE: f64 = 0.78;
const HAIRLINE: f64 = 0.18;
const EDGE: &str = "#7d8b90";

impl Drawing {
    /// The cursor with its hairline at zero, and a second hairline for gas.
    pub fn cursor(&self) -> Node {
        let [upper, lower] = self.runners();
        let glass = |area| outlined(rect(area, "url(#rule-glass)"), EDGE, 0.12);
        let mut cursor = group();
        // Where the gas hairline falls beside the glass, a wing carries it.
        for (from, to) in [(upper[0], -self.glass()), (self.glass(), upper[0] + upper[2])] {
            if to - from > 0.01 {
                cursor.push(glass([from, 0.0, to - from, UPPER_SEAM]));
            }
        }
        cursor.push(glass([-self.glass(), 0.0, 2.0 * self.glass(), HEIGHT]));
        cursor.push(self.gleam());
        for runner in [upper, lower] {
            cursor.push(outlined(rect(runner, "url(#rule-runner)").num("rx", 1.2), EDGE, 0.12));
        }
        cursor.push(ribs(0.0, HEIGHT + 0.3, 1.9, (self.glass() * 0.7) as u8 | 1));
        cursor.push(self.density_scale(upper));
        cursor.push(focus_ring([
            -self.glass(),
            RUNNER_TOP,
            2.0 * self.glass(),
            lower[1] + lower[3] - RUNNER_TOP,
        ]));
        if let Some(x) = self.gas_hairline() {
            let line = rect([x - HAIRLINE / 2.0, -1.9, HAIRLINE, UPPER_SEAM + 1.9], BLUE);
            cursor.push(line.attr("data-part", "gas-hairline"));
        }
        cursor.child(
            rect([-HAIRLINE / 2.0, LAP, HAIRLINE, HEIGHT - 2.0 * LAP], RED).attr("data-part", "hairline"),
        )
    }

    /// The handle of the gas hairline, with the runner's height to take hold of.
    pub fn density_pointer(&self) -> Option<Node> {
        let area = [-3.5, RUNNER_TOP, 7.0, 4.6 - RUNNER_TOP];
        let arrow = el("path").attr("d", format!("M0 {LAP}l1.5 1.9v1.5h-3v-1.5z")).attr("fill", BLUE);
        let pointer = shifted(self.gas_hairline()?, 0.0).child(tint(area, BLUE, 0.0)).child(focus_ring(area));
        Some(pointer.child(arrow))
    }

    /// The shadow that moves with the cursor.
    pub fn cursor_shadow(&self) -> Node {
        let mut shadows =
            group().attr("pointer-events", "none").children(self.runners().map(|area| shadow(area, 0.9)));
        for width in [0.35, 0.7, 1.1] {
            shadows.push(tint([self.glass(), 0.0, width, HEIGHT], BLACK, 0.045));
        }
        shadows
    }

    fn gas_hairline(&self) -> Option<f64> {
        (self.medium != Medium::Water).then(|| self.medium.hairline_offset() * self.stretch)
    }

    fn runners(&self) -> [Area; 2] {
        let gas = self.gas_hairline().unwrap_or(0.0);
        let (left, right) = ((gas - 4.0).min(-self.glass()), (gas + 4.0).max(self.glass()));
        [
            [left, RUNNER_TOP, right - left, LAP - RUNNER_TOP],
            [-self.glass(), HEIGHT - LAP, 2.0 * self.glass(), 3.8],
        ]
    }

    fn gleam(&self) -> Node {
        let (left, width) = (-0.62 * self.glass(), 0.3 * self.glass());
        let streak = |x: f64, width: f64| {
            let [x, width, lean] = [x, width, -0.3 * self.glass()].map(coordinate);
            format!("M{x} 0h{width}l{lean} {HEIGHT}h-{width}z")
        };
        el("path")
            .attr("d", streak(left, width) + &streak(left + 1.2 * width, 0.2 * width))
            .attr("fill", "url(#rule-gleam)")
    }

    /// As much of S as the runner has room for, with its name at the left.
    fn density_scale(&self, [left, _, width, _]: Area) -> Node {
        let window = (left + 5.5) / self.stretch..=(left + width - 1.8) / self.stretch;
        let ticks = Self { window, ..self.clone() }.graduation(Scale::Density, DENSITY_SIZE);
        let band = rect([left + 0.4, RUNNER_TOP - LAP + 0.5, width - 0.8, LAP - RUNNER_TOP - 0.5], "none");
        shifted(0.0, LAP - 0.1)
            .child(band.attr("data-band", Scale::Density.code()))
            .child(ticks.attr("data-scale", Scale::Density.code()))
            .child(lettered().child(label(left + 1.2, -1.6, 2.8, BLUE).attr("font-weight", "600").text("S")))
    }
}
