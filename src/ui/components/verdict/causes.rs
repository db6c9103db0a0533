//! Why a set differs, and what to do next where that is not known.

use crate::algorithms::{Inputs, Run};
use crate::audit::verdict::Compared;
use crate::diagnosis::Findings;
use crate::diagnosis::advice::{conclusion, next_step};
use crate::export::Export;
use crate::ui::components::widgets::When;
use crate::ui::platform::files;
use crate::ui::state::use_checker;
use leptos::prelude::*;

#[component]
pub(super) fn Causes(
    /// What the search has found, once it has been over this set.
    findings: Memo<Option<Findings>>,
    /// The first value that differs.
    first: Compared,
    /// The inputs of the run that has that value.
    inputs: Inputs,
) -> impl IntoView {
    let (checker, algorithm, inputs) = (use_checker(), inputs.algorithm(), StoredValue::new(inputs));
    let save_trace = move |_| {
        let (run, export) = (Run::new(inputs.get_value()), Export::Text);
        files::save(&export.file_name(&run), export.media_type(), export.write(&run).as_bytes());
    };
    let next = move |step: String| {
        view! {
            <p>{step}</p>
            <button type="button" on:click=save_trace>
                "Save our trace, to compare"
            </button>
        }
    };
    let content = move || {
        let found = findings.get();
        let words = match &found {
            Some(found) => conclusion(found, &first),
            None if checker.is_searching.get() => "Trying the known mistakes…".into(),
            None => "No cause was sought for this set.".into(),
        };
        let step = found.as_ref().and_then(|found| next_step(found, &first, algorithm));
        let causes = found.unwrap_or_default().causes;
        view! {
            <p class="strong">{words}</p>
            <ul>{causes.into_iter().map(|cause| view! { <li>{cause.description}</li> }).collect_view()}</ul>
            {step.map(next)}
        }
    };
    view! {
        <div class="card why">{content}</div>
        <When when=move || findings.read().is_none() && checker.is_searching.get()>
            <progress aria-label="Mistakes tried"></progress>
        </When>
    }
}
