//! A log's fields, and the records that they are cut into.

use super::meaning::{Meaning, Sense};
use super::names::Named;
use super::printed::Printed;
use super::size;
use crate::trace::{Name, Param};
use rustc_hash::FxBuildHasher;
use std::borrow::Cow;
use std::hash::BuildHasher;

/// One field of a log.
#[derive(Clone, Debug, Default)]
pub(crate) struct Entry<'a> {
    /// As the log has it. Empty if there is none.
    pub label: Cow<'a, str>,
    /// How many values stand between the label, or the start of the line, and this one.
    pub place: usize,
    /// The same for values that have the same label and place.
    pub column: u64,
    pub sense: Sense,
    pub printed: Printed<'a>,
    /// Whether it is a slot that holds a word, `xxxx` or nothing, and no value.
    pub is_blank: bool,
    /// For a subkey that is printed as an argument: that function's input, which is where it comes in the log.
    pub beside: Option<Name>,
}

/// What may be one test set.
#[derive(Clone, Debug, Default)]
pub(crate) struct Record<'a> {
    pub title: Option<String>,
    pub line: u32,
    pub named: Option<Named>,
    pub entries: Vec<Entry<'a>>,
    /// The lines that say that something failed.
    pub failures: Vec<u32>,
    /// The line on which words follow its last value, as a crash's do.
    pub afterword: Option<u32>,
    /// Whether it is in one of the documents' layouts, where whatever is not named is prose.
    pub tabular: bool,
    /// How many of its words are no values.
    pub words: usize,
}

impl<'a> Entry<'a> {
    pub(super) fn new(label: Cow<'a, str>, place: usize, sense: Sense, printed: Printed<'a>) -> Self {
        let (sense, printed) = match (sense.meaning, &*printed.digits) {
            // A flag such as `uplink=1`.
            (Some(Meaning::Value(link)), flag @ ("0" | "1")) if label.contains("link") => {
                let word = if (link.name == Name::Block2) == (flag == "1") { "uplink" } else { "downlink" };
                (Sense::exactly(Meaning::Input(Param::Direction)), printed.with_digits(word, None))
            }
            _ if printed.says_mode() => (Sense::exactly(Meaning::Input(Param::Decrypt)), printed),
            _ => (sense, printed.packed()),
        };
        // A receiver's `C1` and `C0` are one column.
        let stem = if let [b'C' | b'P' | b'S', b'0' | b'1'] = label.as_bytes() { &label[..1] } else { &label };
        // A number that stands alone in a label counts rounds or sets.
        let wording = stem.split([' ', '\t']).filter(|word| sense.exact || !word.bytes().all(|c| c.is_ascii_digit()));
        let wording = wording.fold(0, |hash, word| FxBuildHasher.hash_one((hash, word)));
        // Without a label, only its size tells a line's first value from that of the next line.
        let size = printed.len().next_power_of_two().clamp(size::BYTE, 2 * size::KEY);
        let column = FxBuildHasher.hash_one((wording, place, if label.is_empty() && place == 0 { size } else { 0 }));
        Self { label, place, column, sense: sense.on(&printed), is_blank: printed.is_junk(), printed, beside: None }
    }

    pub(super) fn blank(label: Cow<'a, str>, sense: Sense, printed: Printed<'a>) -> Self {
        Self { sense, is_blank: true, ..Self::new(label, 0, sense, printed) }
    }

    pub fn exact_meaning(&self) -> Option<Meaning> {
        if self.sense.exact { self.sense.meaning } else { None }
    }

    pub fn is_result(&self) -> bool {
        self.sense.is(Meaning::is_result) && (self.is_blank || !self.printed.is_small())
    }
}
