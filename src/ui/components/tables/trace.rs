//! The round trace, in the layout of TS 35.203.

use super::grid::follow_arrow;
use crate::algorithms::kasumi::table::{TracePiece, trace_lines};
use crate::trace::{Call, Name, Path};
use crate::ui::components::value::{compared_digits, use_looks};
use crate::ui::platform::dom::reveal;
use crate::ui::state::{use_cursor, use_run};
use leptos::either::Either;
use leptos::prelude::*;

#[component]
pub(super) fn RoundTrace() -> impl IntoView {
    let (run, cursor, pane) = (use_run(), use_cursor(), NodeRef::new());
    let lines = Memo::new(move |_| trace_lines(&run.get()));
    Effect::watch(move || cursor.at(), move |_, _, _| reveal(pane, ".now, .operand:not(.key)"), true);

    let pressed = move |event| {
        // Subkeys are left out: the cursor on one leaves the rounds.
        let wire = |piece: &TracePiece| match *piece {
            TracePiece::Value(name) if !matches!(name, Name::KL(..) | Name::KI(..)) => Some(cursor.at().sibling(name)),
            _ => None,
        };
        let mut rows: Vec<Vec<_>> = lines.read().iter().map(|line| line.iter().filter_map(wire).collect()).collect();
        rows.retain(|row| !row.is_empty());
        let current = rows.iter().position(|row| row.contains(&cursor.at()));
        follow_arrow(&event, &cursor, current, |n| rows.get(n).cloned().unwrap_or_default());
    };

    view! {
        <div node_ref=pane class="pane trace" role="grid" aria-label="Round trace" tabindex="0" on:keydown=pressed>
            {move || {
                lines.get().into_iter().map(|pieces| view! { <TraceLine pieces call=cursor.call() /> }).collect_view()
            }}
        </div>
    }
}

#[component]
fn TraceLine(
    /// Its text and its values. A line of text alone is a round's heading.
    pieces: Vec<TracePiece>,
    /// The call of a chain that its values are in.
    call: Option<Call>,
) -> impl IntoView {
    let is_heading = pieces.len() == 1;
    let path = |piece: &TracePiece| if let &TracePiece::Value(name) = piece { Some(Path { call, name }) } else { None };
    let looks = use_looks(pieces.iter().filter_map(path).collect::<Vec<_>>().into(), 8);
    let line = move || {
        let mut looks = looks().into_iter();
        let piece = |piece: &TracePiece| match piece {
            TracePiece::Text(text) => Either::Left(view! { <span class="syntax">{text.clone()}</span> }),
            TracePiece::Value(_) => Either::Right(looks.next().flatten().map(compared_digits)),
        };
        pieces.iter().map(piece).collect_view()
    };
    view! {
        <div class:round=is_heading role="row">
            <div role="gridcell">{line}</div>
        </div>
    }
}
