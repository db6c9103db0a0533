//! Cuts a log into words. Lines, bars, tabs, commas and quotes only part them, so a layout reads the same
//! however a PDF or a spreadsheet has rearranged it.

use super::error::LogError;
use super::lines::ends_line;
use super::literals::{Literals, colour_code, numeral, stamp};
use super::printed::{Printed, is_undriven};
use super::size;
use crate::input::read::is_hex;
use std::ops::Range;

/// How far after a word its mark may stand, and how long an array's size may be, in characters.
const MARK_REACH: usize = 80;
const INDEX_REACH: usize = 32;
/// The digits between two commas of a number in thousands.
const THOUSANDS: usize = 3;

/// The mark that follows a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Follow {
    Nothing,
    /// `=` or `:`
    Assign,
    Parenthesis,
    Arrow,
    /// `[`, as in the documents’ `CK[0]`.
    Index,
}

/// What parts a word from the one before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Gap {
    /// Or a dash, a colon or a bar.
    Space,
    /// The end of one string, and the start of another that continues it.
    Quotes,
    Comma,
    /// Anything with `{` in it.
    Brace,
    Other,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Class {
    Word,
    /// What hex looks like after a slip, or where a simulator lacks some of it.
    Damaged,
    /// Hex digits alone, which may also spell a word.
    Hex,
    /// A number or bytes in a language's own notation.
    Marked,
}

#[derive(Clone, Debug)]
pub(super) struct Token<'a> {
    pub text: &'a str,
    pub start: usize,
    /// Counting from 1.
    pub line: u32,
    pub class: Class,
    pub gap: Gap,
    pub follow: Follow,
    /// The number in `name[3] =`.
    pub index: Option<u16>,
    /// What a list, a byte string or a dump holds.
    literal: Option<Box<Printed<'a>>>,
}

/// Words that a PDF may have run into the value before them.
#[rustfmt::skip]
const RUN_ON: [&str; 22] = [
    "seven", "nine", "Round", "Count", "Bearer", "Fresh", "Direction", "Length", "Key", "Plaintext", "Message",
    "Initial", "Modified", "bits", "Bits", "Input", "Output", "input", "output", "New", "final", "MAC-I",
];

impl<'a> Token<'a> {
    pub fn is(&self, word: &str) -> bool {
        self.text.eq_ignore_ascii_case(word)
    }

    pub fn is_any(&self, words: &[&str]) -> bool {
        words.iter().any(|word| self.is(word))
    }

    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }

    pub fn is_literal(&self) -> bool {
        self.literal.is_some()
    }

    /// Whether it is a number, sound or damaged.
    pub fn is_hexish(&self) -> bool {
        self.class != Class::Word
    }

    pub fn assigns(&self) -> bool {
        matches!(self.follow, Follow::Assign | Follow::Arrow)
    }

    /// How many digits it has.
    pub fn len(&self) -> usize {
        match &self.literal {
            Some(literal) => literal.len(),
            None if self.class == Class::Marked => numeral(self.text).map_or(0, |(digits, _)| digits.len()),
            None => self.text.len(),
        }
    }

    pub fn printed(&self) -> Printed<'a> {
        let unmarked = || (self.text.strip_prefix("0x").unwrap_or(self.text).into(), None);
        let place = Printed { line: self.line, span: self.start..self.end(), ..Printed::default() };
        self.literal.as_deref().cloned().unwrap_or_else(|| {
            let marked = (self.class == Class::Marked).then(|| numeral(self.text)).flatten();
            let (digits, radix) = marked.unwrap_or_else(unmarked);
            Printed { digits, radix, ..place }
        })
    }
}

/// Whether `word` is hex but for a letter O or l in place of a digit, or one other stray letter.
fn is_damaged_hex(word: &str) -> bool {
    let word = word.strip_prefix("0x").unwrap_or(word);
    let (mut digits, mut lookalikes, mut strays, mut lower) = (0, 0, 0, false);
    for c in word.chars() {
        match c {
            '0'..='9' => digits += 1,
            'A'..='F' => {}
            'a'..='f' => lower = true,
            'O' | 'I' => lookalikes += 1,
            'o' | 'l' => (lookalikes, lower) = (lookalikes + 1, true),
            '.' | '/' | '-' | '_' | ',' => return false,
            _ => strays += 1,
        }
    }
    match strays {
        0 => lookalikes > 0 && (digits > 0 || (!lower && word.len() > lookalikes)),
        _ => {
            digits > 0
                && word.len() > size::BYTE
                && strays <= 1 + word.len() / size::KEY
                && (lookalikes == 0 || word.len() >= size::WORD)
        }
    }
}

