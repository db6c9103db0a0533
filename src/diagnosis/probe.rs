//! A quick test of a candidate mistake: the run as far as the first divergence, with one change, keeping one value.

// A search runs the cipher millions of times, and the probe must compile into it.
#![allow(clippy::inline_always)]

use crate::algorithms::Inputs;
use crate::trace::{Bits, Encoding, Name, Op, Recorder, Sbox, Value, Word};

#[derive(Clone, Copy)]
pub(super) enum Change {
    /// The S-box entry that holds `right` holds `wrong`.
    Entry {
        sbox: Sbox,
        right: u16,
        wrong: u16,
    },
    Value(Name, u128),
}

/// What `target` comes to under `change`.
pub(super) fn probe(inputs: &Inputs, change: Change, target: Name) -> Option<Value> {
    let mut probe = Probe { change, target, seen: None };
    inputs.record(&mut probe);
    probe.seen
}

struct Probe {
    change: Change,
    target: Name,
    seen: Option<Value>,
}

/// Inside a chain's calls, only an S-box entry can be changed.
impl Recorder for Change {
    type Inside = Self;

    #[inline(always)]
    fn inside(&mut self) -> &mut Self {
        self
    }

    #[inline(always)]
    fn record(&mut self, _: Name, _: Encoding, op: Op, value: u128) -> u128 {
        match (op, *self) {
            (Op::Lookup(used, _), Self::Entry { sbox, right, wrong }) if used == sbox && u16::low(value) == right => {
                wrong.into()
            }
            _ => value,
        }
    }
}

impl Recorder for Probe {
    type Inside = Change;

    fn inside(&mut self) -> &mut Change {
        &mut self.change
    }

    fn record(&mut self, name: Name, encoding: Encoding, op: Op, value: u128) -> u128 {
        let value = match self.change {
            Change::Value(replaced, word) if replaced == name => word,
            _ => self.change.record(name, encoding, op, value),
        };
        if name == self.target {
            self.seen = Some(Value::new(encoding, value));
        }
        value
    }

    fn bits(&mut self, name: Name, _: Op, value: Bits) -> Bits {
        if name == self.target {
            self.seen = Some(Value::Bits(value.clone()));
        }
        value
    }
}
