//! The card that guides a lesson beside the explorer.

use super::terms::Prose;
use super::widgets::DismissButton;
use crate::learn::lesson::{Lesson, Stop, lesson, lessons, stop};
use crate::link::StopId;
use crate::settings::Settings;
use crate::ui::state::{use_cursor, use_lesson, use_preferences, use_run};
use leptos::prelude::*;

/// The current stop's card; or, on a first visit, a line that offers the first.
#[component]
pub(super) fn Guide() -> impl IntoView {
    let (current, preferences) = (use_lesson(), use_preferences());
    let card = move || {
        let id = current.stop()?;
        Some(view! { <LessonCard id lesson=lesson(id.lesson)? stop=stop(id)? /> })
    };
    let is_new = move || {
        let settings = preferences.settings();
        !settings.lessons_declined() && lessons().iter().all(|lesson| settings.progress(lesson.number) == 0)
    };

    view! {
        {card}
        <Show when=move || current.stop().is_none() && is_new()>
            <p class="panel notice first-visit">
                "New to this? " <a href=StopId { lesson: 1, stop: 1 }.link()>"Start lesson 1"</a>
                <DismissButton label="Dismiss" on:click=move |_| preferences.update(Settings::decline_lessons) />
            </p>
        </Show>
    }
}

#[component]
fn LessonCard(
    /// The stop's number, and its lesson's.
    id: StopId,
    /// The lesson.
    lesson: &'static Lesson,
    /// The stop.
    stop: &'static Stop,
) -> impl IntoView {
    let (run, cursor, current, preferences) = (use_run(), use_cursor(), use_lesson(), use_preferences());
    Effect::new(move || preferences.update(|settings| settings.reach(id.lesson, id.stop)));

    let text = Memo::new(move |_| {
        let hidden = |path| run.is_practice() && !cursor.relation(path).is_known();
        stop.say(hidden).unwrap_or_else(|error| error.to_string())
    });
    let back = (id.stop > 1).then(|| StopId { stop: id.stop - 1, ..id }.link());
    let (onward, onward_label) = if id.stop < lesson.stops.len() {
        (StopId { stop: id.stop + 1, ..id }.link(), "Next stop")
    } else if id.lesson < lessons().len() {
        (StopId { lesson: id.lesson + 1, stop: 1 }.link(), "Next lesson")
    } else {
        ("#/learn".to_owned(), "Finish")
    };
    let leave = move |_| {
        current.leave();
        run.end_practice();
    };

    view! {
        <section class="panel lesson" aria-label="Lesson">
            <div class="row">
                <a href="#/learn">{format!("Lesson {}: {}", id.lesson, lesson.title)}</a>
                <DismissButton label="Leave the lesson" on:click=leave />
            </div>
            <div class="words" aria-live="polite" tabindex="0">
                <h2>{stop.title}</h2>
                {move || view! { <Prose text=text.get() /> }}
                {stop.sources.iter().map(|&source| view! { <p class="quiet source">{source}</p> }).collect_view()}
            </div>
            <div class="row">
                <span class="quiet">{format!("Stop {} of {}", id.stop, lesson.stops.len())}</span>
                {back
                    .map(|href| {
                        view! {
                            <a class="button" href=href>
                                "Previous"
                            </a>
                        }
                    })}
                <a class="button primary" href=onward>
                    {onward_label}
                </a>
            </div>
        </section>
    }
}
