//! Where a value ends: which of the groups of digits that follow one another belong together.

use super::Walk;
use super::tables::function;
use crate::input::log::records::MAX_DIGITS;
use crate::input::log::tokens::{Class, Follow, Gap, Token};
use crate::input::log::{Meaning, Printed, Sense};
use crate::trace::{Name, Param, Wire};

pub(super) fn is_byte(token: &Token) -> bool {
    matches!(token.class, Class::Hex | Class::Marked) && token.len() <= 2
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
            Meaning::Input(Param::Input) if memory.has(Param::Kc) => return Some(8),
            Meaning::Input(Param::Input) | Meaning::Result if is_block && memory.tabular => return Some(16),
            Meaning::Result if memory.has(Param::Fresh) => return Some(8),
            Meaning::Input(param) => Name::Param(param),
            Meaning::Value(path) => path.name,
            _ => return None,
        };
        Some(match name {
            Name::Param(Param::Key | Param::Ck | Param::Kc) | Name::CK | Name::KM | Name::KeyModified => 32,
            Name::AInitial | Name::AModified | Name::FinalIn | Name::FinalOut | Name::Pass(..) => 16,
            Name::Block(_, wire) if wire != Wire::Counter => 16,
            Name::Param(Param::Count | Param::Fresh | Param::Cc | Param::Iov | Param::Mac)
            | Name::L(_)
            | Name::R(_)
            | Name::FL(_, Wire::In | Wire::Out)
            | Name::FO(_, Wire::In | Wire::Out) => 8,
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
                    && token.text.len() < 7
                    && !token.text.starts_with(|c: char| c.is_ascii_digit())
                    && self.starts_line(k)
            }
        };
        !names_something && self.row_number(k).is_none()
    }

    /// Whether the line that starts `k` words on is groups alone, and so is no prose.
    fn is_data_line(&self, k: usize) -> bool {
        let end = (k + 1..k + 64).find(|&k| self.starts_line(k) || !self.continues_value(k));
        end.is_none_or(|end| {
            self.starts_line(end) || self.ahead(k).is_some_and(|first| first.class == Class::Marked || first.len() >= 8)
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
        let is_binary = is_bits(0) && (first.len() >= 32 || (first.len() >= 4 && (1..8).all(is_bits)));
        let wanted = digits.map_or(MAX_DIGITS + 2, |digits| if is_binary { 4 * digits } else { digits });
        // Marked words, and bytes, may drop their leading zeros.
        let size_of = |token: &Token| {
            if is_marked && !token.is_literal() { token.len().next_power_of_two().max(2) } else { token.len().max(2) }
        };
        let size = size_of(first);
        let slack = usize::from(size >= 7 && !is_marked);
        let (mut end, mut total, mut last) = (1, size, size);
        while let Some(next) = self.ahead(end).filter(|_| end < most && self.continues_value(end)) {
            let (len, is_wrapped) = (size_of(next), self.starts_line(end));
            let is_parted_so = match next.gap {
                Gap::Space if first.is_literal() => next.is_literal() && next.text.ends_with(['"', '\'']),
                Gap::Space => {
                    !is_wrapped
                        || (is_labelled
                            && self.is_data_line(end)
                            && (end > 1 || digits.is_some() || size >= 32)
                            && (size <= 64 || digits.is_some()))
                }
                Gap::Quotes => true,
                Gap::Comma => (size <= 2 && is_marked) || (size <= 16 && first.gap == Gap::Brace && is_labelled),
                Gap::Brace | Gap::Other => false,
            };
            // A last group may be short, but a clause or page number is no group.
            let is_stub = len + slack < size
                && (!is_binary || len < 4)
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
        // The first few say what kind of run it is.
        const FEW: usize = 16;
        let first = &self.tokens[self.state.at];
        let count = self.groups_within(FEW, is_labelled, None);
        let tokens = &self.tokens[self.state.at..self.state.at + count];
        let is_one_string = count > 1 && (tokens[1].gap == Gap::Quotes || first.is_literal());
        let is_array = is_labelled && first.gap == Gap::Brace && first.len() <= 8;
        let full_bytes = tokens.iter().filter(|token| token.len() == 2).count();
        let is_run = count >= 4
            && if first.len() <= 2 {
                2 * full_bytes > count
            } else {
                first.len() <= 16 && tokens[count - 1].len() * 2 > first.len()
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
                && pair[1].len() <= 4
        };
        pairs.take_while(is_next).map(|(pair, _)| &pair[1]).collect()
    }
}
