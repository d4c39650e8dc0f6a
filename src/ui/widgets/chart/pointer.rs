//! The values under the pointer, on any chart.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Event, MouseEvent};

use super::Axis;
use crate::ui::browser::{closest, listen};
use crate::ui::state::{canonical, from_canonical};
use crate::ui::text::sig;

/// What [`point_at`] needs to know of an axis, for an attribute.
pub(super) fn describe(axis: &Axis) -> String {
    format!("{} {} {}", canonical(axis.low), canonical(axis.high), if axis.log { "log" } else { "linear" })
}

/// The chart values at a mouse or pointer event, if it lies on a chart's plot.
pub fn point_at(event: &Event) -> Option<(f64, f64)> {
    let plot = closest(event, ".plot")?;
    let (frame, event) = (plot.get_bounding_client_rect(), event.unchecked_ref::<MouseEvent>());
    let value = |attribute: &str, share: f64| {
        let description = plot.get_attribute(attribute)?;
        let mut words = description.split(' ');
        let (low, high) = (from_canonical(words.next()?)?, from_canonical(words.next()?)?);
        let share = share.clamp(0.0, 1.0);
        Some(if words.next()? == "log" { low * (high / low).powf(share) } else { low + share * (high - low) })
    };
    Some((
        value("data-x", (f64::from(event.client_x()) - frame.left()) / frame.width())?,
        value("data-y", (frame.bottom() - f64::from(event.client_y())) / frame.height())?,
    ))
}

/// Shows those values in the plot's corner.
pub fn show_values_under_pointer() {
    listen(&document(), "pointerover", |event| {
        if let Some(plot) = closest(event, ".plot:not([data-pointer])") {
            _ = plot.set_attribute("data-pointer", "");
            // One shared function, so that a chart that goes away leaves no listener behind.
            plot.unchecked_ref::<web_sys::HtmlElement>().set_onpointermove(Some(&ON_MOVE.with(Clone::clone)));
        }
    });
}

thread_local! {
    static ON_MOVE: js_sys::Function = wasm_bindgen::closure::Closure::<dyn Fn(Event)>::new(|event: Event| {
        if let (Some(plot), Some((x, y))) = (closest(&event, ".plot"), point_at(&event)) {
            _ = plot.set_attribute("data-pointer", &[sig(x, 3), sig(y, 3)].join("  |  "));
        }
    })
    .into_js_value()
    .unchecked_into();
}
