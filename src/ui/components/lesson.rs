//! The card that guides a lesson, a tour, a call or the lab beside its picture.

use super::terms::Prose;
use super::widgets::{DismissButton, When};
use crate::learn::lesson::{Origin, Place, Sight};
use crate::link::tour_link;
use crate::ui::platform::dom::{focus_in_place, rewind_on};
use crate::ui::state::{use_call, use_cursor, use_lesson, use_practice, use_preferences, use_run, use_stage, use_tour};
use leptos::html::A;
use leptos::prelude::*;
use std::time::Duration;

/// An Enter that comes this soon after an answer's is a slip, and must not take away what is said of that answer.
const SECOND_ENTER: Duration = Duration::from_millis(700);
const OTHER_CIPHER: &str =
    "This stop’s words are about another cipher than the one that you have now. “Back to this stop” brings both back.";

#[component]
pub(super) fn LessonCard(
    /// What stands between the stop's words and the way on.
    children: Children,
) -> impl IntoView {
    let (lesson, preferences, stage) = (use_lesson(), use_preferences(), use_stage());
    Effect::new(move || {
        if let Some((id, place)) = lesson.place().and_then(|place| Some((place.id()?, place))) {
            // As the app starts, the storage hook reads the settings again, and would undo a change made at once.
            let note = move || preferences.update(|settings| place.lesson.note_visit(id, settings));
            set_timeout(note, Duration::ZERO);
        }
    });
    let words = NodeRef::new();
    rewind_on(words, move || lesson.place());
    let label = |place: Place| match place.origin {
        Origin::Numbered(lesson) => format!("{lesson}.{}", place.number()),
        Origin::Tour(_) => format!("tour.{}", place.number()),
        Origin::Call(_) => format!("call.{}", place.number()),
        Origin::Lab(part) => format!("{}.{}", <&str>::from(part), place.number()),
    };
    // A call and the lab have their Back and Next where an audience has.
    let has_ways = move |place: &Place| !stage.has_audience() && !place.is_unguided();

    view! {
        <section class="panel lesson" aria-label="Lesson" data-stop=move || lesson.place().map(label)>
            {move || lesson.place().filter(|place| !place.is_unguided()).map(|place| view! { <Heading place /> })}
            <div node_ref=words class="words" aria-live="polite" tabindex="0">
                {move || lesson.place().map(|place| view! { <Words place /> })}
            </div>
            {children()}
            {move || lesson.place().filter(has_ways).map(|place| view! { <WaysOn place /> })}
        </section>
    }
}

#[component]
fn Heading(
    /// The stop.
    place: Place,
) -> impl IntoView {
    let (run, lesson, tour) = (use_run(), use_lesson(), use_tour());
    // A tour that is played opens for editing only where it takes the place of no other.
    let home = match &place.origin {
        Origin::Numbered(_) | Origin::Call(_) | Origin::Lab(_) => "#/learn".to_owned(),
        Origin::Tour(text) => tour_link(None, Some(&**text).filter(|_| tour.len() == 0)),
    };
    let title = match (&place.origin, place.lesson.title.as_str()) {
        (Origin::Numbered(number), title) => format!("Lesson {number}: {title}"),
        (Origin::Tour(_), "") => "Tour".to_owned(),
        (Origin::Tour(_), title) => format!("Tour: {title}"),
        (Origin::Call(_) | Origin::Lab(_), title) => title.to_owned(),
    };
    let leave = move |_| {
        lesson.leave();
        run.end_practice();
    };
    view! {
        <div class="row">
            <a class="home" href=home>
                {title}
            </a>
            <span class="quiet">{format!("Stop {} of {}", place.number(), place.lesson.stops.len())}</span>
            <DismissButton label="Leave the lesson" on:click=leave />
        </div>
    }
}

#[component]
fn Words(
    /// The stop.
    place: Place,
) -> impl IntoView {
    let (run, cursor, call, stop) = (use_run(), use_cursor(), use_call(), place.stop());
    let title = (!stop.title.is_empty()).then(|| view! { <h2>{stop.title.clone()}</h2> });
    let sources =
        stop.sources.iter().map(|source| view! { <p class="quiet source">{source.clone()}</p> }).collect_view();
    let see = stop.see.clone().map(|(words, link)| {
        view! {
            <p class="source">
                <a href=link>{words}</a>
            </p>
        }
    });
    let paragraphs = Memo::new(move |_| match &place.stop().sight {
        Sight::Call(_, words) => call.get().map(|call| words.say(&call)).unwrap_or_default(),
        Sight::Lab(..) => place.lab_words().unwrap_or_default().paragraphs,
        Sight::Run(stop) if run.get().alteration() == stop.runs.own.alteration() => {
            stop.say(|path| run.scene().hides(path, cursor.relation(path)))
        }
        Sight::Run(_) => vec![OTHER_CIPHER.to_owned()],
    });
    view! {
        {title}
        {move || paragraphs.get().into_iter().map(|text| view! { <Prose text /> }).collect_view()}
        {see}
        {sources}
    }
}

#[component]
fn WaysOn(
    /// The stop.
    place: Place,
) -> impl IntoView {
    let (run, lesson, practice, stage) = (use_run(), use_lesson(), use_practice(), use_stage());
    let back = place.with_number(place.number() - 1).map(|before| before.link());
    let (onward, onward_label) = match place.next() {
        Some(next) if next.origin == place.origin => (next.link(), "Next stop"),
        Some(next) => (next.link(), "Next lesson"),
        None if place.id().is_none() && use_tour().len() > 0 => (tour_link(None, None), "Finish"),
        None => ("#/learn".to_owned(), "Finish"),
    };
    let onward_label = place.stop().onward.clone().unwrap_or(onward_label.to_owned());
    let here = place.link();
    let all = match place.stop().sight {
        Sight::Run(_) => "Show every value, the tables and the step controls",
        Sight::Call(..) => "Open the whole call",
        Sight::Lab(..) => "Open the whole lab",
    };
    // The way on takes the focus, except from a question or a score, so that Enter goes through a whole lesson.
    let onward_link = NodeRef::<A>::new();
    Effect::new(move || {
        let Some(link) = onward_link.get().filter(|_| !practice.is_asking() && !practice.has_several()) else { return };
        let take_focus = move || {
            if document().active_element().is_none_or(|held| held.matches("body, [name=answer]").unwrap_or(false)) {
                focus_in_place(&link);
            }
        };
        if practice.closed().is_some() { set_timeout(take_focus, SECOND_ENTER) } else { take_focus() }
    });
    let explore = move |_| {
        lesson.explore();
        run.end_practice();
    };

    view! {
        <div class="row ways">
            <When when=move || lesson.is_on_stop()>
                <button type="button" title=all on:click=explore>
                    "Explore"
                </button>
                <button type="button" class="present" on:click=move |_| stage.present()>
                    "Present"
                </button>
            </When>
            <When when=move || !lesson.is_on_stop()>
                <a class="button" href=here.clone()>
                    "Back to this stop"
                </a>
            </When>
            {back
                .map(|href| {
                    view! {
                        <a class="button previous" href=href>
                            "Previous"
                        </a>
                    }
                })}
            <a node_ref=onward_link class="button onward" class:primary=move || !practice.is_asking() href=onward>
                {onward_label}
            </a>
        </div>
    }
}
