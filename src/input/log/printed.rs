//! Digits as a log has them, and what they can be read as.

use super::size;
use crate::algorithms::{Field, Kind};
use crate::trace::{Bits, Value};
use std::borrow::Cow;
use std::ops::Range;

/// The most bits that a number has.
const NUMBER_BITS: usize = u128::BITS as usize;
/// A narrower value matches by chance when it is read loosely.
const LOOSE_BITS: usize = 32;
/// Real bits have a 1 at least once in so many. Hex that is nearly all zeros has not.
const SPARSEST: usize = 8;
/// The fewest digits in which a burst is held with a byte for each bit.
const UNPACKED_BURST: usize = 200;
/// A number such as `%#x` prints has dropped at most so many zeros.
const ZEROS_DROPPED: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub(crate) enum Radix {
    Hex,
    Decimal,
    Binary,
    /// ASCII, as in a key of sixteen letters.
    Text,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Printed<'a> {
    pub digits: Cow<'a, str>,
    /// Where the log marks it, as `0x` does.
    pub radix: Option<Radix>,
    pub line: u32,
    /// Its bytes in the log.
    pub span: Range<usize>,
    /// Whether one of its groups is not the size of the others.
    pub ragged: bool,
    /// Its groups, if they are wider than bytes: each may be a value of its own.
    pub parts: Vec<Self>,
}

impl Radix {
    pub fn base(self) -> u32 {
        match self {
            Self::Hex | Self::Text => 16,
            Self::Decimal => 10,
            Self::Binary => 2,
        }
    }

    pub fn word(self) -> &'static str {
        match self {
            Self::Hex => "hex",
            Self::Decimal => "decimal",
            Self::Binary => "binary",
            Self::Text => "text",
        }
    }
}

/// Whether `word` is hex as a simulator prints it where some bits are unknown: `xxxx`, `5DXX` or `UUUU`.
pub(super) fn is_undriven(word: &str) -> bool {
    let is_unknown = |c: &u8| matches!(c, b'x' | b'z' | b'u' | b'X' | b'Z' | b'U');
    if !word.as_bytes().iter().any(is_unknown) {
        return false;
    }
    let digits = word.rsplit_once("'h").map_or(word.strip_prefix("0x").unwrap_or(word), |(_, digits)| digits);
    let unknown = digits.bytes().filter(is_unknown).count();
    let is_hex = || digits.bytes().all(|c| is_unknown(&c) || c.is_ascii_hexdigit());
    unknown > 0 && (unknown == digits.len() || (unknown > 1 && digits.len() >= size::LONG && is_hex()))
}

impl<'a> Printed<'a> {
    /// Groups as one value. Bytes and marked words may have dropped their leading zeros.
    pub fn joined(mut groups: Vec<Self>) -> Self {
        if groups.len() < 2 {
            return groups.pop().unwrap_or_default();
        }
        let (first, last) = (&groups[0], &groups[groups.len() - 1]);
        let widest = groups.iter().map(Self::len).max().unwrap_or(0);
        let drops_zeros = widest <= size::BYTE
            || (widest <= size::BLOCK && groups.iter().all(|group| group.radix == Some(Radix::Hex)));
        let size = if drops_zeros { widest.next_power_of_two().max(size::BYTE) } else { first.len() };
        let padded = |group: &Self| format!("{:0>1$}", group.digits, if drops_zeros { size } else { 0 });
        let uneven = groups[..groups.len() - 1].iter().any(|group| group.len() != size) || last.len() > size;
        Self {
            digits: groups.iter().map(padded).collect(),
            radix: first.radix,
            line: first.line,
            span: first.span.start..last.span.end,
            ragged: uneven && !drops_zeros,
            parts: if size > size::BYTE { groups } else { Vec::new() },
        }
    }

    /// As bits, if it has a whole byte for each, as GSM code holds a burst.
    pub(super) fn packed(self) -> Self {
        let bytes = || self.digits.as_bytes().chunks(2);
        if self.len() < UNPACKED_BURST
            || !bytes().all(|byte| matches!(byte, b"00" | b"01"))
            || SPARSEST * bytes().filter(|&byte| byte == b"01").count() < self.len()
        {
            return self;
        }
        self.with_digits(self.digits.chars().skip(1).step_by(2).collect::<String>(), Some(Radix::Binary))
    }

