//! The stop of a lesson, a tour, a call or the lab that is on show.

use super::call::CallState;
use super::lab::LabState;
use super::{use_call, use_cursor, use_lab, use_run};
use crate::algorithms::Inputs;
use crate::learn::lesson::{Drawn, Place, RunStop};
use crate::learn::scene::Relation;
use crate::trace::Path;
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct LessonState {
    call: CallState,
    lab: LabState,
    opened: AppSignal<Option<(Place, Inputs)>>,
    place: AppMemo<Option<Place>>,
    /// Whether the student has asked for the whole explorer at this stop.
    exploring: AppSignal<bool>,
    /// Whether the explorer still shows what the stop's link does.
    is_on_stop: AppMemo<bool>,
    is_calm: AppMemo<bool>,
}

pub(crate) fn use_lesson() -> LessonState {
    expect_context()
}

impl LessonState {
    pub(super) fn new() -> Self {
        let (run, cursor, call, lab) = (use_run(), use_cursor(), use_call(), use_lab());
        let (opened, exploring) = (AppSignal::new(None::<(Place, Inputs)>), AppSignal::new(false));
        // A stop's sentences are about its own inputs.
        let place = AppMemo::new(move |_| {
            call.place()
                .or_else(|| lab.place())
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
        let is_calm = AppMemo::new(move |_| {
            is_on_stop.get() && place.read().as_ref().is_some_and(|place| place.lesson.drawn == Drawn::Named)
        });
        Self { call, lab, opened, place, exploring, is_on_stop, is_calm }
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
    pub fn is_calm(self) -> bool {
        self.is_calm.get()
    }

    pub fn names(self, path: Path) -> bool {
        self.with_stop(|stop| stop.named.contains(&path)) == Some(true)
    }

    /// Whether a value that stands so to the cursor is drawn, while the lesson is calm.
    pub fn draws(self, path: Path, relation: Relation) -> bool {
        let is_spoken_of = |stop: &RunStop| match relation {
            Relation::Current => true,
            Relation::Operand | Relation::Alias if stop.has_working || stop.quiz.is_some() => true,
            Relation::Past if stop.quiz.is_some() && stop.covers(path) => true,
            _ => stop.tab.is_some() || stop.named.contains(&path),
        };
        self.with_stop(is_spoken_of) == Some(true)
    }

    pub fn explore(self) {
        if self.is_at_a_slide() { self.leave() } else { self.exploring.set(true) }
    }

    pub fn leave(self) {
        match (self.call.is_open(), self.lab.is_open()) {
            (true, _) => self.call.leave_guide(),
            (_, true) => self.lab.leave_guide(),
            _ => self.opened.set(None),
        }
    }

    /// Whether the picture is a call's or the lab's, and not a run's.
    pub fn is_at_a_slide(self) -> bool {
        self.call.is_open() || self.lab.is_open()
    }

    pub(super) fn open(self, place: Option<Place>, inputs: Option<Inputs>) {
        self.exploring.set(false);
        self.opened.set(place.zip(inputs));
    }
}
