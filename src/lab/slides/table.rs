//! The lab's tables: rows of cells, each of stretches of text.

use super::{LabKnob, LabPanel};
use crate::lab::clues::PartialKey;
use crate::wording::subscript;

/// How a stretch of text looks. It displays as its class in the style sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase", prefix = "ink-")]
pub(crate) enum Ink {
    Words,
    Aside,
    Digits,
    /// Digits that are zero, open or beside the point.
    Faint,
    Differing,
    Key,
    Right,
    Wrong,
    Chosen,
    Button,
    Pressed,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct InkedText {
    pub ink: Ink,
    pub text: String,
    /// What a click on it turns.
    pub knob: Option<LabKnob>,
}

/// What scripts can read from a row, as `data-` attributes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fact {
    Sbox,
    Uniformity,
    Nonlinearity,
    Degree,
    Quartet,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct TableRow {
    pub label: String,
    pub cells: Vec<Vec<InkedText>>,
    /// Whether it sums up those above it.
    pub is_total: bool,
    pub facts: Vec<(Fact, String)>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct LabTable {
    pub class: &'static str,
    /// The first stands over the rows' labels. There may be none.
    pub headings: Vec<String>,
    pub rows: Vec<TableRow>,
}

impl Ink {
    pub(super) fn span(self, text: impl Into<String>) -> InkedText {
        InkedText { ink: self, text: text.into(), knob: None }
    }

    pub(super) fn cell(self, text: impl Into<String>) -> Vec<InkedText> {
        vec![self.span(text)]
    }

    pub(super) fn hex(self, word: u64, digits: usize) -> Vec<InkedText> {
        self.cell(format!("{word:0digits$X}"))
    }
}

impl InkedText {
    pub(super) fn turning(self, knob: LabKnob) -> Self {
        Self { knob: Some(knob), ..self }
    }
}

impl TableRow {
    pub(super) fn total(self) -> Self {
        Self { is_total: true, ..self }
    }

    pub fn fact(&self, wanted: Fact) -> Option<String> {
        self.facts.iter().find(|(fact, _)| *fact == wanted).map(|(_, text)| text.clone())
    }
}

pub(super) fn row(label: impl Into<String>, cells: Vec<Vec<InkedText>>) -> TableRow {
    TableRow { label: label.into(), cells, ..TableRow::default() }
}

pub(super) fn table(class: &'static str, headings: &[&str], rows: Vec<TableRow>) -> LabPanel {
    LabPanel::Table(LabTable { class, headings: headings.iter().map(|&heading| heading.into()).collect(), rows })
}

/// What stands for an outcome that is still to be predicted.
pub(super) fn unless_hidden(is_revealed: bool, cell: Vec<InkedText>) -> Vec<InkedText> {
    if is_revealed { cell } else { Ink::Faint.cell("?") }
}

/// `text` with an ink for each character. Neighbours of one ink share a span.
pub(super) fn inked(text: &str, ink_at: &dyn Fn(usize, char) -> Ink) -> Vec<InkedText> {
    let mut spans = Vec::<InkedText>::new();
    for (place, c) in text.chars().enumerate() {
        let ink = ink_at(place, c);
        match spans.last_mut() {
            Some(last) if last.ink == ink => last.text.push(c),
            _ => spans.push(ink.span(c)),
        }
    }
    spans
}

/// A difference, in which the digits that are not zero stand out.
pub(super) fn delta(word: u64, digits: usize) -> Vec<InkedText> {
    inked(&format!("{word:0digits$X}"), &|_, digit| if digit == '0' { Ink::Faint } else { Ink::Differing })
}

/// A block in two halves, with the digits marked that `marks` has a bit in.
pub(super) fn block(block: u64, marks: u64) -> Vec<InkedText> {
    let text = |word: u64| format!("{:08X} {:08X}", word >> 32, word & 0xFFFF_FFFF);
    let marks = text(marks).into_bytes();
    inked(&text(block), &|place, _| if matches!(marks[place], b'0' | b' ') { Ink::Digits } else { Ink::Differing })
}

/// A key's eight words, with its open digits faint.
pub(super) fn key_row(label: impl Into<String>, key: PartialKey, ink: Ink) -> TableRow {
    let digits = key.to_string();
    let word = |n: usize| inked(&digits[4 * n..][..4], &|_, digit| if digit == '?' { Ink::Faint } else { ink });
    row(label, (0..8).map(word).collect())
}

pub(super) fn key_table(rows: Vec<TableRow>) -> LabPanel {
    let headings = std::iter::once("Key".to_owned()).chain((1..=8).map(|j| subscript("K", &[j]))).collect();
    LabPanel::Table(LabTable { class: "key-words", headings, rows })
}
