//! Takes a log's records in turn, and carries what each proves to the others.

use super::carry::Earlier;
use super::doubt::Doubt;
use super::judge::{Judged, judge};
use super::labels;
use super::legend::{Cell, Corrections, Legend};
use super::reading::{Form, Material};
use super::recut::{self, is_a_set};
use super::suite::returned;
use super::verdict::{LabelReading, Mark, Outcome, Report, Usage, Verdict};
use crate::algorithms::Algorithm;
use crate::input::log::{Meaning, Named, Record, Splitter};
use std::collections::VecDeque;

/// The most KASUMI calls that one log may take, searches included.
pub(crate) const MAX_CALLS: usize = 20_000_000;
/// Sets past this many keep their values only if they do not agree, which bounds the memory for a huge log.
const SETS_KEPT_WHOLE: usize = 1000;

/// A record that nothing has proven yet. A later one may show how it is to be read.
struct Open<'a> {
    record: Record<'a>,
    earlier: Earlier<'a>,
    /// Its place among the sets.
    place: usize,
    /// Of the legend that it was judged with.
    edition: usize,
}

/// A set's verdict, and what its values were taken for.
struct Set {
    verdict: Verdict,
    marks: Vec<Mark>,
    unused: usize,
}

/// The check of one log. It is done a little at a time, so that a page can stay alive.
pub(crate) struct Check<'a> {
    log: &'a str,
    /// `None` once the log is read, or has been refused.
    splitter: Option<Splitter<'a>>,
    form: Form,
    legend: Legend,
    waiting: VecDeque<Record<'a>>,
    earlier: Earlier<'a>,
    open: VecDeque<Open<'a>>,
    /// `None` for one that has been cut into several since.
    sets: Vec<Option<Set>>,
    /// Marks for the values that belong to no set.
    loose: Vec<Mark>,
    labels: Vec<LabelReading>,
    refusal: Option<Doubt>,
    calls: usize,
}

impl<'a> Check<'a> {
    pub fn new(log: &'a str, form: Form, corrections: Corrections) -> Self {
        let splitter = Splitter::new(log);
        Self {
            log,
            refusal: splitter.as_ref().err().map(|error| error.clone().into()),
            splitter: splitter.ok(),
            form,
            legend: Legend::new(corrections),
            waiting: VecDeque::new(),
            earlier: Earlier::default(),
            open: VecDeque::new(),
            sets: Vec::new(),
            loose: Vec::new(),
            labels: Vec::new(),
            calls: 0,
        }
    }

    /// As if an earlier part of the log had taken `calls`.
    #[cfg(test)]
    pub fn having_spent(self, calls: usize) -> Self {
        Self { calls, ..self }
    }

    /// How much of the log has been read, and how many sets have been judged.
    pub fn progress(&self) -> (usize, usize) {
        (self.splitter.as_ref().and_then(Splitter::percent).unwrap_or(100), self.sets.len())
    }

    /// Does a little of the work, and says whether there is more.
    pub fn advance(&mut self) -> bool {
        // A record is judged once the next is in sight, which says whether it is the only one.
        if let Some(splitter) = self.splitter.as_mut().filter(|_| self.waiting.len() < 2) {
            match splitter.advance() {
                Ok(records) => self.waiting.extend(records),
                Err(error) => self.refusal = Some(error.into()),
            }
            self.splitter.take_if(|splitter| splitter.percent().is_none() || self.refusal.is_some());
        } else if let Some(line) = self.waiting.front().map(|next| next.line).filter(|_| self.calls > MAX_CALLS) {
            (self.refusal, self.splitter) = (Some(Doubt::TooCostly { line }), None);
            self.waiting.clear();
        } else if let Some(record) = self.waiting.pop_front() {
            self.take(record);
        } else if let Some(open) = self.open.pop_front().filter(|_| self.calls <= MAX_CALLS) {
            self.take_again(&open);
        } else {
            return false;
        }
        true
    }

