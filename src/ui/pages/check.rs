//! Check a log: the box for it, the inputs to fall back on, and the verdicts.

use crate::algorithms::{Algorithm, Run};
use crate::audit::verdict::check_log;
use crate::published;
use crate::ui::components::widgets::{Choice, FileButton, Select, VerbatimArea};
use crate::ui::components::{InputForm, LogReport, RefusedLog};
use crate::ui::state::{Log, use_checker};
use crate::wording::counted;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use web_sys::ClipboardEvent;

const PLACEHOLDER: &str = "Paste or drop what your implementation printed: a trace as in the 3GPP documents,\n\
    lines such as FO1.out = …, debug output, or only the result.";

#[component]
pub(crate) fn CheckPage() -> impl IntoView {
    let checker = use_checker();
    let fallback = Memo::new(move |_| checker.fallback());
    let verdicts = move || match checker.log() {
        Log::Typed(text) if text.trim().is_empty() => {
            EitherOf3::A(view! { <p class="waiting">"The verdict appears here as you type."</p> })
        }
        Log::Typed(text) | Log::Held { text, .. } => {
            let report = check_log(&text, fallback.get().as_ref());
            EitherOf3::B(view! { <LogReport report text /> })
        }
        Log::Refused(refusal) => EitherOf3::C(view! { <RefusedLog message=refusal.to_string() /> }),
    };

    view! {
        <div class="page check">
            <h1>"Check a log"</h1>
            <p>"Find where another implementation first goes wrong, and why. The app sends the log nowhere."</p>
            <div class="halves">
                <div class="stack">
                    <LogBox />
                    <FallbackInputs />
                </div>
                {verdicts}
            </div>
        </div>
    }
}

#[component]
fn LogBox() -> impl IntoView {
    let checker = use_checker();
    let text = move || match checker.log() {
        Log::Typed(text) => Some(text.to_string()),
        Log::Held { .. } => Some(String::new()),
        Log::Refused(_) => None,
    };
    let pasted = move |event: ClipboardEvent| {
        let text = event.clipboard_data().and_then(|data| data.get_data("text").ok());
        if text.is_some_and(|text| checker.hold_if_long(&text)) {
            event.prevent_default();
        }
    };
    let held = move || {
        let Log::Held { file, text } = checker.log() else { return None };
        let subject = file.map_or("The pasted log".to_owned(), |name| format!("The file “{name}”"));
        let remark = format!("{subject} has {}, too many to show here.", counted(text.len(), "byte"));
        Some(view! { <span class="quiet">{remark}</span> })
    };

    view! {
        <VerbatimArea
            name="log"
            label="Log"
            text=Signal::derive(text)
            on_text=move |text| checker.type_text(text)
            on_file=move |file| checker.load_file(file)
            attr:rows="11"
            attr:placeholder=PLACEHOLDER
            on:paste=pasted
        />
        <p class="row">
            <FileButton label="Open a file…" on_file=move |file| checker.load_file(file) />
            <button type="button" on:click=move |_| checker.show_example()>
                "Try an example"
            </button>
            <button type="button" on:click=move |_| checker.clear()>
                "Clear"
            </button>
            {held}
        </p>
    }
}

#[component]
fn FallbackInputs() -> impl IntoView {
    let form = use_checker().form;
    let choices =
        Algorithm::ALL.iter().map(|&algorithm| Choice::new(algorithm, algorithm.id(), algorithm.title())).collect();
    let set = Memo::new(move |_| published::matching(&Run::results_only(form.inputs()?)));
    view! {
        <div class="panel fallback">
            <div class="row">
                <h2>"Inputs, where the log has none"</h2>
                <Select
                    name="algorithm"
                    label="Algorithm"
                    choices
                    value=move || form.algorithm()
                    on_change=move |algorithm| form.choose_algorithm(algorithm)
                />
            </div>
            <InputForm form set />
        </div>
    }
}
