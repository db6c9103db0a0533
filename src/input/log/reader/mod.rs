//! Walks a log's words, and tries each layout at each one.

mod labelled;
mod tables;

use super::labels::{Hint, Label, is_heading, label};
use super::literals::in_hex;
use super::tokens::{Follow, Token, tokenize};
use super::{Claim, LoggedSet, Loose, Printed};
use crate::algorithms::Algorithm;
use crate::export::{FORMAT, VERSION};
use crate::input::{TooLong, check_size};
use crate::trace::{Name, Param, Path};
use crate::wording::excerpt;
use std::borrow::Cow;

/// What the layouts leave to be remembered within a set.
#[derive(Default)]
struct Memory {
    /// The FI that `seven` and `nine` lines belong to.
    fi: Option<(u8, u8)>,
    /// Whether the block table has a third column, if its heading was seen.
    data_column: Option<bool>,
    /// The number of f9's rows so far, once its table has begun.
    mac_rows: Option<usize>,
    has_result: bool,
    has_words: bool,
    /// The last line with a named value.
    understood: u32,
    bare: String,
}

struct Reader<'a, 'r> {
    tokens: &'r [Token<'a>],
    at: usize,
    set: LoggedSet<'a>,
    memory: Memory,
    /// The wording of the current line so far, and which line that is.
    column: (u32, u32),
    /// In our own exports a line that starts with a name has its value next, whatever a spreadsheet added after.
    is_export: bool,
    /// What the last unnamed word suggests of the values after it.
    hint: Hint,
    /// The labels of a table that has a set on each row.
    header: Vec<Label>,
    done: &'r mut dyn FnMut(LoggedSet),
}

/// Why none of a log can be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LogError {
    #[error("The log {0}.")]
    TooLong(#[from] TooLong),
    #[error("This export has format version “{0}”, and this app reads version {VERSION}.")]
    Version(String),
}

/// Hands over each set as it ends.
pub(crate) fn read_log(text: &str, done: &mut dyn FnMut(LoggedSet)) -> Result<(), LogError> {
    check_size(text.len())?;
    let text = in_hex(text);
    let tokens = tokenize(&text);
    let is_export = text.contains(FORMAT);
    let version = tokens.windows(2).find(|pair| pair[0].text == "version").map(|pair| pair[1].text);
    if let Some(version) = version.filter(|version| is_export && version.trim_end_matches(".0") != VERSION.to_string())
    {
        return Err(LogError::Version(excerpt(version, 10)));
    }
    let mut reader = Reader {
        tokens: &tokens,
        at: 0,
        set: LoggedSet::default(),
        memory: Memory::default(),
        column: (0, 0),
        is_export,
        hint: Hint::None,
        header: Vec::new(),
        done,
    };
    while let Some(token) = tokens.get(reader.at) {
        if reader.heading()
            || reader.record()
            || reader.function()
            || reader.path()
            || reader.subkeys()
            || reader.row()
            || reader.labelled()
        {
            reader.understand(token.line);
        } else {
            reader.unnamed();
        }
    }
    reader.end_set();
    Ok(())
}

fn printed<'a>(token: &Token<'a>) -> Printed<'a> {
    Printed { digits: Cow::Borrowed(token.digits()), line: token.line, marked: token.is_marked(), ragged: false }
}

