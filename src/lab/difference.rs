//! A difference's way through the rounds, how likely that way is, and a count of the pairs that end where it does.

use crate::algorithms::{Flips, Inputs, Run};
use crate::cipher::Kasumi;
use crate::trace::{Graph, Mode, Name, Op, Param, Sbox, Value, Word};
use fastrand::Rng;
use rustc_hash::FxHashMap;

/// Enough pairs to meet a trail as likely as the example's, many times over.
const SCOUTS: usize = 256;

/// The XOR of two blocks, and of their keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Difference {
    pub block: u64,
    pub key: u128,
}

/// What a difference does in one round.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct TrailRound {
    /// The round's look-ups in order, and whether each one's input differs.
    pub lookups: Vec<(Sbox, bool)>,
    /// Under a random key, about one pair in 2 to this power that enters the round so also leaves it so.
    pub weight: u32,
    /// The subkeys that differ.
    pub subkeys: Vec<Name>,
    /// The difference in the round function's output, and in the state after the round.
    pub function: u32,
    pub state: u64,
}

impl TrailRound {
    /// Round `i` of two runs of one KASUMI call. The weight is that of the standard's S-boxes, whose difference tables
    /// hold only 0 and 2.
    pub fn new(one: &Graph, other: &Graph, i: u8) -> Self {
        let delta =
            |name| [one, other].map(|graph| graph.value(name).map_or(0, Value::word)).into_iter().fold(0, |a, b| a ^ b);
        let mut round = Self {
            function: u32::low(delta(Name::L(i)) ^ delta(Name::R(i - 1))),
            state: u64::low(delta(Name::L(i)) << 32 | delta(Name::R(i))),
            ..Self::default()
        };
        for node in one.nodes() {
            match (node.name, node.op) {
                (Name::KL(own, _) | Name::KO(own, _) | Name::KI(own, _), _) if own == i && delta(node.name) != 0 => {
                    round.subkeys.push(node.name);
                }
                // Where either operand differs, whether the result does hangs on one random bit.
                (Name::FL(own, _), Op::And(a, b) | Op::Or(a, b)) if own == i => {
                    round.weight += (delta(a) | delta(b)).count_ones();
                }
                (Name::FI(own, ..), Op::Lookup(sbox, input)) if own == i => {
                    let is_active = delta(input) != 0;
                    round.lookups.push((sbox, is_active));
                    round.weight += if is_active { sbox.table().len().ilog2() - 1 } else { 0 };
                }
                _ => {}
            }
        }
        round
    }

    pub fn active(&self) -> usize {
        self.lookups.iter().filter(|(_, is_active)| *is_active).count()
    }
}

/// One pair's way through all eight rounds.
pub(super) struct Trail {
    pub key: u128,
    pub block: u64,
    pub rounds: Vec<TrailRound>,
}

impl Difference {
    /// Of the flips that lie in KASUMI's block and key.
    pub fn of(flips: &Flips) -> Self {
        let mask = |param, width: usize| {
            flips.bits_of(param).filter(|&bit| bit < width).fold(0, |mask, bit| mask | 1_u128 << (width - 1 - bit))
        };
        Self { block: u64::low(mask(Param::Input, 64)), key: mask(Param::Key, 128) }
    }

    fn after(self, rounds: u8, (key, block): (u128, u64)) -> u64 {
        Kasumi::new(key).encrypt_rounds(rounds, block)
            ^ Kasumi::new(key ^ self.key).encrypt_rounds(rounds, block ^ self.block)
    }

    /// The trail of a random pair that ends, after `rounds` rounds, in the difference that was met most often.
    pub fn likeliest_trail(self, rounds: u8, rng: &mut Rng) -> Trail {
        let (mut counts, mut best, mut most) = (FxHashMap::<u64, usize>::default(), (0, 0), 0);
        for _ in 0..SCOUTS {
            let pair = (rng.u128(..), rng.u64(..));
            let count = counts.entry(self.after(rounds, pair)).or_default();
            *count += 1;
            if *count > most {
                (best, most) = (pair, *count);
            }
        }
        let (key, block) = best;
        let run =
            |key, block| Run::new(Inputs::kasumi(key, block, Mode::Encrypt).expect("KASUMI takes any key and block"));
        let (one, other) = (run(key, block), run(key ^ self.key, block ^ self.block));
        Trail { key, block, rounds: (1..=8).map(|i| TrailRound::new(one.chain(), other.chain(), i)).collect() }
    }

    /// For each of `rounds`, how many of `pairs` new pairs, each under a new key, have its difference after it.
    pub fn count(self, rounds: &[TrailRound], pairs: usize, rng: &mut Rng) -> Vec<usize> {
        let mut counts = vec![0; rounds.len()];
        for _ in 0..pairs {
            let (key, block) = (rng.u128(..), rng.u64(..));
            let (one, other) = (Kasumi::new(key), Kasumi::new(key ^ self.key));
            for ((count, round), i) in counts.iter_mut().zip(rounds).zip(1..) {
                *count += usize::from(
                    one.encrypt_rounds(i, block) ^ other.encrypt_rounds(i, block ^ self.block) == round.state,
                );
            }
        }
        counts
    }
}
