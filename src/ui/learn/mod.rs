//! The Learn panel.

mod invitation;

pub use invitation::invitation;
use leptos::prelude::*;

use super::panel::Panel;
use super::text::Text;

pub static PANEL: Panel = Panel {
    id: "learn",
    section: "learn",
    tab: Text("Learn\x1fLeren"),
    title: Text("Learn\x1fLeren"),
    summary: Text(""),
    groups: &[],
    view_state: &[],
    examples: &[],
    large_rule: true,
    view: |_| {
        invitation::withdraw();
        ().into_any()
    },
};
