//! The link to the current step, the exports, and the code for a frame.

use super::privacy::AddressPrivacy;
use crate::export::Export;
use crate::link::embedded;
use crate::ui::components::widgets::{CopyStatus, When};
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::files;
use crate::ui::platform::history::hosted_address;
use crate::ui::state::{use_address, use_lesson, use_run};
use leptos::prelude::*;

#[component]
pub(super) fn Share() -> impl IntoView {
    let (address, lesson, copier) = (use_address(), use_lesson(), use_copier());
    let link = move || hosted_address().unwrap_or_default() + &address.page_fragment();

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
            <When when=|| hosted_address().is_none()>
                <p>
                    "This copy of the app is a file, and its path is left out of the link. To open the link, add it to the address of any copy, in place of whatever follows the “#”."
                </p>
            </When>
            <When when=move || !lesson.is_at_a_slide()>
                <h2>"Export the run"</h2>
                <p class="row">
                    {Export::ALL.map(|export| view! { <ExportButton export /> })}
                    <span>"Every value of the run. Text is in the documents’ layout."</span>
                </p>
            </When>
            <h2>"Embed this step"</h2>
            <Embedding />
            <h2>"Your inputs"</h2>
            <AddressPrivacy />
        </div>
    }
}

/// The code for a frame in a course page or a wiki.
#[component]
fn Embedding() -> impl IntoView {
    let (address, copier) = (use_address(), use_copier());
    let site = hosted_address();
    let remark = if site.is_some() {
        "The frame has only the picture, its words, Back and Next. Its code contains the key and the data."
    } else {
        "A frame cannot show this file. Put the address of a hosted copy in place of SITE."
    };
    let code = Memo::new(move |_| {
        let source = format!("{}{}", site.as_deref().unwrap_or("SITE"), embedded(&address.page_fragment()));
        let source = source.replace('&', "&amp;").replace('"', "&quot;");
        format!(r#"<iframe src="{source}" width="800" height="500" title="KASUMI Explorer"></iframe>"#)
    });
    view! {
        <textarea readonly rows="3" aria-label="Code for a frame" prop:value=code></textarea>
        <p class="row">
            <button type="button" on:click=move |_| copier.copy(code.get())>
                "Copy the code"
            </button>
            <span>{remark}</span>
        </p>
        <CopyStatus copier />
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
