//! The control for each kind of field, and groups of them.

use std::cell::Cell;

use leptos::html::Select;
use leptos::prelude::*;

use super::number_field::text_box;
use super::{stack, table_editor, texts, when};
use crate::ui::signals::effect;
use crate::ui::state::{Field, Form, Group, Kind};
use crate::ui::text::Text;

type Options = &'static [(&'static str, Text)];

/// The labelled control for `field`, present for as long as the field applies.
pub fn field(form: Form, field: &'static Field) -> AnyView {
    if field.applies.is_none() {
        return control(form, field);
    }
    when(move || form.inputs().applies(field), move || control(form, field))
}

/// Controls in a grid.
pub fn fields(form: Form, list: &[&'static Field]) -> AnyView {
    stack("fields", list.iter().map(|&own| field(form, own)).collect())
}

/// A group's controls under its heading, which folds them away.
pub fn group(form: Form, group: &'static Group) -> AnyView {
    foldable(form, group, true)
}

/// A group that starts folded, for what is seldom changed.
pub fn folded_group(form: Form, group: &'static Group) -> AnyView {
    foldable(form, group, false)
}

/// A choice as a row of buttons: the steps of a panel, or a switch between a few modes.
pub fn steps(form: Form, field: &'static Field) -> AnyView {
    let Kind::Choice(options) = field.kind else { return ().into_any() };
    let stored = form.watch(field);
    let option = |&(value, label): &(&'static str, Text)| {
        view! {
            <label>
                <input
                    type="radio"
                    name=field.name
                    value=value
                    prop:checked=move || stored.with(|stored| stored == value)
                    on:change=move |_| form.set(field, value)
                />
                <span>{label.get()}</span>
            </label>
        }
        .into_any()
    };
    let options: Vec<AnyView> = options.iter().map(option).collect();
    view! { <div class="steps" role="radiogroup" aria-label=field.label.get()>{options}</div> }.into_any()
}

fn foldable(form: Form, group: &'static Group, open: bool) -> AnyView {
    view! { <details class="group" open=open><summary>{group.title.get()}</summary>{fields(form, group.fields)}</details> }
        .into_any()
}

fn control(form: Form, field: &'static Field) -> AnyView {
    thread_local! {
        static COUNT: Cell<u32> = const { Cell::new(0) };
    }
    let id = format!("field-{}", COUNT.replace(COUNT.get() + 1));
    let hint = || field.hint.map(|hint| stack("remark", vec![hint.get().into_any()]));
    let (class, control) = match field.kind {
        Kind::Number { .. } if field.presets.is_empty() => ("field", text_box(form, field, id)),
        Kind::Number { .. } => ("field with-presets", text_box(form, field, id)),
        Kind::Text => ("field wide", text_box(form, field, id)),
        Kind::Table(_) => ("field wide", table_editor(form, field)),
        Kind::Choice(options) => {
            let list = select(form, field, options, Some(id.clone()), None);
            ("field wide", view! { <label for=id>{field.label.get()}</label>{list}{hint()} }.into_any())
        }
        Kind::Flag => ("field wide", (checkbox(form, field), hint()).into_any()),
    };
    stack(class, vec![control])
}

fn checkbox(form: Form, field: &'static Field) -> AnyView {
    let toggle = move |event| form.set(field, if event_target_checked(&event) { "1" } else { "0" });
    view! {
        <label class="check">
            <input type="checkbox" name=field.name prop:checked=move || form.inputs().flag(field) on:change=toggle />
            {field.label.get()}
        </label>
    }
    .into_any()
}

/// A list that sets `field`: its own control if it has an `id`, or else presets with a spoken `name`.
pub(super) fn select(
    form: Form,
    field: &'static Field,
    options: Options,
    id: Option<String>,
    name: Option<String>,
) -> AnyView {
    let (stored, list) = (form.watch(field), NodeRef::<Select>::new());
    effect(move || {
        let index = stored.with(|stored| options.iter().position(|option| option.0 == stored));
        if let Some(list) = list.get() {
            list.set_selected_index(i32::try_from(index.unwrap_or(options.len())).unwrap_or_default());
        }
    });
    let option = |value: &'static str, label: Text, other: bool| {
        view! { <option value=value disabled=other hidden=other>{label.get()}</option> }.into_any()
    };
    let mut entries: Vec<AnyView> =
        options.iter().map(|&(value, label)| option(value, label, false)).collect();
    entries.push(option("?", texts::OWN_VALUE, true));
    let parameter = id.is_some().then_some(field.name);
    view! {
        <select
            name=parameter
            id=id
            aria-label=name
            node_ref=list
            on:change=move |event| form.set(field, &event_target_value(&event))
        >
            {entries}
        </select>
    }
    .into_any()
}
