//! What is left of a record whose compared values are right. While any of it could be a failure, nothing agrees.

use super::Case;
use crate::audit::doubt::Doubt;
use crate::audit::legend::{Basis, Cell};
use crate::audit::verdict::{Damage, Mark, Usage};
use crate::input::log::{Meaning, Radix};
use crate::trace::{Name, Path, Value};

impl Case<'_> {
    /// The cells that are not used, and could be a result that is wrong.
    fn suspects(&self) -> Vec<usize> {
        let results: Vec<_> = self.run.results().into_iter().filter_map(|name| self.run.chain().value(name)).collect();
        let last_input = self.reading.cells().max();
        let used = self.scene.cells.iter().zip(&self.comparison.usages);
        let result_columns: Vec<_> = used
            .filter(|(_, usage)| matches!(usage, Usage::Right(path) if path.name.is_result()))
            .map(|(cell, _)| cell.slot.column)
            .take(8)
            .collect();
        let has_result = self.comparison.values.iter().any(|value| value.path.name.is_result());
        let is_suspect = |&(at, cell): &(usize, &Cell)| {
            let printed = cell.printed();
            let is_sized =
                results.iter().any(|right| printed.is_sized_like(right) && (right.width() >= 32 || !has_result));
            // The keystream so far, as a program may print it after each block.
            let is_a_start = has_result
                && printed.string().is_some_and(|bits| {
                    bits.len() >= 64
                        && results.iter().any(|right| right.bits().prefix(bits.len()).as_ref() == Some(&bits))
                });
            match cell.meaning {
                _ if is_a_start => false,
                _ if printed.len() >= 4
                    && result_columns.contains(&cell.slot.column)
                    && !cell.entry.label.is_empty() =>
                {
                    true
                }
                Some(meaning) if meaning.is_result() => printed.len() >= 6 || is_sized,
                Some(meaning)
                    if cell.basis >= Basis::Label && !meaning.is_data() && !matches!(meaning, Meaning::Value(_)) =>
                {
                    false
                }
                _ if self.record.tabular => is_sized && printed.is_wide() && !cell.entry.label.is_empty(),
                // With no result to go by, any value that could be the cipher's may be where it went wrong.
                _ if !has_result => {
                    is_sized
                        || (printed.len() >= 7 && printed.radixes().count() == 1)
                        || (cell.entry.sense.hint.is_some() && printed.len() >= 4)
                }
                // Before the inputs stand a challenge or other keys, which may be a block or two long.
                _ if Some(at) < self.reading.cells().min() => {
                    is_sized && results.iter().any(|right| printed.len() <= right.digits() || printed.looks_binary())
                }
                _ => {
                    is_sized
                        || (printed.is_wide()
                            && Some(at) > last_input
                            && printed.radixes().next() == Some(Radix::Hex)
                            && printed.digits.contains(char::is_alphabetic))
                }
            }
        };
        self.unused().filter(is_suspect).map(|(at, _)| at).collect()
    }

    /// Why a difference may be none. A record that has a right result and several more like it may be several sets, and not one with a wrong result.
    pub(super) fn doubt_of_difference(&self) -> Option<Doubt> {
        let first = self.comparison.values.iter().find(|value| value.differs())?;
        if first.path.name.is_result() && first.logged.width() >= 32 && first.logged.bits().count_ones() == 0 {
            return Some(Doubt::Zeros { line: first.line });
        }
        let cells = || self.scene.cells.iter().zip(&self.comparison.usages);
        let has_a_right_one = cells().any(|(_, usage)| matches!(usage, Usage::Right(path) if path.name.is_result()));
        let is_told = cells().any(
            |(cell, usage)| matches!(usage, Usage::Wrong(path) if cell.basis >= Basis::Proof || !path.name.is_result()),
        );
        let is_another_input = |(_, cell): &(usize, &Cell)| {
            cell.printed().is_wide()
                && cell.meaning.is_some()
                && self.reading.cells().any(|at| self.scene.cells[at].meaning == cell.meaning)
        };
        let another_input = || self.unused().find(is_another_input).map(|(at, _)| at);
        let suspect = has_a_right_one
            .then(|| another_input().or_else(|| self.suspects().first().copied().filter(|_| !is_told)))??;
        Some(Doubt::Leftover { line: self.scene.cells[suspect].printed().line })
    }

    /// The run's results that the record has no value for.
    fn lacking_results(&self) -> impl Iterator<Item = Name> {
        // Where the program has a cell of its own, what was expected of it says nothing.
        let counts = |path: &Path| self.record.promised.is_empty() || !self.comparison.stand_ins.contains(path);
        let is_compared = move |name: &Name| {
            self.comparison.values.iter().any(|value| value.path == Path::from(*name) && counts(&value.path))
        };
        self.run.results().into_iter().filter(move |name| !is_compared(name))
    }

    fn digits(&self, result: Name) -> usize {
        self.run.chain().value(result).map_or(0, Value::digits)
    }

    fn no_result(&self, name: Name) -> Doubt {
        Doubt::NoResult { path: name.into(), digits: self.digits(name) }
    }

    /// How the record's results are not exactly the run's in number and length, which a free-form log's need not be.
    pub(super) fn irregularity(&self) -> Option<Doubt> {
        let overlong = self.comparison.overlong.map(|path| Doubt::Overlong { path, digits: self.digits(path.name) });
        self.lacking_results().next().map(|name| self.no_result(name)).or(overlong)
    }

    /// A result that the record has a cell for, and no value. One that is just called a result is any, if there is none.
    fn broken_promise(&self) -> Option<Doubt> {
        let (promised, has_none) = (&self.record.promised, self.lacking_results().count() == self.run.results().len());
        let is_promised =
            |name: &Name| promised.contains(&Meaning::Value((*name).into())) || (has_none && !promised.is_empty());
        let name = self.lacking_results().find(is_promised)?;
        Some(if self.record.is_skipped { Doubt::Skipped } else { self.no_result(name) })
    }

    /// Why right values may not be the whole story.
    pub(super) fn doubts_of_agreement(&mut self) -> Vec<Doubt> {
        let suspects = self.suspects();
        for &at in &suspects {
            self.comparison.usages[at] = Usage::Suspect;
            self.comparison
                .marks
                .push(Mark { span: self.scene.cells[at].printed().span.clone(), usage: Usage::Suspect });
        }
        let found = &self.comparison;
        let is_lost = |damage: &&Damage| {
            (damage.path.name.is_result() || !found.has_computed)
                && !found.values.iter().any(|value| value.path == damage.path)
        };
        let doubts = [
            found.damaged.iter().find(is_lost).map(|damage| Doubt::Damaged { path: damage.path, line: damage.line }),
            self.broken_promise(),
            suspects.first().map(|&at| Doubt::Leftover { line: self.scene.cells[at].printed().line }),
            found.false_expectations.first().map(|&line| Doubt::Expectation { line }),
            self.record.failures.first().map(|&line| Doubt::SaysFailed { line }),
        ];
        let doubts: Vec<_> = doubts.into_iter().flatten().collect();
        if doubts.is_empty() && !found.has_computed { vec![Doubt::NothingCompared] } else { doubts }
    }
}
