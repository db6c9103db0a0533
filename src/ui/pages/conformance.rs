//! Every published set, run here and now.

use super::blind_spots::LetThrough;
use super::coverage::{CoverageClaims, Tick};
use crate::algorithms::Run;
use crate::link::set_link;
use crate::published::{self, Agreement, TestSet};
use crate::ui::components::VERSION;
use crate::ui::components::widgets::{Badge, PrintButton, Standing};
use crate::wording::thousands;
use leptos::html::Section;
use leptos::prelude::*;

const NOTES: [(&str, &str); 4] = [
    (
        "Where the published values come from",
        "They are transcribed from 3GPP TS 35.203, TS 35.204 and TS 55.217, and are never filled in from a computation. \
         Each is compared, as a number, with what this app has just computed from the set’s inputs.",
    ),
    (
        "Bits past LENGTH",
        "TS 35.203 prints the last byte of f8’s output unmasked in sets 1, 4 and 5, and TS 35.204 masks it. Only the \
         first LENGTH bits are compared. The explorer shows each value as it is printed, and says how many bits it ignores.",
    ),
    ("A slip in TS 35.203 §2.3", "Its example gives K2 as 5678, for a key whose second word is 4567."),
    ("A slip in TS 35.204 §3.2", "It lists four bits for BEARER, and its own test sets use five."),
];

type SetResult = (&'static TestSet, Agreement);

#[component]
pub(crate) fn ConformancePage() -> impl IntoView {
    let results: Vec<SetResult> =
        published::sets().iter().map(|set| (set, set.agreement(&Run::new(set.inputs.clone())))).collect();
    let agreed: usize = results.iter().map(|(_, agreement)| agreement.agreed).sum();
    let total: usize = results.iter().map(|(_, agreement)| agreement.total).sum();
    let summary =
        format!("{} of {} published values agree, in {} test sets", thousands(agreed), thousands(total), results.len());
    let document = |results: &[SetResult]| {
        let groups = results.chunk_by(|(a, _), (b, _)| a.inputs.algorithm() == b.inputs.algorithm());
        view! {
            <section>
                <h2>{results[0].0.document()}</h2>
                <div class="columns">
                    {groups.map(|group| view! { <SetTable results=group.to_vec() /> }).collect_view()}
                </div>
            </section>
        }
    };
    let misses = NodeRef::<Section>::new();
    let show_misses = move |_| {
        if let Some(section) = misses.get() {
            section.scroll_into_view();
        }
    };

    view! {
        <div class="page report">
            <h1>"Conformance report"</h1>
            <p class="row">
                <Badge standing=Standing::of(&agreed, &total) text=summary />
                <button type="button" class="screen-only" on:click=show_misses>
                    "What these sets miss"
                </button>
                <PrintButton />
            </p>
            <p class="quiet">{format!("Computed in this browser by KASUMI Explorer {VERSION}.")}</p>
            {results.chunk_by(|(a, _), (b, _)| a.document() == b.document()).map(document).collect_view()}
            <LetThrough section=misses />
            <CoverageClaims />
            <section class="notes-on">
                <h2>"Notes"</h2>
                {NOTES
                    .map(|(title, text)| {
                        view! {
                            <div>
                                <h3>{title}</h3>
                                <p>{text}</p>
                            </div>
                        }
                    })}
            </section>
        </div>
    }
}

#[component]
fn SetTable(
    /// One document's sets for one algorithm.
    results: Vec<SetResult>,
) -> impl IntoView {
    let title = results.first().map(|(set, _)| set.inputs.algorithm().title());
    let row = |(set, Agreement { agreed, total }): SetResult| {
        view! {
            <tr data-set=set.id data-agreed=agreed data-total=total>
                <td>
                    <a href=set_link(set)>{format!("Test set {}", set.number())}</a>
                </td>
                <td class="quiet">{format!("§{}", set.clause)}</td>
                <td>
                    <Tick standing=Standing::of(&agreed, &total) text=format!("{agreed} of {total}") />
                </td>
            </tr>
        }
    };
    view! {
        <table class="panel">
            <caption>{title}</caption>
            <tbody>
                <tr>
                    <th>"Set"</th>
                    <th>"Clause"</th>
                    <th>"Values agreed"</th>
                </tr>
                {results.into_iter().map(row).collect_view()}
            </tbody>
        </table>
    }
}
