//! The keys, a word about the app, and the glossary.

use super::privacy::AddressPrivacy;
use crate::algorithms::words::glossary::TERMS;
use crate::ui::components::controls::KEYS;
use crate::ui::components::widgets::Alert;
use crate::ui::platform::files;
use leptos::ev::MouseEvent;
use leptos::prelude::*;

pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");

const KEEPING: &str = "This site also works offline after one visit. But Safari deletes it, with your progress in the \
    lessons, after seven days of use without a visit, and an iPhone or iPad does not run the file. There, choose Share \
    and then “Add to Home Screen”, and open it once while online: that copy is kept, with progress of its own.";

/// The build names the single file in the hosted page, and only there.
fn single_file() -> Option<String> {
    document().query_selector("meta[name=single-file]").ok()??.get_attribute("content")
}

#[component]
fn SingleFileLink() -> impl IntoView {
    let file = single_file()?;
    let download = Action::new_local(|file: &String| {
        let file = file.clone();
        async move { files::fetch(&file).await.map(|bytes| files::save(&file, "text/html", &bytes)).is_ok() }
    });
    let href = file.clone();
    let clicked = move |event: MouseEvent| {
        event.prevent_default();
        download.dispatch_local(file.clone());
    };
    Some(view! {
        <h2>"Take it with you"</h2>
        <p class="row">
            <a class="button" href=href download="" on:click=clicked>
                "Download the app as one file"
            </a>
            <span class="quiet">
                {move || {
                    if download.pending().get() {
                        "Fetching it…"
                    } else {
                        "On a computer it opens from a disk or a USB stick, with no network."
                    }
                }}
            </span>
        </p>
        <Show when=move || download.value().get() == Some(false)>
            <Alert message="The file could not be fetched, and this browser has kept no copy. Connect, and try again." />
        </Show>
        <p>{KEEPING}</p>
    })
}

#[component]
pub(super) fn Help() -> impl IntoView {
    let definition = |word: &'static str, meaning: &'static str| {
        view! {
            <dt>{word}</dt>
            <dd>{meaning}</dd>
        }
    };
    let about = format!(
        "KASUMI Explorer {VERSION} is a tool for teaching and checking. Its table look-ups are not constant-time, and \
         KASUMI is no choice for protecting new data. The specifications restrict the use of these algorithms, and give \
         notice of Mitsubishi Electric’s patents."
    );

    view! {
        <div class="body">
            <SingleFileLink />
            <h2>"Keyboard"</h2>
            <dl class="keys">{KEYS.iter().map(|&(keys, effect)| definition(keys, effect)).collect_view()}</dl>
            <h2>"Your inputs"</h2>
            <AddressPrivacy />
            <h2>"About"</h2>
            <p>{about}</p>
            <p class="quiet">"Set in subsets of Inter and JetBrains Mono, both under the SIL Open Font License."</p>
            <h2>"Terms"</h2>
            <dl class="glossary">{TERMS.iter().map(|term| definition(term.word, term.meaning)).collect_view()}</dl>
        </div>
    }
}
