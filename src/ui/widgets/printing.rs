//! What goes on paper: the open panel's report, or a sheet of a panel's own making.

use std::cell::RefCell;
use std::rc::Rc;

use gloo::utils::window;
use leptos::prelude::*;
use wavin_rule::formats::markup::{Node, el, text};

use super::patch::patch_children;
use super::{blocks, texts};
use crate::ui::browser::{find, listen};
use crate::ui::shell::project_details;
use crate::ui::state::{Field, Form, Inputs, Kind, Table};
use crate::ui::text::language;

type Sheet = Rc<dyn Fn() -> Node>;

thread_local! {
    static SHEET: RefCell<Option<Sheet>> = const { RefCell::new(None) };
}

/// Makes printing give a report: a title block, the form's inputs, then `results`. Call it from the
/// panel's view; `results` should cover every step, not only the open one.
pub fn provide_report(form: Form, results: impl Fn() -> Node + 'static) {
    provide(Some(Rc::new(move || report(form, results()))));
}

/// Makes printing give this sheet alone.
pub fn provide(sheet: Option<Sheet>) {
    SHEET.set(sheet);
}

pub fn is_provided() -> bool {
    SHEET.with_borrow(Option::is_some)
}

/// Prints `sheet` now, in place of what the panel provides.
pub fn print_sheet(sheet: &Node) {
    fill(Some(sheet));
    print();
}

pub fn print() {
    _ = window().print();
}

/// The paper is filled only while printing, so that no result stands in the page twice.
pub fn fill_paper_on_demand() {
    listen(&window(), "beforeprint", |_| {
        if find("#paper:empty").is_some() {
            fill(SHEET.with_borrow(Clone::clone).map(|sheet| untrack(|| sheet())).as_ref());
        }
    });
    listen(&window(), "afterprint", |_| fill(None));
}

fn fill(sheet: Option<&Node>) {
    let Some(paper) = find("#paper") else { return };
    paper.set_text_content(None);
    patch_children(&paper, &[], sheet.map_or(&[], std::slice::from_ref));
    while let Some(folded) = find("#paper details:not([open])") {
        _ = folded.set_attribute("open", "");
    }
}

fn report(form: Form, results: Node) -> Node {
    let today: String = js_sys::Date::new_0().to_locale_date_string(language().code(), &long_date()).into();
    let mut details = project_details();
    details.push(today);
    let head =
        el("header").child(el("h1").text(form.panel.title)).child(blocks::paragraph(details.join(" · ")));
    el("article")
        .class("report")
        .child(head.child(blocks::caption(form.panel.summary)))
        .child(el("h2").class("part").text(texts::INPUTS))
        .child(input_lists(form))
        .child(el("h2").class("part").text(texts::RESULTS))
        .child(results)
        .child(el("footer").text(texts::REPORT_FOOT.fill(&[env!("CARGO_PKG_VERSION")])))
}

fn long_date() -> js_sys::Object {
    let options = js_sys::Object::new();
    _ = js_sys::Reflect::set(&options, &"dateStyle".into(), &"long".into());
    options
}

fn input_lists(form: Form) -> Node {
    let (inputs, mut lists, mut tables) = (form.now(), el("div").class("input-lists"), Vec::new());
    for group in form.panel.groups {
        let mut list = el("dl");
        for field in
            group.fields.iter().filter(|field| inputs.applies(field) && !inputs.text(field).is_empty())
        {
            if let Kind::Table(shape) = field.kind {
                tables.push(input_table(&inputs, field, shape));
            } else {
                list.push(el("dt").text(field.label));
                list.push(el("dd").text([&field.readable(inputs.text(field)), " ", field.unit].concat()));
            }
        }
        if !list.nodes().is_empty() {
            lists.push(el("section").child(el("h3").text(group.title)).child(list));
        }
    }
    el("div").child(lists).children(tables)
}

fn input_table(inputs: &Inputs, field: &'static Field, shape: &Table) -> Node {
    let rows = inputs.rows(field).unwrap_or_default();
    let used = |column: &&&Field| rows.iter().any(|row| !row.text(column).is_empty());
    let columns: Vec<&Field> = shape.columns.iter().filter(used).copied().collect();
    let is_number = |column: &Field| matches!(column.kind, Kind::Number { .. });
    let headings: Vec<String> = columns
        .iter()
        .map(|column| [if is_number(column) { "" } else { "<" }, &column.heading()].concat())
        .collect();
    let lines = rows.iter().map(|row| {
        let cell = |column: &&Field| {
            let value = column.readable(row.text(column));
            if is_number(column) { text(value) } else { blocks::words(value) }
        };
        blocks::row(columns.iter().map(cell).collect())
    });
    el("section").child(el("h3").text(field.label)).child(blocks::table(
        field.label,
        &headings.join("|"),
        lines.collect(),
    ))
}
