//! Buttons and their icons.

use leptos::prelude::*;
use wavin_rule::formats::markup::{Node, el};

use super::{live, still};
use crate::ui::text::Text;

/// The outline of an icon on a 24 × 24 grid.
#[derive(Clone, Copy)]
pub struct Icon(pub &'static str);

impl Icon {
    pub const CLOSE: Self = Self("M6 6l12 12M18 6L6 18");
    pub const LINK: Self =
        Self("M10 14l4-4M11 7l1.5-1.5a4.2 4.2 0 016 6L17 13M13 17l-1.5 1.5a4.2 4.2 0 01-6-6L7 11");
    pub const REDO: Self = Self("M16 5l4 4-4 4M20 9H9a5 5 0 000 10h4");
    pub const RULE: Self = Self("M2 8h20v8H2zM6 8v3M10 8v3M18 8v3M14 5v14");
    pub const UNDO: Self = Self("M8 5L4 9l4 4M4 9h11a5 5 0 010 10h-4");

    pub fn node(self) -> Node {
        let picture = el("svg").class("icon").attr("viewBox", "0 0 24 24").attr("aria-hidden", "true");
        picture.child(el("path").attr("d", self.0))
    }
}

/// A button with words. `class` is `button`, `button primary` or `button small`.
pub fn button(label: Text, class: &'static str, act: impl Fn() + 'static) -> AnyView {
    build(label.get().into_any(), class, None, Box::new(act))
}

/// A button with an icon; `label` is its name and tooltip.
pub fn icon_button(icon: Icon, label: Text, act: impl Fn() + 'static) -> AnyView {
    build(still(icon.node()), "icon-button", Some(label.get()), Box::new(act))
}

/// A list to pick from, which then shows its `prompt` again. `options` gives values with their labels.
pub fn picker(
    name: &'static str,
    prompt: Text,
    options: Box<dyn Fn() -> Vec<(String, String)>>,
    pick: Box<dyn Fn(&str)>,
) -> AnyView {
    let list = live(move || {
        let option = |(value, label)| el("option").attr("value", value).text(label);
        let list = el("select").class("small").attr("name", name).attr("aria-label", prompt);
        list.child(option((String::new(), prompt.get().to_owned())))
            .children(options().into_iter().map(option))
    });
    let choose = move |event: web_sys::Event| {
        let list = event_target::<web_sys::HtmlSelectElement>(&event);
        if !list.value().is_empty() {
            pick(&list.value());
            list.set_value("");
        }
    };
    view! { <div on:change=choose>{list}</div> }.into_any()
}

fn build(content: AnyView, class: &'static str, name: Option<&'static str>, act: Box<dyn Fn()>) -> AnyView {
    view! { <button type="button" class=class aria-label=name title=name on:click=move |_| act()>{content}</button> }
        .into_any()
}
