//! Digits as a log has them, and what they can be read as.

use crate::algorithms::{Field, Kind};
use crate::trace::{Bits, Value};
use std::borrow::Cow;
use std::ops::Range;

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
    pub(super) fn base(self) -> u32 {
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

impl<'a> Printed<'a> {
    /// Groups as one value. Bytes and marked words may have dropped their leading zeros.
    pub fn joined(mut groups: Vec<Self>) -> Self {
        if groups.len() < 2 {
            return groups.pop().unwrap_or_default();
        }
        let (first, last) = (&groups[0], &groups[groups.len() - 1]);
        let widest = groups.iter().map(Self::len).max().unwrap_or(0);
        let drops_zeros = widest <= 2 || (widest <= 16 && groups.iter().all(|group| group.radix == Some(Radix::Hex)));
        let size = if drops_zeros { widest.next_power_of_two().max(2) } else { first.len() };
        let padded = |group: &Self| format!("{:0>1$}", group.digits, if drops_zeros { size } else { 0 });
        let uneven = groups[..groups.len() - 1].iter().any(|group| group.len() != size) || last.len() > size;
        Self {
            digits: groups.iter().map(padded).collect(),
            radix: first.radix,
            line: first.line,
            span: first.span.start..last.span.end,
            ragged: uneven && !drops_zeros,
            parts: if size > 2 { groups } else { Vec::new() },
        }
    }

    /// As bits, if it has a whole byte for each, as GSM code holds a burst.
    pub(super) fn packed(self) -> Self {
        let bytes = || self.digits.as_bytes().chunks(2);
        if self.len() < 200
            || !bytes().all(|byte| matches!(byte, b"00" | b"01"))
            || 8 * bytes().filter(|&byte| byte == b"01").count() < self.len()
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

    /// Whether it is about a block or more, as no counter or time is.
    pub fn is_wide(&self) -> bool {
        self.len() >= 14
    }

    /// Whether it has 32 bits or more, as a result has.
    pub fn is_long(&self) -> bool {
        self.len() >= 8 || (self.len() >= 6 && self.radix == Some(Radix::Hex))
    }

    /// The radixes that its digits and its mark allow.
    pub fn radixes(&self) -> impl Iterator<Item = Radix> + use<> {
        // A longer value is no number, and reading it as bits checks the rest.
        let highest = self.digits.chars().take(256).map(|digit| digit.to_digit(16).unwrap_or(16)).max().unwrap_or(16);
        let marked = self.radix;
        let all = [Radix::Hex, Radix::Decimal, Radix::Binary].into_iter();
        all.filter(move |&radix| highest < radix.base() && marked.is_none_or(|marked| marked == radix))
    }

    pub fn number(&self, radix: Radix) -> Option<u128> {
        u128::from_str_radix(&self.digits, radix.base()).ok().filter(|_| radix != Radix::Text)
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
            && (self.radix.is_some() || (self.len() > 32 && 8 * ones() > self.len() && ones() < self.len()))
    }

    /// As a string of bits, in the radix that it looks like.
    pub fn string(&self) -> Option<Bits> {
        self.bits(self.radix.unwrap_or(if self.looks_binary() { Radix::Binary } else { Radix::Hex }))
    }

    /// The radix in which it is `value`, if there is one. A string may go on past the value's end.
    pub fn radix_as(&self, value: &Value) -> Option<Radix> {
        // Most values that a log is searched for are ruled out by their size.
        let is_word = !matches!(value, Value::Bits(_));
        if (is_word && self.len() > value.width().max(32)) || (!is_word && 2 * self.len() < value.digits()) {
            return None;
        }
        let is_it = |&radix: &Radix| {
            let as_number = || value.width() <= 128 && self.number(radix) == Some(value.word());
            let as_string = |right: &Bits| {
                let whole = radix == Radix::Binary || self.len() <= value.digits() || self.len().is_multiple_of(2);
                whole && self.bits(radix).and_then(|bits| bits.prefix(right.len())).as_ref() == Some(right)
            };
            match value {
                Value::Bits(right) => as_string(right) || (right.len() >= 32 && as_number()),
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
        value.width() >= 32
            && self.len() == value.digits()
            && self.digits.bytes().all(|digit| digit.is_ascii_digit())
            && is_spelt_so()
    }

    /// Whether it is `value` as `%x` prints it, piece by piece.
    fn is_without_zeros(&self, value: &Value) -> bool {
        if value.width() < 32 || !(value.digits() / 2..value.digits()).contains(&self.len()) {
            return false;
        }
        let right = value.to_string();
        [2, 4, 8, 16, right.len()].into_iter().any(|size| {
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
            let is_number = self.radix == Some(Radix::Hex) && len < digits && len + 3 >= digits;
            if let Some(number) = self.number(radix).filter(|&number| is_number && width < 128 && number >> width == 0)
            {
                return Some(Value::Bits(Bits::from_word(number, width)));
            }
            // Programs often print the whole last block, or a word of it.
            let fits = bits.len() <= width.next_multiple_of(8)
                || [32, 64].map(|size| width.next_multiple_of(size)).contains(&bits.len());
            return bits.prefix(width).filter(|_| fits).map(Value::Bits);
        }
        let is_sound = |&radix: &Radix| {
            let Some(number) = self.number(radix) else { return false };
            let fits = width == 128 || number >> width == 0;
            match (radix, like) {
                _ if self.radix.is_some() => fits || width <= 32 && number >> (2 * width).max(16) == 0,
                (_, Value::Decimal { .. }) => radix == Radix::Decimal,
                (Radix::Text, _) => false,
                (Radix::Binary, _) => width > 2 && len == width,
                // Unmarked and wrong, a word of another length may have lost or doubled a digit.
                (Radix::Hex, _) => {
                    len == digits || (width < 16 && len <= 3) || (fits && len > digits && len.is_power_of_two())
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
        let near = self.radix.is_none() || bits + 12 >= like.width();
        let near = near
            && (!matches!(like, Value::Bits(_))
                || self.string().is_some_and(|bits| bits.len() <= like.width().next_multiple_of(64)));
        near && self.read_like(like).is_some_and(|read| read.width() > 127 || read.word() >> read.width() == 0)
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
        let text = self.bits(Radix::Text).filter(|bits| {
            matches!(field.kind, Kind::Exact(width @ 64..) if bits.len() == width)
                && self.radix.is_none_or(|radix| radix == Radix::Text)
        });
        readings.extend(text.map(|bits| (Radix::Text, field.value(bits.to_word()))));
        readings
    }

    fn read_in(&self, radix: Radix, field: &Field) -> Option<Value> {
        let Some(width) = field.encoding().map(|_| field.value(0).width()) else {
            // A marked number has dropped its first zero.
            let padded = (self.radix == Some(Radix::Hex) && self.len() == 15).then(|| format!("0{}", self.digits));
            let bits = padded.map_or_else(|| self.bits(radix), |digits| Bits::from_hex(&digits));
            return bits.filter(|_| radix != Radix::Binary || self.len() >= 8).map(Value::Bits);
        };
        let plausible = match radix {
            _ if self.ragged => false,
            _ if self.radix.is_some() => true,
            Radix::Hex => self.len() <= width.div_ceil(4).max(8),
            Radix::Decimal => self.len() == 1 || !self.digits.starts_with('0'),
            Radix::Binary => self.len() == width,
            Radix::Text => false,
        };
        self.number(radix).filter(|_| plausible).map(|word| field.value(word))
    }
}
