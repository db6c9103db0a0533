//! How much of the block and of the key each bit of KASUMI's state depends on, round by round.

use super::marks::Marks;
use crate::algorithms::{Alteration, Inputs, Run, SampledInput};
use crate::trace::{Mode, Name, Param};
use crate::wording::counted;

/// Growth follows from the wiring alone, so it is the same for every key and block.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Growth {
    /// In the order of computation, from the input on.
    pub states: Vec<RoundState>,
}

/// Li‖Ri.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RoundState {
    pub i: u8,
    /// For each of its bits, how many of the block's it depends on, and how many of the key's.
    block: Vec<usize>,
    key: Vec<usize>,
}

impl RoundState {
    pub fn counts(&self, input: SampledInput) -> &[usize] {
        match input {
            SampledInput::Block => &self.block,
            SampledInput::Key => &self.key,
        }
    }

    /// How many of `input`'s bits the state's least dependent bit depends on, and its most dependent.
    pub fn range(&self, input: SampledInput) -> (usize, usize) {
        let counts = || self.counts(input).iter().copied();
        (counts().min().unwrap_or(0), counts().max().unwrap_or(0))
    }
}

impl Growth {
    pub fn of(alteration: &Alteration, mode: Mode) -> Option<Self> {
        let run = Run::altered(Inputs::kasumi(0, 0, mode)?, alteration.clone());
        let graph = run.chain();
        let [block, key] = [Param::Input, Param::Key].map(|param| {
            let mut marks = Marks::new(graph);
            marks.add(graph, Name::Param(param), &(0..128).map(|bit| 1_u128 << bit).collect::<Vec<_>>());
            marks.spread_forward(graph);
            marks
        });
        let counts = |marks: &Marks<u128>, i| {
            let half = |name| {
                let sets = marks.of(graph, name);
                (0..32).map(move |bit| sets.get(bit).map_or(0, |set| set.count_ones() as usize))
            };
            [Name::L(i), Name::R(i)].into_iter().flat_map(half).collect()
        };
        let mut states: Vec<_> = (0..=alteration.rounds())
            .map(|i| RoundState { i, block: counts(&block, i), key: counts(&key, i) })
            .collect();
        if mode == Mode::Decrypt {
            states.reverse();
        }
        Some(Self { states })
    }

    /// After how many rounds every bit first depends on all of `input`.
    pub fn complete_after(&self, input: SampledInput) -> Option<usize> {
        self.states.iter().position(|state| state.range(input).0 == input.width())
    }

    pub fn sentence(&self, input: SampledInput) -> String {
        let (all, rounds) = (format!("all of the {}", input.label()), self.states.len() - 1);
        let is_decrypting = self.states[0].i > 0;
        match self.complete_after(input) {
            Some(after) if is_decrypting => {
                format!("Every bit depends on {all} once {} are undone.", counted(after, "round"))
            }
            Some(after) => format!("Every bit depends on {all} after round {after}."),
            None => {
                let some = match self.states[rounds].range(input).0 {
                    0 => "none of it".to_owned(),
                    least => format!("only {least} of its {} bits", input.width()),
                };
                format!("After {}, not every bit depends on {all}: some depend on {some}.", counted(rounds, "round"))
            }
        }
    }
}
