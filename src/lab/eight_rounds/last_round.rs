//! Six of round 8's subkeys, from pairs of ciphertexts that entered that round with the difference (δ, 0).
//!
//! δ lies in the left half of FO's input, so the second FI sees no difference, and its subkeys stay open.

use crate::cipher::schedule::{KI, KL, KO};
use crate::lab::clues::{FiKey, PartialKey, PartialWord, fold, halves, words};
use crate::lab::related::WORD_DIFFERENCE;
use std::ops::RangeInclusive;

/// Two ciphertexts whose keys differ in K7, and so in KI of the third FI.
struct RoundPair {
    /// FO's input (l, r) in each, and the difference (Δl′, Δr′) that leaves FL.
    inputs: [[u16; 2]; 2],
    output: [u16; 2],
}

/// What one pair demands of an FI: that its outputs' difference XOR `target` is `(gate AND K) <<< 1`, for one K.
struct Demand {
    inputs: [u16; 2],
    target: u16,
    gate: u16,
}

/// The first FI's subkeys, with as much of KL₂ as goes with them.
pub(in crate::lab) struct FirstFi {
    pub key: FiKey,
    kl2: PartialWord,
}

pub(in crate::lab) struct LastRound(Vec<RoundPair>);

impl FirstFi {
    pub fn key(&self) -> PartialKey {
        PartialKey::default()
            .with_subkey(8, KO[0], PartialWord::whole(self.key.ko))
            .with_subkey(8, KI[0], PartialWord::whole(self.key.ki))
            .with_subkey(8, KL[1], self.kl2)
    }
}

/// Each KO in `kos` and each KI that meet every demand, with their K. A pair's second KI differs by `ki_difference`.
fn solve(
    demands: &[Demand],
    ki_difference: u16,
    kos: RangeInclusive<u16>,
    progress: &mut dyn FnMut(u16),
) -> Vec<(FiKey, PartialWord)> {
    let effect = |demand: &Demand, key: FiKey| {
        let other = FiKey { ki: key.ki ^ ki_difference, ..key };
        key.fi(demand.inputs[0]) ^ other.fi(demand.inputs[1]) ^ demand.target
    };
    // A folded bit needs only KI's top seven bits. Where K reaches neither of its two sources, it must be zero.
    let could_fit = |demand: &Demand, key| {
        let reached = demand.gate.rotate_left(1);
        fold(effect(demand, key)) & !(reached >> 9 | reached) == 0
    };
    let mut solutions = Vec::new();
    for ko in kos {
        for top in (0..128).filter(|top| demands.iter().all(|demand| could_fit(demand, FiKey { ko, ki: top << 9 }))) {
            for key in (0..512).map(|low| FiKey { ko, ki: top << 9 | low }) {
                let meet = |word: PartialWord, demand: &Demand| word.with_clue(demand.gate, effect(demand, key));
                solutions.extend(demands.iter().try_fold(PartialWord::default(), meet).map(|word| (key, word)));
            }
        }
        if ko % 64 == 0 {
            progress(ko);
        }
    }
    solutions
}

impl LastRound {
    /// Each quartet is Ca, Cb, Cc and Cd. Those of one bin all have the same pair (Ca, Cc) through round 8.
    pub fn new(quartets: &[[u64; 4]]) -> Self {
        let pair = |one, other| {
            let ([left, right], [other_left, other_right]) = (halves(one), halves(other));
            RoundPair { inputs: [words(right), words(other_right)], output: words(left ^ other_left) }
        };
        let shared = quartets.first().map(|&[ca, _, cc, _]| pair(ca, cc));
        Self(shared.into_iter().chain(quartets.iter().map(|&[_, cb, _, cd]| pair(cb, cd))).collect())
    }

    /// Every pair must fit Δl′ = Δl ⊕ ((Δr′ AND NOT KL₂) <<< 1), where Δl is the first FI's difference.
    pub fn first_fi(&self, kos: RangeInclusive<u16>, progress: &mut dyn FnMut(u16)) -> Vec<FirstFi> {
        let demand = |pair: &RoundPair| {
            let [target, gate] = pair.output;
            Demand { inputs: pair.inputs.map(|[l, _]| l), target, gate }
        };
        let demands: Vec<_> = self.0.iter().map(demand).collect();
        solve(&demands, 0, kos, progress).into_iter().map(|(key, word)| FirstFi { key, kl2: word.inverted() }).collect()
    }

    /// Every pair must fit Δr′ = Δr ⊕ ((Δl AND KL₁) <<< 1), where Δr is Δl XOR the third FI's difference.
    pub fn third_fi(
        &self,
        first: &FirstFi,
        kos: RangeInclusive<u16>,
        progress: &mut dyn FnMut(u16),
    ) -> Vec<PartialKey> {
        let demand = |pair: &RoundPair| {
            let inputs = pair.inputs.map(|[l, r]| first.key.fi(l) ^ r);
            let gate = inputs[0] ^ inputs[1];
            Demand { inputs, target: pair.output[1] ^ gate, gate }
        };
        let demands: Vec<_> = self.0.iter().map(demand).collect();
        let key = |(third, kl1): (FiKey, PartialWord)| {
            first
                .key()
                .with_subkey(8, KO[2], PartialWord::whole(third.ko))
                .with_subkey(8, KI[2], PartialWord::whole(third.ki))
                .with_subkey(8, KL[0], kl1)
        };
        solve(&demands, WORD_DIFFERENCE, kos, progress).into_iter().map(key).collect()
    }
}
