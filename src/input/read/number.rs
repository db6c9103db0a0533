//! One numeric literal, in the syntax of any common language.

use super::{Expected, Fault, Flaw, offset};

/// A literal without its marks.
#[derive(Clone, Copy)]
pub(super) struct Number<'a> {
    pub digits: &'a str,
    /// `None` where the literal does not say.
    pub radix: Option<u32>,
    pub negative: bool,
    /// The width in bits that the literal itself declares, as Verilog's and Rust's can.
    pub width: Option<usize>,
}

const SIZED: [(&str, usize); 9] =
    [("u8", 8), ("i8", 8), ("u16", 16), ("i16", 16), ("u32", 32), ("i32", 32), ("u64", 64), ("i64", 64), ("u128", 128)];

fn verilog(token: &str) -> Option<(&str, u32, Option<usize>)> {
    let (size, rest) = token.split_once('\'').filter(|(size, _)| size.bytes().all(|c| c.is_ascii_digit()))?;
    let radix = [(['h', 'H'], 16), (['b', 'B'], 2), (['d', 'D'], 10)];
    // A width too large to count is still a width, and past the limit.
    let width = (!size.is_empty()).then(|| size.parse().unwrap_or(usize::MAX));
    radix.into_iter().find_map(|(marks, radix)| Some((rest.strip_prefix(marks)?, radix, width)))
}

impl<'a> Number<'a> {
    pub fn new(token: &'a str) -> Self {
        let (negative, token) = token.strip_prefix('-').map_or((false, token), |rest| (true, rest));
        if let Some((digits, radix, width)) = verilog(token) {
            return Self { digits, radix: Some(radix), negative, width };
        }
        let sized = SIZED.iter().find_map(|&(suffix, width)| Some((token.strip_suffix(suffix)?, Some(width))));
        let (token, width) = sized.unwrap_or((token, None));
        let prefixed =
            ["0x", "0X", "$", "&H", "&h", "#x", "16#", "16r"].iter().find_map(|mark| token.strip_prefix(mark));
        let suffixed = || token.strip_suffix(['h', 'H']).filter(|digits| super::is_hex(digits));
        let (digits, radix) = match prefixed.or_else(suffixed) {
            Some(digits) => (digits.trim_end_matches('#'), Some(16)),
            None => (token, width.map(|_| 10)),
        };
        // A lone lower-case l is more likely a mistyped 1 than C's long.
        let marks = ["ULL", "ull", "uLL", "LLU", "LL", "ll", "UL", "ul", "uL", "uy", "U", "u", "L", "n"];
        let is_literal =
            |rest: &&str| radix.is_some() || (rest.len() <= 10 && rest.bytes().all(|c| c.is_ascii_digit()));
        let digits = marks.iter().find_map(|mark| digits.strip_suffix(mark).filter(is_literal)).unwrap_or(digits);
        Self { digits, radix, negative, width }
    }

    pub fn len(&self) -> usize {
        self.digits.bytes().filter(|c| !matches!(c, b'_' | b'\'')).count()
    }

    pub fn is_in(&self, radix: u32) -> bool {
        self.len() > 0 && self.digits.chars().all(|c| c.is_digit(radix) || matches!(c, '_' | '\''))
    }

    /// The digits after `0b`, if they are all bits. Such a literal is valid hex too.
    pub fn binary(&self) -> Option<Self> {
        let digits = if self.radix == Some(2) {
            self.digits
        } else {
            self.digits.strip_prefix("0b").filter(|_| self.radix != Some(16))?
        };
        Some(Self { digits, radix: Some(2), ..*self }).filter(|number| number.is_in(2))
    }

    /// `None` if a digit is wrong or it needs more than 128 bits.
    pub fn magnitude(&self, radix: u32) -> Option<u128> {
        let mut digits = self.digits.chars().filter(|c| !matches!(c, '_' | '\''));
        let add = |sum: u128, digit: char| sum.checked_mul(radix.into())?.checked_add(digit.to_digit(radix)?.into());
        digits.try_fold(0, add).filter(|_| self.len() > 0)
    }

    /// Why it is no number in `radix`. It is a part of `code`.
    pub fn fault(&self, code: &str, radix: u32) -> Fault {
        let at = offset(code, self.digits);
        let expected = if radix == 16 { Expected::HexDigit } else { Expected::Digit };
        match self.digits.char_indices().find(|&(_, c)| !c.is_digit(radix) && !matches!(c, '_' | '\'')) {
            Some((index, c)) => Fault::stray(at + index, c, expected),
            None => Fault::at(at, Flaw::BadNumber),
        }
    }
}
