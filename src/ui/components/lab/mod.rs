//! A stop of the lab: the list of parts, the picture, and the lesson's card with what can be done there.

mod counts;
mod doing;
mod panels;

use super::lesson::LessonCard;
use super::widgets::{Alert, When};
use crate::lab::eight_rounds::Headway;
use crate::lab::slides::{LabSlide, Viewing, prepare};
use crate::learn::lesson::Place;
use crate::link::LabPart;
use crate::ui::platform::dom::rewind_on;
use crate::ui::state::{use_lab, use_stage};
use counts::Counts;
use doing::Doing;
use leptos::prelude::*;
use strum::VariantArray;

#[component]
pub(crate) fn LabStage() -> impl IntoView {
    let (lab, stage, picture) = (use_lab(), use_stage(), NodeRef::new());
    // The long work is done again only when something that it depends on has changed.
    let experiment = Memo::new(move |_| lab.setup().experiment());
    let painter = Memo::new_with_compare(move |_| prepare(&experiment.read()), |_, _| true);
    let paint = move |_: Option<&LabSlide>| {
        let (setup, is_revealed) = (lab.setup(), !lab.is_asking());
        let headway = if setup.stop.part() == LabPart::EightRounds { lab.attack.headway() } else { Headway::default() };
        painter.read()(&Viewing { setup: &setup, is_revealed, headway: &headway })
    };
    let slide = Memo::new_with_compare(paint, |_, _| true);
    rewind_on(picture, move || lab.setup().stop);

    view! {
        <div class="call-notes">
            {move || {
                lab.warnings.read().iter().map(|warning| view! { <Alert message=warning.to_string() /> }).collect_view()
            }}
        </div>
        <div class="call-stage lab-stage">
            <When when=move || !lab.showing.is_guided() && !stage.has_audience()>
                <Parts />
            </When>
            <div
                node_ref=picture
                class="panel call-picture"
                role="group"
                aria-label="What this stop speaks of"
                tabindex="0"
                data-repeats
                data-recovered=move || slide.read().recovered.clone()
                data-blocks=move || slide.read().blocks.map(|blocks| blocks.to_string())
            >
                <When when=move || slide.read().counts.is_some()>
                    <Counts slide />
                </When>
                {move || slide.read().panels.iter().map(|panel| panels::panel(panel, lab)).collect_view()}
            </div>
            <LessonCard>
                <Doing slide />
            </LessonCard>
        </div>
    }
}

#[component]
fn Parts() -> impl IntoView {
    let lab = use_lab();
    let link = move |&part: &LabPart| {
        let lesson = Place::of_lab(part.first_stop()).lesson;
        view! {
            <a href=lab.link_to(part, None) aria-current=(lab.setup().stop.part() == part).then_some("true")>
                <b>{lesson.title.clone()}</b>
                <small>{lesson.about.clone()}</small>
            </a>
        }
    };
    view! {
        <nav class="lab-parts" aria-label="Parts of the lab">
            {move || LabPart::VARIANTS.iter().map(link).collect_view()}
        </nav>
    }
}
