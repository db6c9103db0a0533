//! The KASUMI block cipher and its functions FL, FO and FI (TS 35.202).

use super::sbox::{S7, S9};
use super::schedule::{RoundKeys, schedule};
use crate::trace::Wire::{And, AndRotated, In, KeyNine, KeySeven, L, Nine, Or, OrRotated, Out, R, Seven};
use crate::trace::{Name, Op, Param, Plain, Recorder, Sbox, Section, Word};
use std::fmt;

const INPUT: Name = Name::Param(Param::Input);

/// KASUMI under one key: a 64-bit block cipher with a 128-bit key.
///
/// ```
/// let kasumi = kasumi_explorer::Kasumi::new(0x2BD6459F_82C5B300_952C4910_4881FF48);
/// assert_eq!(kasumi.encrypt(0xEA024714_AD5C4D84), 0xDF1F9B25_1C0BF45F);
/// assert_eq!(kasumi.decrypt(0xDF1F9B25_1C0BF45F), 0xEA024714_AD5C4D84);
/// ```
#[derive(Clone)]
pub struct Kasumi {
    rounds: [RoundKeys; 8],
}

/// Shows nothing of the subkeys, which give the key away.
impl fmt::Debug for Kasumi {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Kasumi").finish_non_exhaustive()
    }
}

impl Kasumi {
    /// Runs the key schedule. The key's first byte is the most significant.
    #[must_use]
    pub fn new(key: u128) -> Self {
        Self::new_with(key, &mut Plain)
    }

    /// Encrypts one block.
    #[must_use]
    pub fn encrypt(&self, block: u64) -> u64 {
        self.encrypt_with(block, &mut Plain)
    }

    /// Decrypts one block.
    #[must_use]
    pub fn decrypt(&self, block: u64) -> u64 {
        self.decrypt_with(block, &mut Plain)
    }

    pub(crate) fn new_with(key: u128, rec: &mut impl Recorder) -> Self {
        Self { rounds: schedule(key, rec) }
    }

    pub(crate) fn encrypt_with(&self, block: u64, rec: &mut impl Recorder) -> u64 {
        rec.section(Section::Round(1));
        let (mut left, mut right) = split(block, 0, rec);
        for i in 1..9 {
            rec.section(Section::Round(i));
            let (f, f_name) = self.f(i, left, rec);
            let next = rec.word(Name::L(i), 32, Op::Xor(Name::R(i - 1), f_name), right ^ f);
            right = rec.word(Name::R(i), 32, Op::Same(Name::L(i - 1)), left);
            left = next;
        }
        join(left, right, 8, rec)
    }

    /// Undoes the rounds from 8 to 1. Each wire keeps the name that it has in encryption.
    pub(crate) fn decrypt_with(&self, block: u64, rec: &mut impl Recorder) -> u64 {
        rec.section(Section::Round(8));
        let (mut left, mut right) = split(block, 8, rec);
        for i in (1..9).rev() {
            rec.section(Section::Round(i));
            let previous = rec.word(Name::L(i - 1), 32, Op::Same(Name::R(i)), right);
            let (f, f_name) = self.f(i, previous, rec);
            right = rec.word(Name::R(i - 1), 32, Op::Xor(Name::L(i), f_name), left ^ f);
            left = previous;
        }
        join(left, right, 0, rec)
    }

    /// KASUMI cut short: the state after the first `rounds` rounds.
    #[inline]
    pub(crate) fn encrypt_rounds(&self, rounds: u8, block: u64) -> u64 {
        let round = |(left, right): (u32, u32), i| (right ^ self.f(i, left, &mut Plain).0, left);
        let (left, right) = (1..=rounds).fold(split(block, 0, &mut Plain), round);
        join(left, right, rounds, &mut Plain)
    }

    /// Undoes [`Self::encrypt_rounds`].
    #[inline]
    pub(crate) fn decrypt_rounds(&self, rounds: u8, block: u64) -> u64 {
        let round = |(left, right): (u32, u32), i| (right, left ^ self.f(i, right, &mut Plain).0);
        let (left, right) = (1..=rounds).rev().fold(split(block, rounds, &mut Plain), round);
        join(left, right, 0, &mut Plain)
    }

    /// The round function, and the name of its result: FL then FO in odd rounds, FO then FL in even ones.
    #[inline]
    fn f(&self, i: u8, x: u32, rec: &mut impl Recorder) -> (u32, Name) {
        let keys = &self.rounds[usize::from(i - 1)];
        if i % 2 == 1 {
            let x = fl(i, x, Name::L(i - 1), keys, rec);
            (fo(i, x, Name::FL(i, Out), keys, rec), Name::FO(i, Out))
        } else {
            let x = fo(i, x, Name::L(i - 1), keys, rec);
            (fl(i, x, Name::FO(i, Out), keys, rec), Name::FL(i, Out))
        }
    }
}

#[inline]
fn split(block: u64, i: u8, rec: &mut impl Recorder) -> (u32, u32) {
    let left = rec.word(Name::L(i), 32, Op::Slice(INPUT, 0), u32::low(block.widen() >> 32));
    (left, rec.word(Name::R(i), 32, Op::Slice(INPUT, 32), u32::low(block.widen())))
}

#[inline]
fn join(left: u32, right: u32, i: u8, rec: &mut impl Recorder) -> u64 {
    rec.word(Name::Output, 64, Op::Concat(Name::L(i), Name::R(i)), u64::from(left) << 32 | u64::from(right))
}

