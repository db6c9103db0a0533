//! The lesson's stop that the explorer is at.

use super::use_run;
use crate::algorithms::Inputs;
use crate::link::StopId;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct LessonState {
    opened: RwSignal<Option<(StopId, Inputs)>>,
    stop: Memo<Option<StopId>>,
}

pub(crate) fn use_lesson() -> LessonState {
    expect_context()
}

impl LessonState {
    pub(super) fn new() -> Self {
        let (run, opened) = (use_run(), RwSignal::new(None::<(StopId, Inputs)>));
        // A stop's sentences are about its own inputs.
        let stop =
            Memo::new(move |_| opened.get().filter(|(_, inputs)| inputs == run.get().inputs()).map(|(id, _)| id));
        run.form.on_replaced(move || {
            if stop.get().is_none() {
                opened.set(None);
            }
        });
        Self { opened, stop }
    }

    pub fn stop(self) -> Option<StopId> {
        self.stop.get()
    }

    pub fn leave(self) {
        self.opened.set(None);
    }

    pub(super) fn open(self, stop: Option<StopId>, inputs: Option<Inputs>) {
        self.opened.set(stop.zip(inputs));
    }
}
