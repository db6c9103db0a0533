//! The call on show. It outlasts its page, so that it is still there after a look at one of its runs.

use super::showing::Showing;
use crate::call::{Knob, PhoneCall};
use crate::learn::lesson::Place;
use crate::link::{CallField, CallSetup, CallStop, Link, Page};
use crate::ui::platform::lasting::{AppMemo, AppSignal};
use crate::ui::platform::random_word;
use leptos::prelude::*;
use std::sync::Arc;

/// What is wrong with each field that cannot be read.
type CallErrors = Vec<(CallField, String)>;

#[derive(Clone, Copy)]
pub(crate) struct CallState {
    setup: AppSignal<CallSetup>,
    /// The stop that was asked for, which the system may not have.
    wanted: AppSignal<CallStop>,
    pub showing: Showing,
    /// The user's own call, while a lesson's has its place.
    shelved: StoredValue<(CallSetup, CallStop)>,
    call: AppMemo<Result<Arc<PhoneCall>, CallErrors>>,
    /// The link to the call that the explorer's run was opened from.
    pub way_back: AppSignal<Option<String>>,
}

pub(crate) fn use_call() -> CallState {
    expect_context()
}

impl CallState {
    pub(super) fn new() -> Self {
        let (setup, wanted) = (AppSignal::<CallSetup>::default(), AppSignal::<CallStop>::default());
        let own_place = move || Place::of_call(setup.read().system, wanted.get());
        Self {
            setup,
            wanted,
            showing: Showing::new(own_place),
            shelved: StoredValue::default(),
            call: AppMemo::new(move |_| PhoneCall::new(&setup.read()).map(Arc::new)),
            way_back: AppSignal::new(None),
        }
    }

    /// To the call that was last on show, with no lesson.
    pub(super) fn link(self) -> String {
        self.setup.read().link(self.stop())
    }

    pub fn stop(self) -> CallStop {
        self.showing.place().as_ref().and_then(Place::call_stop).unwrap_or_else(|| self.wanted.get())
    }

    pub fn go_to(self, stop: CallStop) {
        self.wanted.set(stop);
    }

    /// `None` while an input is in error.
    pub fn get(self) -> Option<Arc<PhoneCall>> {
        self.call.read().as_ref().ok().cloned()
    }

    pub fn errors(self) -> CallErrors {
        self.call.read().as_ref().err().cloned().unwrap_or_default()
    }

    pub fn with_setup<T>(self, read: impl FnOnce(&CallSetup) -> T) -> T {
        read(&self.setup.read())
    }

    pub fn edit(self, change: impl FnOnce(&mut CallSetup)) {
        self.setup.update(change);
    }

    pub fn turn(self, knob: Knob) {
        if let Some(call) = self.get() {
            self.setup.set(call.turned(knob, &mut random_word));
        }
    }

    /// The call as the user last had it outside any lesson.
    pub fn own(self) -> (CallSetup, CallStop) {
        if self.showing.is_guided() { self.shelved.get_value() } else { (self.setup.get(), self.wanted.get()) }
    }

    pub fn own_link(self) -> String {
        let (setup, stop) = self.own();
        setup.link(stop)
    }

    pub(super) fn open(self, mut setup: CallSetup, stop: CallStop, guide: Option<Place>) {
        // What is typed at one stop of a lesson goes on to its others.
        let left = self
            .showing
            .guide()
            .filter(|left| guide.as_ref().is_some_and(|next| next.origin == left.origin && next != left));
        if let Some(Ok(Link { page: Page::Call(before, _), .. })) = left.map(|left| Link::parse(&left.stop().link)) {
            setup.take_edits(&before, &self.setup.read());
        }
        self.shelved.set_value(self.own());
        self.setup.set(setup);
        self.wanted.set(stop);
        self.showing.open(guide);
    }
}