/// Function FL of round `i`, on `x`, which is the wire `from`.
#[inline]
pub(crate) fn fl(i: u8, x: u32, from: Name, keys: &RoundKeys, rec: &mut impl Recorder) -> u32 {
    let at = |wire| Name::FL(i, wire);
    let x = rec.word(at(In), 32, Op::Same(from), x);
    let left = rec.word(at(L(0)), 16, Op::Slice(at(In), 0), u16::low(x.widen() >> 16));
    let right = rec.word(at(R(0)), 16, Op::Slice(at(In), 16), u16::low(x.widen()));

    let and = rec.word(at(And), 16, Op::And(at(L(0)), Name::KL(i, 1)), left & keys.kl[0]);
    let and = rec.word(at(AndRotated), 16, Op::Rotate(at(And), 1), and.rotate_left(1));
    let right = rec.word(at(R(1)), 16, Op::Xor(at(R(0)), at(AndRotated)), right ^ and);

    let or = rec.word(at(Or), 16, Op::Or(at(R(1)), Name::KL(i, 2)), right | keys.kl[1]);
    let or = rec.word(at(OrRotated), 16, Op::Rotate(at(Or), 1), or.rotate_left(1));
    let left = rec.word(at(L(1)), 16, Op::Xor(at(L(0)), at(OrRotated)), left ^ or);

    rec.word(at(Out), 32, Op::Concat(at(L(1)), at(R(1))), u32::from(left) << 16 | u32::from(right))
}

/// Function FO of round `i`, on `x`, which is the wire `from`.
#[inline]
pub(crate) fn fo(i: u8, x: u32, from: Name, keys: &RoundKeys, rec: &mut impl Recorder) -> u32 {
    let at = |wire| Name::FO(i, wire);
    let x = rec.word(at(In), 32, Op::Same(from), x);
    let mut left = rec.word(at(L(0)), 16, Op::Slice(at(In), 0), u16::low(x.widen() >> 16));
    let mut right = rec.word(at(R(0)), 16, Op::Slice(at(In), 16), u16::low(x.widen()));
    for j in 1..4 {
        let (ko, ki) = (keys.ko[usize::from(j - 1)], keys.ki[usize::from(j - 1)]);
        let keyed = rec.word(Name::FI(i, j, In), 16, Op::Xor(at(L(j - 1)), Name::KO(i, j)), left ^ ko);
        let mixed = fi(i, j, keyed, ki, rec);
        let next = rec.word(at(R(j)), 16, Op::Xor(Name::FI(i, j, Out), at(R(j - 1))), mixed ^ right);
        left = rec.word(at(L(j)), 16, Op::Same(at(R(j - 1))), right);
        right = next;
    }
    rec.word(at(Out), 32, Op::Concat(at(L(3)), at(R(3))), u32::from(left) << 16 | u32::from(right))
}

/// Function FI. Its input splits 9‖7, but its key and its output split 7‖9.
#[inline]
pub(crate) fn fi(i: u8, j: u8, x: u16, ki: u16, rec: &mut impl Recorder) -> u16 {
    let at = |wire| Name::FI(i, j, wire);
    let nine = rec.word(at(Nine(0)), 9, Op::Slice(at(In), 0), x >> 7);
    let seven = rec.word(at(Seven(0)), 7, Op::Slice(at(In), 9), x & 0x7F);

    let nine = rec.word(at(Nine(1)), 9, Op::Lookup(Sbox::S9, at(Nine(0))), S9[usize::from(nine & 0x1FF)]);
    let nine = rec.word(at(Nine(2)), 9, Op::Xor(at(Nine(1)), at(Seven(0))), nine ^ seven);
    let seven = rec.word(at(Seven(1)), 7, Op::Lookup(Sbox::S7, at(Seven(0))), S7[usize::from(seven & 0x7F)]);
    let seven = rec.word(at(Seven(2)), 7, Op::Xor(at(Seven(1)), at(Nine(2))), seven ^ (nine & 0x7F));

    let key_seven = rec.word(at(KeySeven), 7, Op::Slice(Name::KI(i, j), 0), ki >> 9);
    let key_nine = rec.word(at(KeyNine), 9, Op::Slice(Name::KI(i, j), 7), ki & 0x1FF);
    let seven = rec.word(at(Seven(3)), 7, Op::Xor(at(Seven(2)), at(KeySeven)), seven ^ key_seven);
    let nine = rec.word(at(Nine(3)), 9, Op::Xor(at(Nine(2)), at(KeyNine)), nine ^ key_nine);

    let nine = rec.word(at(Nine(4)), 9, Op::Lookup(Sbox::S9, at(Nine(3))), S9[usize::from(nine & 0x1FF)]);
    let nine = rec.word(at(Nine(5)), 9, Op::Xor(at(Nine(4)), at(Seven(3))), nine ^ seven);
    let seven = rec.word(at(Seven(4)), 7, Op::Lookup(Sbox::S7, at(Seven(3))), S7[usize::from(seven & 0x7F)]);
    let seven = rec.word(at(Seven(5)), 7, Op::Xor(at(Seven(4)), at(Nine(5))), seven ^ (nine & 0x7F));

    rec.word(at(Out), 16, Op::Concat(at(Seven(5)), at(Nine(5))), seven << 9 | nine)
}
