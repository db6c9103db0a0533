//! Pick a bit to trace, and see what it is tied to in each round.

use super::bit_picker::{BitPicker, Picking, use_pickable_inputs};
use crate::algorithms::SampledInput;
use crate::algorithms::words::label::{call_label, state_label};
use crate::learn::dependence::{Growth, RoundState, Tie};
use crate::trace::{BitPath, Name, Path};
use crate::ui::components::classes::CssClass;
use crate::ui::components::tracing::TraceCard;
use crate::ui::components::widgets::{Choice, Disclosure, Select, Squares, When};
use crate::ui::state::{use_cursor, use_run, use_tracer};
use leptos::prelude::*;

#[component]
pub(super) fn Dependence() -> impl IntoView {
    let run = use_run();
    let in_practice =
        || view! { <p class="quiet">"The bits would give the answers away. Leave practice to trace one."</p> };
    let question = || view! { <h3>"Which bits does one bit depend on, and which can it reach?"</h3> };

    view! {
        <div class="pane stack dependence" role="group" aria-label="Dependence, round by round" tabindex="0">
            <When when=move || !run.is_practice() fallback=in_practice>
                <When when=move || run.scene().dependence.is_some() fallback=question>
                    <TraceCard />
                    <Ties />
                </When>
                <Picker />
            </When>
            <Disclosure summary="How dependence grows, for every bit at once">
                <GrowthTable />
            </Disclosure>
        </div>
    }
}

/// The bits of one value: the cursor's, or an input or a result.
#[component]
fn Picker() -> impl IntoView {
    let (run, cursor, inputs) = (use_run(), use_cursor(), use_pickable_inputs());
    let others = Memo::new(move |_| {
        inputs().into_iter().map(Path::from).chain(run.get().results().into_iter().map(Path::from)).collect::<Vec<_>>()
    });
    let wanted = RwSignal::new(untrack(|| run.traced()).map(|traced| traced.path));
    let chosen = move || wanted.get().filter(|path| others.read().contains(path));
    let path = Memo::new(move |_| chosen().unwrap_or(cursor.at()));
    let list = move || {
        let other = |path: Path| Choice::new(Some(path), path.to_string(), run.get().label(path));
        let choices =
            [Choice::new(None, "", "this step’s value")].into_iter().chain(others.get().into_iter().map(other));
        view! {
            <Select
                name="traceable"
                label="Value to trace a bit of"
                choices=choices.collect()
                value=chosen
                on_change=move |path| wanted.set(path)
            />
        }
    };
    view! {
        <div class="picker">
            <label class="row">"Click a bit of" {list}</label>
            {move || view! { <TraceableValue path=path.get() /> }}
        </div>
    }
}

/// The state after each round, with the bits that are tied to the traced one.
#[component]
fn Ties() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let of_traced_bit = Memo::new(move |_| run.scene().dependence.as_ref()?.nearest_call());
    let call = Memo::new(move |_| cursor.call().or(of_traced_bit.get()).or_else(|| run.get().call_near(cursor.at())));
    let rows = move || {
        let (scene, call) = (run.scene(), call.get());
        let dependence = scene.dependence.as_ref()?;
        let half = |name| {
            let tied = dependence.tied(Path { call, name });
            (0..32).map(move |bit| tied.as_ref().filter(|(_, mask)| mask.bit(bit)).map(|&(tie, _)| tie))
        };
        let row = |i| {
            let ties: Vec<_> = [Name::L(i), Name::R(i)].into_iter().flat_map(half).collect();
            let count = format!("{} of 64", ties.iter().flatten().count());
            let classes = ties.into_iter().map(|tie| tie.map_or("off", Tie::class)).collect();
            view! {
                <span>{state_label(i)}</span>
                <Squares classes columns=64 label=format!("{count} bits are tied to the traced bit") />
                <span class="mono">{count}</span>
            }
        };
        Some(scene.run.states().into_iter().map(row).collect_view())
    };
    let title = move || match call.get() {
        Some(call) => format!("{}, round by round", call_label(call)),
        None => "Round by round".to_owned(),
    };

    view! {
        <h3>{title} <span class="quiet">": its sources are filled, and what it can reach is outlined"</span></h3>
        <div class="ties">{rows}</div>
    }
}

#[component]
fn TraceableValue(
    /// The value.
    path: Path,
) -> impl IntoView {
    let (run, tracer) = (use_run(), use_tracer());
    let on_pick = move |bit: Option<usize>| {
        tracer.trace(bit.map(|bit| BitPath { path, bit }).filter(|&picked| run.traced() != Some(picked)));
    };
    view! {
        <BitPicker
            path
            picking=Picking::Trace
            picked=Signal::derive(move || {
                run.traced().iter().filter(|traced| traced.path == path).map(|traced| traced.bit).collect()
            })
            on_pick
        />
    }
}

#[component]
fn GrowthTable() -> impl IntoView {
    let run = use_run();
    let cipher = Memo::new(move |_| (run.get().alteration().clone(), run.get().inputs().mode()));
    let growth = Memo::new(move |_| cipher.with(|(alteration, mode)| Growth::of(alteration, *mode)));
    let rows = move || {
        growth.get().map(|growth| growth.states.into_iter().map(|state| view! { <StateRow state /> }).collect_view())
    };
    let conclusion =
        move || growth.read().as_ref().map(|growth| SampledInput::ALL.map(|input| growth.sentence(input)).join(" "));

    view! {
        <div class="growth">
            <p class="strong">{conclusion}</p>
            <div class="state quiet">
                <span></span>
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
) -> impl IntoView {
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
            <span>{state_label(state.i)}</span>
            {SampledInput::ALL.map(bars)}
        </div>
    }
}
