//! Boxes to arrange views in.

use leptos::prelude::*;

use crate::ui::text::Text;

/// Views in a `div` of `class`: `stack` for a column, `row` for a line that wraps, or a panel's own.
pub fn stack(class: &'static str, views: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{views}</div> }.into_any()
}

/// Views on a card with a heading. [`super::blocks::card`] is the same for markup.
pub fn card(title: Text, views: Vec<AnyView>) -> AnyView {
    view! { <section class="card"><h2>{title.get()}</h2>{views}</section> }.into_any()
}

/// The usual panel: inputs on the left, the answer and its details on the right. On a narrow screen the
/// answer comes first, then the inputs.
pub fn two_columns(answer: Vec<AnyView>, inputs: Vec<AnyView>, details: Vec<AnyView>) -> AnyView {
    stack(
        "two-columns",
        vec![stack("stack answer", answer), stack("inputs", inputs), stack("stack details", details)],
    )
}
