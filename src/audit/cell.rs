//! A field of a log, with what is known of it and what it was taken for.

use crate::algorithms::Algorithm;
use crate::input::log::{Entry, Hint, Meaning, Printed, Radix};
use crate::trace::{Param, Path};
use rustc_hash::FxHashMap;
use std::ops::Range;

/// The place of a value in a record, which is the same in each record of the same layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Slot {
    pub column: u64,
    /// Which of the column's values it is. `None` for all those of a trace.
    pub nth: Option<usize>,
}

/// How a value's meaning is known, the weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Basis {
    Unknown,
    /// One word of its label suggests it.
    Hint,
    /// Other records work out with it. But it is only a few bits and the same in all, which may be chance.
    WeakProof,
    Proof,
    Label,
    User,
}

/// What the user says of one label.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Correction {
    pub meaning: Option<Meaning>,
    pub radix: Option<Radix>,
}

/// All that the user says of a log.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Corrections {
    pub algorithm: Option<Algorithm>,
    pub slots: FxHashMap<Slot, Correction>,
}

#[derive(Clone, Debug)]
pub(super) struct Cell<'a> {
    pub entry: Entry<'a>,
    pub slot: Slot,
    pub meaning: Option<Meaning>,
    pub basis: Basis,
    /// The radix in which other records have worked out.
    pub proven_radix: Option<Radix>,
}

/// What one value of the log was taken for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    Input(Param),
    Right(Path),
    Wrong(Path),
    /// It says again what the log or the user has said.
    Repeated,
    Damaged,
    /// It is not used, and may be a failed result.
    Suspect,
    Unused,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Mark {
    /// Its bytes in the log.
    pub span: Range<usize>,
    pub usage: Usage,
}

impl Usage {
    pub fn is_result(self) -> bool {
        matches!(self, Self::Right(path) | Self::Wrong(path) if path.name.is_result())
    }

    pub fn is_right_result(self) -> bool {
        self.is_result() && matches!(self, Self::Right(_))
    }
}

impl<'a> Cell<'a> {
    pub fn printed(&self) -> &Printed<'a> {
        &self.entry.printed
    }

    pub fn line(&self) -> u32 {
        self.entry.printed.line
    }

    /// Its meaning, if no search may give it another.
    pub fn binding(&self) -> Option<Meaning> {
        if self.basis >= Basis::Proof { self.meaning } else { None }
    }

    pub fn means(&self, kind: fn(Meaning) -> bool) -> bool {
        self.meaning.is_some_and(kind)
    }

    pub fn is_ignored(&self) -> bool {
        self.meaning == Some(Meaning::Ignored)
    }

    pub fn hint(&self) -> Option<Hint> {
        match self.meaning {
            Some(Meaning::Each(hint)) => Some(hint),
            Some(Meaning::Keystream) => Some(Hint::BlockOut),
            _ if self.basis == Basis::User => None,
            _ => self.entry.sense.hint,
        }
    }

    pub fn mark(&self, usage: Usage) -> Mark {
        Mark { span: self.printed().span.clone(), usage }
    }
}
