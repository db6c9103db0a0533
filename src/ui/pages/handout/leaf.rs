//! One stop on paper, and its answer.

use super::easel::Likeness;
use crate::learn::lesson::{ChoiceReply, Key, Place};
use crate::link::Edition;
use crate::ui::platform::svg::Svg;
use crate::wording::{counted, shorten};
use leptos::prelude::*;

/// The most digits of an answer that fit on a line.
const MOST_DIGITS: usize = 33;
/// A wider picture would be too small to read beside its words, and stands over them.
const WIDEST_BESIDE: f64 = 800.0;

fn paragraph(class: &str, text: String) -> impl IntoView + use<> {
    view! { <p class=class.to_owned()>{text}</p> }
}

fn figure(svg: Svg) -> impl IntoView {
    let is_wide = svg.width > WIDEST_BESIDE;
    view! { <figure class:wide=is_wide inner_html=svg.markup></figure> }
}

#[component]
pub(super) fn Leaf(
    /// The stop.
    place: Place,
    /// What it showed.
    likeness: Likeness,
    /// Whom it is for.
    edition: Edition,
) -> impl IntoView {
    let (stop, Likeness { picture, working, paragraphs }) = (place.stop(), likeness);
    let lines = |key, class| stop.paragraph.get(key).lines().map(|line| paragraph(class, line.into())).collect_view();
    let question = stop.question.as_ref().map(|question| {
        let choice = |reply: &ChoiceReply| view! { <li>{reply.label.clone()}</li> };
        view! {
            {paragraph("strong", question.prompt.clone())}
            <ol type="A">{question.replies.iter().map(choice).collect_view()}</ol>
        }
    });
    let notes = (edition == Edition::Trainer).then(|| {
        let timing =
            place.minute().map(|minute| format!("At minute {minute}, for {}.", counted(stop.minutes, "minute")));
        view! {
            <div class="for-the-trainer">
                {timing.map(|timing| paragraph("strong", timing))} {lines(Key::Trainer, "")}
                <Answer place=place.clone() />
            </div>
        }
    });
    view! {
        <section class="leaf">
            <h2>
                <a href=place.link()>{format!("{}. {}", place.number(), stop.name())}</a>
            </h2>
            {picture.map(figure)}
            <div>
                {paragraphs.into_iter().map(|(class, text)| paragraph(&class, text)).collect_view()}
                {working.map(figure)} {question} {lines(Key::Source, "quiet")}
            </div>
            {notes}
        </section>
    }
}

/// Nothing for a stop that asks nothing.
#[component]
pub(super) fn Answer(
    /// The stop.
    place: Place,
) -> impl IntoView {
    let stop = place.stop();
    let mut words = Vec::new();
    if let Some((run, quiz)) = stop.of_run().and_then(|stop| Some((&stop.runs.own, stop.quiz.as_ref()?))) {
        let value =
            |path| Some(format!("{} = {}.", run.label(path), shorten(&run.value(path)?.to_string(), MOST_DIGITS)));
        words.extend(quiz.questions().filter_map(value));
    }
    for (letter, reply) in ('A'..).zip(stop.question.iter().flat_map(|question| &question.replies)) {
        if reply.is_right {
            words.insert(0, format!("{letter} is right. {}", reply.remark));
        } else if !reply.remark.is_empty() {
            words.push(format!("Not {letter}: {}", reply.remark));
        }
    }
    (!words.is_empty()).then(|| {
        view! {
            <p>
                <b>{format!("Answer {}: ", place.number())}</b>
                {words.join(" ")}
            </p>
        }
    })
}