fn class(word: &str) -> Class {
    match () {
        () if is_hex(word) && !(word.starts_with("0b") && numeral(word).is_some()) => Class::Hex,
        () if word.starts_with(|c: char| c.is_ascii_digit()) && numeral(word).is_some() => Class::Marked,
        () if word.contains('_') && numeral(word).is_some() => Class::Marked,
        () if is_damaged_hex(word) || (word.len() >= size::LONG && is_undriven(word)) => Class::Damaged,
        () => Class::Word,
    }
}

fn starts_word(byte: u8) -> bool {
    // Accented, Greek and Cyrillic letters count: text recognition puts them in place of their Latin twins.
    byte.is_ascii_alphanumeric() || matches!(byte, 0xC3..=0xD3)
}

/// Where the word that starts at `start` ends.
fn word_end(bytes: &[u8], start: usize) -> usize {
    let is_letter = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_alphanumeric);
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let mut end = start;
    loop {
        let head = &bytes[start..end];
        let is_thousands = || {
            (start == 0 || bytes[start - 1] != b',')
                && head
                    .split(|&c| c == b',')
                    .all(|group| group.len() <= THOUSANDS && group.iter().all(u8::is_ascii_digit))
                && (1..=THOUSANDS).all(|k| is_digit(end + k))
                && !is_letter(end + THOUSANDS + 1)
                && bytes.get(end + THOUSANDS + 1) != Some(&b',')
        };
        end += match bytes.get(end) {
            Some(c) if c.is_ascii_alphanumeric() => 1,
            Some(&c) if starts_word(c) => 2,
            Some(b'.' | b'/' | b'_') if is_letter(end + 1) => 1,
            // Verilog's width, or C++'s separator.
            Some(b'\'') if is_digit(start) && is_letter(end + 1) => 1,
            Some(b'-') if is_letter(end + 1) && [&b"MAC"[..], b"mac", b"a53", b"COUNT"].contains(&head) => 1,
            // A spreadsheet's `6.4E+01`.
            Some(b'+') if head.contains(&b'.') && head.ends_with(b"E") && is_digit(end + 1) => 1,
            Some(b',') if head.len() <= THOUSANDS && is_thousands() => 1,
            _ => return end,
        };
    }
}

/// The mark after a word. If an array's size or index stands before an `=`, that too, and its length in bytes.
fn follow(after: &str) -> (Follow, Option<u16>, usize) {
    let (coloured, after) = colour_code(after.as_bytes()).map_or((0, after), |len| (len, &after[len..]));
    let passed =
        after.chars().take(MARK_REACH).take_while(|c| matches!(c, ' ' | '\t' | '\u{A0}' | ')' | '"' | '\'' | '*'));
    let rest = &after[passed.map(char::len_utf8).sum::<usize>()..];
    let close = rest.starts_with('[').then(|| rest.bytes().take(INDEX_REACH).position(|c| c == b']')).flatten();
    let inside = close.map(|close| &rest[1..close]).filter(|inside| !inside.contains([',', '\n', '\r']));
    let rest = inside.map_or(rest, |inside| rest[inside.len() + 2..].trim_start_matches([' ', '\t']));
    match (rest.as_bytes(), inside) {
        ([b'-' | b'=', b'>', ..] | [b'-', b' ', b'>', ..] | [0xE2, 0x86, 0x92, ..], _) => (Follow::Arrow, None, 0),
        ([b':', b':', ..], _) => (Follow::Nothing, None, 0),
        ([b'=' | b':', ..], Some(inside)) => {
            (Follow::Assign, inside.trim().parse().ok(), coloured + after.len() - rest.len())
        }
        ([b'=' | b':', ..] | [b'<', b'=', ..], _) => (Follow::Assign, None, 0),
        ([b'(', ..] | [b'!', b'(', ..], _) => (Follow::Parenthesis, None, 0),
        (_, Some(inside)) if inside.len() < size::SUBKEY => (Follow::Index, None, 0),
        _ => (Follow::Nothing, None, 0),
    }
}

fn gap(between: &str) -> Gap {
    let only = |marks: &str| between.chars().all(|c| c.is_whitespace() || !c.is_ascii() || marks.contains(c));
    match () {
        () if only(":-|") => Gap::Space,
        () if only("\"'+\\") => Gap::Quotes,
        () if only(",\"'") => Gap::Comma,
        () if between.contains('{') => Gap::Brace,
        () => Gap::Other,
    }
}

/// Where a value ends and a word that was run into it begins.
fn run_on(word: &str, follow: Follow) -> Option<usize> {
    if word.bytes().all(|c| c.is_ascii_lowercase()) {
        return None;
    }
    let function = || {
        word.rfind('F').filter(|&at| {
            ("FL1".len()..="FI11".len()).contains(&(word.len() - at)) && word.ends_with(|c: char| c.is_ascii_digit())
        })
    };
    let label = || RUN_ON.iter().find_map(|label| word.strip_suffix(label)).map(str::len);
    let at = match follow {
        Follow::Parenthesis => function().or_else(label)?,
        _ if is_hex(word) => return None,
        _ => label()?,
    };
    (is_hex(&word[..at]) && word[..at].contains(|c: char| !c.is_ascii_lowercase())).then_some(at)
}

