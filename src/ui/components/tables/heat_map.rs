//! The strict avalanche criterion, sampled and drawn as a heat map.

use crate::learn::avalanche::{HeatMap, SampledInput};
use crate::trace::Word;
use crate::ui::components::widgets::{Choice, Select, Squares};
use crate::ui::platform::random_word;
use crate::ui::platform::slices::in_slices;
use crate::ui::state::use_tables;
use crate::wording::thousands;
use leptos::either::Either;
use leptos::html::Div;
use leptos::prelude::*;
use std::ops::ControlFlow;

const SAMPLES: usize = 1000;
/// A class for each tenth from never to always.
const SHADES: [&str; 11] = ["h0", "h1", "h2", "h3", "h4", "h5", "h6", "h7", "h8", "h9", "h10"];
const PURPOSE: &str = "Flips every input bit of KASUMI under random keys and blocks, and maps which state bits change.";
const LEGEND: &str = "Each row is an input bit, and each column a bit of the state. The shade is how often flipping the \
    one changes the other: ideally half the time.";

#[component]
pub(super) fn StrictAvalanche() -> impl IntoView {
    let tables = use_tables();
    // Setting it again starts afresh.
    let (started, set_started) = signal(false);
    let map = move || {
        if started.get() {
            Either::Left(view! { <SampledMap input=tables.sampled_input() round=tables.sampled_round() /> })
        } else {
            Either::Right(view! { <p class="quiet">{PURPOSE}</p> })
        }
    };
    let inputs = vec![
        Choice::new(SampledInput::Block, "block", "block bits"),
        Choice::new(SampledInput::Key, "key", "key bits"),
    ];
    let rounds = (1..=8).map(|i: u8| Choice::new(i, i.to_string(), format!("after round {i}"))).collect();

    view! {
        <div class="stack">
            <h3>"Strict avalanche"</h3>
            <div class="row">
                <Select
                    name="sac-input"
                    label="Bits to flip"
                    choices=inputs
                    value=move || tables.sampled_input()
                    on_change=move |chosen| tables.set_sampled_input(chosen)
                />
                <Select
                    name="sac-round"
                    label="Round"
                    choices=rounds
                    value=move || tables.sampled_round()
                    on_change=move |chosen| tables.set_sampled_round(chosen)
                />
                <button type="button" on:click=move |_| set_started.set(true)>
                    "Sample"
                </button>
            </div>
            {map}
        </div>
    }
}

/// A map that fills in for as long as it is on the page.
#[component]
fn SampledMap(
    /// Whose bits are flipped.
    input: SampledInput,
    /// The round after which the state is looked at.
    round: u8,
) -> impl IntoView {
    let map = RwSignal::new(HeatMap::new(round, input));
    in_slices(move |deadline| {
        let mut map = map.write();
        while map.samples < SAMPLES {
            map.sample(random_word(), u64::low(random_word()));
            if deadline.has_passed() {
                return ControlFlow::Continue(());
            }
        }
        ControlFlow::Break(())
    });
    let summary = move || {
        let map = map.read();
        let near = map.cells().filter(|(.., percent)| (45..=55).contains(percent)).count();
        let (samples, share) = (thousands(map.samples), 100 * near / map.cells().count());
        format!("{samples} of {} samples. {share}% of the cells are between 45% and 55%.", thousands(SAMPLES))
    };
    let shades = move || map.read().cells().map(|(.., percent)| SHADES[(percent + 5) / 10]).collect();

    let element = NodeRef::<Div>::new();
    element.on_load(|element| request_animation_frame(move || element.scroll_into_view_with_bool(false)));

    view! {
        <div node_ref=element class="heat">
            {move || {
                view! { <Squares classes=shades() columns=64 label="Heat map of input bits against state bits" /> }
            }}
            <div class="stack">
                <progress aria-label="Samples" max=SAMPLES value=move || map.read().samples></progress>
                <p>{summary}</p>
                <p class="quiet">{LEGEND}</p>
                <div class="row">
                    "never" <Squares classes=SHADES.into() columns=SHADES.len() label="Shades from never to always" />
                    "always"
                </div>
            </div>
        </div>
    }
}
