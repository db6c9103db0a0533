//! Where a value ends: which of the groups of digits that follow one another belong together.

use super::tables::function;
use super::walk::Walk;
use crate::input::log::error::MAX_DIGITS;
use crate::input::log::meaning::{Meaning, Sense};
use crate::input::log::printed::Printed;
use crate::input::log::size;
use crate::input::log::tokens::{Class, Follow, Gap, Token};
use crate::trace::{Name, Param, Wire};

/// So many groups alike are one value, even under a label that says nothing.
pub(super) const RUN: usize = 4;
/// The first so many say what kind of run it is.
const SAMPLE: usize = 16;
/// A line that starts with so many groups is data, whatever follows.
const DATA_LINE: usize = 64;
/// A longer group is a whole value, and the next line is another.
const LONGEST_GROUP: usize = 2 * size::KEY;

pub(super) fn is_byte(token: &Token) -> bool {
    matches!(token.class, Class::Hex | Class::Marked) && token.len() <= size::BYTE
}

/// Strings that a program's text runs together, whatever their sizes.
fn concatenated<'a>(pieces: &[Printed<'a>]) -> Printed<'a> {
    let (first, last) = (&pieces[0], &pieces[pieces.len() - 1]);
    let digits: String = pieces.iter().map(|piece| &*piece.digits).collect();
    Printed { span: first.span.start..last.span.end, ..first.with_digits(digits, first.radix) }
}

