//! Adding the current step to the trainer's tour.

use super::widgets::When;
use crate::learn::lesson::Key;
use crate::ui::state::{Dialog, use_dialog, use_preferences, use_stop_on_show, use_tour};
use crate::wording::counted;
use leptos::html::Textarea;
use leptos::prelude::*;
use web_sys::SubmitEvent;

/// Once a tour has been begun, each step is one click from it.
#[component]
pub(super) fn TourNotice() -> impl IntoView {
    let (tour, dialog) = (use_tour(), use_dialog());
    view! {
        <When when=move || tour.is_begun()>
            <a class="tour-notice" href="#/tour">
                {move || format!("Your tour: {}", counted(tour.len(), "stop"))}
            </a>
            <button type="button" class="tour-notice" on:click=move |_| dialog.open(Dialog::TourStop)>
                "Add this step"
            </button>
        </When>
    }
}

/// The dialog's form.
#[component]
pub(super) fn NewStop() -> impl IntoView {
    let (tour, dialog, stop_on_show) = (use_tour(), use_dialog(), use_stop_on_show());
    let (title, note, note_field) = (*tour.heading, *tour.note, NodeRef::<Textarea>::new());
    // The dialog may open before the field is in it, and then `autofocus` does nothing.
    note_field.on_load(|field| _ = field.focus());
    let add = move |event: SubmitEvent| {
        event.prevent_default();
        let mut stop = stop_on_show();
        if !title.read().trim().is_empty() {
            stop.set(Key::Stop, &title.read());
        }
        // A stop of another tour may have notes already.
        stop.set(Key::Note, [stop.get(Key::Note), note.get()].join("\n").trim());
        // A tour that was written by hand may draw only what its stops name, and this one names nothing.
        if tour.with_draft(|draft| draft.heading.has(Key::Draw))
            && !stop.has(Key::Draw)
            && stop.borrowed_title().is_none()
        {
            stop.set(Key::Draw, "all");
        }
        tour.edit(|draft| draft.stops.push(stop));
        title.set(String::new());
        note.set(String::new());
        dialog.close();
    };

    view! {
        <form class="body tour-fields" on:submit=add>
            <h2>{Dialog::TourStop.title()}</h2>
            <label>
                "Heading, if you want one" <input type="text" name="heading" autocomplete="off" bind:value=title />
            </label>
            <label>
                "Note" <textarea node_ref=note_field name="note" rows="4" autofocus bind:value=note></textarea>
            </label>
            <p class="row">
                <button type="submit" class="primary">
                    {move || format!("Add as stop {}", tour.len() + 1)}
                </button>
                <span class="quiet">
                    {move || format!("{}. It will play as it looks now, with your note.", stop_on_show().whereabouts())}
                </span>
            </p>
            <TourKeeping />
        </form>
    }
}

/// Says how long the tour will last.
#[component]
pub(crate) fn TourKeeping() -> impl IntoView {
    let (tour, preferences) = (use_tour(), use_preferences());
    let words = move || match (tour.is_stored(), preferences.is_address_private()) {
        (true, _) => "The tour stays in this tab until you close it, so keep it, save it or copy its link.",
        (false, true) => {
            "Your inputs are private, so the tour is not stored, and a reload will erase it. Save it as a file."
        }
        (false, false) => "This browser will not store the tour, so a reload will erase it. Save it as a file.",
    };
    view! { <p class=move || if tour.is_stored() { "quiet" } else { "note doubt" }>{words}</p> }
}
