//! Cuts a log's entries into records, each of which may be one test set.

use super::{LogError, Meaning, Named, Printed, Sense};
use crate::algorithms::Algorithm;
use crate::trace::{Name, Param};
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::borrow::Cow;
use std::hash::BuildHasher;

/// The most values that one record may have. The longest run's export has about half as many.
pub(super) const MAX_ENTRIES: usize = 100_000;
/// Each of these has to be searched for in the run.
pub(super) const MAX_UNNAMED: usize = 10_000;
/// The longest field, in hex, with room for what follows it in a buffer.
pub(super) const MAX_DIGITS: usize = 140_000;

/// One value of a log.
#[derive(Clone, Debug, Default)]
pub(crate) struct Entry<'a> {
    /// As the log has it. Empty if there is none.
    pub label: Cow<'a, str>,
    /// How many values stand between the label, or the start of the line, and this one.
    pub place: usize,
    /// The same for values that have the same label and place.
    pub column: u64,
    pub sense: Sense,
    pub printed: Printed<'a>,
    /// For a subkey that is printed as an argument: that function's input, which is where it comes in the log.
    pub beside: Option<Name>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Record<'a> {
    pub title: Option<String>,
    pub line: u32,
    pub named: Option<Named>,
    pub entries: Vec<Entry<'a>>,
    /// The lines that say that something failed.
    pub failures: Vec<u32>,
    /// The results that it has a cell for, in a table or in JSON, whether or not the cell holds a value.
    pub promised: Vec<Meaning>,
    /// Whether such a cell says `skip`.
    pub is_skipped: bool,
    /// Whether it is in one of the documents' layouts, where whatever is not named is prose.
    pub tabular: bool,
    /// How many of its words are no values.
    pub words: usize,
}

impl<'a> Entry<'a> {
    pub(super) fn new(label: Cow<'a, str>, place: usize, sense: Sense, printed: Printed<'a>) -> Self {
        let (sense, printed) = match (sense.meaning, &*printed.digits) {
            // A flag such as `uplink=1`.
            (Some(Meaning::Value(link)), flag @ ("0" | "1")) if label.contains("link") => {
                let is_uplink = (link.name == Name::Block2) == (flag == "1");
                (
                    Sense::exactly(Meaning::Input(Param::Direction)),
                    printed.with_digits(if is_uplink { "uplink" } else { "downlink" }, None),
                )
            }
            _ => (sense, printed.packed()),
        };
        // A receiver's `C1` and `C0` are one column.
        let stem = if let [b'C' | b'P' | b'S', b'0' | b'1'] = label.as_bytes() { &label[..1] } else { &label };
        // A number that stands alone in a label counts rounds or sets.
        let wording = stem.split([' ', '\t']).filter(|word| sense.exact || !word.bytes().all(|c| c.is_ascii_digit()));
        let wording = wording.fold(0, |hash, word| FxBuildHasher.hash_one((hash, word)));
        // Without a label, only its size tells a line's first value from that of the next line.
        let size = if label.is_empty() && place == 0 { printed.len().max(2).next_power_of_two().min(64) } else { 0 };
        let column = FxBuildHasher.hash_one((wording, place, size));
        Self { label, place, column, sense: sense.on(&printed), printed, beside: None }
    }

    pub fn exact_meaning(&self) -> Option<Meaning> {
        self.sense.meaning.filter(|_| self.sense.exact)
    }

    pub fn is_result(&self) -> bool {
        self.sense.meaning.is_some_and(Meaning::is_result) && self.printed.len() >= 6
    }

    fn is_input(&self) -> bool {
        !self.is_result() && matches!(self.exact_meaning(), Some(Meaning::Input(_) | Meaning::Plain))
    }
}

impl Record<'_> {
    /// Moves the entries from `at` on into a record of their own, which starts at `line` if there are none.
    pub fn split_off(&mut self, at: usize, line: u32) -> Self {
        let entries = self.entries.split_off(at);
        let line = entries.first().map_or(line, |entry| entry.printed.line);
        let failures = self.failures.split_off(self.failures.partition_point(|&failure| failure < line));
        Self { line, named: self.named, entries, failures, ..Self::default() }
    }
}

/// A column that stood at `earlier` comes again at `now`. How many of the entries before it came before it then too?
pub(crate) fn lead_in(entries: &[Entry], earlier: usize, now: usize) -> usize {
    (1..=earlier.min(now - earlier - 1)).take_while(|k| entries[earlier - k].column == entries[now - k].column).count()
}

/// Where in the open record each kind of entry was last seen.
#[derive(Default)]
struct Seen {
    /// The first and the last of each column.
    columns: FxHashMap<u64, (usize, usize)>,
    first_input: Option<usize>,
    key: Option<usize>,
    result: Option<usize>,
    wide: Option<usize>,
    long: Option<usize>,
    unnamed: usize,
}

#[derive(Default)]
pub(super) struct Records<'a> {
    done: Vec<Record<'a>>,
    open: Record<'a>,
    seen: Seen,
    /// The algorithm that was named last, and on which line.
    named: Option<(Named, u32)>,
    refusal: Option<LogError>,
}

