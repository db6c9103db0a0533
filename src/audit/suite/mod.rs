//! Test inputs for someone else's implementation: made from a seed, written with empty results, and recognised when
//! they come back.

mod file;
mod returned;

pub(crate) use file::SuiteFile;
pub(crate) use returned::{Returned, returned};

use super::cause::BITS_NEEDED;
use super::coverage::Coverage;
use crate::algorithms::{Algorithm, Edge, Edges, Inputs, words_from};
use crate::export::SUITE_FORMAT;
use std::fmt;

/// A file's rows follow from its name, so this changes whenever they do.
const VERSION: &str = "v1";
pub(crate) const DEFAULT_SEED: u32 = 1;
/// Each row that is there for the S-boxes is the best of this many, which keeps those rows few.
const CANDIDATES: usize = 32;

/// The test inputs for one algorithm and one seed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Suite {
    pub algorithm: Algorithm,
    pub seed: u32,
}

/// Its name, as its file has it.
impl fmt::Display for Suite {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{SUITE_FORMAT}/{VERSION}/{}/{}", self.algorithm.id(), self.seed)
    }
}

/// Whether a slip in any of the run's KASUMI calls would show, as one in a last block of a few bits might not.
fn shows_every_call(inputs: &Inputs) -> bool {
    let length = inputs.algorithm().descriptor().keystream_length.and_then(|param| inputs.algorithm().field(param));
    length.is_none_or(|field| !(1..BITS_NEEDED).contains(&(inputs.word::<usize>(field.param) * field.unit_bits() % 64)))
}

impl Suite {
    /// Reads a name of this version.
    fn parse(name: &str) -> Option<Self> {
        let [SUITE_FORMAT, VERSION, algorithm, seed] = name.split('/').collect::<Vec<_>>()[..] else { return None };
        Some(Self { algorithm: Algorithm::parse(algorithm)?, seed: seed.parse().ok()? })
    }

    /// The algorithm's edges, and then as many more rows as it takes to use every S-box entry.
    pub fn rows(self) -> Vec<Edge> {
        let mut next = words_from(&self.to_string());
        let mut rows = Edges::of(self.algorithm, &mut next);
        let telling: Vec<_> = rows.iter().map(|row| &row.inputs).filter(|inputs| shows_every_call(inputs)).collect();
        let mut unused = Coverage::of_all(&telling).unused();
        while !unused.is_empty() {
            let candidates = (0..CANDIDATES).map(|_| Edges::usual(self.algorithm, &mut next)).map(|inputs| {
                let coverage = Coverage::of(&inputs);
                (unused.iter().copied().filter(|&(sbox, index)| coverage.first_use(sbox)[index] == 0).collect(), inputs)
            });
            let best: Option<(Vec<_>, _)> = candidates.min_by_key(|(left, _): &(Vec<_>, _)| left.len());
            if let Some((left, inputs)) = best.filter(|(left, _)| left.len() < unused.len()) {
                unused = left;
                rows.push(Edge { aim: "Every S-box entry", inputs });
            }
        }
        rows
    }
}
