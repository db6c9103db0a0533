//! What an algorithm reports its values to.

// Forced inlining is what makes the plain recorder free, even when the build optimises for size.
#![allow(clippy::inline_always)]

use super::{Bits, Encoding, Name, Op, Word};

/// A stretch of a run: what Page Down moves by, and what the scrubber labels.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Section {
    Radio,
    #[default]
    Setup,
    Keys,
    Round(u8),
    Block(usize),
    Pass(usize),
    Result,
}

/// An algorithm reports each value, and goes on with the one that it is handed back.
pub(crate) trait Recorder {
    /// The recorder for what happens inside a chain's KASUMI calls.
    type Inside: Recorder;

    fn inside(&mut self) -> &mut Self::Inside;

    fn record(&mut self, name: Name, encoding: Encoding, op: Op, value: u128) -> u128;

    #[inline(always)]
    fn bits(&mut self, _name: Name, _op: Op, value: Bits) -> Bits {
        value
    }

    #[inline(always)]
    fn section(&mut self, _section: Section) {}

    #[inline(always)]
    fn word<W: Word>(&mut self, name: Name, width: usize, op: Op, value: W) -> W {
        W::low(self.record(name, Encoding::Word(width), op, value.widen()))
    }

    #[inline(always)]
    fn decimal<W: Word>(&mut self, name: Name, width: usize, op: Op, value: W) -> W {
        W::low(self.record(name, Encoding::Decimal(width), op, value.widen()))
    }
}

/// Records nothing, which leaves the plain cipher.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Plain;

impl Recorder for Plain {
    type Inside = Self;

    #[inline(always)]
    fn inside(&mut self) -> &mut Self {
        self
    }

    #[inline(always)]
    fn record(&mut self, _: Name, _: Encoding, _: Op, value: u128) -> u128 {
        value
    }
}
