//! Under a lab stop's words: what can be turned, what comes of it, and the ways into the explorer.

use crate::lab::slides::{LabButton, LabKnob, LabSlide, flips_on_show};
use crate::link::{LabStop, read_lab_flips};
use crate::ui::components::tables::{Editing, EntryForm};
use crate::ui::components::turning::{upshot, use_way_in};
use crate::ui::components::widgets::{Alert, LineField, When};
use crate::ui::state::{LabState, use_lab};
use leptos::prelude::*;

fn button(LabButton { label, knob, is_on, is_primary }: LabButton, lab: LabState) -> impl IntoView {
    view! {
        <button
            type="button"
            class:primary=is_primary
            aria-pressed=is_on.map(|is_on| is_on.to_string())
            on:click=move |_| lab.turn(knob)
        >
            {label}
        </button>
    }
}

#[component]
pub(super) fn Doing(
    /// The stop's.
    slide: Memo<LabSlide>,
) -> impl IntoView {
    let (lab, way_in) = (use_lab(), use_way_in());
    let is_open_at = move |stops: &[LabStop]| stops.contains(&lab.setup().stop) && !lab.is_asking();
    let turning = move || {
        let slide = slide.read();
        view! {
            <div role="status">{slide.upshot.as_ref().map(upshot)}</div>
            <div class="row" data-repeats=slide.buttons.iter().all(|button| !matches!(button.knob, LabKnob::Worker(_)))>
                {slide.buttons.iter().map(|shown| button(shown.clone(), lab)).collect_view()}
                {slide.runs.iter().map(|(words, link)| way_in((*words).to_owned(), link)).collect_view()}
            </div>
        }
    };
    view! {
        <div class="turning">
            {turning} <When when=move || is_open_at(&[LabStop::Damage])>
                <Entries />
            </When> <When when=move || is_open_at(&[LabStop::OwnDifference])>
                <FlipField />
            </When>
        </div>
    }
}

#[component]
fn Entries() -> impl IntoView {
    let lab = use_lab();
    let sbox = Memo::new(move |_| lab.setup().sbox());
    let change = move |alteration| {
        lab.edit(|setup| {
            setup.alteration = alteration;
            setup.work_mut().cell = None;
        });
    };
    move || {
        view! {
            <div class="entry-editor">
                <EntryForm
                    editing=Editing::new(sbox.get())
                    alteration=Signal::derive(move || lab.setup().alteration)
                    on_change=change
                    hint=""
                />
            </div>
        }
    }
}

/// The flipped bits in words, which is the keyboard's way to them.
#[component]
fn FlipField() -> impl IntoView {
    let (lab, text) = (use_lab(), RwSignal::new(String::new()));
    let flips = Memo::new(move |_| flips_on_show(&lab.setup()));
    // What was typed stays as it is, for as long as it means the same.
    Effect::new(move || {
        if read_lab_flips(&text.read_untracked()).as_ref() != Ok(&*flips.read()) {
            text.set(flips.read().to_string());
        }
    });
    let typed = move |typed: String| {
        if let Ok(flips) = read_lab_flips(&typed) {
            lab.edit(|setup| setup.flips = Some(flips));
        }
        text.set(typed);
    };
    let error = move || read_lab_flips(&text.read()).err();
    view! {
        <LineField
            name="flip"
            label="Flipped bits"
            radix=""
            text=text.into()
            is_invalid=Signal::derive(move || error().is_some())
            on_text=typed
        />
        {move || error().map(|expected| view! { <Alert message=format!("Flipped bits must be {expected}.") /> })}
    }
}
