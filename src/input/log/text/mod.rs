//! Walks the words of a log that is neither JSON nor CSV, and tries each layout at each one.

mod groups;
mod headings;
mod labelling;
mod tables;
mod values;
mod walk;

use super::error::LogError;
use super::literals::Literals;
use super::sets::Sets;
use super::tokens::Lexer;
use crate::export::FORMAT;
use walk::{Bookmark, Pending, Walk};

const BYTES_AT_ONCE: usize = 64 << 10;
const WORDS_AT_ONCE: usize = 2000;
/// The share of the work that cutting the log into words is, in percent.
const LEXING: usize = 10;

pub(super) struct TextLog<'a> {
    log: &'a str,
    lexer: Lexer<'a>,
    literals: Literals,
    /// The limit that the lexer has met. The words before it are still read.
    refusal: Option<LogError>,
    /// In our own exports a line that starts with a name has its value next, whatever a spreadsheet added after.
    is_export: bool,
    state: Bookmark<'a>,
}

impl<'a> TextLog<'a> {
    pub fn new(log: &'a str) -> Self {
        let (lexer, is_export) = (Lexer::new(log, 0..log.len(), 1), log.contains(FORMAT));
        Self { log, lexer, literals: Literals::default(), refusal: None, is_export, state: Bookmark::default() }
    }

    /// Reads on, and says how many percent are done unless all are.
    pub fn advance(&mut self, sets: &mut Sets<'a>) -> Result<Option<usize>, LogError> {
        if !self.lexer.is_done() && self.refusal.is_none() {
            self.refusal = self.lexer.advance(BYTES_AT_ONCE, &mut self.literals).err();
            return Ok(Some(LEXING * self.lexer.at / self.log.len()));
        }
        let (tokens, stop) = (&self.lexer.tokens[..], self.state.at + WORDS_AT_ONCE);
        let mut walk = Walk { log: self.log, tokens, is_export: self.is_export, state: &mut self.state, sets };
        while walk.state.at < stop.min(tokens.len()) {
            step(&mut walk);
        }
        if self.state.at < tokens.len() {
            return Ok(Some(LEXING + (100 - LEXING) * self.state.at / tokens.len()));
        }
        self.refusal.take().map_or(Ok(None), Err)
    }
}

fn step(walk: &mut Walk) {
    walk.bracketed_row();
    if walk.heading() || walk.function() || walk.path() || walk.subkeys() || walk.table_row() || walk.block_row() {
        walk.state.pending = Pending::default();
    } else if walk.is_value() {
        walk.value();
    } else {
        walk.word();
        walk.empty_slot();
    }
}
