//! The verdict on one set.

use super::MAX_LISTED;
use super::causes::{Causes, Urgency, use_findings};
use super::divergence::{Divergence, LaterDifferences, NamedValue};
use crate::algorithms::{Algorithm, Inputs};
use crate::audit::verdict::{Damage, Outcome, Verdict};
use crate::audit::{Provenance, Trail};
use crate::link::{Options, run_link};
use crate::ui::components::widgets::{Alert, Badge, Standing};
use crate::ui::state::{LoggedRun, use_run};
use crate::wording::counted;
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;

const NOTHING_COMPARED: &str =
    "Nothing here could be compared. Check that the inputs are the ones that the log was made with.";

#[component]
pub(super) fn VerdictCard(
    /// The verdict.
    verdict: Arc<Verdict>,
    /// How soon to look for the cause, if it differs.
    urgency: Urgency,
) -> impl IntoView {
    let (outcome, first) = (verdict.outcome(), verdict.differences().next().cloned());
    let algorithm = verdict.inputs.as_ref().map(|(inputs, _)| inputs.algorithm());
    let titles: Vec<_> = [algorithm.map(Algorithm::title), verdict.title.as_deref()].into_iter().flatten().collect();
    let title = if titles.is_empty() { "The log".to_owned() } else { titles.join(" · ") };
    let extent = format!("{} compared, from line {}", counted(verdict.compared, "value"), verdict.line.max(1));

    let findings = first.as_ref().map(|_| use_findings(Arc::clone(&verdict), urgency));
    let causes = move || findings?.read().cause_ids();
    let difference = first.clone().zip(algorithm).zip(findings).map(|((first, algorithm), findings)| {
        view! {
            <Divergence first=first.clone() algorithm />
            <Causes findings first />
            <LaterDifferences verdict=Arc::clone(&verdict) />
        }
    });
    let judged = verdict.inputs.clone().map(|(inputs, provenance)| {
        view! {
            <p class="quiet">{origin(provenance, &verdict)}</p>
            {verdict.trail.map(|trail| view! { <TrailNote trail algorithm=inputs.algorithm() /> })}
            {difference}
            <ExplorerLink verdict=Arc::clone(&verdict) inputs />
        }
    });

    view! {
        <section
            class="panel verdict"
            data-verdict=outcome.word()
            data-compared=verdict.compared
            data-first=first.map(|first| first.path.to_string())
            data-cause=causes
        >
            <div class="row">
                <OutcomeBadge outcome />
                <h2>{title}</h2>
                <span class="quiet">{extent}</span>
            </div>
            {verdict.problem.as_ref().map(|problem| view! { <Alert message=problem.to_string() /> })}
            {(outcome == Outcome::Unreadable && verdict.problem.is_none()).then(|| view! { <p>{NOTHING_COMPARED}</p> })}
            {(!verdict.damaged.is_empty()).then(|| view! { <DamageList damaged=verdict.damaged.clone() /> })}
            {judged}
        </section>
    }
}

/// The verdict on a text that never reached the reader.
#[component]
pub(crate) fn RefusedLog(
    /// Why it was turned away.
    message: String,
) -> impl IntoView {
    view! {
        <section class="panel verdict" data-verdict=Outcome::Unreadable.word() data-compared="0">
            <div class="row">
                <OutcomeBadge outcome=Outcome::Unreadable />
                <h2>"The log"</h2>
            </div>
            <Alert message />
        </section>
    }
}

#[component]
fn OutcomeBadge(
    /// What it says.
    outcome: Outcome,
) -> impl IntoView {
    match outcome {
        Outcome::Agrees => view! { <Badge standing=Standing::Agrees text="Agrees" /> },
        Outcome::Differs => view! { <Badge standing=Standing::Differs text="Differs" /> },
        Outcome::Unreadable => view! { <Badge text="? Unreadable" /> },
    }
}

fn origin(provenance: Provenance, verdict: &Verdict) -> String {
    let which = verdict.set.map(|set| format!(" They are {}.", set.title())).unwrap_or_default();
    match provenance {
        Provenance::Log => format!("Inputs from the log.{which}"),
        Provenance::LogAndPrevious => format!("Inputs from the log, completed from the set before.{which}"),
        Provenance::LogAndForm => format!("Inputs from the log, completed from the form.{which}"),
        Provenance::Form => format!("Inputs from the form.{which}"),
        Provenance::Identified(set) => format!("Inputs from {}, which the log’s values identify.", set.title()),
        Provenance::Restored(set) => format!(
            "The log’s own inputs are damaged. The rest identifies {}, so that set’s inputs are used.",
            set.title()
        ),
    }
}

#[component]
fn DamageList(
    /// The tokens that are neither agreement nor difference.
    damaged: Vec<Damage>,
) -> impl IntoView {
    let title = format!("{}, counted as neither agreement nor difference:", counted(damaged.len(), "damaged value"));
    let item = |Damage { path, digits, line }| {
        view! {
            <li>
                <code>{path.to_string()}</code>
                {format!(", line {line}: ")}
                <span class="mono">{digits}</span>
            </li>
        }
    };
    view! {
        <div class="card damaged">
            <p class="strong">{title}</p>
            <ul>{damaged.into_iter().take(MAX_LISTED).map(item).collect_view()}</ul>
        </div>
    }
}

/// How far free-form output follows the right run.
#[component]
fn TrailNote(
    /// How far that is.
    trail: Trail,
    /// The run's algorithm.
    algorithm: Algorithm,
) -> impl IntoView {
    let reach = match trail.last {
        Some(last) => Either::Left(view! {
            "follows the right run as far as "
            <NamedValue path=last algorithm />
        }),
        None => Either::Right("has nothing of the right run"),
    };
    let next = trail.next.map(|next| {
        view! {
            ". Next should come "
            <NamedValue path=next algorithm />
        }
    });
    let strays = (trail.strays > 0).then(|| {
        format!("Matched by nothing in this run, and so not compared: {}.", counted(trail.strays, "other hex value"))
    });
    view! {
        <p>"Matched by value, the log " {reach} {next} "."</p>
        {strays.map(|strays| view! { <p class="card damaged">{strays}</p> })}
    }
}

/// Opens the run at the first divergence, with the log's values beside ours.
#[component]
fn ExplorerLink(
    /// The verdict.
    verdict: Arc<Verdict>,
    /// The inputs that it was judged on.
    inputs: Inputs,
) -> impl IntoView {
    let run = use_run();
    let at = verdict.differences().next().map(|first| first.path);
    let href = Options { at, ..Options::default() }.link(&run_link(&inputs));
    let hand_over = move |_| {
        let values = verdict.values.iter().map(|value| (value.path, value.logged.clone())).collect();
        run.set_log(Some(LoggedRun { inputs: inputs.clone(), values }));
    };
    view! {
        <a class="button" class:primary=at.is_some() href=href on:click=hand_over>
            {if at.is_some() { "Open the explorer there" } else { "Open in the explorer" }}
        </a>
    }
}
