//! Words that are no values: titles, remarks, and the words of labels.

use super::{Memory, Walk};
use crate::input::log::names::is_failure;
use crate::input::log::tokens::{Follow, Gap};
use crate::input::log::{Entry, Meaning, Named, Sense};
use crate::trace::{Name, Param};

/// A label has at most this many words. Any before them are prose.
const MOST_WORDS: usize = 8;
const TITLES: [&str; 6] = ["test", "set", "case", "vector", "testcase", "tcid"];

impl Walk<'_, '_> {
    /// Words that start a set, or say what kind it is or what its table holds.
    pub(super) fn heading(&mut self) -> bool {
        let token = &self.tokens[self.state.at];
        let count = self
            .ahead(0)
            .filter(|_| self.ahead(1).is_some_and(|next| next.is_any(&["repeated", "iterations"]) && !next.assigns()));
        self.state.at += if let Some(count) =
            count.filter(|count| count.text.parse::<u32>().is_ok() && !self.starts_line(1))
        {
            self.push(Entry::new("repeat".into(), 0, Sense::exactly(Meaning::Input(Param::Repeat)), count.printed()));
            2
        } else if token.is_hexish() {
            return false;
        } else if let Some((title, words)) = self.title() {
            self.records.title(title, token.line);
            self.state.memory = Memory::default();
            words
        } else if let Some(named) =
            self.ahead(1).filter(|_| token.is("algorithm")).and_then(|name| Named::stated(name.text))
        {
            self.records.name(named, token.line);
            2
        } else if token.is_any(&["encrypt", "decrypt"])
            && self.starts_line(0)
            && !self.starts_line(1)
            && self.ahead(1).is_some_and(|next| next.is_any(&["key", "input"]))
        {
            self.push(Entry::new("mode".into(), 0, Sense::exactly(Meaning::Input(Param::Decrypt)), token.printed()));
            1
        } else if self.says(0, "enc/dec") && self.says(1, "data") {
            self.state.memory.data_column = Some(true);
            2
        } else if self.says(0, "accumulated") && self.says(1, "xor") {
            self.state.memory.mac_rows = Some(0);
            2
        } else if let Some(values) = self.values(2, 2).filter(|_| self.says(0, "final") && self.says(1, "step")) {
            return self.tabulate(&[Name::FinalIn, Name::FinalOut], values, 4);
        } else {
            return false;
        };
        true
    }

    /// Such as “Test Set 2” or “Set 1, vector# 0”, with the number of its words.
    fn title(&self) -> Option<(String, usize)> {
        let is_number =
            |k| self.ahead(k).is_some_and(|token| token.text.len() < 7 && token.text.parse::<u32>().is_ok());
        let is_title = |k| self.ahead(k).is_some_and(|token| token.is_any(&TITLES));
        let numbered = |from: usize| {
            let words = (from..from + 2).take_while(|&k| is_title(k)).count();
            let is_spaced_bytes = is_number(from + words + 1)
                && !self.starts_line(from + words + 1)
                && self.ahead(from + words + 1).is_some_and(|next| next.text.len() == 2 && next.gap == Gap::Space);
            (words > 0 && is_number(from + words) && !self.starts_line(from + words) && !is_spaced_bytes)
                .then_some(from + words + 1)
        };
        let first = numbered(0)?;
        // After a value, a title says which test that value was of.
        let line = self.tokens[self.state.at].line;
        let mut before = self.tokens[..self.state.at].iter().rev().take(16).take_while(|token| token.line == line);
        let follows_a_value = before.any(|token| token.is_hexish() && token.len() >= 8) && !self.says(1, "set");
        let words = numbered(first).filter(|_| !self.starts_line(first)).unwrap_or(first);
        let tokens = &self.tokens[self.state.at..self.state.at + words];
        let title = tokens.iter().map(|token| token.text).collect::<Vec<_>>().join(" ").to_ascii_lowercase();
        (!follows_a_value).then(|| (title[..1].to_ascii_uppercase() + &title[1..], words))
    }

    /// Adds a word to the label of the next value.
    pub(super) fn word(&mut self) {
        let (at, token) = (self.state.at, &self.tokens[self.state.at]);
        self.records.count_word();
        if let Some(named) = *self.state.names.entry(token.text).or_insert_with(|| Named::by(token.text)) {
            self.records.name(named, token.line);
        }
        if self.reports_failure() {
            self.records.failure(token.line);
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

    /// Whether this word says that something failed, as against counting no failures or being a program's text.
    fn reports_failure(&self) -> bool {
        let (at, token) = (self.state.at, &self.tokens[self.state.at]);
        let before = at.checked_sub(1).map(|k| &self.tokens[k]).filter(|before| before.line == token.line);
        if !(is_failure(token.text) || (token.is("ok") && before.is_some_and(|before| before.is("not")))) {
            return false;
        }
        let counts_none = before.is_some_and(|before| before.is_any(&["0", "no", "without", "return", "severity"]))
            || (token.assigns() && self.ahead(1).is_some_and(|next| next.is_any(&["0", "none", "false"])));
        let head = self.log.as_bytes()[..token.start].iter().rev().take(200).take_while(|&&c| c != b'\n');
        let is_quoted = head.filter(|&&c| c == b'"').count() % 2 == 1
            && !before.is_some_and(|before| before.assigns() && token.gap != Gap::Space);
        let is_call = token.follow == Follow::Parenthesis && self.log[token.end()..].starts_with('(');
        !(counts_none || is_quoted || is_call)
    }
}
