//! A chain's two pictures: the whole of it, or as many of its columns as fit, following the cursor.

use super::frame::use_frame;
use super::panel::DiagramPanel;
use super::published::PublishedSwitch;
use crate::algorithms::{Columns, Figure};
use crate::diagram::Room;
use crate::diagram::chain::columns_in;
use crate::link::ChainView;
use crate::trace::Name;
use crate::ui::components::widgets::{Icon, IconButton, ToggleButton};
use crate::ui::state::{DiagramSlot, use_cursor, use_lesson, use_run, use_stage};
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
    let (run, cursor, stage) = (use_run(), use_cursor(), use_stage());
    // A lesson speaks of one column, which grows to fill the room.
    let (lesson, room) = (use_lesson(), Figure::Chain(0).room());
    let room =
        Signal::derive(move || if lesson.is_calm() { Room { ample_width: room.least.width, ..room } } else { room });
    let frame = use_frame(DiagramSlot::Chain, room);
    let count = Memo::new(move |_| frame.fit.get().map(|fit| columns_in(fit.size.width)));
    let last_page = Memo::new(move |_| Columns::of(&run.get()).len().saturating_sub(count.get().unwrap_or(1)));
    let first = Memo::new(move |before: Option<&usize>| {
        let Some(count) = count.get() else { return 0 };
        let first = match stage.aside() {
            Some(Figure::Chain(panned)) => panned,
            _ => page_with(Columns::of(&run.get()).place_of(cursor.at().name), before.copied().unwrap_or(0), count),
        };
        first.min(last_page.get())
    });
    let pan = move || count.get().unwrap_or(1).saturating_sub(1).max(1);

    view! {
        <DiagramPanel frame figure=Memo::new(move |_| Figure::Chain(first.get()))>
            <ChainViews />
            <div class="pan" data-repeats>
                <IconButton
                    icon=Icon::Left
                    label="Look earlier in the chain"
                    attr:aria-disabled=move || (first.get() == 0).to_string()
                    on:click=move |_| stage.look_at(Figure::Chain(first.get().saturating_sub(pan())))
                />
                <IconButton
                    icon=Icon::Right
                    label="Look later in the chain"
                    attr:aria-disabled=move || (first.get() == last_page.get()).to_string()
                    on:click=move |_| stage.look_at(Figure::Chain(first.get() + pan()))
                />
            </div>
            <PublishedSwitch />
        </DiagramPanel>
    }
}

#[component]
pub(super) fn WholeChain() -> impl IntoView {
    let cursor = use_cursor();
    let frame = use_frame(DiagramSlot::Chain, Figure::WholeChain(Name::Output).room().into());
    view! {
        <DiagramPanel frame figure=Memo::new(move |_| Figure::WholeChain(cursor.at().name))>
            <ChainViews />
        </DiagramPanel>
    }
}

#[component]
fn ChainViews() -> impl IntoView {
    let stage = use_stage();
    let button = move |view| {
        view! {
            <ToggleButton pressed=move || stage.chain_view() == view on:click=move |_| stage.set_chain_view(view)>
                {if view == ChainView::Whole { "Whole chain" } else { "In detail" }}
            </ToggleButton>
        }
    };
    view! {
        <div class="crumbs" role="group" aria-label="Picture of the chain">
            {ChainView::ALL.map(button)}
        </div>
    }
}
