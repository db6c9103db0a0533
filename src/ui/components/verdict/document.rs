//! The report to keep, as it prints, with the buttons that save it.

use super::SETS_PER_PAGE;
use super::card::OutcomeBadge;
use crate::audit::document::{Document, Keys, LabelEntry, LogEntry, SetEntry};
use crate::audit::verdict::{Outcome, Report};
use crate::export::Export;
use crate::ui::components::widgets::{PrintButton, Switch};
use crate::ui::platform::files;
use crate::ui::state::use_checker;
use crate::wording::{counted, thousands};
use leptos::html::Button;
use leptos::prelude::*;
use std::sync::Arc;

/// More rows than this would hold the page. The saved files have them all.
const SETS_DRAWN: usize = 500;

#[component]
pub(crate) fn ReportToKeep(
    /// What the check found.
    report: Arc<Report>,
) -> impl IntoView {
    let checker = use_checker();
    let (fingerprint, to_search) =
        (untrack(|| checker.fingerprint()), report.count(Outcome::Differs).min(SETS_PER_PAGE));
    let is_searching = Memo::new(move |_| checker.findings.read().len() < to_search);
    let keys = RwSignal::new(Keys::LeftOut);
    let document = Memo::new(move |_| {
        // A huge log's report is too slow to write again for each set whose search ends.
        is_searching.track();
        let log = LogEntry::new(fingerprint.clone(), &report, &checker.findings.read_untracked(), keys.get());
        Document::new(vec![log], keys.get())
    });
    let toggle_keys = move |()| keys.set(if keys.get() == Keys::LeftOut { Keys::Included } else { Keys::LeftOut });
    let save_button = move |export: Export, write: fn(&Document) -> String| {
        let name = format!("kasumi-report.{}", export.extension());
        let save = move |_| files::save(&name, export.media_type(), write(&document.read()).as_bytes());
        view! {
            <button type="button" on:click=save>
                {format!("Save as {}", export.title())}
            </button>
        }
    };
    let progress = move || {
        let (done, all) = (checker.findings.read().len(), counted(to_search, "differing set"));
        format!("Causes have been sought for {done} of the first {all}. The report takes them in when all are done.")
    };
    let back = NodeRef::<Button>::new();
    back.on_load(|back| _ = back.focus());

    view! {
        <div class="stack kept">
            <div class="row screen-only">
                <button type="button" node_ref=back on:click=move |_| checker.is_reporting.set(false)>
                    "Back to the log"
                </button>
                <PrintButton />
                {save_button(Export::Text, Document::text)}
                {save_button(Export::Json, Document::json)}
                <Switch on=Signal::derive(move || keys.get() == Keys::Included) on_toggle=toggle_keys>
                    "Include keys"
                </Switch>
            </div>
            <Show when=move || is_searching.get()>
                <p class="note doubt screen-only">{progress}</p>
            </Show>
            {move || document.with(sheet)}
        </div>
    }
}

fn sheet(document: &Document) -> impl IntoView + use<> {
    let log = &document.logs[0];
    let facts = log.facts().into_iter().chain([("Checked by", document.app.clone())]);
    let fact = |(word, fact)| {
        view! {
            <dt>{word}</dt>
            <dd>{fact}</dd>
        }
    };
    let label = |LabelEntry { label, means, radix, because }| {
        view! {
            <tr>
                <th scope="row" class="mono">
                    {label}
                </th>
                <td>{means}</td>
                <td>{radix}</td>
                <td>{because}</td>
            </tr>
        }
    };
    let mut sets: Vec<_> = log.sets.iter().collect();
    sets.sort_by_key(|set| set.verdict.urgency());
    let abridged = (sets.len() > SETS_DRAWN)
        .then(|| format!("These are {SETS_DRAWN} of them. The saved text and JSON list every one."));

    view! {
        <article class="panel stack">
            <h1>"Report on a log"</h1>
            <p class="row">
                <OutcomeBadge outcome=log.verdict />
                <span class="strong">{log.summary.clone()}</span>
            </p>
            {list(log.causes.clone())}
            <dl>{facts.map(fact).collect_view()}</dl>
            <p>{document.keys.sentence()}</p>
            <h2>"Not checked"</h2>
            {list(log.not_checked.clone())}
            <h2>"How it was read"</h2>
            <p>{log.reading.clone()}</p>
            <table>
                <thead hidden=log.labels.is_empty()>
                    <tr>{["Label", "Means", "Written in", "How we know"].map(|word| view! { <th>{word}</th> })}</tr>
                </thead>
                <tbody>{log.labels.iter().cloned().map(label).collect_view()}</tbody>
            </table>
            <h2>{if log.verdict == Outcome::Agrees { "Sets" } else { "Sets, those with a fault first" }}</h2>
            <p>{abridged}</p>
            <table>
                <tbody>{sets.into_iter().take(SETS_DRAWN).map(set_row).collect_view()}</tbody>
            </table>
        </article>
    }
}

fn list(lines: Vec<String>) -> impl IntoView {
    view! { <ul>{lines.into_iter().map(|line| view! { <li>{line}</li> }).collect_view()}</ul> }
}

fn set_row(set: &SetEntry) -> impl IntoView + use<> {
    view! {
        <tr>
            <th scope="row">{thousands(set.number)}</th>
            <td class=format!("tick {}", set.verdict.word())>{set.verdict.word()}</td>
            <td>
                <p>{set.headline()}</p>
                {set.details().into_iter().map(|line| view! { <p class="detail">{line}</p> }).collect_view()}
            </td>
        </tr>
    }
}