impl<'a> Records<'a> {
    pub fn take(&mut self) -> Result<Vec<Record<'a>>, LogError> {
        self.refusal.take().map_or_else(|| Ok(std::mem::take(&mut self.done)), Err)
    }

    pub fn end(&mut self) {
        self.cut(self.open.entries.len(), u32::MAX);
    }

    /// A place where a set may end. It does if the open record has anything of a set.
    pub fn part(&mut self) {
        if self.seen.wide.is_some() || self.seen.result.is_some() || !self.open.failures.is_empty() {
            self.end();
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
        let is_vaguer = |&(known, on): &(Named, u32)| {
            (on == line && named == Named::Mentioned(Algorithm::Kasumi))
                || (matches!(known, Named::Stated(_))
                    && matches!(named, Named::Mentioned(_))
                    && self.seen.result.is_none())
        };
        if !self.named.as_ref().is_some_and(is_vaguer) {
            self.named = Some((named, line));
        }
        if matches!((named, self.open.named), (Named::Stated(_), Some(Named::Stated(_)))) && self.seen.result.is_some()
        {
            self.end();
        }
    }

    pub fn failure(&mut self, line: u32) {
        self.start_at(line);
        if self.open.failures.last() != Some(&line) {
            self.open.failures.push(line);
        }
    }

    /// Takes note of a cell, if its label is that of a result.
    pub fn promise(&mut self, sense: Sense, is_skipped: bool) {
        let Some(result) = sense.meaning.filter(|meaning| meaning.is_result() && sense.exact && !sense.expected) else {
            return;
        };
        self.open.is_skipped |= is_skipped;
        if !self.open.promised.contains(&result) {
            self.open.promised.push(result);
        }
    }

    pub fn count_word(&mut self) {
        self.open.words += 1;
    }

    pub fn has_result(&self) -> bool {
        self.seen.result.is_some()
    }

    pub fn tabulated(&mut self) {
        self.open.tabular = true;
    }

    pub fn push(&mut self, entry: Entry<'a>) {
        if entry.printed.len() > MAX_DIGITS {
            self.refusal.get_or_insert(LogError::TooManyDigits { line: entry.printed.line });
        } else if self.open.entries.len() >= MAX_ENTRIES || self.seen.unnamed >= MAX_UNNAMED {
            self.refusal.get_or_insert(LogError::TooManyValues { line: self.open.line });
        }
        if self.refusal.is_some() {
            return;
        }
        if let Some(at) = self.start_of_another(&entry) {
            self.cut(at, entry.printed.line);
        }
        self.start_at(entry.printed.line);
        if self.seen.result.is_none() || entry.is_result() {
            self.open.named = self.named.map(|(named, _)| named);
        }
        self.open.entries.push(entry);
        self.note(self.open.entries.len() - 1);
    }

    fn start_at(&mut self, line: u32) {
        if self.open.title.is_none() && self.open.entries.is_empty() && self.open.failures.is_empty() {
            self.open.line = line;
        }
    }

    fn note(&mut self, at: usize) {
        let (entry, seen) = (&self.open.entries[at], &mut self.seen);
        let if_so = |holds: bool| holds.then_some(at);
        seen.columns.entry(entry.column).or_insert((at, at)).1 = at;
        seen.first_input = seen.first_input.or(if_so(entry.is_input()));
        seen.key = if_so(entry.sense.meaning.is_some_and(Meaning::is_key) && entry.printed.is_wide()).or(seen.key);
        seen.result = if_so(entry.is_result()).or(seen.result);
        seen.wide = if_so(entry.printed.is_wide()).or(seen.wide);
        seen.unnamed += usize::from(!matches!(entry.sense.meaning, Some(Meaning::Value(_))));
        seen.long = if_so(entry.printed.is_long()).or(seen.long);
    }

    fn cut(&mut self, at: usize, line: u32) {
        let next = self.open.split_off(at, line);
        let done = std::mem::replace(&mut self.open, next);
        if !done.entries.is_empty() || !done.failures.is_empty() {
            self.done.push(done);
        }
        self.seen = Seen::default();
        (0..self.open.entries.len()).for_each(|at| self.note(at));
    }

    /// Where the next record starts, if `entry` cannot belong to the open one. Only sure signs count here: the
    /// audit cuts again once it knows which columns are inputs.
    fn start_of_another(&self, entry: &Entry) -> Option<usize> {
        let (entries, seen, printed) = (&self.open.entries, &self.seen, &entry.printed);
        let differs_from = |at: usize| !entries[at].printed.digits.eq_ignore_ascii_case(&printed.digits);
        let is_key = entry.sense.meaning.is_some_and(Meaning::is_key) && printed.is_wide();
        let Some(&(first, earlier)) = seen.columns.get(&entry.column) else {
            let is_another_key = is_key && seen.key.is_some_and(|key| seen.result > Some(key) && differs_from(key));
            return is_another_key.then_some(entries.len());
        };
        let after_a_result = seen.result > Some(earlier);
        let starts = match entry.exact_meaning().or(entry.sense.meaning.filter(|_| is_key)) {
            Some(Meaning::Keystream) => false,
            _ if entry.is_result() => entry.sense.exact && seen.first_input.is_none() && entries[..earlier].len() < 2,
            Some(meaning) if meaning.is_setting() => false,
            Some(meaning) if meaning.is_data() => after_a_result && printed.len() >= 8,
            Some(Meaning::Input(_)) => {
                after_a_result || ((is_key || seen.first_input == Some(earlier)) && differs_from(earlier))
            }
            Some(_) => false,
            // Something of a key's size or more, once to a row or under one label, with other blocks in between.
            None => {
                let is_placed = !entry.label.is_empty()
                    || entries.get(earlier + 1).is_some_and(|next| next.place > 0)
                    || entry.place > 0;
                let is_key_sized = printed.len() >= 28
                    && printed.len().abs_diff(entries[earlier].printed.len()) <= 1
                    && printed.parts.len() != 8;
                is_key_sized
                    && is_placed
                    && !printed.looks_binary()
                    && entries.len() > earlier + 2
                    && seen.long > Some(earlier)
                    && !self.open.tabular
            }
        };
        starts.then(|| entries.len() - lead_in(entries, first, entries.len()).min(entries.len() - earlier - 1))
    }
}
