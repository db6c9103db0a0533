//! How each label of the log was read, and the means to correct that.

use crate::algorithms::Algorithm;
use crate::audit::MAX_READINGS;
use crate::audit::cell::{Correction, Corrections, Slot};
use crate::audit::verdict::{Report, Verdict};
use crate::input::log::{Meaning, Radix};
use crate::report::sentences::{how_we_know, meaning_words, meanings};
use crate::ui::components::widgets::{Choice, Select, When};
use crate::ui::platform::lasting::Each;
use crate::ui::state::use_checker;
use crate::vectors::BITS_NEEDED;
use crate::wording::thousands;
use leptos::prelude::*;
use std::sync::Arc;
use strum::VariantArray;

/// What a label can be said to mean in `algorithm`, with `current` among them.
fn choices(algorithm: Algorithm, current: Option<Meaning>) -> Vec<Choice<Option<Meaning>>> {
    let mut all = meanings(algorithm);
    all.extend(current.filter(|current| !all.contains(current)));
    let choice = |meaning| {
        let (id, words) = meaning_words(meaning, algorithm);
        Choice::new(Some(meaning), id, words)
    };
    [Choice::new(None, "unknown", "Match by value")].into_iter().chain(all.into_iter().map(choice)).collect()
}

#[component]
pub(super) fn LabelTable(
    /// The report.
    report: Signal<Arc<Report>>,
) -> impl IntoView {
    let checker = use_checker();
    let algorithm = Memo::new(move |_| {
        let read = || report.read().verdicts.iter().find_map(Verdict::algorithm);
        checker.corrections.read().algorithm.or_else(read).unwrap_or_else(|| checker.form.algorithm())
    });
    let algorithms =
        Algorithm::ALL.iter().map(|&algorithm| Choice::new(Some(algorithm), algorithm.id(), algorithm.title()));
    let algorithms = [Choice::new(None, "any", "Any algorithm")].into_iter().chain(algorithms).collect();
    let rows = move || report.read().labels.iter().map(|label| (label.slot, algorithm.get())).collect::<Vec<_>>();

    view! {
        <section class="panel labels">
            <div class="row">
                <h2>"How it was read"</h2>
                <When when=move || *checker.corrections.read() != Corrections::default()>
                    <button type="button" on:click=move |_| checker.corrections.set(Corrections::default())>
                        "Undo my corrections"
                    </button>
                </When>
                <Select
                    name="read-as"
                    label="Read the log as"
                    choices=algorithms
                    value=move || checker.corrections.read().algorithm
                    on_change=move |algorithm| checker.corrections.write().algorithm = algorithm
                />
            </div>
            <table>
                <thead>
                    <tr>
                        <th>"Label"</th>
                        <th>"Means"</th>
                        <th>"Written in"</th>
                        <th>"How we know"</th>
                    </tr>
                </thead>
                <tbody>
                    <Each each=rows key=|&row| row let:row>
                        <LabelRow report place=row.0 algorithm=row.1 />
                    </Each>
                </tbody>
            </table>
            <p class="quiet">
                {format!(
                    "A reading works out if it reproduces {BITS_NEEDED} bits of a result. At most {} are tried on a set.",
                    thousands(MAX_READINGS),
                )}
            </p>
        </section>
    }
}

#[component]
fn LabelRow(
    /// The report.
    report: Signal<Arc<Report>>,
    /// Which of its labels.
    place: Slot,
    /// The algorithm whose fields are offered.
    algorithm: Algorithm,
) -> impl IntoView {
    let corrections = use_checker().corrections;
    let label = Memo::new(move |_| report.read().labels.iter().find(|label| label.slot == place).cloned());
    let meaning = move || label.read().as_ref().and_then(|label| label.meaning);
    let correct = move |change: &dyn Fn(&mut Correction)| change(corrections.write().slots.entry(place).or_default());
    // The list changes only for a meaning that it does not always have.
    let unusual = Memo::new(move |_| {
        meaning().filter(|&current| choices(algorithm, Some(current)).len() > choices(algorithm, None).len())
    });
    let radixes = Radix::VARIANTS.iter().map(|&radix| Choice::new(Some(radix), radix.word(), radix.word()));
    let radixes = [Choice::new(None, "any", "any")].into_iter().chain(radixes).collect();

    view! {
        <tr>
            <th scope="row" class="mono">
                {move || label.get().map(|label| label.label)}
            </th>
            <td>
                {move || {
                    view! {
                        <Select
                            name="means"
                            label="Means"
                            choices=choices(algorithm, unusual.get())
                            value=meaning
                            on_change=move |meaning| correct(&|correction| correction.meaning = meaning)
                        />
                    }
                }}
            </td>
            <td>
                <Select
                    name="radix"
                    label="Written in"
                    choices=radixes
                    value=move || label.read().as_ref().and_then(|label| label.radix)
                    on_change=move |radix| correct(&|correction| correction.radix = radix)
                />
            </td>
            <td class="quiet">
                {move || label.read().as_ref().map(|label| how_we_know(label, report.read().verdicts.len()))}
            </td>
        </tr>
    }
}
