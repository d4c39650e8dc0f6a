//! Puts everything that moves in its place. Each such thing is a box of its own with a CSS transform, so
//! the browser shifts what it has already painted.

use leptos::html::Div;
use leptos::prelude::*;
use wavin_rule::formats::markup::coordinate;
use wavin_rule::rule::{Medium, Scale, Setting, Viewport};
use web_sys::HtmlElement;

use super::Bench;
use crate::ui::signals::effect;

/// All that a position depends on.
pub struct Scene {
    pub setting: Setting,
    pub medium: Medium,
    pub view: Viewport,
    pub millimetre: f64,
    pub marked: Option<(Scale, f64)>,
    pub magnifying: bool,
}

impl Scene {
    /// Pixels from the left edge of the desk to `place` on the body.
    pub fn pixels(&self, place: f64) -> f64 {
        self.view.x(place) * self.millimetre
    }
}

/// How far to the right something stands; nothing while it is not shown.
pub type Shift = fn(&Scene) -> Option<f64>;

#[derive(Default)]
pub struct Placing(Vec<Placed>);

struct Placed {
    node: NodeRef<Div>,
    shift: Shift,
    unit: &'static str,
    shown: Option<f64>,
}

impl Placing {
    /// A box that follows `shift`, in the CSS `unit`.
    pub fn add(
        &mut self,
        class: &'static str,
        unit: &'static str,
        shift: Shift,
        content: Vec<AnyView>,
    ) -> AnyView {
        let node = NodeRef::<Div>::new();
        self.0.push(Placed { node, shift, unit, shown: None });
        view! { <div class=class node_ref=node>{content}</div> }.into_any()
    }

    pub fn start(mut self, bench: Bench) {
        effect(move || {
            let scene = Scene {
                setting: bench.setting.get(),
                medium: bench.medium.get(),
                view: bench.viewport.get(),
                millimetre: bench.millimetre.get(),
                marked: bench.marked.get(),
                magnifying: bench.magnifying.get(),
            };
            for placed in &mut self.0 {
                if let Some(shift) = (placed.shift)(&scene).filter(|&shift| Some(shift) != placed.shown)
                    && let Some(node) = placed.node.get()
                {
                    let transform = ["translateX(", &coordinate(shift), placed.unit, ")"].concat();
                    _ = HtmlElement::style(&node).set_property("transform", &transform);
                    placed.shown = Some(shift);
                }
            }
        });
    }
}
