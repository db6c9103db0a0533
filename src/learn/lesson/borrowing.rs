//! A stop that shows one of a lesson, a call or the lab has that stop's lines too, wherever it has none of its own.

use super::error::{LessonError, LineFault};
use super::place::Place;
use super::script::{Key, Line, Paragraph};
use crate::link::{Link, LinkError, Options, Page};

/// The stop that `link` shows, if that is another's.
pub(super) fn lender(link: &str) -> Result<Option<Place>, LinkError> {
    let Link { page, options: Options { lesson, .. }, .. } = Link::parse(link)?;
    let in_lesson = lesson.and_then(Place::numbered);
    Ok(match page {
        Page::Learn(Some(id)) => Some(Place::numbered(id).ok_or(LinkError::NoSuchStop(id))?),
        Page::Call(setup, stop) => in_lesson
            .filter(|place| place.call_stop() == Some(stop))
            .or_else(|| Some(Place::of_call(setup.system, stop))),
        Page::Lab(setup) => {
            in_lesson.filter(|place| place.lab_stop() == Some(setup.stop)).or_else(|| Some(Place::of_lab(setup.stop)))
        }
        _ => None,
    })
}

pub(super) fn with_borrowed(own: &Paragraph) -> Result<Paragraph, LessonError> {
    let Some(run) = own.line(Key::Run) else { return Ok(own.clone()) };
    let (has_words, is_of_a_lesson) = (own.line(Key::Say).is_some(), run.text.starts_with("#/learn/"));
    // A call's link and the lab's are their whole picture. This also keeps their own files from borrowing.
    if has_words && !is_of_a_lesson {
        return Ok(own.clone());
    }
    let lender = lender(&run.text).map_err(|error| run.error(LineFault::Link(error.to_string())))?;
    let Some(lent) = lender.as_ref().map(Place::stop) else { return Ok(own.clone()) };
    let is_taken = |key: Key| match key {
        // The way on is the lender's own affair.
        Key::Stop | Key::Run | Key::Onward => false,
        Key::Say | Key::Source | Key::See => !has_words && own.line(key).is_none(),
        Key::Ask | Key::Choice | Key::Answer => !has_words && own.line(Key::Ask).is_none(),
        _ => own.line(key).is_none(),
    };
    let borrowed = lent.paragraph.0.iter().filter(|line| is_taken(line.key));
    let mut whole = own.clone();
    whole.0.splice(1..1, borrowed.map(|line| Line { number: run.number, ..line.clone() }));
    for line in &mut whole.0 {
        match line.key {
            Key::Stop if line.text.is_empty() => line.text.clone_from(&lent.title),
            Key::Run if is_of_a_lesson => line.text.clone_from(&lent.link),
            _ => {}
        }
    }
    Ok(whole)
}