impl<'a> Walk<'a, '_> {
    /// The value that starts here, and how many words it takes.
    pub(super) fn extent(&self, sense: Sense, is_labelled: bool) -> (usize, Printed<'a>) {
        let token = &self.tokens[self.state.at];
        let elements: Vec<_> = self.elements().into_iter().map(Token::printed).collect();
        let (count, groups) = if elements.len() > 1 {
            (2 * elements.len() - 1, elements)
        } else {
            let count = match sense.meaning {
                _ if token.class == Class::Word => 1,
                Some(meaning) if meaning != Meaning::Ignored => self.groups(true, self.digits_of(meaning)),
                _ => self.unknown_groups(is_labelled),
            };
            (count, self.tokens[self.state.at..self.state.at + count].iter().map(Token::printed).collect())
        };
        let is_one_string = count > 1 && (token.is_literal() || self.tokens[self.state.at + 1].gap == Gap::Quotes);
        (count, if is_one_string { concatenated(&groups) } else { Printed::joined(groups) })
    }

    /// How many hex digits a value has, where its label and the inputs so far say.
    fn digits_of(&self, meaning: Meaning) -> Option<usize> {
        let memory = &self.state.memory;
        let is_block = memory.has(Param::Key)
            && ![Param::Count, Param::Iv, Param::Kc, Param::Length].iter().any(|&param| memory.has(param));
        let name = match meaning {
            Meaning::Input(Param::Input) if memory.has(Param::Kc) => return Some(size::WORD),
            Meaning::Input(Param::Input) | Meaning::Result if is_block && memory.tabular => return Some(size::BLOCK),
            Meaning::Result if memory.has(Param::Fresh) => return Some(size::WORD),
            Meaning::Input(param) => Name::Param(param),
            Meaning::Value(path) => path.name,
            _ => return None,
        };
        Some(match name {
            Name::Param(Param::Key | Param::Ck | Param::Kc) | Name::CK | Name::KM | Name::KeyModified => size::KEY,
            Name::AInitial | Name::AModified | Name::FinalIn | Name::FinalOut | Name::Pass(..) => size::BLOCK,
            Name::Block(_, wire) if wire != Wire::Counter => size::BLOCK,
            Name::Param(Param::Count | Param::Fresh | Param::Cc | Param::Iov | Param::Mac)
            | Name::L(_)
            | Name::R(_)
            | Name::FL(_, Wire::In | Wire::Out)
            | Name::FO(_, Wire::In | Wire::Out) => size::WORD,
            Name::Param(Param::Data | Param::Input | Param::Iv | Param::Burst | Param::Frame)
            | Name::Padded
            | Name::BurstBits
            | Name::BurstXor => return None,
            name if name.is_result() => return None,
            _ => 1,
        })
    }

    /// Whether the word `k` on can be a further group of a value, as against the start of something else.
    fn continues_value(&self, k: usize) -> bool {
        let Some(token) = self.ahead(k).filter(|token| token.is_hexish()) else { return false };
        let names_something = match token.follow {
            Follow::Parenthesis => function(token).is_some(),
            // Hex bytes may be parted by colons.
            Follow::Assign => {
                !(is_byte(token)
                    && self.ahead(k + 1).is_some_and(|next| is_byte(next) && self.log[token.end()..next.start] == *":"))
            }
            _ => {
                token.class == Class::Damaged
                    && token.text.len() < size::LONG
                    && !token.text.starts_with(|c: char| c.is_ascii_digit())
                    && self.starts_line(k)
            }
        };
        !names_something && self.row_number(k).is_none()
    }

    /// Whether the line that starts `k` words on is groups alone, and so is no prose.
    fn is_data_line(&self, k: usize) -> bool {
        let end = (k + 1..k + DATA_LINE).find(|&k| self.starts_line(k) || !self.continues_value(k));
        end.is_none_or(|end| {
            self.starts_line(end)
                || self.ahead(k).is_some_and(|first| first.class == Class::Marked || first.len() >= size::WORD)
        })
    }

    /// How many words make up the value that starts here. It has about `digits` digits, if that is known.
    fn groups(&self, is_labelled: bool, digits: Option<usize>) -> usize {
        self.groups_within(usize::MAX, is_labelled, digits)
    }

    pub(super) fn groups_within(&self, most: usize, is_labelled: bool, digits: Option<usize>) -> usize {
        let first = &self.tokens[self.state.at];
        let is_marked = first.class == Class::Marked;
        let is_bits = |k: usize| {
            self.ahead(k)
                .is_some_and(|token| token.line == first.line && token.text.bytes().all(|c| matches!(c, b'0' | b'1')))
        };
        let is_binary =
            is_bits(0) && (first.len() >= size::KEY || (first.len() >= size::SUBKEY && (1..2 * RUN).all(is_bits)));
        let wanted = digits.map_or(MAX_DIGITS + 2, |digits| if is_binary { 4 * digits } else { digits });
        // Marked words, and bytes, may drop their leading zeros.
        let size_of = |token: &Token| {
            if is_marked && !token.is_literal() {
                token.len().next_power_of_two().max(size::BYTE)
            } else {
                token.len().max(size::BYTE)
            }
        };
        let size = size_of(first);
        let slack = usize::from(size >= size::LONG && !is_marked);
        let (mut end, mut total, mut last) = (1, size, size);
        while end < most && self.continues_value(end) {
            let next = &self.tokens[self.state.at + end];
            let (len, is_wrapped) = (size_of(next), self.starts_line(end));
            let is_parted_so = match next.gap {
                Gap::Space if first.is_literal() => next.is_literal() && next.text.ends_with(['"', '\'']),
                Gap::Space => {
                    !is_wrapped
                        || (is_labelled
                            && self.is_data_line(end)
                            && (end > 1 || digits.is_some() || size >= size::KEY)
                            && (size <= LONGEST_GROUP || digits.is_some()))
                }
                Gap::Quotes => true,
                Gap::Comma => {
                    (size <= size::BYTE && is_marked) || (size <= size::BLOCK && first.gap == Gap::Brace && is_labelled)
                }
                Gap::Brace | Gap::Other => false,
            };
            // A last group may be short, but a clause or page number is no group.
            let is_stub = len + slack < size
                && (!is_binary || len < size::SUBKEY)
                && (next.class != Class::Hex || (next.len() % 2 == 1 && is_wrapped));
            let is_alike = (next.class == Class::Marked) == is_marked
                && last + 2 * slack >= size
                && len <= size + 2 * slack
                && !is_stub;
            if !is_parted_so || total + slack >= wanted || !(is_alike || next.gap == Gap::Quotes || first.is_literal())
            {
                break;
            }
            (end, total, last) = (end + 1, total + len, len);
        }
        end
    }

    /// How many words from here make up one value under a label that says nothing of it.
    fn unknown_groups(&self, is_labelled: bool) -> usize {
        let first = &self.tokens[self.state.at];
        let count = self.groups_within(SAMPLE, is_labelled, None);
        let tokens = &self.tokens[self.state.at..self.state.at + count];
        let is_one_string = count > 1 && (tokens[1].gap == Gap::Quotes || first.is_literal());
        let is_array = is_labelled && first.gap == Gap::Brace && first.len() <= size::WORD;
        let full_bytes = tokens.iter().filter(|token| token.len() == size::BYTE).count();
        let is_run = count >= RUN
            && if first.len() <= size::BYTE {
                2 * full_bytes > count
            } else {
                first.len() <= size::BLOCK && tokens[count - 1].len() * 2 > first.len()
            };
        if is_one_string || is_array || is_run { self.groups(is_labelled, None) } else { 1 }
    }

    /// The elements that `name[0] = …; name[1] = …` assigns, from here on.
    fn elements(&self) -> Vec<&Token<'a>> {
        let Some(name) = self.state.at.checked_sub(1).map(|k| &self.tokens[k]).filter(|name| name.index.is_some())
        else {
            return Vec::new();
        };
        let pairs = self.tokens[self.state.at - 1..].chunks_exact(2).zip(name.index.map_or(0, usize::from)..);
        let is_next = |(pair, index): &(&[Token], usize)| {
            pair[0].text == name.text
                && pair[0].index.map(usize::from) == Some(*index)
                && matches!(pair[1].class, Class::Hex | Class::Marked)
                && pair[1].len() <= size::SUBKEY
        };
        pairs.take_while(is_next).map(|(pair, _)| &pair[1]).collect()
    }
}
