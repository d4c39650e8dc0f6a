//! The one table editor.

use leptos::prelude::*;

use crate::ui::state::{Field, Form};

/// Edits the table `field` of `form`.
pub fn table_editor(form: Form, field: &'static Field) -> AnyView {
    super::live(move || wavin_rule::formats::markup::el("p").text(form.inputs().text(field).to_owned()))
}
