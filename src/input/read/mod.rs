//! Reads a value in whatever form it was pasted.
//!
//! A scanner for each family of forms (`dump`, `string`, `list`) finds the bits that a text holds. `field` then
//! weighs them against what the field needs.

mod arithmetic;
mod dump;
mod error;
mod field;
mod file;
mod list;
mod number;
mod radix;
mod repeat;
mod sized;
mod spelling;
mod stamp;
mod statement;
mod string;
#[cfg(test)]
mod tests;

pub(crate) use error::{Flaw, Problem};
pub(crate) use field::{Offer, Read, ReadContext, read_field};
pub(crate) use file::{Dropped, decode_mixed, decode_unicode, read_dropped};
pub(crate) use radix::{as_decimal, is_code, is_decimal_in_code};
pub(crate) use spelling::ByteOrder;
pub(crate) use statement::compound_statement;
pub(crate) use string::without_comments;

use crate::cipher::MAX_BITS;
use crate::trace::Bits;
use error::{Expected, Fault, FieldError};
use spelling::{Endian, Spelling, Syntax};

/// A way to read a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ReadAs {
    #[default]
    Auto,
    Hex,
    Bits,
    Decimal,
    Text,
    /// A dump whose offsets are in this radix, where another would fit too.
    Offsets(u32),
}

/// What a text holds, under one reading.
#[derive(Clone, Debug)]
struct Found {
    bits: Bits,
    reading: ReadAs,
    spelling: Spelling,
    /// The size in bytes of the words that it was written in.
    word: usize,
    /// Where a group has an odd number of digits, among groups that have not.
    odd_group: Option<usize>,
}

/// Every reading that a text allows, the likeliest first.
struct Scan {
    found: Vec<Found>,
    /// Whether nothing in the text itself favours the first.
    ambiguous: bool,
}

impl From<Found> for Scan {
    fn from(found: Found) -> Self {
        Self { found: vec![found], ambiguous: false }
    }
}

/// Collects bits, and stops at the limit so that no text can cause a large allocation.
#[derive(Default)]
struct Sink {
    bytes: Vec<u8>,
    len: usize,
}

impl Sink {
    fn push(&mut self, word: u128, width: usize) -> Result<(), Fault> {
        if self.len + width > MAX_BITS {
            return Err(Fault::new(Flaw::TooManyBits));
        }
        for shift in (0..width).rev() {
            self.bytes.resize(self.len / 8 + 1, 0);
            self.bytes[self.len / 8] |= u8::from(shift < 128 && word >> shift & 1 == 1) << (7 - self.len % 8);
            self.len += 1;
        }
        Ok(())
    }

    /// Each digit of `digits`, which is a part of `text`, in a radix of `width` bits.
    fn push_digits(&mut self, text: &str, digits: &str, width: usize) -> Result<(), Fault> {
        for (index, digit) in digits.char_indices().filter(|&(_, digit)| !matches!(digit, '_' | '\'')) {
            let stray = || {
                Fault::stray(
                    offset(text, digits) + index,
                    digit,
                    if width == 1 { Expected::Bit } else { Expected::HexDigit },
                )
            };
            self.push(digit.to_digit(1 << width).ok_or_else(stray)?.into(), width)?;
        }
        Ok(())
    }

    fn finish(self, reading: ReadAs, spelling: impl Into<Spelling>, word: usize) -> Found {
        Found { bits: Bits::from_vec(self.bytes, self.len), reading, spelling: spelling.into(), word, odd_group: None }
    }
}

/// Where `part`, a slice of `text`, begins. An empty part need not be a slice of anything, and then stands at the end.
pub(super) fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr().wrapping_sub(text.as_ptr().addr()).min(text.len())
}

/// White space, including the kinds that web pages and PDFs leave in copied text.
pub(crate) fn is_blank(c: char) -> bool {
    c.is_whitespace()
        || matches!(c, '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}' | '\u{FEFF}')
}

pub(crate) fn is_hex(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|digit| digit.is_ascii_hexdigit())
}

fn scan(text: &str) -> Result<Scan, Fault> {
    let plain = stamp::without_stamps(text);
    let mut scan = scan_forms(&plain)?;
    if plain != text {
        for found in &mut scan.found {
            found.spelling.stamped = true;
        }
    }
    Ok(scan)
}

fn scan_forms(text: &str) -> Result<Scan, Fault> {
    if let Some(scan) = dump::scan(text)? {
        return Ok(scan);
    }
    let code = string::without_comments(text);
    let (code, count) = repeat::split(&code).filter(|&(_, count)| count > 0).unwrap_or((code, 1));
    arithmetic::refuse(&code)?;
    let mut scan = match string::scan(&code)? {
        Some(scan) => scan,
        None => list::scan(&code)?,
    };
    if count > 1 {
        for found in std::mem::take(&mut scan.found) {
            scan.found.push(found.repeated(count)?);
        }
    }
    Ok(scan)
}

/// The bytes that `text` spells out, if it has only one likely reading. A dump gives those of its file.
pub(crate) fn read_bytes(text: &str) -> Option<Bits> {
    let mut scan = scan(text).ok().filter(|scan| !scan.ambiguous)?;
    let found = scan.found.swap_remove(0);
    let is_in_order = match found.spelling.syntax {
        Syntax::Dump(_) => !found.spelling.is_order_in_doubt(),
        _ => found.word <= 2,
    };
    is_in_order.then_some(found.bits)
}
