//! Words that are no values: titles, remarks, and the words of labels.

use super::walk::{Memory, Walk};
use crate::input::log::entry::Entry;
use crate::input::log::meaning::{Meaning, Sense};
use crate::input::log::names::{Named, is_failure, is_success};
use crate::input::log::printed::Printed;
use crate::input::log::size;
use crate::input::log::tokens::{Follow, Gap};
use crate::trace::{Name, Param};

/// A label has at most this many words. Any before them are prose.
const MOST_WORDS: usize = 8;
/// How far back on its line a value or a quote is looked for, in words and in bytes.
const WORDS_BACK: usize = 16;
const BYTES_BACK: usize = 200;
const TITLES: [&str; 6] = ["test", "set", "case", "vector", "testcase", "tcid"];

impl Walk<'_, '_> {
    /// Words that start a set, or say what kind it is or what its table holds.
    pub(super) fn heading(&mut self) -> bool {
        let token = &self.tokens[self.state.at];
        let next = self.next_on_line();
        let counts_passes = next.is_some_and(|next| next.is_any(&["repeated", "iterations"]) && !next.assigns());
        self.state.at += if counts_passes && token.text.parse::<u32>().is_ok() {
            self.push(Entry::new("repeat".into(), 0, Sense::exactly(Meaning::Input(Param::Repeat)), token.printed()));
            2
        } else if token.is_hexish() {
            return false;
        } else if let Some((title, words)) = self.title() {
            self.sets.title(title, token.line);
            self.state.memory = Memory::default();
            words
        } else if token.is("algorithm")
            && let Some(named) = self.ahead(1).and_then(|name| Named::stated(name.text))
        {
            self.sets.name(named, token.line);
            2
        } else if token.is_any(&["encrypt", "decrypt"]) && self.states_mode() {
            self.push(Entry::new("mode".into(), 0, Sense::default(), token.printed()));
            1
        } else if self.says(0, "enc/dec") && self.says(1, "data") {
            self.state.memory.data_column = Some(true);
            2
        } else if self.says(0, "accumulated") && self.says(1, "xor") {
            self.state.memory.mac_rows = Some(0);
            2
        } else if self.says(0, "final")
            && self.says(1, "step")
            && let Some(values) = self.values(2, 2)
        {
            return self.tabulate(&[Name::FinalIn, Name::FinalOut], values, 4);
        } else {
            return false;
        };
        true
    }

    /// Whether “encrypt” or “decrypt” is a value, as in `op=decrypt` or `decrypt key=…`, and no label or function.
    fn states_mode(&self) -> bool {
        let is_assigned = !self.starts_line(0) && self.tokens[self.state.at - 1].assigns();
        let next = self.next_on_line();
        let leads_fields =
            next.is_some_and(|next| next.is_any(&["key", "input"]) || (next.assigns() && !next.is_hexish()));
        let is_word = self.tokens[self.state.at].follow != Follow::Parenthesis;
        is_word && (leads_fields || (is_assigned && next.is_none_or(|next| !next.is_hexish())))
    }

    /// Such as “Test Set 2” or “Set 1, vector# 0”, with the number of its words.
    fn title(&self) -> Option<(String, usize)> {
        let is_number =
            |k| self.ahead(k).is_some_and(|token| token.text.len() < size::LONG && token.text.parse::<u32>().is_ok());
        let is_title = |k| self.ahead(k).is_some_and(|token| token.is_any(&TITLES));
        let numbered = |from: usize| {
            let words = (from..from + 2).take_while(|&k| is_title(k)).count();
            let is_spaced_bytes = is_number(from + words + 1)
                && !self.starts_line(from + words + 1)
                && self
                    .ahead(from + words + 1)
                    .is_some_and(|next| next.text.len() == size::BYTE && next.gap == Gap::Space);
            (words > 0 && is_number(from + words) && !self.starts_line(from + words) && !is_spaced_bytes)
                .then_some(from + words + 1)
        };
        let first = numbered(0)?;
        // After a value, a title says which test that value was of.
        let line = self.tokens[self.state.at].line;
        let mut before =
            self.tokens[..self.state.at].iter().rev().take(WORDS_BACK).take_while(|token| token.line == line);
        let follows_a_value =
            before.any(|token| token.is_hexish() && token.len() >= size::WORD) && !self.says(1, "set");
        let words = if self.starts_line(first) { first } else { numbered(first).unwrap_or(first) };
        let tokens = &self.tokens[self.state.at..self.state.at + words];
        let title = tokens.iter().map(|token| token.text).collect::<Vec<_>>().join(" ").to_ascii_lowercase();
        (!follows_a_value).then(|| (title[..1].to_ascii_uppercase() + &title[1..], words))
    }