/// Whether underscores part `word` into a key and values of other sizes, as in a row for `$readmemh`.
fn is_row_of_fields(word: &str) -> bool {
    word.split_once('_').is_some_and(|(first, rest)| {
        first.len() >= size::BLOCK && is_hex(first) && rest.split('_').any(|field| field.len() != first.len())
    })
}

/// The tokens of a stretch of the log that starts on `line`.
pub(super) fn tokens<'a>(
    log: &'a str,
    span: Range<usize>,
    line: u32,
    literals: &mut Literals,
) -> Result<Vec<Token<'a>>, LogError> {
    let mut lexer = Lexer::new(log, span, line);
    lexer.advance(usize::MAX, literals)?;
    Ok(lexer.tokens)
}

/// Cuts a stretch of a log into tokens.
pub(super) struct Lexer<'a> {
    /// The log, up to the end of the stretch.
    log: &'a str,
    pub at: usize,
    line: u32,
    /// Where the last token ended.
    parted: usize,
    pub tokens: Vec<Token<'a>>,
}

impl<'a> Lexer<'a> {
    pub fn new(log: &'a str, stretch: Range<usize>, line: u32) -> Self {
        Self { log: &log[..stretch.end], at: stretch.start, line, parted: stretch.start, tokens: Vec::new() }
    }

    pub fn is_done(&self) -> bool {
        self.at >= self.log.len()
    }

    /// Goes on for about `most` bytes.
    pub fn advance(&mut self, most: usize, literals: &mut Literals) -> Result<(), LogError> {
        let (bytes, stop) = (self.log.as_bytes(), self.log.len().min(self.at.saturating_add(most)));
        while self.at < stop {
            if let Some(literal) = literals.at(self.log, self.at, self.line)? {
                let span = literal.span.clone();
                self.push(span.clone(), Class::Marked, Follow::Nothing, None).literal = Some(Box::new(literal));
                self.line = span.fold(self.line, |line, at| line + u32::from(ends_line(bytes, at)));
            } else if bytes[self.at].is_ascii_digit()
                && !matches!(bytes[..self.at].last(), Some(b':' | b'-'))
                && let Some(len) = stamp(&bytes[self.at..])
            {
                self.at += len;
            } else if bytes[self.at].is_ascii_control()
                && let Some(len) = colour_code(&bytes[self.at..])
            {
                self.at += len;
            } else if starts_word(bytes[self.at]) {
                self.word();
            } else {
                self.line += u32::from(ends_line(bytes, self.at));
                self.at += 1;
            }
        }
        Ok(())
    }

    fn word(&mut self) {
        let end = word_end(self.log.as_bytes(), self.at);
        let (word, after) = (&self.log[self.at..end], &self.log[end..]);
        // A string's prefix, as in VHDL's x"2B", or a closing tag.
        let is_prefix = matches!(word, "x" | "X" | "b" | "u") && after.starts_with(['"', '\'']);
        if is_prefix || self.log[..self.at].ends_with("</") {
            self.at = end;
            return;
        }
        // Verilog's radix, without a width.
        if self.log[..self.at].ends_with('\'') && word.strip_prefix('h').is_some_and(is_hex) && !after.starts_with('\'')
        {
            self.push(self.at - 1..end, Class::Marked, Follow::Nothing, None);
            return;
        }
        if is_row_of_fields(word) {
            for field in word.split('_') {
                self.push(self.at..self.at + field.len(), class(field), Follow::Nothing, None);
                self.at += 1;
            }
            self.at = end;
            return;
        }
        let (follow, index, skipped) = follow(after);
        if let Some(split) = run_on(word, follow) {
            self.push(self.at..self.at + split, Class::Hex, Follow::Nothing, None);
        }
        self.push(self.at..end, class(&self.log[self.at..end]), follow, index);
        self.at += skipped;
    }

    fn push(&mut self, span: Range<usize>, class: Class, follow: Follow, index: Option<u16>) -> &mut Token<'a> {
        let (text, gap) = (&self.log[span.clone()], gap(&self.log[self.parted.min(span.start)..span.start]));
        (self.at, self.parted) = (span.end, span.end);
        let place = self.tokens.len();
        self.tokens.push(Token { text, start: span.start, line: self.line, class, gap, follow, index, literal: None });
        &mut self.tokens[place]
    }
}

/// Whether values with these numbers of digits have a key or a block among them, and something else that is long
/// enough to be a result.
pub(super) fn could_be_a_set(lengths: impl Iterator<Item = usize>) -> bool {
    let long: Vec<_> = lengths.filter(|&length| length >= size::LONG).collect();
    long.len() > 1 && long.iter().any(|&length| length >= size::WIDE)
}
