//! Tries every value of the bits that the attack leaves open.

use crate::cipher::Kasumi;
use crate::lab::clues::PartialKey;
use crate::lab::oracle::Oracle;
use std::ops::Range;

const KEYS_AT_A_TIME: u64 = 1 << 16;

/// Two blocks with their ciphertexts, which only one key in 2¹²⁸ gives.
pub(in crate::lab) struct KeySearch([(u64, u64); 2]);

fn keys_of(candidate: PartialKey) -> u64 {
    2_u64.saturating_pow(candidate.open_bits())
}

pub(in crate::lab) fn keys_to_try(candidates: &[PartialKey]) -> u64 {
    candidates.iter().map(|&candidate| keys_of(candidate)).fold(0, u64::saturating_add)
}

/// The bits of `number`, dealt out from the right to the places that `mask` has.
fn deal(number: u64, mask: u128) -> u128 {
    let places = (0..128).filter(|place| mask >> place & 1 == 1);
    places.zip(0..64).fold(0, |bits, (place, k)| bits | u128::from(number >> k & 1) << place)
}

impl KeySearch {
    pub fn new(oracle: &Oracle) -> Self {
        Self([0, 1].map(|block| (block, oracle.encrypt(block))))
    }

    /// Among the keys that `candidate` admits, those with these numbers.
    pub fn among(&self, candidate: PartialKey, numbers: Range<u64>) -> Option<u128> {
        let mut open = deal(numbers.start, !candidate.known);
        for _ in numbers {
            let kasumi = Kasumi::new(candidate.value | open);
            if self.0.iter().all(|&(block, ciphertext)| kasumi.encrypt(block) == ciphertext) {
                return Some(candidate.value | open);
            }
            // With the known bits set, a carry runs through them.
            open = (open | candidate.known).wrapping_add(1) & !candidate.known;
        }
        None
    }

    /// `progress` gets the number of keys tried.
    pub fn through(&self, candidates: &[PartialKey], progress: &mut dyn FnMut(u64)) -> Option<u128> {
        let mut tried = 0;
        for &candidate in candidates {
            let mut start = 0;
            while start < keys_of(candidate) {
                let end = keys_of(candidate).min(start.saturating_add(KEYS_AT_A_TIME));
                if let Some(key) = self.among(candidate, start..end) {
                    return Some(key);
                }
                (tried, start) = (tried + end - start, end);
                progress(tried);
            }
        }
        None
    }
}
