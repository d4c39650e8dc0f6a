//! Body and slide, in the order in which they lie on the desk: base, slide, frame.

use super::engraving::{BAND, capitals, small_print};
use super::shapes::{
    Area, BLACK, WHITE, YELLOW, focus_ring, gradient, group, outlined, rect, ribs, screw, shadow, tint,
};
use super::{Drawing, END, HEIGHT, LOWER_SEAM, UPPER_SEAM, lettered};
use crate::formats::markup::{Node, el};
use crate::rule::Scale;

const BRACE: f64 = 7.0;
/// How far the slide's tongues reach into the grooves of the body.
const TONGUE: f64 = 1.1;
/// The least length of scale on which the inscriptions fit side by side.
const INSCRIBED: f64 = 150.0;

impl Drawing {
    /// What lies under the slide: the shadow on the desk and the floor of the well. It also defines the
    /// gradients of all parts.
    pub fn base(&self) -> Node {
        let well = self.along(UPPER_SEAM - 1.0, LOWER_SEAM + 1.0);
        let mut base = group().child(gradients()).child(shadow(self.along(0.0, HEIGHT), 2.2));
        base.push(rect(well, "url(#rule-well)"));
        for height in [UPPER_SEAM + 4.5, LOWER_SEAM - 4.0] {
            base.push(tint(self.along(height, height + 0.25), BLACK, 0.1));
            base.push(tint(self.along(height + 0.25, height + 0.5), WHITE, 0.4));
        }
        base
    }

    /// The slide with D and Q1.
    pub fn slide(&self) -> Node {
        let middle = f64::midpoint(UPPER_SEAM, LOWER_SEAM);
        let mut slide = group()
            .child(rect(self.along(UPPER_SEAM - TONGUE, LOWER_SEAM + TONGUE), "#cfcab9").num("rx", 0.5))
            .child(rect(self.along(UPPER_SEAM, LOWER_SEAM), "url(#rule-slide)").num("rx", 0.4))
            .child(tint(self.along(middle - 0.2, middle), BLACK, 0.07))
            .child(tint(self.along(middle, middle + 0.2), WHITE, 0.9));
        for x in [BRACE / 2.0 - END, self.length() + END - BRACE / 2.0] {
            slide.push(ribs(x, UPPER_SEAM + 3.0, LOWER_SEAM - UPPER_SEAM - 6.0, 4));
        }
        slide
            .child(self.scale(Scale::Diameter))
            .child(self.scale(Scale::SlideFlow))
            .child(focus_ring(self.along(UPPER_SEAM + BAND + 0.6, LOWER_SEAM - BAND - 0.6)))
    }

    /// The shadow that moves with the slide.
    pub fn slide_shadow(&self) -> Node {
        shadow(self.along(UPPER_SEAM - TONGUE, LOWER_SEAM + TONGUE), 1.7)
    }

    /// What lies over the slide: the two bars with the loss scale and Q, and the braces that join them.
    pub fn frame(&self) -> Node {
        let mut frame = group()
            .child(rect(self.along(0.0, UPPER_SEAM), "url(#rule-upper)").num("rx", 0.8))
            .child(rect(self.along(LOWER_SEAM, HEIGHT), "url(#rule-lower)").num("rx", 0.8));
        for scale in [Scale::Loss, Scale::Flow] {
            frame.push(rect(self.along(scale.band_top(), scale.band_top() + BAND), YELLOW));
            frame.push(tint(self.along(scale.edge() - 0.1, scale.edge() + 0.1), "#2b2616", 0.75));
            frame.push(self.scale(scale));
        }
        let shade = tint(self.along(UPPER_SEAM, UPPER_SEAM + 0.5), BLACK, 0.1).attr("pointer-events", "none");
        frame
            .child(shade)
            .child(self.inscriptions())
            .child(brace(-END - 0.4, [25.0, 110.0]))
            .child(brace(self.length() + END + 0.4 - BRACE, [160.0, 70.0]))
    }

