//! The ways in which a tour leaves its editor: played, as a link, a file or a handout, or kept.

use super::TourFault;
use super::keeping::Keeping;
use crate::learn::lesson::Script;
use crate::link::{Edition, SAFE_LINK_LENGTH, TourText, tour_link};
use crate::ui::components::widgets::{CopyStatus, FileLinkNote};
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::files;
use crate::ui::platform::history::whole_link;
use crate::ui::state::use_tour;
use crate::wording::thousands;
use leptos::prelude::*;

#[component]
pub(super) fn Sharing(
    /// The tour, as its file has it.
    text: Memo<String>,
    /// What keeps it from playing.
    fault: TourFault,
) -> impl IntoView {
    let (tour, copier) = (use_tour(), use_copier());
    let is_sound = move || fault.read().is_none();
    let is_barred = move || (!is_sound()).then_some("true");
    let link = Memo::new(move |_| tour_link(Some(1), Some(&TourText::new(text.get()))));
    let address = move || whole_link(&link.read());
    let copy = move |_| {
        if is_sound() {
            copier.copy(address());
        }
    };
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
                <a class="button primary" href=move || is_sound().then(|| link.get()) aria-disabled=is_barred>
                    "Play"
                </a>
                <a
                    class="button"
                    href=move || is_sound().then(|| Edition::Students.link(&link.read()))
                    aria-disabled=is_barred
                >
                    "Print a handout"
                </a>
                <button type="button" aria-disabled=is_barred on:click=copy>
                    "Copy the link"
                </button>
                <button type="button" on:click=move |_| files::save("tour.txt", "text/plain", text.read().as_bytes())>
                    "Save as a file"
                </button>
                <button type="button" on:click=move |_| tour.replace(Script::default())>
                    "Start afresh"
                </button>
            </div>
            <CopyStatus copier />
            <p class="quiet">
                {move || match fault.get() {
                    Some((stop, _)) => format!("Stop {stop} must be mended before the tour can play."),
                    None => {
                        "The link and the file contain each stop’s key and data, and the notes for the trainer."
                            .into()
                    }
                }}
            </p>
            <FileLinkNote />
            {warning}
            <Keeping text />
        </div>
    }
}
