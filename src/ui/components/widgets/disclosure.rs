//! A line that unfolds into more.

use super::When;
use leptos::prelude::*;
use web_sys::{Element, Event};

/// What it holds is in the page only while it is unfolded, and so costs a step nothing.
#[component]
pub(crate) fn Disclosure(
    /// What the line says.
    summary: &'static str,
    /// What it unfolds into.
    children: ChildrenFn,
) -> impl IntoView {
    let is_open = RwSignal::new(false);
    view! {
        <details on:toggle=move |event: Event| {
            _ = is_open.try_set(event_target::<Element>(&event).has_attribute("open"));
        }>
            <summary>{summary}</summary>
            <When when=move || is_open.get()>{children()}</When>
        </details>
    }
}
