//! Small doors to the browser.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::{body, document, window};
use leptos::prelude::StoredValue;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{
    Blob, BlobPropertyBag, Element, Event, EventTarget, HtmlElement, HtmlInputElement, ResizeObserver, Url,
};

use super::shell::notices;
use super::text::plain;

texts! {
    FILE_TOO_LARGE: "The file is {0} MB; the limit is {1} MB.", "Het bestand is {0} MB groot; de grens is {1} MB.";
    FILE_UNREADABLE: "The browser could not read the file.", "De browser kon het bestand niet lezen.";
}

/// Listens for as long as the view that calls this lives. The handler may prevent the default.
pub fn listen(target: &EventTarget, event: &'static str, handler: impl FnMut(&Event) + 'static) {
    fn keep(target: &EventTarget, event: &'static str, handler: Box<dyn FnMut(&Event)>) {
        let options = EventListenerOptions::enable_prevent_default();
        StoredValue::new_local(EventListener::new_with_options(target, event, options, handler));
    }
    keep(target, event, Box::new(handler));
}

/// Calls `react` whenever `element` has a new size, for as long as the view that calls this lives.
pub fn on_resize(element: &Element, react: Box<dyn Fn()>) {
    struct Watch(ResizeObserver, #[expect(dead_code, reason = "the observer calls it")] Closure<dyn Fn()>);
    impl Drop for Watch {
        fn drop(&mut self) {
            self.0.disconnect();
        }
    }
    let react = Closure::wrap(react);
    if let Ok(observer) = ResizeObserver::new(react.as_ref().unchecked_ref()) {
        observer.observe(element);
        StoredValue::new_local(Watch(observer, react));
    }
}

/// The nearest element at or above an event's target that matches `selector`.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_ref::<Element>()?.closest(selector).ok()?
}

/// The first element in the page that matches `selector`.
pub fn find(selector: &str) -> Option<Element> {
    document().query_selector(selector).ok()?
}

/// Milliseconds on a steady clock.
pub fn now() -> f64 {
    window().performance().map_or(0.0, |performance| performance.now())
}

pub fn media_matches(query: &str) -> bool {
    window().match_media(query).ok().flatten().is_some_and(|list| list.matches())
}

pub fn prefers_reduced_motion() -> bool {
    media_matches("(prefers-reduced-motion: reduce)")
}

/// Hands the user a file.
pub fn download(name: &str, media_type: &str, bytes: &[u8]) {
    let options = BlobPropertyBag::new();
    options.set_type(media_type);
    let parts = js_sys::Array::of1(&js_sys::Uint8Array::from(bytes));
    let url = Blob::new_with_u8_array_sequence_and_options(&parts, &options)
        .and_then(|blob| Url::create_object_url_with_blob(&blob));
    let (Ok(url), Ok(link)) = (url, document().create_element("a")) else { return };
    _ = link.set_attribute("href", &url);
    _ = link.set_attribute("download", name);
    _ = body().append_child(&link);
    link.unchecked_ref::<HtmlElement>().click();
    link.remove();
    gloo::timers::callback::Timeout::new(60_000, move || _ = Url::revoke_object_url(&url)).forget();
}

/// Reads the file chosen in the input that fired `event`. One past `max_bytes` is refused unread.
pub fn read_chosen_file(event: &Event, max_bytes: usize, then: impl FnOnce(&[u8]) + 'static) {
    let Some(input) = event.target().and_then(|target| target.dyn_into::<HtmlInputElement>().ok()) else {
        return;
    };
    let Some(file) = input.files().and_then(|files| files.get(0)) else { return };
    // Lets the same file be chosen again.
    input.set_value("");
    if file.size() > max_bytes as f64 {
        let megabytes = |bytes: f64| plain((bytes / 1e5).ceil() / 10.0);
        return notices::refuse(
            FILE_TOO_LARGE.fill(&[&megabytes(file.size()), &megabytes(max_bytes as f64)]),
        );
    }
    settle(
        &file.array_buffer(),
        Box::new(|buffer| match buffer {
            Some(buffer) => then(&js_sys::Uint8Array::new(&buffer).to_vec()),
            None => notices::refuse(FILE_UNREADABLE.get().to_owned()),
        }),
    );
}

/// Calls `then` with a promise's value, or with `None` if it fails.
pub fn settle(promise: &js_sys::Promise, then: Box<dyn FnOnce(Option<wasm_bindgen::JsValue>)>) {
    let future = wasm_bindgen_futures::JsFuture::from(promise.clone());
    leptos::task::spawn_local(async move { then(future.await.ok()) });
}
