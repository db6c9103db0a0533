//! Flip input bits, and see how far the change spreads.

use super::bit_picker::{BitPicker, Picking, use_pickable_inputs};
use crate::algorithms::words::label::{call_label, state_label};
use crate::algorithms::{Flip, Flips, Run};
use crate::lab::difference::TrailRound;
use crate::learn::avalanche::{by_round, changed};
use crate::trace::{Bits, Call, Name, Param};
use crate::ui::components::widgets::{Squares, Switch};
use crate::ui::platform::lasting::Each;
use crate::ui::state::{use_cursor, use_run};
use crate::wording::thousands;
use leptos::either::EitherOf3;
use leptos::prelude::*;
use std::sync::Arc;

/// A long chain shows this many blocks.
const BLOCKS_SHOWN: usize = 8;

#[component]
pub(super) fn Avalanche() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let (wants_several, flips) = (RwSignal::new(false), move || run.flip().unwrap_or_default());
    let keeps_others = Signal::derive(move || wants_several.get() || flips().all().len() > 1);
    let toggle = move || {
        let is_on = keeps_others.get();
        wants_several.set(!is_on);
        if is_on {
            run.set_flip(flips().all().last().copied().map(Flips::from));
        }
    };
    let picture = move || {
        let scene = run.scene();
        if scene.practice {
            let remark = "The picture would give the answers away. Leave practice to see it.";
            return EitherOf3::A(view! { <p class="quiet">{remark}</p> });
        }
        // Until a bit is flipped, the picture stands ready with no bit marked.
        let (run, flipped) = (Arc::clone(&scene.run), Arc::clone(scene.flipped.as_ref().unwrap_or(&scene.run)));
        if cursor.is_in_call() {
            EitherOf3::B(view! { <SpreadByRound run flipped call=cursor.call() /> })
        } else {
            EitherOf3::C(view! { <SpreadByBlock run flipped /> })
        }
    };

    view! {
        <div class="avalanche">
            <div class="pane stack" role="group" aria-label="Bits to flip" tabindex="0">
                <h3>"Click a bit to flip it"</h3>
                <Switch on=keeps_others on_toggle=toggle>
                    "Flip several at once"
                </Switch>
                <Each each=use_pickable_inputs() key=|&param| param let:param>
                    <FlippableInput param keeps_others />
                </Each>
            </div>
            <div class="pane" role="group" aria-label="What changes" tabindex="0">
                {picture}
            </div>
        </div>
    }
}

#[component]
fn FlippableInput(
    /// The input.
    param: Param,
    /// Whether a bit is flipped as well as those that are, and not in their place.
    keeps_others: Signal<bool>,
) -> impl IntoView {
    let run = use_run();
    let on_pick = move |bit: Option<usize>| {
        let mut flips = run.flip().unwrap_or_default();
        // Emptying the box takes back the bit that it showed.
        let Some(flip) = bit.or_else(|| flips.bits_of(param).last()).map(|bit| Flip { param, bit }) else { return };
        if keeps_others.get() || flips.all().contains(&flip) {
            flips.toggle(flip);
        } else {
            flips = flip.into();
        }
        run.set_flip(Some(flips));
    };
    view! {
        <BitPicker
            path=param
            picking=Picking::Flip
            picked=Signal::derive(move || run.flip().unwrap_or_default().bits_of(param).collect())
            on_pick
        />
    }
}

#[component]
fn SpreadByRound(
    /// The run as it is.
    run: Arc<Run>,
    /// The same with the bits flipped.
    flipped: Arc<Run>,
    /// The call of a chain whose rounds to show.
    call: Option<Call>,
) -> impl IntoView {
    let title = match call {
        Some(call) => format!("{}: bits that differ, round by round", call_label(call)),
        None => "Bits that differ, round by round".to_owned(),
    };
    let active = |i| Some(TrailRound::new(&*run.graph(call)?, &*flipped.graph(call)?, i).active().to_string());
    let active: Vec<_> = (1..=run.alteration().rounds()).filter_map(active).collect();
    let row = |(i, mask)| view! { <Spread label=state_label(i) mask /> };
    view! {
        <div class="spreads">
            <h3>{title}</h3>
            {by_round(&run, &flipped, call).into_iter().map(row).collect_view()}
            <p class="quiet">
                {format!(
                    "The line on each gauge is the ideal: 32, or half. S-boxes whose input differs, from round 1 on: {}.",
                    active.join(", "),
                )}
            </p>
        </div>
    }
}

#[component]
fn SpreadByBlock(
    /// The run as it is.
    run: Arc<Run>,
    /// The same with the bits flipped.
    flipped: Arc<Run>,
) -> impl IntoView {
    let table = run.algorithm().table();
    let mask = |row| changed(&run, &flipped, table.rows.name(row, table.result_column).into());
    let first_changed = (0..run.blocks()).find(|&row| mask(row).is_some_and(|mask| mask.count_ones() > 0));
    let first = first_changed.unwrap_or(0).saturating_sub(1);
    let block = |row| Some(view! { <Spread label=table.rows.number(row).to_string() mask=mask(row)? /> });
    let result =
        |name: Name| Some(view! { <Spread label=run.label(name) mask=changed(&run, &flipped, name.into())? /> });

    view! {
        <div class="spreads">
            <h3>"Bits that differ in the result"</h3>
            {run.results().into_iter().filter_map(result).collect_view()}
            <p class="quiet">
                {(!run.is_standard()).then_some("For the standard cipher: ")}
                {run.algorithm().descriptor().sentences.avalanche}
            </p>
            <h3>{table.heading(table.result_column)} ", block by block"</h3>
            {(first..first + BLOCKS_SHOWN).filter_map(block).collect_view()}
        </div>
    }
}

/// Which bits of a value differ, and how many against the half that would at random.
#[component]
fn Spread(
    /// What the value is called.
    label: String,
    /// The bits that differ.
    mask: Bits,
) -> impl IntoView {
    let (count, len) = (mask.count_ones(), mask.len());
    let words = format!("{} of {}", thousands(count), thousands(len));
    let classes = mask.condensed(64).iter().map(|differs| if differs { "hit" } else { "off" }).collect();
    view! {
        <div class="spread">
            <span>{label}</span>
            <Squares classes columns=32 label=format!("{words} bits differ") />
            <svg class="gauge" viewBox="0 0 64 8" preserveAspectRatio="none" aria-hidden="true">
                <path class="bar" d=format!("M0 4h{}", (64 * count).div_ceil(len)) />
                <path class="ideal" d="M32 0v8" />
            </svg>
            <span class="mono">{words}</span>
        </div>
    }
}
