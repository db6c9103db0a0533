//! Bit strings of any length.

use std::fmt;
use std::sync::Arc;

/// A string of bits, most significant first. Cloning is cheap.
///
/// It prints as upper-case hex, left-aligned and zero-filled to whole bytes.
///
/// ```
/// use kasumi_explorer::Bits;
///
/// let bits = Bits::from_bytes(&[0xAB, 0xFF]).prefix(10).unwrap();
/// assert_eq!((bits.len(), bits.to_string().as_str()), (10, "ABC0"));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Bits {
    bytes: Arc<[u8]>,
    len: usize,
}

impl Bits {
    /// Every bit of `bytes`.
    #[must_use]
    pub fn from_bytes(bytes: &[u8]) -> Self {
        Self { bytes: bytes.into(), len: bytes.len() * 8 }
    }

    /// The first `len` bits, or `None` if there are fewer.
    #[must_use]
    pub fn prefix(&self, len: usize) -> Option<Self> {
        (len <= self.len).then(|| self.slice(0, len))
    }

    /// The number of bits.
    #[must_use]
    pub fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no bits.
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len == 0
    }

    /// The bits as bytes. Unused bits of the last byte are zero.
    #[must_use]
    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// `bytes`, cut or zero-filled to `len` bits.
    pub(crate) fn from_vec(mut bytes: Vec<u8>, len: usize) -> Self {
        bytes.resize(len.div_ceil(8), 0);
        if let Some(last) = bytes.last_mut() {
            *last &= 0xFF << (len.wrapping_neg() % 8);
        }
        Self { bytes: bytes.into(), len }
    }

    pub(crate) fn random(len: usize, next: &mut dyn FnMut() -> u128) -> Self {
        Self::from_vec((0..len.div_ceil(128)).flat_map(|_| next().to_be_bytes()).collect(), len)
    }

    /// The low `width` bits of `word`.
    pub(crate) fn from_word(word: u128, width: usize) -> Self {
        let aligned = if width == 0 { 0 } else { word << (128 - width) };
        Self::from_vec(aligned.to_be_bytes().to_vec(), width)
    }

    /// Four bits for each digit, or `None` if one is not hex.
    pub(crate) fn from_hex(digits: &str) -> Option<Self> {
        let mut bytes = vec![0; digits.len().div_ceil(2)];
        for (index, digit) in digits.chars().enumerate() {
            bytes[index / 2] |= u8::try_from(digit.to_digit(16)?).ok()? << (4 - index % 2 * 4);
        }
        Some(Self::from_vec(bytes, digits.len() * 4))
    }

    /// The first 128 bits at most, as a number.
    pub(crate) fn to_word(&self) -> u128 {
        let aligned = u128::from(self.block(0)) << 64 | u128::from(self.block(1));
        if self.is_empty() { 0 } else { aligned >> (128 - self.len.min(128)) }
    }

    /// Bit `index`; zero past the end.
    pub(crate) fn bit(&self, index: usize) -> bool {
        self.byte(index / 8) & (0x80 >> (index % 8)) != 0
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = bool> + '_ {
        (0..self.len).map(|index| self.bit(index))
    }

    /// The `n`th 64-bit block, zero-filled past the end.
    #[inline]
    pub(crate) fn block(&self, n: usize) -> u64 {
        let whole = self.bytes.get(8 * n..).and_then(<[u8]>::first_chunk).copied();
        u64::from_be_bytes(whole.unwrap_or_else(|| std::array::from_fn(|k| self.byte(8 * n + k))))
    }

    /// `len` bits from `start`, zero-filled past the end.
    pub(crate) fn slice(&self, start: usize, len: usize) -> Self {
        let (first, shift) = (start / 8, start % 8);
        let byte = |k| (u16::from_be_bytes([self.byte(k), self.byte(k + 1)]) << shift).to_be_bytes()[0];
        Self::from_vec((first..first + len.div_ceil(8)).map(byte).collect(), len)
    }

    pub(crate) fn join(parts: &[Self]) -> Self {
        let mut bytes = Vec::with_capacity(parts.iter().map(|part| part.bytes.len()).sum());
        let mut len = 0_usize;
        for part in parts {
            if len.is_multiple_of(8) {
                bytes.extend_from_slice(&part.bytes);
            } else {
                for &byte in part.as_bytes() {
                    let [high, low] = (u16::from(byte) << (8 - len % 8)).to_be_bytes();
                    let last = bytes.len() - 1;
                    bytes[last] |= high;
                    bytes.push(low);
                }
            }
            len += part.len;
            bytes.truncate(len.div_ceil(8));
        }
        Self::from_vec(bytes, len)
    }

    /// Left-aligned XOR, as long as `self`.
    pub(crate) fn xor(&self, other: &Self) -> Self {
        Self::from_vec(self.bytes.iter().enumerate().map(|(k, byte)| byte ^ other.byte(k)).collect(), self.len)
    }

    pub(crate) fn flipped(&self, index: usize) -> Self {
        self.iter().enumerate().map(|(k, bit)| bit ^ (k == index)).collect()
    }

    /// Reverses the bytes inside each word of `size` bytes.
    pub(crate) fn swap_bytes(&self, size: usize) -> Self {
        let mut bytes = self.bytes.to_vec();
        bytes.chunks_mut(size.max(1)).for_each(<[u8]>::reverse);
        Self::from_vec(bytes, self.len)
    }

    /// At most `most` bits, each set if any of its share of these is.
    pub(crate) fn condensed(&self, most: usize) -> Self {
        let share = self.len.div_ceil(most).max(1);
        (0..self.len).step_by(share).map(|start| (start..start + share).any(|index| self.bit(index))).collect()
    }

    pub(crate) fn count_ones(&self) -> usize {
        self.bytes.iter().map(|byte| byte.count_ones() as usize).sum()
    }

    pub(crate) fn binary(&self) -> String {
        self.iter().map(|bit| if bit { '1' } else { '0' }).collect()
    }

    fn byte(&self, index: usize) -> u8 {
        self.bytes.get(index).copied().unwrap_or(0)
    }
}

impl FromIterator<bool> for Bits {
    fn from_iter<I: IntoIterator<Item = bool>>(bits: I) -> Self {
        let (mut bytes, mut len) = (Vec::new(), 0);
        for bit in bits {
            bytes.resize(len / 8 + 1, 0);
            bytes[len / 8] |= u8::from(bit) << (7 - len % 8);
            len += 1;
        }
        Self::from_vec(bytes, len)
    }
}

impl fmt::Display for Bits {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut hex = String::with_capacity(2 * self.bytes.len());
        for byte in self.as_bytes() {
            for nibble in [byte >> 4, byte & 15] {
                hex.push(char::from(b"0123456789ABCDEF"[usize::from(nibble)]));
            }
        }
        f.write_str(&hex)
    }
}
