//! A stop that shows one of a lesson, a call or the lab has that stop's lines too, wherever it has none of its own.

use super::error::{LessonError, LineFault};
use super::place::Place;
use super::script::{Key, Line, Paragraph};
use super::stop::Stop;
use crate::link::{Link, LinkError, Options, Page};

/// The stop that `link` shows, if that is another's.
fn lender(link: &str) -> Result<Option<Place>, LinkError> {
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

impl Key {
    fn is_of_a_question(self) -> bool {
        matches!(self, Self::Ask | Self::Choice | Self::Answer)
    }

    fn is_spoken(self) -> bool {
        self.is_of_a_question() || matches!(self, Self::Say | Self::Source | Self::See)
    }
}

impl Paragraph {
    fn lender(&self) -> Option<Place> {
        lender(&self.get(Key::Run)).ok()?
    }

    /// The heading that it has if it is given none.
    pub fn borrowed_title(&self) -> Option<String> {
        self.lender().map(|place| place.stop().title.clone())
    }

    /// With those of `lent`'s lines that are `wanted`, and that it lacks. Words of its own stand for all that is spoken.
    fn taking(&self, lent: &Stop, wanted: impl Fn(Key) -> bool) -> Self {
        let lacks = |key: Key| match key {
            // The way on is the lender's own affair.
            Key::Stop | Key::Run | Key::Onward => false,
            _ if key.is_spoken() && self.has(Key::Say) => false,
            _ if key.is_of_a_question() => !self.0.iter().any(|line| line.key.is_of_a_question()),
            _ => !self.has(key),
        };
        let number = self.line(Key::Run).map_or(0, |run| run.number);
        let borrowed = lent.paragraph.0.iter().filter(|line| wanted(line.key) && lacks(line.key));
        let mut whole = self.clone();
        whole.0.splice(1..1, borrowed.map(|line| Line { number, ..line.clone() }));
        whole
    }

    /// The same stop with the borrowed words and question as lines of its own, which can then be changed.
    pub fn with_its_words(&self) -> Self {
        self.lender().map_or_else(|| self.clone(), |place| self.taking(place.stop(), Key::is_spoken))
    }

    pub(super) fn with_all_it_borrows(&self) -> Result<Self, LessonError> {
        let Some(run) = self.line(Key::Run) else { return Ok(self.clone()) };
        let is_of_a_lesson = run.text.starts_with("#/learn/");
        // There is nothing else to borrow from a call or the lab, whose own files must not wait for themselves.
        if self.has(Key::Say) && !self.0[0].text.is_empty() && !is_of_a_lesson {
            return Ok(self.clone());
        }
        let lender = lender(&run.text).map_err(|error| run.error(LineFault::Link(error.to_string())))?;
        let Some(lent) = lender.as_ref().map(Place::stop) else { return Ok(self.clone()) };
        let mut whole = self.taking(lent, |_| true);
        for line in &mut whole.0 {
            match line.key {
                Key::Stop if line.text.is_empty() => line.text.clone_from(&lent.title),
                Key::Run if is_of_a_lesson => line.text.clone_from(&lent.link),
                _ => {}
            }
        }
        Ok(whole)
    }
}
