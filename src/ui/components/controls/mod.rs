//! The step controls.

mod keys;
mod scrubber;

pub(super) use keys::KEYS;
pub(crate) use keys::use_step_keys;

use super::widgets::{Choice, Icon, IconButton, Select, ToggleButton};
use crate::algorithms::label::{call_label, section_label};
use crate::trace::Stride;
use crate::ui::state::{Move, Speed, use_cursor, use_playback, use_run, use_stage};
use leptos::prelude::*;
use scrubber::Scrubber;

#[component]
pub(crate) fn StepControls() -> impl IntoView {
    let (run, cursor, playback, stage) = (use_run(), use_cursor(), use_playback(), use_stage());
    let whereabouts = move || {
        let at = cursor.at();
        let section = section_label(run.get().graph_of(at).section_of(at.name));
        at.call.map_or(section.clone(), |call| format!("{} › {section}", call_label(call)))
    };
    let speeds =
        Speed::ALL.map(|speed| Choice::new(speed, speed.interval_ms.to_string(), format!("{} a second", speed.rate)));

    view! {
        <section class="controls" aria-label="Step controls">
            <MoveButtons />
            <div class="strides" role="group" aria-label="Step by">
                <span class="quiet">"Step by"</span>
                <StrideButton stride=Stride::Operation />
                <StrideButton stride=Stride::Function />
                <StrideButton stride=Stride::Section />
            </div>
            <Select
                name="speed"
                label="Steps played"
                choices=speeds.into()
                value=move || playback.speed()
                on_change=move |speed| playback.set_speed(speed)
            />
            <Scrubber />
            <span class="whereabouts">{whereabouts}</span>
            <Show when=move || stage.is_presenting()>
                <button type="button" on:click=move |_| stage.stop_presenting()>
                    "Leave"
                </button>
            </Show>
        </section>
    }
}

#[component]
fn MoveButtons() -> impl IntoView {
    let (cursor, playback) = (use_cursor(), use_playback());
    // `aria-disabled` rather than `disabled`, which would drop the focus at the end of a run.
    let blocked = move |to| (!cursor.can(to)).to_string();
    let at_start = move || blocked(Move::Back(Stride::Operation));
    let at_end = move || blocked(Move::Forward(Stride::Operation));

    view! {
        <div class="moves">
            <IconButton
                icon=Icon::First
                label="First step"
                attr:aria-disabled=at_start
                on:click=move |_| playback.steer(Move::FIRST)
            />
            <IconButton
                icon=Icon::Back
                label="Step back"
                attr:aria-disabled=at_start
                on:click=move |_| playback.steer(Move::Back(playback.stride()))
            />
            <button type="button" class="play" on:click=move |_| playback.toggle()>
                {move || if playback.is_playing() { "Pause" } else { "Play" }}
            </button>
            <IconButton
                icon=Icon::Forward
                label="Step forward"
                class:primary=true
                attr:aria-disabled=at_end
                on:click=move |_| playback.steer(Move::Forward(playback.stride()))
            />
            <IconButton
                icon=Icon::Last
                label="Last step"
                attr:aria-disabled=at_end
                on:click=move |_| playback.steer(Move::LAST)
            />
            <IconButton
                icon=Icon::Down
                label="Step into"
                word="into"
                attr:aria-disabled=move || blocked(Move::Into(cursor.at()))
                on:click=move |_| playback.steer(Move::Into(cursor.at()))
            />
            <IconButton
                icon=Icon::Up
                label="Step out"
                word="out"
                attr:aria-disabled=move || blocked(Move::Out)
                on:click=move |_| playback.steer(Move::Out)
            />
        </div>
    }
}

/// One of the buttons that choose how far a step goes.
#[component]
fn StrideButton(
    /// The distance that this button chooses.
    stride: Stride,
) -> impl IntoView {
    let (run, cursor, playback) = (use_run(), use_cursor(), use_playback());
    let label = move || match stride {
        Stride::Operation => "Operation",
        Stride::Function => "Function",
        Stride::Section if cursor.is_in_call() => "Round",
        Stride::Section => run.get().algorithm().table().rows.title(),
    };
    view! {
        <ToggleButton pressed=move || playback.stride() == stride on:click=move |_| playback.set_stride(stride)>
            {label}
        </ToggleButton>
    }
}