impl<'a> Reader<'a, '_> {
    fn ahead(&self, k: usize) -> Option<&Token<'a>> {
        self.tokens.get(self.at + k)
    }

    fn says(&self, k: usize, word: &str) -> bool {
        self.ahead(k).is_some_and(|token| token.is(word))
    }

    /// The next `count` words after `skip`, if all could be values.
    fn values(&self, skip: usize, count: usize) -> Option<Vec<Printed<'a>>> {
        let tokens = self.tokens.get(self.at + skip..self.at + skip + count)?;
        tokens
            .iter()
            .all(|token| token.is_hexish() && token.follow != Follow::Parenthesis)
            .then(|| tokens.iter().map(printed).collect())
    }

    fn understand(&mut self, line: u32) {
        (self.memory.understood, self.hint) = (self.tokens[self.at - 1].line, Hint::None);
        self.set.unread.pop_if(|unread| *unread == line);
    }

    fn end_set(&mut self) {
        let (mut set, memory) = (std::mem::take(&mut self.set), std::mem::take(&mut self.memory));
        if !memory.has_words && set.claims.is_empty() && !memory.bare.is_empty() {
            let line =
                set.loose.first().map(|loose| loose.printed.line).or(set.unread.first().copied()).unwrap_or(set.line);
            set.bare = Some(Printed { digits: memory.bare.into(), line, marked: false, ragged: false });
        }
        (self.done)(set);
        self.set.line = self.ahead(0).map_or(0, |token| token.line);
    }

    fn claim(&mut self, path: impl Into<Path>, printed: Printed<'a>, beside: Option<Name>) {
        let path = path.into();
        self.memory.has_result |= path.call.is_none() && path.name.is_result();
        self.set.claims.push(Claim { path, printed, beside });
    }

    /// Words that start a set, or say what kind it is or what its table holds.
    fn heading(&mut self) -> bool {
        let word = |k| self.ahead(k).map_or("", |token| token.text);
        let is_number = |k| word(k).parse::<u32>().is_ok();
        if word(0).len() < 4 || !word(0).starts_with(|c: char| c.is_ascii_alphabetic()) {
            return false;
        }
        self.at += if self.says(0, "test")
            && (self.says(1, "set") || self.says(1, "case") || self.says(1, "vector"))
            && is_number(2)
        {
            let title = format!("Test set {}", word(2));
            self.understand_clause();
            self.end_set();
            self.set.title = Some(title);
            3
        } else if let Some(algorithm) = self
            .says(0, "algorithm")
            .then(|| Algorithm::parse(&word(1).to_ascii_lowercase()))
            .flatten()
            .filter(|_| self.stands_alone(1, 2))
        {
            if self.set.algorithm.is_some() || self.memory.has_result && !self.set.inputs.is_empty() {
                self.end_set();
            }
            self.set.algorithm = Some(algorithm);
            2
        } else if self.says(0, "after") && is_number(1) && self.says(2, "repeated") {
            self.set.inputs.push((Param::Repeat, printed(&self.tokens[self.at + 1])));
            3
        } else if (self.says(0, "encrypt") || self.says(0, "decrypt"))
            && matches!(label(&self.tokens[self.at + 1..]), Some((Label::Input(Param::Key | Param::Input), _)))
            && !self.starts_line(1)
        {
            let mode = printed(&self.tokens[self.at]);
            if self.memory.has_result {
                self.end_set();
            }
            self.set.inputs.push((Param::Decrypt, mode));
            1
        } else if self.says(0, "enc/dec") && self.says(1, "data") {
            self.memory.data_column = Some(true);
            2
        } else if self.says(0, "accumulated") && self.says(1, "xor") {
            self.memory.mac_rows = Some(0);
            2
        } else {
            return false;
        };
        true
    }

    /// A clause number before a set's title belongs to the title, not to the set that is ending.
    fn understand_clause(&mut self) {
        let line = self.tokens[self.at].line;
        self.set.unread.pop_if(|unread| *unread == line);
    }

    fn starts_line(&self, k: usize) -> bool {
        let place = self.at + k;
        place == 0 || self.tokens.get(place).is_none_or(|token| token.line != self.tokens[place - 1].line)
    }

    fn follows_a_value(&self) -> bool {
        self.tokens[..self.at].last().is_some_and(|before| before.is_hex() && before.text.len() > 1)
    }

    /// A word that no layout took.
    fn unnamed(&mut self) {
        let token = self.tokens[self.at];
        if self.column.1 != token.line {
            self.column = (0, token.line);
        }
        let is_byte = |k: usize| {
            self.ahead(k).is_some_and(|next| next.line == token.line && next.digits().len() == 2 && next.is_hex())
        };
        let bytes = (0..self.tokens.len()).take_while(|&k| is_byte(k)).count();
        let words = if bytes >= 4 { bytes } else { 1 };
        let value = joined(&self.tokens[self.at..self.at + words]);
        let is_value = token.is_hexish() && !is_heading(&token);
        if is_value {
            self.memory.bare.push_str(&value.digits);
        } else if Hint::of(token.text) != Hint::None || self.starts_line(0) || self.follows_a_value() {
            // A later word of one phrase, as in “FL output”, takes nothing back.
            self.hint = Hint::of(token.text);
        }
        self.memory.has_words |= !is_value && !is_heading(&token);
        let is_loose = is_value && value.digits.len() >= if token.is_hex() { 4 } else { 7 };
        let wording = if is_loose {
            "#"
        } else if is_value {
            ""
        } else {
            token.text
        };
        self.column.0 = wording
            .bytes()
            .filter(|c| !c.is_ascii_digit())
            .fold(self.column.0, |hash, c| hash.wrapping_mul(31) ^ u32::from(c));
        if is_loose {
            self.set.loose.push(Loose { printed: value, column: self.column.0, hint: self.hint });
        }
        let is_filler = is_heading(&token)
            || (token.text.len() == 1 && token.is_hex())
            || (token.text.len() < 6
                && token.text.contains('.')
                && token.text.starts_with(|c: char| c.is_ascii_digit()));
        if !is_filler && self.memory.understood != token.line && self.set.unread.last() != Some(&token.line) {
            self.set.unread.push(token.line);
        }
        self.at += words;
    }
}

/// Groups as one value.
fn joined<'a>(groups: &[Token<'a>]) -> Printed<'a> {
    let [first, .., last] = groups else { return printed(&groups[0]) };
    // A C array may write a byte with one digit.
    let padded = |token: &Token| {
        [if token.is_marked() && token.digits().len() == 1 { "0" } else { "" }, token.digits()].concat()
    };
    let size = padded(first).len();
    let ragged =
        groups[..groups.len() - 1].iter().any(|group| padded(group).len() != size) || last.digits().len() > size;
    Printed { digits: groups.iter().map(padded).collect(), ragged, ..printed(first) }
}
