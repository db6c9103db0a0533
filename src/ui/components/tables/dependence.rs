//! Pick a bit to trace, and see dependence grow round by round.

use super::bit_picker::{BitPicker, Picking, use_pickable_inputs};
use crate::algorithms::words::label::{call_label, state_label};
use crate::learn::avalanche::SampledInput;
use crate::learn::dependence::{Growth, RoundState};
use crate::trace::{BitPath, Call, Name, Path};
use crate::ui::components::classes::bit_class;
use crate::ui::components::widgets::Squares;
use crate::ui::platform::lasting::Each;
use crate::ui::state::{use_cursor, use_run, use_tracer};
use leptos::prelude::*;

const INPUTS: [SampledInput; 2] = [SampledInput::Block, SampledInput::Key];

#[component]
pub(super) fn Dependence() -> impl IntoView {
    let (run, cursor, inputs) = (use_run(), use_cursor(), use_pickable_inputs());
    let paths = move || {
        let results = run.get().results().into_iter().map(Path::from);
        let others = inputs().into_iter().map(Path::from).chain(results).filter(|&path| path != cursor.at());
        std::iter::once(cursor.at()).chain(others).collect::<Vec<_>>()
    };
    let in_practice =
        || view! { <p class="quiet">"The bits would give the answers away. Leave practice to trace one."</p> };

    view! {
        <div class="avalanche">
            <div class="pane stack" role="group" aria-label="Bits to trace" tabindex="0">
                <h3>"Click a bit to trace it"</h3>
                <Show when=move || !run.is_practice() fallback=in_practice>
                    <Each each=paths key=|&path| path let:path>
                        <TraceableValue path />
                    </Each>
                </Show>
            </div>
            <div class="pane" role="group" aria-label="Dependence, round by round" tabindex="0">
                <GrowthTable />
            </div>
        </div>
    }
}

#[component]
fn TraceableValue(
    /// The value.
    path: Path,
) -> impl IntoView {
    let (run, tracer) = (use_run(), use_tracer());
    let on_pick = move |bit: Option<usize>| tracer.trace(bit.map(|bit| BitPath { path, bit }));
    view! {
        <BitPicker
            path
            picking=Picking::Trace
            picked=Signal::derive(move || run.traced().filter(|traced| traced.path == path).map(|traced| traced.bit))
            on_pick
        />
    }
}

#[component]
fn GrowthTable() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let cipher = Memo::new(move |_| (run.get().alteration().clone(), run.get().inputs().mode()));
    let growth = Memo::new(move |_| cipher.with(|(alteration, mode)| Growth::of(alteration, *mode)));
    let of_traced_bit = Memo::new(move |_| run.scene().dependence.as_ref()?.nearest_call());
    let call = Memo::new(move |_| cursor.call().or(of_traced_bit.get()).or_else(|| run.get().call_near(cursor.at())));
    let rows = move || {
        let row = |state: RoundState| view! { <StateRow state call=call.get() /> };
        growth.get().map(|growth| growth.states.into_iter().map(row).collect_view())
    };
    let conclusion = move || growth.read().as_ref().map(|growth| INPUTS.map(|input| growth.sentence(input)).join(" "));
    let title = move || match call.get() {
        Some(call) => format!("{}: dependence, round by round", call_label(call)),
        None => "Dependence, round by round".to_owned(),
    };

    view! {
        <div class="growth">
            <h3>{title}</h3>
            <p class="strong">{conclusion}</p>
            <div class="state quiet">
                <span></span>
                <span>
                    {move || {
                        if run.scene().dependence.is_some() {
                            "The traced bit’s sources and reach"
                        } else {
                            "No bit is traced"
                        }
                    }}
                </span>
                <span>"Dependence on the block"</span>
                <span>"Dependence on the key"</span>
            </div>
            {rows}
            <p class="quiet">
                "Each grey bar is one bit of the state, as tall as the share that it depends on. A half that only moves across keeps its marks. This follows the wiring, so a source may have no effect: two of its paths can cancel."
            </p>
        </div>
    }
}

#[component]
fn StateRow(
    /// The state after one round.
    state: RoundState,
    /// The call of a chain in which the traced bit's ties are shown.
    call: Option<Call>,
) -> impl IntoView {
    let (run, i) = (use_run(), state.i);
    let ties = move || {
        let scene = run.scene();
        let half = |name| {
            let tied = scene.dependence.as_ref().and_then(|dependence| dependence.tied(Path { call, name }));
            (0..32).map(move |bit| Some(bit_class(tied.as_ref(), bit)).filter(|class| !class.is_empty()))
        };
        let classes: Vec<_> = [Name::L(i), Name::R(i)].into_iter().flat_map(half).collect();
        let count = classes.iter().flatten().count();
        let classes = classes.into_iter().map(|class| class.unwrap_or("off")).collect();
        view! {
            <Squares classes columns=32 label=format!("{count} of 64 bits are tied to the traced bit") />
            <span class="mono">{scene.dependence.is_some().then_some(count)}</span>
        }
    };
    let bars = |input: SampledInput| {
        let bar = |(x, count)| format!("M{x} {}h1v-{count}h-1z", input.width());
        let outline: String = state.counts(input).iter().enumerate().map(bar).collect();
        let (least, most) = state.range(input);
        view! {
            <div class:complete=least == input.width()>
                <svg viewBox=format!("0 0 64 {}", input.width()) preserveAspectRatio="none" aria-hidden="true">
                    <path d=outline />
                </svg>
                <span class="mono">{if least == most { least.to_string() } else { format!("{least}–{most}") }}</span>
            </div>
        }
    };

    view! {
        <div class="state">
            <span>{state_label(i)}</span>
            <div>{ties}</div>
            {INPUTS.map(bars)}
        </div>
    }
}
