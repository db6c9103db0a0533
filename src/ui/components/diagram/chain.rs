//! A chain's overview, and the detail that it opens into: side by side where both fit, or else one at a time.

use super::frame::use_frame;
use super::panel::DiagramPanel;
use crate::algorithms::{Columns, Figure};
use crate::diagram::Room;
use crate::diagram::chain::columns_in;
use crate::link::ChainView;
use crate::trace::Name;
use crate::ui::components::widgets::{Icon, IconButton, ToggleButton, When};
use crate::ui::platform::dom::{closest, use_media};
use crate::ui::state::{TablePlace, use_cursor, use_lesson, use_run, use_stage, use_tables};
use leptos::ev::MouseEvent;
use leptos::prelude::*;

#[component]
pub(super) fn ChainPictures() -> impl IntoView {
    let (stage, tables, is_wide) = (use_stage(), use_tables(), use_media("(width >= 1200px)"));
    let is_paired = Memo::new(move |_| {
        let has_room = is_wide.get() && tables.place() != TablePlace::Beside;
        has_room && !stage.is_in_focus() && stage.chain_view() == ChainView::Whole
    });
    let shows = move |view| is_paired.get() || tables.chain_view() == view;
    view! {
        <When when=move || shows(ChainView::Whole)>
            <WholeChain is_paired />
        </When>
        <When when=move || shows(ChainView::Detail)>
            <ChainDetail is_paired />
        </When>
    }
}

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

/// As many of the chain's columns as fit, following the cursor.
#[component]
fn ChainDetail(
    /// Whether it stands beside the overview.
    is_paired: Memo<bool>,
) -> impl IntoView {
    let (run, cursor, stage, lesson) = (use_run(), use_cursor(), use_stage(), use_lesson());
    // A lesson speaks of one column, which grows to fill the room, as does the one beside the overview.
    let room = Figure::Chain(0).room();
    let is_single = move || lesson.is_named_only() || is_paired.get();
    let frame =
        use_frame(Signal::derive(
            move || if is_single() { Room { ample_width: room.least.width, ..room } } else { room },
        ));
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
        <DiagramPanel frame figure=Memo::new(move |_| Figure::Chain(first.get())) class:closer=is_paired>
            <When when=move || !is_paired.get()>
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
            </When>
        </DiagramPanel>
    }
}

#[component]
fn WholeChain(
    /// Whether the detail stands beside it.
    is_paired: Memo<bool>,
) -> impl IntoView {
    let (cursor, stage) = (use_cursor(), use_stage());
    let frame = use_frame(Figure::WholeChain(Name::Output).room().into());
    // A first click goes to a block or a box, and a second opens it.
    let clicked = move |event: MouseEvent| {
        if closest(&event, ".now[data-go]").is_some() && !is_paired.get() && !stage.is_bare() {
            event.stop_propagation();
            stage.set_chain_view(ChainView::Detail);
        }
    };
    view! {
        <DiagramPanel
            frame
            figure=Memo::new(move |_| Figure::WholeChain(cursor.at().name))
            class:overview=true
            on:click=clicked
        >
            <When when=move || !is_paired.get()>
                <ChainViews />
            </When>
        </DiagramPanel>
    }
}

#[component]
fn ChainViews() -> impl IntoView {
    let (stage, tables) = (use_stage(), use_tables());
    let button = move |view| {
        view! {
            <ToggleButton pressed=move || stage.chain_view() == view on:click=move |_| stage.set_chain_view(view)>
                {if view == ChainView::Whole { "Whole chain" } else { "In detail" }}
            </ToggleButton>
        }
    };
    view! {
        <When when=move || tables.place() != TablePlace::Beside>
            <div class="crumbs" role="group" aria-label="Picture of the chain">
                {[ChainView::Whole, ChainView::Detail].map(button)}
            </div>
        </When>
    }
}
