//! A stop's own picture, under its diagram or in place of it.

use super::value::value_attributes;
use super::widgets::Standing;
use crate::learn::lesson::{PICTURE_WIDTH, Quote, QuoteForm, QuotedCell, Row, StoryBox};
use crate::ui::state::{use_cursor, use_lesson, use_run};
use crate::wording::counted;
use leptos::either::Either;
use leptos::prelude::*;

#[component]
pub(super) fn StoryPicture() -> impl IntoView {
    let lesson = use_lesson();
    let story = Memo::new(move |_| lesson.with_stop(|stop| stop.story.clone()).filter(|story| !story.0.is_empty()));
    let tier = |boxes: Vec<StoryBox>| {
        view! { <div class="tier">{boxes.into_iter().map(|story_box| view! { <BoxOfRows story_box /> }).collect_view()}</div> }
    };
    move || {
        let tiers = story.get()?.0;
        Some(view! {
            <div class="panel story" role="group" aria-label="What this stop speaks of" tabindex="0">
                {tiers.into_iter().map(tier).collect_view()}
            </div>
        })
    }
}

#[component]
fn BoxOfRows(
    /// Its title and rows.
    story_box: StoryBox,
) -> impl IntoView {
    let StoryBox { title, rows } = story_box;
    let row = |row| match row {
        Row::Value { label, quote } if quote.form == QuoteForm::Picture => {
            view! { <QuotedPicture label quote /> }.into_any()
        }
        Row::Value { label, quote } => view! {
            <span class="label">{label}</span>
            <QuotedValue quote />
        }
        .into_any(),
        Row::Verify([one, other]) if one.is_same_as(&other) => outcome(Standing::Agrees, "are the same: accepted"),
        Row::Verify(_) => outcome(Standing::Differs, "differ: rejected"),
        Row::Compare([one, other]) if one.is_same_as(&other) => outcome(Standing::Agrees, "are the same"),
        Row::Compare([one, other]) => {
            outcome(Standing::Differs, &format!("differ in {}", counted(one.bits_differing_from(&other), "bit")))
        }
    };
    view! {
        <div class="story-box" class:titled=!title.is_empty()>
            {(!title.is_empty()).then(|| view! { <h2>{title.clone()}</h2> })}
            {rows.into_iter().map(row).collect_view()}
        </div>
    }
}

/// Whether showing `quote` would give away the answer to a question.
fn use_is_hidden(quote: &Quote) -> Memo<bool> {
    let (run, cursor, paths) = (use_run(), use_cursor(), quote.paths.clone());
    Memo::new(move |_| paths.iter().any(|&path| run.scene().hides(path, cursor.relation(path))))
}

/// A value in cells, which line up with those of the rows above and below.
#[component]
fn QuotedValue(
    /// The value, and how it is written.
    quote: Quote,
) -> impl IntoView {
    let (run, cursor, is_hidden) = (use_run(), use_cursor(), use_is_hidden(&quote));
    move || {
        let cell = |QuotedCell { text, is_changed }| match (is_hidden.get(), is_changed) {
            (true, _) => Either::Left(view! { <span>{"?".repeat(text.len())}</span> }),
            (false, false) => Either::Left(view! { <span>{text}</span> }),
            (false, true) => Either::Right(view! { <mark>{text}</mark> }),
        };
        let cells = view! {
            <span
                class="quoted"
                class:as-text=quote.form == QuoteForm::Text
                class:as-bits=quote.form == QuoteForm::Bits
            >
                {quote.cells().into_iter().map(cell).collect_view()}
            </span>
        };
        match quote.own_path().and_then(|path| run.scene().look(path, cursor.relation(path), 0)) {
            Some(look) => Either::Left(view! { <span {..value_attributes(&look)}>{cells}</span> }),
            None => Either::Right(view! { <span>{cells}</span> }),
        }
    }
}

/// A value with a pixel for each bit, dark where it is 1.
#[component]
fn QuotedPicture(
    /// What it is a picture of.
    label: String,
    /// The value.
    quote: Quote,
) -> impl IntoView {
    let (is_hidden, bits) = (use_is_hidden(&quote), quote.value.bits());
    let pixel = |(k, _)| format!("M{} {}h1v1h-1z", k % PICTURE_WIDTH, k / PICTURE_WIDTH);
    let outline: String = bits.iter().enumerate().filter(|&(_, is_set)| is_set).map(pixel).collect();
    let view_box = format!("0 0 {PICTURE_WIDTH} {}", bits.len().div_ceil(PICTURE_WIDTH));
    view! {
        <figure class="picture">
            <svg viewBox=view_box role="img" aria-label=label.clone()>
                <path d=move || (!is_hidden.get()).then(|| outline.clone()) />
            </svg>
            <figcaption>{label}</figcaption>
        </figure>
    }
}

/// What came of comparing two values.
fn outcome(standing: Standing, words: &str) -> AnyView {
    view! { <p class=format!("card {}", standing.class())>{standing.sign()} {format!("The two {words}")}</p> }
        .into_any()
}
