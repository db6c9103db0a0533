//! The link to the current step, the exports and the way to a worksheet.

use super::privacy::AddressPrivacy;
use crate::export::Export;
use crate::learn::worksheet::random_sheet_link;
use crate::ui::components::widgets::CopyStatus;
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::history::{hosted_address, use_history};
use crate::ui::platform::{files, random_word};
use crate::ui::state::{Dialog, use_address, use_cursor, use_dialog, use_run};
use leptos::prelude::*;

#[component]
pub(super) fn Share() -> impl IntoView {
    let (run, cursor, address, history, copier) = (use_run(), use_cursor(), use_address(), use_history(), use_copier());
    let dialog = use_dialog();
    let link = move || hosted_address().unwrap_or_default() + &address.fragment();
    let make_worksheet = move |_| {
        if let Some(link) = random_sheet_link(&run.get(), cursor.at(), &mut random_word) {
            history.visit(&link);
        }
    };

    view! {
        <div class="body">
            <h2>"Link to this step"</h2>
            <textarea readonly rows="3" aria-label="Link to this step" prop:value=link></textarea>
            <p class="row">
                <button type="button" class="primary" on:click=move |_| copier.copy(link())>
                    "Copy the link"
                </button>
                <span>"The link contains the key and the data, so whoever has it has them too."</span>
            </p>
            <CopyStatus copier />
            <Show when=|| hosted_address().is_none()>
                <p>
                    "This copy of the app is a file, and its path is left out of the link. To open the link, add it to the address of any copy, in place of whatever follows the “#”."
                </p>
            </Show>
            <h2>"Export the run"</h2>
            <p class="row">
                {Export::ALL.map(|export| view! { <ExportButton export /> })}
                <span>"Every value of the run. Text is in the documents’ layout."</span>
            </p>
            <h2>"For the room"</h2>
            <p class="row">
                <button type="button" on:click=move |_| dialog.open(Dialog::TourStop)>
                    "Add this step to a tour"
                </button>
                <span>"Your own steps and notes, which play like a lesson."</span>
            </p>
            <p class="row">
                <button type="button" on:click=make_worksheet>
                    "Make a worksheet"
                </button>
                <span>
                    "Exercises on random inputs, with answer keys, for one student or a class."
                    {move || {
                        (!run.get().is_standard()).then_some(" They use the standard cipher, and none of your changes.")
                    }}
                </span>
            </p>
            <p>"To put a diagram on a slide, save it as SVG with the button in its corner."</p>
            <h2>"Your inputs"</h2>
            <AddressPrivacy />
        </div>
    }
}

#[component]
fn ExportButton(
    /// The format that it saves.
    export: Export,
) -> impl IntoView {
    let run = use_run();
    let save = move |_| {
        let run = run.get();
        files::save(&export.file_name(&run), export.media_type(), export.write(&run).as_bytes());
    };
    view! {
        <button type="button" on:click=save>
            {export.title()}
        </button>
    }
}
