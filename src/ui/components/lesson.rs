//! The card that guides a lesson, a tour, a call or the lab beside its picture.

use super::question::Question;
use super::terms::Prose;
use super::widgets::{Disclosure, DismissButton, When};
use crate::learn::lesson::{Key, Origin, Place, Sight};
use crate::link::tour_link;
use crate::ui::platform::dom::{focus_in_place, rewind_on};
use crate::ui::state::{
    LessonState, use_call, use_cursor, use_lesson, use_practice, use_router, use_run, use_stage, use_tour,
};
use leptos::either::Either;
use leptos::html::A;
use leptos::prelude::*;
use std::time::Duration;

/// An Enter that comes this soon after an answer's is a slip, and must not take away what is said of that answer.
const SECOND_ENTER: Duration = Duration::from_millis(700);
const OTHER_CIPHER: &str =
    "This stop’s words are about another cipher than the one that you have now. “Back to this stop” brings both back.";

#[component]
pub(crate) fn LessonCard(
    /// What stands between the stop's words and the way on.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let (lesson, stage) = (use_lesson(), use_stage());
    let words = NodeRef::new();
    rewind_on(words, move || lesson.place());
    let label = |place: Place| match place.origin {
        Origin::Numbered(lesson) => format!("{lesson}.{}", place.number()),
        Origin::Tour(_) | Origin::Class(_) => format!("tour.{}", place.number()),
        Origin::Call(_) => format!("call.{}", place.number()),
        Origin::Lab(part) => format!("{}.{}", <&str>::from(part), place.number()),
    };
    // A call and the lab have their Back and Next where an audience has.
    let has_ways = move |place: &Place| !stage.has_audience() && !place.is_unguided();

    view! {
        <section
            class="panel lesson"
            aria-label="Lesson"
            data-stop=move || lesson.place().map(label)
            data-tour=move || lesson.place().is_some_and(|place| place.is_of_a_tour())
        >
            {move || lesson.place().filter(|place| !place.is_unguided()).map(|place| view! { <Heading place /> })}
            <div node_ref=words class="words" aria-live="polite" tabindex="0">
                {move || lesson.place().map(|place| view! { <Words place /> })}
            </div>
            {children.map(|children| children())}
            {move || lesson.place().filter(has_ways).map(|place| view! { <WaysOn place /> })}
        </section>
    }
}

/// Makes a function that lets a stop's picture go on alone, by way of `deed`. Words and the map need another page.
fn use_way_out() -> impl Fn(fn(LessonState)) + Copy + Send + Sync {
    let (run, lesson, router) = (use_run(), use_lesson(), use_router());
    move |deed| match lesson.place().as_ref().map(|place| &place.stop().sight) {
        Some(Sight::Words) => router.go("#/teach".to_owned()),
        Some(Sight::Map(_)) => router.go("#/map".to_owned()),
        _ => {
            deed(lesson);
            run.end_practice();
        }
    }
}

