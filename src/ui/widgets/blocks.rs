//! Markup for results. The page and the printed report show the same blocks.

use std::borrow::Cow;

use wavin_rule::formats::markup::{Node, el, text};
use wavin_rule::formats::{Language, number};

use super::texts;
use crate::ui::state::Problem;
use crate::ui::text::Text;

/// Anything that can be shown as words: a [`Text`], a `String` or a literal.
pub trait Words: Into<Cow<'static, str>> {}
impl<T: Into<Cow<'static, str>>> Words for T {}

/// Takes a place without showing anything.
pub fn nothing() -> Node {
    text("")
}

/// Blocks under each other.
pub fn stack(blocks: Vec<Node>) -> Node {
    el("div").class("stack").children(blocks)
}

/// Blocks side by side where there is room.
pub fn side_by_side(blocks: Vec<Node>) -> Node {
    el("div").class("side-by-side").children(blocks)
}

pub fn card(title: impl Words, blocks: Vec<Node>) -> Node {
    el("section").class("card").child(el("h2").text(title)).children(blocks)
}

/// A card that unfolds. The report prints it open.
pub fn folded(title: impl Words, blocks: Vec<Node>) -> Node {
    el("details").class("card").child(el("summary").text(title)).child(stack(blocks))
}

pub fn paragraph(words: impl Words) -> Node {
    el("p").text(words)
}

/// Each line of `text` as a paragraph.
pub fn prose(text: Text) -> Node {
    el("div").class("prose").children(text.get().split('\n').map(paragraph))
}

/// Each line of `text` as a bullet.
pub fn bullets(text: Text) -> Node {
    el("ul").class("prose").children(text.get().split('\n').map(|line| el("li").text(line)))
}

/// A remark in a box. `tone` is `info`, `good`, `warning` or `bad`.
pub fn note(tone: &'static str, words: impl Words) -> Node {
    el("p").class("note").class(tone).text(words)
}

/// Why there is no result.
pub fn refusal(problem: &Problem) -> Node {
    note("bad", problem.0.clone()).attr("role", "alert")
}

/// The result, or else its refusal.
pub fn or_refusal(result: Result<Node, Problem>) -> Node {
    result.unwrap_or_else(|problem| refusal(&problem))
}

/// A shown number with the hooks by which other programs find it and its unrounded `value`.
pub fn result(name: impl Words, value: f64, shown: String) -> Node {
    let node = el("span").attr("data-result", name).text(shown);
    if value.is_finite() { node.attr("data-value", number::exact(value, Language::English)) } else { node }
}

/// A large figure; add the class `lead` to the main one, or `good` or `bad`, and [`caption`]s as children.
pub fn figure(label: impl Words, value: Node, unit: impl Words) -> Node {
    let value = el("div").class("value").child(value).text(" ").child(el("span").class("unit").text(unit));
    el("div").class("figure").child(el("div").class("label").text(label)).child(value)
}

pub fn caption(words: impl Words) -> Node {
    el("div").class("caption").text(words)
}

pub fn figures(figures: Vec<Node>) -> Node {
    el("div").class("figures").children(figures)
}

/// A short verdict, toned as a [`note`].
pub fn badge(tone: &'static str, words: impl Words) -> Node {
    el("span").class("badge").class(tone).text(words)
}

/// A table that scrolls sideways when it must. `headings` is one text, with `|` between the columns; a
/// heading that starts with `<` marks a column of words, which aligns left.
pub fn table(name: impl Words, headings: &str, rows: Vec<Node>) -> Node {
    let heading = |words: &str| match words.strip_prefix('<') {
        Some(words) => el("th").attr("scope", "col").class("words").text(words.to_owned()),
        None => el("th").attr("scope", "col").text(words.to_owned()),
    };
    let head = el("thead").child(el("tr").children(headings.split('|').map(heading)));
    let table = el("table").child(head).child(el("tbody").children(rows));
    el("div").class("table").attr("role", "group").attr("tabindex", "0").attr("aria-label", name).child(table)
}

/// A row for [`table`]; add the class `chosen` or `bad` to mark it. Cells made by [`words`] align left.
pub fn row(cells: Vec<Node>) -> Node {
    el("tr")
        .children(cells.into_iter().map(|cell| if cell.tag() == "td" { cell } else { el("td").child(cell) }))
}

/// A cell of words.
pub fn words(words: impl Words) -> Node {
    el("td").class("words").text(words)
}

/// One line of the working: what, by which formula with which values, and the outcome.
pub fn step(what: Text, formula: impl Words, values: String, outcome: String) -> Node {
    let formula = el("td").class("words formula").child(el("div").text(formula)).child(caption(values));
    row(vec![words(what), formula, text(outcome)])
}

/// The working, folded: its [`step`]s, then blocks on assumptions and validity.
pub fn working(steps: Vec<Node>, mut remarks: Vec<Node>) -> Node {
    let headings =
        ["<", texts::QUANTITY.get(), "|<", texts::FORMULA.get(), "|", texts::RESULT.get()].concat();
    remarks.insert(0, table(texts::WORKING, &headings, steps).class("working"));
    folded(texts::WORKING, remarks)
}

/// A button that [`super::actions`] hears.
pub fn action(label: impl Words, action: &'static str, argument: impl Words) -> Node {
    let button = el("button").attr("type", "button").class("button small").text(label);
    button.attr("data-action", action).attr("data-argument", argument)
}
