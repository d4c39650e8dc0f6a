//! The tree as a schematic, and the pressure along one of its paths.

use std::fmt::Write;

use wavin_rule::building::{KPA, Tree};
use wavin_rule::formats::markup::{Node, el};

use super::reading::Outcome;
use super::texts;
use crate::ui::text::{fixed, plain};
use crate::ui::widgets::blocks;
use crate::ui::widgets::chart::{Axis, Chart};

/// A margin below this is drawn as tight.
const TIGHT: f64 = 20.0 * KPA;
const TONES: [&str; 4] = ["muted", "good", "warning", "bad"];

/// A larger tree is drawn without lettering.
const MOST_NAMED: usize = 300;
/// The most nodes that the profile names.
const MOST_LABELS: usize = 12;
const LONGEST_NAME: usize = 16;
const LINE_HEIGHT: f64 = 50.0;

fn tone(margin: f64) -> &'static str {
    TONES[if margin.is_finite() { 1 + usize::from(margin < TIGHT) + usize::from(margin < 0.0) } else { 0 }]
}

/// A section runs from the column before to its `column`, on `line`, and branches off at `start_line`.
#[derive(Clone, Copy, Default)]
struct Spot {
    column: usize,
    line: usize,
    start_line: usize,
}

/// The first branch of a node runs straight on, and each further one starts a new line.
fn lay_out(tree: &Tree) -> Vec<Spot> {
    let mut spots = vec![Spot::default(); tree.order.len()];
    let (mut line, mut previous) = (0, None);
    for &row in &tree.order {
        let start = tree.feeders[row].map_or(Spot::default(), |feeder| spots[feeder]);
        line += usize::from(tree.feeders[row] != previous);
        spots[row] = Spot { column: start.column + 1, line, start_line: start.line };
        previous = Some(row);
    }
    spots
}

struct Sheet {
    spots: Vec<Spot>,
    column_width: f64,
    line_height: f64,
}

impl Sheet {
    fn point(&self, column: usize, line: usize) -> (f64, f64) {
        (column as f64 * self.column_width, line as f64 * self.line_height)
    }

    /// The extent of the nodes.
    fn size(&self) -> (f64, f64) {
        let (columns, lines) =
            self.spots.iter().fold((0, 0), |most, spot| (spot.column.max(most.0), spot.line.max(most.1)));
        self.point(columns, lines)
    }

    fn pipes(&self, rows: &[usize]) -> Node {
        let mut course = String::new();
        for spot in rows.iter().map(|&row| self.spots[row]) {
            let ((x, y), end) =
                (self.point(spot.column - 1, spot.start_line), self.point(spot.column, spot.line));
            _ = write!(course, "M{} {}V{}H{}", x as usize, y as usize, end.1 as usize, end.0 as usize);
        }
        el("path").attr("d", course)
    }
}

pub fn tree(outcome: &Outcome, chosen: usize) -> Node {
    let (spots, margins) = (lay_out(&outcome.design.tree), outcome.design.margins_downstream());
    let (picture, key) = if spots.len() > MOST_NAMED {
        (overview(outcome, spots, &margins, chosen), texts::OVERVIEW_KEY)
    } else {
        (schematic(outcome, spots, &margins, chosen), texts::DRAWING_KEY)
    };
    let picture = picture.attr("role", "img").attr("aria-label", texts::DRAWING_NAME);
    let mut legend = el("ul").class("legend");
    for (tone, words) in TONES[1..].iter().zip([texts::AMPLE, texts::TIGHT, texts::LACKING]) {
        legend.push(el("li").child(el("i").class(tone)).text(words.fill(&[&plain(TIGHT / KPA)])));
    }
    let frame = el("div")
        .class("tree")
        .attr("role", "group")
        .attr("tabindex", "0")
        .attr("aria-label", texts::DRAWING);
    blocks::card(
        texts::DRAWING,
        vec![frame.child(picture), el("div").class("caption").child(legend).text(key)],
    )
}

fn overview(outcome: &Outcome, spots: Vec<Spot>, margins: &[f64], chosen: usize) -> Node {
    let sheet = Sheet { spots, column_width: 1.0, line_height: 1.0 };
    let (width, height) = sheet.size();
    let mut picture = el("svg")
        .class("overview")
        .attr("viewBox", format!("0 -1 {} {}", width as usize, height as usize + 2))
        .attr("preserveAspectRatio", "none")
        .child(sheet.pipes(&outcome.design.tree.path(chosen)).class("path"));
    for own in TONES {
        let rows: Vec<_> = (0..margins.len()).filter(|&row| tone(margins[row]) == own).collect();
        picture.push(sheet.pipes(&rows).class("pipe").class(own));
    }
    picture
}

