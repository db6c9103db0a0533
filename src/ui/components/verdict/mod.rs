//! What the log check has found, set by set.

mod card;
mod causes;
mod divergence;

pub(crate) use card::RefusedLog;

use crate::audit::verdict::{Outcome, Report, Verdict};
use crate::input::log::lines_of;
use crate::wording::{counted, excerpt, thousands};
use card::VerdictCard;
use causes::Urgency;
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;

const SETS_PER_PAGE: usize = 100;
/// A list of lines or of damaged values stops after this many.
const MAX_LISTED: usize = 300;

#[component]
pub(crate) fn LogReport(
    /// The verdicts.
    report: Report,
    /// The log that they are on.
    text: Arc<str>,
) -> impl IntoView {
    let Report { verdicts, unread } = report;
    let headline = match &verdicts[..] {
        [only] => Either::Left(view! { <p class="unseen">"Verdict: " {only.outcome().word()}</p> }),
        _ => Either::Right(view! { <p class="strong">{tally(&verdicts)}</p> }),
    };
    view! {
        <div class="stack">
            <div role="status">{headline}</div>
            <VerdictPages verdicts />
            {(!unread.is_empty()).then(|| view! { <UnreadLines numbers=unread text /> })}
        </div>
    }
}

fn tally(verdicts: &[Verdict]) -> String {
    let count = |outcome| thousands(verdicts.iter().filter(|verdict| verdict.outcome() == outcome).count());
    let [agree, differ, unreadable] = [Outcome::Agrees, Outcome::Differs, Outcome::Unreadable].map(count);
    let damaged = counted(verdicts.iter().map(|verdict| verdict.damaged.len()).sum(), "damaged value");
    format!("{}: {agree} agree, {differ} differ, {unreadable} unreadable. {damaged}.", counted(verdicts.len(), "set"))
}

#[component]
fn VerdictPages(
    /// In the log's order. Where not all fit on a page, those that need attention come first.
    verdicts: Vec<Verdict>,
) -> impl IntoView {
    let mut verdicts: Vec<_> = verdicts.into_iter().map(Arc::new).collect();
    let (total, (first, set_first)) = (verdicts.len(), signal(0));
    let end = move || total.min(first.get() + SETS_PER_PAGE);
    let pager = (total > SETS_PER_PAGE).then(|| {
        verdicts.sort_by_key(|verdict| verdict.outcome() == Outcome::Agrees && verdict.damaged.is_empty());
        view! {
            <p class="row">
                {move || {
                    format!("Showing {} to {}, those with a fault first.", thousands(first.get() + 1), thousands(end()))
                }} <button type="button" on:click=move |_| set_first.set(end() % total)>
                    "Next sets"
                </button>
            </p>
        }
    });
    let urgency = if total == 1 { Urgency::AtOnce } else { Urgency::InTurn };

    view! {
        <div class="stack">
            {pager} <For each=move || first.get()..end() key=|&place| place let:place>
                <VerdictCard verdict=Arc::clone(&verdicts[place]) urgency />
            </For>
        </div>
    }
}

#[component]
fn UnreadLines(
    /// The numbers of the lines that were not understood, ascending.
    numbers: Vec<u32>,
    /// The log.
    text: Arc<str>,
) -> impl IntoView {
    const FEW: usize = 8;
    let listed = &numbers[..numbers.len().min(MAX_LISTED)];
    let item = |(number, line): (&u32, &str)| {
        view! {
            <li>
                <span class="quiet">{format!("{number} ")}</span>
                {excerpt(line, 90)}
            </li>
        }
    };
    let first: Vec<_> = numbers.iter().take(FEW).map(u32::to_string).collect();
    let (are_few, count) = (numbers.len() <= FEW, counted(numbers.len(), "line"));
    view! {
        <details class="panel unread" open=are_few>
            <summary>
                {format!("{count} not understood: {}{}", first.join(", "), if are_few { "" } else { "…" })}
            </summary>
            <ul class="mono" tabindex="0">
                {listed.iter().zip(lines_of(&text, listed)).map(item).collect_view()}
            </ul>
        </details>
    }
}
