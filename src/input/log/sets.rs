//! Decides where one set ends and the next begins: where the syntax says so, or else where an input comes again.

use super::entry::{Entry, Record};
use super::error::{LogError, MAX_DIGITS, MAX_ENTRIES, MAX_UNNAMED};
use super::meaning::Meaning;
use super::names::Named;
use super::size;
use crate::algorithms::Algorithm;
use crate::trace::Name;
use rustc_hash::FxHashMap;

/// The key schedule has a row of this many words, which is no key.
const ROUNDS: usize = 8;

/// Where in the open record each kind of entry was last seen.
#[derive(Default)]
struct Seen {
    /// The first and the last of each column.
    columns: FxHashMap<(u64, Option<Meaning>), (usize, usize)>,
    first_input: Option<usize>,
    key: Option<usize>,
    result: Option<usize>,
    wide: Option<usize>,
    long: Option<usize>,
    unnamed: usize,
}

#[derive(Default)]
pub(super) struct Sets<'a> {
    pub done: Vec<Record<'a>>,
    pub open: Record<'a>,
    /// The limit that has been met. Nothing is taken after it.
    pub refusal: Option<LogError>,
    /// What arithmetic has proven of each of the open record's entries, if it is being cut again.
    proven: Vec<Option<Meaning>>,
    seen: Seen,
    /// The algorithm that was named last, and on which line.
    named: Option<(Named, u32)>,
}

impl Record<'_> {
    /// The sets that it holds, now that more is known of its entries than their labels say.
    pub fn cut_again(&self, proven: impl IntoIterator<Item = Option<Meaning>>) -> Vec<Self> {
        let open = Self { entries: Vec::new(), ..self.clone() };
        let mut sets = Sets { open, named: self.named.map(|named| (named, 0)), ..Sets::default() };
        for (entry, proven) in self.entries.iter().zip(proven) {
            sets.add(entry.clone(), proven);
        }
        sets.open.afterword = self.afterword;
        sets.end();
        sets.done
    }
}

impl<'a> Sets<'a> {
    /// The end of a table's row, or of the log.
    pub fn end(&mut self) {
        if self.refusal.is_none() {
            self.cut(self.open.entries.len(), u32::MAX);
        }
    }

    /// The edge of an element or a call. A set ends there if the open record has anything of one.
    pub fn part(&mut self) {
        if self.seen.wide.is_some() || self.seen.result.is_some() || !self.open.failures.is_empty() {
            self.end();
        }
    }

    /// The start of a row in brackets. The first may take its key from above.
    pub fn row(&mut self, is_first: bool) {
        if !is_first || self.seen.result.is_some() {
            self.part();
        }
    }

    pub fn title(&mut self, title: String, line: u32) {
        // A set may end with its title again, and a word on how it went.
        if self.open.title.as_ref() != Some(&title) || self.seen.first_input.is_none() {
            self.part();
            (self.open.title, self.open.line) = (Some(title), line);
        }
    }

    pub fn name(&mut self, named: Named, line: u32) {
        let has_result = self.seen.result.is_some();
        let is_vaguer = match (self.named, named) {
            (Some((_, on)), Named::Mentioned(Algorithm::Kasumi)) if on == line => true,
            (Some((Named::Stated(_), _)), Named::Mentioned(_)) => !has_result,
            _ => false,
        };
        if !is_vaguer {
            self.named = Some((named, line));
        }
        if has_result && matches!((named, self.open.named), (Named::Stated(_), Some(Named::Stated(_)))) {
            self.end();
        }
    }

    pub fn failure(&mut self, line: u32) {
        self.start_at(line);
        if self.open.failures.last() != Some(&line) {
            self.open.failures.push(line);
        }
    }

    pub fn push(&mut self, entry: Entry<'a>) {
        if entry.printed.len() > MAX_DIGITS {
            self.refusal.get_or_insert(LogError::TooManyDigits { line: entry.printed.line });
        } else if self.open.entries.len() >= MAX_ENTRIES || self.seen.unnamed >= MAX_UNNAMED {
            self.refusal.get_or_insert(LogError::TooManyValues { line: self.open.line });
        }
        if self.refusal.is_none() {
            self.add(entry, None);
        }
    }

    fn add(&mut self, mut entry: Entry<'a>, proven: Option<Meaning>) {
        // After A5/3's first block stands its second, whatever its size.
        let is_first_block = |last: &&Entry| last.sense.meaning == Some(Meaning::Value(Name::Block1.into()));
        if self
            .open
            .entries
            .last()
            .filter(is_first_block)
            .is_some_and(|last| last.label.contains('1') && last.label.replace('1', "2") == entry.label)
        {
            entry.sense.meaning = Some(Meaning::Value(Name::Block2.into()));
        }
        if let Some(at) = self.start_of_another(&entry, proven) {
            self.cut(at, entry.printed.line);
        }
        self.start_at(entry.printed.line);
        if self.seen.result.is_none() || entry.is_result() {
            self.open.named = self.named.map(|(named, _)| named);
        }
        self.open.afterword.take_if(|_| !entry.printed.is_small());
        self.open.entries.push(entry);
        self.proven.push(proven);
        self.note(self.open.entries.len() - 1);
    }

