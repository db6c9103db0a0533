//! The bar at the bottom of the explorer, a call and the lab.

mod keys;
mod scrubber;
mod stops;
mod tools;

pub(super) use keys::KEYS;
pub(crate) use keys::{use_step_keys, use_turn_keys};

use super::header::WholeAppLink;
use super::widgets::{Icon, IconButton, Picture, When};
use crate::algorithms::words::label::{call_label, section_label};
use crate::link::View;
use crate::trace::Stride;
use crate::ui::state::{
    Move, Turn, use_cursor, use_lesson, use_playback, use_player, use_practice, use_run, use_stage,
};
use leptos::prelude::*;
use scrubber::Scrubber;
use stops::StopList;
use tools::{ToolsMenu, ViewButton, use_stride_label};

#[component]
pub(crate) fn StepControls() -> impl IntoView {
    let (stage, lesson) = (use_stage(), use_lesson());
    let has_player =
        Memo::new(move |_| stage.has_audience() || lesson.place().is_some_and(|place| place.is_unguided()));
    // At a lesson's stop, the card has the one way on.
    let is_needed = move || has_player.get() || !lesson.is_on_stop();
    view! {
        <When when=is_needed>
            <section class="controls" aria-label="Step controls">
                <When when=move || has_player.get() fallback=ExplorerControls>
                    <PlayerControls />
                </When>
            </section>
        </When>
    }
}

#[component]
fn ExplorerControls() -> impl IntoView {
    let stage = use_stage();
    // A phone has no room for the levels side by side, and its focus view has the tables too.
    let go_in = move |_| stage.choose_view(if stage.is_on_a_phone() { View::Focus } else { View::Levels });
    let way_in = move || {
        view! {
            <button type="button" class="view" on:click=go_in>
                "Show all levels and tables"
            </button>
        }
    };
    view! {
        <MoveButtons />
        <When when=move || !stage.is_welcoming() fallback=way_in>
            <When when=move || !stage.is_in_focus() && !stage.is_on_a_phone()>
                <Scrubber />
            </When>
            <Whereabouts />
            <ToolsMenu />
            <When when=move || !stage.is_on_a_phone()>
                <ViewButton />
            </When>
        </When>
    }
}

/// Back and Next do what a clicker's keys do.
#[component]
fn PlayerControls() -> impl IntoView {
    let (run, stage, lesson, player) = (use_run(), use_stage(), use_lesson(), use_player());
    let button = move |turn, class: &'static str, label: Signal<String>| {
        view! {
            <button
                type="button"
                class=class
                aria-disabled=move || (!player.can(turn)).to_string()
                on:click=move |_| player.turn(turn)
            >
                {label}
            </button>
        }
    };
    let has_subject = move || !lesson.is_at_a_slide() && !lesson.place().is_some_and(|place| place.is_of_a_tour());
    let onward = move || {
        lesson
            .place()
            .filter(|_| lesson.is_on_stop())
            .and_then(|place| place.stop().onward.clone())
            .unwrap_or("Next".into())
    };
    view! {
        <div class="moves" data-repeats>
            {button(Turn::Back, "back", "Back".into())}
            {button(Turn::Next, "next primary", Signal::derive(onward))}
        </div>
        <When when=has_subject fallback=StopList>
            <b class="subject">{move || run.form.algorithm().title()}</b>
            <Whereabouts />
        </When>
        <When when=move || !lesson.is_at_a_slide() && !stage.is_embedded()>
            <ToolsMenu />
        </When>
        <When when=move || !stage.is_embedded() fallback=WholeAppLink>
            <button
                type="button"
                on:click=move |_| if stage.is_presenting() { stage.stop_presenting() } else { stage.present() }
            >
                {move || if stage.is_presenting() { "Leave" } else { "Present" }}
            </button>
        </When>
    }
}

#[component]
fn Whereabouts() -> impl IntoView {
    let cursor = use_cursor();
    let words = move || {
        let section = section_label(cursor.section());
        cursor.call().map_or(section.clone(), |call| format!("{} › {section}", call_label(call)))
    };
    view! { <span class="whereabouts">{words}</span> }
}

#[component]
fn MoveButtons() -> impl IntoView {
    let (run, cursor, playback, lesson) = (use_run(), use_cursor(), use_playback(), use_lesson());
    let (stage, stride_label) = (use_stage(), use_stride_label());
    // `aria-disabled` rather than `disabled`, which would drop the focus at the end of a run.
    let blocked = move |to| (!playback.can(to)).to_string();
    // The key schedule comes before the first round, but a newcomer has not been there.
    let can_go_back = move || {
        let is_at_the_door = stage.is_welcoming() && cursor.at() == run.get().start();
        !is_at_the_door && playback.can(Move::Back(Stride::Operation))
    };
    let go_back = move |_| {
        if can_go_back() {
            playback.steer(Move::Back(playback.stride()));
        }
    };
    let next = move || match playback.stride() {
        Stride::Operation if lesson.is_open() => "Step on".to_owned(),
        Stride::Operation => "Next".to_owned(),
        stride => format!("Next {}", stride_label(stride).to_ascii_lowercase()),
    };

    view! {
        <div class="moves" data-repeats>
            <button
                type="button"
                class="back"
                title="One step back (←)"
                aria-disabled=move || (!can_go_back()).to_string()
                on:click=go_back
            >
                "Back"
            </button>
            <button
                type="button"
                class="next"
                class:primary=move || !lesson.is_open() && !run.is_practice()
                title="One step forward (→)"
                aria-disabled=move || blocked(Move::Forward(Stride::Operation))
                on:click=move |_| playback.steer(Move::Forward(playback.stride()))
            >
                {next}
            </button>
            <When when=move || !stage.is_welcoming()>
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
            </When>
            <PlayButton />
        </div>
    }
}

#[component]
fn PlayButton() -> impl IntoView {
    let (playback, practice) = (use_playback(), use_practice());
    view! {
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
    }
}
