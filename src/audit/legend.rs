//! What each label of a log means: by its words, by what other records have proven, or because the user says so.

use super::cell::{Basis, Cell, Corrections, Slot, Usage};
use super::earlier::Earlier;
use super::judge::Judged;
use super::reading::{Choice, Pattern};
use crate::input::log::{Entry, Meaning, Radix, Record};
use crate::trace::Param;
use rustc_hash::FxHashMap;

/// A column with more values than this in one record is a trace, and its values have no one meaning.
const MOST_APART: usize = 3;
/// How many of the sets that prove a label are remembered.
const WITNESSES_KEPT: usize = 3;

/// What records have proven of one label.
struct Lesson {
    meaning: Meaning,
    radix: Option<Radix>,
    /// Its digits, for as long as they are few and have always been the same.
    constant: Option<String>,
    /// The lines at which the first of those records start.
    witnesses: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Legend {
    pub corrections: Corrections,
    lessons: FxHashMap<Slot, Lesson>,
    /// That of the last record that worked out.
    pub pattern: Option<Pattern>,
    /// Grows whenever a lesson changes, so that a record need only be judged again if it has.
    pub edition: usize,
}

impl Legend {
    pub fn new(corrections: Corrections) -> Self {
        Self { corrections, ..Self::default() }
    }

    pub fn witnesses(&self, slot: Slot) -> &[u32] {
        self.lessons.get(&slot).map_or(&[], |lesson| &lesson.witnesses)
    }

    /// A record's values, and its slots that hold none. A simulator prints its ports before they are driven too, so a
    /// slot that is filled later is left out.
    pub fn cells<'a>(&self, record: &Record<'a>) -> (Vec<Cell<'a>>, Vec<Cell<'a>>) {
        let (mut cells, mut blanks, mut counts) = (Vec::new(), Vec::new(), FxHashMap::<u64, (usize, usize)>::default());
        for entry in record.entries.iter().filter(|entry| !entry.is_blank) {
            counts.entry(entry.column).or_default().0 += 1;
        }
        for entry in &record.entries {
            let (total, seen) = counts.entry(entry.column).or_default();
            let cell =
                self.cell(entry.clone(), Slot { column: entry.column, nth: (*total <= MOST_APART).then_some(*seen) });
            if !entry.is_blank {
                *seen += 1;
                cells.push(cell);
            } else if seen == total {
                blanks.push(cell);
            }
        }
        (cells, blanks)
    }

    fn cell<'a>(&self, mut entry: Entry<'a>, slot: Slot) -> Cell<'a> {
        let said = |slot| self.corrections.slots.get(&slot).copied();
        let (correction, lesson) =
            (said(slot).or(said(Slot { nth: None, ..slot })).unwrap_or_default(), self.lessons.get(&slot));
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

    /// Takes the meanings and radixes of a record that has worked out for those of the others.
    pub fn learn_from(&mut self, cells: &[Cell], earlier: &Earlier, judged: &Judged) {
        for (cell, meaning) in earlier.taken_by(judged).filter(|(cell, _)| cell.slot.nth.is_some()) {
            self.learn(cell, meaning, None, judged.verdict.line);
        }
        self.pattern = judged.verdict.algorithm().map(|algorithm| Pattern::of(algorithm, &judged.usages));
        let result = judged.usages.iter().position(|usage| usage.is_right_result()).unwrap_or(cells.len());
        let block = judged.usages.iter().position(|usage| matches!(usage, Usage::Input(Param::Input | Param::Data)));
        for (at, cell) in cells.iter().enumerate().filter(|(_, cell)| cell.slot.nth.is_some()) {
            let (printed, choice) = (cell.printed(), judged.choice_of(at));
            // Of two small numbers that are the same, either could be the input.
            let is_alike = |other: &&Cell| {
                other.basis < Basis::Proof && choice.is_some_and(|choice| other.printed().is(&choice.values[0].1))
            };
            let is_packed = |choice: &Choice| matches!(choice.values[..], [(Param::Count, _), (Param::Fresh, _), ..]);
            let is_block_again = at > result
                && printed.is_wide()
                && block.is_some_and(|block| cells[block].printed().digits == printed.digits);
            let meaning = match judged.usages[at] {
                Usage::Input(_)
                    if printed.is_small() && cell.basis < Basis::Proof && cells.iter().filter(is_alike).count() > 1 =>
                {
                    None
                }
                Usage::Input(_) if choice.is_some_and(is_packed) => Some(Meaning::Input(Param::Iv)),
                Usage::Repeated if is_block_again => Some(Meaning::Decrypted),
                Usage::Wrong(_) => None,
                _ => judged.meaning_of(at, cell),
            };
            // One digit reads the same in any radix.
            let radix =
                if printed.digits.trim_start_matches('0').len() > 1 { choice.and_then(Choice::radix) } else { None };
            if let Some(meaning) = meaning {
                self.learn(cell, meaning, radix, judged.verdict.line);
            }
        }
    }

    /// The record at `line` has worked out with `cell` as `meaning`.
    fn learn(&mut self, cell: &Cell, meaning: Meaning, radix: Option<Radix>, line: u32) {
        let digits = &cell.printed().digits;
        let fresh = || Lesson {
            meaning,
            radix,
            constant: cell.printed().is_small().then(|| digits.to_string()),
            witnesses: Vec::new(),
        };
        let gist = |lesson: &Lesson| (lesson.meaning, lesson.radix, lesson.constant.is_some());
        let before = self.lessons.get(&cell.slot).map(gist);
        let lesson = self.lessons.entry(cell.slot).or_insert_with(fresh);
        if lesson.meaning != meaning {
            *lesson = fresh();
        }
        lesson.radix = radix.or(lesson.radix);
        lesson.constant.take_if(|constant| constant != digits);
        if lesson.witnesses.len() < WITNESSES_KEPT && !lesson.witnesses.contains(&line) {
            lesson.witnesses.push(line);
        }
        self.edition += usize::from(before != Some(gist(lesson)));
    }
}
