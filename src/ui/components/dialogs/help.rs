//! The keys, a word about the app, and the glossary.

use super::privacy::AddressPrivacy;
use crate::algorithms::glossary::TERMS;
use crate::ui::components::controls::KEYS;
use leptos::prelude::*;

pub(crate) const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The build names the single file in the hosted page, and only there.
fn single_file() -> Option<String> {
    document().query_selector("meta[name=single-file]").ok()??.get_attribute("content")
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
    let download = |file| {
        view! {
            <p class="row">
                <a class="button" href=file download="">
                    "Download the app as one file"
                </a>
                <span class="quiet">"It opens from a disk or a USB stick, with no network."</span>
            </p>
        }
    };

    view! {
        <div class="body">
            <h2>"Keys"</h2>
            <dl class="keys">{KEYS.iter().map(|&(keys, effect)| definition(keys, effect)).collect_view()}</dl>
            <h2>"Your inputs"</h2>
            <AddressPrivacy />
            <h2>"About"</h2>
            <p>{about}</p>
            <p class="quiet">"Set in subsets of Inter and JetBrains Mono, both under the SIL Open Font License."</p>
            {single_file().map(download)}
            <h2>"Terms"</h2>
            <dl class="glossary">{TERMS.iter().map(|term| definition(term.word, term.meaning)).collect_view()}</dl>
        </div>
    }
}
