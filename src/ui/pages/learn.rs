//! The list of lessons.

use crate::learn::lesson::{Lesson, lessons};
use crate::link::StopId;
use crate::ui::state::use_preferences;
use leptos::prelude::*;

const INTRODUCTION: &str = "Each lesson walks you through the explorer itself, a few sentences at a time, and now and \
    then asks you for a value. You can step around freely at any stop. Your progress stays in this browser.";

#[component]
pub(crate) fn LearnPage() -> impl IntoView {
    let preferences = use_preferences();
    let entry = move |lesson: &'static Lesson| view! { <LessonEntry lesson reached=preferences.settings().progress(lesson.number) /> };
    view! {
        <div class="page narrow">
            <h1>"Learn"</h1>
            <p>{INTRODUCTION}</p>
            <ol class="lessons">{move || lessons().iter().map(entry).collect_view()}</ol>
        </div>
    }
}

#[component]
fn LessonEntry(
    /// The lesson.
    lesson: &'static Lesson,
    /// The furthest of its stops that has been opened, or 0.
    reached: usize,
) -> impl IntoView {
    let count = lesson.stops.len();
    let (progress, action, stop) = match reached {
        0 => (format!("{count} stops"), "Start", 1),
        _ if reached >= count => ("✓ Done".to_owned(), "Again", 1),
        _ => (format!("Stop {reached} of {count}"), "Continue", reached),
    };
    let href = StopId { lesson: lesson.number, stop }.link();

    view! {
        <li class="panel">
            <span class="number">{lesson.number}</span>
            <div>
                <h2>{lesson.title}</h2>
                <p>{lesson.about}</p>
                <p class="quiet">{format!("About {} minutes · {progress}", lesson.minutes)}</p>
            </div>
            <a class="button primary" href=href aria-label=format!("{action}: {}", lesson.title)>
                {action}
            </a>
        </li>
    }
}
