//! The whole key of two rounds, from chosen blocks.
//!
//! With L0 at zero, round 1 only XORs a constant into R0. So the oracle gives round 2's function, FL(FO(l, r)), for
//! any l and r, and its eight subkeys can be taken one after another.

use super::clues::{FiKey, PartialKey, PartialWord, fold, halves, words};
use super::oracle::Oracle;
use crate::cipher::schedule::{Derivation, KI, KL, KO};
use crate::trace::{Name, Sbox};
use fastrand::Rng;

/// A pair lets one wrong guess in about 128 through, so only an oracle that is not KASUMI could need more.
const MOST_PAIRS: usize = 32;

/// An input (l, r) of round 2's function, and its output (l′, r′).
pub(super) type Corner = [u16; 4];

/// What one pair leaves of the guesses.
pub(super) struct Sifting {
    pub inputs: [u16; 2],
    /// The difference that a guess must explain.
    pub wanted: u16,
    pub left: Vec<u16>,
}

pub(super) struct FoundSubkey {
    pub name: Name,
    pub derivation: Derivation,
    pub value: u16,
    /// How many blocks had been asked for by then.
    pub blocks: usize,
}

impl FoundSubkey {
    pub fn key_of(subkeys: &[Self]) -> PartialKey {
        let add = |key: PartialKey, found: &Self| key.with_subkey(2, found.derivation, PartialWord::whole(found.value));
        subkeys.iter().fold(PartialKey::default(), add)
    }
}

/// Round 2's subkeys, and the steps to them that the lab shows.
pub(super) struct TwoRoundBreak {
    /// The first square, and the first FI's first 65,536 guesses.
    pub square: [Corner; 4],
    pub siftings: Vec<Sifting>,
    pub subkeys: Vec<FoundSubkey>,
    pub blocks: usize,
}

/// The XOR of the four corners' l′, and of their r′.
pub(super) fn corner_sums(square: &[Corner; 4]) -> [u16; 2] {
    [2, 3].map(|column| square.iter().fold(0, |sum, corner| sum ^ corner[column]))
}

/// Sifts all 65,536 guesses with pairs of 0 and an input from `pick`. `probe` is an FI, but for a constant, and `seen`
/// is the part of its output that `key_of` a guess bears on.
fn sift(
    probe: &dyn Fn(u16) -> u16,
    pick: &mut dyn FnMut() -> u16,
    seen: fn(u16) -> u16,
    key_of: &dyn Fn(u16) -> FiKey,
) -> (FiKey, Vec<Sifting>) {
    let (mut left, mut siftings): (Vec<_>, _) = ((0..=u16::MAX).collect(), Vec::new());
    while left.len() > 1 && siftings.len() < MOST_PAIRS {
        let input = pick();
        let wanted = seen(probe(input));
        left.retain(|&guess| {
            let key = key_of(guess);
            seen(key.fi(0) ^ key.fi(input)) == wanted
        });
        siftings.push(Sifting { inputs: [0, input], wanted, left: left.clone() });
    }
    (left.first().map_or_else(FiKey::default, |&guess| key_of(guess)), siftings)
}

/// An FI's 32 key bits, 16 at a time, and how the first 16 were sifted.
fn break_fi(probe: &dyn Fn(u16) -> u16, rng: &mut Rng) -> (FiKey, Vec<Sifting>) {
    let base = probe(0);
    let difference = |input| probe(input) ^ base;
    // While the low seven bits of the input stand still, those of KO only add a constant to the top seven of KI.
    let as_if_zero = |guess: u16| FiKey { ko: guess & 0xFF80, ki: guess << 9 };
    let (first, siftings) = sift(&difference, &mut || rng.u16(1..512) << 7, fold, &as_if_zero);
    let constant = |seven: u16| (Sbox::S7.table()[usize::from(seven)] ^ seven) << 9;
    let whole = |guess: u16| {
        let seven = guess >> 9;
        FiKey { ko: first.ko | seven, ki: first.ki ^ constant(0) ^ constant(seven) ^ guess & 0x1FF }
    };
    (sift(&difference, &mut || rng.u16(1..), |output| output, &whole).0, siftings)
}

/// A subkey of FL, from clues that `next` gives as `(gate, effect)`.
fn read_off(next: &mut dyn FnMut() -> (u16, u16)) -> PartialWord {
    let mut word = PartialWord::default();
    while !word.is_whole() {
        let (gate, effect) = next();
        let Some(more) = word.with_clue(gate, effect) else { break };
        word = more;
    }
    word
}

pub(super) fn attack(oracle: &Oracle, rng: &mut Rng) -> TwoRoundBreak {
    let [_, constant] = halves(oracle.encrypt(0));
    let ask = |l: u16, r: u16| -> Corner {
        let [output, _] = halves(oracle.encrypt(((u32::from(l) << 16 | u32::from(r)) ^ constant).into()));
        let [l_out, r_out] = words(output);
        [l, r, l_out, r_out]
    };
    let mut subkeys = Vec::new();
    let found = |name, derivation, value| FoundSubkey { name, derivation, value, blocks: oracle.blocks() };
    let found_fi = |j: u8, key: FiKey| {
        let n = usize::from(j - 1);
        [found(Name::KO(2, j), KO[n], key.ko), found(Name::KI(2, j), KI[n], key.ki)]
    };

    // FO's left output is FI(l) ⊕ r ⊕ FI(r), which cancels over a square.
    let mut squares = Vec::new();
    let mut next_square = || {
        let (l, r) = (rng.u16(..), rng.u16(..));
        let (other_l, other_r) = (l ^ rng.u16(1..), r ^ rng.u16(1..));
        let square = [ask(l, r), ask(l, other_r), ask(other_l, r), ask(other_l, other_r)];
        let [l_sum, r_sum] = corner_sums(&square);
        squares.push(square);
        (r_sum, l_sum)
    };
    let kl2 = read_off(&mut next_square).inverted().value;
    subkeys.push(found(Name::KL(2, 2), KL[1], kl2));
    let fo_left = |[.., l_out, r_out]: Corner| l_out ^ (r_out | kl2).rotate_left(1);

    let (first, siftings) = break_fi(&|l| fo_left(ask(l, 0)), rng);
    subkeys.extend(found_fi(1, first));
    subkeys.extend(found_fi(2, break_fi(&|r| fo_left(ask(0, r)) ^ r, rng).0));

    // With r = FI(l) the third FI always gets 0, so both halves of FO's output differ alike.
    let steady = |l| ask(l, first.fi(l));
    let base = steady(0);
    let mut next_pair = || {
        let corner = steady(rng.u16(1..));
        let difference = fo_left(corner) ^ fo_left(base);
        (difference, corner[3] ^ base[3] ^ difference)
    };
    let kl1 = read_off(&mut next_pair).value;
    subkeys.push(found(Name::KL(2, 1), KL[0], kl1));

    let third_fi = |input| {
        let corner = ask(0, input ^ first.fi(0));
        let left = fo_left(corner);
        corner[3] ^ (left & kl1).rotate_left(1) ^ left
    };
    subkeys.extend(found_fi(3, break_fi(&third_fi, rng).0));

    TwoRoundBreak { square: squares[0], siftings, subkeys, blocks: oracle.blocks() }
}
