//! The key schedule (TS 35.202).

use crate::trace::{Name, Op, Param, Recorder, Section, Word};

pub(crate) const C: [u16; 8] = [0x0123, 0x4567, 0x89AB, 0xCDEF, 0xFEDC, 0xBA98, 0x7654, 0x3210];

/// How far a subkey's word lies ahead of its round's number. It is Kj rotated if a rotation is given, and Kj′ if not.
pub(crate) type Derivation = (u8, Option<u32>);

pub(crate) const KL: [Derivation; 2] = [(0, Some(1)), (2, None)];
pub(crate) const KO: [Derivation; 3] = [(1, Some(5)), (5, Some(8)), (6, Some(13))];
pub(crate) const KI: [Derivation; 3] = [(4, None), (3, None), (7, None)];

/// `i + ahead`, wrapping from 8 to 1.
#[inline]
pub(crate) fn word_ahead(i: u8, ahead: u8) -> u8 {
    (i - 1 + ahead) % 8 + 1
}

/// The subkeys of one round.
#[derive(Clone, Copy, Default)]
pub(crate) struct RoundKeys {
    pub kl: [u16; 2],
    pub ko: [u16; 3],
    pub ki: [u16; 3],
}

pub(super) fn schedule(key: u128, rec: &mut impl Recorder) -> [RoundKeys; 8] {
    rec.section(Section::Keys);
    let (mut k, mut k_prime) = ([0; 8], [0; 8]);
    for (n, j) in (1..=8).enumerate() {
        k[n] = rec.word(Name::K(j), 16, Op::Slice(Name::Param(Param::Key), 16 * n), u16::low(key >> (112 - 16 * n)));
    }
    for (n, j) in (1..=8).enumerate() {
        let c = rec.word(Name::C(j), 16, Op::Constant, C[n]);
        k_prime[n] = rec.word(Name::KPrime(j), 16, Op::Xor(Name::K(j), Name::C(j)), k[n] ^ c);
    }

    let mut rounds = [RoundKeys::default(); 8];
    for (keys, i) in rounds.iter_mut().zip(1..=8) {
        let mut subkey = |name, (ahead, rotation): Derivation| {
            let j = word_ahead(i, ahead);
            let n = usize::from(j - 1);
            match rotation {
                Some(by) => rec.word(name, 16, Op::Rotate(Name::K(j), by), k[n].rotate_left(by)),
                None => rec.word(name, 16, Op::Copy(Name::KPrime(j)), k_prime[n]),
            }
        };
        keys.kl[0] = subkey(Name::KL(i, 1), KL[0]);
        keys.kl[1] = subkey(Name::KL(i, 2), KL[1]);
        keys.ko[0] = subkey(Name::KO(i, 1), KO[0]);
        keys.ko[1] = subkey(Name::KO(i, 2), KO[1]);
        keys.ko[2] = subkey(Name::KO(i, 3), KO[2]);
        keys.ki[0] = subkey(Name::KI(i, 1), KI[0]);
        keys.ki[1] = subkey(Name::KI(i, 2), KI[1]);
        keys.ki[2] = subkey(Name::KI(i, 3), KI[2]);
    }
    rounds
}
