//! A cell of a table or a member of a JSON object, whose label and extent the syntax gives.

use super::literals::Literals;
use super::names::is_failure;
use super::records::Records;
use super::tokens::{Class, Lexer, Token};
use super::{Entry, LogError, Meaning, Named, Printed, Sense};
use crate::trace::Param;
use std::borrow::Cow;
use std::ops::Range;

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

/// Whether a cell under this label names the algorithm.
pub(super) fn names_algorithm(label: &str) -> bool {
    ["algorithm", "alg", "algo"].iter().any(|word| label.eq_ignore_ascii_case(word))
}

impl<'a> Records<'a> {
    /// Adds a cell's value, or else takes note of what its words say.
    pub(super) fn cell(&mut self, label: Cow<'a, str>, sense: Sense, tokens: &[Token<'a>]) {
        let is_choice = matches!(sense.meaning, Some(Meaning::Input(Param::Direction | Param::Frame | Param::Decrypt)));
        let is_number =
            |token: &Token| token.is_hexish() && (token.class != Class::Damaged || sense.exact || token.len() >= 7);
        let says_no =
            |word: &Token| word.is("false") && ["ok", "pass", "passed", "match", "success", "valid"].contains(&&*label);
        match tokens {
            // The name of a file of test inputs has its seed in it, which is no value.
            [first, ..] if label == "suite" && first.text.starts_with("kasumi") => {}
            [name] if names_algorithm(&label) => {
                if let Some(named) = Named::stated(name.text) {
                    self.name(named, name.line);
                }
            }
            [word] if is_choice && !word.is_hexish() => {
                let digits = [("false", "0"), ("true", "1")]
                    .iter()
                    .find(|(said, _)| word.is(said))
                    .map_or(word.text, |(_, bit)| bit);
                self.push(Entry::new(label, 0, sense, word.printed().with_digits(digits, None)));
            }
            [_, ..] if tokens.iter().all(is_number) && !names_algorithm(&label) => {
                self.push(Entry::new(label, 0, sense, Printed::joined(tokens.iter().map(Token::printed).collect())));
            }
            _ => {
                for token in tokens {
                    if let Some(named) = Named::by(token.text) {
                        self.name(named, token.line);
                    }
                    if tokens.len() <= 2 && (is_failure(token.text) || says_no(token)) {
                        self.failure(token.line);
                    } else if token.is_hexish() && token.len() >= 8 {
                        self.push(Entry::new(label.clone(), 1, Sense::default(), token.printed()));
                    }
                }
            }
        }
        match tokens {
            [word] if word.is_any(&["pass", "passed", "ok", "true", "success"]) => {}
            // A table may have a column for each of two results, and fill one of them.
            [] if sense.meaning.is_some_and(Meaning::is_result) => {
                self.promise(Sense { meaning: Some(Meaning::Result), ..sense }, false);
            }
            _ => self.promise(sense, matches!(tokens, [word] if word.is("skip"))),
        }
    }
}
