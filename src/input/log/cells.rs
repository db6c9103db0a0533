//! A cell of a table or a member of a JSON object, whose label and extent the syntax gives.

use super::entry::Entry;
use super::literals::Literals;
use super::meaning::{Meaning, Sense};
use super::names::{Named, is_failure, is_success};
use super::printed::Printed;
use super::sets::Sets;
use super::size;
use super::tokens::{Class, Token, tokens};
use std::borrow::Cow;
use std::ops::Range;

/// A cell with more words than this is a comment, which may speak of a failure and be none.
const STATUS_WORDS: usize = 2;

/// Whether a cell under this label names the algorithm.
pub(super) fn names_algorithm(label: &str) -> bool {
    ["algorithm", "alg", "algo"].iter().any(|word| label.eq_ignore_ascii_case(word))
}

/// The value that stands alone at `span`, or else its text, which reads as no number.
pub(crate) fn read_cell(log: &str, span: Range<usize>, line: u32) -> Printed<'_> {
    let tokens = tokens(log, span.clone(), line, &mut Literals::default()).unwrap_or_default();
    if !tokens.is_empty() && tokens.iter().all(Token::is_hexish) {
        return Printed::joined(tokens.iter().map(Token::printed).collect());
    }
    Printed { digits: log[span.clone()].into(), line, span, ..Printed::default() }
}

impl<'a> Sets<'a> {
    /// Adds a cell's value, or else takes note of what its words say. `empty` is where it stands.
    pub(super) fn cell(&mut self, label: Cow<'a, str>, sense: Sense, tokens: &[Token<'a>], empty: Printed<'a>) {
        let is_number = |token: &Token| {
            token.is_hexish() && (token.class != Class::Damaged || sense.exact || token.len() >= size::LONG)
        };
        match tokens {
            [name] if names_algorithm(&label) => {
                if let Some(named) = Named::stated(name.text) {
                    self.name(named, name.line);
                }
            }
            [word] if !word.is_hexish() && (sense.is(Meaning::is_choice) || word.printed().says_mode()) => {
                let digits = [("false", "0"), ("true", "1")].into_iter().find(|(said, _)| word.is(said));
                let printed = word.printed().with_digits(digits.map_or(word.text, |(_, bit)| bit), None);
                self.push(Entry::new(label, 0, sense, printed));
            }
            [_, ..] if tokens.iter().all(is_number) && !names_algorithm(&label) => {
                self.push(Entry::new(label, 0, sense, Printed::joined(tokens.iter().map(Token::printed).collect())));
            }
            [word] if is_success(word.text) => {}
            [] if label.is_empty() => {}
            [] => self.push(Entry::blank(label, sense, empty)),
            [first, ..] => {
                for token in tokens {
                    if let Some(named) = Named::by(token.text) {
                        self.name(named, token.line);
                    }
                    let says_no = token.is("false") && is_success(&label);
                    if tokens.len() <= STATUS_WORDS && (is_failure(token.text) || says_no) {
                        self.failure(token.line);
                    } else if token.is_hexish() && token.len() >= size::WORD {
                        self.push(Entry::new(label.clone(), 1, Sense::default(), token.printed()));
                    }
                }
                if sense.meaning.is_some() || first.printed().is_junk() {
                    self.push(Entry::blank(label, sense, first.printed()));
                }
            }
        }
    }
}
