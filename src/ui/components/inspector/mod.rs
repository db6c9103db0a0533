//! The current step: its sentence, its bits, what is published for it, and what it comes from and goes to.

mod comparisons;
mod neighbours;
mod practice;

use super::bit_rows::BitRows;
use super::terms::Prose;
use super::value::Digits;
use super::widgets::CopyStatus;
use crate::algorithms::explain;
use crate::diagram::working::working;
use crate::export::literal::Notation;
use crate::trace::Op;
use crate::ui::platform::clipboard::use_copier;
use crate::ui::state::{Move, Relation, use_cursor, use_playback, use_run, use_stage};
use crate::wording::counted;
use comparisons::Comparisons;
use leptos::prelude::*;
use neighbours::Neighbours;
use practice::AnswerForm;

/// The most digits that the inspector writes out.
const MAX_DIGITS: usize = 96;

#[component]
pub(super) fn Inspector() -> impl IntoView {
    let (run, cursor, playback, stage) = (use_run(), use_cursor(), use_playback(), use_stage());
    let explanation = Memo::new(move |_| explain(&run.get(), cursor.at()));
    let sentence = move || {
        let said = explanation.read();
        if run.is_practice() { said.sentence.clone() } else { format!("{} {}", said.sentence, said.outcome) }
    };
    // Reading out every step of a run that is playing would only queue them up.
    let live = move || if playback.is_playing() { "off" } else { "polite" };
    let is_at_a_call = move || matches!(run.get().graph_of(cursor.at()).op(cursor.at().name), Some(Op::Kasumi { .. }));

    view! {
        <div class="dock" data-practice=move || run.is_practice()>
            <section class="panel inspector" aria-label="This step" tabindex="0">
                <h2 class="unseen">"This step"</h2>
                <div class="sentence" data-sentence aria-atomic="true" aria-live=live>
                    <h3>{move || explanation.read().title.clone()}</h3>
                    {move || view! { <Prose text=sentence() /> }}
                </div>
                <CurrentValue />
                <Show when=move || !run.is_practice()>
                    <Comparisons />
                </Show>
                <Working />
                <Show when=move || run.is_practice()>
                    <AnswerForm />
                </Show>
                <Show when=is_at_a_call>
                    <button
                        type="button"
                        class="primary wide"
                        data-open=move || cursor.at().to_string()
                        on:click=move |_| playback.steer(Move::Into(cursor.at()))
                    >
                        "Step into this KASUMI call ↓"
                    </button>
                </Show>
                <Show when=move || !stage.is_in_focus()>
                    <Neighbours />
                </Show>
                <Show when=move || !run.is_practice()>
                    <CopyButtons />
                </Show>
                {move || {
                    explanation.read().source.map(|source| view! { <p class="quiet source">"Defined in " {source}</p> })
                }}
            </section>
        </div>
    }
}

#[component]
fn CurrentValue() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    move || {
        let (scene, at) = (run.scene(), cursor.at());
        let look = scene.look(at, Relation::Current, MAX_DIGITS)?;
        Some(view! {
            <div class="current">
                <span class="name">{scene.run.label(at)}</span>
                <span class="quiet">{counted(scene.run.graph_of(at).width(at.name), "bit")}</span>
                <Digits look />
            </div>
        })
    }
}

/// The sum that makes the current value: in practice, without its result.
#[component]
fn Working() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    move || {
        let (scene, at) = (run.scene(), cursor.at());
        let mut operands = working(&scene.run.graph_of(at), at.name);
        let result = operands.pop().filter(|_| !scene.practice);
        let flagged = scene.look(at, Relation::Current, 0).and_then(|look| look.changed);
        view! { <BitRows operands result flagged algorithm=scene.run.algorithm().inside(at) /> }
    }
}

#[component]
fn CopyButtons() -> impl IntoView {
    let (run, cursor, copier) = (use_run(), use_cursor(), use_copier());
    // What was said of one value must not stay beside another.
    Effect::watch(move || (run.get(), cursor.at()), move |_, _, _| copier.forget(), false);
    let button = move |notation: Notation| {
        let copy = move |_| {
            if let Some(value) = run.get().value(cursor.at()) {
                copier.copy(notation.write(&value));
            }
        };
        view! {
            <button type="button" on:click=copy>
                {notation.title()}
            </button>
        }
    };

    view! {
        <div class="copy">
            <span class="quiet">"Copy as"</span>
            {Notation::ALL.map(button)}
            <CopyStatus copier />
        </div>
    }
}
