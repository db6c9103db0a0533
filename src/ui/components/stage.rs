//! Where the diagrams, the tables and the words stand. Each of those fills whatever room it is given.

use super::diagram::Diagrams;
use super::inspector::Inspector;
use super::lesson::Guide;
use super::tables::Tables;
use super::widgets::DismissButton;
use crate::ui::state::{use_lesson, use_run, use_stage};
use leptos::prelude::*;

#[component]
pub(crate) fn Stage() -> impl IntoView {
    let stage = use_stage();
    view! {
        <div class="stage">
            <div class="canvas" data-tall=move || stage.tables_are_enlarged()>
                <Diagrams />
                <Tables />
            </div>
            <div class="side">
                <Guide />
                <ComparisonNotices />
                <Inspector />
            </div>
        </div>
    }
}

/// Says what the values are being compared with, and offers to stop.
#[component]
fn ComparisonNotices() -> impl IntoView {
    let (run, lesson) = (use_run(), use_lesson());
    // A lesson says for itself what it has flipped.
    let flip = move || run.flip().filter(|_| lesson.stop().is_none());

    view! {
        <ShowLet some=flip let:flip>
            <p class="panel notice changed">
                {format!("Bit {} of {} is flipped", flip.bit, run.get().label(flip.param))}
                <DismissButton label="Stop flipping the bit" on:click=move |_| run.set_flip(None) />
            </p>
        </ShowLet>
        <Show when=move || run.scene().has_log()>
            <p class="panel notice">
                "Your log’s values are beside ours"
                <DismissButton label="Hide the log’s values" on:click=move |_| run.set_log(None) />
            </p>
        </Show>
    }
}
