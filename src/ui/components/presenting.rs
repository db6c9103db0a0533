//! What a trainer needs in front of a room: a clicker's keys, a blank screen, and the tools of the hidden header.

use super::header::PracticeButton;
use super::widgets::{Choice, Select, ToggleButton};
use crate::algorithms::Tab;
use crate::learn::practice::Score;
use crate::ui::platform::dom::{closest, on_any_key};
use crate::ui::state::{
    Move, TablePlace, use_lesson, use_playback, use_practice, use_router, use_run, use_shelf, use_stage, use_tables,
};
use leptos::prelude::*;

/// Takes the keys that a clicker sends, wherever the focus is, and gives whether the screen is blank. It must be set
/// up before the keys that step, which leave alone what it has taken.
pub(crate) fn use_clicker_keys() -> RwSignal<bool> {
    let (run, stage, lesson, practice, router) = (use_run(), use_stage(), use_lesson(), use_practice(), use_router());
    let (playback, is_blank) = (use_playback(), RwSignal::new(false));
    on_any_key(move |event| {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let is_before_a_room = stage.is_presenting() || lesson.is_open();
        // Only a message has any use for a full stop.
        let is_typing = closest(event, "[name=data]").is_some();
        let go = |place: Option<_>| place.into_iter().for_each(|link| router.go(link));
        match event.key().as_str() {
            // Some clickers send Shift before their key.
            "Shift" => return,
            _ if is_blank.get() => is_blank.set(false),
            "F5" => stage.present(),
            _ if closest(event, "dialog").is_some() || !run.is_valid() => return,
            "." if is_before_a_room && !is_typing => is_blank.set(true),
            "PageDown" if is_before_a_room && practice.is_asking() => practice.close(Score::Shown),
            "PageDown" if lesson.is_open() => go(lesson.place().and_then(|place| Some(place.next()?.link()))),
            "PageUp" if lesson.is_open() => go(lesson.place().and_then(|place| Some(place.previous()?.link()))),
            // A clicker has only these two keys, so they must reach every step.
            "PageDown" if stage.is_presenting() && run.is_practice() => practice.go_on(),
            "PageDown" if stage.is_presenting() => playback.steer(Move::Forward(playback.stride())),
            "PageUp" if stage.is_presenting() => playback.steer(Move::Back(playback.stride())),
            _ => return,
        }
        event.prevent_default();
    });
    is_blank
}

#[component]
pub(crate) fn Blackout(
    /// Whether it covers the page.
    is_blank: RwSignal<bool>,
) -> impl IntoView {
    view! {
        <Show when=move || is_blank.get()>
            <button
                type="button"
                class="blackout"
                aria-label="Show the screen again"
                on:click=move |_| is_blank.set(false)
            ></button>
        </Show>
    }
}

#[component]
pub(super) fn PresenterTools() -> impl IntoView {
    let (run, stage, lesson, tables) = (use_run(), use_stage(), use_lesson(), use_tables());
    let shelf = use_shelf();
    let open = move |algorithm| shelf.resume(algorithm, true);
    let is_flipping = move || tables.tab() == Tab::Avalanche && tables.place() != TablePlace::Closed;
    let toggle_flipping = move |_| {
        if is_flipping() {
            return tables.put_away();
        }
        lesson.explore();
        tables.choose_tab(Tab::Avalanche);
    };

    view! {
        <span class="presenter-tools">
            <Select
                name="algorithm"
                label="Algorithm"
                choices=Choice::algorithms()
                value=move || run.form.algorithm()
                on_change=open
            />
            <ToggleButton pressed=Signal::derive(is_flipping) on:click=toggle_flipping>
                "Flip a bit"
            </ToggleButton>
            <PracticeButton />
            <button type="button" on:click=move |_| stage.stop_presenting()>
                "Leave"
            </button>
        </span>
    }
}
