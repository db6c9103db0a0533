//! The trainer's page: worksheets, tours, presenting and embedding.

use crate::algorithms::Run;
use crate::learn::worksheet::random_sheet_link;
use crate::published;
use crate::ui::components::widgets::{Choice, Select};
use crate::ui::platform::random_word;
use crate::ui::state::{Dialog, use_address, use_cursor, use_dialog, use_router, use_run, use_stage, use_tour};
use crate::wording::counted;
use leptos::prelude::*;

#[component]
pub(crate) fn TeachPage() -> impl IntoView {
    let (run, cursor, stage, tour, dialog) = (use_run(), use_cursor(), use_stage(), use_tour(), use_dialog());
    let (router, address) = (use_router(), use_address());
    // The explorer still has the step that the trainer came from.
    let step = move || format!("{}, at {}", run.get().algorithm().title(), run.get().label(cursor.at()));
    let present = move |_| {
        router.go(address.fragment());
        stage.present();
    };

    view! {
        <div class="page narrow teach">
            <h1>"Teach"</h1>
            <p>"“This step” is the one that you last had in Explore: " <b>{step}</b> "."</p>
            <Worksheets />
            <section class="panel">
                <h2>"Tours"</h2>
                <p>"Your own steps and notes, which play like a lesson. A tour travels as a link or a file."</p>
                <div class="row">
                    <a class="button primary" href="#/tour">
                        {move || match tour.len() {
                            0 => "Make or open a tour".to_owned(),
                            stops => format!("Your tour: {}", counted(stops, "stop")),
                        }}
                    </a>
                    <button type="button" on:click=move |_| dialog.open(Dialog::TourStop)>
                        "Add this step to a tour"
                    </button>
                </div>
            </section>
            <section class="panel">
                <h2>"On a projector"</h2>
                <p>
                    "Presenting leaves only the picture, its words, Back and Next. A clicker steps, and leads through each KASUMI call, which its start key cuts short. F5 starts it in any run, lesson or tour."
                </p>
                <button type="button" on:click=present>
                    "Present this step"
                </button>
            </section>
            <section class="panel">
                <h2>"In your own pages and slides"</h2>
                <p>
                    "Any link with " <code>"embed=1"</code>
                    " fits a frame of 800×500. For a slide, save a diagram as SVG from the menu in its corner."
                </p>
                <button type="button" on:click=move |_| dialog.open(Dialog::Share)>
                    "Get the code for this step"
                </button>
            </section>
        </div>
    }
}

#[component]
fn Worksheets() -> impl IntoView {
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
                <button type="button" class="primary" on:click=make>
                    "Make a worksheet"
                </button>
            </div>
        </section>
    }
}
