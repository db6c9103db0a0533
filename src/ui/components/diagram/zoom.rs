//! KASUMI's three zoom levels, side by side where they fit.

use super::LookAside;
use super::frame::use_frame;
use super::panel::DiagramPanel;
use crate::algorithms::kasumi::layout::{Level, SIZE, Zoom};
use crate::algorithms::label::call_label;
use crate::ui::components::widgets::ToggleButton;
use crate::ui::state::{DiagramSlot, Move, use_cursor, use_playback, use_run};
use leptos::prelude::*;

#[component]
pub(super) fn ZoomLevels() -> impl IntoView {
    let (run, cursor) = (use_run(), use_cursor());
    let zoom = Memo::new(move |_| Zoom::at(&run.get(), cursor.at()));
    let aside = LookAside::new();
    // The level to show where there is no room for all three.
    let shown = Memo::new(move |_| aside.get().unwrap_or(zoom.get().level));

    let crumb = move |level| {
        view! {
            <ToggleButton pressed=move || shown.get() == level on:click=move |_| aside.set(level)>
                {move || zoom.get().figure(level).crumb()}
            </ToggleButton>
        }
    };
    let panel = move |level| {
        let (frame, figure) = (use_frame(DiagramSlot::Zoom(level), SIZE), Memo::new(move |_| zoom.get().figure(level)));
        view! {
            <DiagramPanel frame figure attr:data-shown=move || shown.get() == level>
                {(level == Level::Rounds).then(|| view! { <WayOut /> })}
            </DiagramPanel>
        }
    };

    view! {
        <div class="diagrams zoom">
            <nav class="crumbs" aria-label="Zoom level">
                <WayOut />
                {Level::ALL.map(crumb)}
            </nav>
            {Level::ALL.map(panel)}
        </div>
    }
}

/// Names the chain's call that is open, and leads back to the chain.
#[component]
fn WayOut() -> impl IntoView {
    let (run, cursor, playback) = (use_run(), use_cursor(), use_playback());
    move || {
        let label = format!("↑ {} › {}", run.get().algorithm().title(), call_label(cursor.call()?));
        Some(view! {
            <button type="button" class="way-out" on:click=move |_| playback.steer(Move::Out)>
                {label}
            </button>
        })
    }
}
