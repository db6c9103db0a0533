//! The block table, in the specification's columns. Only the rows in view are drawn.

use super::grid::follow_arrow;
use crate::algorithms::words::glossary::Term;
use crate::algorithms::{Algorithm, Part};
use crate::diagram::{Size, units};
use crate::learn::scene::Scene;
use crate::trace::{Name, Path, Wire};
use crate::ui::components::value::ValueCells;
use crate::ui::platform::dom::{reveal, use_size};
use crate::ui::platform::lasting::Each;
use crate::ui::state::{Move, use_cursor, use_playback, use_run};
use leptos::html::Div;
use leptos::prelude::*;
use std::ops::{Range, RangeInclusive};

/// The least and the greatest height of a line in pixels. The style sheet scales the type and the columns with it.
const LINES: RangeInclusive<usize> = 20..=30;
/// The widths of the style sheet's columns, at the least line: the rows' numbers, a value, and one with a copy beside it.
const NUMBER_WIDTH: usize = 70;
const SINGLE_WIDTH: usize = 134;
const DOUBLE_WIDTH: usize = 268;
/// And of a remark, which can wrap where a row has two lines.
const REMARK_WIDTH: usize = 156;
/// The type grows only while this many rows stay in view.
const LEAST_ROWS: usize = 8;
/// A run this short is drawn whole, so that the browser can search it.
const DRAWN_WHOLE: usize = 48;

/// Where the digits that a value is compared with stand.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pairing {
    Beside,
    Below,
}

/// How the table is set in the room that it has. Lengths are in pixels.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Setting {
    pairing: Option<Pairing>,
    line: usize,
    /// The height of a row.
    pitch: usize,
    height: usize,
    has_remarks: bool,
    is_too_wide: bool,
}

impl Pairing {
    fn attribute(self) -> &'static str {
        match self {
            Self::Beside => "beside",
            Self::Below => "below",
        }
    }
}

impl Setting {
    fn new(scene: &Scene, size: Size) -> Self {
        let (width, height, least) = (pixels(size.width), pixels(size.height), *LINES.start());
        let has_remarks = remark(scene, scene.run.blocks().saturating_sub(1)).is_some();
        let columns = scene.run.algorithm().table().columns.len();
        let needed = |column: usize, lines: usize| {
            NUMBER_WIDTH + column * columns + usize::from(has_remarks) * REMARK_WIDTH / lines
        };
        let pairing = if needed(DOUBLE_WIDTH, 1) <= width { Pairing::Beside } else { Pairing::Below };
        let pairing = scene.has_beside_blocks().then_some(pairing);
        let lines = if pairing == Some(Pairing::Below) { 2 } else { 1 };
        let column = if pairing == Some(Pairing::Beside) { DOUBLE_WIDTH } else { SINGLE_WIDTH };
        let across = least * width / needed(column, lines);
        let line = across.min(height / (1 + lines * scene.run.blocks().min(LEAST_ROWS))).clamp(least, *LINES.end());
        Self { pairing, line, pitch: lines * line, height, has_remarks, is_too_wide: across < least }
    }
}

/// What there is to say of a row. If any row has a remark, the last one does.
fn remark(scene: &Scene, row: usize) -> Option<String> {
    let ignored = || scene.ignored_bits(Name::Block(row, Wire::Data).into()).filter(|_| !scene.practice);
    (scene.run.algorithm().table().remark)(&scene.run, row).or_else(ignored)
}

fn pixels(length: i32) -> usize {
    length.try_into().unwrap_or(0)
}

/// Scrolls `pane` to keep the cursor's row in view, and returns the rows to draw.
fn use_rows_in_view(pane: NodeRef<Div>, top: RwSignal<usize>, setting: Memo<Setting>) -> Memo<Range<usize>> {
    let (run, cursor) = (use_run(), use_cursor());
    let current = Memo::new(move |_| cursor.at().name.row());
    Effect::new(move || {
        let (Some(row), Some(pane)) = (current.get(), pane.get()) else { return };
        let Setting { line, pitch, height, .. } = setting.get();
        // The rows may be about to change their height, and with it how far the pane can scroll.
        request_animation_frame(move || {
            // The sticky heading takes the first line of the pane.
            let (y, now, slack) = (pitch * row, pixels(pane.scroll_top()), height.saturating_sub(line + pitch));
            if y < now || y > now + slack {
                pane.set_scroll_top(units(y.saturating_sub(if y < now { slack } else { pitch.min(slack) })));
                top.try_set(pixels(pane.scroll_top()));
            }
        });
    });
    Memo::new(move |_| {
        let Setting { pitch, height, .. } = setting.get();
        let (blocks, first) = (run.get().blocks(), top.get() / pitch);
        if blocks <= DRAWN_WHOLE { 0..blocks } else { first.min(blocks)..blocks.min(first + height / pitch + 1) }
    })
}

