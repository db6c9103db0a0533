//! Finds the right quartets: two structures of ciphertexts, a filter on the right halves, and a sort into bins.

use crate::lab::clues::halves;
use crate::lab::oracle::Oracle;
use crate::lab::related::{DELTA, FourOracles, ON_THE_RIGHT};
use fastrand::Rng;

/// Ciphertexts in each. Of their 2⁴⁸ pairs, 2¹⁶ enter round 8 with the right difference, and about four come back.
pub(in crate::lab) const STRUCTURE: u32 = 1 << 24;
/// The memory that the table takes.
pub(in crate::lab) const TABLE_BYTES: usize = 2 * size_of::<u32>() * STRUCTURE as usize;
/// Blocks are asked for this many at a time, so that the look-ups which follow wait for the memory together.
const BATCH: u32 = 1 << 12;
/// Ends a chain. It costs one ciphertext in 2³² its place in the table.
const END: u32 = u32::MAX;

/// The left halves of a Ca and a Cc whose Cb and Cd pass the filter.
pub(in crate::lab) type Match = [u32; 2];

/// The first structure, as a hash table on the right half of each Cb.
///
/// The top 24 bits of that half choose a chain. A link holds the other 8, above the number of the ciphertext.
pub(super) struct Structures {
    heads: Vec<u32>,
    links: Vec<u32>,
    /// The right half that every Ca has.
    a: u32,
    salt: u32,
}

fn join(left: u32, right: u32) -> u64 {
    u64::from(left) << 32 | u64::from(right)
}

/// Up under one key, across by δ, and down under the other.
fn bounce(up: &Oracle, down: &Oracle, ciphertext: u64) -> u64 {
    down.encrypt(up.decrypt(ciphertext) ^ ON_THE_RIGHT)
}

fn table() -> Option<Vec<u32>> {
    let mut table = Vec::new();
    table.try_reserve_exact(STRUCTURE as usize).ok()?;
    table.resize(STRUCTURE as usize, END);
    Some(table)
}

impl Structures {
    /// `None` if the memory cannot be had.
    pub fn new() -> Option<Self> {
        Some(Self { heads: table()?, links: table()?, a: 0, salt: 0 })
    }

    pub fn start(&mut self, rng: &mut Rng) {
        self.heads.fill(END);
        (self.a, self.salt) = (rng.u32(..), rng.u32(..));
    }

    /// A different left half for each number. They must look random, so that every XOR of two is about as common.
    fn left_half(&self, number: u32) -> u32 {
        let stir = |x: u32| (x ^ x >> 16).wrapping_mul(0x9E37_79B1);
        stir(stir(stir(number ^ self.salt)))
    }

    pub fn fill(&mut self, [a, b, ..]: &FourOracles, progress: &mut dyn FnMut(u32)) {
        for first in (0..STRUCTURE).step_by(BATCH as usize) {
            let right_half = |number| halves(bounce(a, b, join(self.left_half(number), self.a)))[1];
            let batch: Vec<_> = (first..first + BATCH).map(right_half).collect();
            for (number, right) in (first..).zip(batch) {
                self.links[number as usize] =
                    std::mem::replace(&mut self.heads[right as usize >> 8], right << 24 | number);
            }
            progress(first + BATCH);
        }
    }

    /// Goes through the second structure. `progress` also gets the number of matches so far.
    pub fn matches(&self, [.., c, d]: &FourOracles, progress: &mut dyn FnMut(u32, usize)) -> Vec<Match> {
        let mut matches = Vec::new();
        for first in (0..STRUCTURE).step_by(BATCH as usize) {
            let wanted = |number| {
                let left = self.left_half(STRUCTURE + number);
                (left, halves(bounce(c, d, join(left, self.a ^ DELTA)))[1] ^ DELTA)
            };
            let batch: Vec<_> = (first..first + BATCH).map(wanted).collect();
            let heads: Vec<_> = batch.iter().map(|&(_, right)| self.heads[right as usize >> 8]).collect();
            for ((left, right), mut link) in batch.into_iter().zip(heads) {
                while link != END {
                    let number = link % STRUCTURE;
                    if link >> 24 == right & 0xFF {
                        matches.push([self.left_half(number), left]);
                    }
                    link = self.links[number as usize];
                }
            }
            progress(first + BATCH, matches.len());
        }
        matches
    }

    /// Ca, Cb, Cc and Cd. The table keeps too little of Cb, so the oracles are asked again.
    pub fn quartet(&self, [ka, kb, kc, kd]: &FourOracles, [x, y]: Match) -> [u64; 4] {
        let (ca, cc) = (join(x, self.a), join(y, self.a ^ DELTA));
        [ca, bounce(ka, kb, ca), cc, bounce(kc, kd, cc)]
    }
}

/// The matches, sorted by the XOR of their left halves. The right ones all have the same.
pub(in crate::lab) struct Bins(Vec<Match>);

fn bin_of([x, y]: Match) -> u32 {
    x ^ y
}

impl Bins {
    pub fn new(mut matches: Vec<Match>) -> Self {
        matches.sort_unstable_by_key(|&found| bin_of(found));
        Self(matches)
    }

    fn all(&self) -> impl Iterator<Item = &[Match]> {
        self.0.chunk_by(|&one, &other| bin_of(one) == bin_of(other))
    }

    /// The value and the size of each bin that has more than one.
    pub fn crowded(&self) -> Vec<(u32, usize)> {
        self.all().filter(|bin| bin.len() > 1).map(|bin| (bin_of(bin[0]), bin.len())).collect()
    }

    pub fn fullest(&self) -> &[Match] {
        self.all().max_by_key(|bin| bin.len()).unwrap_or_default()
    }
}
