//! The District panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "district",
    section: "district",
    tab: Text("District\x1fWijk"),
    title: Text("District\x1fWijk"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: false,
    view: |_| ().into_any(),
};
