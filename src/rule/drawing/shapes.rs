//! The colours and the few shapes of which the rule is made. Nothing uses a filter, which would be
//! slow to move and would print as a bitmap.

use crate::formats::markup::{Node, coordinate, el};

pub const INK: &str = "#17181a";
pub const RED: &str = "#c4161c";
pub const BLUE: &str = "#0b5cab";
pub const GREY: &str = "#5d5b55";
pub const YELLOW: &str = "#fbe87a";
pub const WHITE: &str = "#fff";
pub const BLACK: &str = "#000";

/// Left, top, width and height.
pub type Area = [f64; 4];

pub fn svg(area: Area) -> Node {
    el("svg").attr("viewBox", area.map(coordinate).join(" "))
}

/// An `<svg>` as the text of a file.
pub fn svg_file(svg: Node) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}\n",
        svg.attr("xmlns", "http://www.w3.org/2000/svg")
    )
}

pub fn group() -> Node {
    el("g")
}

pub fn shifted(x: f64, y: f64) -> Node {
    group().attr("transform", format!("translate({} {})", coordinate(x), coordinate(y)))
}

pub fn rect([x, y, width, height]: Area, fill: &'static str) -> Node {
    el("rect").num("x", x).num("y", y).num("width", width).num("height", height).attr("fill", fill)
}

/// A film of light or shade.
pub fn tint(area: Area, fill: &'static str, opacity: f64) -> Node {
    rect(area, fill).num("fill-opacity", opacity)
}

/// Invisible until a style sheet gives it a stroke.
pub fn focus_ring(area: Area) -> Node {
    rect(area, "none").num("rx", 1.2).class("focus-ring")
}

pub fn outlined(shape: Node, colour: &'static str, width: f64) -> Node {
    shape.attr("stroke", colour).num("stroke-width", width)
}

pub fn lines(path: String, colour: &'static str, width: f64) -> Node {
    outlined(el("path").attr("d", path).attr("fill", "none"), colour, width)
}

/// Adds a vertical stroke to a path.
pub fn stroke(path: &mut String, x: f64, y: f64, length: f64) {
    for (command, value) in [('M', x), (' ', y), ('v', length)] {
        path.push(command);
        path.push_str(&coordinate(value));
    }
}

/// An empty `<text>` that starts at a point.
pub fn label(x: f64, baseline: f64, size: f64, colour: &'static str) -> Node {
    el("text").num("x", x).num("y", baseline).num("font-size", size).attr("fill", colour)
}

/// Appends text in which what stands between `_` and `|` is lowered, and between `^` and `|` raised.
pub fn with_indices(mut label: Node, size: f64, text: &str) -> Node {
    let mut shift = 0.0;
    for run in text.split('|') {
        let (plain, index) = run.split_at(run.find(['_', '^']).unwrap_or(run.len()));
        label.push(el("tspan").num("dy", -shift).text(plain.to_owned()));
        if !index.is_empty() {
            shift = size * if index.starts_with('_') { 0.2 } else { -0.38 };
            label
                .push(el("tspan").num("dy", shift).num("font-size", size * 0.72).text(index[1..].to_owned()));
        }
    }
    label
}

/// A gradient from top to bottom, or from left to right, through (offset, colour, opacity).
pub fn gradient(id: &'static str, downwards: bool, stops: &[(f64, &'static str, f64)]) -> Node {
    let (x, y) = if downwards { ("0", "1") } else { ("1", "0") };
    let mut gradient = el("linearGradient").attr("id", id).attr("x2", x).attr("y2", y);
    for &(offset, colour, opacity) in stops {
        gradient
            .push(el("stop").num("offset", offset).attr("stop-color", colour).num("stop-opacity", opacity));
    }
    gradient
}

/// The soft shadow of something that lies `lift` above what is beneath it.
pub fn shadow([x, y, width, height]: Area, lift: f64) -> Node {
    let mut shadow = group().attr("pointer-events", "none");
    for ring in 0..8 {
        let spread = lift * (f64::from(ring) / 5.0 - 0.3);
        let area =
            [x - spread + lift * 0.15, y - spread + lift * 0.7, width + 2.0 * spread, height + 2.0 * spread];
        shadow.push(tint(area, BLACK, 0.085 - 0.01 * f64::from(ring)).num("rx", 1.0 + spread.max(0.0)));
    }
    shadow
}

/// Ribs for a finger, centred on `x`.
pub fn ribs(x: f64, top: f64, length: f64, count: u8) -> Node {
    let mut ribs = group().attr("stroke-linecap", "round");
    for (offset, colour, opacity) in [(-0.14, BLACK, 0.24), (0.14, WHITE, 0.85)] {
        let mut path = String::new();
        for rib in 0..count {
            stroke(&mut path, x + offset + f64::from(rib) - f64::from(count - 1) / 2.0, top, length);
        }
        ribs.push(lines(path, colour, 0.28).num("stroke-opacity", opacity));
    }
    ribs
}

/// A slotted screw, turned by `angle` degrees.
pub fn screw(x: f64, y: f64, angle: f64) -> Node {
    let disc = |radius, fill| el("circle").num("r", radius).attr("fill", fill);
    shifted(x, y)
        .child(disc(1.55, "url(#rule-hollow)"))
        .child(outlined(disc(1.2, "url(#rule-steel)"), "#6c6e70", 0.1))
        .child(rect([-1.15, -0.15, 2.3, 0.3], "#4a4c4f").attr("transform", format!("rotate({angle})")))
}
