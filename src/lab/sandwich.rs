//! The sandwich distinguisher of seven rounds (Dunkelman, Keller and Shamir, CRYPTO 2010).

use super::related::{FourOracles, ON_THE_LEFT, ON_THE_RIGHT};
use fastrand::Rng;

pub(super) const TRIES: usize = 1 << 16;
const MOST_BATCHES: usize = 3;
/// One try in this many comes back through seven rounds.
pub(super) const ODDS: usize = 1 << 14;

/// Four blocks and their ciphertexts, under Ka, Kb, Kc and Kd.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Quartet {
    pub plain: [u64; 4],
    pub ciphered: [u64; 4],
}

impl Quartet {
    pub(super) fn throw([a, b, c, d]: &FourOracles, pa: u64) -> Self {
        let pb = pa ^ ON_THE_RIGHT;
        let (ca, cb) = (a.encrypt(pa), b.encrypt(pb));
        let (cc, cd) = (ca ^ ON_THE_LEFT, cb ^ ON_THE_LEFT);
        Self { plain: [pa, pb, c.decrypt(cc), d.decrypt(cd)], ciphered: [ca, cb, cc, cd] }
    }

    /// Pc ⊕ Pd.
    pub fn arrival(&self) -> u64 {
        self.plain[2] ^ self.plain[3]
    }

    pub fn came_back(&self) -> bool {
        self.arrival() == ON_THE_RIGHT
    }
}

pub(super) struct Throws {
    pub first: Quartet,
    pub returned: Vec<Quartet>,
    pub tries: usize,
    pub blocks: usize,
}

/// `tries` is at least 1.
pub(super) fn throw_many(oracles: &FourOracles, tries: usize, rng: &mut Rng) -> Throws {
    let mut throw = || Quartet::throw(oracles, rng.u64(..));
    let first = throw();
    let returned = std::iter::once(first).chain((1..tries).map(|_| throw())).filter(Quartet::came_back).collect();
    Throws { first, returned, tries, blocks: oracles[0].blocks() }
}

/// One batch in about fifty has no quartet that comes back. Then there is another, and the count is of both.
pub(super) fn throw_until_returned(oracles: &FourOracles, rng: &mut Rng) -> Throws {
    let mut throws = throw_many(oracles, TRIES, rng);
    while throws.returned.is_empty() && throws.tries < MOST_BATCHES * TRIES {
        throws = Throws { tries: throws.tries + TRIES, ..throw_many(oracles, TRIES, rng) };
    }
    throws
}
