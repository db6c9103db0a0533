//! Sets of blocks whose results XOR to zero in some bits, whatever the key: the integral attack's distinguishers.

use super::clues::halves;
use super::oracle::Oracle;

/// All the blocks that differ only in `bits` bits, the lowest of which is `shift` places from the right.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct BlockSet {
    bits: u32,
    shift: u32,
    /// The last round after which some bits of the right halves must cancel, and those bits. Before it, all do.
    pub reach: u8,
    cancelling: u32,
}

pub(super) const LAST_SEVEN: BlockSet = BlockSet { bits: 7, shift: 0, reach: 3, cancelling: u32::MAX };
pub(super) const TOP_SIXTEEN: BlockSet = BlockSet { bits: 16, shift: 16, reach: 4, cancelling: 0x01FF_0000 };

impl BlockSet {
    pub fn len(self) -> usize {
        1 << self.bits
    }

    pub fn varying(self) -> u64 {
        ((1 << self.bits) - 1) << self.shift
    }

    /// The other bits are those of `base`.
    pub fn block(self, base: u64, number: usize) -> u64 {
        base & !self.varying() | (number as u64) << self.shift
    }

    /// The XOR of the right halves that the oracle gives.
    pub fn sum(self, oracle: &Oracle, base: u64) -> u32 {
        halves((0..self.len()).fold(0, |sum, number| sum ^ oracle.encrypt(self.block(base, number))))[1]
    }

    /// The bits of that sum which theory says are zero.
    pub fn promised(self, rounds: u8) -> u32 {
        match rounds.cmp(&self.reach) {
            std::cmp::Ordering::Less => u32::MAX,
            std::cmp::Ordering::Equal => self.cancelling,
            std::cmp::Ordering::Greater => 0,
        }
    }
}
