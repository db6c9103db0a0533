//! The lab's stop on show, and each part as the student last had it.

use super::attack::AttackState;
use super::showing::Showing;
use crate::lab::eight_rounds::Phase;
use crate::lab::slides::LabKnob;
use crate::learn::lesson::Place;
use crate::link::{LabPart, LabSetup, LabStop, LinkWarning};
use crate::trace::Word;
use crate::ui::platform::lasting::AppSignal;
use crate::ui::platform::random_word;
use leptos::prelude::*;

#[derive(Clone, Copy)]
pub(crate) struct LabState {
    pub attack: AttackState,
    /// What could not be read in the link.
    pub warnings: AppSignal<Vec<LinkWarning>>,
    setup: AppSignal<LabSetup>,
    pub showing: Showing,
    /// The student's own parts, the latest last. The one on show is brought up to date when another takes its place.
    shelf: StoredValue<Vec<LabSetup>>,
}

pub(crate) fn use_lab() -> LabState {
    expect_context()
}

impl LabState {
    pub(super) fn new() -> Self {
        let setup = AppSignal::<LabSetup>::default();
        Self {
            attack: AttackState::new(),
            warnings: AppSignal::default(),
            setup,
            showing: Showing::new(move || Place::of_lab(setup.read().stop)),
            shelf: StoredValue::default(),
        }
    }

    /// Whether the eight-round attack is on show, and has never been started.
    pub(super) fn awaits_start(self) -> bool {
        self.showing.is_open()
            && self.setup.read().stop == LabStop::Attack
            && self.attack.headway().phase == Phase::Waiting
    }

    pub fn setup(self) -> LabSetup {
        self.setup.get()
    }

    /// Whether the stop's prediction is still to be made.
    pub fn is_asking(self) -> bool {
        self.showing.place().as_ref().is_some_and(|place| place.stop().question.is_some())
            && self.setup.read().work().guess.is_none()
    }

    pub fn edit(self, change: impl FnOnce(&mut LabSetup)) {
        self.setup.update(change);
        self.warnings.set(Vec::new());
        let setup = self.setup.read_untracked();
        if setup.stop.part() == LabPart::EightRounds {
            self.attack.aim_at(&setup);
        }
    }

    pub fn turn(self, knob: LabKnob) {
        match knob {
            LabKnob::Worker(errand) => self.attack.run(errand, &self.setup.get_untracked()),
            _ => self.edit(|setup| knob.turn(setup, random_word())),
        }
    }

    /// The shelf, with the part that is on show.
    fn own_parts(self) -> Vec<LabSetup> {
        let (mut parts, shown) = (self.shelf.get_value(), self.setup());
        if !self.showing.is_guided() && shown.seed.is_some() {
            parts.retain(|part| part.stop.part() != shown.stop.part());
            parts.push(shown);
        }
        parts
    }

    fn own_part(self, part: LabPart) -> Option<LabSetup> {
        self.own_parts().into_iter().find(|setup| setup.stop.part() == part)
    }

    /// To the lab, as the student left it.
    pub fn own_link(self) -> String {
        self.own_parts().pop().unwrap_or_default().link()
    }

    /// To a part as the student left it: at `stop` if one is given.
    pub fn link_to(self, part: LabPart, stop: Option<LabStop>) -> String {
        let mut setup = self.own_part(part).unwrap_or_else(|| LabSetup::at(part.first_stop()));
        setup.stop = stop.unwrap_or(setup.stop);
        setup.link()
    }

    pub(super) fn open(self, mut setup: LabSetup, guide: Option<Place>) {
        let (part, earlier) = (setup.stop.part(), self.own_part(setup.stop.part()));
        // A link with no seed asks for a new secret, but must not take an attack's work away.
        let is_under_attack = part == LabPart::EightRounds && self.attack.phase() >= Phase::Loading;
        let kept = earlier.as_ref().filter(|_| is_under_attack && setup.seed.is_none());
        if let Some(kept) = kept {
            (setup.key, setup.seed) = (setup.key.or(kept.key), kept.seed);
        }
        setup.seed.get_or_insert_with(|| u32::low(random_word()));
        if let Some(earlier) = &earlier {
            setup.take_works(earlier);
        }
        self.shelf.set_value(self.own_parts());
        self.edit(|shown| *shown = setup);
        self.showing.open(guide);
    }
}
