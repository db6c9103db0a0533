//! One stop of the tour, with its words to edit.

use super::TourFault;
use super::question::Replies;
use crate::learn::lesson::{Key, Paragraph};
use crate::link::{TourText, tour_link};
use crate::ui::components::widgets::{Alert, Disclosure, Icon, IconButton, When};
use crate::ui::state::{use_router, use_tour};
use leptos::prelude::*;

#[component]
pub(super) fn StopEditor(
    /// Which stop, counting from 0. The fields stay where they are when stops are moved.
    place: usize,
    /// What keeps the tour from playing.
    fault: TourFault,
) -> impl IntoView {
    let (tour, router) = (use_tour(), use_router());
    let written = Memo::new(move |_| tour.with_draft(|draft| draft.stops.get(place).cloned().unwrap_or_default()));
    let stop = Memo::new(move |_| written.read().with_its_words());
    let edit = Callback::new(move |edited: Paragraph| tour.edit(|draft| draft.stops[place] = edited));
    let set = move |key, text: String| {
        // Borrowed words stay out of the tour, and its link, until they are changed.
        let mut edited = if matches!(key, Key::Say | Key::Ask) { stop } else { written }.get_untracked();
        edited.set(key, &text);
        edit.run(edited);
    };
    let line = move |key, name: &'static str, label: &'static str| {
        let hint = move || stop.read().borrowed_title().filter(|_| key == Key::Stop);
        view! {
            <label>
                {label}
                <input
                    type="text"
                    name=name
                    autocomplete="off"
                    placeholder=hint
                    prop:value=move || stop.read().get(key)
                    on:input:target=move |event| set(key, event.target().value())
                />
            </label>
        }
    };
    let lines = move |key, name: &'static str, label: &'static str| {
        view! {
            <label>
                {label}
                <textarea
                    name=name
                    rows="2"
                    prop:value=move || stop.read().get(key)
                    on:input:target=move |event| set(key, event.target().value())
                ></textarea>
            </label>
        }
    };
    let swap_with = move |other: Option<usize>| {
        if let Some(other) = other.filter(|&other| other < tour.len()) {
            tour.edit(|draft| draft.stops.swap(place, other));
        }
    };
    let play = move |_| {
        if fault.read().is_none() {
            router.go(tour_link(Some(place + 1), Some(&TourText::new(tour.with_draft(ToString::to_string)))));
        }
    };

    view! {
        <li class="panel" aria-label=format!("Stop {}", place + 1)>
            <div class="row">
                <b>{format!("Stop {}", place + 1)}</b>
                <span class="quiet">{move || stop.read().whereabouts()}</span>
                <IconButton
                    icon=Icon::Play
                    label="Play from here"
                    attr:aria-disabled=move || fault.read().is_some().to_string()
                    on:click=play
                />
                <IconButton
                    icon=Icon::Up
                    label="Move up"
                    attr:aria-disabled=(place == 0).to_string()
                    on:click=move |_| swap_with(place.checked_sub(1))
                />
                <IconButton
                    icon=Icon::Down
                    label="Move down"
                    attr:aria-disabled=move || (place + 1 == tour.len()).to_string()
                    on:click=move |_| swap_with(Some(place + 1))
                />
                <IconButton icon=Icon::Cross label="Remove" on:click=move |_| tour.remove(place) />
            </div>
            {line(Key::Stop, "heading", "Heading")}
            <When when=move || {
                stop.read().has(Key::Say)
            }>{lines(Key::Say, "words", "Words, in which a {name} becomes a value")}</When>
            {lines(Key::Note, "note", "Note")}
            <Disclosure summary="Question, timing and notes for the trainer">
                {line(Key::Ask, "question", "Question")} <Replies place stop on_change=edit />
                {line(Key::Minutes, "minutes", "Minutes")}
                {lines(Key::Trainer, "trainer", "For the trainer: hidden while you present")}
            </Disclosure>
            {move || {
                fault
                    .get()
                    .filter(|(stop, _)| *stop == place + 1)
                    .map(|(stop, cause)| view! { <Alert message=format!("Stop {stop}: {cause}") /> })
            }}
        </li>
    }
}
