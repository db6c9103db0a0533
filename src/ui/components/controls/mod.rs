//! The step controls.

mod keys;
mod scrubber;

pub(super) use keys::KEYS;
pub(crate) use keys::use_step_keys;

use super::widgets::{Choice, Icon, IconButton, Picture, Select, ToggleButton};
use crate::algorithms::words::label::{call_label, section_label};
use crate::trace::Stride;
use crate::ui::state::{Move, Speed, use_cursor, use_lesson, use_playback, use_practice, use_run, use_stage};
use leptos::prelude::*;
use scrubber::Scrubber;

#[component]
pub(crate) fn StepControls() -> impl IntoView {
    let (cursor, playback, stage) = (use_cursor(), use_playback(), use_stage());
    let whereabouts = move || {
        let section = section_label(cursor.section());
        cursor.call().map_or(section.clone(), |call| format!("{} › {section}", call_label(call)))
    };
    let speeds = Speed::ALL.map(|speed| match speed {
        Speed::Reading => Choice::new(speed, "reading", "Reading pace"),
        Speed::Steady { rate, interval_ms } => Choice::new(speed, interval_ms.to_string(), format!("{rate} a second")),
    });
    // Until the rest is asked for, a phone has only the moves, and in the focus view the rail stands in for the slider.
    let unfolded = RwSignal::new(false);

    view! {
        <section
            class="controls"
            aria-label="Step controls"
            data-unfolded=unfolded
            data-focus=move || stage.is_in_focus()
        >
            <MoveButtons />
            <IconButton
                icon=Icon::Sliders
                label="More step controls"
                class:unfold=true
                attr:aria-expanded=move || unfolded.get().to_string()
                on:click=move |_| unfolded.update(|unfolded| *unfolded = !*unfolded)
            />
            <Select
                name="speed"
                label="Steps played"
                choices=speeds.into()
                value=move || playback.speed()
                on_change=move |speed| playback.set_speed(speed)
            />
            <div class="strides" role="group" aria-label="Step by">
                <span class="quiet">"Step by"</span>
                <StrideButton stride=Stride::Operation />
                <StrideButton stride=Stride::Function />
                <StrideButton stride=Stride::Section />
            </div>
            <Show when=move || unfolded.get() || !stage.is_in_focus()>
                <Scrubber />
            </Show>
            <span class="whereabouts">{whereabouts}</span>
        </section>
    }
}

#[component]
fn MoveButtons() -> impl IntoView {
    let (run, cursor, playback, lesson) = (use_run(), use_cursor(), use_playback(), use_lesson());
    let practice = use_practice();
    // `aria-disabled` rather than `disabled`, which would drop the focus at the end of a run.
    let blocked = move |to| (!playback.can(to)).to_string();
    let at_start = Memo::new(move |_| blocked(Move::Back(Stride::Operation)));
    let at_end = Memo::new(move |_| blocked(Move::Forward(Stride::Operation)));

    view! {
        <div class="moves" data-repeats>
            <IconButton
                icon=Icon::First
                label="First step"
                class:to-end=true
                attr:aria-disabled=at_start
                on:click=move |_| playback.steer(Move::FIRST)
            />
            <button
                type="button"
                class="back"
                title="One step back (←)"
                aria-disabled=at_start
                on:click=move |_| playback.steer(Move::Back(playback.stride()))
            >
                "Back"
            </button>
            <button
                type="button"
                class="next"
                class:primary=move || !lesson.is_open() && !run.is_practice()
                title="One step forward (→)"
                aria-disabled=at_end
                on:click=move |_| playback.steer(Move::Forward(playback.stride()))
            >
                "Next"
            </button>
            <IconButton
                icon=Icon::Last
                label="Last step"
                class:to-end=true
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
            <button
                type="button"
                class="play"
                title="Step by itself (Space)"
                aria-disabled=move || practice.holds_cursor().to_string()
                on:click=move |_| playback.toggle()
            >
                {move || view! { <Picture icon=if playback.is_playing() { Icon::Pause } else { Icon::Play } /> }}
                {move || if playback.is_playing() { "Pause" } else { "Play" }}
            </button>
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
