//! The way to a worksheet.

use crate::algorithms::Run;
use crate::learn::worksheet::random_sheet_link;
use crate::published;
use crate::ui::components::widgets::{Choice, Select};
use crate::ui::platform::random_word;
use crate::ui::state::{use_cursor, use_router, use_run};
use leptos::prelude::*;

#[component]
pub(super) fn Worksheets() -> impl IntoView {
    let (run, cursor, router) = (use_run(), use_cursor(), use_router());
    let algorithm = RwSignal::new(untrack(|| run.get().algorithm().inside(cursor.at())));
    let make = move |_| {
        let (own, at) = (run.get(), cursor.at());
        // A sheet of the step's own algorithm is about the step's round.
        let link = if own.algorithm().inside(at) == algorithm.get() {
            random_sheet_link(&own, at, &mut random_word)
        } else {
            let example = Run::new(published::example(algorithm.get()));
            random_sheet_link(&example, example.start(), &mut random_word)
        };
        if let Some(link) = link {
            router.go(link);
        }
    };
    view! {
        <section class="panel">
            <h2>"Worksheets"</h2>
            <p>
                "Exercises on random inputs, with answer keys, for one student or a class."
                {move || {
                    (!run.get().is_standard()).then_some(" They use the standard cipher, and none of your changes.")
                }}
            </p>
            <div class="row">
                <Select
                    name="algorithm"
                    label="Algorithm"
                    choices=Choice::algorithms()
                    value=move || algorithm.get()
                    on_change=move |chosen| algorithm.set(chosen)
                />
                <button type="button" on:click=make>
                    "Make a worksheet"
                </button>
            </div>
        </section>
    }
}
