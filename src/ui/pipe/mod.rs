//! The Pipe panel.

use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "pipe",
    section: "pipe",
    tab: Text("Pipe\x1fLeiding"),
    title: Text("Pipe\x1fLeiding"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: true,
    view: |_| ().into_any(),
};
pub static RULE_PANEL: Panel = Panel {
    id: "rule",
    section: "pipe",
    tab: Text("Rule\x1fLiniaal"),
    title: Text("Rule\x1fLiniaal"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: true,
    view: |_| ().into_any(),
};
