//! The current step: its sentence, its bits, what is published for it, and what it comes from and goes to.

mod answer;
mod comparisons;
mod neighbours;
mod practice;
mod sbox_row;

use super::bit_rows::{BitRows, HexRows};
use super::lanes::{BurstOnTheAir, BurstPlace};
use super::terms::Prose;
use super::value::Digits;
use super::widgets::{CopyStatus, Disclosure, When, span_of};
use crate::algorithms::{Explanation, explain};
use crate::diagram::working::{question, working};
use crate::export::literal::Notation;
use crate::learn::scene::Relation;
use crate::trace::Op;
use crate::ui::platform::clipboard::use_copier;
use crate::ui::platform::dom::{reveal, rewind_on};
use crate::ui::state::{use_cursor, use_lesson, use_playback, use_practice, use_run, use_stage};
use crate::wording::counted;
use comparisons::Comparisons;
use leptos::either::Either;
use leptos::prelude::*;
use neighbours::Neighbours;
use practice::{Practice, QuizProgress};
use sbox_row::SboxRow;

/// The most digits that the inspector writes out.
const MAX_DIGITS: usize = 96;
/// An audience has room for a sum of this many bits. A wider one is set out in hex.
const MOST_BITS_SHOWN: usize = 64;

#[component]
pub(super) fn Inspector() -> impl IntoView {
    let (run, cursor, lesson, practice) = (use_run(), use_cursor(), use_lesson(), use_practice());
    let explanation = Memo::new(move |_| explain(&run.get(), cursor.at()));
    // A lesson has words of its own, but each of several questions needs its instruction.
    let is_silent = Memo::new(move |_| lesson.is_named_only() && !(practice.is_asking() && practice.has_several()));
    // A lesson and the welcome have only what they speak of.
    let stage = use_stage();
    let is_full = Memo::new(move |_| !lesson.is_named_only() && !stage.is_welcoming());
    let has_working = move || is_full.get() || lesson.with_stop(|stop| stop.has_working) == Some(true);
    // The card of a traced bit takes some of the room, and must not take the bit out of sight.
    let pane = NodeRef::new();
    rewind_on(pane, move || cursor.at());
    Effect::watch(move || run.traced(), move |_, _, _| reveal(pane, ".bits .traced-bit"), true);

    view! {
        <div class="dock" data-practice=move || run.is_practice()>
            <div node_ref=pane class="panel inspector" role="region" aria-label="This step" tabindex="0">
                <h2 class="unseen">"This step"</h2>
                <When when=move || run.is_practice()>
                    <QuizProgress />
                </When>
                <Sentence explanation is_silent />
                <div class:unseen=move || lesson.is_named_only()>
                    <CurrentValue />
                </div>
                <When when=move || stage.is_welcoming()>
                    <p class="quiet prompt">"Press " <b>"Next"</b> ", or →, for the next value."</p>
                </When>
                <When when=move || !run.is_practice() && is_full.get()>
                    <Comparisons />
                    <BurstOnTheAir place=BurstPlace::InTheInspector />
                </When>
                <When when=move || !practice.is_asking() && (run.is_practice() || has_working())>
                    <Working />
                    <When when=move || lesson.is_named_only()>
                        <SboxRow />
                    </When>
                </When>
                <When when=move || run.is_practice()>
                    <Practice />
                </When>
                <When when=move || is_full.get() && !stage.has_audience()>
                    <Extras explanation />
                </When>
            </div>
        </div>
    }
}

#[component]
fn Sentence(
    /// The step in words.
    explanation: Memo<Explanation>,
    /// Whether it is left to screen readers and scripts.
    is_silent: Memo<bool>,
) -> impl IntoView {
    let (playback, practice) = (use_playback(), use_practice());
    let sentence = move || {
        let said = explanation.read();
        let text =
            if practice.is_asking() { said.sentence.clone() } else { format!("{} {}", said.sentence, said.outcome) };
        // Terms are buttons, which must not take the focus where they cannot be seen.
        if is_silent.get() { Either::Left(view! { <p>{text}</p> }) } else { Either::Right(view! { <Prose text /> }) }
    };
    // Reading out every step of a run that is playing would only queue them up.
    let live = move || if playback.is_playing() { "off" } else { "polite" };

    view! {
        <div class="sentence" class:unseen=is_silent data-sentence aria-atomic="true" aria-live=live>
            <h3>{move || explanation.read().title.clone()}</h3>
            {sentence}
        </div>
    }
}

/// The ways on from the current value, and where it is defined.
#[component]
fn Extras(
    /// The step in words.
    explanation: Memo<Explanation>,
) -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let is_at_a_call = move || matches!(run.get().graph_of(cursor.at()).op(cursor.at().name), Some(Op::Kasumi { .. }));

    view! {
        <When when=is_at_a_call>
            <button type="button" class="primary wide" data-open=move || cursor.at().to_string()>
                "Step into this KASUMI call ↓"
            </button>
        </When>
        <Disclosure summary="Copy, and where it comes from and goes to">
            <When when=move || !run.is_practice()>
                <CopyButtons />
            </When>
            <Neighbours />
            {move || {
                explanation.read().source.map(|source| view! { <p class="quiet source">"Defined in " {source}</p> })
            }}
        </Disclosure>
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
                {span_of("name", scene.run.label(at))}
                {span_of("quiet", counted(scene.run.graph_of(at).width(at.name), "bit"))} <Digits look />
            </div>
        })
    }
}

/// The sum that makes the current value.
#[component]
fn Working() -> impl IntoView {
    let (run, cursor, lesson, practice, stage) = (use_run(), use_cursor(), use_lesson(), use_practice(), use_stage());
    let can_trace = Memo::new(move |_| !run.is_practice() && !lesson.is_named_only());
    let rows = move || {
        let (scene, at, graph) = (run.scene(), cursor.at(), practice.graph());
        // A question's rows stay as they were when it is answered.
        let (operands, result) = if scene.practice {
            question(&graph, at.name, &graph.value(at.name)?.bits())
        } else {
            working(&graph, at.name)
        }?;
        if stage.has_audience() && result.end() > MOST_BITS_SHOWN {
            // With nothing to line it up with, the value is above already.
            return (!operands.is_empty()).then(|| Either::Left(view! { <HexRows operands result /> }));
        }
        let flagged = scene.look(at, Relation::Current, 0).and_then(|look| look.changed);
        let (algorithm, traceable_at) = (scene.run.algorithm().inside(at), can_trace.get().then_some(at));
        let dependence = scene.dependence.clone();
        Some(Either::Right(view! { <BitRows operands result flagged algorithm traceable_at dependence /> }))
    };

    view! {
        {rows}
        <When when=move || can_trace.get() && run.traced().is_none()>
            <p class="quiet hint">"Click a bit to trace it."</p>
        </When>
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
