//! The link to the current step, its picture, the exports, and the code for a frame.

use super::privacy::AddressPrivacy;
use crate::export::Export;
use crate::link::{Edition, embedded};
use crate::ui::components::picture::picture_in;
use crate::ui::components::widgets::{CopyStatus, FileLinkNote, When};
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::history::{hosted_address, whole_link};
use crate::ui::platform::{files, svg};
use crate::ui::state::{Screen, use_address, use_lesson, use_router, use_run};
use leptos::prelude::*;

#[component]
pub(super) fn Share() -> impl IntoView {
    let (address, router, copier) = (use_address(), use_router(), use_copier());
    let link = move || whole_link(&address.page_fragment());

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
            <FileLinkNote />
            <ForPaper />
            <When when=move || router.screen() == Screen::Run>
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

/// The picture as a file, and the handout of the lesson or the tour that it is in.
#[component]
fn ForPaper() -> impl IntoView {
    let (screen, place) = untrack(|| (use_router().screen(), use_lesson().place()));
    let place = place.filter(|_| screen.is_stepped());
    let title = place.as_ref().map_or(String::new(), |place| place.stop().title.clone());
    let has_picture = place.as_ref().is_none_or(|place| !place.stop().link.is_empty());
    let save = move |_| {
        let words: Vec<_> = title.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let name = if words.is_empty() { "picture".to_owned() } else { words.join("-").to_ascii_lowercase() };
        let main = document().query_selector("main").ok().flatten();
        svg::save(&format!("{name}.svg"), main.and_then(|main| picture_in(&main, &title, svg::Fonts::TheReaders)));
    };
    let handout = place.filter(|place| !place.is_unguided()).and_then(|place| place.with_number(1)).map(|first| {
        view! {
            <a class="button" href=Edition::Students.link(&first.link())>
                "Print a handout"
            </a>
        }
    });
    view! {
        <h2>"For slides and paper"</h2>
        <p class="row">
            {has_picture
                .then(|| {
                    view! {
                        <button type="button" on:click=save>
                            "Save the picture as SVG"
                        </button>
                    }
                })} {handout}
        </p>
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
