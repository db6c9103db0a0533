//! Where a walk through a log's words stands, and what it remembers.

use crate::input::log::entry::Entry;
use crate::input::log::meaning::{Meaning, Sense};
use crate::input::log::names::Named;
use crate::input::log::sets::Sets;
use crate::input::log::tokens::Token;
use crate::trace::Param;
use rustc_hash::FxHashMap;
use std::ops::Range;

/// What the layouts leave to be remembered until the next key or title.
#[derive(Default)]
pub(super) struct Memory {
    /// The inputs so far.
    inputs: Vec<Param>,
    pub decrypts: bool,
    /// The FI that `seven` and `nine` lines belong to.
    pub fi: Option<(u8, u8)>,
    /// Whether the block table has a third column, if its heading was seen.
    pub data_column: Option<bool>,
    /// The number of f9's rows so far, once its table has begun.
    pub mac_rows: Option<usize>,
    /// How many rows of the key schedule's table have been read.
    pub subkey_rows: usize,
    pub tabular: bool,
    /// Whether a round has begun, after which an “input” may be that round's.
    pub in_rounds: bool,
}

/// The label that the next value comes under.
#[derive(Default)]
pub(super) struct Pending {
    /// The words since the last value.
    pub words: Range<usize>,
    /// The last label on the line, and how many values it has had.
    pub last: Option<(Range<usize>, usize)>,
    /// A label whose own value was only a size or an address, so that its data may start on the next line.
    pub title: Option<Range<usize>>,
    /// The member of a struct that is open, as in `.key = { .data = …, .len = … }`.
    pub parent: Option<Range<usize>>,
}

/// What is kept from one stretch of the walk to the next.
#[derive(Default)]
pub(super) struct Bookmark<'a> {
    pub at: usize,
    pub memory: Memory,
    pub pending: Pending,
    /// How many values the open row in brackets has had.
    pub row: Option<usize>,
    /// The function of the last call that had a set for its arguments.
    pub call: Option<&'a str>,
    /// The labels of a table that has a set on each row.
    pub header: Vec<&'a str>,
    /// What each label and each word has been found to say. A log has the same few again and again.
    pub senses: FxHashMap<&'a str, Sense>,
    pub names: FxHashMap<&'a str, Option<Named>>,
}

pub(super) struct Walk<'a, 'w> {
    pub log: &'a str,
    pub tokens: &'w [Token<'a>],
    pub is_export: bool,
    pub state: &'w mut Bookmark<'a>,
    pub sets: &'w mut Sets<'a>,
}

impl Memory {
    pub fn has(&self, param: Param) -> bool {
        self.inputs.contains(&param)
    }
}

impl<'a, 'w> Walk<'a, 'w> {
    pub fn ahead(&self, k: usize) -> Option<&Token<'a>> {
        self.tokens.get(self.state.at + k)
    }

    pub fn next_on_line(&self) -> Option<&'w Token<'a>> {
        if self.starts_line(1) { None } else { self.tokens.get(self.state.at + 1) }
    }

    pub fn says(&self, k: usize, word: &str) -> bool {
        self.ahead(k).is_some_and(|token| token.is(word))
    }

    pub fn starts_line(&self, k: usize) -> bool {
        let place = self.state.at + k;
        place == 0 || self.tokens.get(place).is_none_or(|token| token.line != self.tokens[place - 1].line)
    }

    pub fn sense(&mut self, label: &'a str) -> Sense {
        *self.state.senses.entry(label).or_insert_with(|| Sense::of(label))
    }

    pub fn push(&mut self, entry: Entry<'a>) {
        let memory = &mut self.state.memory;
        if let Some(meaning @ Meaning::Input(param)) = entry.exact_meaning() {
            if meaning.is_key() && entry.printed.is_wide() {
                memory.in_rounds = false;
                if memory.has(param) {
                    *memory = Memory::default();
                }
            }
            if param == Param::Decrypt {
                memory.decrypts = entry.printed.digits == "1" || entry.printed.digits.eq_ignore_ascii_case("decrypt");
            }
            if !memory.has(param) {
                memory.inputs.push(param);
            }
        }
        self.sets.push(entry);
    }
}
