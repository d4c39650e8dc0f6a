//! The Accuracy panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "error-map",
    section: "error-map",
    tab: Text("Accuracy\x1fNauwkeurigheid"),
    title: Text("Accuracy\x1fNauwkeurigheid"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: false,
    view: |_| ().into_any(),
};
