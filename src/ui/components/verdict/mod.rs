//! What the log check has found: the headline, each set's verdict, and how the labels were read.

mod card;
mod causes;
mod divergence;
mod document;
mod labels;

pub(crate) use document::ReportToKeep;

use crate::audit::verdict::{Outcome, Report};
use crate::diagnosis::pattern;
use crate::link::REPORT_LINK;
use crate::report::sentences::{extent, leading_causes, tally};
use crate::ui::components::widgets::When;
use crate::ui::platform::lasting::Each;
use crate::ui::state::{use_checker, use_router};
use crate::wording::thousands;
use card::VerdictCard;
use labels::LabelTable;
use leptos::html::Button;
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
            <When when=move || !report.read().labels.is_empty()>
                <LabelTable report />
            </When>
        </div>
    }
}

#[component]
fn Headline(
    /// The report.
    report: Arc<Report>,
) -> impl IntoView {
    let (checker, router, outcome) = (use_checker(), use_router(), report.outcome());
    // One set's causes are in its card, just below.
    let has_several = report.verdicts.len() > 1;
    let causes = Memo::new(move |_| if has_several { leading_causes(&checker.findings.read()) } else { Vec::new() });
    let report_button = NodeRef::<Button>::new();
    let return_focus = move |&is_reporting: &bool, _: Option<&_>, _| {
        if let Some(button) = report_button.get_untracked().filter(|_| !is_reporting) {
            request_animation_frame(move || _ = button.focus());
        }
    };
    Effect::watch(move || checker.is_reporting.get(), return_focus, false);
    view! {
        <div
            class=format!("card headline {}", outcome.word())
            data-sets=if outcome == Outcome::Unreadable { 0 } else { report.verdicts.len() }
            data-agreeing=report.count(Outcome::Agrees)
        >
            <div class="row">
                <h2>{tally(&report)}</h2>
                <button
                    type="button"
                    node_ref=report_button
                    hidden=outcome == Outcome::Unreadable
                    on:click=move |_| router.go(REPORT_LINK.to_owned())
                >
                    "Print or save a report"
                </button>
            </div>
            <p>{extent(&report)}</p>
            {pattern(&report).map(|pattern| view! { <p class="strong">{pattern}</p> })}
            // These change as the search goes on, and should not be read out each time.
            <ul aria-live="off">
                {move || causes.get().into_iter().map(|cause| view! { <li>{cause}</li> }).collect_view()}
            </ul>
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
        places.sort_by_cached_key(rank);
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
        view! { <VerdictCard verdict place number=(total > 1).then_some(place + 1) is_foremost=foremost == Some(place) /> }
    };

    view! {
        {pager}
        <Each each=move || places[first.get()..end()].to_vec() key=|&place| place children=card />
    }
}
