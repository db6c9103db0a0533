//! The tour that a trainer is building, and the one that was last played.

use super::kept::KeptTours;
use super::{RouteError, use_kept_tours, use_preferences};
use crate::learn::lesson::{Lesson, Origin, Place, Script};
use crate::link::{LinkError, TourText};
use crate::ui::platform::lasting::AppSignal;
use leptos::prelude::*;
use std::sync::Arc;

const KEY: &str = "kasumi-explorer-tour";

#[derive(Clone, Copy)]
pub(crate) struct TourState {
    draft: AppSignal<Script>,
    kept: KeptTours,
    /// Whether the trainer has been to the tour's page, and so may be looking for steps to add.
    begun: AppSignal<bool>,
    /// The draft before each of the changes that took something away, since the last of any other kind.
    /// With each is whether it is the same tour as the draft that followed it.
    replaced: AppSignal<Vec<(Script, bool)>>,
    /// Whether a reload would find the draft again.
    is_stored: AppSignal<bool>,
    /// The heading and the note for the next stop, which outlast a dialog that is closed by mistake.
    pub heading: AppSignal<String>,
    pub note: AppSignal<String>,
    /// Kept so that each stop need not read it again, and so that a link may leave out its text.
    played: StoredValue<Option<Place>>,
}

pub(crate) fn use_tour() -> TourState {
    expect_context()
}

impl TourState {
    pub(super) fn new() -> Self {
        // A tour holds inputs, so it is stored for this tab's life only, and not at all if they are to be private.
        let storage = || window().session_storage().ok().flatten();
        let stored = storage().and_then(|storage| Script::parse(&storage.get_item(KEY).ok()??).ok());
        let (draft, preferences) = (AppSignal::new(stored.unwrap_or_default()), use_preferences());
        let is_stored = AppSignal::new(false);
        Effect::new(move || {
            let (draft, is_private) = (draft.read(), preferences.is_address_private());
            let is_written = storage().is_some_and(|storage| {
                // If the write is refused, an older draft must not come back in this one's place.
                storage.remove_item(KEY).is_ok()
                    && !is_private
                    && (draft.stops.is_empty() || storage.set_item(KEY, &draft.to_string()).is_ok())
            });
            is_stored.set(is_written);
        });
        Self {
            draft,
            kept: use_kept_tours(),
            begun: AppSignal::new(false),
            replaced: AppSignal::default(),
            is_stored,
            heading: AppSignal::default(),
            note: AppSignal::default(),
            played: StoredValue::new(None),
        }
    }

    pub fn with_draft<T>(self, read: impl FnOnce(&Script) -> T) -> T {
        read(&self.draft.read())
    }

    pub fn len(self) -> usize {
        self.draft.read().stops.len()
    }

    pub fn is_stored(self) -> bool {
        self.is_stored.get()
    }

    pub(super) fn has_unstored_work(self) -> bool {
        (self.len() > 0 && !self.is_stored()) || !self.note.read().is_empty()
    }

    pub fn begin(self) {
        self.begun.set(true);
    }

    pub fn is_begun(self) -> bool {
        self.begun.get() || self.len() > 0
    }

    /// A tour that is kept in the browser is kept with its changes.
    fn change(self, change: impl FnOnce(&mut Script)) {
        let before = self.draft.get_untracked();
        self.draft.update(change);
        untrack(|| self.kept.follow(&before, &self.draft.read()));
    }

    pub fn edit(self, change: impl FnOnce(&mut Script)) {
        self.replaced.write().clear();
        self.change(change);
    }

    fn remember(self, is_same_tour: bool) {
        let before = Some(self.draft.get_untracked()).filter(|draft| !draft.stops.is_empty());
        self.replaced.write().extend(before.map(|draft| (draft, is_same_tour)));
    }

    /// This and `replace` lose something, and so can be undone.
    pub fn remove(self, place: usize) {
        self.remember(true);
        self.change(|draft| _ = draft.stops.remove(place));
    }

    pub fn replace(self, script: Script) {
        if script.to_string() != self.draft.read_untracked().to_string() {
            self.remember(false);
            self.draft.set(script);
        }
    }

    pub fn can_undo(self) -> bool {
        !self.replaced.read().is_empty()
    }

    pub fn undo(self) {
        let last = self.replaced.write().pop();
        match last {
            Some((before, true)) => self.change(|draft| *draft = before),
            Some((before, false)) => self.draft.set(before),
            None => {}
        }
    }

    /// A stop of the tour in `text`, or else of the one that was last played.
    pub(super) fn place(self, number: usize, text: Option<&str>) -> Result<Place, RouteError> {
        let is_meant =
            |place: &Place| text.is_none_or(|text| matches!(&place.origin, Origin::Tour(known) if known.text == text));
        let place = if let Some(known) = self.played.get_value().filter(is_meant) {
            known.with_number(number)
        } else {
            let text = text.ok_or(LinkError::NoTour)?;
            Place::new(Arc::new(Lesson::parse(text)?), Origin::Tour(Arc::new(TourText::new(text.into()))), number)
        };
        let place = place.ok_or(LinkError::NoSuchTourStop(number))?;
        self.played.set_value(Some(place.clone()));
        Ok(place)
    }
}
