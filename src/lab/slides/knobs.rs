//! What the student can turn at a stop of the lab.

use super::difference::flips_on_show;
use crate::algorithms::Flip;
use crate::link::LabSetup;
use crate::trace::Word;
use fastrand::Rng;

/// What the page does with the worker.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Errand {
    Start,
    Search,
    Stop,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LabKnob {
    /// These four set a field of the stop's work.
    Guess(usize),
    Cell(usize, usize),
    Reading([u16; 2]),
    Show(usize),
    NextBatch,
    Reseed,
    ChooseS9(bool),
    SwapEntries,
    Flip(Flip),
    Worker(Errand),
}

#[derive(Clone, Debug)]
pub(crate) struct LabButton {
    pub label: String,
    pub knob: LabKnob,
    /// `None` if it acts once, and is no switch.
    pub is_on: Option<bool>,
    pub is_primary: bool,
}

impl LabKnob {
    pub fn button(self, label: impl Into<String>) -> LabButton {
        LabButton { label: label.into(), knob: self, is_on: None, is_primary: false }
    }

    pub(super) fn switch(self, label: &str, is_on: bool) -> LabButton {
        LabButton { is_on: Some(is_on), ..self.button(label) }
    }

    pub(super) fn primary(self, label: impl Into<String>) -> LabButton {
        LabButton { is_primary: true, ..self.button(label) }
    }

    pub fn turn(self, setup: &mut LabSetup, random: u128) {
        match self {
            Self::Guess(choice) => setup.work_mut().guess = Some(choice),
            Self::Cell(row, column) => setup.work_mut().cell = Some((row, column)),
            Self::Reading(reading) => setup.work_mut().reading = reading,
            Self::Show(view) => (setup.work_mut().show, setup.work_mut().cell) = (view, None),
            Self::NextBatch => {
                let work = setup.work_mut();
                (work.batch, work.cell) = (work.batch.wrapping_add(1), None);
            }
            Self::Reseed => setup.reseed(u32::low(random)),
            Self::ChooseS9(is_of_s9) => (setup.is_of_s9, setup.work_mut().cell) = (is_of_s9, None),
            Self::SwapEntries => swap_entries(setup, &mut Rng::with_seed(u64::low(random))),
            Self::Flip(flip) => {
                let mut flips = flips_on_show(setup);
                flips.toggle(flip);
                setup.flips = Some(flips);
            }
            Self::Worker(_) => {}
        }
    }
}

fn swap_entries(setup: &mut LabSetup, rng: &mut Rng) {
    let sbox = setup.sbox();
    let (entries, size) = (setup.alteration.table(sbox), 1 << sbox.width());
    let one = rng.u16(..size);
    let other = one ^ rng.u16(1..size);
    setup.alteration.set_entry(sbox, one, entries[usize::from(other)]);
    setup.alteration.set_entry(sbox, other, entries[usize::from(one)]);
    setup.work_mut().cell = None;
}
