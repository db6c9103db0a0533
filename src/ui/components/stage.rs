//! Where the rail, the diagrams, the tables and the words stand. Each of those fills whatever room it is given.

use super::diagram::Diagrams;
use super::inspector::Inspector;
use super::lanes::{BurstOnTheAir, BurstPlace};
use super::lesson::LessonCard;
use super::rail::Rail;
use super::results::Results;
use super::story::StoryPicture;
use super::tables::{TabBar, Table};
use super::tracing::TraceCard;
use super::welcome::{Doors, Introduction};
use super::widgets::{DismissButton, When};
use crate::algorithms::Tab;
use crate::learn::lesson::Picture;
use crate::ui::platform::dom::use_media;
use crate::ui::state::{TablePlace, use_cursor, use_lesson, use_run, use_stage, use_tables};
use leptos::prelude::*;

#[component]
pub(crate) fn Stage() -> impl IntoView {
    let (run, cursor, stage, tables, lesson) = (use_run(), use_cursor(), use_stage(), use_tables(), use_lesson());
    let is_low = use_media("(height < 480px)");
    let is_stacked = move || stage.is_on_a_phone() && !is_low.get();
    let has_diagram = Memo::new(move |_| {
        let needs_the_room = || match tables.tab() {
            // A frame, or a phone on its side, has room for one picture.
            _ if stage.is_embedded() || is_low.get() => true,
            // A projector's words leave too little room for a diagram beside the widest tables.
            Tab::Trace | Tab::Blocks => stage.is_presenting(),
            Tab::HeatMap => true,
            Tab::Dependence => stage.is_on_a_phone(),
            Tab::Sbox(sbox) => stage.is_on_a_phone() && run.get().alteration().is_edited(sbox),
            Tab::Schedule | Tab::Strings | Tab::Avalanche => false,
        };
        lesson.with_stop(|stop| stop.picture) != Some(Picture::None)
            && !(tables.place() == TablePlace::Beside && needs_the_room())
    });
    let has_table = move || tables.is_open();
    // What the canvas is for, apart from any table or story beside that.
    let canvas = move || match (has_diagram.get(), has_table()) {
        (true, _) if cursor.is_in_call() => "call",
        (true, _) => "chain",
        (false, true) => "table",
        (false, false) => "story",
    };
    let has_tabs = move || {
        let is_offered = has_table() || !(stage.folds_tabs() || stage.is_welcoming());
        is_offered && !stage.is_bare() && !lesson.is_named_only()
    };
    // The table that traces a bit leads with the same card.
    let trace_card = move || {
        view! {
            <When when=move || !tables.shows(Tab::Dependence)>
                <TraceCard />
            </When>
        }
    };
    let explorer_words = move || {
        view! {
            <When when=move || stage.is_welcoming() && !is_stacked()>
                <Introduction />
            </When>
            <ComparisonNotices />
            <Inspector />
            {trace_card()}
            <When when=move || stage.is_welcoming()>
                <Doors />
            </When>
            <Results />
        }
    };
    let table_place = move || match tables.place() {
        TablePlace::Closed => "closed",
        TablePlace::Below => "below",
        TablePlace::Beside => "beside",
    };
    view! {
        <When when=move || stage.is_welcoming() && is_stacked()>
            <Introduction />
        </When>
        <div
            class="stage"
            data-view=move || stage.view().to_string()
            data-table=table_place
            data-canvas=canvas
            data-guided=move || lesson.is_open() || run.is_practice()
        >
            <When when=move || stage.has_rail() && has_diagram.get()>
                <Rail />
            </When>
            <div class="canvas">
                <When when=move || has_diagram.get()>
                    <Diagrams />
                </When>
                <StoryPicture />
                <BurstOnTheAir place=BurstPlace::UnderTheDiagram />
                <When when=has_tabs>
                    <TabBar />
                </When>
                <When when=has_table>
                    <Table />
                </When>
            </div>
            <div class="side">
                <When when=move || lesson.is_open() fallback=explorer_words>
                    <LessonCard>
                        <ComparisonNotices />
                        <Inspector />
                        {trace_card()}
                    </LessonCard>
                </When>
            </div>
        </div>
    }
}

/// Says what the values are being compared with, and offers to stop.
#[component]
fn ComparisonNotices() -> impl IntoView {
    let (run, lesson) = (use_run(), use_lesson());
    // A lesson says for itself what it has flipped.
    let flip = move || run.flip().filter(|_| !lesson.is_named_only());

    view! {
        <ShowLet some=flip let:flip>
            <p class="panel notice changed">
                {match flip.all() {
                    [one] => format!("Bit {} of {} is flipped", one.bit, run.get().label(one.param)),
                    _ => format!("Flipped: {}", run.get().name_flips(&flip)),
                }} <DismissButton label="Stop flipping the bit" on:click=move |_| run.set_flip(None) />
            </p>
        </ShowLet>
        <When when=move || run.scene().has_log()>
            <p class="panel notice">
                "Your log’s values are beside ours"
                <DismissButton label="Hide the log’s values" on:click=move |_| run.set_log(None) />
            </p>
        </When>
    }
}
