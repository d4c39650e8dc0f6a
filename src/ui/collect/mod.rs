//! The Collect panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "collect",
    section: "collect",
    tab: Text("Collect\x1fVerzamelen"),
    title: Text("Collect\x1fVerzamelen"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: true,
    view: |_| ().into_any(),
};