    /// Other digits, in the same place of the log.
    pub fn with_digits(&self, digits: impl Into<Cow<'a, str>>, radix: Option<Radix>) -> Self {
        Self { digits: digits.into(), radix, line: self.line, span: self.span.clone(), ..Self::default() }
    }

    pub fn len(&self) -> usize {
        self.digits.len()
    }

    pub fn is_small(&self) -> bool {
        self.len() <= size::SMALL
    }

    pub fn is_wide(&self) -> bool {
        self.len() >= size::WIDE
    }

    /// Whether it has 32 bits or more, as a result has.
    pub fn is_long(&self) -> bool {
        self.len() >= size::WORD || (!self.is_small() && self.radix == Some(Radix::Hex))
    }

    /// Whether it has the digits of `like`, but for a slip.
    pub fn is_near(&self, like: &Value) -> bool {
        self.len().abs_diff(like.digits()) <= size::SLIP
    }

    /// Whether it is what a program prints for a value that it does not have.
    pub fn is_junk(&self) -> bool {
        self.is_null() || is_undriven(&self.digits)
    }

    pub fn is_null(&self) -> bool {
        ["null", "none", "nil", "nan", "undefined"].iter().any(|word| self.digits.eq_ignore_ascii_case(word))
    }

    pub(super) fn says_mode(&self) -> bool {
        ["encrypt", "decrypt"].iter().any(|word| self.digits.eq_ignore_ascii_case(word))
    }

    /// The radixes that its digits and its mark allow.
    pub fn radixes(&self) -> impl Iterator<Item = Radix> + use<> {
        // A longer value is no number, and reading it as bits checks the rest.
        let digits = &self.digits.as_bytes()[..self.len().min(2 * NUMBER_BITS)];
        let mut least_base = if digits.is_empty() { u32::MAX } else { 2 };
        for digit in digits {
            let base = match digit {
                b'0' | b'1' => 2,
                b'2'..=b'9' => 10,
                b'a'..=b'f' | b'A'..=b'F' => 16,
                _ => u32::MAX,
            };
            least_base = least_base.max(base);
        }
        let marked = self.radix;
        let all = [Radix::Hex, Radix::Decimal, Radix::Binary].into_iter();
        all.filter(move |&radix| least_base <= radix.base() && marked.is_none_or(|marked| marked == radix))
    }

    pub fn number(&self, radix: Radix) -> Option<u128> {
        if radix == Radix::Text { None } else { u128::from_str_radix(&self.digits, radix.base()).ok() }
    }

    /// As a string of bits, from the left.
    pub fn bits(&self, radix: Radix) -> Option<Bits> {
        match radix {
            _ if self.ragged => None,
            Radix::Hex => Bits::from_hex(&self.digits),
            Radix::Binary => self.digits.chars().map(|digit| Some(digit.to_digit(2)? == 1)).collect(),
            Radix::Text => Some(Bits::from_bytes(self.digits.as_bytes())),
            Radix::Decimal => None,
        }
    }

    /// Whether it can hardly be anything but zeros and ones.
    pub fn looks_binary(&self) -> bool {
        let ones = || self.digits.bytes().filter(|&digit| digit == b'1').count();
        self.radixes().any(|radix| radix == Radix::Binary)
            && (self.radix.is_some()
                || (self.len() > size::KEY && SPARSEST * ones() > self.len() && ones() < self.len()))
    }

    /// As a string of bits, in the radix that it looks like.
    pub fn string(&self) -> Option<Bits> {
        self.bits(self.radix.unwrap_or(if self.looks_binary() { Radix::Binary } else { Radix::Hex }))
    }

