//! Shows its children while something holds.

use leptos::prelude::*;

/// Leptos's `<Show>`, but compiled once. That one is compiled again for each use, which makes the site 26 kB larger.
#[component]
pub(crate) fn When(
    /// Whether to show them.
    #[prop(into)]
    when: ArcSignal<bool>,
    /// What to show otherwise.
    #[prop(optional, into)]
    fallback: ViewFn,
    /// What to show.
    children: ChildrenFn,
) -> impl IntoView {
    let holds = ArcMemo::new(move |_| when.get());
    move || if holds.get() { children() } else { fallback.run() }
}
