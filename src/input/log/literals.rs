//! Numbers and bytes in a language's own notation: `0x2B_D6u16`, `8'h2b`, `b'+\xd6'`, `{43, 214}`, and dumps.

use super::error::{LogError, MAX_EXPANSION};
use super::lines::ends_line;
use super::printed::{Printed, Radix};
use super::size;
use crate::input::read::{is_hex, read_bytes};
use std::borrow::Cow;

/// A longer text is more than any field holds.
const LONGEST: usize = 1 << 19;
/// A list of fewer elements is of words, each a value of its own.
const FEWEST_BYTES: usize = 4;
/// A list of more zeros and ones than this is of bits, since no key has as many bytes.
const MOST_FLAGS: usize = 32;
/// Above this, a minus is punctuation.
const LEAST_NEGATIVE: i64 = -99_999;
/// How far a dump's indent, a symbol's name in it, and a colour code or a fraction of a second may run.
const INDENT: usize = 16;
const SYMBOL: usize = 80;
const CODE: usize = 20;

#[rustfmt::skip]
const SUFFIXES: [&str; 17] = [
    "u128", "u64", "i64", "u32", "i32", "u16", "u8", "ULL", "ull", "uLL", "LL", "UL", "ul", "uL", "U", "u", "L",
];

/// A whole number as a spreadsheet may write it: `64`, `64.00` or `6.4E+01`.
pub(crate) fn whole_number(text: &str) -> Option<u128> {
    let (digits, exponent) = text.split_once(['E', 'e']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let fraction = fraction.trim_end_matches('0');
    let zeros = exponent.parse::<u32>().ok()?.checked_sub(fraction.len().try_into().ok()?)?;
    format!("{whole}{fraction}").parse::<u128>().ok()?.checked_mul(10_u128.checked_pow(zeros)?)
}

/// The digits and the radix of a word that is a number, and is more than hex digits alone.
pub(super) fn numeral(word: &str) -> Option<(Cow<'_, str>, Option<Radix>)> {
    let bare = SUFFIXES.iter().find_map(|suffix| word.strip_suffix(suffix)).or(word.strip_suffix('n'));
    let (body, is_typed) = (bare.unwrap_or(word), bare.is_some());
    let sized = body.split_once('\'').and_then(|(width, rest)| {
        let radix = match rest.bytes().next()?.to_ascii_lowercase() {
            b'h' => Radix::Hex,
            b'd' => Radix::Decimal,
            b'b' => Radix::Binary,
            _ => return None,
        };
        Some((&rest[1..], Some(radix), width.parse::<u8>().map_or(0, usize::from)))
    });
    let (digits, radix, width) = match (sized, body.as_bytes()) {
        (Some(sized), _) => sized,
        (_, [b'0', b'x' | b'X', ..]) => (&body[2..], Some(Radix::Hex), 0),
        // A few digits after it, or a block of zeros, are hex.
        (_, [b'0', b'b', rest @ ..])
            if rest.len() > size::SUBKEY && (rest[0] == b'1' || ![size::BLOCK, size::KEY].contains(&body.len())) =>
        {
            (&body[2..], Some(Radix::Binary), 0)
        }
        (_, [b'0'..=b'9', _, .., b'h']) => (&body[..body.len() - 1], Some(Radix::Hex), 0),
        _ if is_typed || body.contains(',') => (body, Some(Radix::Decimal), 0),
        _ if body.contains('.') => return Some((whole_number(body)?.to_string().into(), Some(Radix::Decimal))),
        _ if body.len() > size::WORD && body.contains('_') && body.contains(|c: char| c.is_ascii_digit()) => {
            (body, None, 0)
        }
        _ => return None,
    };
    let separators = ['_', '\'', ','];
    let mut digits =
        if digits.contains(separators) { digits.replace(separators, "").into() } else { Cow::from(digits) };
    let valid = !digits.is_empty() && digits.chars().all(|digit| digit.is_digit(radix.map_or(16, Radix::base)));
    let size = match radix {
        Some(Radix::Hex) => width.div_ceil(4),
        Some(Radix::Binary) => width,
        _ => 0,
    };
    if digits.len() < size {
        digits = format!("{digits:0>size$}").into();
    }
    valid.then_some((digits, radix))
}

/// The signed number at byte `at`, as the 32 or 64 bits that Java holds it in.
fn negative<'a>(log: &str, at: usize, line: u32) -> Option<Printed<'a>> {
    let end =
        at + 1 + log[at + 1..].bytes().take(size::DECIMAL_BLOCK + 1).take_while(u8::is_ascii_alphanumeric).count();
    let number: i64 =
        log[at..end].trim_end_matches(['L', 'l']).parse().ok().filter(|&number| number < LEAST_NEGATIVE)?;
    let digits = i32::try_from(number).map_or_else(|_| format!("{number:016X}"), |number| format!("{number:08X}"));
    Some(Printed { digits: digits.into(), radix: Some(Radix::Hex), line, span: at..end, ..Printed::default() })
}

/// The length of the string that `text` starts with, if it holds bytes and not digits.
fn byte_string(text: &str) -> Option<usize> {
    let body = text.strip_prefix('b').unwrap_or(text);
    let (&quote, inside) = body.as_bytes().split_first().filter(|(quote, _)| matches!(quote, b'"' | b'\''))?;
    if body.len() == text.len() && !inside.starts_with(br"\x") {
        return None;
    }
    let mut at = 0;
    while *inside.get(at).filter(|&&c| c != b'\n')? != quote {
        at += if inside[at] == b'\\' { 2 } else { 1 };
    }
    let is_digits = inside[..at].iter().all(u8::is_ascii_hexdigit);
    (!is_digits).then_some(text.len() - inside.len() + at + 1)
}

/// The length and the number of elements of the list that `text` starts with, if it may hold small numbers.
fn list(text: &str) -> Option<(usize, usize)> {
    let close = 1 + text.bytes().skip(1).position(|c| b"[]{}=".contains(&c))?;
    let inside = text[1..close].trim();
    let starts_well = inside.starts_with(|c: char| c.is_ascii_hexdigit() || "-('\"/".contains(c));
    let count =
        if inside.contains(',') { inside.split_terminator(',').count() } else { inside.split_whitespace().count() };
    let is_list =
        starts_well && text[close..].starts_with([']', '}']) && (count >= FEWEST_BYTES || inside.contains(';'));
    is_list.then_some((close + 1, count))
}

/// The length of the dump that `text` starts with.
fn dump(text: &str) -> Option<usize> {
    fn offset(line: &str) -> (&str, &str) {
        let line = line.trim_start_matches([' ', '\t']);
        let line = line.strip_prefix("0x").unwrap_or(line);
        line.split_at(line.bytes().take(size::BLOCK + 1).take_while(u8::is_ascii_hexdigit).count())
    }
    let is_zero = |digits: &str| digits.bytes().all(|digit| digit == b'0');
    let (first, rest) = offset(text);
    // A debugger gives addresses, and may name each one's symbol.
    let is_address =
        first.len() > size::SMALL && text.starts_with("0x") && (rest.starts_with(':') || rest.starts_with(" <"));
    if first.len() < size::SUBKEY || !(is_zero(first) || is_address) {
        return None;
    }
    let rest = if is_address { &rest[rest.bytes().take(SYMBOL).position(|c| c == b':').unwrap_or(0)..] } else { rest };
    let cell = rest.trim_start_matches([':', ' ', '\t', '-']).split([' ', '\t', '\n', '\r']).next()?;
    let cell = cell.strip_prefix("0x").unwrap_or(cell);
    let set_apart =
        rest.starts_with(':') || (cell.len() <= size::SUBKEY && cell.len() < first.len() && first.len() <= size::WORD);
    if !set_apart || !is_hex(cell) || (is_address && cell.len() > size::BYTE) {
        return None;
    }
    let continues = |line: &&str| {
        let (digits, rest) = offset(line);
        let is_parted = rest.is_empty() || rest.starts_with(|c: char| c == ':' || c.is_whitespace());
        line.trim() == "*" || (digits.len() == first.len() && !is_zero(digits) && is_parted)
    };
    let mut lines = text.split_inclusive('\n');
    let len = lines.next()?.len() + lines.take(LONGEST / size::KEY).take_while(continues).map(str::len).sum::<usize>();
    Some(text[..len].trim_end().len())
}

/// The length of the date or the time of day that `text` starts with.
pub(super) fn stamp(text: &[u8]) -> Option<usize> {
    let fits = |pattern: &&str| {
        text.len() >= pattern.len()
            && pattern
                .bytes()
                .zip(text)
                .all(|(wanted, &c)| if wanted == b'9' { c.is_ascii_digit() } else { c == wanted })
    };
    let len = ["9999-99-99T99:99:99", "9999-99-99", "9999/99/99", "99:99:99"].into_iter().find(fits)?.len();
    let fraction = if matches!(text.get(len), Some(b'.' | b',')) {
        1 + text[len + 1..].iter().take(CODE).take_while(|c| c.is_ascii_digit()).count()
    } else {
        0
    };
    // Bytes may be parted by colons too.
    let goes_on = text.get(len) == Some(&b':') && text.get(len + 1).is_some_and(u8::is_ascii_hexdigit);
    (!goes_on && !text.get(len).is_some_and(u8::is_ascii_hexdigit)).then_some(len + fraction)
}

/// The length of the terminal's colour code that `text` starts with.
pub(super) fn colour_code(text: &[u8]) -> Option<usize> {
    let digits = text.strip_prefix(b"\x1B[")?.iter().take(CODE).position(|&c| !c.is_ascii_digit() && c != b';')?;
    text[2 + digits].is_ascii_alphabetic().then_some(3 + digits)
}

/// Finds the literals of one log, and keeps count of what they expand to.
#[derive(Default)]
pub(super) struct Literals {
    expansion: usize,
    /// The end of what looked like a dump and was none, so that its later lines are not tried again.
    no_dump_before: usize,
}

impl Literals {
    /// The list, byte string or dump that starts at byte `at`.
    pub fn at<'a>(&mut self, log: &'a str, at: usize, line: u32) -> Result<Option<Printed<'a>>, LogError> {
        let bytes = log.as_bytes();
        let starts_line = || {
            let before = (0..at).rev().take(INDENT).find(|&k| !matches!(bytes[k], b' ' | b'\t'));
            before.is_none_or(|k| ends_line(bytes, k))
        };
        let (len, count) = match bytes[at] {
            b'-' if at == 0 || !bytes[at - 1].is_ascii_alphanumeric() && bytes[at - 1] != b'-' => {
                return Ok(negative(log, at, line));
            }
            b'b' | b'"' | b'\'' => (byte_string(&log[at..]), 0),
            b'[' | b'{' => list(&log[at..]).map_or((None, 0), |(len, count)| (Some(len), count)),
            b'0' if at >= self.no_dump_before && starts_line() => (dump(&log[at..]), 0),
            _ => return Ok(None),
        };
        let Some(text) = len.and_then(|len| log.get(at..at + len)) else {
            return Ok(None);
        };
        let place = Printed { line, span: at..at + text.len(), ..Printed::default() };
        if (1..LONGEST).contains(&count) && text.bytes().all(|c| b"01[]{}, \n\r\t".contains(&c)) {
            let digits: String = text.chars().filter(char::is_ascii_digit).collect();
            if digits.len() == count {
                let bytes = || digits.chars().flat_map(|digit| ['0', digit]).collect::<String>();
                let is_bits = count > MOST_FLAGS;
                let (digits, radix) = if is_bits { (digits.clone(), Radix::Binary) } else { (bytes(), Radix::Hex) };
                return Ok(Some(place.with_digits(digits, Some(radix))));
            }
        }
        let Some(bits) = (text.len() <= LONGEST).then(|| read_bytes(text)).flatten() else {
            self.no_dump_before = if count == 0 { at + text.len() } else { self.no_dump_before };
            return Ok(None);
        };
        self.expansion += bits.as_bytes().len().saturating_sub(text.len());
        if self.expansion > MAX_EXPANSION {
            return Err(LogError::Expansion { line });
        }
        let mut printed = place.with_digits(bits.to_string(), Some(Radix::Hex));
        if bits.len() == 16 * count {
            let word = |k| place.with_digits(bits.slice(16 * k, 16).to_string(), Some(Radix::Hex));
            printed.parts = (0..count).map(word).collect();
        }
        // Strings of digits, or words of several sizes, are values of their own.
        let is_uniform = count == 0 || text.contains([';', '/']) || [8 * count, 16 * count].contains(&bits.len());
        Ok(is_uniform.then_some(printed))
    }
}