    /// The radix in which it is `value`, if there is one. A string may go on past the value's end.
    pub fn radix_as(&self, value: &Value) -> Option<Radix> {
        // Most values that a log is searched for are ruled out by their size.
        let is_word = !matches!(value, Value::Bits(_));
        if (is_word && self.len() > value.width().max(size::KEY)) || (!is_word && 2 * self.len() < value.digits()) {
            return None;
        }
        let is_it = |&radix: &Radix| {
            let as_number = || value.width() <= NUMBER_BITS && self.number(radix) == Some(value.word());
            let as_string = |right: &Bits| {
                let whole = radix == Radix::Binary || self.len() <= value.digits() || self.len().is_multiple_of(2);
                whole && self.bits(radix).and_then(|bits| bits.prefix(right.len())).as_ref() == Some(right)
            };
            match value {
                Value::Bits(right) => as_string(right) || (right.len() >= LOOSE_BITS && as_number()),
                _ => as_number(),
            }
        };
        let is_text = || self.radix == Some(Radix::Text) && self.bits(Radix::Text) == Some(value.bits());
        self.radixes()
            .find(is_it)
            .or_else(|| is_text().then_some(Radix::Text))
            .or_else(|| self.is_without_zeros(value).then_some(Radix::Hex))
            .or_else(|| self.is_in_decimal_bytes(value).then_some(Radix::Decimal))
    }

    pub fn is(&self, value: &Value) -> bool {
        self.radix_as(value).is_some()
    }

    /// Whether it is `value`'s bytes in decimal, which look like hex where each has two digits.
    fn is_in_decimal_bytes(&self, value: &Value) -> bool {
        let is_spelt_so = || {
            value
                .bits()
                .as_bytes()
                .iter()
                .flat_map(|byte| [byte / 10, byte % 10])
                .eq(self.digits.bytes().map(|digit| digit.wrapping_sub(b'0')))
        };
        value.width() >= LOOSE_BITS
            && self.len() == value.digits()
            && self.digits.bytes().all(|digit| digit.is_ascii_digit())
            && is_spelt_so()
    }

    /// Whether it is `value` as `%x` prints it, piece by piece.
    fn is_without_zeros(&self, value: &Value) -> bool {
        if value.width() < LOOSE_BITS || !(value.digits() / 2..value.digits()).contains(&self.len()) {
            return false;
        }
        let right = value.to_string();
        [size::BYTE, size::SUBKEY, size::WORD, size::BLOCK, right.len()].into_iter().any(|size| {
            let pieces = right.as_bytes().chunks(size);
            let kept =
                pieces.flat_map(|piece| &piece[piece.iter().position(|&c| c != b'0').unwrap_or(piece.len() - 1)..]);
            kept.copied().eq(self.digits.bytes().map(|digit| digit.to_ascii_uppercase()))
        })
    }

    /// The digits as another copy of `like`, right or wrong. `None` if they are damaged or of another size.
    pub fn read_like(&self, like: &Value) -> Option<Value> {
        if self.is(like) {
            return Some(like.clone());
        }
        let (len, digits, width) = (self.len(), like.digits(), like.width());
        let allows = |radix| !self.ragged && self.radixes().any(|allowed| allowed == radix);
        if let Value::Bits(_) = like {
            let radix =
                if self.looks_binary() || (len == width && allows(Radix::Binary)) { Radix::Binary } else { Radix::Hex };
            let bits = self.bits(radix)?;
            // A string that is held as one number drops the zeros on its left.
            let is_number = self.radix == Some(Radix::Hex) && len < digits && len + ZEROS_DROPPED >= digits;
            if is_number
                && width < NUMBER_BITS
                && let Some(number) = self.number(radix).filter(|number| number >> width == 0)
            {
                return Some(Value::Bits(Bits::from_word(number, width)));
            }
            // Programs often print the whole last block, or a word of it.
            let fits = bits.len() <= width.next_multiple_of(8)
                || [32, 64].map(|size| width.next_multiple_of(size)).contains(&bits.len());
            return if fits { bits.prefix(width).map(Value::Bits) } else { None };
        }
        let is_sound = |&radix: &Radix| {
            let Some(number) = self.number(radix) else { return false };
            let fits = width == NUMBER_BITS || number >> width == 0;
            match (radix, like) {
                // A missing mask leaves a narrow value too wide.
                _ if self.radix.is_some() => fits || width <= LOOSE_BITS && number >> (2 * width).max(16) == 0,
                (_, Value::Decimal { .. }) => radix == Radix::Decimal,
                (Radix::Text, _) => false,
                (Radix::Binary, _) => len > size::BYTE && len == width,
                // Unmarked and wrong, a word of another length may have lost or doubled a digit.
                (Radix::Hex, _) => {
                    len == digits
                        || (digits < size::SUBKEY && len < size::SUBKEY)
                        || (fits && len > digits && len.is_power_of_two())
                }
                (Radix::Decimal, _) => fits && len > digits && !self.digits.starts_with('0'),
            }
        };
        let radix =
            [Radix::Binary, Radix::Hex, Radix::Decimal].into_iter().filter(|&radix| allows(radix)).find(is_sound)?;
        let word = self.number(radix)?;
        Some(if let Value::Decimal { .. } = like {
            Value::Decimal { word, width }
        } else {
            Value::Word { word, width }
        })
    }

