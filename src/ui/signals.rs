//! Effects and memos behind a box. Leptos compiles its machinery anew for each closure type, which adds
//! up in the download.

use leptos::prelude::{Effect, Memo};

/// Runs `act` soon, and again whenever a signal that it reads changes, while the calling view lives.
pub fn effect(act: impl FnMut() + 'static) {
    fn start(mut act: Box<dyn FnMut()>) {
        Effect::new(move |_| act());
    }
    start(Box::new(act));
}

/// A value that follows the signals that `derive` reads, and notifies only when it differs.
pub fn memo<T: PartialEq + Send + Sync + 'static>(derive: impl Fn() -> T + Send + Sync + 'static) -> Memo<T> {
    fn make<T: PartialEq + Send + Sync + 'static>(derive: Box<dyn Fn() -> T + Send + Sync>) -> Memo<T> {
        Memo::new(move |_| derive())
    }
    make(Box::new(derive))
}
