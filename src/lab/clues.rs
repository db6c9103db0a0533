//! What the key-recovery attacks share: FI under a guessed key, and keys of which some bits are known.

use crate::cipher::kasumi;
use crate::cipher::schedule::{C, Derivation, word_ahead};
use crate::trace::{Plain, Word};
use serde::{Deserialize, Serialize};
use std::fmt;

pub(super) fn halves(block: u64) -> [u32; 2] {
    [block >> 32, block].map(|half| u32::low(half.into()))
}

pub(super) fn words(half: u32) -> [u16; 2] {
    [half >> 16, half].map(|word| u16::low(word.into()))
}

/// The subkeys KO and KI of one FI.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct FiKey {
    pub ko: u16,
    pub ki: u16,
}

impl FiKey {
    #[inline]
    pub fn fi(self, x: u16) -> u16 {
        kasumi::fi(1, 1, x ^ self.ko, self.ki, &mut Plain)
    }
}

/// The top seven bits of an FI's output XOR its low seven. That is the last S7's own output, on which the nine low
/// bits of KI have no bearing.
#[inline]
pub(super) fn fold(output: u16) -> u16 {
    (output >> 9 ^ output) & 0x7F
}

/// A subkey of which the bits in `known` are those of `value`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct PartialWord {
    pub known: u16,
    pub value: u16,
}

impl PartialWord {
    pub fn whole(value: u16) -> Self {
        Self { known: u16::MAX, value }
    }

    pub fn is_whole(self) -> bool {
        self.known == u16::MAX
    }

    /// With what follows from `effect = (gate AND self) <<< 1`, which is how FL passes a difference on. `None` if no
    /// subkey could do that.
    #[inline]
    pub fn with_clue(self, gate: u16, effect: u16) -> Option<Self> {
        let passed = effect.rotate_right(1);
        let fits = passed & !gate == 0 && (passed ^ self.value) & gate & self.known == 0;
        fits.then_some(Self { known: self.known | gate, value: self.value | passed })
    }

    /// An OR passes a difference where its key has a zero.
    pub fn inverted(self) -> Self {
        Self { value: !self.value & self.known, ..self }
    }
}

/// It displays in hex, with `?` for a digit that has an open bit.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct PartialKey {
    pub known: u128,
    pub value: u128,
}

impl PartialKey {
    pub(super) fn whole(value: u128) -> Self {
        Self { known: u128::MAX, value }
    }

    /// With the word that a subkey of `round` is made from.
    pub(super) fn with_subkey(self, round: u8, (ahead, rotation): Derivation, subkey: PartialWord) -> Self {
        let n = usize::from(word_ahead(round, ahead) - 1);
        let [known, value] = match rotation {
            Some(by) => [subkey.known, subkey.value].map(|word| word.rotate_right(by)),
            None => [subkey.known, (subkey.value ^ C[n]) & subkey.known],
        };
        let placed = |word: u16| u128::from(word) << (112 - 16 * n);
        Self { known: self.known | placed(known), value: self.value | placed(value) }
    }

    pub fn admits(self, key: u128) -> bool {
        key & self.known == self.value
    }

    pub fn open_bits(self) -> u32 {
        self.known.count_zeros()
    }
}

impl fmt::Display for PartialKey {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..32).rev().try_for_each(|place| match self.known >> (4 * place) & 0xF {
            0xF => write!(f, "{:X}", self.value >> (4 * place) & 0xF),
            _ => f.write_str("?"),
        })
    }
}
