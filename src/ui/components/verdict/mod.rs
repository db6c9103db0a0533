//! What the log check has found: the headline, each set's verdict, and how the labels were read.

mod card;
mod causes;
mod divergence;
mod labels;

use crate::audit::verdict::{Outcome, Report};
use crate::wording::{counted, listed, thousands};
use card::VerdictCard;
use labels::LabelTable;
use leptos::prelude::*;
use std::sync::Arc;

const SETS_PER_PAGE: usize = 100;

#[component]
pub(crate) fn LogReport(
    /// The report. The table of labels outlives each one, so that a correction does not lose the focus.
    report: Signal<Arc<Report>>,
) -> impl IntoView {
    view! {
        <div class="stack findings">
            <div role="status">{move || view! { <Headline report=report.get() /> }}</div>
            {move || view! { <VerdictPages report=report.get() /> }}
            <Show when=move || !report.read().labels.is_empty()>
                <LabelTable report />
            </Show>
        </div>
    }
}

/// Such as “3 sets: 2 agree, 1 differs”.
fn tally(report: &Report) -> String {
    let part = |(outcome, one, several): (Outcome, &str, &str)| {
        let count = report.count(outcome);
        (count > 0).then(|| format!("{} {}", thousands(count), if count == 1 { one } else { several }))
    };
    let kinds = [
        (Outcome::Agrees, "agrees", "agree"),
        (Outcome::Differs, "differs", "differ"),
        (Outcome::Unsure, "is unsure", "are unsure"),
        (Outcome::Unreadable, "was not judged", "were not judged"),
    ];
    match (report.verdicts.len(), report.outcome()) {
        (_, Outcome::Unreadable) => "The log cannot be read".into(),
        (1, Outcome::Agrees) => "The log agrees".into(),
        (1, Outcome::Differs) => "The log differs".into(),
        (1, Outcome::Unsure) => "Unsure: the check needs your help".into(),
        (sets, Outcome::Agrees) => format!("{}: all agree", counted(sets, "set")),
        (sets, _) => {
            format!("{}: {}", counted(sets, "set"), kinds.into_iter().filter_map(part).collect::<Vec<_>>().join(", "))
        }
    }
}

/// What was checked, on whose inputs, and what was left out.
fn extent(report: &Report) -> String {
    let firm = || {
        report
            .verdicts
            .iter()
            .filter(|verdict| verdict.outcome != Outcome::Unsure)
            .filter_map(|verdict| verdict.inputs.as_ref())
    };
    let mut algorithms = Vec::new();
    for (inputs, _) in firm() {
        if !algorithms.contains(&inputs.algorithm().title()) {
            algorithms.push(inputs.algorithm().title());
        }
    }
    let is_own = firm().all(|(_, provenance)| {
        provenance.form.is_empty() && provenance.tried.is_empty() && provenance.identified.is_none()
    });
    let origin = if is_own { "Every input came from the log." } else { "Not every input came from the log." };
    let damaged = report.verdicts.iter().map(|verdict| verdict.damaged.len()).sum();
    let values = |count, state| {
        (count > 0).then(|| format!("{} {} {state}.", counted(count, "value"), if count == 1 { "was" } else { "were" }))
    };
    let sentences = [
        (!algorithms.is_empty()).then(|| format!("{}. {origin}", listed(&algorithms))),
        values(report.unused, "not used"),
        values(damaged, "damaged"),
    ];
    sentences.into_iter().flatten().collect::<Vec<_>>().join(" ")
}

#[component]
fn Headline(
    /// The report.
    report: Arc<Report>,
) -> impl IntoView {
    let outcome = report.outcome();
    view! {
        <div
            class=format!("card headline {}", outcome.word())
            data-sets=if outcome == Outcome::Unreadable { 0 } else { report.verdicts.len() }
            data-agreeing=report.count(Outcome::Agrees)
        >
            <h2>{tally(&report)}</h2>
            <p>{extent(&report)}</p>
        </div>
    }
}

#[component]
fn VerdictPages(
    /// Where not all its verdicts fit on a page, those that need attention come first.
    report: Arc<Report>,
) -> impl IntoView {
    let (total, (first, set_first)) = (report.verdicts.len(), signal(0));
    let mut places: Vec<_> = (0..total).collect();
    let rank = |&place: &usize| (report.verdicts[place].outcome.urgency(), report.verdicts[place].damaged.is_empty());
    let foremost = places
        .iter()
        .copied()
        .min_by_key(rank)
        .filter(|&place| total == 1 || report.verdicts[place].outcome != Outcome::Agrees);
    let end = move || total.min(first.get() + SETS_PER_PAGE);
    let pager = (total > SETS_PER_PAGE).then(|| {
        places.sort_by_key(rank);
        view! {
            <p class="row pager">
                {move || {
                    format!("Showing {} to {}, those with a fault first.", thousands(first.get() + 1), thousands(end()))
                }} <button type="button" on:click=move |_| set_first.set(end() % total)>
                    "Next sets"
                </button>
            </p>
        }
    });
    let card = move |place: usize| {
        let verdict = Arc::new(report.verdicts[place].clone());
        view! { <VerdictCard verdict number=(total > 1).then_some(place + 1) is_foremost=foremost == Some(place) /> }
    };

    view! {
        {pager}
        <For each=move || places[first.get()..end()].to_vec() key=|&place| place children=card />
    }
}
