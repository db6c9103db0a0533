//! The one row of an S-box that the current look-up needs.

use crate::trace::{Op, Word};
use crate::ui::components::tables::PER_ROW;
use crate::ui::state::{use_cursor, use_practice, use_run};
use leptos::prelude::*;

/// Nothing, unless the cursor is on a look-up. The entry is marked once it is no longer asked for.
#[component]
pub(super) fn SboxRow() -> impl IntoView {
    let (run, cursor, practice) = (use_run(), use_cursor(), use_practice());
    move || {
        let graph = run.get().graph_of(cursor.at());
        let Op::Lookup(sbox, input) = graph.op(cursor.at().name)? else { return None };
        let input = graph.value(input)?;
        let (index, digits) = (usize::low(input.word()), input.to_string());
        let table = run.get().alteration().table(sbox);
        let entry = |column: usize| {
            view! {
                <li class:marked=column == index % PER_ROW && !practice.is_asking()>
                    <span class="quiet">{format!("{column:X}")}</span>
                    " "
                    <span>{sbox.hex(table[index - index % PER_ROW + column])}</span>
                </li>
            }
        };
        let stem = &digits[..digits.len() - 1];
        Some(view! {
            <div class="sbox-row">
                <p class="quiet">
                    {format!("{} from {stem}0 to {stem}F. The input’s last digit picks the entry.", sbox.label())}
                </p>
                <ul class="mono">{(0..PER_ROW).map(entry).collect_view()}</ul>
            </div>
        })
    }
}
