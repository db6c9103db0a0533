//! The stop of a lesson, a tour, a call or the lab that is on show.

use super::call::CallState;
use super::lab::LabState;
use super::{use_call, use_cursor, use_lab, use_preferences, use_run};
use crate::algorithms::Inputs;
use crate::lab::slides::LabKnob;
use crate::learn::lesson::{ChoiceQuestion, Drawn, Place, RunStop};
use crate::learn::scene::Relation;
use crate::trace::Path;
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;
use std::time::Duration;

#[derive(Clone, Copy)]
pub(crate) struct LessonState {
    call: CallState,
    lab: LabState,
    opened: AppSignal<Option<(Place, Inputs)>>,
    /// The last stop of words alone or of the map, and whether it is on show.
    board: AppSignal<Option<(Place, bool)>>,
    place: AppMemo<Option<Place>>,
    /// The choice that was made at the stop's question. The lab keeps its own, for each of its stops.
    guess: AppSignal<Option<usize>>,
    /// Whether the student has asked for the whole explorer at this stop.
    exploring: AppSignal<bool>,
    /// Whether the explorer still shows what the stop's link does.
    is_on_stop: AppMemo<bool>,
    is_named_only: AppMemo<bool>,
}

pub(crate) fn use_lesson() -> LessonState {
    expect_context()
}

impl LessonState {
    pub(super) fn new() -> Self {
        let (run, cursor, call, lab) = (use_run(), use_cursor(), use_call(), use_lab());
        let (opened, exploring) = (AppSignal::new(None::<(Place, Inputs)>), AppSignal::new(false));
        let board = AppSignal::new(None::<(Place, bool)>);
        // A stop's sentences are about its own inputs.
        let place = AppMemo::new(move |_| {
            call.showing
                .place()
                .or_else(|| lab.showing.place())
                .or_else(|| board.get().and_then(|(place, is_on_show)| is_on_show.then_some(place)))
                .or_else(|| opened.get().filter(|(_, inputs)| inputs == run.get().inputs()).map(|(place, _)| place))
        });
        run.form.on_replaced(move || {
            if place.read().is_none() {
                opened.set(None);
            }
        });
        let is_on_stop = AppMemo::new(move |_| {
            place.read().as_ref().is_some_and(|place| {
                // A call's words follow whatever is turned in it.
                let Some(stop) = place.run_stop() else { return true };
                let is_tracing = stop.options.bit.is_some() || stop.options.traced.is_some();
                let is_set_so = (run.flip(), run.is_practice(), run.traced().is_some())
                    == (stop.options.flip.clone(), stop.options.practice, is_tracing);
                !exploring.get() && is_set_so && run.get() == stop.runs.own && stop.covers(cursor.at())
            })
        });
        // Otherwise a click on a value would ask a new question under the old card.
        let end_question = move |&is_on_stop: &bool, was: Option<&bool>, _| {
            let asks = place.read_untracked().as_ref().is_some_and(|place| place.stop().asks());
            if asks && !is_on_stop && was == Some(&true) {
                run.end_practice();
            }
        };
        Effect::watch(move || is_on_stop.get(), end_question, true);
        let is_named_only = AppMemo::new(move |_| {
            is_on_stop.get() && place.read().as_ref().is_some_and(|place| place.stop().drawn == Drawn::Named)
        });
        Self { call, lab, opened, board, place, guess: AppSignal::new(None), exploring, is_on_stop, is_named_only }
    }

    pub fn place(self) -> Option<Place> {
        self.place.get()
    }

    pub fn is_open(self) -> bool {
        self.place.read().is_some()
    }

    /// Whether it is one of the app's own lessons, and no tour.
    pub fn is_numbered(self) -> bool {
        self.place.read().as_ref().is_some_and(|place| place.id().is_some())
    }

    pub fn is_on_stop(self) -> bool {
        self.is_on_stop.get()
    }

    /// Reads a stop at a run, unless the student has moved away from it.
    pub fn with_stop<T>(self, read: impl FnOnce(&RunStop) -> T) -> Option<T> {
        self.is_on_stop().then(|| self.place.read().as_ref().and_then(Place::run_stop).map(read))?
    }

    /// Whether the page shows only what the stop speaks of.
    pub fn is_named_only(self) -> bool {
        self.is_named_only.get()
    }

    pub fn names(self, path: Path) -> bool {
        self.with_stop(|stop| stop.named.contains(&path)) == Some(true)
    }

    /// Whether a value that stands so to the cursor is drawn, at a stop that draws only what it names.
    pub fn draws(self, path: Path, relation: Relation) -> bool {
        let is_spoken_of = |stop: &RunStop| match relation {
            Relation::Current => true,
            Relation::Operand | Relation::Alias if stop.has_working || stop.quiz.is_some() => true,
            Relation::Past if stop.quiz.is_some() && stop.covers(path) => true,
            _ => stop.tab.is_some() || stop.named.contains(&path),
        };
        self.with_stop(is_spoken_of) == Some(true)
    }

    pub fn question(self) -> Option<ChoiceQuestion> {
        self.place.read().as_ref()?.stop().question.clone()
    }

    /// Counting from 1, or 0 if the answer was shown instead.
    pub fn guess(self) -> Option<usize> {
        if self.lab.showing.is_open() {
            self.lab.setup().work().guess
        } else {
            self.guess.get().filter(|_| self.is_open())
        }
    }

    /// Whether the stop has a question with choices that is still open.
    pub fn is_choosing(self) -> bool {
        self.question().is_some() && self.guess().is_none()
    }

    pub fn choose(self, guess: usize) {
        if self.lab.showing.is_open() { self.lab.turn(LabKnob::Guess(guess)) } else { self.guess.set(Some(guess)) }
    }

    pub fn explore(self) {
        if self.is_at_a_slide() { self.leave() } else { self.exploring.set(true) }
    }

    pub fn leave(self) {
        match (self.call.showing.is_open(), self.lab.showing.is_open()) {
            (true, _) => self.call.showing.leave_guide(),
            (_, true) => self.lab.showing.leave_guide(),
            _ => self.opened.set(None),
        }
    }

    /// Whether the stop on show is anything but a run's.
    pub fn is_at_a_slide(self) -> bool {
        self.call.showing.is_open() || self.lab.showing.is_open() || matches!(*self.board.read(), Some((_, true)))
    }

    pub(super) fn last_board(self) -> Option<Place> {
        self.board.get().map(|(place, _)| place)
    }

    pub(super) fn open_board(self, place: Place) {
        self.board.set(Some((place, true)));
    }

    /// Takes whatever is no run off the screen, before a link is opened.
    pub(super) fn clear(self) {
        self.call.showing.close();
        self.lab.showing.close();
        self.board.set(self.last_board().map(|place| (place, false)));
    }

    pub(super) fn open_question(self, guess: Option<usize>) {
        self.guess.set(guess);
    }

    pub(super) fn open(self, place: Option<Place>, inputs: Option<Inputs>) {
        self.exploring.set(false);
        self.opened.set(place.zip(inputs));
    }
}

/// Notes in the settings how far the student has got in each lesson.
pub(super) fn note_visits() {
    let (lesson, preferences) = (use_lesson(), use_preferences());
    Effect::new(move || {
        if let Some((id, place)) = lesson.place().and_then(|place| Some((place.id()?, place))) {
            // As the app starts, the storage hook reads the settings again, and would undo a change made at once.
            let note = move || preferences.update(|settings| place.lesson.note_visit(id, settings));
            set_timeout(note, Duration::ZERO);
        }
    });
}
