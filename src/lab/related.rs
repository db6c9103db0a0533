//! The four related keys of Dunkelman, Keller and Shamir, and the one-bit difference δ that goes with them.

use super::oracle::{Oracle, Secret};

pub(super) const DELTA: u32 = 0x0010_0000;
/// δ in a block's right half, and in its left.
pub(super) const ON_THE_RIGHT: u64 = DELTA as u64;
pub(super) const ON_THE_LEFT: u64 = ON_THE_RIGHT << 32;

/// The bit in which one word of a related key differs.
pub(super) const WORD_DIFFERENCE: u16 = 0x8000;
pub(super) const IN_K3: u128 = (WORD_DIFFERENCE as u128) << 80;
pub(super) const IN_K7: u128 = (WORD_DIFFERENCE as u128) << 16;
/// How Ka, Kb, Kc and Kd differ from Ka.
pub(super) const KEY_DIFFERENCES: [u128; 4] = [0, IN_K3, IN_K7, IN_K3 | IN_K7];

/// For Ka, Kb, Kc and Kd.
pub(super) type FourOracles<'s> = [Oracle<'s>; 4];

pub(super) fn four_oracles(secret: &Secret, rounds: u8) -> FourOracles<'_> {
    KEY_DIFFERENCES.map(|difference| secret.related_oracle(rounds, difference))
}
