//! A lesson, a class or a tour as pages to print, each picture beside its words.

mod easel;
mod leaf;

use crate::learn::lesson::Place;
use crate::link::Edition;
use crate::ui::components::widgets::{PrintButton, When};
use crate::wording::counted;
use easel::{Easel, Likeness};
use leaf::{Answer, Leaf};
use leptos::prelude::*;

#[component]
pub(crate) fn HandoutPage(
    /// Any of the stops.
    place: Place,
    /// Whom it is for.
    edition: Edition,
) -> impl IntoView {
    let (title, about, count) = (place.title(), place.lesson.about.clone(), place.lesson.stops.len());
    let (other, other_words) = match edition {
        Edition::Students => (Edition::Trainer, "With timings and the trainer’s notes"),
        Edition::Trainer => (Edition::Students, "For students"),
    };
    let (here, place) = (place.link(), StoredValue::new(place));
    let stop = move |number| place.read_value().with_number(number);
    let likenesses = RwSignal::new(Vec::<Likeness>::new());
    let drawn = Memo::new(move |_| likenesses.read().len());
    let is_whole = move || drawn.get() == count;
    let leaf = move |number: usize| {
        let likeness = likenesses.read_untracked()[number - 1].clone();
        stop(number).map(|place| view! { <Leaf place likeness edition /> })
    };
    let progress = move || {
        view! { <span role="status">{move || format!("Drawing stop {} of {count}…", drawn.get() + 1)}</span> }
    };
    let answers = move || {
        let asking =
            (1..=count).filter_map(stop).filter(|place| place.stop().asks() || place.stop().question.is_some());
        let answers: Vec<_> = asking.map(|place| view! { <Answer place /> }).collect();
        (edition == Edition::Students && !answers.is_empty()).then(|| {
            view! {
                <section class="answers">
                    <h2>"Answers"</h2>
                    {answers}
                </section>
            }
        })
    };

    view! {
        <div class="page handout">
            <div class="row screen-only">
                <When when=is_whole fallback=progress>
                    <PrintButton />
                </When>
                <a class="button" href=other.link(&here)>
                    {other_words}
                </a>
                <a class="button" href=here>
                    "Play"
                </a>
            </div>
            <article class="paper" aria-busy=move || (!is_whole()).to_string()>
                <h1>{title}</h1>
                <p>{about} " " <span class="quiet">{counted(count, "stop")} "."</span></p>
                <For each=move || 1..=drawn.get() key=|&number| number children=leaf />
                <When
                    when=is_whole
                    fallback=|| {
                        view! {
                            <p class="note doubt">
                                "The later stops are still being drawn. Wait for them before you print."
                            </p>
                        }
                    }
                >
                    {answers()}
                </When>
            </article>
            <When when=move || !is_whole()>
                <Easel
                    place=Signal::derive(move || stop(drawn.get() + 1))
                    on_drawn=move |likeness| likenesses.write().push(likeness)
                />
            </When>
        </div>
    }
}
