//! Whether a call or the lab is on show, and whether a lesson or a tour leads through it.

use crate::learn::lesson::Place;
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct Showing {
    is_open: AppSignal<bool>,
    /// The stop of a lesson or a tour that shows it, or last did.
    guide: AppSignal<Option<Place>>,
    place: AppMemo<Option<Place>>,
}

impl Showing {
    /// `own_place` is its stop where it has no guide.
    pub(super) fn new(own_place: impl Fn() -> Place + Send + Sync + 'static) -> Self {
        let (is_open, guide) = (AppSignal::new(false), AppSignal::new(None));
        let place = AppMemo::new(move |_| is_open.get().then(|| guide.get().unwrap_or_else(&own_place)));
        Self { is_open, guide, place }
    }

    /// `None` while another page is on show.
    pub(super) fn place(self) -> Option<Place> {
        self.place.get()
    }

    pub fn is_open(self) -> bool {
        self.is_open.get()
    }

    pub(super) fn guide(self) -> Option<Place> {
        self.guide.get()
    }

    pub fn is_guided(self) -> bool {
        self.guide.read().is_some()
    }

    pub(super) fn open(self, guide: Option<Place>) {
        self.guide.set(guide);
        self.is_open.set(true);
    }

    /// Keeps the picture, and lets the lesson go.
    pub(super) fn leave_guide(self) {
        self.guide.set(None);
    }

    pub(super) fn close(self) {
        self.is_open.set(false);
    }
}
