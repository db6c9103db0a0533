//! The sizes by which a log's values are told apart, in digits.

pub(crate) const BYTE: usize = 2;
pub(crate) const SUBKEY: usize = 4;
pub(crate) const WORD: usize = 8;
pub(crate) const BLOCK: usize = 16;
pub(crate) const KEY: usize = 32;
/// A frame's COUNT, the narrowest input that is no small number, in bits.
pub(crate) const COUNT_BITS: usize = 22;

/// How many a value may have dropped, lost or doubled, and still be taken for what it is.
pub(crate) const SLIP: usize = 2;
/// The most that a counter, a length or a 16-bit value has, even in decimal.
pub(crate) const SMALL: usize = 5;
/// So many of the letters A to F spell no English word.
pub(crate) const LONG: usize = 7;
/// About a block or more, as no counter or time is.
pub(crate) const WIDE: usize = BLOCK - SLIP;
/// The most that a block has, even in decimal.
pub(crate) const DECIMAL_BLOCK: usize = 20;
