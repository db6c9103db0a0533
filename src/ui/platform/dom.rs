//! Focus, scrolling, keys and sizes.

use crate::diagram::Size;
use leptos::ev;
use leptos::html::Div;
use leptos::prelude::*;
use leptos_use_event_listener::{UseEventListenerOptions, use_event_listener, use_event_listener_with_options};
use leptos_use_resize_observer::use_resize_observer;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusOptions, HtmlElement, KeyboardEvent, ScrollIntoViewOptions, ScrollLogicalPosition};

/// The event's target or its nearest ancestor that matches `selector`.
pub(crate) fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

/// Whether a click on a link asks for another tab or window.
pub(crate) fn opens_elsewhere(event: &ev::MouseEvent) -> bool {
    event.ctrl_key() || event.meta_key() || event.shift_key()
}

pub(crate) fn blur() {
    if let Some(element) = document().active_element().and_then(|element| element.dyn_into::<HtmlElement>().ok()) {
        _ = element.blur();
    }
}

/// Gives the focus without scrolling to it.
pub(crate) fn focus_in_place(element: &HtmlElement) {
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    _ = element.focus_with_options(&options);
}

/// Hears an event anywhere on the page for as long as the component lives.
pub(crate) fn on_window<E>(event: E, handler: impl Fn(E::EventType) + 'static)
where
    E: ev::EventDescriptor + 'static,
    E::EventType: JsCast,
{
    let listener = window_event_listener(event, handler);
    on_cleanup(move || listener.remove());
}

/// Hears every key on the page for as long as the component lives.
pub(crate) fn on_any_key(handler: impl Fn(&KeyboardEvent) + 'static) {
    on_window(ev::keydown, move |event| {
        // Autofill sends a `keydown` that is no keyboard event, and has no key.
        if event.has_type::<KeyboardEvent>() {
            handler(&event);
        }
    });
}

/// Makes a double click on a button or a link count once, whatever the first click has put under the pointer. Those
/// that are made to be pressed again and again are in something with `data-repeats`.
pub(crate) fn ignore_second_clicks() {
    let is_guarded = StoredValue::new(false);
    let clicked = move |event: ev::MouseEvent| match event.detail() {
        1 => {
            is_guarded.set_value(closest(&event, "button, a").is_some() && closest(&event, "[data-repeats]").is_none());
        }
        2 if is_guarded.get_value() => {
            event.prevent_default();
            event.stop_immediate_propagation();
        }
        _ => {}
    };
    _ = use_event_listener_with_options(window(), ev::click, clicked, UseEventListenerOptions::default().capture(true));
}

/// Whether a dialog or a menu is open, which Escape is then meant for.
pub(crate) fn is_anything_over_the_page() -> bool {
    document().query_selector("dialog[open], :popover-open").is_ok_and(|open| open.is_some())
}

/// Whether the key is meant for the focused element, or for the browser.
pub(crate) fn key_is_taken(event: &KeyboardEvent) -> bool {
    let presses = event.key() == " " && closest(event, "button, summary").is_some();
    let in_field = closest(event, "textarea, input:not([type=range]), dialog").is_some();
    // A closed list is worked with ↑ and ↓. Some browsers add ← and →, which would change an input in place of a step.
    let in_list = closest(event, "select").is_some() && !matches!(&*event.key(), "ArrowLeft" | "ArrowRight");
    presses
        || in_field
        || in_list
        || event.default_prevented()
        || event.ctrl_key()
        || event.meta_key()
        || event.alt_key()
}

/// The element's inner size in whole pixels, from just before it is first painted.
pub(crate) fn use_size(element: NodeRef<Div>) -> ReadSignal<Option<Size>> {
    let (size, set_size) = signal(None);
    use_resize_observer(element, move |entries, _| {
        for element in entries.iter().map(web_sys::ResizeObserverEntry::target) {
            set_size.set(Some(Size { width: element.client_width(), height: element.client_height() }));
        }
    });
    size
}

/// Whether a media query matches. `leptos-use` has this too, but its answer comes after the page is first drawn.
pub(crate) fn use_media(query: &str) -> Signal<bool> {
    let Ok(Some(list)) = window().match_media(query) else { return false.into() };
    let (matches, set_matches) = signal(list.matches());
    _ = use_event_listener(list.clone(), ev::change, move |_| set_matches.set(list.matches()));
    matches.into()
}

/// Where in the window the middle of the first match of `selector` is.
pub(crate) fn centre_of(selector: &str) -> Option<(f64, f64)> {
    let rect = document().query_selector(selector).ok()??.get_bounding_client_rect();
    Some((rect.x() + rect.width() / 2.0, rect.y() + rect.height() / 2.0))
}

/// Scrolls `pane`, and nothing around it, until its first match of `selector` is in view.
pub(crate) fn reveal(pane: NodeRef<Div>, selector: &'static str) {
    const STICKY_HEADING: f64 = 24.0;
    // The cells that follow the cursor have not all been drawn yet.
    request_animation_frame(move || {
        let Some(pane) = pane.try_get_untracked().flatten() else { return };
        let Ok(Some(target)) = pane.query_selector(selector) else { return };
        let (outer, inner) = (pane.get_bounding_client_rect(), target.get_bounding_client_rect());
        if inner.top() < outer.top() + STICKY_HEADING || inner.bottom() > outer.bottom() {
            pane.scroll_by_with_x_and_y(0.0, inner.top() - outer.top() - outer.height() / 2.0);
        }
        if inner.left() < outer.left() || inner.right() > outer.right() {
            pane.scroll_by_with_x_and_y(inner.left() - outer.left() - outer.width() / 3.0, 0.0);
        }
    });
}

/// Scrolls whatever has to scroll, and no more, to show `element` once it has been drawn.
pub(crate) fn bring_into_view(element: NodeRef<Div>) {
    request_animation_frame(move || {
        let options = ScrollIntoViewOptions::new();
        options.set_block(ScrollLogicalPosition::Nearest);
        if let Some(element) = element.try_get_untracked().flatten() {
            element.scroll_into_view_with_scroll_into_view_options(&options);
        }
    });
}

/// Scrolls the first match of `selector` by most of its height, and says whether it had any way to go.
pub(crate) fn leaf_through(selector: &str, is_down: bool) -> bool {
    /// Padding and rounding leave a few pixels, which are not worth a press.
    const SLACK: i32 = 6;
    let Ok(Some(pane)) = document().query_selector(selector) else { return false };
    let (top, height) = (pane.scroll_top(), pane.client_height());
    let hidden = if is_down { pane.scroll_height() - height - top } else { top };
    if hidden <= SLACK {
        return false;
    }
    // A few lines stay in sight, for the reader to find the place by.
    let stride = height * 3 / 4;
    pane.set_scroll_top(if is_down { top + stride } else { top - stride });
    pane.scroll_top() != top
}

/// Calls `then` once the page has been laid out and its diagrams measured and drawn, unless the component has gone.
pub(crate) fn when_drawn(then: impl FnOnce() + 'static) {
    let alive = StoredValue::new(());
    let last = move || {
        if !alive.is_disposed() {
            then();
        }
    };
    request_animation_frame(move || request_animation_frame(move || request_animation_frame(last)));
}

/// Brings the top of `pane` back into view whenever `subject` changes, whether it or a box around it has scrolled.
pub(crate) fn rewind_on<T: PartialEq + 'static>(pane: NodeRef<Div>, subject: impl Fn() -> T + 'static) {
    // Asking where things are would make the browser lay the page out an extra time at every step.
    let has_scrolled = StoredValue::new(false);
    let scrolled = move |event: Event| {
        let scroller = event.target().and_then(|target| target.dyn_into::<Element>().ok());
        if scroller.zip(pane.get_untracked()).is_some_and(|(scroller, pane)| scroller.contains(Some(&pane))) {
            has_scrolled.set_value(true);
        }
    };
    _ = use_event_listener_with_options(
        window(),
        ev::scroll,
        scrolled,
        UseEventListenerOptions::default().capture(true),
    );
    let rewind = move |now: &T, before: Option<&T>, _| {
        let Some(pane) = pane.get_untracked().filter(|_| Some(now) != before && has_scrolled.get_value()) else {
            return;
        };
        has_scrolled.set_value(false);
        pane.set_scroll_top(0);
        for outer in std::iter::successors(pane.parent_element(), |inner| inner.parent_element()) {
            let above = outer.get_bounding_client_rect().top() - pane.get_bounding_client_rect().top();
            if above > 0.0 {
                outer.scroll_by_with_x_and_y(0.0, -above);
            }
        }
    };
    Effect::watch(subject, rewind, false);
}

/// The number that `text` starts with. Rust's own reader of fractions would add its tables to the site.
pub(crate) fn leading_number(text: &str) -> Option<f64> {
    Some(js_sys::parse_float(text)).filter(|number| !number.is_nan())
}

/// Which of `count` equal parts of `length` has the point `offset`.
#[expect(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    clippy::cast_precision_loss,
    reason = "it is a few pixels"
)]
pub(crate) fn part_at(offset: f64, length: f64, count: usize) -> usize {
    ((offset / length * count as f64) as usize).min(count.saturating_sub(1))
}
