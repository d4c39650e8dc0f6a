//! The rule on its desk.

use std::cell::OnceCell;

use leptos::prelude::*;
use wavin_rule::rule::{Medium, Setting};

#[derive(Clone, Copy)]
pub struct Bench {
    pub setting: RwSignal<Setting>,
    pub medium: RwSignal<Medium>,
}

thread_local! {
    static BENCH: OnceCell<Bench> = const { OnceCell::new() };
}

impl Bench {
    /// The one bench. The shell calls this first, so that it outlives every view.
    pub fn get() -> Self {
        BENCH.with(|bench| {
            *bench.get_or_init(|| Self { setting: RwSignal::default(), medium: RwSignal::default() })
        })
    }

    /// Unfolds the bench and moves the rule to `setting`, in view.
    pub fn present(self, setting: Setting, medium: Medium) {
        self.medium.set(medium);
        self.setting.set(setting.clamped());
    }
}

pub fn view(large: Memo<bool>) -> AnyView {
    view! { <section class="bench" class:large=large></section> }.into_any()
}
