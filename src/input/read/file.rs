//! The bytes of a dropped or chosen file.

use super::{Flaw, scan};
use crate::cipher::MAX_BITS;
use crate::trace::Bits;

/// A file as text for a field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Dropped {
    /// The file's own text, which spells out a value. `raw` is its bytes in hex, if they are within the limit.
    Dump { text: String, raw: Option<String> },
    /// The file's bytes, in hex.
    Raw(String),
}

/// UTF-8, or UTF-16 of either byte order. Without a byte-order mark, the zero bytes of ASCII give UTF-16 away.
pub(crate) fn decode_unicode(bytes: &[u8]) -> Option<String> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (units, odd) = bytes.as_chunks::<2>();
        let text: Result<String, _> = char::decode_utf16(units.iter().copied().map(unit)).collect();
        text.ok().filter(|_| odd.is_empty())
    };
    let head = &bytes[..bytes.len().min(512)];
    let mostly_zero = |first| 4 * head.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count() > head.len();
    match bytes {
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if mostly_zero(1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(0) => utf16(bytes, u16::from_be_bytes),
        _ => std::str::from_utf8(bytes).ok().map(|text| text.trim_start_matches('\u{FEFF}').to_owned()),
    }
}

/// A file's text. Digits and names are ASCII, so any legacy code page can be read as Latin-1.
fn decode_text(bytes: &[u8]) -> String {
    decode_unicode(bytes).unwrap_or_else(|| bytes.iter().copied().map(char::from).collect())
}

/// The same, where UTF-16 and UTF-8 may follow one another, as they do when two Windows shells append to one file.
/// ASCII is then what is left without the zero bytes and the byte-order marks.
pub(crate) fn decode_mixed(bytes: &[u8]) -> String {
    /// So many characters in a row are text, and no chance.
    const RUN: usize = 8;
    let is_ascii = |byte: &u8| byte.is_ascii_graphic() || byte.is_ascii_whitespace();
    let has_utf8 = || bytes.split(|byte| !is_ascii(byte)).any(|run| run.len() >= 2 * RUN);
    let has_utf16 = || bytes.windows(2 * RUN).any(|run| run.chunks(2).all(|unit| is_ascii(&unit[0]) && unit[1] == 0));
    if !(bytes.contains(&0) && has_utf8() && has_utf16()) {
        return decode_text(bytes);
    }
    let kept: Vec<_> = bytes.iter().copied().filter(|byte| !matches!(byte, 0 | 0xFE | 0xFF)).collect();
    decode_text(&kept)
}

pub(crate) fn read_dropped(bytes: &[u8]) -> Result<Dropped, Flaw> {
    if bytes.is_empty() {
        return Err(Flaw::Empty);
    }
    let raw = (bytes.len() <= MAX_BITS / 8).then(|| Bits::from_bytes(bytes).to_string());
    let text = decode_text(bytes);
    let is_text =
        text.chars().all(|c| !c.is_control() || c.is_whitespace()) && text.contains(|c: char| c.is_ascii_hexdigit());
    // A dump with a slip in it is still a dump: reading its characters as data would hide the slip.
    let mostly_digits = || {
        let (digits, letters) = text.bytes().filter(u8::is_ascii_alphanumeric).fold((0, 0), |(digits, letters), c| {
            if c.is_ascii_hexdigit() || c == b'x' { (digits + 1, letters) } else { (digits, letters + 1) }
        });
        digits > 3 * letters
    };
    if is_text && (mostly_digits() || scan(&text).is_ok()) {
        return Ok(Dropped::Dump { text, raw });
    }
    raw.map(Dropped::Raw).ok_or(Flaw::TooManyBits)
}
