//! What a user has changed in the cipher, to see what becomes of it. The cipher itself has no switch for any of this.

mod recorder;
mod spelling;
#[cfg(test)]
mod tests;

pub(crate) use recorder::{Altered, AlteredCipher};
pub(crate) use spelling::{AlterationError, read_entry};

use crate::algorithms::Algorithm;
use crate::trace::{Name, Sbox, Wire};
use crate::wording::counted;

/// How many rounds the standard has.
pub(crate) const ROUNDS: u8 = 8;

/// Something that can be switched off. It displays as its name in a link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString, strum::VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Part {
    S7,
    S9,
    FL,
    Feedback,
    Counter,
}

/// The default changes nothing.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Alteration {
    rounds: u8,
    off: [bool; Part::ALL.len()],
    /// Only those that differ from the standard's, in the order of their S-box and index.
    entries: Vec<((Sbox, u16), u16)>,
}

/// Why an S-box is no permutation: two of its entries hold the same, and so some value is in none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Collision {
    pub indices: [u16; 2],
    pub held: u16,
    pub missing: u16,
}

impl Part {
    pub const ALL: &[Self] = <Self as strum::VariantArray>::VARIANTS;
    pub const OF_KASUMI: &[Self] = &[Self::S7, Self::S9, Self::FL];

    pub fn label(self) -> &'static str {
        match self {
            Self::S7 => "S7",
            Self::S9 => "S9",
            Self::FL => "FL",
            Self::Feedback => "feedback",
            Self::Counter => "counter",
        }
    }
}

impl From<Sbox> for Part {
    fn from(sbox: Sbox) -> Self {
        match sbox {
            Sbox::S7 => Self::S7,
            Sbox::S9 => Self::S9,
        }
    }
}

impl Default for Alteration {
    fn default() -> Self {
        Self { rounds: ROUNDS, off: Default::default(), entries: Vec::new() }
    }
}

impl Alteration {
    pub fn is_standard(&self) -> bool {
        *self == Self::default()
    }

    /// Whether the block cipher is changed, and not only the chain around it.
    pub fn changes_kasumi(&self) -> bool {
        self.rounds < ROUNDS || !self.entries.is_empty() || Part::OF_KASUMI.iter().any(|&part| self.is_off(part))
    }

    /// What a box that stands for a whole call is labelled.
    pub fn cipher_label(&self) -> &'static str {
        if self.changes_kasumi() { "KASUMI*" } else { "KASUMI" }
    }

    pub fn rounds(&self) -> u8 {
        self.rounds
    }

    pub fn set_rounds(&mut self, rounds: u8) {
        self.rounds = rounds.clamp(1, ROUNDS);
    }

    pub fn is_off(&self, part: impl Into<Part>) -> bool {
        self.off[part.into() as usize]
    }

    pub fn toggle(&mut self, part: Part) {
        self.off[part as usize] ^= true;
    }

    fn parts_off(&self) -> impl Iterator<Item = Part> {
        Part::ALL.iter().copied().filter(|&part| self.is_off(part))
    }

    /// Forgets the switches that `algorithm` does not have, and returns them.
    pub fn fit_to(&mut self, algorithm: Algorithm) -> Vec<Part> {
        let foreign: Vec<_> = self.parts_off().filter(|part| !algorithm.descriptor().parts.contains(part)).collect();
        for &part in &foreign {
            self.toggle(part);
        }
        foreign
    }

    /// The changed entries of `sbox`: each one's index, and what it holds.
    pub fn entries(&self, sbox: Sbox) -> impl Iterator<Item = (u16, u16)> {
        self.entries.iter().filter_map(move |&((of, index), held)| (of == sbox).then_some((index, held)))
    }

    pub fn is_edited(&self, sbox: Sbox) -> bool {
        self.entries(sbox).next().is_some()
    }

    /// Both numbers must fit the S-box.
    pub fn set_entry(&mut self, sbox: Sbox, index: u16, held: u16) {
        let place = (sbox, index);
        self.entries.retain(|&(known, _)| known != place);
        if sbox.table()[usize::from(index)] != held {
            self.entries.insert(self.entries.partition_point(|&(known, _)| known < place), (place, held));
        }
    }

    pub fn restore_entries(&mut self, sbox: Sbox) {
        self.entries.retain(|&((of, _), _)| of != sbox);
    }

    /// The entries of `sbox`, whether it is switched on or not.
    pub fn table(&self, sbox: Sbox) -> Vec<u16> {
        let mut table = sbox.table().to_vec();
        for (index, held) in self.entries(sbox) {
            table[usize::from(index)] = held;
        }
        table
    }

    /// `None` if `sbox` is a permutation.
    pub fn collision(&self, sbox: Sbox) -> Option<Collision> {
        let table = self.table(sbox);
        let (index, other, held) = self.entries(sbox).find_map(|(index, held)| {
            let other = (0..).zip(&table).find(|&(other, &entry)| entry == held && other != index)?.0;
            Some((index, other, held))
        })?;
        let missing = sbox.table().iter().copied().filter(|value| !table.contains(value)).min()?;
        Some(Collision { indices: [index, other], held, missing })
    }

    /// Whether the value is still worked out, but goes into nothing because its part or its round is off.
    pub fn leaves_unused(&self, name: Name) -> bool {
        match name {
            Name::KL(i, _) => i > self.rounds || self.is_off(Part::FL),
            Name::KO(i, _) | Name::KI(i, _) => i > self.rounds,
            Name::Block(_, Wire::Counter) => self.is_off(Part::Counter),
            _ => false,
        }
    }

    /// Such as “3 rounds, no FL, 1 changed entry in S9”. Empty for the standard.
    pub fn description(&self) -> String {
        let rounds = (self.rounds < ROUNDS).then(|| counted(self.rounds.into(), "round"));
        let parts = self.parts_off().map(|part| format!("no {}", part.label()));
        let entries = Sbox::ALL.into_iter().filter_map(|sbox| match self.entries(sbox).count() {
            0 => None,
            1 => Some(format!("1 changed entry in {}", sbox.label())),
            count => Some(format!("{count} changed entries in {}", sbox.label())),
        });
        rounds.into_iter().chain(parts).chain(entries).collect::<Vec<_>>().join(", ")
    }
}
