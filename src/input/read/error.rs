//! Why a field's text or a file cannot be read.

use super::Offer;
use crate::algorithms::{Field, InputError, Unit};
use crate::cipher::MAX_BITS;
use crate::input::TooLong;
use crate::wording::{counted, thousands};
use std::fmt;

/// What should have stood where a stray character does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
pub(crate) enum Expected {
    #[strum(to_string = "a hex digit")]
    HexDigit,
    #[strum(to_string = "a decimal digit")]
    DecimalDigit,
    #[strum(to_string = "a digit")]
    Digit,
    #[strum(to_string = "a bit")]
    Bit,
    #[strum(to_string = "one byte: write it as an escape")]
    Byte,
}

/// What is wrong with a text. Each message follows the name of the field or the file.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Flaw {
    #[error(transparent)]
    TooLong(#[from] TooLong),
    #[error("is past the limit of {} bits ({} bytes)", thousands(MAX_BITS), thousands(MAX_BITS / 8))]
    TooManyBits,
    #[error("is empty")]
    Empty,
    #[error("has {}, which is not {expected}", shown(*found))]
    Stray { found: char, expected: Expected },
    #[error("must be 0 ({}) or 1 ({})", words[0], words[1])]
    NoSuchChoice { words: [&'static str; 2] },
    #[error("is counted in {}", .0.plural())]
    WrongUnit(Unit),
    #[error("has {} and needs {needed}", counted(*bits, "bit"))]
    BitCount { bits: usize, needed: usize },
    #[error("has {} and needs {} ({} bits)", counted(bits / 4, "hex digit"), needed / 4, thousands(*needed))]
    DigitCount { bits: usize, needed: usize },
    #[error("has “{0}” among numbers that say their radix: give it a prefix too")]
    UnmarkedRadix(String),
    #[error("has a number that does not fit in {0} bits")]
    ElementTooWide(usize),
    #[error("has a number of another width than the rest of its list: give each one a width, or none")]
    MixedWidths,
    #[error("has a group that is not the size of the others in its dump")]
    OddGroupInDump,
    #[error("looks like a dump in octal or decimal: dump it in hex, as with od -t x1")]
    DumpNotHex,
    #[error("has a line without an offset in its dump")]
    NoOffset,
    #[error("has an offset that does not follow from the line before: are bytes missing or added?")]
    OffsetGap,
    #[error("has an empty line in its dump")]
    EmptyRow,
    #[error("ends in “*” without the offset that says how often the line repeats")]
    OpenRepeat,
    #[error("holds no digits")]
    NoDigits,
    #[error("holds no bits")]
    NoBits,
    #[error("is far too large")]
    FarTooLarge,
    #[error("must be whole octets")]
    NotOctets,
    #[error("has a group that is not the size of the others: is a digit or a leading zero lost?")]
    OddGroup,
    #[error("holds a second list: paste only the one that is meant")]
    SecondList,
    #[error("has dots where digits seem to be left out")]
    Ellipsis,
    #[error("has a minus sign: give its bits as hex")]
    Negative,
    #[error("gives a size, and no values")]
    OnlyASize,
    #[error("has digits both inside and outside its brackets")]
    DigitsOutsideBrackets,
    #[error("has a number that is empty or too large")]
    BadNumber,
    #[error("has arithmetic, which is not worked out: write the value in full")]
    Arithmetic,
    #[error("has an escape that stands for no byte")]
    BadEscape,
}

fn shown(c: char) -> String {
    if c.is_control() { format!("U+{:04X}", u32::from(c)) } else { format!("“{c}”") }
}

/// A flaw, as a scanner finds it.
pub(super) struct Fault {
    pub flaw: Flaw,
    /// A byte offset into the text.
    at: Option<usize>,
}

/// A character of a text, among its neighbours.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Location {
    /// `None` in a text of one line.
    line: Option<usize>,
    column: usize,
    before: String,
    culprit: char,
    after: String,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FieldError {
    #[error("{}", unreadable(label, flaw, location.as_ref()))]
    Unreadable { label: &'static str, flaw: Flaw, location: Option<Location> },
    #[error(transparent)]
    Invalid(#[from] InputError),
    #[error("COUNT is not the frame number, but is packed from it.")]
    FrameNumberAsCount,
    #[error("{error} “{number}” is too wide for {width} bits as hex. Is it decimal?")]
    PerhapsDecimal { error: Box<Self>, number: u128, width: usize },
}

/// An error, and what one click could do about it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Problem {
    pub error: Box<FieldError>,
    pub offers: Vec<Offer>,
}

fn unreadable(label: &str, flaw: &Flaw, location: Option<&Location>) -> String {
    let Some(location) = location else { return format!("{label} {flaw}.") };
    let question = location.digit_meant().map(|digit| format!(" Did you mean the digit {digit}?"));
    format!("{label} {flaw} ({location}).{}", question.unwrap_or_default())
}

impl Problem {
    pub fn new(error: FieldError, offers: Vec<Offer>) -> Self {
        Self { error: Box::new(error), offers }
    }

    /// A flaw of the text as a whole.
    pub fn flawed(field: &Field, flaw: Flaw) -> Self {
        Self::new(FieldError::Unreadable { label: field.label, flaw, location: None }, Vec::new())
    }
}

impl Fault {
    pub fn new(flaw: impl Into<Flaw>) -> Self {
        Self { flaw: flaw.into(), at: None }
    }

    pub fn at(at: usize, flaw: Flaw) -> Self {
        Self { flaw, at: Some(at) }
    }

    pub fn stray(at: usize, found: char, expected: Expected) -> Self {
        Self::at(at, Flaw::Stray { found, expected })
    }

    /// Points at the character, and offers the digit that it was probably meant to be.
    pub fn explain(self, field: &Field, text: &str) -> Problem {
        let Some((before, rest)) = self.at.and_then(|at| text.split_at_checked(at)) else {
            return Problem::flawed(field, self.flaw);
        };
        let line_so_far = before.rsplit('\n').next().unwrap_or_default();
        let column = line_so_far.chars().count() + 1;
        let mut rest_of_line = rest.chars().take_while(|c| !matches!(c, '\n' | '\r'));
        let location = Location {
            line: text.trim_end().contains('\n').then(|| before.matches('\n').count() + 1),
            column,
            before: line_so_far.chars().skip(column.saturating_sub(7)).collect(),
            culprit: rest_of_line.next().unwrap_or(' '),
            after: rest_of_line.take(6).collect(),
        };
        let offer = location.digit_meant().map(|digit| Offer::Replace {
            label: format!("Change {} to {digit}", location.culprit),
            param: field.param,
            text: format!("{before}{digit}{}", &rest[1..]),
        });
        let error = FieldError::Unreadable { label: field.label, flaw: self.flaw, location: Some(location) };
        Problem::new(error, offer.into_iter().collect())
    }
}

impl Location {
    /// The digit that the character looks like.
    fn digit_meant(&self) -> Option<char> {
        match self.culprit {
            'O' | 'o' => Some('0'),
            'I' | 'l' => Some('1'),
            _ => None,
        }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}, ")?;
        }
        write!(f, "character {}: {}[{}]{}", self.column, self.before, self.culprit, self.after)
    }
}
