//! One set as evidence: whether a mistake reproduces it, and which mistakes are worth trying on it.

use super::probe::{Change, probe};
use crate::algorithms::faults::mistakes::{KEY_MODIFIER_WRONG, Mistake, WRONG_CA};
use crate::algorithms::{Inputs, Run};
use crate::audit::verdict::{Compared, Naming, Verdict};
use crate::trace::{Name, Sbox, Word};
use crate::vectors::coverage::Coverage;

/// A mistake with a number in it, which has to be searched for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Suspect {
    Ca(u8),
    Modifier(u128),
    Entry(Sbox, usize, u16),
}

/// A run, and the values that the log has of it.
pub(super) struct Evidence {
    pub run: Run,
    values: Vec<Compared>,
}

/// A set that differs.
pub(super) struct Inquiry {
    pub evidence: Evidence,
    pub first: Compared,
    /// The block that the first divergence is in.
    pub block: usize,
    /// The inputs, cut short just after that.
    pub short: Inputs,
    /// How many bits the log has from its first divergence on.
    pub bits: usize,
}

/// `inputs` with a keystream of at most `blocks` blocks.
fn shortened(inputs: &Inputs, blocks: usize) -> Inputs {
    let algorithm = inputs.algorithm();
    let shortened = algorithm.descriptor().keystream_length.and_then(|param| {
        let length = 64 * blocks / algorithm.field(param)?.unit_bits();
        inputs.with_word(param, length.min(inputs.word(param)).widen())
    });
    shortened.unwrap_or_else(|| inputs.clone())
}

impl Evidence {
    /// Of a set that agrees.
    pub fn new(verdict: &Verdict) -> Option<Self> {
        let is_of_the_run = |value: &&Compared| value.path.call.is_none() && value.naming == Naming::Stated;
        Some(Self {
            run: Run::new(verdict.inputs.as_ref()?.0.clone()),
            values: verdict.values.iter().filter(is_of_the_run).cloned().collect(),
        })
    }

    /// Whether the mistake gives every value that the log has.
    pub fn is_reproduced_by(&self, mistake: &Mistake) -> bool {
        let replay = mistake.replay();
        self.values.iter().all(|value| match replay.get(value.path.name) {
            _ if value.naming == Naming::Inferred => replay.contains(&value.logged),
            // The log repeats its inputs as it was given them, whatever it then does to them.
            Some(made) if !matches!(value.path.name, Name::Param(_)) => *made == value.logged,
            _ => !value.differs(),
        })
    }

    /// The value that `suspect` changes, and what to.
    fn change(&self, suspect: Suspect) -> Change {
        match suspect {
            Suspect::Entry(sbox, index, wrong) => Change::Entry { sbox, right: sbox.table()[index], wrong },
            Suspect::Modifier(km) => Change::Value(Name::KM, km),
            Suspect::Ca(ca) if self.run.chain().has(Name::CA) => Change::Value(Name::CA, ca.into()),
            // f8 has no value called CA, only its zeros in register A.
            Suspect::Ca(ca) => {
                Change::Value(Name::AInitial, self.run.word(Name::AInitial).unwrap_or(0) | u128::from(ca) << 16)
            }
        }
    }

    pub fn mistake(&self, suspect: Suspect) -> Mistake {
        let (inputs, word) = (self.run.inputs(), |name| self.run.word(name).unwrap_or(0));
        let spelt = |km: u128| {
            if km == km.rotate_left(8) { format!("{:02X} repeated", u8::low(km)) } else { format!("{km:032X}") }
        };
        let (id, words) = match suspect {
            Suspect::Entry(sbox, index, wrong) => return Mistake::wrong_entry(inputs, sbox, index, wrong),
            Suspect::Ca(ca) => {
                (WRONG_CA, format!("CA is {ca:02X}. It should be {:02X}.", u8::low(word(Name::AInitial) >> 16)))
            }
            Suspect::Modifier(km) => (
                KEY_MODIFIER_WRONG,
                format!("The key modifier KM is {}. It should be {}.", spelt(km), spelt(word(Name::KM))),
            ),
        };
        let Change::Value(name, value) = self.change(suspect) else { unreachable!("only an entry is no value") };
        Mistake::replacement(inputs, id, words, name, value)
    }
}

