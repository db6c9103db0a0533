//! The questions that are being asked.

use super::cursor::{Cursor, Move};
use super::lesson::LessonState;
use super::preferences::Preferences;
use super::run::RunState;
use super::{use_cursor, use_lesson, use_preferences, use_run};
use crate::algorithms::Source;
use crate::learn::lesson::{Prediction, Stop};
use crate::learn::practice::{Quiz, Score, Stretch};
use crate::trace::{Graph, Path};
use leptos::prelude::*;
use std::sync::Arc;

/// A question that has just been closed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Closed {
    pub question: Path,
    pub mark: Score,
    /// Where that left the cursor.
    then: Path,
}

#[derive(Clone, Copy)]
pub(crate) struct PracticeState {
    run: RunState,
    cursor: Cursor,
    lesson: LessonState,
    preferences: Preferences,
    /// `None` outside practice. A cursor that leaves a quiz's questions starts another from where it is.
    quiz: Memo<Option<Quiz>>,
    closed: RwSignal<Option<Closed>>,
    is_asking: Memo<bool>,
}

pub(crate) fn use_practice() -> PracticeState {
    expect_context()
}

impl PracticeState {
    pub(super) fn new() -> Self {
        let (run, cursor) = (use_run(), use_cursor());
        let quiz = Memo::new(move |_| {
            run.is_practice().then(|| {
                let begun = run.quiz.get().filter(|quiz| quiz.covers(&run.get(), cursor.at()));
                begun.unwrap_or_else(|| Quiz::from_here(run.get(), cursor.at()))
            })
        });
        let is_asking =
            Memo::new(move |_| run.is_practice() && run.scene().hides(cursor.at(), cursor.relation(cursor.at())));
        let closed = RwSignal::new(None);
        Effect::watch(move || run.get(), move |_, _, _| closed.set(None), false);
        Self { run, cursor, lesson: use_lesson(), preferences: use_preferences(), quiz, closed, is_asking }
    }

    pub fn quiz(self) -> Option<Quiz> {
        self.quiz.get()
    }

    /// The graph in which the value at the cursor is worked out: the run's, unless a lesson asks for a prediction.
    pub fn graph(self) -> Arc<Graph> {
        let predicted = self.lesson.with_stop(|stop| stop.prediction.as_ref().map(Prediction::graph));
        predicted.flatten().map_or_else(|| self.run.get().graph_of(self.cursor.at()), Arc::new)
    }

    /// Whether a question is open.
    pub fn is_asking(self) -> bool {
        self.is_asking.get()
    }

    pub fn has_several(self) -> bool {
        self.quiz.read().as_ref().is_some_and(|quiz| quiz.len() > 1)
    }

    /// The last question to be closed, until the cursor moves again.
    pub fn closed(self) -> Option<Closed> {
        self.closed.get().filter(|closed| closed.then == self.cursor.at())
    }

    pub fn toggle(self) {
        if self.run.is_practice() {
            return self.run.end_practice();
        }
        // Past a chain's last question, or where it has none, there is still the inside of a call.
        let of = |stretch| Quiz::of(self.run.get(), stretch, self.cursor.at());
        self.begin(of(Stretch::FromHere).or_else(|| of(Stretch::Round)));
    }

    pub fn choose(self, stretch: Stretch) {
        if stretch == Stretch::Count {
            // COUNT is worked out only where the frame number is given.
            self.run.form.choose_source(Source::Radio);
        }
        self.begin(Quiz::of(self.run.get(), stretch, self.cursor.at()));
    }

    /// The same questions on random inputs.
    pub fn renew(self) {
        let Some(quiz) = self.quiz() else { return };
        self.run.form.randomise();
        let run = self.run.get();
        self.cursor.go(Move::To(run.nearest(quiz.first())));
        self.begin(Quiz::of(run, quiz.stretch, self.cursor.at()));
    }

    pub fn begin(self, quiz: Option<Quiz>) {
        if let Some(quiz) = &quiz {
            self.cursor.go(Move::To(quiz.first()));
        }
        self.closed.set(None);
        self.run.begin_practice(quiz);
    }

    /// Notes a hint.
    pub fn help(self) {
        self.change(|quiz| quiz.help(self.cursor.at()));
    }

    /// Notes a wrong answer.
    pub fn miss(self) {
        self.note_try();
        self.help();
    }

    /// Notes that the student has given an answer, right or wrong.
    fn note_try(self) {
        let place = self.lesson.place().filter(|_| self.lesson.is_on_stop());
        if let Some((id, place)) = place.and_then(|place| Some((place.id()?, place))) {
            self.preferences.update(|settings| place.lesson.note_try(id, settings));
        }
    }

    /// Closes the question at the cursor, and goes on to the next if there is one.
    pub fn close(self, mark: Score) {
        if mark != Score::Shown {
            self.note_try();
        }
        let question = self.cursor.at();
        if let Some(next) = self.change(|quiz| quiz.close(question, mark)).flatten() {
            self.cursor.go(Move::To(next));
        }
        self.closed.set(Some(Closed { question, mark, then: self.cursor.at() }));
    }

    fn change<T>(self, change: impl FnOnce(&mut Quiz) -> T) -> Option<T> {
        let mut quiz = self.quiz()?;
        let outcome = change(&mut quiz);
        self.run.quiz.set(Some(quiz));
        Some(outcome)
    }

    /// Takes up the questions of the stop that a link opens.
    pub(super) fn open(self, stop: Option<&Stop>) {
        self.closed.set(None);
        self.run.quiz.set(stop.and_then(|stop| stop.quiz.clone()));
    }
}
