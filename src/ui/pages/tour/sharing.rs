//! The ways in which a tour leaves its editor: played, as a link, a file or a handout, or kept.

use super::keeping::Keeping;
use crate::learn::lesson::{Lesson, Script};
use crate::link::{Edition, SAFE_LINK_LENGTH, TourText, tour_link};
use crate::ui::components::widgets::{Alert, CopyStatus};
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::files;
use crate::ui::platform::history::hosted_address;
use crate::ui::state::use_tour;
use crate::wording::thousands;
use leptos::prelude::*;

#[component]
pub(super) fn Sharing() -> impl IntoView {
    let (tour, copier) = (use_tour(), use_copier());
    let text = Memo::new(move |_| tour.with_draft(ToString::to_string));
    let fault = Memo::new(move |_| Lesson::parse(&text.read()).err().map(|fault| fault.by_stop(&text.read())));
    let link = Memo::new(move |_| tour_link(Some(1), Some(&TourText::new(text.get()))));
    let address = move || hosted_address().unwrap_or_default() + &link.read();
    // What was copied is out of date after any change.
    Effect::watch(move || text.track(), move |(), _, _| copier.forget(), true);
    let warning = move || {
        let length = Some(address().len()).filter(|&length| length > SAFE_LINK_LENGTH)?;
        let words = format!(
            "The link has {} characters, and slides and mail cut links near {}. Send the file instead.",
            thousands(length),
            thousands(SAFE_LINK_LENGTH)
        );
        Some(view! { <p class="note doubt">{words}</p> })
    };

    view! {
        <div class="stack screen-only">
            <div class="row">
                <a class="button primary" href=link>
                    "Play"
                </a>
                <a class="button" href=move || Edition::Students.link(&link.read())>
                    "Print a handout"
                </a>
                <button type="button" on:click=move |_| copier.copy(address())>
                    "Copy the link"
                </button>
                <button type="button" on:click=move |_| files::save("tour.txt", "text/plain", text.read().as_bytes())>
                    "Save as a file"
                </button>
                <button type="button" on:click=move |_| tour.discard(|draft| *draft = Script::default())>
                    "Start afresh"
                </button>
            </div>
            <CopyStatus copier />
            <p class="quiet">
                "The link and the file contain each stop’s key and data."
                {hosted_address()
                    .is_none()
                    .then_some(
                        " This copy of the app is a file, so the link begins at “#”: add it to the address of any copy.",
                    )}
            </p>
            {warning}
            <Keeping text />
        </div>
        <div class="tour-fault">{move || fault.get().map(|message| view! { <Alert message /> })}</div>
    }
}
