//! The way through a whole run for someone with only two keys. It leads into each KASUMI call of a chain, through it a
//! round at a time, and out again.

use crate::algorithms::Run;
use crate::trace::{Name, Path, Stride};
use std::iter::successors;

/// The first of a call's states that `step` comes to from `from`.
fn next_state(from: Name, step: impl Fn(Name) -> Option<Name>) -> Option<Name> {
    successors(step(from), |&name| step(name)).find(|name| matches!(name, Name::L(_) | Name::R(_) | Name::Output))
}

impl Run {
    /// A stride that is longer than one operation passes over the calls.
    pub fn walk_on(&self, at: Path, stride: Stride) -> Option<Path> {
        let graph = self.graph_of(at);
        if let Some(call) = at.call {
            let state = next_state(at.name, |name| graph.forward(name, Stride::Operation));
            return Some(state.map_or(call.output().into(), |name| at.sibling(name)));
        }
        let next = graph.forward(at.name, stride)?;
        let ends_a_call = next.call().is_some_and(|call| call.output() == next);
        if ends_a_call && stride == Stride::Operation { self.step_into(next.into()) } else { Some(next.into()) }
    }

    /// The way back leaves a call at its start, and enters none.
    pub fn walk_back(&self, at: Path, stride: Stride) -> Option<Path> {
        let graph = self.graph_of(at);
        let Some(call) = at.call else { return graph.back(at.name, stride).map(Path::from) };
        Some(match next_state(at.name, |name| graph.back(name, Stride::Operation)) {
            Some(name) => at.sibling(name),
            None => self.chain().back(call.output(), Stride::Operation).unwrap_or(call.output()).into(),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algorithms::Algorithm;
    use crate::published::example;
    use crate::trace::Wire;

    #[test]
    fn the_walk_has_every_step_of_a_chain_and_every_round_of_its_calls() {
        for &algorithm in &Algorithm::ALL[1..] {
            let run = Run::new(example(algorithm));
            let (chain, first) = (run.chain(), Path::from(run.chain().step(0)));
            let walk: Vec<_> = successors(Some(first), |&at| run.walk_on(at, Stride::Operation)).take(999).collect();
            let outside = walk.iter().filter(|at| at.call.is_none()).map(|at| at.name);
            assert!(outside.eq((0..chain.step_count()).map(|place| chain.step(place))), "{algorithm:?}");
            for round in 1..=8 {
                assert_eq!(walk.iter().filter(|at| at.name == Name::L(round)).count(), run.blocks() + 1);
            }
        }
    }

    #[test]
    fn a_call_is_left_backwards_too_and_a_long_stride_enters_none() {
        let run = Run::new(example(Algorithm::F8));
        let before = Path::from(Name::Block(1, Wire::In));
        let inside = run.walk_on(before, Stride::Operation).unwrap();
        assert_eq!(inside.to_string(), "block.1/L0");
        assert_eq!(run.walk_back(inside, Stride::Operation), Some(before));
        assert_eq!(run.walk_on(before, Stride::Function), Some(Name::Block(1, Wire::Out).into()));
    }
}