    fn inscriptions(&self) -> Node {
        let right = self.length() + 15.0;
        let mut inscriptions = lettered()
            .child(capitals(-15.0, 4.2, "WAVIN"))
            .child(capitals(right + 0.7, 4.2, "ARISTO 80109").attr("text-anchor", "end"));
        if self.length() >= INSCRIBED {
            let [water, gas] = self.formulas();
            inscriptions.push(small_print(-15.0, 38.8, &water));
            inscriptions.push(small_print(right, 38.8, &gas).attr("text-anchor", "end"));
        }
        inscriptions
    }
}

/// No two screws of a real rule point the same way.
fn brace(left: f64, screw_angles: [f64; 2]) -> Node {
    let area: Area = [left, -0.4, BRACE, HEIGHT + 0.8];
    let centre = left + BRACE / 2.0;
    group()
        .child(shadow(area, 0.7))
        .child(outlined(rect(area, "url(#rule-brace)").num("rx", 1.5), "#8b8a83", 0.12))
        .child(rect([centre - 1.1, 13.5, 2.2, 14.0], "url(#rule-rubber)").num("rx", 1.1))
        .child(screw(centre, 6.0, screw_angles[0]))
        .child(screw(centre, HEIGHT - 6.0, screw_angles[1]))
}

type Stops = &'static [(f64, &'static str, f64)];

/// Name, whether it runs downwards, and stops. The light comes from the upper left.
const GRADIENTS: &[(&str, bool, Stops)] = &[
    (
        "rule-upper",
        true,
        &[
            (0.0, "#d9d6c9", 1.0),
            (0.03, WHITE, 1.0),
            (0.09, WHITE, 1.0),
            (0.11, "#f8f6ed", 1.0),
            (1.0, "#f3f0e4", 1.0),
        ],
    ),
    (
        "rule-lower",
        true,
        &[(0.0, "#faf8f0", 1.0), (0.88, "#f2efe2", 1.0), (0.91, "#dedac9", 1.0), (1.0, "#b9b4a1", 1.0)],
    ),
    ("rule-slide", true, &[(0.0, "#fffefa", 1.0), (1.0, "#f6f4ea", 1.0)]),
    (
        "rule-well",
        true,
        &[(0.05, "#77736a", 1.0), (0.2, "#c4c0b2", 1.0), (0.8, "#dad6c8", 1.0), (0.95, "#b5b1a3", 1.0)],
    ),
    (
        "rule-brace",
        false,
        &[
            (0.0, "#d2d2cd", 1.0),
            (0.1, "#f6f6f3", 1.0),
            (0.22, "#e3e3de", 1.0),
            (0.84, "#d4d4ce", 1.0),
            (1.0, "#a3a39c", 1.0),
        ],
    ),
    ("rule-rubber", false, &[(0.0, "#55575a", 1.0), (0.3, "#85878a", 1.0), (1.0, "#393a3d", 1.0)]),
    ("rule-hollow", true, &[(0.0, "#8e8e88", 1.0), (1.0, WHITE, 1.0)]),
    ("rule-steel", true, &[(0.0, "#fafbfc", 1.0), (1.0, "#94989d", 1.0)]),
    (
        "rule-runner",
        true,
        &[
            (0.0, "#dfe2e3", 1.0),
            (0.08, WHITE, 1.0),
            (0.25, "#f1f3f3", 1.0),
            (0.85, "#e2e5e6", 1.0),
            (1.0, "#b4b9bb", 1.0),
        ],
    ),
    (
        "rule-glass",
        false,
        &[
            (0.0, WHITE, 0.5),
            (0.025, "#cfe6ee", 0.16),
            (0.5, "#dff0f5", 0.05),
            (0.975, "#b5d3de", 0.16),
            (1.0, "#5d7f8c", 0.4),
        ],
    ),
    ("rule-gleam", true, &[(0.0, WHITE, 0.22), (1.0, WHITE, 0.02)]),
];

fn gradients() -> Node {
    el("defs").children(GRADIENTS.iter().map(|&(id, downwards, stops)| gradient(id, downwards, stops)))
}