fn schematic(outcome: &Outcome, spots: Vec<Spot>, margins: &[f64], chosen: usize) -> Node {
    let (sections, design) = (&outcome.building.sections, &outcome.design);
    let supply = &sections[design.tree.order[0]].from;
    let longest = sections.iter().fold(supply.chars().count(), |most, own| most.max(own.to.chars().count()));
    let name_width = 7.0 * longest.min(LONGEST_NAME) as f64;
    let sheet = Sheet { spots, column_width: (name_width + 8.0).max(68.0), line_height: LINE_HEIGHT };

    let (mut pipes, mut nodes) = (el("g"), el("g"));
    nodes.push(node(supply, outcome.building.supply_pressure, (0.0, 0.0)).class("supply ink"));
    // Lower branches share their riser with higher ones, which are drawn over them.
    for &row in design.tree.order.iter().rev() {
        let (sized, spot) = (&design.sections[row], sheet.spots[row]);
        let (x, y) = sheet.point(spot.column, spot.line);
        let width = (0.7 * sized.size.outer_mm.sqrt()).min(8.0);
        pipes.push(sheet.pipes(&[row]).class("pipe").class(tone(margins[row])).num("stroke-width", width));

        let half = sheet.column_width / 2.0;
        let size = plain(sized.size.outer_mm);
        let own_tone = if sized.is_tap() || sized.margin() < 0.0 { tone(sized.margin()) } else { "muted" };
        nodes.push(
            node(outcome.node(row), sized.pressure, (x, y))
                .class(own_tone)
                .class(if sized.is_tap() { "tap" } else { "" })
                .class(if row == chosen { "chosen" } else { "" })
                .attr("data-action", "choose")
                .attr("data-argument", row.to_string())
                .child(
                    rectangle(-half, 0.0, 7.0 * size.len() as f64 + 8.0, 15.0).class("size").attr("rx", "7"),
                )
                .child(el("text").class("size").num("x", -half).attr("y", "3.7").text(size))
                .child(rectangle(16.0 - half, 0.0, sheet.column_width, LINE_HEIGHT).class("target")),
        );
    }
    let ((width, height), left) = (sheet.size(), (name_width / 2.0).max(10.0) + 4.0);
    let (width, height) = ((width + left + left.max(36.0)) as usize, height as usize + 52);
    el("svg")
        .attr("viewBox", format!("-{} -26 {width} {height}", left as usize))
        .attr("style", format!("--width:{width}px"))
        .child(sheet.pipes(&design.tree.path(chosen)).class("path"))
        .child(pipes)
        .child(nodes)
}

fn rectangle(x: f64, y: f64, width: f64, height: f64) -> Node {
    el("rect").num("x", x - width / 2.0).num("y", y - height / 2.0).num("width", width).num("height", height)
}

fn node(name: &str, pressure: f64, (x, y): (f64, f64)) -> Node {
    el("g")
        .class("node")
        .attr("transform", format!("translate({} {})", x as usize, y as usize))
        .child(el("title").text(name.to_owned()))
        .child(el("circle").attr("r", "5.5"))
        .child(el("text").class("name").attr("y", "-11").text(shortened(name)))
        .child(el("text").class("pressure").attr("x", "7").attr("y", "20").text(fixed(pressure / KPA, 0)))
}

fn shortened(name: &str) -> String {
    if name.chars().count() > LONGEST_NAME {
        name.chars().take(LONGEST_NAME - 1).chain(['…']).collect()
    } else {
        name.to_owned()
    }
}

pub fn profile(outcome: &Outcome, chosen: usize) -> Node {
    let (points, end) = (outcome.building.profile(&outcome.design, chosen), &outcome.design.sections[chosen]);
    let title = texts::PROFILE_TO.fill(&[outcome.node(chosen)]);
    let mut chart = Chart::new(title, Axis::linear(texts::DISTANCE_AXIS), Axis::linear(texts::PRESSURE_AXIS));
    let flowing: Vec<_> = points.iter().map(|point| (point.distance, point.pressure / KPA)).collect();
    chart.level(texts::MINIMUM, "red dashed", end.min_pressure / KPA);
    chart.line(texts::FLOWING, "blue", flowing.clone());
    chart.line(
        texts::STANDING,
        "muted dashed thin",
        points.iter().map(|point| (point.distance, point.standing / KPA)).collect(),
    );

    // From the tap backwards, a node is named if it leaves room for the last one named.
    let room = flowing[flowing.len() - 1].0 / MOST_LABELS as f64;
    let mut named = f64::INFINITY;
    for (point, &place) in points.iter().zip(&flowing).rev() {
        if let Some(row) = point.row.filter(|_| named - point.distance > 0.8 * room) {
            let style = if outcome.design.sections[row].margin() < 0.0 { "red" } else { "blue" };
            chart.marker(shortened(outcome.node(row)), style, place);
            named = point.distance;
        }
    }
    chart.node()
}
