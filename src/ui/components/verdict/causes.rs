//! The search for why a log differs, and what it has found.

use crate::audit::cause::{BITS_NEEDED, Findings, Inquiry, SkipReason};
use crate::audit::verdict::{Compared, Naming, Verdict};
use crate::ui::platform::slices::{Deadline, in_slices};
use crate::wording::counted;
use leptos::prelude::*;
use std::ops::ControlFlow;
use std::sync::Arc;

/// Enough to try every mistake that needs no search on a short run.
const ADVANCES_AT_ONCE: usize = 120;
const AT_ONCE_MS: f64 = 40.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Urgency {
    /// The quick tries come before the verdict is drawn, so that their cause comes with it.
    AtOnce,
    InTurn,
}

/// Looks for causes for as long as the component lives.
pub(super) fn use_findings(verdict: Arc<Verdict>, urgency: Urgency) -> ReadSignal<Findings> {
    let (findings, set_findings) = signal(Findings { percent: Some(0), ..Findings::default() });
    // Setting an inquiry up takes time too, so that waits for its first turn.
    let mut inquiry = None;
    let mut work = move |deadline: Deadline, advances: usize| {
        let Some(inquiry) = inquiry.get_or_insert_with(|| Inquiry::new(&verdict)) else {
            set_findings.set(Findings::default());
            return ControlFlow::Break(());
        };
        for _ in 0..advances {
            if !inquiry.advance() || deadline.has_passed() {
                break;
            }
        }
        let found = inquiry.findings();
        let flow = if found.percent.is_some() { ControlFlow::Continue(()) } else { ControlFlow::Break(()) };
        set_findings.set(found);
        flow
    };
    if urgency == Urgency::InTurn || work(Deadline::after_ms(AT_ONCE_MS), ADVANCES_AT_ONCE).is_continue() {
        in_slices(move |deadline| work(deadline, usize::MAX));
    }
    findings
}

fn conclusion(findings: &Findings, first: &Compared) -> String {
    match (findings.causes.len(), findings.percent) {
        (1, _) => "Running with this mistake reproduces the log:".into(),
        (2.., _) => "Running with any one of these mistakes reproduces the log:".into(),
        _ if first.misprint => "This is a probable misprint in the log: what follows from this value is right.".into(),
        _ if first.naming == Naming::RoundTrip => "Its encryption is right, so look at its decryption.".into(),
        (_, Some(_)) => "Trying the known mistakes…".into(),
        _ if findings.bits < BITS_NEEDED => format!(
            "No cause is named: the log has {} from here on, and it takes {BITS_NEEDED} to rule out chance.",
            counted(findings.bits, "bit")
        ),
        _ => match findings.sboxes_skipped {
            Some(SkipReason::LongRun) => {
                "No known cause fits. The run is too long to search for a wrong S-box entry: try a shorter one."
            }
            Some(SkipReason::ShortTail) => {
                "No known cause fits. The last block is too short to tell a wrong S-box entry from chance."
            }
            None => "No known cause fits.",
        }
        .into(),
    }
}

#[component]
pub(super) fn Causes(
    /// How the search stands.
    findings: ReadSignal<Findings>,
    /// The first value that differs.
    first: Compared,
) -> impl IntoView {
    view! {
        <div class="card why">
            <p class="strong">{move || conclusion(&findings.read(), &first)}</p>
            <ul>
                <For each=move || findings.get().causes key=|cause| cause.description.clone() let:cause>
                    <li>{cause.description}</li>
                </For>
            </ul>
        </div>
        <Show when=move || findings.read().percent.is_some()>
            <progress max="100" aria-label="Mistakes tried" value=move || findings.read().percent></progress>
        </Show>
    }
}
