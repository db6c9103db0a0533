//! The trainer's own tours: the one that is being built, and those that the browser keeps.

use crate::link::{TourText, tour_link};
use crate::ui::components::widgets::When;
use crate::ui::state::{use_kept_tours, use_tour};
use crate::wording::counted;
use leptos::prelude::*;

#[component]
pub(super) fn Tours() -> impl IntoView {
    let (tour, kept, forgotten) = (use_tour(), use_kept_tours(), RwSignal::new(Vec::new()));
    let entry = move |(title, text): (String, String)| {
        let (name, text) =
            (if title.is_empty() { "A tour with no title".into() } else { title.clone() }, TourText::new(text));
        let (play, edit) = (tour_link(Some(1), Some(&text)), tour_link(None, Some(&text)));
        let forget = move |_| {
            forgotten.write().push((title.clone(), text.text.clone()));
            kept.forget(&title);
        };
        view! {
            <div class="row kept-tour" role="group" aria-label=name.clone()>
                <b>{name.clone()}</b>
                <a class="button" href=play>
                    "Play"
                </a>
                <a class="button" href=edit>
                    "Change"
                </a>
                <button type="button" on:click=forget>
                    "Forget"
                </button>
            </div>
        }
    };
    let undo = move |_| _ = forgotten.write().pop_if(|(title, text)| kept.keep(title, text));
    view! {
        <section class="panel">
            <h2>"Your own tours"</h2>
            <p>"Any steps, stops and words, with your notes and questions. A tour travels as a link or a file."</p>
            {move || kept.all().into_iter().map(entry).collect_view()}
            <div class="row">
                <a class="button" href="#/tour">
                    {move || match tour.len() {
                        0 => "Make or open a tour".to_owned(),
                        stops => format!("Your tour: {}", counted(stops, "stop")),
                    }}
                </a>
                <When when=move || !forgotten.read().is_empty()>
                    <button type="button" on:click=undo>
                        "Undo: keep it after all"
                    </button>
                </When>
            </div>
        </section>
    }
}
