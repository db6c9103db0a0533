//! One line of a dump: its offset, and what the way that is printed says of the tool.

use crate::input::read::is_blank;

/// A line that begins with an offset.
#[derive(Clone, Copy)]
pub(super) struct DumpRow<'a> {
    pub address: &'a str,
    /// Whether the offset is set apart by a mark, as no data would be.
    pub marked: bool,
    pub rest: &'a str,
}

/// The tools that do not always print bytes in order under hex offsets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Layout {
    /// Seven digits and no mark: `od`, or `hexdump` without `-C`.
    Od,
    /// Six digits and no mark: `od -A x`.
    OdHex,
    /// Eight digits and a mark.
    Xxd,
    Other,
}

pub(super) fn bare(token: &str) -> &str {
    token.strip_prefix("0x").unwrap_or(token)
}

impl<'a> DumpRow<'a> {
    pub fn new(line: &'a str) -> Option<Self> {
        // The kernel's dumps repeat a label before each offset.
        let labelled = line.find(" 0000").map(|at| line.split_at(at + 1)).filter(|(label, rest)| {
            label.contains(|c: char| c.is_ascii_alphabetic() && !c.is_ascii_hexdigit() && c != 'x')
                && rest.get(8..10) == Some(": ")
        });
        let line = bare(labelled.map_or(line, |(_, rest)| rest).trim_start_matches(is_blank));
        let (address, rest) = line.split_at(line.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(line.len()));
        // gdb names the symbol between the address and the colon.
        let rest = rest.strip_prefix(" <").and_then(|symbol| symbol.split_once('>')).map_or(rest, |(_, rest)| rest);
        let after_mark = ["h:", ":", " - ", " | "].iter().find_map(|mark| rest.strip_prefix(mark));
        let marked = after_mark.is_some();
        let rest = after_mark.unwrap_or(rest);
        let parted =
            rest.is_empty() || rest.starts_with(is_blank) || (marked && !line[address.len()..].starts_with(':'));
        ((3..=16).contains(&address.len()) && parted).then_some(Self { address, marked, rest })
    }

    pub fn layout(&self) -> Layout {
        match (self.address.len(), self.marked) {
            (7, false) => Layout::Od,
            (6, false) => Layout::OdHex,
            (8, true) => Layout::Xxd,
            _ => Layout::Other,
        }
    }

    pub fn is_od(&self) -> bool {
        matches!(self.layout(), Layout::Od | Layout::OdHex)
    }

    pub fn is_at_zero(&self) -> bool {
        self.address.bytes().all(|digit| digit == b'0')
    }

    /// How many blanks stand before the first cell.
    pub fn indent(&self) -> usize {
        self.rest.chars().take_while(|&c| is_blank(c)).count()
    }

    /// Whether it is an offset alone that closes the dump which `first` opens.
    pub fn closes(&self, first: &Self) -> bool {
        first.is_od() && self.layout() == first.layout() && self.rest.chars().all(is_blank)
    }

    /// `od` and `hexdump` give each kind of number a column of its own width, which tells octal and decimal from hex.
    /// `last` is the last row of the text.
    pub fn has_other_numbers(&self, last: Option<Self>) -> bool {
        let cell = self.rest.split_whitespace().next().unwrap_or_default();
        let column = self.indent() + cell.len();
        let is_other_column =
            matches!((column, cell.len()), (4 | 7 | 11 | 12 | 21 | 23, 1..) | (5, 1..=3) | (6, 1 | 3..) | (8, 5..));
        let is_number = |cell: &[u8]| cell.len() == column && cell.trim_ascii_start().iter().all(u8::is_ascii_digit);
        // Other tools print six digits too, and so does plain hex in groups.
        let is_from_od =
            || last.is_some_and(|last| last.closes(self)) && self.rest.as_bytes().chunks(column).all(is_number);
        match self.layout() {
            _ if !self.is_at_zero() => false,
            Layout::Od => is_other_column || cell.starts_with('-'),
            Layout::OdHex => is_other_column && is_from_od(),
            Layout::Xxd | Layout::Other => false,
        }
    }
}
