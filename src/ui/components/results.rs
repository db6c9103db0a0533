//! A run's results, and what is worth saying about them.

use super::terms::TermLabel;
use super::value::ValueLabel;
use super::widgets::{Badge, Standing};
use crate::algorithms::{Algorithm, Run};
use crate::published::Agreement;
use crate::trace::{Name, Param, Value};
use crate::ui::state::use_run;
use leptos::prelude::*;

#[component]
pub(crate) fn Results() -> impl IntoView {
    let run = use_run();
    let algorithm = Memo::new(move |_| run.get().algorithm());
    // KASUMI's fields leave room for its result in their row. A chain's results have a row of their own.
    let in_own_row = move || algorithm.get() != Algorithm::Kasumi;

    view! {
        <div class="results" class:chained=in_own_row>
            <For each=move || run.get().results() key=move |&name| (algorithm.get(), name) let:name>
                <div class="result" class:inline=in_own_row>
                    <div class="label">
                        <TermLabel word=algorithm.get_untracked().label(name) />
                    </div>
                    <ValueLabel path=name limit=room_for_digits(&untrack(|| run.get())) />
                </div>
            </For>
            <div class="badges" role="status">
                <Remarks />
                <MacVerdicts />
                {move || run.scene().agreement().map(|agreement| view! { <AgreementBadge agreement /> })}
            </div>
        </div>
    }
}

/// Two blocks share the room that one result would have.
fn room_for_digits(run: &Run) -> usize {
    if run.chain().has(Name::Block2) { 13 } else { 25 }
}

#[component]
fn Remarks() -> impl IntoView {
    let run = use_run();
    let remarks = move || (run.get().algorithm().descriptor().sentences.remarks)(&run.get());
    view! {
        <For each=remarks key=|&text| text let:text>
            <Badge text />
        </For>
    }
}

/// Whether a received MAC-I is the one that the run makes.
#[component]
fn MacVerdicts() -> impl IntoView {
    let run = use_run();
    let verdict = |subject: &str, run: &Run, received: &Value| {
        let standing = Standing::of(&run.chain().value(Name::Output), &Some(received));
        let verb = if standing == Standing::Agrees { "verifies" } else { "does not verify" };
        view! { <Badge standing text=format!("{subject} {verb}") /> }
    };
    move || {
        let scene = run.scene();
        let received = scene.run.inputs().get(Param::Mac).filter(|_| !scene.practice)?;
        let flipped = scene.flipped.as_ref().map(|flipped| verdict("With the bit flipped, it", flipped, received));
        Some((verdict("The received MAC-I", &scene.run, received), flipped))
    }
}

#[component]
fn AgreementBadge(
    /// How many of the set's published values the run agrees with.
    agreement: Agreement,
) -> impl IntoView {
    let Agreement { agreed, total } = agreement;
    let verb = if total == 1 { "value agrees" } else { "values agree" };
    view! { <Badge standing=Standing::of(&agreed, &total) text=format!("{agreed} of {total} published {verb}") /> }
}
