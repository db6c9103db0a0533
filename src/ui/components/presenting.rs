//! What a trainer needs in front of a room: a clicker's keys, and a blank screen.

use super::widgets::When;
use crate::ui::platform::dom::{closest, is_anything_over_the_page, on_any_key};
use crate::ui::state::{Turn, use_lesson, use_player, use_stage};
use leptos::prelude::*;

/// Takes the keys that a clicker sends, wherever the focus is, and gives whether the screen is blank. It must be set
/// up before the keys that step, which leave alone what it has taken.
pub(crate) fn use_clicker_keys() -> RwSignal<bool> {
    let (stage, lesson, player) = (use_stage(), use_lesson(), use_player());
    let is_blank = RwSignal::new(false);
    on_any_key(move |event| {
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        let is_before_a_room = stage.has_audience() || lesson.is_open();
        // Only a message and the names of flipped bits have any use for a full stop.
        let is_typing = closest(event, "[name=data], [name=text], [name=flip]").is_some();
        match event.key().as_str() {
            // Some clickers send Shift before their key.
            "Shift" => return,
            _ if is_blank.get() => is_blank.set(false),
            // A clicker's third key sends these two in turn, and so cuts a call short.
            "F5" | "Escape" if stage.is_presenting() && !is_anything_over_the_page() && player.leave_call() => {}
            "F5" => stage.present(),
            _ if closest(event, "dialog").is_some() || !player.is_ready() => return,
            "." if is_before_a_room && !is_typing => is_blank.set(true),
            "PageDown" if is_before_a_room => player.turn(Turn::Next),
            "PageUp" if is_before_a_room => player.turn(Turn::Back),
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
        <When when=move || is_blank.get()>
            <button
                type="button"
                class="blackout"
                aria-label="Show the screen again"
                on:click=move |_| is_blank.set(false)
            ></button>
        </When>
    }
}