    /// Whether it has the size of `like`, and so could be a wrong copy of it.
    pub fn is_sized_like(&self, like: &Value) -> bool {
        let bits = match self.radix {
            Some(Radix::Binary) => self.len(),
            Some(Radix::Decimal) => self.len() * 10 / 3,
            _ => 4 * self.len(),
        };
        let near = self.radix.is_none() || bits + 4 * ZEROS_DROPPED >= like.width();
        let near = near
            && (!matches!(like, Value::Bits(_))
                || self.string().is_some_and(|bits| bits.len() <= like.width().next_multiple_of(64)));
        near && self.read_like(like).is_some_and(|read| read.width() >= NUMBER_BITS || read.word() >> read.width() == 0)
    }

    /// Each value that it could be for `field`, the likeliest first.
    pub fn readings(&self, field: &Field) -> Vec<(Radix, Value)> {
        let mut readings: Vec<(Radix, Value)> = Vec::new();
        let order = match field.kind {
            Kind::Choice(_) => {
                let said = self.digits.rsplit(['_', '.']).find_map(|word| field.choice(word));
                return said.map(|bit| (Radix::Hex, field.value(bit))).into_iter().collect();
            }
            Kind::Decimal { .. } => [Radix::Decimal, Radix::Hex, Radix::Binary],
            Kind::Bits { sizes } if self.looks_binary() || sizes.contains(&self.len()) => {
                [Radix::Binary, Radix::Hex, Radix::Decimal]
            }
            Kind::Exact(width) | Kind::Number(width) if self.len() == width => {
                [Radix::Binary, Radix::Hex, Radix::Decimal]
            }
            _ => [Radix::Hex, Radix::Decimal, Radix::Binary],
        };
        for radix in order.into_iter().filter(|radix| self.radixes().any(|allowed| allowed == *radix)) {
            let value = self.read_in(radix, field);
            readings.extend(
                value.filter(|value| readings.iter().all(|(_, known)| known != value)).map(|value| (radix, value)),
            );
        }
        if matches!(field.kind, Kind::Exact(width) if width == 8 * self.len() && self.len() >= size::WORD)
            && self.radix.is_none_or(|radix| radix == Radix::Text)
        {
            readings.extend(self.bits(Radix::Text).map(|bits| (Radix::Text, field.value(bits.to_word()))));
        }
        readings
    }

    fn read_in(&self, radix: Radix, field: &Field) -> Option<Value> {
        let Some(width) = field.encoding().map(|_| field.value(0).width()) else {
            // A marked number has dropped its first zero.
            return match radix {
                Radix::Hex if self.radix.is_some() && self.len() + 1 == size::BLOCK => {
                    Bits::from_hex(&format!("0{}", self.digits))
                }
                Radix::Binary if self.len() < size::WORD => None,
                _ => self.bits(radix),
            }
            .map(Value::Bits);
        };
        let plausible = match radix {
            _ if self.ragged => false,
            _ if self.radix.is_some() => true,
            Radix::Hex => self.len() <= width.div_ceil(4).max(size::WORD),
            Radix::Decimal => self.len() == 1 || !self.digits.starts_with('0'),
            Radix::Binary => self.len() == width,
            Radix::Text => false,
        };
        if plausible { self.number(radix).map(|word| field.value(word)) } else { None }
    }
}
