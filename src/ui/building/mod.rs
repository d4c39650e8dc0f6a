//! The Building panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "building",
    section: "building",
    tab: Text("Building\x1fGebouw"),
    title: Text("Building\x1fGebouw"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: false,
    view: |_| ().into_any(),
};
