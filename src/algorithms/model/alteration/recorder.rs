//! The recorders that make a changed cipher out of the standard one, by handing it back other values.

use super::{Alteration, Part, ROUNDS};
use crate::cipher::Kasumi;
use crate::trace::{Bits, Encoding, Name, Op, Recorder, Sbox, Section, Wire, Word};

/// The latest values on the wires that a change needs to read back.
#[derive(Clone, Copy, Default)]
struct Latest {
    left: u128,
    right: u128,
    fl_input: u128,
    seven: u128,
    nine: u128,
    counter: u128,
    keystream: u128,
}

/// The changed cipher, recording nothing.
#[derive(Clone)]
pub(crate) struct AlteredCipher {
    alteration: Alteration,
    /// S7 and S9.
    tables: [Vec<u16>; 2],
    /// Whether the round under way is switched off.
    is_skipping: bool,
    latest: Latest,
}

/// Reports the changed cipher to another recorder. As in a graph, a chain's calls are left closed.
pub(crate) struct Altered<'a, R> {
    own: AlteredCipher,
    calls: AlteredCipher,
    recorder: &'a mut R,
}

impl AlteredCipher {
    pub fn new(alteration: &Alteration) -> Self {
        let tables = Sbox::ALL.map(|sbox| alteration.table(sbox));
        Self { alteration: alteration.clone(), tables, is_skipping: false, latest: Latest::default() }
    }

    pub fn encrypt(&mut self, kasumi: &Kasumi, block: u64) -> u64 {
        kasumi.encrypt_with(block, self)
    }

    /// The name and the operation that the changed cipher has for a value, unless it has no such value, and the
    /// number to go on with.
    fn change(&mut self, name: Name, op: Op, value: u128) -> (Option<(Name, Op)>, u128) {
        let (last, latest) = (self.alteration.rounds, &self.latest);
        let (name, op, value) = match (name, op) {
            // Decryption starts, and encryption ends, at the last round that is on.
            (Name::L(ROUNDS), Op::Slice(..)) => (Name::L(last), op, value),
            (Name::R(ROUNDS), Op::Slice(..)) => (Name::R(last), op, value),
            (Name::Output, Op::Concat(Name::L(ROUNDS), _)) => (name, Op::Concat(Name::L(last), Name::R(last)), value),
            // A round that is off still runs, but the halves come out of it as they went in.
            (Name::L(_), _) if self.is_skipping => return (None, latest.left),
            (Name::R(_), _) if self.is_skipping => return (None, latest.right),
            _ if self.is_skipping => return (None, value),
            (Name::FL(i, wire), _) if self.alteration.is_off(Part::FL) => match wire {
                Wire::In => (name, op, value),
                Wire::Out => (name, Op::Copy(Name::FL(i, Wire::In)), latest.fl_input),
                _ => return (None, value),
            },
            (_, Op::Lookup(sbox, from)) => {
                let index = if sbox == Sbox::S7 { latest.seven } else { latest.nine };
                if self.alteration.is_off(sbox) {
                    (name, Op::Copy(from), index)
                } else {
                    (name, op, self.tables[sbox as usize][usize::low(index)].into())
                }
            }
            (_, Op::Xor(Name::AModified, counter)) => self.block_input(name, counter, None, value),
            (_, Op::Xor3(Name::AModified, counter, feedback)) => self.block_input(name, counter, Some(feedback), value),
            _ => (name, op, value),
        };
        self.remember(name, value);
        (Some((name, op)), value)
    }

    /// A keystream block's input. Whatever is off is taken out again by a second XOR.
    fn block_input(&self, name: Name, counter: Name, feedback: Option<Name>, mut value: u128) -> (Name, Op, u128) {
        let mut kept = |operand, part, word| {
            let is_off = self.alteration.is_off(part);
            value ^= if is_off { word } else { 0 };
            (!is_off).then_some(operand)
        };
        let counter = kept(counter, Part::Counter, self.latest.counter);
        let op = match (counter, feedback.and_then(|feedback| kept(feedback, Part::Feedback, self.latest.keystream))) {
            (Some(counter), Some(feedback)) => Op::Xor3(Name::AModified, counter, feedback),
            (Some(one), None) | (None, Some(one)) => Op::Xor(Name::AModified, one),
            (None, None) => Op::Copy(Name::AModified),
        };
        (name, op, value)
    }

    fn remember(&mut self, name: Name, value: u128) {
        let latest = &mut self.latest;
        match name {
            Name::L(_) => latest.left = value,
            Name::R(_) => latest.right = value,
            Name::FL(_, Wire::In) => latest.fl_input = value,
            Name::FI(_, _, Wire::Seven(_)) => latest.seven = value,
            Name::FI(_, _, Wire::Nine(_)) => latest.nine = value,
            Name::Block(_, Wire::Counter) => latest.counter = value,
            Name::Block(_, Wire::Out) => latest.keystream = value,
            _ => {}
        }
    }
}

impl Recorder for AlteredCipher {
    type Inside = Self;

    fn inside(&mut self) -> &mut Self {
        self
    }

    fn record(&mut self, name: Name, _: Encoding, op: Op, value: u128) -> u128 {
        self.change(name, op, value).1
    }

    fn section(&mut self, section: Section) {
        self.is_skipping = matches!(section, Section::Round(i) if i > self.alteration.rounds);
    }
}

impl<'a, R> Altered<'a, R> {
    pub fn new(alteration: &Alteration, recorder: &'a mut R) -> Self {
        let own = AlteredCipher::new(alteration);
        Self { calls: own.clone(), own, recorder }
    }
}

impl<R: Recorder> Recorder for Altered<'_, R> {
    type Inside = AlteredCipher;

    fn inside(&mut self) -> &mut AlteredCipher {
        &mut self.calls
    }

    fn record(&mut self, name: Name, encoding: Encoding, op: Op, value: u128) -> u128 {
        match self.own.change(name, op, value) {
            (Some((name, op)), value) => self.recorder.record(name, encoding, op, value),
            (None, value) => value,
        }
    }

    fn bits(&mut self, name: Name, op: Op, value: Bits) -> Bits {
        self.recorder.bits(name, op, value)
    }

    fn section(&mut self, section: Section) {
        self.own.section(section);
        self.recorder.section(match section {
            Section::Round(i) => Section::Round(i.min(self.own.alteration.rounds)),
            other => other,
        });
    }
}
