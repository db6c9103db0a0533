//! The key schedule as the specification's 8×8 table.

use super::grid::follow_arrow;
use crate::algorithms::kasumi::table::{SUBKEY_ROWS, subkeys_of};
use crate::trace::{Call, Name, Path};
use crate::ui::components::value::ValueCells;
use crate::ui::platform::dom::reveal;
use crate::ui::state::{use_cursor, use_run};
use leptos::prelude::*;

#[component]
pub(super) fn KeySchedule() -> impl IntoView {
    let (run, cursor, pane) = (use_run(), use_cursor(), NodeRef::new());
    let subkey = Memo::new(move |_| {
        Some(cursor.at()).filter(|at| matches!(at.name, Name::KL(..) | Name::KO(..) | Name::KI(..)))
    });
    Effect::watch(move || subkey.get(), move |_, _, _| reveal(pane, ".now"), true);
    // Every block has the same key, so a chain's table need not be drawn again for each.
    let call = Memo::new(move |_| {
        let at = cursor.at();
        let has_own_key = at.call.is_some() || matches!(at.name.call(), Some(Call::Init | Call::Final));
        run.get().call_near(if has_own_key { at } else { Name::Output.into() })
    });
    let row = move |k: usize| -> Vec<Path> {
        (1..=8).filter_map(|i| Some(Path { call: call.get(), name: *subkeys_of(i).get(k)? })).collect()
    };
    let pressed = move |event| {
        let current = (0..SUBKEY_ROWS.len()).find(|&k| row(k).contains(&cursor.at()));
        follow_arrow(&event, &cursor, current, row);
    };
    let line = move |(k, (_, label)): (usize, (&str, &'static str))| {
        view! {
            <div role="row">
                <div role="rowheader">{label}</div>
                <ValueCells paths=Signal::derive(move || row(k)) limit=4 />
            </div>
        }
    };

    view! {
        <div
            node_ref=pane
            class="pane grid schedule"
            role="grid"
            aria-label="Key schedule"
            tabindex="0"
            on:keydown=pressed
        >
            <div class="head" role="row">
                <div role="columnheader">
                    <span class="unseen">"Subkey"</span>
                </div>
                {(1..=8).map(|i| view! { <div role="columnheader">{format!("Round {i}")}</div> }).collect_view()}
            </div>
            {SUBKEY_ROWS.into_iter().enumerate().map(line).collect_view()}
        </div>
    }
}