#[component]
fn Heading(
    /// The stop.
    place: Place,
) -> impl IntoView {
    let (tour, leave) = (use_tour(), use_way_out());
    // A tour that is played opens for editing only where it takes the place of no other.
    let home = match &place.origin {
        Origin::Numbered(_) | Origin::Call(_) | Origin::Lab(_) => "#/learn".to_owned(),
        Origin::Class(_) => "#/teach".to_owned(),
        Origin::Tour(text) => tour_link(None, Some(&**text).filter(|_| tour.len() == 0)),
    };
    let minute = place.minute().map(|minute| format!(" · minute {minute}")).unwrap_or_default();
    view! {
        <div class="row">
            <a class="home" href=home>
                {place.title()}
            </a>
            <span class="quiet">{format!("Stop {} of {}{minute}", place.number(), place.lesson.stops.len())}</span>
            <DismissButton label="Leave the lesson" on:click=move |_| leave(LessonState::leave) />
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
    let quiet =
        |lines: &str| lines.lines().map(|line| view! { <p class="quiet source">{line.to_owned()}</p> }).collect_view();
    let sources = quiet(&stop.paragraph.get(Key::Source));
    let (stage, notes) = (use_stage(), stop.paragraph.get(Key::Trainer));
    let for_the_trainer = (!notes.is_empty()).then(|| {
        let notes = StoredValue::new(notes);
        view! {
            <When when=move || !stage.has_audience()>
                <Disclosure summary="For the trainer">{quiet(&notes.read_value())}</Disclosure>
            </When>
        }
    });
    let (question, is_a_slide) = (stop.question.is_some(), stop.sight == Sight::Words);
    let paragraph = move |text: String| match text.strip_prefix("- ").filter(|_| is_a_slide) {
        Some(point) => Either::Left(view! { <Prose text=point.to_owned() attr:class="point" /> }),
        None => Either::Right(view! { <Prose text /> }),
    };
    let see = stop.see.clone().map(|(words, link)| {
        view! {
            <p class="source">
                <a href=link>{words}</a>
            </p>
        }
    });
    let paragraphs = Memo::new(move |_| match &place.stop().sight {
        Sight::Call(_, words) => call.get().map(|call| words.say(&call)).unwrap_or_default(),
        Sight::Words | Sight::Map(_) | Sight::Lab(_) => place.stop().plain_words(),
        Sight::Run(stop) if run.get().alteration() == stop.runs.own.alteration() => {
            stop.say(|path| run.scene().hides(path, cursor.relation(path)))
        }
        Sight::Run(_) => vec![OTHER_CIPHER.to_owned()],
    });
    view! {
        {title}
        {move || paragraphs.get().into_iter().map(paragraph).collect_view()}
        {question.then(|| view! { <Question /> })}
        {see}
        {sources}
        {for_the_trainer}
    }
}

#[component]
fn WaysOn(
    /// The stop.
    place: Place,
) -> impl IntoView {
    let (lesson, practice, stage, explore) = (use_lesson(), use_practice(), use_stage(), use_way_out());
    let back = place.with_number(place.number() - 1).map(|before| before.link());
    let (onward, onward_label) = match place.next() {
        Some(next) if next.origin == place.origin => (next.link(), "Next stop"),
        Some(next) => (next.link(), "Next lesson"),
        None if matches!(place.origin, Origin::Class(_)) => ("#/teach".to_owned(), "Finish"),
        None if place.id().is_none() && use_tour().len() > 0 => (tour_link(None, None), "Finish"),
        None => ("#/learn".to_owned(), "Finish"),
    };
    let onward_label = place.stop().onward.clone().unwrap_or(onward_label.to_owned());
    let here = place.link();
    let all = match place.stop().sight {
        Sight::Words => None,
        Sight::Map(_) => Some("Open the whole map"),
        Sight::Run(_) => Some("Show every value, the tables and the step controls"),
        Sight::Call(..) => Some("Open the whole call"),
        Sight::Lab(_) => Some("Open the whole lab"),
    };
    let explore = move |all| {
        view! {
            <button type="button" title=all on:click=move |_| explore(LessonState::explore)>
                "Explore"
            </button>
        }
    };
    let is_asking = move || practice.is_asking() || lesson.is_choosing();
    // The way on takes the focus, except from a question or a score, so that Enter goes through a whole lesson.
    let onward_link = NodeRef::<A>::new();
    Effect::new(move || {
        let Some(link) = onward_link.get().filter(|_| !is_asking() && !practice.has_several()) else { return };
        let take_focus = move || {
            if document().active_element().is_none_or(|held| held.matches("body, [name=answer]").unwrap_or(false)) {
                focus_in_place(&link);
            }
        };
        if practice.closed().is_some() || lesson.guess().is_some() {
            set_timeout(take_focus, SECOND_ENTER);
        } else {
            take_focus();
        }
    });

    view! {
        <div class="row ways">
            <When when=move || {
                lesson.is_on_stop()
            }>
                {all.map(explore)} <button type="button" class="present" on:click=move |_| stage.present()>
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
            <a node_ref=onward_link class="button onward" class:primary=move || !is_asking() href=onward>
                {onward_label}
            </a>
        </div>
    }
}
