//! A stop of a call: its picture, and the lesson's card with what can be turned there.

use super::exhibits::exhibit;
use crate::call::Knob;
use crate::call::slides::{Slide, is_wide};
use crate::link::toggle;
use crate::ui::components::lesson::LessonCard;
use crate::ui::components::turning::{upshot, use_way_in};
use crate::ui::platform::dom::{closest, part_at, rewind_on};
use crate::ui::state::use_call;
use leptos::prelude::*;
use web_sys::MouseEvent;

/// The bit under a click on a line of bits, all of whose characters are equally wide.
fn clicked_bit(event: &MouseEvent) -> Option<usize> {
    let line = closest(event, "[data-bit]")?;
    let (first, last) = (line.first_element_child()?, line.last_element_child()?);
    let (left, right) = (first.get_bounding_client_rect().left(), last.get_bounding_client_rect().right());
    let later = part_at(f64::from(event.client_x()) + 0.5 - left, right - left, line.text_content()?.len());
    Some(line.get_attribute("data-bit")?.parse::<usize>().ok()? + later)
}

#[component]
pub(crate) fn CallStage() -> impl IntoView {
    let (call, picture) = (use_call(), NodeRef::new());
    let slide = Memo::new(move |_| call.get().map(|shown| shown.slide(call.stop())).unwrap_or_default());
    rewind_on(picture, move || call.stop());
    let clicked = move |event: MouseEvent| {
        let named = |name: &str| closest(&event, &format!("[{name}]"))?.get_attribute(name);
        if let Some(bit) = clicked_bit(&event) {
            call.edit(|setup| toggle(&mut setup.noise, bit));
        } else if let Some(unit) = named("data-unit").and_then(|unit| unit.parse().ok()) {
            call.edit(|setup| setup.unit = unit);
        } else if let Some(stop) =
            named("data-goto").and_then(|stop| stop.parse().ok()).filter(|_| !call.showing.is_guided())
        {
            call.go_to(stop);
        }
    };

    view! {
        <div class="call-stage" data-wide=move || is_wide(call.stop()) data-guided=move || call.showing.is_guided()>
            <div
                node_ref=picture
                class="panel call-picture"
                role="group"
                aria-label="What this stop speaks of"
                tabindex="0"
                data-repeats
                on:click=clicked
            >
                {move || slide.read().exhibits.iter().map(|shown| exhibit(shown, call.stop())).collect_view()}
            </div>
            <LessonCard>
                <Turning slide />
            </LessonCard>
        </div>
    }
}

/// What can be turned at the stop, what comes of it, and the ways into its runs.
#[component]
fn Turning(
    /// The stop's.
    slide: Memo<Slide>,
) -> impl IntoView {
    let (call, way_in) = (use_call(), use_way_in());
    let knob = move |&knob: &Knob| {
        let (label, is_on) = call.with_setup(|setup| (knob.label(setup.system), knob.is_on(setup)));
        view! {
            <button type="button" aria-pressed=is_on.map(|is_on| is_on.to_string()) on:click=move |_| call.turn(knob)>
                {label}
            </button>
        }
    };
    let run = move |(name, link): &(String, String)| way_in(format!("Step into {name} run"), link);
    move || {
        let slide = slide.read();
        view! {
            <div class="turning">
                <div class="row" data-repeats>
                    {slide.knobs.iter().map(knob).collect_view()}
                </div>
                <div role="status">{slide.upshot.as_ref().map(upshot)}</div>
                <div class="row">{slide.runs.iter().map(run).collect_view()}</div>
            </div>
        }
    }
}
