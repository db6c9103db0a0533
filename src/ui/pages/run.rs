//! The explorer: the inputs, the stage and the step controls.

use crate::trace::Path;
use crate::ui::components::widgets::{Alert, When};
use crate::ui::components::{
    Blackout, FoldedInputs, Stage, StepControls, WayBack, WhatIfBar, use_clicker_keys, use_step_keys,
};
use crate::ui::platform::dom::{blur, closest};
use crate::ui::state::{Move, use_cursor, use_lesson, use_playback, use_run, use_tracer};
use leptos::prelude::*;
use web_sys::{Event, MouseEvent};

/// After a click on any of these, the keys go on stepping rather than working what was clicked.
const GIVES_UP_FOCUS: &str = "[data-name], [data-open], [data-go], .moves button, .controls > button, .menu :is(a, .item), .rail button, .crumbs button, .pan button, .way-out, .inspector summary, .tab-bar button, .what-if :is(button, label), .tracing button";

/// Where a click leads, if it is on a value or a box. Each says so in an attribute, which spares it a listener.
fn clicked_move(event: &MouseEvent) -> Option<Move> {
    let element = closest(event, "[data-open], [data-go], [data-name]")?;
    let path = |attribute| Path::parse(&element.get_attribute(attribute)?);
    path("data-open").map(Move::Into).or_else(|| path("data-go").or_else(|| path("data-name")).map(Move::To))
}

#[component]
pub(crate) fn RunPage() -> impl IntoView {
    let (run, lesson, playback) = (use_run(), use_lesson(), use_playback());
    let is_blank = use_clicker_keys();
    use_step_keys();
    let clicked = move |event: MouseEvent| {
        if let Some(to) = clicked_move(&event) {
            playback.steer(to);
        }
        let by_pointer = event.detail() > 0;
        if by_pointer && closest(&event, GIVES_UP_FOCUS).is_some() {
            blur();
        }
    };
    // The same after a choice from a list, unless that was made with the keys, and so may not be over.
    let by_key = StoredValue::new(false);
    let changed = move |event: Event| {
        if closest(&event, "select:focus").is_some() && by_key.try_get_value() == Some(false) {
            blur();
        }
    };
    let waiting =
        || view! { <p class="waiting">"The run comes back, at the same step, as soon as the inputs are valid."</p> };

    view! {
        <div
            class="explorer"
            data-named-only=move || lesson.is_named_only()
            data-on-stop=move || lesson.is_on_stop()
            on:click=clicked
            on:change=changed
            on:keydown=move |_| by_key.set_value(true)
            on:pointerdown=move |_| by_key.set_value(false)
        >
            <h1 class="unseen">{move || run.form.algorithm().title()} ", step by step"</h1>
            <FoldedInputs />
            <WayBack />
            <Warnings />
            <WhatIfBar />
            <When when=move || run.is_valid() fallback=waiting>
                <Stage />
                <StepControls />
            </When>
            <Blackout is_blank />
        </div>
    }
}

/// What was asked for and cannot be had. The run is sound without it.
#[component]
fn Warnings() -> impl IntoView {
    let (run, cursor, tracer) = (use_run(), use_cursor(), use_tracer());
    let missing = Memo::new(move |_| cursor.missing());
    view! {
        <div class="notes">
            {move || {
                run.warnings().iter().map(|warning| view! { <Alert message=warning.to_string() /> }).collect_view()
            }} <ShowLet some=move || missing.get() let:path>
                <Alert message=format!("In this link, at: this run has no value called “{path}”.") />
            </ShowLet> <ShowLet some=move || run.flip_error() let:error>
                <Alert message=format!("The bit cannot be flipped: {error}")>
                    <button type="button" class="offer" on:click=move |_| run.set_flip(None)>
                        "Stop flipping"
                    </button>
                </Alert>
            </ShowLet> <ShowLet some=move || run.trace_error() let:error>
                <Alert message=format!("The bit cannot be traced: {error}")>
                    <button type="button" class="offer" on:click=move |_| tracer.stop()>
                        "Stop tracing"
                    </button>
                </Alert>
            </ShowLet>
        </div>
    }
}
