//! As many of a chain's columns as fit, following the cursor.

use super::LookAside;
use super::frame::use_frame;
use super::panel::DiagramPanel;
use crate::algorithms::{Columns, Figure};
use crate::diagram::chain::{COLUMN, columns_in};
use crate::ui::components::widgets::{Icon, IconButton};
use crate::ui::state::{DiagramSlot, use_cursor, use_run};
use leptos::prelude::*;

/// The first of `count` columns among which `place` is, given the `first` of those in view now.
fn page_with(place: usize, first: usize, count: usize) -> usize {
    // Turning a whole page, with one column of what came before, redraws less often than sliding does.
    let overlap = usize::from(count > 2);
    if (first..first + count).contains(&place) {
        first
    } else if place > first {
        place - overlap
    } else {
        (place + 1 + overlap).saturating_sub(count)
    }
}

#[component]
pub(super) fn ChainStrip() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let frame = use_frame(DiagramSlot::Chain, COLUMN);
    let count = Memo::new(move |_| frame.size.get().map(|size| columns_in(size.width)));
    let last_page = Memo::new(move |_| Columns::of(&run.get()).len().saturating_sub(count.get().unwrap_or(1)));
    let panned = LookAside::new();
    let first = Memo::new(move |before: Option<&usize>| {
        let Some(count) = count.get() else { return 0 };
        let place = Columns::of(&run.get()).place_of(cursor.at().name);
        panned.get().unwrap_or(page_with(place, before.copied().unwrap_or(0), count)).min(last_page.get())
    });
    let pan = move || count.get().unwrap_or(1).saturating_sub(1).max(1);

    view! {
        <div class="diagrams chain">
            <DiagramPanel frame figure=Memo::new(move |_| Figure::Chain(first.get()))>
                <div class="pan">
                    <IconButton
                        icon=Icon::Left
                        label="Look earlier in the chain"
                        attr:aria-disabled=move || (first.get() == 0).to_string()
                        on:click=move |_| panned.set(first.get().saturating_sub(pan()))
                    />
                    <IconButton
                        icon=Icon::Right
                        label="Look later in the chain"
                        attr:aria-disabled=move || (first.get() == last_page.get()).to_string()
                        on:click=move |_| panned.set(first.get() + pan())
                    />
                </div>
            </DiagramPanel>
        </div>
    }
}
