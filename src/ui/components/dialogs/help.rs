//! How to use the page, the keys, a word about the app, and the glossary.

use super::privacy::AddressPrivacy;
use crate::ui::components::controls::KEYS;
use crate::ui::components::terms::Glossary;
use crate::ui::components::widgets::{Alert, When};
use crate::ui::platform::files;
use crate::ui::state::use_preferences;
use leptos::ev::MouseEvent;
use leptos::prelude::*;

pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");

const USING: [(&str, &str); 7] = [
    ("Step", "Next, or →, computes one value. It is lit in blue, and explained in words. Click any value to go to it."),
    ("Look inside", "Click a box such as FL, FO or KASUMI. “out”, or ↑, leads back."),
    ("Compare", "Green digits with a ✓ are printed in the 3GPP test data. All the others are computed here."),
    (
        "Change the run",
        "The menu at the top left has the seven algorithms. Beside it, choose a test set or paste your own inputs.",
    ),
    (
        "Open a table",
        "The tabs under the diagram have the key schedule, the blocks, the S-boxes and the spread of one bit. On a phone, press Tables.",
    ),
    ("Tools", "At the bottom right: change the cipher, practise, present, and set how far and how fast a step goes."),
    (
        "Other places",
        "A call follows an SMS from the SIM to the air. Learn has the map and the lessons, Lab breaks the cipher, Teach has classes, tours and worksheets, and Check judges an implementation’s log.",
    ),
];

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
        <When when=move || download.value().get() == Some(false)>
            <Alert message="The file could not be fetched, and this browser has kept no copy. Connect, and try again." />
        </When>
        <p>{KEEPING}</p>
    })
}

#[component]
pub(super) fn Help() -> impl IntoView {
    let preferences = use_preferences();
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
            <h2>"How to use this page"</h2>
            <dl>{USING.map(|(task, how)| definition(task, how))}</dl>
            <p class="row">
                <button type="button" on:click=move |_| preferences.switch_theme()>
                    "Switch theme"
                </button>
                <a class="button" href="#/kasumi?view=welcome">
                    "See the welcome again"
                </a>
            </p>
            <h2>"Keyboard"</h2>
            <dl class="keys">{KEYS.iter().map(|&(keys, effect)| definition(keys, effect)).collect_view()}</dl>
            <h2>"Your inputs"</h2>
            <AddressPrivacy />
            <SingleFileLink />
            <h2>"About"</h2>
            <p>{about}</p>
            <p class="quiet">"Set in subsets of Inter and JetBrains Mono, both under the SIL Open Font License."</p>
            <h2>"Terms"</h2>
            <Glossary />
        </div>
    }
}
