//! Test my implementation: a file of inputs to run it on.

use super::widgets::{Alert, Choice, Select};
use crate::audit::suite::{DEFAULT_SEED, Suite, SuiteFile};
use crate::export::Export;
use crate::ui::platform::files;
use crate::ui::state::use_checker;
use crate::wording::{counted, listed, thousands};
use leptos::prelude::*;

#[component]
pub(crate) fn TestInputs() -> impl IntoView {
    let algorithm = RwSignal::new(untrack(|| use_checker().form.algorithm()));
    let seed_text = RwSignal::new(DEFAULT_SEED.to_string());
    let seed = Memo::new(move |_| seed_text.read().trim().parse().ok());
    // What the file that was saved last holds. Making one takes too long to do at each key.
    let (saved, set_saved) = signal(None);
    let save = move |export: Export| {
        let Some(seed) = seed.get() else { return };
        let file = SuiteFile::new(Suite { algorithm: algorithm.get(), seed });
        let name = file.name(export.extension());
        let text = if export == Export::Json { file.json() } else { file.csv() };
        files::save(&name, export.media_type(), text.as_bytes());
        set_saved.set(Some(format!(
            "{name} has {}, each with {}. Fill in {}.",
            counted(file.rows(), "row"),
            listed(&file.inputs()),
            listed(&file.results())
        )));
    };
    let button = move |export: Export| {
        view! {
            <button
                type="button"
                aria-disabled=move || seed.read().is_none().to_string()
                on:click=move |_| save(export)
            >
                {format!("Save as {}", export.title())}
            </button>
        }
    };

    view! {
        <section class="panel stack test-inputs">
            <h2>"Test my implementation"</h2>
            <p>
                "The published sets " <a href="#/conformance">"let some mistakes through"</a>
                ". These inputs aim at the edges: odd lengths, stray bits, long runs and every S-box entry."
            </p>
            <ol>
                <li>
                    <p class="row">
                        <Select
                            name="suite"
                            label="Algorithm to test"
                            choices=Choice::algorithms()
                            value=move || algorithm.get()
                            on_change=move |chosen| algorithm.set(chosen)
                        />
                        <label>
                            "Seed " <input name="seed" inputmode="numeric" autocomplete="off" bind:value=seed_text />
                        </label>
                        {[Export::Csv, Export::Json].map(button)}
                    </p>
                    <Show when=move || seed.read().is_none()>
                        <Alert message=format!(
                            "Seed must be a whole number from 0 to {}.",
                            thousands(u32::MAX as usize),
                        ) />
                    </Show>
                    <p role="status" class="strong">
                        {saved}
                    </p>
                </li>
                <li>
                    "Run your code on each row, and write its results into the empty cells, in hex with 0x. If it cannot take a row, write “skip”."
                    <span class="quiet">
                        " Values with 0x are hex, and the others decimal. Data, keys and results start at their leftmost bit, and fill whole bytes."
                    </span>
                </li>
                <li>"Drop the file on “Your log”, or open it there."</li>
            </ol>
        </section>
    }
}
