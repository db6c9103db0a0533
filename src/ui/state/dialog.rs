//! Which dialog is open.

use super::playback::{Playback, use_playback};
use crate::ui::platform::lasting::AppSignal;
use leptos::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Dialog {
    Help,
    Share,
    /// Adds the current step to the trainer's tour.
    TourStop,
}

impl Dialog {
    pub fn title(self) -> &'static str {
        match self {
            Self::Help => "Help",
            Self::Share => "Share",
            Self::TourStop => "Add this step to your tour",
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct DialogState {
    playback: Playback,
    open: AppSignal<Option<Dialog>>,
}

pub(crate) fn use_dialog() -> DialogState {
    expect_context()
}

impl DialogState {
    pub(super) fn new() -> Self {
        Self { playback: use_playback(), open: AppSignal::new(None) }
    }

    pub fn current(self) -> Option<Dialog> {
        self.open.get()
    }

    /// The run waits behind it, so that “this step” is still the one that was on the screen.
    pub fn open(self, dialog: Dialog) {
        self.playback.pause();
        self.open.set(Some(dialog));
    }

    pub fn close(self) {
        self.open.set(None);
    }
}
