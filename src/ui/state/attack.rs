//! The eight-round attack, which goes on while other pages are on show.

use crate::lab::eight_rounds::{Headway, Phase};
use crate::lab::slides::{Errand, order, secret_key};
use crate::link::LabSetup;
use crate::ui::platform::lasting::AppSignal;
use crate::ui::platform::worker::AttackWorker;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct AttackState {
    headway: AppSignal<Headway>,
    /// The secret that the headway is about.
    target: StoredValue<u128>,
    worker: StoredValue<Option<AttackWorker>, LocalStorage>,
}

impl AttackState {
    pub(super) fn new() -> Self {
        Self { headway: AppSignal::default(), target: StoredValue::new(0), worker: StoredValue::new_local(None) }
    }

    pub fn headway(self) -> Headway {
        self.headway.get()
    }

    pub(super) fn phase(self) -> Phase {
        self.headway.read_untracked().phase
    }

    /// Gives up an attack on any other secret than this setup's.
    pub(super) fn aim_at(self, setup: &LabSetup) {
        if self.target.get_value() != secret_key(setup) {
            self.target.set_value(secret_key(setup));
            self.show(Headway::default());
        }
    }

    fn show(self, headway: Headway) {
        if !headway.phase.is_working() {
            self.worker.set_value(None);
        }
        self.headway.set(headway);
    }

    fn cut_short(self, why: Phase) {
        let left = self.headway.read_untracked().cut_short(why);
        self.show(left);
    }

    pub(super) fn run(self, errand: Errand, setup: &LabSetup) {
        let resumed = match errand {
            Errand::Stop => return self.cut_short(Phase::Stopped),
            Errand::Start => None,
            Errand::Search => Some(self.headway.get_untracked()),
        };
        let first =
            resumed.clone().map_or(Headway::at(Phase::Loading), |done| Headway { phase: Phase::Searching, ..done });
        self.show(first);
        let failed = move || self.cut_short(Phase::NoWorker);
        let heard = move |news: &[u8]| Headway::decode(news).map_or_else(failed, |headway| self.show(headway));
        match AttackWorker::start(order(setup, resumed).encode(), heard, failed) {
            Some(worker) => self.worker.set_value(Some(worker)),
            None => failed(),
        }
    }
}
