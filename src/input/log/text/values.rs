//! A value in running text, as against a word that is spelt like one.

use super::groups::is_byte;
use super::walk::Walk;
use crate::input::log::entry::Entry;
use crate::input::log::meaning::{Hint, Meaning, Sense};
use crate::input::log::printed::Radix;
use crate::input::log::size;
use crate::input::log::tokens::{Class, Follow, Gap, Token};
use std::borrow::Cow;

const UNITS: [(&str, usize); 5] = [("bits", 1), ("bit", 1), ("bytes", 8), ("byte", 8), ("octets", 8)];

fn unit(token: &Token) -> Option<usize> {
    UNITS.iter().find(|(word, _)| token.is(word)).map(|&(_, bits)| bits)
}

impl Walk<'_, '_> {
    /// Whether a value starts here, as against a word that is spelt like hex.
    pub(super) fn is_value(&mut self) -> bool {
        let token = &self.tokens[self.state.at];
        if token.class == Class::Marked || (token.class == Class::Hex && token.text.len() >= size::LONG) {
            return true;
        }
        let before = self.state.at.checked_sub(1).map(|k| &self.tokens[k]);
        let after_a_word = !self.state.pending.words.is_empty() && self.state.pending.words.end == self.state.at;
        let is_assigned = after_a_word && before.is_some_and(Token::assigns);
        let next = self.next_on_line();
        let leads_bytes = is_byte(token)
            && next.is_some_and(|next| is_byte(next) && !self.starts_line(2) && self.ahead(2).is_some_and(is_byte));
        let leads_bytes =
            leads_bytes && (!token.assigns() || next.is_some_and(|next| self.log[token.end()..next.start] == *":"));
        let is_label = token.follow != Follow::Nothing && !leads_bytes;
        let has_unit_and_colon =
            next.is_some_and(|next| next.assigns() && (unit(next).is_some() || next.is_any(&["times", "iterations"])));
        let is_number = token.text.starts_with(|c: char| c.is_ascii_digit());
        match token.class {
            // “round 1:”, “Iterated 100 times =”
            Class::Hex
                if is_number
                    && token.text.len() <= size::SMALL
                    && after_a_word
                    && !is_assigned
                    && !self.starts_line(0) =>
            {
                !((token.follow == Follow::Assign && !leads_bytes)
                    || (has_unit_and_colon && next.and_then(unit).is_none()))
            }
            // A line's number, or a dump's offset.
            Class::Hex if token.text.len() <= size::SMALL && self.starts_line(0) && is_label && token.assigns() => {
                false
            }
            Class::Hex if is_number => true,
            Class::Damaged if token.text.len() >= size::LONG && !is_label => true,
            _ if is_label && !(is_assigned && token.follow == Follow::Arrow) => false,
            class => {
                let is_beside_its_like = next.is_some_and(|next| next.class == Class::Hex && next.len() == token.len());
                let has_a_digit = token.text.contains(|c: char| c.is_ascii_digit());
                let (is_on_its_line, ends_line) = (!self.starts_line(0), self.starts_line(1));
                let label = self.label();
                let sense = self.sense(self.text(&label));
                let is_named = sense.exact && !matches!(sense.meaning, Some(Meaning::Ignored)) && token.text != "a";
                match class {
                    Class::Word if self.is_text(sense) => true,
                    _ if sense.is(Meaning::is_choice)
                        && sense.exact
                        && (token.is_any(&["uplink", "downlink", "ul", "dl", "up", "down", "ui"])
                            || (is_assigned && is_on_its_line && ends_line)) =>
                    {
                        true
                    }
                    Class::Hex => {
                        leads_bytes
                            || (is_named && (is_assigned || ends_line))
                            || (token.len() > size::BYTE
                                && (has_a_digit || is_assigned || (is_beside_its_like && token.len() == size::SUBKEY)))
                    }
                    Class::Damaged => is_named && is_assigned && (is_on_its_line || ends_line),
                    Class::Word | Class::Marked => false,
                }
            }
        }
    }

    /// Whether this word is a key or a block of letters, in quotes.
    fn is_text(&self, sense: Sense) -> bool {
        let token = &self.tokens[self.state.at];
        let size = sense.meaning.and_then(|meaning| {
            if meaning.is_key() {
                Some(size::KEY)
            } else {
                (meaning.is_data() || meaning == Meaning::Decrypted).then_some(size::BLOCK)
            }
        });
        size == Some(size::BYTE * token.text.len())
            && self.log[..token.start].ends_with(['"', '\''])
            && self.log[token.end()..].starts_with(['"', '\''])
    }

    /// Reads the value that starts here.
    pub(super) fn value(&mut self) {
        let token = &self.tokens[self.state.at];
        let mut stated_unit = self.next_on_line().and_then(unit);
        if let Some(word) = self.tokens.get(self.state.at + 1).filter(|word| stated_unit.is_some() && word.assigns()) {
            let is_next_label = self.tokens[..self.state.at].last().is_some_and(Token::assigns)
                && self.log[word.end()..].trim_start().starts_with('=');
            if !is_next_label && self.size_in_label(stated_unit) {
                return;
            }
            // In `direction=1 bits=64`, the unit is the next label.
            stated_unit = None;
        }
        let (words, place) = self.take_label();
        let (label, mut sense) = self.read_label(&words);
        // In a row of a program's table, a value is known by its place, whichever line it is on.
        let is_assigned = words.clone().any(|k| self.tokens[k].assigns() && self.tokens[k].line == token.line);
        let in_row = if sense.meaning.is_none() && !is_assigned { self.state.row } else { None };
        self.state.row = self.state.row.map(|count| count + 1);
        let (label, place) = in_row.map_or((label, place), |count| (Cow::default(), count));
        if !self.is_what_is_labelled(place, sense) {
            let hint = sense.hint.map(|hint| if hint.is_subkey() { hint } else { Hint::Inner });
            sense = Sense { hint, ..Sense::default() };
        }
        let (count, mut printed) = self.extent(sense, !words.is_empty() && place == 0);
        if token.class == Class::Word && self.is_text(sense) {
            printed.radix = Some(Radix::Text);
        }
        self.state.at += count;
        if count == 1
            && printed.len() < size::WORD
            && let Some(bits) = stated_unit
        {
            (sense.unit, self.state.at) = (Some(bits), self.state.at + 1);
            printed.radix = printed.radix.or(Some(Radix::Decimal));
        }
        // In a sentence, a number after one of our words is only a number.
        let stands_alone =
            words.clone().last().is_some_and(|k| self.tokens[k].assigns()) || self.is_export || stated_unit.is_some();
        sense.exact &= stands_alone
            || printed.len() >= size::WORD
            || printed.radix.is_some()
            || self.starts_line(0)
            || self.ahead(0).is_some_and(|next| next.gap == Gap::Comma || self.ahead(1).is_none_or(Token::is_hexish));
        self.follow_title(&words, &printed, &mut sense);
        if !self.halves(&sense, &printed) {
            self.push(Entry::new(label, place, sense, printed));
            self.again_in_binary(sense);
        }
    }
}