#[component]
pub(super) fn BlockRows() -> impl IntoView {
    let (run, cursor, pane, top) = (use_run(), use_cursor(), NodeRef::new(), RwSignal::new(0));
    let algorithm = Memo::new(move |_| run.get().algorithm());
    let size = use_size(pane);
    let setting = Memo::new(move |_| Setting::new(&run.scene(), size.get().unwrap_or(Size { width: 0, height: 200 })));
    let in_view = use_rows_in_view(pane, top, setting);
    Effect::new(move || {
        if setting.get().is_too_wide && cursor.at().name.row().is_some() {
            reveal(pane, ".now");
        }
    });
    let pressed = move |event| {
        let row = |row| algorithm.get().table().cells(row).map(Path::from).collect();
        follow_arrow(&event, &cursor, cursor.at().name.row(), row);
    };

    view! {
        <div
            node_ref=pane
            class="pane grid blocks"
            role="grid"
            aria-label="Block table"
            aria-rowcount=move || run.get().blocks() + 1
            tabindex="0"
            data-paired=move || setting.get().pairing.map(Pairing::attribute)
            data-remarks=move || setting.get().has_remarks
            style=("--line-height", move || format!("{}px", setting.get().line))
            on:keydown=pressed
            on:scroll:target=move |event| top.set(pixels(event.target().scroll_top()))
        >
            {move || view! { <HeadRow algorithm=algorithm.get() /> }}
            <div
                class="rows"
                role="rowgroup"
                style:height=move || format!("{}px", setting.get().pitch * run.get().blocks())
                style:padding-top=move || format!("{}px", setting.get().pitch * in_view.get().start)
            >
                <Each each=move || in_view.get() key=move |&row| (algorithm.get(), row) let:row>
                    <BlockRow algorithm=algorithm.get_untracked() row />
                </Each>
            </div>
        </div>
    }
}

#[component]
fn HeadRow(
    /// The algorithm whose columns it names.
    algorithm: Algorithm,
) -> impl IntoView {
    let (run, table) = (use_run(), algorithm.table());
    let number =
        move || if run.get().alteration().is_off(Part::Counter) { table.rows.title() } else { table.number_heading };
    view! {
        <div class="head" role="row">
            <div role="columnheader">
                <span data-term=move || Term::find(number()).map(|term| term.word)>{number}</span>
            </div>
            {table
                .columns
                .iter()
                .map(|&(_, heading)| view! { <div role="columnheader">{heading}</div> })
                .collect_view()}
            <div role="columnheader">
                <span class="unseen">"Remark"</span>
            </div>
        </div>
    }
}

#[component]
fn BlockRow(
    /// The algorithm whose columns it has.
    algorithm: Algorithm,
    /// Which block or pass, counting from 0.
    row: usize,
) -> impl IntoView {
    let (run, cursor, table) = (use_run(), use_cursor(), algorithm.table());
    let remark = move || remark(&run.scene(), row);
    let cells: Vec<_> = table.cells(row).map(Path::from).collect();

    view! {
        <div
            role="row"
            aria-rowindex=row + 2
            aria-selected=move || (cursor.at().name.row() == Some(row)).then_some("true")
        >
            <div role="rowheader">{table.rows.number(row)}</div>
            <ValueCells paths=cells limit=16 />
            <div role="gridcell" class="quiet" title=remark>
                {remark}
            </div>
        </div>
    }
}

/// A field that shows the cursor's block, and moves the cursor to any other.
#[component]
pub(super) fn BlockJump() -> impl IntoView {
    let (run, cursor, playback) = (use_run(), use_cursor(), use_playback());
    let kind = move || run.get().algorithm().table().rows;
    let first = move || kind().number(0);
    let last = move || kind().number(run.get().blocks().saturating_sub(1));
    let current = Memo::new(move |_| cursor.at().name.row().map(|row| kind().number(row).to_string()));

    view! {
        <label class="jump">
            {move || format!("Go to {}", kind().title().to_ascii_lowercase())}
            <input
                type="number"
                name="block"
                min=first
                max=last
                placeholder=move || format!("{}–{}", first(), last())
                prop:value=move || current.get().unwrap_or_default()
                // A run that played on would overwrite what is being typed.
                on:focus=move |_| playback.pause()
                on:change:target=move |event| {
                    let number = event.target().value().parse::<usize>().ok().filter(|&number| number <= last());
                    match number.and_then(|number| number.checked_sub(first())) {
                        Some(row) => playback.steer(Move::To(kind().name(row, Wire::Out).into())),
                        None => _ = event.target().report_validity(),
                    }
                }
            />
        </label>
    }
}
