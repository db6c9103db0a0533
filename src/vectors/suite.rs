//! Which inputs a suite has. They follow from its name alone.

use super::coverage::Coverage;
use crate::algorithms::{Algorithm, Edge, Edges, Inputs, words_from};
use crate::export::SUITE_FORMAT;
use crate::trace::{Mode, Param};
use std::fmt;

/// With fewer bits than this, a wrong value could be right by chance.
pub(crate) const BITS_NEEDED: usize = 32;
pub(crate) const DEFAULT_SEED: u32 = 1;
/// A file's rows follow from its name, so this grows whenever they change.
const VERSION: u8 = 2;
/// Each row that is there for the S-boxes is the best of this many, which keeps those rows few.
const CANDIDATES: usize = 32;

/// The test inputs for one algorithm and one seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Suite {
    pub algorithm: Algorithm,
    pub seed: u32,
    pub(super) version: u8,
    /// Whether it has each row again, to be decrypted.
    pub(super) decrypts: bool,
}

/// Its name, as its file has it.
impl fmt::Display for Suite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let option = if self.decrypts { "/decrypt" } else { "" };
        write!(f, "{SUITE_FORMAT}/v{}/{}/{}{option}", self.version, self.algorithm.id(), self.seed)
    }
}

/// Whether a slip in any of the run's KASUMI calls would show, as one in a last block of a few bits might not.
fn shows_every_call(inputs: &Inputs) -> bool {
    let length = inputs.algorithm().descriptor().keystream_length.and_then(|param| inputs.algorithm().field(param));
    length.is_none_or(|field| !(1..BITS_NEEDED).contains(&(inputs.word::<usize>(field.param) * field.unit_bits() % 64)))
}

impl Suite {
    pub fn new(algorithm: Algorithm, seed: u32) -> Self {
        Self { algorithm, seed, version: VERSION, decrypts: false }
    }

    /// The same with rows to decrypt, if the algorithm has a decryption of its own.
    pub fn with(self, mode: Mode) -> Option<Self> {
        let decrypts = mode == Mode::Decrypt;
        (!decrypts || self.algorithm.field(Param::Decrypt).is_some()).then_some(Self { decrypts, ..self })
    }

    pub(super) fn parse(name: &str) -> Option<Self> {
        let (version, algorithm, seed, mode) = match name.split('/').collect::<Vec<_>>()[..] {
            [SUITE_FORMAT, "v1", algorithm, seed] => (1, algorithm, seed, Mode::Encrypt),
            [SUITE_FORMAT, "v2", algorithm, seed] => (2, algorithm, seed, Mode::Encrypt),
            [SUITE_FORMAT, "v2", algorithm, seed, "decrypt"] => (2, algorithm, seed, Mode::Decrypt),
            _ => return None,
        };
        Self { version, ..Self::new(Algorithm::parse(algorithm)?, seed.parse().ok()?) }.with(mode)
    }

    /// Each version has the rows of the one before, and then its own.
    pub fn rows(self) -> Vec<Edge> {
        let mut next = words_from(&Self { version: 1, decrypts: false, ..self }.to_string());
        let mut rows = Edges::of(self.algorithm, &mut next);
        self.use_every_entry(&mut rows, &mut next);
        if self.version >= 2 {
            rows.extend(Edges::of_state(self.algorithm, &mut next));
        }
        if self.decrypts {
            let backwards = |row: &Edge| Some(Edge { inputs: row.inputs.with_word(Param::Decrypt, 1)?, ..*row });
            rows.extend(rows.iter().filter_map(backwards).collect::<Vec<_>>());
        }
        rows
    }

    /// Adds as many rows as it takes to use every S-box entry.
    fn use_every_entry(self, rows: &mut Vec<Edge>, next: &mut dyn FnMut() -> u128) {
        let telling: Vec<_> = rows.iter().map(|row| &row.inputs).filter(|inputs| shows_every_call(inputs)).collect();
        let mut unused = Coverage::of_all(&telling).unused();
        while !unused.is_empty() {
            let candidates = (0..CANDIDATES).map(|_| Edges::usual(self.algorithm, next)).map(|inputs| {
                let coverage = Coverage::of(&inputs);
                (unused.iter().copied().filter(|&(sbox, index)| coverage.first_use(sbox)[index] == 0).collect(), inputs)
            });
            let best: Option<(Vec<_>, _)> = candidates.min_by_key(|(left, _): &(Vec<_>, _)| left.len());
            if let Some((left, inputs)) = best.filter(|(left, _)| left.len() < unused.len()) {
                unused = left;
                rows.push(Edge { aim: "Every S-box entry", inputs });
            }
        }
    }
}
