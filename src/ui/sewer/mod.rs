//! The Sewer panel: a row of tiles that sum up the steps, and the open step beneath.

mod fields;
mod overview;
mod project;
mod steps;
mod tables;
mod texts;

use std::sync::Arc;

use leptos::prelude::*;
use wavin_rule::formats::markup::{Node, el};
use wavin_rule::sewer::{Example as Source, System};

use self::fields::{ALPHA, BETA, CHOSEN_MAIN, CHOSEN_STATION, GROUPS, STEP};
use self::project::{Solved, solve, values};
use self::steps::{STEPS, Step};
use super::panel::{Example, Panel};
use super::state::{Form, Inputs, Problem, store};
use super::widgets::{
    actions, blocks, card, field, folded_group, group, live, printing, remount, stack, two_columns, when,
};

/// The examples stand in the order of [`Source::ALL`].
pub static PANEL: Panel = Panel {
    id: "sewer",
    section: "sewer",
    tab: texts::TAB,
    title: texts::TITLE,
    summary: texts::SUMMARY,
    groups: GROUPS,
    view_state: &[&STEP, &CHOSEN_STATION, &CHOSEN_MAIN],
    examples: &[
        Example { id: "lecture", title: texts::LECTURE, values: || values(Source::Lecture, "pumps") },
        Example { id: "balkbrug", title: texts::BALKBRUG, values: || values(Source::Balkbrug, "diameter") },
        Example {
            id: "slagharen",
            title: texts::SLAGHAREN,
            values: || values(Source::Slagharen, "diameter"),
        },
        Example {
            id: "dedemsvaart",
            title: texts::DEDEMSVAART,
            values: || values(Source::Dedemsvaart, "joined"),
        },
    ],
    large_rule: false,
    view,
};

/// The system that these inputs of the panel describe, for the Surge panel.
pub fn system(inputs: &Inputs) -> Result<System, Problem> {
    Ok(solve(inputs)?.design.system)
}

type Outcome = Memo<Arc<Result<Solved, Problem>>>;

fn view(form: Form) -> AnyView {
    let inputs = Memo::new(move |_| {
        let mut inputs = form.inputs();
        inputs.0.remove(STEP.name);
        inputs
    });
    let outcome: Outcome = Memo::new_owning(move |_| (Arc::new(solve(&inputs.get())), true));
    let open = Memo::new(move |_| open_step(form).to_owned());
    printing::provide_report(form, move || report(&outcome.get()));

    let tiles = live(move || overview::view(&outcome.get(), &open.get()));
    let step = remount(open, move |id| match STEPS.iter().find(|step| step.id == id) {
        Some(step) => step_view(form, outcome, step),
        None => live(steps::printed),
    });
    actions(stack("stack sewer", vec![tiles, step]), move |action, argument| match action {
        "step" => form.set(&STEP, argument),
        "station" => form.edit(None, &|own| {
            own.set(CHOSEN_STATION.name, argument);
            own.remove(CHOSEN_MAIN.name);
        }),
        "main" => form.set(&CHOSEN_MAIN, argument),
        "bore" => {
            if let Ok(solved) = &*outcome.get_untracked() {
                tables::set_bore(form, solved.design.main, argument);
            }
        }
        _ => {}
    })
}

/// An address that gives α or β and no step is about the wet well.
fn open_step(form: Form) -> &'static str {
    let own = store().section(PANEL.section);
    if own.get(STEP.name).is_none() && own.get(ALPHA.name).or(own.get(BETA.name)).is_some() {
        return "well";
    }
    form.inputs().choice(&STEP).unwrap_or("flows")
}

fn step_view(form: Form, outcome: Outcome, step: &'static Step) -> AnyView {
    let show = move |draw: fn(&Solved) -> Vec<Node>| {
        live(move || {
            (*outcome.get()).as_ref().map_or_else(|_| blocks::nothing(), |solved| contents(draw(solved)))
        })
    };
    let mut inputs: Vec<AnyView> = step.groups.iter().map(|own| group(form, own)).collect();
    inputs.extend(step.folded.iter().map(|own| folded_group(form, own)));
    let mut details = Vec::new();
    for &table in step.tables {
        let editor = move || card(table.label, vec![field(form, table)]);
        details.push(when(move || form.inputs().applies(table), editor));
    }
    details.push(show(step.details));
    two_columns(vec![show(step.answer)], inputs, details)
}

fn contents(nodes: Vec<Node>) -> Node {
    el("div").class("contents").children(nodes)
}

fn report(outcome: &Result<Solved, Problem>) -> Node {
    let solved = match outcome {
        Ok(solved) => solved,
        Err(problem) => return blocks::refusal(problem),
    };
    let mut parts = overview::remarks(solved);
    for step in &STEPS {
        parts.push(el("h2").class("part").text(STEP.readable(step.id)));
        parts.extend((step.answer)(solved));
        parts.extend((step.details)(solved));
    }
    // The source's figures say nothing about a project that has been changed.
    let is_input =
        |name: &str| name != Panel::EXAMPLE && PANEL.view_state.iter().all(|field| field.name != name);
    if !store().section(PANEL.section).iter().any(|(name, _)| is_input(name)) {
        parts.push(steps::printed());
    }
    blocks::stack(parts).class("sewer")
}
