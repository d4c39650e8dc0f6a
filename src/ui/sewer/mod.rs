//! The Sewer panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "sewer",
    section: "sewer",
    tab: Text("Sewer\x1fPersleiding"),
    title: Text("Sewer\x1fPersleiding"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: false,
    view: |_| ().into_any(),
};
