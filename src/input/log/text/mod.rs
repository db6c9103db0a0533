//! Walks the words of a log that is neither JSON nor CSV, and tries each layout at each one.

mod groups;
mod headings;
mod labelling;
mod tables;
mod values;

use super::literals::Literals;
use super::records::Records;
use super::tokens::{Lexer, Token};
use super::{Entry, LogError, Meaning, Named, Sense};
use crate::export::FORMAT;
use crate::trace::Param;
use rustc_hash::FxHashMap;
use std::ops::Range;

const BYTES_AT_ONCE: usize = 64 << 10;
const WORDS_AT_ONCE: usize = 2000;

/// What the layouts leave to be remembered until the next key or title.
#[derive(Default)]
struct Memory {
    /// The inputs so far, with their values if they are small numbers.
    inputs: Vec<(Param, Option<usize>)>,
    /// The FI that `seven` and `nine` lines belong to.
    fi: Option<(u8, u8)>,
    /// Whether the block table has a third column, if its heading was seen.
    data_column: Option<bool>,
    /// The number of f9's rows so far, once its table has begun.
    mac_rows: Option<usize>,
    /// How many rows of the key schedule's table have been read.
    subkey_rows: usize,
    tabular: bool,
    /// Whether a round has begun, after which an “input” may be that round's.
    in_rounds: bool,
}

/// The label that the next value comes under.
#[derive(Default)]
struct Pending {
    /// The words since the last value.
    words: Range<usize>,
    /// The last label on the line, and how many values it has had.
    last: Option<(Range<usize>, usize)>,
    /// A label whose own value was only a size or an address, so that its data may start on the next line.
    title: Option<Range<usize>>,
    /// The member of a struct that is open, as in `.key = { .data = …, .len = … }`.
    parent: Option<Range<usize>>,
}

/// What is kept from one stretch of the walk to the next.
#[derive(Default)]
struct Bookmark<'a> {
    at: usize,
    memory: Memory,
    pending: Pending,
    /// How many values the open row in brackets has had.
    row: Option<usize>,
    /// The function of the last call that had a set for its arguments.
    call: Option<&'a str>,
    /// The labels of a table that has a set on each row.
    header: Vec<&'a str>,
    /// What each label and each word has been found to say. A log has the same few again and again.
    senses: FxHashMap<&'a str, Sense>,
    names: FxHashMap<&'a str, Option<Named>>,
}

pub(super) struct TextLog<'a> {
    log: &'a str,
    lexer: Lexer<'a>,
    literals: Literals,
    /// In our own exports a line that starts with a name has its value next, whatever a spreadsheet added after.
    is_export: bool,
    state: Bookmark<'a>,
}

struct Walk<'a, 'w> {
    log: &'a str,
    tokens: &'w [Token<'a>],
    is_export: bool,
    state: &'w mut Bookmark<'a>,
    records: &'w mut Records<'a>,
}

impl<'a> TextLog<'a> {
    pub fn new(log: &'a str) -> Self {
        let (lexer, is_export) = (Lexer::new(log, 0..log.len(), 1), log.contains(FORMAT));
        Self { log, lexer, literals: Literals::default(), is_export, state: Bookmark::default() }
    }

    /// Reads on, and says how many percent are done unless all are.
    pub fn advance(&mut self, records: &mut Records<'a>) -> Result<Option<usize>, LogError> {
        if !self.lexer.is_done() {
            self.lexer.advance(BYTES_AT_ONCE, &mut self.literals)?;
            return Ok(Some(10 * self.lexer.at / self.log.len()));
        }
        let (tokens, stop) = (&self.lexer.tokens[..], self.state.at + WORDS_AT_ONCE);
        let mut walk = Walk { log: self.log, tokens, is_export: self.is_export, state: &mut self.state, records };
        while walk.state.at < stop.min(tokens.len()) {
            walk.step();
        }
        Ok((self.state.at < tokens.len()).then(|| 10 + 90 * self.state.at / tokens.len()))
    }
}

impl Memory {
    fn has(&self, param: Param) -> bool {
        self.inputs.iter().any(|&(known, _)| known == param)
    }

    fn number(&self, param: Param) -> Option<usize> {
        self.inputs.iter().find(|&&(known, _)| known == param)?.1
    }
}

impl<'a> Walk<'a, '_> {
    fn step(&mut self) {
        self.bracketed_row();
        if self.heading() || self.function() || self.path() || self.subkeys() || self.table_row() || self.block_row() {
            self.state.pending = Pending::default();
        } else if self.is_value() {
            self.value();
        } else {
            self.word();
        }
    }

    fn ahead(&self, k: usize) -> Option<&Token<'a>> {
        self.tokens.get(self.state.at + k)
    }

    fn says(&self, k: usize, word: &str) -> bool {
        self.ahead(k).is_some_and(|token| token.is(word))
    }

    fn starts_line(&self, k: usize) -> bool {
        let place = self.state.at + k;
        place == 0 || self.tokens.get(place).is_none_or(|token| token.line != self.tokens[place - 1].line)
    }

    fn sense(&mut self, label: &'a str) -> Sense {
        *self.state.senses.entry(label).or_insert_with(|| Sense::of(label))
    }

    fn push(&mut self, entry: Entry<'a>) {
        let memory = &mut self.state.memory;
        if let Some(meaning @ Meaning::Input(param)) = entry.exact_meaning() {
            let is_another = meaning.is_key() && memory.has(param) && entry.printed.is_wide();
            if is_another {
                *memory = Memory::default();
            }
            let decrypts = entry.printed.digits.eq_ignore_ascii_case("decrypt");
            let number = entry.printed.digits.parse::<usize>().ok().filter(|&number| number < 1 << 20);
            memory.inputs.retain(|&(known, _)| known != param);
            memory.inputs.push((param, number.or(decrypts.then_some(1))));
        }
        self.records.push(entry);
    }
}
