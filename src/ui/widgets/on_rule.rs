//! Sets any pipe of any panel on the rule, and says why the rule's answer differs from the exact one.

use gloo::utils::document;
use leptos::prelude::*;
use wavin_rule::formats::markup::{Node, el};
use wavin_rule::hydraulics::{Fluid, HOUR, Pipe, Regime};
use wavin_rule::pipe::Deviation;
use wavin_rule::rule::{Medium, Problem as RuleProblem, Scale};

use super::{Icon, actions, blocks, live, texts};
use crate::ui::bench::Bench;
use crate::ui::browser::{closest, listen};
use crate::ui::state::{canonical, from_canonical};
use crate::ui::text::{percent, plain, sig};

/// A button for a table row or a card. It needs no handler: the shell hears it.
pub fn button(name: &str, pipe: Pipe, flow: f64, water: Fluid) -> Node {
    if !flow.is_normal() {
        return blocks::nothing();
    }
    let numbers = [flow.abs(), pipe.diameter, pipe.roughness, water.kinematic_viscosity].map(canonical);
    el("button")
        .class("icon-button on-rule")
        .attr("title", texts::SET_ON_RULE)
        .attr("aria-label", texts::SET_NAMED_ON_RULE.fill(&[name]))
        .attr("data-on-rule", [&numbers.join(" "), " ", name].concat())
        .child(Icon::RULE.node())
}

#[derive(Clone)]
struct Shown {
    name: String,
    pipe: Pipe,
    flow: f64,
    water: Fluid,
}

impl Shown {
    fn from_attribute(attribute: &str) -> Option<Self> {
        let mut words = attribute.splitn(5, ' ');
        let mut number = || from_canonical(words.next()?);
        let flow = number()?;
        let pipe = Pipe { diameter: number()?, roughness: number()?, length: 1.0, minor_loss: 0.0 };
        // A loss in metres of water does not depend on the density.
        let water = Fluid { kinematic_viscosity: number()?, density: 1000.0 };
        Some(Self { name: words.next()?.to_owned(), pipe, flow, water })
    }

    fn problem(&self) -> RuleProblem {
        RuleProblem::Loss { flow_m3h: self.flow * HOUR, diameter_mm: self.pipe.diameter * 1000.0 }
    }
}

/// The card that answers a [`button`].
pub fn view() -> AnyView {
    let shown = RwSignal::new(None::<Shown>);
    listen(&document(), "click", move |event| {
        let attribute =
            closest(event, "[data-on-rule]").and_then(|button| button.get_attribute("data-on-rule"));
        if let Some(pipe) = attribute.as_deref().and_then(Shown::from_attribute) {
            Bench::get().present(pipe.problem().setting(Medium::Water), Medium::Water);
            shown.set(Some(pipe));
        }
    });
    let card =
        live(move || el("div").attr("aria-live", "polite").children(shown.get().as_ref().map(comparison)));
    actions(card, move |_, _| shown.set(None))
}

fn comparison(shown: &Shown) -> Node {
    let Shown { pipe, flow, water, .. } = *shown;
    let (exact, deviation) = (pipe.carrying(flow, water), Deviation::of(pipe, flow, water));
    let fits = shown.problem().fits(Medium::Water);
    let reading = shown.problem().setting(Medium::Water).read(Scale::Loss, Medium::Water).filter(|_| fits);
    let reading = reading.unwrap_or_else(|| shown.problem().answer(Medium::Water));
    let figure = |label, name, loss| blocks::figure(label, blocks::result(name, loss, sig(loss, 3)), "m/km");
    let [total, wall, viscosity, fit] =
        [deviation.total, deviation.roughness, deviation.viscosity, deviation.fit].map(percent);
    let close =
        el("button").class("icon-button").attr("aria-label", texts::CLOSE).attr("data-action", "close");
    let title =
        texts::PIPE_ON_RULE.fill(&[&shown.name, &sig(flow * HOUR, 3), &sig(pipe.diameter * 1000.0, 3)]);
    let figures = vec![
        figure(texts::RULE_READS, "rule-loss", reading),
        figure(texts::EXACT, "exact-loss", exact.gradient * 1000.0),
    ];
    let reason = texts::DIFFERENCE.fill(&[&total, &plain(pipe.roughness * 1000.0), &wall, &viscosity, &fit]);
    blocks::card(
        title,
        vec![close.child(Icon::CLOSE.node()), blocks::figures(figures), blocks::caption(reason)],
    )
    .class("on-rule-card")
    .children((!fits).then(|| blocks::note("warning", texts::OFF_THE_SCALES)))
    .children((exact.regime != Regime::Turbulent).then(|| blocks::note("warning", texts::NOT_TURBULENT)))
}
