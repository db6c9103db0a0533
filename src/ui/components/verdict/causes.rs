//! The search for why a log differs, and what it has found.

use crate::audit::cause::{Findings, Inquiry};
use crate::audit::sentences::conclusion;
use crate::audit::verdict::{Compared, Verdict};
use crate::ui::platform::lasting::Each;
use crate::ui::platform::slices::{Deadline, in_slices};
use crate::ui::state::use_checker;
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

/// Looks for causes for as long as the component lives, and files them under `place` once it is done.
pub(super) fn use_findings(verdict: Arc<Verdict>, place: usize, urgency: Urgency) -> ReadSignal<Findings> {
    let checker = use_checker();
    let (findings, set_findings) = signal(Findings { percent: Some(0), ..Findings::default() });
    // Setting an inquiry up takes time too, so that waits for its first turn.
    let mut inquiry = None;
    let mut work = move |deadline: Deadline, advances: usize| {
        let found =
            inquiry.get_or_insert_with(|| Inquiry::new(&verdict)).as_mut().map_or_else(Findings::default, |inquiry| {
                for _ in 0..advances {
                    if !inquiry.advance() || deadline.has_passed() {
                        break;
                    }
                }
                inquiry.findings()
            });
        set_findings.set(found.clone());
        if found.percent.is_some() {
            return ControlFlow::Continue(());
        }
        checker.findings.write().insert(place, found);
        ControlFlow::Break(())
    };
    if urgency == Urgency::InTurn || work(Deadline::after_ms(AT_ONCE_MS), ADVANCES_AT_ONCE).is_continue() {
        in_slices(move |deadline| work(deadline, usize::MAX));
    }
    findings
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
                <Each each=move || findings.get().causes key=|cause| cause.description.clone() let:cause>
                    <li>{cause.description}</li>
                </Each>
            </ul>
        </div>
        <Show when=move || findings.read().percent.is_some()>
            <progress max="100" aria-label="Mistakes tried" value=move || findings.read().percent></progress>
        </Show>
    }
}
