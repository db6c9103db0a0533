//! The explorer's form, which the focus view folds into one line.

use super::InputForm;
use super::tools::Captioned;
use crate::algorithms::Kind;
use crate::input::draft::Severity;
use crate::published::TestSet;
use crate::ui::components::presenting::PresenterTools;
use crate::ui::components::what_if::WhatIfButton;
use crate::ui::state::{use_router, use_run, use_stage};
use crate::wording::shorten;
use leptos::prelude::*;

#[component]
pub(crate) fn FoldedInputs() -> impl IntoView {
    let (run, stage, router) = (use_run(), use_stage(), use_router());
    let (form, is_open) = (run.form, RwSignal::new(false));
    let has = move |severity| form.notes().iter().any(|note| note.severity == severity);
    Effect::watch(move || router.visits(), move |_, _, _| is_open.set(has(Severity::Doubt)), false);
    let needs_attention = move || form.refusal().is_some() || has(Severity::Error);
    // A form that has opened for a slip must not shut under the hands that mend it.
    Effect::new(move || {
        if (needs_attention() || has(Severity::Doubt)) && stage.is_in_focus() {
            is_open.set(true);
        }
    });
    let is_folded = Memo::new(move |_| stage.is_in_focus() && !is_open.get() && !needs_attention());

    let has_summary = move || stage.is_in_focus() || stage.is_presenting();
    let summary = move || {
        // While a link's inputs are in error, the last valid run may be another algorithm's.
        let scene = Some(run.scene()).filter(|scene| scene.run.algorithm() == form.algorithm())?;
        let inputs = scene.run.inputs().stated().map(|(field, value)| match field.kind {
            Kind::Choice(words) => format!("{} {}", field.label, words[usize::from(value.word() != 0)]),
            _ => format!("{} {}", field.label, shorten(&value.to_string(), 17)),
        });
        Some(scene.set.map(TestSet::title).into_iter().chain(inputs).collect::<Vec<_>>().join(" · "))
    };

    view! {
        <Show when=has_summary>
            <p class="summary">
                <b>{move || form.algorithm().title()}</b>
                <span class="quiet">{summary}</span>
                <button
                    type="button"
                    class="small"
                    aria-disabled=move || needs_attention().to_string()
                    aria-expanded=move || (!is_folded.get()).to_string()
                    on:click=move |_| is_open.set(is_folded.get() || needs_attention())
                >
                    {move || if is_folded.get() { "Edit inputs" } else { "Hide inputs" }}
                </button>
                <WhatIfButton class:small=true />
                <Show when=move || stage.is_presenting()>
                    <PresenterTools />
                </Show>
            </p>
        </Show>
        <InputForm form set=Signal::derive(move || run.scene().set_of_inputs) class:folded=is_folded>
            <Show when=move || !has_summary()>
                <Captioned caption="Cipher">
                    <WhatIfButton />
                </Captioned>
            </Show>
        </InputForm>
    }
}