impl Inquiry {
    /// `None` unless the log differs in what it computes from its inputs.
    pub fn new(verdict: &Verdict) -> Option<Self> {
        // A misprint would hide the real cause of what follows it.
        let are_all_misprints = verdict.differences().all(|value| value.misprint);
        let real = |value: &&Compared| !value.misprint || are_all_misprints;
        let first = verdict
            .differences()
            .find(real)
            .filter(|first| !matches!(first.naming, Naming::RoundTrip | Naming::Misfit))?
            .clone();
        let whole = Run::new(verdict.inputs_for(&first)?);
        // A divergence inside a call is a matter for that call alone.
        let run = if let Some(call) = first.path.call { Run::new(whole.call_inputs(call)?) } else { whole };
        let is_of_this_run = |value: &&Compared| match (first.naming, value.naming) {
            (Naming::Iterated, _) => **value == first,
            (_, Naming::Stated | Naming::Inferred) => value.path.call == first.path.call,
            _ => false,
        };
        let values: Vec<_> = verdict.values.iter().filter(real).filter(is_of_this_run).cloned().collect();
        let mut later: Vec<_> = values.iter().skip_while(|value| **value != first).collect();
        later.dedup_by_key(|value| run.chain().id(value.path.name));
        let bits = later.iter().map(|value| value.logged.width()).sum();
        let block = match first.path.name {
            Name::Block(n, _) => n,
            Name::Output | Name::Ciphered => first.first_wrong_bit() / 64,
            _ => 0,
        };
        Some(Self {
            short: shortened(&run.direct_inputs(), block + 2),
            evidence: Evidence { run, values },
            first,
            block,
            bits,
        })
    }

    /// A quick test, on the first divergence alone.
    pub fn may_be(&self, suspect: Suspect) -> bool {
        // An inferred name may be the wrong one, so a result is the better test if the log has one.
        let is_better = |value: &&Compared| {
            value.differs() && value.naming == Naming::Stated && self.first.naming == Naming::Inferred
        };
        let target = self.evidence.values.iter().find(is_better).unwrap_or(&self.first);
        let seen = probe(&self.short, self.evidence.change(suspect), target.path.name);
        seen.is_some_and(|seen| seen.bits() == target.logged.bits().slice(0, seen.width()))
    }

    /// Each other CA, and each key modifier that is one byte repeated or that the log gives away.
    pub fn constants(&self) -> Vec<Suspect> {
        let (run, mut suspects) = (&self.evidence.run, Vec::new());
        if let Some(km) = run.word(Name::KM) {
            let printed = (self.first.path.name == Name::KeyModified)
                .then(|| self.first.logged.word() ^ self.first.computed.word() ^ km);
            let repeated = (1..=u8::MAX).map(|byte| u128::from_be_bytes([byte; 16]));
            // A modifier of zeros is one that is missing, which is a cause of its own.
            suspects.extend(printed.into_iter().chain(repeated).filter(|&km| km != 0).map(Suspect::Modifier));
        }
        if run.chain().has(Name::AInitial) && self.block == 0 {
            suspects.extend((0..=u8::MAX).map(Suspect::Ca));
        }
        suspects
    }

    /// The S-box entries that may be wrong. One that the blocks before the divergence used is right.
    pub fn entries(&self) -> Vec<(Sbox, usize)> {
        let mut used = Coverage::of(&self.short);
        if self.block > 0 && self.short != shortened(&self.short, self.block) {
            used.remove(&Coverage::of(&shortened(&self.short, self.block)));
        }
        Sbox::ALL.into_iter().flat_map(|sbox| used.used(sbox).map(move |index| (sbox, index))).collect()
    }
}
