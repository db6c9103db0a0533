//! Where a class is prepared: ready-made classes, tours, paper, presenting and embedding.

mod classes;
mod tours;
mod worksheets;

use crate::learn::lesson::{Key, lessons};
use crate::link::{Edition, StopId};
use crate::ui::components::widgets::{Choice, Select, When};
use crate::ui::state::{Dialog, Screen, use_dialog, use_router, use_stage, use_stop_on_show};
use classes::Classes;
use leptos::prelude::*;
use tours::Tours;
use worksheets::Worksheets;

#[component]
pub(crate) fn TeachPage() -> impl IntoView {
    view! {
        <div class="page teach">
            <h1>"Teach"</h1>
            <Classes />
            <Tours />
            <ThisStep />
            <LessonHandouts />
            <Worksheets />
        </div>
    }
}

/// What can be done with the picture that the trainer came from.
#[component]
fn ThisStep() -> impl IntoView {
    let (router, stage, dialog, stop) = (use_router(), use_stage(), use_dialog(), untrack(use_stop_on_show()));
    let link = StoredValue::new(stop.get(Key::Run));
    let present = move |_| {
        router.go(link.get_value());
        stage.present();
    };
    let share = move |_| {
        router.go(link.get_value());
        dialog.open(Dialog::Share);
    };
    view! {
        <section class="panel">
            <h2>"This step"</h2>
            <p>
                "You were last at: " <b>{stop.whereabouts()}</b>
                ". F5 presents any step, lesson or tour. Share saves any picture as SVG, and has the code for a frame in your own page."
            </p>
            <div class="row">
                <button type="button" on:click=move |_| dialog.open(Dialog::TourStop)>
                    "Add this step to a tour"
                </button>
                <When when=move || router.picture().is_stepped() && router.picture() != Screen::Board>
                    <button type="button" on:click=present>
                        "Present this step"
                    </button>
                </When>
                <When when=move || !link.read_value().is_empty()>
                    <button type="button" on:click=share>
                        "Save or embed this step"
                    </button>
                </When>
            </div>
        </section>
    }
}

#[component]
fn LessonHandouts() -> impl IntoView {
    let lesson = RwSignal::new(1);
    let choices = (1..).zip(lessons()).map(|(number, lesson): (usize, _)| {
        Choice::new(number, number.to_string(), format!("{number}. {}", lesson.title))
    });
    view! {
        <section class="panel">
            <h2>"Lessons on paper"</h2>
            <p>"Each picture beside its words, with the answers at the end."</p>
            <div class="row">
                <Select
                    name="lesson"
                    label="Lesson"
                    choices=choices.collect()
                    value=move || lesson.get()
                    on_change=move |chosen| lesson.set(chosen)
                />
                <a
                    class="button"
                    href=move || {
                        Edition::Students
                            .link(
                                &StopId {
                                    lesson: lesson.get(),
                                    stop: 1,
                                }
                                    .link(),
                            )
                    }
                >
                    "Print a handout"
                </a>
            </div>
        </section>
    }
}
