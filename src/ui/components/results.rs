//! A run's results, and what is worth saying about them.

use super::terms::TermLabel;
use super::value::ValueLabel;
use super::widgets::{Badge, Standing};
use crate::algorithms::{Algorithm, Run};
use crate::published::Agreement;
use crate::trace::{Name, Param, Value};
use crate::ui::platform::lasting::Each;
use crate::ui::state::use_run;
use leptos::prelude::*;

#[component]
pub(super) fn Results() -> impl IntoView {
    let run = use_run();
    let algorithm = Memo::new(move |_| run.get().algorithm());
    view! {
        <section class="panel results" aria-label="Result">
            <Each each=move || run.get().results() key=move |&name| (algorithm.get(), name) let:name>
                <div class="result">
                    <TermLabel word=algorithm.get_untracked().label(name) />
                    <ValueLabel path=name limit=room_for_digits(algorithm.get_untracked()) />
                </div>
            </Each>
            <div class="badges" role="status">
                <Remarks />
                <MacVerdicts />
                {move || run.scene().agreement().map(|agreement| view! { <AgreementBadge agreement /> })}
            </div>
        </section>
    }
}

/// KASUMI's block is shown whole. A chain's results keep to one line each, and are in full in their own tab.
fn room_for_digits(algorithm: Algorithm) -> usize {
    if algorithm == Algorithm::Kasumi { 16 } else { 13 }
}

#[component]
fn Remarks() -> impl IntoView {
    let run = use_run();
    let remarks = move || (run.get().algorithm().descriptor().sentences.remarks)(&run.get());
    view! {
        <Each each=remarks key=|&text| text let:text>
            <Badge text />
        </Each>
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
