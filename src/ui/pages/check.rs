//! Check a log: the box for it, the inputs to fall back on, and the verdicts.

use crate::algorithms::Run;
use crate::audit::check::Check;
use crate::audit::doubt::Doubt;
use crate::audit::verdict::Report;
use crate::diagnosis::diagnose;
use crate::published;
use crate::ui::components::widgets::{Choice, FileButton, Select, When};
use crate::ui::components::{InputForm, LogReport, MarkedLog, ReportToKeep, TestInputs};
use crate::ui::platform::dom::on_window;
use crate::ui::platform::files;
use crate::ui::platform::history::{Destination, redirect, use_history};
use crate::ui::platform::slices::paced;
use crate::ui::state::{Log, use_checker};
use crate::wording::counted;
use leptos::ev::{self, DragEvent};
use leptos::prelude::*;
use std::sync::Arc;

/// How much of the log has been read, in percent, and how many sets have been judged.
type CheckProgress = (usize, usize);

/// Judges the log whenever it, the form or a correction changes. Work on the one before is dropped.
fn use_report() -> (ReadSignal<Option<Arc<Report>>>, ReadSignal<Option<CheckProgress>>) {
    let checker = use_checker();
    let fallback = Memo::new(move |_| checker.fallback());
    let ((report, set_report), (progress, set_progress)) = (signal(None), signal(None));
    let finish = move |found: Option<Arc<Report>>| {
        checker.findings.write().clear();
        checker.is_searching.set(false);
        set_report.set(found);
        set_progress.set(None);
    };
    Effect::new(move || match checker.log() {
        Log::Typed(text) if text.trim().is_empty() => finish(None),
        Log::Refused(refusal) => finish(Some(Report::refusal(Doubt::Refused(refusal.to_string())).into())),
        Log::Typed(text) | Log::Held(text) => {
            let (forms, corrections) = ([fallback.get()], checker.corrections.get());
            paced(async move |pace| {
                let mut check = Check::new(&text, &forms, corrections);
                while check.advance() {
                    let show_progress = || {
                        set_report.maybe_update(|report| report.take().is_some());
                        set_progress.set(Some(check.progress()));
                    };
                    pace.pause(show_progress).await;
                }
                let report = Arc::new(check.report());
                finish(Some(Arc::clone(&report)));
                checker.is_searching.set(true);
                let publish = |place, findings| _ = checker.findings.write().insert(place, findings);
                diagnose(&report, async || pace.pause(|| {}).await, publish).await;
                checker.is_searching.set(false);
            });
        }
    });
    (report, progress)
}

/// Whether the page is being printed. A browser prints the address on each sheet, so until it is done that has no inputs.
fn use_printing() -> Memo<bool> {
    let (history, address) = (use_history(), RwSignal::new(None));
    on_window(ev::beforeprint, move |_| {
        history.flush();
        address.update(|address| _ = address.get_or_insert_with(Destination::current));
        redirect("#/check");
    });
    on_window(ev::afterprint, move |_| address.write().take().into_iter().for_each(|address| history.replace(address)));
    Memo::new(move |_| address.read().is_some())
}

#[component]
pub(crate) fn CheckPage() -> impl IntoView {
    let (checker, (report, progress)) = (use_checker(), use_report());
    // The log and the form have keys, so it is always the report that is printed.
    let is_printing = use_printing();
    let is_kept = Memo::new(move |_| checker.is_reporting.get() || is_printing.get());
    let to_keep = move || if is_kept.get() { report.get() } else { None };
    view! {
        <div class="page check" class:reporting=move || checker.is_reporting.get() && report.read().is_some()>
            <div class="row" class:screen-only=move || report.read().is_some()>
                <h1>"Check a log"</h1>
                <p>
                    "Find where another implementation first goes wrong, and why. The log is neither sent nor stored, so a reload empties it."
                </p>
                <a href="#/conformance">"Conformance report"</a>
            </div>
            <div class="halves screen-only">
                <LogBox report />
                <div class="stack answers">
                    <When when=move || report.read().is_some() fallback=move || view! { <Waiting progress /> }>
                        <LogReport report=Signal::derive(move || report.get().unwrap_or_default()) />
                    </When>
                    <TestInputs />
                </div>
                <FallbackInputs />
            </div>
            {move || to_keep().map(|report| view! { <ReportToKeep report /> })}
        </div>
    }
}

/// What stands in for the verdict until there is one.
#[component]
fn Waiting(
    /// How far the check has got, if one is under way.
    progress: ReadSignal<Option<CheckProgress>>,
) -> impl IntoView {
    let words = move || {
        progress.get().map_or("The verdict appears here as you type.".into(), |(_, sets)| {
            format!("Judging the log: {} so far…", counted(sets, "set"))
        })
    };
    view! {
        <div class="waiting">
            <p>{words}</p>
            <When when=move || progress.read().is_some()>
                <progress
                    max="100"
                    aria-label="Log read"
                    value=move || progress.get().map(|(percent, _)| percent)
                ></progress>
            </When>
        </div>
    }
}

#[component]
fn LogBox(
    /// The report on the log, once there is one.
    report: ReadSignal<Option<Arc<Report>>>,
) -> impl IntoView {
    let checker = use_checker();
    let held = move || {
        let Log::Held(text) = checker.log() else { return None };
        let subject = checker.file_name().map_or("The pasted log".to_owned(), |name| format!("The file “{name}”"));
        let remark = format!("{subject} has {}, too many to show here.", counted(text.len(), "byte"));
        Some(view! { <p class="quiet">{remark}</p> })
    };
    // The box itself takes what is dropped on it.
    let dropped = move |event: DragEvent| {
        if !event.default_prevented()
            && let Some(file) = files::dropped(&event)
        {
            checker.load_file(file);
        }
    };

    view! {
        <div class="panel log-box" on:drop=dropped>
            <div class="row">
                <h2>{move || if report.read().is_some() { "Your log, as it was read" } else { "Your log" }}</h2>
                <FileButton label="Open a file…" on_file=move |file| checker.load_file(file) />
                <When when=move || !checker.has_log()>
                    <button type="button" on:click=move |_| checker.show_example()>
                        "Try an example"
                    </button>
                </When>
                <button type="button" on:click=move |_| checker.clear()>
                    "Clear"
                </button>
            </div>
            {held}
            <MarkedLog report />
        </div>
    }
}

#[component]
fn FallbackInputs() -> impl IntoView {
    let checker = use_checker();
    let form = checker.form;
    let set = Memo::new(move |_| published::matching(&Run::results_only(form.inputs()?)));
    view! {
        <div class="panel fallback">
            <div class="row">
                <h2>"Inputs, where the log has none"</h2>
                <Select
                    name="algorithm"
                    label="Algorithm"
                    choices=Choice::algorithms()
                    value=move || form.algorithm()
                    on_change=move |algorithm| checker.choose_algorithm(algorithm)
                />
            </div>
            <InputForm form set />
        </div>
    }
}
