//! The Surge panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "surge",
    section: "surge",
    tab: Text("Surge\x1fWaterslag"),
    title: Text("Surge\x1fWaterslag"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: false,
    view: |_| ().into_any(),
};