    fn start_at(&mut self, line: u32) {
        if self.open.title.is_none() && self.open.entries.is_empty() && self.open.failures.is_empty() {
            self.open.line = line;
        }
    }

    fn note(&mut self, at: usize) {
        let (entry, proven, seen) = (&self.open.entries[at], self.proven[at], &mut self.seen);
        let if_so = |holds: bool| holds.then_some(at);
        seen.columns.entry((entry.column, proven)).or_insert((at, at)).1 = at;
        seen.first_input = seen.first_input.or(if_so(proven.or(entry.exact_meaning()).is_some_and(Meaning::is_input)));
        seen.key = if_so(entry.sense.is(Meaning::is_key) && entry.printed.is_wide()).or(seen.key);
        seen.result = if_so(proven.map_or(entry.is_result(), Meaning::is_result)).or(seen.result);
        seen.wide = if_so(entry.printed.is_wide()).or(seen.wide);
        seen.long = if_so(entry.printed.is_long()).or(seen.long);
        seen.unnamed += usize::from(!matches!(entry.sense.meaning, Some(Meaning::Value(_))));
    }

    /// Ends the open record before its entry `at`. The next starts at `line` if it gets none of them.
    fn cut(&mut self, at: usize, line: u32) {
        let entries = self.open.entries.split_off(at);
        let line = entries.first().map_or(line, |entry| entry.printed.line);
        let failures = self.open.failures.split_off(self.open.failures.partition_point(|&failure| failure < line));
        // Words between two sets may be the start of the second.
        self.open.afterword.take_if(|_| line != u32::MAX);
        let next = Record { line, named: self.open.named, entries, failures, ..Record::default() };
        let done = std::mem::replace(&mut self.open, next);
        if !done.entries.is_empty() || !done.failures.is_empty() {
            self.done.push(done);
        }
        self.proven.drain(..at);
        self.seen = Seen::default();
        (0..self.open.entries.len()).for_each(|at| self.note(at));
    }

    /// Where the next record starts, if `entry` cannot belong to the open one.
    fn start_of_another(&self, entry: &Entry, proven: Option<Meaning>) -> Option<usize> {
        let (entries, seen, printed) = (&self.open.entries, &self.seen, &entry.printed);
        let differs_from = |at: usize| !entries[at].printed.digits.eq_ignore_ascii_case(&printed.digits);
        let is_key = proven.or(entry.sense.meaning).is_some_and(Meaning::is_key) && printed.is_wide();
        let Some(&(first, earlier)) = seen.columns.get(&(entry.column, proven)) else {
            let is_another_key = is_key && seen.key.is_some_and(|key| seen.result > Some(key) && differs_from(key));
            return is_another_key.then_some(entries.len());
        };
        let after_a_result = seen.result > Some(earlier);
        let starts = match proven.or(if is_key { entry.sense.meaning } else { entry.exact_meaning() }) {
            Some(Meaning::Keystream) => false,
            // Results alone, each with at most an expectation before it.
            _ if entry.is_result() => entry.sense.exact && seen.first_input.is_none() && earlier <= 1,
            Some(meaning) if meaning.is_setting() => false,
            Some(meaning) if meaning.is_data() => after_a_result && printed.len() >= size::WORD,
            Some(meaning) if meaning.is_input() => {
                after_a_result || ((is_key || seen.first_input == Some(earlier)) && differs_from(earlier))
            }
            Some(_) => false,
            // Something of a key's size or more, once to a row or under one label, with other blocks in between.
            None => {
                let has_neighbour = entries.get(earlier + 1).is_some_and(|next| next.place > 0) || entry.place > 0;
                let is_key_sized = printed.len() >= 2 * size::WIDE
                    && printed.len().abs_diff(entries[earlier].printed.len()) <= 1
                    && printed.parts.len() != ROUNDS
                    && !printed.looks_binary();
                let has_a_set_between = entries.len() - earlier > 2 && seen.long > Some(earlier);
                is_key_sized && (has_neighbour || !entry.label.is_empty()) && has_a_set_between && !self.open.tabular
            }
        };
        // Whatever stood before the column the first time goes with it now.
        let now = entries.len();
        let leads =
            (1..=first.min(now - earlier - 1)).take_while(|k| entries[first - k].column == entries[now - k].column);
        starts.then(|| now - leads.count())
    }
}
