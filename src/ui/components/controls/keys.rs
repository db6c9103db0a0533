//! The keys that step.

use crate::trace::Stride;
use crate::ui::platform::dom::{blur, closest, is_anything_over_the_page, key_is_taken, on_any_key};
use crate::ui::state::{Move, Turn, use_cursor, use_playback, use_player, use_run, use_stage, use_tracer};

pub(in crate::ui::components) const KEYS: [(&str, &str); 13] = [
    ("→  ←", "Step forward and back; in a call or the lab, by one stop"),
    ("↓", "Step into a KASUMI call or a function"),
    ("↑", "Step out: back to the chain, or to the function’s result"),
    (
        "Page Down  Page Up",
        "Move by a round or a block; by one stop in a lesson; when presenting, by one step, and through each KASUMI call by rounds",
    ),
    ("Home  End", "Jump to the first or the last step"),
    ("Shift+→  Shift+←", "Trace a bit of the current value, and then its neighbours"),
    ("Shift+↓", "Open “Trace a bit”, under Diffusion"),
    ("Space", "Play or pause"),
    ("F5", "Present. Inside a chain’s KASUMI call, F5 or Esc first skips to its result"),
    (".", "Blank the screen when presenting, until the next key"),
    ("Esc", "Leave a field or a table, stop tracing, or leave the presentation"),
    ("Tab", "Reach a table, in which the arrows move from cell to cell"),
    ("?", "Open Help"),
];

/// Lets the keys step for as long as the component lives.
pub(crate) fn use_step_keys() {
    let (run, cursor, playback, stage) = (use_run(), use_cursor(), use_playback(), use_stage());
    let tracer = use_tracer();
    on_any_key(move |event| {
        if event.key() == "Escape" && !is_anything_over_the_page() && !event.default_prevented() {
            // A presenter is in the answer field without having chosen to be.
            let is_answering = stage.is_presenting() && closest(event, "[name=answer]").is_some();
            if closest(event, "textarea, select, input, [role=grid]").is_some() && !is_answering {
                blur();
            } else if run.scene().dependence.is_some() {
                tracer.stop();
            } else {
                stage.stop_presenting();
            }
        }
        if key_is_taken(event) || !run.is_valid() {
            return;
        }
        match event.key().as_str() {
            "ArrowRight" if event.shift_key() => tracer.shift(1),
            "ArrowLeft" if event.shift_key() => tracer.shift(-1),
            "ArrowDown" if event.shift_key() => tracer.show_table(),
            "ArrowRight" => playback.steer(Move::Forward(playback.stride())),
            "ArrowLeft" => playback.steer(Move::Back(playback.stride())),
            "ArrowDown" => playback.steer(Move::Into(cursor.at())),
            "ArrowUp" => playback.steer(Move::Out),
            "PageDown" => playback.steer(Move::Forward(Stride::Section)),
            "PageUp" => playback.steer(Move::Back(Stride::Section)),
            "Home" => playback.steer(Move::FIRST),
            "End" => playback.steer(Move::LAST),
            " " => playback.toggle(),
            _ => return,
        }
        event.prevent_default();
    });
}

/// The same for a call and the lab, which have only stops.
pub(crate) fn use_turn_keys() {
    let (player, stage) = (use_player(), use_stage());
    on_any_key(move |event| {
        match event.key().as_str() {
            "Escape" if is_anything_over_the_page() => return,
            "Escape" if closest(event, "input").is_some() => blur(),
            // In a form, Enter submits.
            "Enter" if closest(event, "input:not(form *)").is_some() => blur(),
            "Escape" => stage.stop_presenting(),
            _ if key_is_taken(event) || !player.is_ready() => return,
            "ArrowRight" => player.turn(Turn::Next),
            "ArrowLeft" => player.turn(Turn::Back),
            _ => return,
        }
        event.prevent_default();
    });
}
