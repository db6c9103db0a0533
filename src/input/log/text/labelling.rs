//! Which of the words before a value are its label.

use super::groups::RUN;
use super::walk::Walk;
use crate::input::log::entry::Entry;
use crate::input::log::meaning::{Hint, Meaning, Sense};
use crate::input::log::printed::Printed;
use crate::input::log::size;
use crate::input::log::tokens::{Follow, Gap};
use crate::trace::Param;
use std::borrow::Cow;
use std::ops::Range;

/// More words than this, with no `=` or `:` after them, are a sentence.
const SENTENCE: usize = 4;
/// A string may be this many values away from its label, itself included.
const LABEL_REACH: usize = 4;

impl<'a> Walk<'a, '_> {
    pub(super) fn text(&self, words: &Range<usize>) -> &'a str {
        if words.is_empty() { "" } else { &self.log[self.tokens[words.start].start..self.tokens[words.end - 1].end()] }
    }

    /// The words of the label that is waiting for a value. Of several that end in `=` or `:`, the last counts,
    /// unless it is only a type.
    pub(super) fn label(&mut self) -> Range<usize> {
        let words = self.state.pending.words.clone();
        if words.end != self.state.at {
            return 0..0;
        }
        let ends: Vec<_> = words.clone().filter(|&k| self.tokens[k].assigns()).map(|k| k + 1).collect();
        let phrase = |nth: usize| {
            let (start, end) = (nth.checked_sub(1).map_or(words.start, |before| ends[before]), ends[nth]);
            // What stands before a bracket is a call, or a log's own prefix.
            let calls = |&k: &usize| {
                self.tokens[k].gap != Gap::Space && !self.log[self.tokens[k - 1].end()..].starts_with(" (")
            };
            (start + 1..end).rev().find(calls).unwrap_or(start)..end
        };
        let (Some(last), before) = (ends.len().checked_sub(1).map(phrase), ends.len().checked_sub(2).map(phrase))
        else {
            return words;
        };
        let rest = last.end..words.end;
        let says_something = |sense: Sense| sense.meaning.is_some() || sense.hint.is_some();
        let is_call = self.tokens[words.end - 1].follow == Follow::Parenthesis;
        match before {
            _ if !is_call && says_something(self.sense(self.text(&rest))) => rest,
            Some(before)
                if !says_something(self.sense(self.text(&last)))
                    && self.tokens[last.start].line == self.tokens[before.start].line
                    && self.tokens[last.start].text.starts_with(['u', 'i', 'U'])
                    && last.len() == 1 =>
            {
                before
            }
            _ => last,
        }
    }

    /// The label of the value that starts here, with the number of values that it has had already.
    pub(super) fn take_label(&mut self) -> (Range<usize>, usize) {
        let (own, starts_line) = (self.label(), self.starts_line(0));
        let is_long = self.tokens[self.state.at].len() >= size::WORD || self.groups_within(RUN, false, None) == RUN;
        let pending = &mut self.state.pending;
        // A sentence that ends a line is no label of the next.
        let is_apart = starts_line && own.len() > SENTENCE && !self.tokens[own.end - 1].assigns();
        let label = match pending.last.take() {
            _ if !own.is_empty() && !is_apart => (own, 0),
            Some((last, count)) if !(starts_line || (is_long && pending.title.is_some())) => (last, count),
            _ => {
                let title = pending.title.take().unwrap_or_default();
                (if is_long { title } else { 0..0 }, 0)
            }
        };
        pending.last = Some((label.0.clone(), label.1 + 1));
        label
    }

    /// The text and the sense of a label. In `.key = { .data = … }`, the outer name says more than the inner.
    pub(super) fn read_label(&mut self, words: &Range<usize>) -> (Cow<'a, str>, Sense) {
        let text = self.text(words);
        let outer = words
            .start
            .checked_sub(1)
            .filter(|&k| k >= self.state.pending.words.start && self.tokens[words.start].gap == Gap::Brace);
        let is_member = matches!(text, "data" | "len" | "length" | "value");
        let parent = outer.filter(|&k| self.log[..self.tokens[k].start].ends_with('.')).map(|k| k..k + 1);
        self.state.pending.parent = if is_member { parent.or(self.state.pending.parent.take()) } else { None };
        if let Some(parent) = &self.state.pending.parent {
            let text = format!("{}.{text}", self.text(parent));
            let sense = Sense::of(&text);
            return (text.into(), sense);
        }
        let mut sense = self.sense(text);
        let last = words.clone().last().map(|k| &self.tokens[k]);
        if last.is_some_and(|last| last.follow == Follow::Parenthesis && self.log[last.end()..].starts_with(['(', '!']))
        {
            // A function is named for what it does, which says little of its first argument.
            sense = Sense {
                meaning: sense.meaning.filter(|meaning| meaning.is_key() || *meaning == Meaning::Input(Param::Iv)),
                ..Sense::default()
            };
        }
        let line_head = self.state.pending.words.start..words.start.max(self.state.pending.words.start);
        let context = self.sense(self.text(&line_head));
        sense.expected |= context.expected;
        let is_generic = matches!(sense.meaning, Some(Meaning::Input(Param::Input) | Meaning::Result));
        if is_generic && !self.state.memory.tabular && (self.state.memory.in_rounds || context.hint.is_some()) {
            sense = Sense { hint: Some(Hint::Inner), ..Sense::default() };
        }
        (text.into(), sense)
    }

    /// Whether the value here, with `place` others since the label, is the one that the label names. That is the
    /// first, but for the numbers that may stand before a string, as in `S1 1990774 3075334: 0001…`.
    pub(super) fn is_what_is_labelled(&self, place: usize, sense: Sense) -> bool {
        let Some(first) = self.state.at.checked_sub(place) else { return false };
        if !sense.is(Meaning::is_string) || place >= LABEL_REACH {
            return place == 0;
        }
        let line = self.tokens[self.state.at].line;
        let values = self.tokens[first..]
            .iter()
            .take(LABEL_REACH)
            .take_while(|token| token.line == line && token.gap == Gap::Space);
        let numbers = values
            .clone()
            .take_while(|token| token.text.len() < size::WORD && token.text.parse::<u32>().is_ok())
            .count();
        let string_follows =
            values.clone().nth(numbers).is_some_and(|token| token.is_hexish() && token.len() >= size::BLOCK);
        place == if string_follows { numbers } else { 0 }
    }

    /// A size inside a label, as in `Plaintext (120 bits):`. The label goes on waiting for its value.
    pub(super) fn size_in_label(&mut self, unit: Option<usize>) -> bool {
        let words = self.label();
        let meaning = self.sense(self.text(&words)).meaning.filter(|meaning| meaning.is_string());
        let Some(meaning) = meaning else { return false };
        let param = if meaning.is_key() { Param::Klen } else { Param::Length };
        let sense = Sense { meaning: Some(Meaning::Input(param)), unit, ..Sense::default() };
        self.push(Entry::new("size".into(), 0, sense, self.tokens[self.state.at].printed()));
        self.state.at += 2;
        self.state.pending.words = words.start..self.state.at;
        true
    }

    /// The first word of the waiting ones, if it is the name of a string and the value after it was not that string.
    fn title_of_line(&mut self) -> Option<Range<usize>> {
        let words = self.state.pending.words.clone();
        let title = words.start..words.start + 1;
        let is_string = |meaning: Meaning| meaning.is_string() || meaning == Meaning::Input(Param::Iv);
        (words.len() > 1 && self.sense(self.text(&title)).is(is_string)).then_some(title)
    }

    /// Keeps a title such as `key: at [0x17f3a2c40], len=16` waiting until its string has come.
    pub(super) fn follow_title(&mut self, words: &Range<usize>, printed: &Printed, sense: &mut Sense) {
        if printed.is_wide() {
            self.state.pending.title = None;
        } else if self.state.pending.title.is_none() && printed.line == self.tokens[self.state.pending.words.start].line
        {
            self.state.pending.title = self.title_of_line().filter(|title| title.end <= words.start);
        }
        // The size in a dump's title is that of what the title names.
        let titled = self.state.pending.title.clone().and_then(|title| self.sense(self.text(&title)).meaning);
        match (sense.meaning, titled) {
            (Some(Meaning::Input(Param::Length)), Some(key)) if key.is_key() => {
                sense.meaning = Some(Meaning::Input(Param::Klen));
            }
            (Some(Meaning::Input(Param::Length)), Some(Meaning::Input(Param::Iv))) => {
                sense.meaning = Some(Meaning::Ignored);
            }
            _ => {}
        }
    }
}
