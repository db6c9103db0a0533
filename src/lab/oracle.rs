//! The cipher as an attacker meets it. The fields are private, so no attack can read a key.

use crate::cipher::Kasumi;
use std::cell::Cell;

/// A key that an attack is to find. Whoever sets the attack up holds it, and hands over only oracles.
pub(super) struct Secret {
    key: u128,
    asked: Cell<usize>,
}

/// Answers for one key, and counts each block that it is asked for.
pub(super) struct Oracle<'s> {
    cipher: Kasumi,
    rounds: u8,
    asked: &'s Cell<usize>,
}

impl Secret {
    pub fn new(key: u128) -> Self {
        Self { key, asked: Cell::new(0) }
    }

    pub fn oracle(&self, rounds: u8) -> Oracle<'_> {
        self.related_oracle(rounds, 0)
    }

    /// For the key that differs from the secret by `difference`.
    pub fn related_oracle(&self, rounds: u8, difference: u128) -> Oracle<'_> {
        Oracle { cipher: Kasumi::new(self.key ^ difference), rounds, asked: &self.asked }
    }
}

impl Oracle<'_> {
    #[inline]
    pub fn encrypt(&self, block: u64) -> u64 {
        self.asked.set(self.asked.get() + 1);
        self.cipher.encrypt_rounds(self.rounds, block)
    }

    #[inline]
    pub fn decrypt(&self, block: u64) -> u64 {
        self.asked.set(self.asked.get() + 1);
        self.cipher.decrypt_rounds(self.rounds, block)
    }

    /// How many blocks all the oracles of this secret have been asked for.
    pub fn blocks(&self) -> usize {
        self.asked.get()
    }
}
