//! The verdict on one set.

use super::causes::Causes;
use super::divergence::{Divergence, LaterDifferences, NamedValue};
use crate::algorithms::{Algorithm, Inputs};
use crate::audit::doubt::Doubt;
use crate::audit::verdict::{Compared, Damage, Offer, Outcome, Trail, Verdict};
use crate::learn::scene::LoggedRun;
use crate::link::{Options, run_link};
use crate::report::sentences::origin;
use crate::ui::components::widgets::{Alert, Badge, Standing};
use crate::ui::state::{Log, use_checker, use_run};
use crate::wording::{counted, thousands};
use leptos::either::Either;
use leptos::prelude::*;
use std::sync::Arc;

/// A list of damaged values stops after this many.
const MAX_LISTED: usize = 300;
const HELP: &str = "Correct a label under “How it was read”, or give an input under “Inputs, where the log has none”.";

#[component]
pub(super) fn VerdictCard(
    /// The verdict.
    verdict: Arc<Verdict>,
    /// Its place in the report.
    place: usize,
    /// Its number among the log's sets, if there are several.
    number: Option<usize>,
    /// Whether it is the one to read first.
    is_foremost: bool,
) -> impl IntoView {
    let (outcome, first) = (verdict.outcome, verdict.differences().next().cloned());
    let firm = if outcome == Outcome::Unsure { None } else { verdict.inputs.clone() };
    let algorithm = firm.as_ref().map(|(inputs, _)| inputs.algorithm());
    let numbered = number.filter(|_| outcome != Outcome::Unreadable).map(|number| format!("Set {}", thousands(number)));
    let own_title = verdict.title.as_ref().map(|title| format!("“{title}”"));
    let titles: Vec<_> =
        [numbered, algorithm.map(|algorithm| algorithm.title().into()), own_title].into_iter().flatten().collect();
    let title = if titles.is_empty() { "The log".to_owned() } else { titles.join(" · ") };
    let compared = if algorithm.is_some() { verdict.compared } else { 0 };
    let extent = match outcome {
        Outcome::Unreadable => String::new(),
        Outcome::Unsure => format!("from line {}", thousands(verdict.line as usize)),
        _ => format!("{} compared, from line {}", counted(compared, "value"), thousands(verdict.line as usize)),
    };

    let checker = use_checker();
    let findings = Memo::new(move |_| checker.findings.read().get(&place).cloned());
    let causes = move || findings.read().as_ref()?.cause_ids();
    let difference =
        first.clone().and_then(|first| Some((verdict.inputs_for(&first)?, first))).map(|(inputs, first)| {
            view! {
                <Divergence first=first.clone() algorithm=inputs.algorithm() is_at_or_before=verdict.is_at_or_before />
                <Causes findings first inputs />
                <LaterDifferences verdict=Arc::clone(&verdict) />
            }
        });
    let notes = firm.as_ref().map(|(inputs, provenance)| {
        view! {
            <p class="quiet">{origin(provenance, &verdict)}</p>
            {verdict.trail.map(|trail| view! { <TrailNote trail algorithm=inputs.algorithm() outcome /> })}
            {verdict.remarks.iter().map(|remark| view! { <p>{remark.clone()}</p> }).collect_view()}
        }
    });
    let line =
        first.as_ref().map(|first| first.line).or(verdict.doubts.iter().find_map(Doubt::line)).unwrap_or(verdict.line);
    let is_open = number.is_none() || outcome != Outcome::Agrees || !verdict.damaged.is_empty();

    view! {
        <details
            class=format!("panel verdict {}", outcome.word())
            class:foremost=is_foremost
            open=is_open
            data-verdict=outcome.word()
            data-compared=compared
            data-first=first.map(|first| first.path.to_string())
            data-cause=causes
        >
            <summary>
                <OutcomeBadge outcome />
                <h3>{title}</h3>
                <span class="quiet">
                    {extent} {(!is_open && !verdict.remarks.is_empty()).then_some(", with a remark")}
                </span>
            </summary>
            <div class="stack">
                <Doubts verdict=Arc::clone(&verdict) />
                {difference}
                {notes}
                {(!verdict.damaged.is_empty()).then(|| view! { <DamageList damaged=verdict.damaged.clone() /> })}
                <p class="row">
                    {firm.map(|(inputs, _)| view! { <ExplorerLink verdict=Arc::clone(&verdict) inputs /> })}
                    {(outcome != Outcome::Unreadable && (number.is_some() || line > 12))
                        .then(|| view! { <LineButton line /> })}
                </p>
            </div>
        </details>
    }
}