    /// Adds a word to the label of the next value.
    pub(super) fn word(&mut self) {
        let (at, token) = (self.state.at, &self.tokens[self.state.at]);
        self.sets.open.words += 1;
        if self.starts_line(0) && !is_success(token.text) {
            self.sets.open.afterword.get_or_insert(token.line);
        }
        if let Some(named) = *self.state.names.entry(token.text).or_insert_with(|| Named::by(token.text)) {
            self.sets.name(named, token.line);
        }
        if self.reports_failure() {
            self.sets.failure(token.line);
        }
        let is_numbered = self.ahead(1).is_some_and(|next| next.text.parse::<u8>().is_ok());
        self.state.memory.in_rounds |= token.is("round") && is_numbered;
        let starts_line = self.starts_line(0);
        let pending = &mut self.state.pending;
        if starts_line {
            (pending.last, pending.title) = (None, None);
        }
        let continues =
            pending.words.end == at && !pending.words.is_empty() && (!starts_line || token.gap == Gap::Brace);
        pending.words =
            if continues { pending.words.start.max((at + 1).saturating_sub(MOST_WORDS)) } else { at }..at + 1;
        self.state.at += 1;
    }

    /// After a label and its `=` or `:`, a slot that holds a word or nothing is a field all the same.
    pub(super) fn empty_slot(&mut self) {
        let (label, next) = (&self.tokens[self.state.at - 1], self.tokens.get(self.state.at));
        if label.follow != Follow::Assign || (next.is_some() && self.is_value()) {
            return;
        }
        let words = self.label();
        let (text, sense) = self.read_label(&words);
        let is_equation = self.log[label.end()..].trim_start().starts_with('=');
        let is_result = sense.exact && sense.is(Meaning::is_result);
        let nothing = Printed { line: label.line, span: label.start..label.end(), ..Printed::default() };
        let held = match next.filter(|next| next.line == label.line) {
            None if is_equation || is_result => nothing,
            Some(next) if next.assigns() && is_equation => nothing,
            Some(word) if word.follow == Follow::Nothing && word.printed().is_junk() => word.printed(),
            // A variable's name is followed by a semicolon.
            Some(word)
                if is_result
                    && !is_success(word.text)
                    && self.starts_line(1)
                    && !self.log[word.end()..].starts_with(';') =>
            {
                word.printed()
            }
            _ => return,
        };
        self.sets.push(Entry::blank(text, sense, held));
    }

    /// Whether this word says that something failed, as against counting no failures or being a program's text.
    fn reports_failure(&self) -> bool {
        let (at, token) = (self.state.at, &self.tokens[self.state.at]);
        let before = at.checked_sub(1).map(|k| &self.tokens[k]).filter(|before| before.line == token.line);
        if !(is_failure(token.text) || (token.is("ok") && before.is_some_and(|before| before.is("not")))) {
            return false;
        }
        let counts_none = before
            .is_some_and(|before| before.is_any(&["0", "no", "without", "return", "severity", "throws"]))
            || (token.assigns() && self.ahead(1).is_some_and(|next| next.is_any(&["0", "none", "false"])))
            || (token.is("timeout") && token.assigns());
        let head = self.log.as_bytes()[..token.start].iter().rev().take(BYTES_BACK).take_while(|&&c| c != b'\n');
        let is_quoted = head.filter(|&&c| c == b'"').count() % 2 == 1
            && !before.is_some_and(|before| before.assigns() && token.gap != Gap::Space);
        let is_call = token.follow == Follow::Parenthesis && self.log[token.end()..].starts_with('(');
        !(counts_none || is_quoted || is_call)
    }
}
