//! What the published sets exercise: the documents' coverage claims, checked by computation.

use crate::algorithms::{Algorithm, Field, Inputs};
use crate::published::{self, TestSet};
use crate::trace::{Bits, Name, Op, Sbox, Tap, Value, Wire, Word};

/// For each entry of S7 and S9, the first KASUMI call that looked it up, counting from 1; 0 if none has.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Coverage {
    first_use: [Vec<usize>; 2],
    pub calls: usize,
}

/// The bits of one input that a group of sets has in both states.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Toggled {
    pub label: &'static str,
    pub both: Bits,
}

impl Coverage {
    pub fn of(inputs: &Inputs) -> Self {
        Self::of_all(&[inputs])
    }

    pub fn of_all(runs: &[&Inputs]) -> Self {
        let mut coverage = Self { first_use: [vec![0; 128], vec![0; 512]], calls: 0 };
        // The latest value on each of FI's paths is what the next look-up on that path takes.
        let mut latest = [0; 2];
        for inputs in runs {
            inputs.record(&mut Tap(&mut |name, op, value| {
                match (name, op) {
                    (_, Op::Lookup(sbox, _)) => {
                        let first = &mut coverage.first_use[sbox as usize][latest[sbox as usize]];
                        *first = if *first == 0 { coverage.calls + 1 } else { *first };
                    }
                    (Name::FI(_, _, Wire::Seven(_)), _) => latest[Sbox::S7 as usize] = usize::low(value.word()),
                    (Name::FI(_, _, Wire::Nine(_)), _) => latest[Sbox::S9 as usize] = usize::low(value.word()),
                    (Name::Output, Op::Concat(..)) => coverage.calls += 1,
                    _ => {}
                }
                value
            }));
        }
        coverage
    }

    pub fn first_use(&self, sbox: Sbox) -> &[usize] {
        &self.first_use[sbox as usize]
    }

    pub fn used(&self, sbox: Sbox) -> impl Iterator<Item = usize> {
        self.first_use(sbox).iter().enumerate().filter(|&(_, &call)| call > 0).map(|(index, _)| index)
    }

    /// The entries that no call has used.
    pub fn unused(&self) -> Vec<(Sbox, usize)> {
        let entries = Sbox::ALL.into_iter().flat_map(|sbox| (0..1 << sbox.width()).map(move |index| (sbox, index)));
        entries.filter(|&(sbox, index)| self.first_use(sbox)[index] == 0).collect()
    }

    /// The call by which every entry has been used, if they all are.
    pub fn complete_by(&self) -> Option<usize> {
        self.first_use.iter().flatten().try_fold(0, |latest, &call| (call > 0).then_some(call.max(latest)))
    }

    pub fn remove(&mut self, other: &Self) {
        for (own, other) in self.first_use.iter_mut().flatten().zip(other.first_use.iter().flatten()) {
            *own = if *other > 0 { 0 } else { *own };
        }
    }
}

/// The sets of TS 35.204 for f8 or for f9.
pub(crate) fn conformance_sets(algorithm: Algorithm) -> Vec<&'static TestSet> {
    published::of(algorithm).filter(|set| set.id.starts_with("35.204")).collect()
}

/// The key and each field of the IV.
pub(crate) fn toggled(sets: &[&TestSet]) -> Vec<Toggled> {
    let Some(first) = sets.first() else { return Vec::new() };
    let fields = first.inputs.fields().filter(|(field, _)| field.encoding().is_some() && !field.is_setting());
    let varied = |(field, value): (&'static Field, &Value)| {
        let changes =
            sets.iter().fold(0, |changes, set| changes | (set.inputs.word::<u128>(field.param) ^ value.word()));
        Toggled { label: field.label, both: Bits::from_word(changes, value.width()) }
    };
    fields.map(varied).collect()
}