#[component]
pub(super) fn OutcomeBadge(
    /// What it says.
    outcome: Outcome,
) -> impl IntoView {
    match outcome {
        Outcome::Agrees => view! { <Badge standing=Standing::Agrees text="Agrees" /> },
        Outcome::Differs => view! { <Badge standing=Standing::Differs text="Differs" /> },
        Outcome::Unsure => view! { <Badge text="? Unsure" /> },
        Outcome::Unreadable => view! { <Badge text="? Unreadable" /> },
    }
}

/// Why there is no firm verdict, and the ways to get one.
#[component]
fn Doubts(
    /// The verdict.
    verdict: Arc<Verdict>,
) -> impl IntoView {
    let checker = use_checker();
    let reason = |doubt: &Doubt| match verdict.outcome {
        Outcome::Unreadable => Either::Left(view! { <Alert message=doubt.to_string() /> }),
        _ => Either::Right(view! { <p>{doubt.to_string()}</p> }),
    };
    let offer = |Offer { description, corrections }: Offer| {
        let accept = move |_| {
            checker.corrections.update(|all| {
                all.algorithm = corrections.algorithm;
                all.slots.extend(corrections.slots.clone());
            });
        };
        view! {
            <p class="card offer">
                <span>{description}</span>
                <button type="button" on:click=accept>
                    "Judge it so"
                </button>
            </p>
        }
    };
    let vouch = verdict.doubts.iter().any(|doubt| matches!(doubt, Doubt::Untouched(_))).then(|| {
        view! {
            <p class="card offer">
                <span>"Enter your inputs in the form, or confirm that it has them already."</span>
                <button type="button" on:click=move |_| checker.vouch_for_form()>
                    "The form is right"
                </button>
            </p>
        }
    });
    view! {
        {verdict.doubts.iter().map(reason).collect_view()}
        {(verdict.offers.is_empty() && verdict.doubts.iter().any(Doubt::asks_for_help))
            .then(|| view! { <p class="quiet">{HELP}</p> })}
        {(!verdict.offers.is_empty()).then(|| view! { <p class="strong">"Is it one of these?"</p> })}
        {verdict.offers.iter().cloned().map(offer).collect_view()}
        {vouch}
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

/// How far free-form output follows the right run, where that is not to its end.
#[component]
fn TrailNote(
    /// How far that is.
    trail: Trail,
    /// The run's algorithm.
    algorithm: Algorithm,
    /// The set's verdict.
    outcome: Outcome,
) -> impl IntoView {
    let ending = if outcome == Outcome::Agrees { ". It has no final result, so the rest is not checked." } else { "." };
    (outcome == Outcome::Differs || !trail.is_complete).then(|| {
        view! {
            <p>
                "Matched by value, the log follows the right run as far as " <NamedValue path=trail.last algorithm />
                {ending}
            </p>
        }
    })
}

/// Scrolls the log to a line, unless the log is too long to be shown.
#[component]
fn LineButton(
    /// Counting from 1.
    line: u32,
) -> impl IntoView {
    let checker = use_checker();
    matches!(untrack(|| checker.log()), Log::Typed(_)).then(|| {
        view! {
            <button type="button" on:click=move |_| checker.sought_line.set(Some(line))>
                {format!("Show line {}", thousands(line as usize))}
            </button>
        }
    })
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
    let first = verdict.differences().next();
    let (at, inputs) =
        (first.map(|first| first.path), first.and_then(|first| verdict.inputs_for(first)).unwrap_or(inputs));
    let href = Options { at, ..Options::default() }.link(&run_link(&inputs));
    let hand_over = move |_| {
        // A run of many passes has another output than the set's own.
        let is_of_this_run = |value: &&Compared| verdict.inputs_for(value).as_ref() == Some(&inputs);
        let values =
            verdict.values.iter().filter(is_of_this_run).map(|value| (value.path, value.logged.clone())).collect();
        run.set_log(Some(LoggedRun { inputs: inputs.clone(), values }));
    };
    view! {
        <a class="button" class:primary=at.is_some() href=href on:click=hand_over>
            {if at.is_some() { "Open the explorer there" } else { "Open in the explorer" }}
        </a>
    }
}
