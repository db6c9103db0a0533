//! The list of lessons, with the ways to the map, to practice and to the terms.

use crate::learn::lesson::{Lesson, Progress, lessons};
use crate::link::StopId;
use crate::ui::components::Glossary;
use crate::ui::components::widgets::{Badge, Disclosure, Standing};
use crate::ui::state::use_preferences;
use crate::wording::listed;
use leptos::prelude::*;
use std::sync::Arc;

const INTRODUCTION: &str = "Each lesson goes through a real run, a few sentences at a time, and now and then asks you \
    for a value, or why. Binary and hex are all that you need. Your progress stays in this browser, though Safari \
    deletes it after a week without a visit.";

#[component]
pub(crate) fn LearnPage() -> impl IntoView {
    let entry = |(number, lesson): (usize, &'static Arc<Lesson>)| view! { <LessonEntry number lesson /> };
    let preferences = use_preferences();
    let done = move || {
        let settings = preferences.settings();
        let is_done =
            |&(number, lesson): &(usize, &Arc<Lesson>)| matches!(lesson.progress(number, &settings), Progress::Done);
        let numbers: Vec<_> = (1..).zip(lessons()).filter(is_done).map(|(number, _)| number.to_string()).collect();
        let text = match numbers.len() {
            0 => return None,
            1 => format!("You have done lesson {}", numbers[0]),
            all if all == lessons().len() => "You have done every lesson".into(),
            _ => format!("You have done lessons {}", listed(&numbers)),
        };
        Some(view! { <Badge standing=Standing::Agrees text /> })
    };
    view! {
        <div class="page narrow">
            <div class="row">
                <h1>"Learn"</h1>
                {done}
            </div>
            <p>{INTRODUCTION}</p>
            <p class="row">
                <a class="button" href="#/map">
                    "See the map"
                </a>
                "Begin here: what KASUMI is, and where it sits in a phone."
            </p>
            <ol class="lessons">{(1..).zip(lessons()).map(entry).collect_view()}</ol>
            <p class="row">
                <a class="button" href="#/kasumi?practice=1">
                    "Practise"
                </a>
                "Work out KASUMI’s values yourself. Tools, in Explore, starts practice at any step."
            </p>
            <Disclosure summary="Terms">
                <Glossary />
            </Disclosure>
        </div>
    }
}

#[component]
fn LessonEntry(
    /// Counting from 1.
    number: usize,
    /// The lesson.
    lesson: &'static Lesson,
) -> impl IntoView {
    let (count, preferences) = (lesson.stops.len(), use_preferences());
    move || {
        let (progress, action, stop) = match lesson.progress(number, &preferences.settings()) {
            Progress::New => (format!("{count} stops"), "Start", 1),
            Progress::Reached(stop) => (format!("Stop {stop} of {count}"), "Continue", stop),
            Progress::Unanswered(stops) => {
                let noun = if stops.len() == 1 { "stop" } else { "stops" };
                let numbers: Vec<_> = stops.iter().map(usize::to_string).collect();
                (format!("Read. Still to answer: {noun} {}", listed(&numbers)), "Answer", stops[0])
            }
            Progress::Done => ("✓ Done".to_owned(), "Again", 1),
        };
        let href = StopId { lesson: number, stop }.link();
        view! {
            <li class="panel">
                <span class="number">{number}</span>
                <div>
                    <h2>{lesson.title.as_str()}</h2>
                    <p>{lesson.about.as_str()}</p>
                    <p class="quiet">{format!("About {} minutes · {progress}", lesson.minutes)}</p>
                </div>
                <a class="button primary" href=href aria-label=format!("{action}: {}", lesson.title)>
                    {action}
                </a>
            </li>
        }
    }
}
