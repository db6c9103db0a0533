//! The strict avalanche criterion, sampled and drawn as a heat map.

use super::grid::arrow;
use crate::algorithms::words::label::state_label;
use crate::algorithms::{Alteration, SampledInput, Sampling};
use crate::learn::avalanche::HeatMap;
use crate::trace::Word;
use crate::ui::components::widgets::{Choice, Select, Squares};
use crate::ui::platform::dom::part_at;
use crate::ui::platform::random_word;
use crate::ui::platform::slices::in_slices;
use crate::ui::state::{use_run, use_tables};
use crate::wording::{counted, thousands};
use leptos::html::Div;
use leptos::prelude::*;
use std::ops::ControlFlow;
use web_sys::{KeyboardEvent, PointerEvent};

const SAMPLES: usize = 1000;
const COLUMNS: usize = 64;
/// A class for each tenth from never to always.
const SHADES: [&str; 11] = ["h0", "h1", "h2", "h3", "h4", "h5", "h6", "h7", "h8", "h9", "h10"];
const CAVEAT: &str = "With all of KASUMI’s parts, the map looks ideal after three rounds for the block’s \
    bits, and after four for the key’s. That does not make three or four rounds secure. The map tests only what one \
    flipped bit does to one other. Attacks use patterns of many bits, as the lab shows.";

/// A row and a column.
type Square = (usize, usize);

#[component]
pub(super) fn StrictAvalanche() -> impl IntoView {
    let (run, tables) = (use_run(), use_tables());
    let alteration = Memo::new(move |_| run.get().alteration().clone());
    let round = Memo::new(move |_| tables.sampling().round.min(alteration.read().rounds()));
    let inputs =
        SampledInput::ALL.map(|input| Choice::new(input, input.label(), format!("Flip {} bits", input.label())));
    let choose_input = move |input| tables.set_sampling(Sampling { input, ..tables.sampling() });
    let choose_round = move |round| tables.set_sampling(Sampling { round, ..tables.sampling() });
    let rounds = move || {
        let choice = |i: u8| Choice::new(i, i.to_string(), format!("after round {i}"));
        view! {
            <Select
                name="sac-round"
                label="Round"
                choices=(1..=alteration.read().rounds()).map(choice).collect()
                value=move || round.get()
                on_change=choose_round
            />
        }
    };

    view! {
        <div class="pane heat">
            <div class="row">
                <h3>"Strict avalanche"</h3>
                <Select
                    name="sac-input"
                    label="Bits to flip"
                    choices=inputs.into()
                    value=move || tables.sampling().input
                    on_change=choose_input
                />
                {rounds}
            </div>
            {move || {
                view! { <SampledMap alteration=alteration.get() input=tables.sampling().input round=round.get() /> }
            }}
        </div>
    }
}

/// A map that fills in for as long as it is on the page.
#[component]
fn SampledMap(
    /// What is changed in the cipher.
    alteration: Alteration,
    /// Whose bits are flipped.
    input: SampledInput,
    /// The round after which the state is looked at.
    round: u8,
) -> impl IntoView {
    let cipher = alteration.cipher_label();
    let (map, cell) = (RwSignal::new(HeatMap::new(alteration, round, input)), RwSignal::new((0, 0)));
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
    let read_out = move || {
        let ((row, column), map) = (cell.get(), map.read());
        let (count, percent) = map.cell(row, column);
        let (samples, state) = (counted(map.samples, "sample"), state_label(round));
        format!(
            "Flipping {} bit {row} changed bit {column} of {state} in {} of {samples}: {percent}%.",
            input.label(),
            thousands(count)
        )
    };

    let swatch = |(shade, words): (usize, &'static str)| {
        view! {
            <Squares classes=vec![SHADES[shade]] columns=1 label="The shade for" />
            {words}
        }
    };

    view! {
        <Plot map cell input round />
        <div class="stack">
            <p class="card read-out" aria-live=move || if map.read().samples < SAMPLES { "off" } else { "polite" }>
                {read_out}
            </p>
            <p class="quiet">
                {format!(
                    "Point at a cell, or use the arrow keys in the map. Each sample is {cipher} on a random key and block.",
                )}
            </p>
            <div class="row">{[(0, "0%"), (5, "50%, ideal"), (10, "100%")].map(swatch)}</div>
            <progress aria-label="Samples" max=SAMPLES value=move || map.read().samples></progress>
            <p>{summary}</p>
            <p class="note">{CAVEAT}</p>
        </div>
    }
}

/// The cells between their axes, with a frame on the one that is read out.
#[component]
fn Plot(
    /// The samples so far.
    map: RwSignal<HeatMap>,
    /// The cell that is read out.
    cell: RwSignal<Square>,
    /// Whose bits the rows are.
    input: SampledInput,
    /// The round whose state's bits the columns are.
    round: u8,
) -> impl IntoView {
    let (rows, cells) = (input.width(), NodeRef::<Div>::new());
    let shades = move || map.read().cells().map(|(.., percent)| SHADES[(percent + 5) / 10]).collect();
    let pointed = move |event: PointerEvent| {
        let Some(rect) = cells.get().map(|cells| cells.get_bounding_client_rect()) else { return };
        let (x, y) = (f64::from(event.client_x()) - rect.x(), f64::from(event.client_y()) - rect.y());
        cell.set((part_at(y, rect.height(), rows), part_at(x, rect.width(), COLUMNS)));
    };
    let pressed = move |event: KeyboardEvent| {
        let Some((down, right)) = arrow(&event) else { return };
        let moved = |place: usize, by, count: usize| place.saturating_add_signed(by).min(count - 1);
        cell.update(|(row, column)| (*row, *column) = (moved(*row, down, rows), moved(*column, right, COLUMNS)));
    };
    let ticks = |count: usize| (0..count).step_by(count / 4).map(|bit| view! { <span>{bit}</span> }).collect_view();

    view! {
        <div class="plot">
            <span class="axis down">{format!("The bit of the {} that is flipped", input.label())}</span>
            <div class="ticks down" aria-hidden="true">
                {ticks(rows)}
            </div>
            <span class="axis across">{format!("The bit of {} that changes", state_label(round))}</span>
            <div class="ticks across" aria-hidden="true">
                {ticks(COLUMNS)}
            </div>
            <div
                node_ref=cells
                class="cells"
                role="group"
                aria-label="Heat map. The arrow keys choose a cell"
                tabindex="0"
                on:pointermove=pointed
                on:pointerdown=pointed
                on:keydown=pressed
            >
                {move || view! { <Squares classes=shades() columns=COLUMNS label="Input bits against state bits" /> }}
                <svg viewBox=format!("0 0 {COLUMNS} {rows}") preserveAspectRatio="none" aria-hidden="true">
                    <rect x=move || cell.get().1 y=move || cell.get().0 width="1" height="1" />
                </svg>
            </div>
        </div>
    }
}