    fn judge(
        &mut self,
        record: &Record<'a>,
        cells: &[Cell<'a>],
        earlier: &Earlier<'a>,
        is_one_of_several: bool,
    ) -> Judged {
        let named = self.legend.chosen_algorithm().map(Named::Stated).or(record.named);
        let scene = Material { cells, earlier: earlier.cells(), form: &self.form, named, proven: self.legend.pattern };
        let judged = judge(&scene, record, is_one_of_several);
        self.calls += judged.calls;
        judged
    }

    fn take(&mut self, record: Record<'a>) {
        let (cells, earlier) = (self.legend.cells(&record), self.earlier.clone());
        let is_the_only_one = self.sets.is_empty() && self.waiting.is_empty();
        let has_values = || cells.iter().any(|cell| cell.printed().len() >= 4 || cell.meaning.is_some());
        if !(is_a_set(&record, &cells, earlier.cells()) || (is_the_only_one && has_values())) {
            let given: Vec<_> = cells
                .into_iter()
                .filter(|cell| cell.printed().is_wide() || matches!(cell.binding(), Some(Meaning::Input(_))))
                .collect();
            let mark = |cell: &Cell| Mark {
                span: cell.printed().span.clone(),
                usage: if let Some(Meaning::Input(param)) = cell.meaning { Usage::Input(param) } else { Usage::Unused },
            };
            self.loose.extend(given.iter().map(mark).take(SETS_KEPT_WHOLE.saturating_sub(self.loose.len())));
            self.earlier = earlier.with(given, None);
            return;
        }
        let has_others =
            self.waiting.iter().take(4).any(|next| next.entries.iter().any(|entry| entry.printed.len() >= 8));
        let judged = self.judge(&record, &cells, &earlier, !self.sets.is_empty() || has_others);
        let pieces = if judged.is_proven {
            recut::at_repeated_inputs(&record, &judged.usages)
        } else {
            self.blocks(&record, &cells)
        };
        if let Some(pieces) = pieces {
            return pieces.into_iter().rev().for_each(|piece| self.waiting.push_front(piece));
        }
        if judged.is_proven {
            self.legend.learn_from(&cells, &earlier, &judged);
        }
        labels::note(&mut self.labels, &cells, &judged);
        self.earlier = earlier.with_inputs(&cells, &judged);
        let is_final = judged.is_proven && judged.verdict.outcome != Outcome::Unsure;
        let set = self.set(&cells, judged);
        match self.sets.last_mut() {
            // TS 35.204 prints its first sets twice under one title, in binary and in hex.
            Some(Some(Set { verdict: last, .. }))
                if last.title.is_some()
                    && set.verdict.title.is_none()
                    && last.set.is_some()
                    && last.set == set.verdict.set
                    && last.outcome == Outcome::Agrees
                    && is_final =>
            {
                *last = Verdict {
                    title: last.title.take(),
                    line: last.line,
                    damaged: [&last.damaged[..], &set.verdict.damaged].concat(),
                    ..set.verdict
                };
                self.loose.extend(set.marks);
            }
            _ => {
                self.open.extend((!is_final).then_some(Open {
                    record,
                    earlier,
                    place: self.sets.len(),
                    edition: self.legend.edition,
                }));
                self.sets.push(Some(set));
            }
        }
    }

    /// The record's blocks as sets of their own, if one of its first two works out so.
    fn blocks(&mut self, record: &Record<'a>, cells: &[Cell<'a>]) -> Option<Vec<Record<'a>>> {
        let (blocks, earlier) = (recut::into_blocks(record, cells)?, self.earlier.clone());
        let mut works_out = |block: &Record<'a>| {
            let judged = self.judge(block, &self.legend.cells(block), &earlier, true);
            judged.is_proven && judged.verdict.algorithm() == Some(Algorithm::Kasumi)
        };
        (works_out(&blocks[0]) || works_out(&blocks[1])).then_some(blocks)
    }

    fn take_again(&mut self, open: &Open<'a>) {
        if open.edition != self.legend.edition {
            let cells = self.legend.cells(&open.record);
            let judged = self.judge(&open.record, &cells, &open.earlier, true);
            if let Some(pieces) =
                judged.is_proven.then(|| recut::at_repeated_inputs(&open.record, &judged.usages)).flatten()
            {
                (self.sets[open.place], self.earlier) = (None, open.earlier.clone());
                return self.waiting.extend(pieces);
            }
            labels::note(&mut self.labels, &cells, &judged);
            self.sets[open.place] = Some(self.set(&cells, judged));
        }
    }

    fn set(&self, cells: &[Cell], Judged { mut verdict, usages, mut marks, .. }: Judged) -> Set {
        let unused =
            cells.iter().zip(usages).filter(|(cell, usage)| *usage == Usage::Unused && cell.printed().len() >= 4);
        let unused: Vec<_> = unused.map(|(cell, usage)| Mark { span: cell.printed().span.clone(), usage }).collect();
        let count = unused.len();
        marks.extend(unused);
        if self.sets.len() >= SETS_KEPT_WHOLE && verdict.outcome == Outcome::Agrees {
            (verdict.values, marks) = (Vec::new(), Vec::new());
        }
        Set { verdict, marks, unused: count }
    }

    /// Does all the work at once.
    #[cfg(any(feature = "cli", test))]
    pub fn finish(mut self) -> Report {
        while self.advance() {}
        self.report()
    }

    pub fn report(self) -> Report {
        let (mut verdicts, mut marks, mut unused) = (Vec::<Verdict>::new(), self.loose, 0);
        for set in self.sets.into_iter().flatten() {
            verdicts.push(set.verdict);
            marks.extend(set.marks);
            unused += set.unused;
        }
        verdicts.sort_by_key(|verdict| verdict.line);
        let suites = if verdicts.is_empty() { Vec::new() } else { returned(self.log, &mut verdicts) };
        marks.sort_by_key(|mark| (mark.span.start, !matches!(mark.usage, Usage::Wrong(_) | Usage::Damaged)));
        marks.dedup_by_key(|mark| mark.span.start);
        let number = |line: &u32| verdicts.partition_point(|verdict| verdict.line <= *line).max(1);
        let with_witnesses = |label: LabelReading| LabelReading {
            witnesses: self.legend.witnesses(label.slot).iter().map(number).collect(),
            ..label
        };
        let mut labels: Vec<_> = self.labels.into_iter().map(with_witnesses).collect();
        labels.sort_by_key(|label| label.is_firm && !label.is_used);
        verdicts.extend(self.refusal.or(verdicts.is_empty().then_some(Doubt::NoValues)).map(Verdict::unreadable));
        Report { verdicts, labels, marks, unused, suites, chosen_algorithm: self.legend.chosen_algorithm() }
    }
}
