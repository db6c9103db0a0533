//! The data in one row of a dump, as against its text column.

use super::row::{DumpRow, bare};
use crate::input::read::{Endian, Expected, Fault, Flaw, is_blank, offset};

const LONGEST_ROW: usize = 256;

/// How a dump prints a byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Digits {
    Hex,
    Bits,
}

/// A row's text column, and the orders of its words' bytes that it agrees with.
#[derive(Clone, Copy, Default)]
pub(super) struct TextColumn {
    big: bool,
    little: bool,
    /// The zeros that `od` added to fill the last word, which it leaves out here.
    padding: usize,
}

/// One row's data.
#[derive(Default)]
pub(super) struct Cells {
    /// In the order of their digits.
    printed: Vec<u8>,
    /// The bytes in the widest cell.
    pub group: usize,
    pub text: Option<TextColumn>,
    /// The blanks before the last cell, and its bytes.
    last: (usize, usize),
}

impl Digits {
    fn bytes(self, digits: &str) -> Option<Vec<u8>> {
        let (radix, per_byte) = if self == Self::Hex { (16, 2) } else { (2, 8) };
        let is_whole = !digits.is_empty() && digits.len().is_multiple_of(per_byte);
        if !is_whole || !digits.chars().all(|c| c.is_digit(radix)) {
            return None;
        }
        (0..digits.len())
            .step_by(per_byte)
            .map(|at| u8::from_str_radix(&digits[at..][..per_byte], radix).ok())
            .collect()
    }
}

/// Whether `column` is how a dump would print `bytes` as text. White space may have been collapsed in copying.
fn is_text_of(column: &str, bytes: &[u8]) -> bool {
    let mut shown = column.chars().filter(|&c| !is_blank(c));
    let mut printed = bytes.iter().filter(|&&byte| byte != b' ');
    let fits = |&byte: &u8, c: char| {
        if byte.is_ascii_graphic() { c == char::from(byte) } else { !c.is_ascii_alphanumeric() }
    };
    printed.all(|byte| shown.next().is_some_and(|c| fits(byte, c))) && shown.next().is_none()
}

/// The same, with or without a frame around it.
fn is_text_column(column: &str, bytes: &[u8]) -> bool {
    let framed =
        [('|', '|'), ('>', '<')].iter().find_map(|&(open, close)| column.strip_prefix(open)?.strip_suffix(close));
    is_text_of(column, bytes) || framed.is_some_and(|text| is_text_of(text, bytes))
}

impl Cells {
    /// `row` is a part of `text`.
    pub fn new(text: &str, row: &DumpRow, notation: Digits) -> Result<Self, Fault> {
        let mut cells = Self::default();
        let mut rest = row.rest.trim_end_matches(is_blank);
        // `od` seldom has a text column, and its `33 33 33` would pass for two bytes and their text.
        let least_gap = if row.is_od() { row.indent() + 1 } else { 0 };
        while !rest.is_empty() {
            let next = rest.trim_start_matches(is_blank);
            let gap = rest[..rest.len() - next.len()].chars().count();
            if gap >= least_gap || next.starts_with(['|', '>']) {
                cells.text = cells.as_text_column(next, row);
                if cells.text.is_some() {
                    break;
                }
            }
            let next = if cells.is_empty() { next } else { next.strip_prefix('-').unwrap_or(next) };
            let (token, after) = next.split_at(next.find(|c| is_blank(c) || c == '-').unwrap_or(next.len()));
            let digits = bare(token);
            let fits = |bytes: &Vec<u8>| (cells.is_empty() || bytes.len() <= cells.group) && cells.len() < LONGEST_ROW;
            let Some(bytes) = notation.bytes(digits).filter(fits) else {
                // A text column that was edited or re-encoded is still no data.
                if (gap > 1 || token.starts_with(['|', ';', '>'])) && next.chars().count() <= cells.len() + 3 {
                    cells.text = Some(TextColumn::default());
                    break;
                }
                return Err(match digits.char_indices().find(|(_, c)| !c.is_ascii_hexdigit()) {
                    Some((index, c)) => Fault::stray(offset(text, digits) + index, c, Expected::HexDigit),
                    None => Fault::at(offset(text, token), Flaw::OddGroupInDump),
                });
            };
            (cells.group, cells.last) = (cells.group.max(bytes.len()), (gap, bytes.len()));
            cells.printed.extend(bytes);
            rest = after;
        }
        Ok(cells)
    }

    fn as_text_column(&self, column: &str, row: &DumpRow) -> Option<TextColumn> {
        // The frame that `od` prints would pass for two bytes of padding.
        let framed = column.strip_prefix('>').and_then(|rest| rest.strip_suffix('<')).filter(|_| row.is_od());
        let paddings = self.group.min(if framed.is_some() { 8 } else { 1 });
        let orders = [Endian::Big, Endian::Little].map(|endian| self.bytes(endian));
        (0..paddings).find_map(|padding| {
            let [big, little] = orders.each_ref().map(|bytes| {
                let (data, rest) = bytes.split_at(bytes.len() - padding);
                rest.iter().all(|&byte| byte == 0)
                    && framed.map_or_else(|| is_text_column(column, data), |text| is_text_of(text, data))
            });
            (big || little).then_some(TextColumn { big, little, padding })
        })
    }

    pub fn len(&self) -> usize {
        self.printed.len()
    }

    pub fn is_empty(&self) -> bool {
        self.printed.is_empty()
    }

    /// The bytes as the file had them, if its words were printed in this order.
    pub fn bytes(&self, endian: Endian) -> Vec<u8> {
        let mut bytes = self.printed.clone();
        if endian == Endian::Little {
            bytes.chunks_mut(self.group.max(1)).for_each(<[u8]>::reverse);
        }
        bytes
    }

    /// How many of its bytes are data, if it has a text column that bears them out.
    pub fn confirmed_len(&self) -> Option<usize> {
        self.text.filter(|text| text.big || text.little).map(|text| self.len() - text.padding)
    }

    /// The order of its words' bytes, if only one gives its text column.
    pub fn order_by_text(&self) -> Option<Endian> {
        let text = self.text.filter(|text| text.big != text.little)?;
        Some(if text.little { Endian::Little } else { Endian::Big })
    }

    /// `xxd -e` pushes a short last word to the right of its column, where plain `xxd` leaves it on the left.
    pub fn order_by_short_word(&self, group: usize) -> Option<Endian> {
        let (gap, bytes) = self.last;
        let room = bytes + gap / 2;
        let is_pushed = gap > 1 && gap % 2 == 1 && room.is_power_of_two() && room >= group;
        if is_pushed { Some(Endian::Little) } else { (bytes < group && gap == 1).then_some(Endian::Big) }
    }
}
