//! What each label of a log means: by its words, by what other records have proven, or because the user says so.

use super::verdict::Usage;
use crate::algorithms::Algorithm;
use crate::input::log::{Entry, Meaning, Printed, Radix, Record};
use crate::trace::Param;
use rustc_hash::FxHashMap;

/// A column with more values than this in one record is a trace, and its values have no one meaning.
const MOST_APART: usize = 3;
/// How many of the sets that prove a label are remembered.
const WITNESSES_KEPT: usize = 3;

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

/// An entry, with all that is known of it.
#[derive(Clone, Debug)]
pub(super) struct Cell<'a> {
    pub entry: Entry<'a>,
    pub slot: Slot,
    pub meaning: Option<Meaning>,
    pub basis: Basis,
    /// The radix in which other records have worked out.
    pub proven_radix: Option<Radix>,
}

/// What records have proven of one label.
#[derive(Clone, Debug)]
struct Lesson {
    meaning: Meaning,
    radix: Option<Radix>,
    /// Its digits, for as long as they are few and have always been the same.
    constant: Option<String>,
    /// The lines at which the first of those records start.
    witnesses: Vec<u32>,
}

/// The outline of a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Pattern {
    pub algorithm: Algorithm,
    pub result_comes_first: bool,
}

#[derive(Default)]
pub(super) struct Legend {
    corrections: Corrections,
    lessons: FxHashMap<Slot, Lesson>,
    /// That of the last record that worked out.
    pub pattern: Option<Pattern>,
    /// Grows whenever a lesson changes, so that a record need only be judged again if it has.
    pub edition: usize,
}

impl Pattern {
    pub fn of(algorithm: Algorithm, usages: &[Usage]) -> Self {
        let is_result =
            |usage: &Usage| matches!(usage, Usage::Right(path) | Usage::Wrong(path) if path.name.is_result());
        let first = usages.iter().find(|usage| is_result(usage) || matches!(usage, Usage::Input(_)));
        Self { algorithm, result_comes_first: first.is_some_and(is_result) }
    }
}

impl<'a> Cell<'a> {
    pub fn printed(&self) -> &Printed<'a> {
        &self.entry.printed
    }

    /// Its meaning, if no search may give it another.
    pub fn binding(&self) -> Option<Meaning> {
        self.meaning.filter(|_| self.basis >= Basis::Proof)
    }

    pub fn is_ignored(&self) -> bool {
        self.meaning == Some(Meaning::Ignored)
    }
}

impl Legend {
    pub fn new(corrections: Corrections) -> Self {
        Self { corrections, ..Self::default() }
    }

    pub fn chosen_algorithm(&self) -> Option<Algorithm> {
        self.corrections.algorithm
    }

    pub fn witnesses(&self, slot: Slot) -> &[u32] {
        self.lessons.get(&slot).map_or(&[], |lesson| &lesson.witnesses)
    }

    pub fn cells<'a>(&self, record: &Record<'a>) -> Vec<Cell<'a>> {
        let mut counts = FxHashMap::<u64, (usize, usize)>::default();
        for entry in &record.entries {
            counts.entry(entry.column).or_default().0 += 1;
        }
        let cell = |entry: &Entry<'a>| {
            let (total, seen) = counts.entry(entry.column).or_default();
            *seen += 1;
            self.cell(entry.clone(), Slot { column: entry.column, nth: (*total <= MOST_APART).then_some(*seen - 1) })
        };
        record.entries.iter().map(cell).collect()
    }

    fn cell<'a>(&self, mut entry: Entry<'a>, slot: Slot) -> Cell<'a> {
        let (correction, lesson) =
            (self.corrections.slots.get(&slot).copied().unwrap_or_default(), self.lessons.get(&slot));
        entry.printed.radix = correction.radix.or(entry.printed.radix);
        let (meaning, basis) = match (correction.meaning, entry.sense.meaning, lesson) {
            (Some(meaning), ..) => (Some(meaning), Basis::User),
            // A bus calls both what goes in and what comes out its data.
            (_, Some(Meaning::Input(Param::Data)), Some(lesson)) if lesson.meaning == Meaning::Result => {
                (Some(lesson.meaning), Basis::Proof)
            }
            (_, Some(meaning), _) if entry.sense.exact => (Some(meaning), Basis::Label),
            (.., Some(lesson)) if lesson.constant.is_some() => (Some(lesson.meaning), Basis::WeakProof),
            (.., Some(lesson)) => (Some(lesson.meaning), Basis::Proof),
            (_, Some(meaning), _) => (Some(meaning), Basis::Hint),
            (_, None, _) => (None, Basis::Unknown),
        };
        Cell { entry, slot, meaning, basis, proven_radix: lesson.and_then(|lesson| lesson.radix) }
    }

    /// The record at `line` has worked out with `cell` as `meaning`. `radix` is given if another would not have done.
    pub fn learn(&mut self, cell: &Cell, meaning: Meaning, radix: Option<Radix>, line: u32) {
        if cell.slot.nth.is_none() {
            return;
        }
        let digits = &cell.printed().digits;
        let fresh = || Lesson {
            meaning,
            radix,
            constant: (digits.len() <= 5).then(|| digits.to_string()),
            witnesses: Vec::new(),
        };
        let before =
            self.lessons.get(&cell.slot).map(|lesson| (lesson.meaning, lesson.radix, lesson.constant.is_some()));
        let lesson = self.lessons.entry(cell.slot).or_insert_with(fresh);
        if lesson.meaning != meaning {
            *lesson = fresh();
        }
        lesson.radix = radix.or(lesson.radix);
        lesson.constant.take_if(|constant| constant != digits);
        if lesson.witnesses.len() < WITNESSES_KEPT && !lesson.witnesses.contains(&line) {
            lesson.witnesses.push(line);
        }
        self.edition += usize::from(before != Some((lesson.meaning, lesson.radix, lesson.constant.is_some())));
    }
}
