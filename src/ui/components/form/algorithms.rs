//! The menu of algorithms, which says what each is for.

use crate::algorithms::Algorithm;
use crate::ui::components::widgets::{Icon, Menu};
use crate::ui::platform::dom::opens_elsewhere;
use crate::ui::state::{use_address, use_run, use_shelf};
use leptos::ev::MouseEvent;
use leptos::prelude::*;

#[component]
pub(super) fn AlgorithmMenu() -> impl IntoView {
    let (form, address, shelf) = (use_run().form, use_address(), use_shelf());
    let link = move |&algorithm: &Algorithm| {
        // In this tab it leads to what the user last had there.
        let resume = move |event: MouseEvent| {
            if !opens_elsewhere(&event) {
                event.prevent_default();
                shelf.resume(algorithm);
            }
        };
        view! {
            <a
                href=untrack(|| address.example(algorithm))
                aria-current=move || (form.algorithm() == algorithm).then_some("page")
                aria-description=algorithm.summary()
                on:click=resume
            >
                {algorithm.title()}
                <small aria-hidden="true">{algorithm.summary()}</small>
            </a>
        }
    };
    view! {
        <Menu
            word=Signal::derive(move || form.algorithm().title().to_owned())
            label=Signal::derive(move || format!("Algorithm: {}", form.algorithm().title()))
            icon=Icon::Unfold
            class:algorithms=true
        >
            <nav aria-label="Algorithms">{Algorithm::ALL.iter().map(link).collect_view()}</nav>
        </Menu>
    }
}
