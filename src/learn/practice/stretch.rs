//! The parts of a run that can be practised, and which of their steps are worth a question.

use crate::algorithms::kasumi::layout::{Level, Zoom};
use crate::algorithms::{Algorithm, Figure, Part, Run};
use crate::trace::{Graph, Name, Op, Param, Path, Section, Stride, Wire};
use std::iter::successors;

/// Wider values are keys and whole messages, which are long work and teach nothing more.
const WIDEST: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "kebab-case")]
pub(crate) enum Stretch {
    /// From the cursor to the end of its round or block.
    FromHere,
    FL,
    FI,
    Round,
    Block,
    Count,
}

impl Stretch {
    pub fn of(run: &Run) -> Vec<Self> {
        let algorithm = run.algorithm();
        let fl = (!run.alteration().is_off(Part::FL)).then_some(Self::FL);
        let block = (algorithm != Algorithm::Kasumi).then_some(Self::Block);
        let count = algorithm.field(Param::Fn).map(|_| Self::Count);
        [Some(Self::FromHere), fl, Some(Self::FI), Some(Self::Round), block, count].into_iter().flatten().collect()
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::FromHere => "From here",
            Self::FL => "One FL",
            Self::FI => "One FI",
            Self::Round => "A round",
            Self::Block => "A block",
            Self::Count => "COUNT",
        }
    }

    /// The questions of the stretch that is nearest to `at`. There may be none.
    pub(super) fn questions(self, run: &Run, at: Path) -> Vec<Path> {
        let in_call = if run.is_in_call(at) { at } else { Path { call: run.call_near(at), name: Name::L(0) } };
        let zoom = Zoom::at(run, in_call);
        let i = if let Figure::Round(_, i) = zoom.figure(Level::Round) { i } else { 1 };
        let j = if let Figure::FI(_, j) = zoom.figure(Level::Detail) { j } else { 1 };
        let rest_from = |first: Path| rest_of_section(run, first);
        match self {
            Self::FromHere => rest_from(at),
            Self::FL => questions_between(run, in_call.sibling(Name::FL(i, Wire::L(0))), Name::FL(i, Wire::Out)),
            Self::FI => {
                questions_between(run, in_call.sibling(Name::FI(i, j, Wire::Nine(0))), Name::FI(i, j, Wire::Out))
            }
            Self::Round => start_of(&run.graph_of(in_call), Section::Round(i))
                .map_or_else(Vec::new, |first| rest_from(in_call.sibling(first))),
            Self::Block => {
                // The first block has no feedback yet, so the second teaches more.
                let n = run.call_near(at).and_then(|call| call.output().row()).filter(|&n| n > 0).unwrap_or(1);
                let section = Section::Block(n.min(run.blocks().saturating_sub(1)));
                start_of(run.chain(), section).map_or_else(Vec::new, |first| rest_from(first.into()))
            }
            Self::Count => questions_between(run, Name::T1.into(), Name::Param(Param::Count)),
        }
    }
}

fn start_of(graph: &Graph, section: Section) -> Option<Name> {
    graph.sections().find(|(known, _)| *known == section).map(|(_, places)| graph.step(places.start))
}

/// Whether there is something to work out, by hand, that is more than copying digits.
fn is_worth_asking(graph: &Graph, name: Name) -> bool {
    let Some(node) = graph.node(name) else { return false };
    let fills_digits = |name| graph.width(name).is_multiple_of(4);
    let is_work = match node.op {
        Op::Slice(from, start) => !(start.is_multiple_of(4) && fills_digits(from) && fills_digits(name)),
        Op::Concat(left, right) => !(fills_digits(left) && fills_digits(right)),
        Op::Xor3(a, ..) => graph.value(a) != Some(&node.value),
        Op::Input
        | Op::Constant
        | Op::Same(_)
        | Op::Copy(_)
        | Op::Repeat(_)
        | Op::Stream { .. }
        | Op::Kasumi { .. }
        | Op::Frame(..)
        | Op::Payload(_)
        | Op::Splice(..) => false,
        _ => true,
    };
    is_work && node.value.width() <= WIDEST
}

/// The questions from `first` on, for as long as `belongs` holds.
fn questions_while(graph: &Graph, first: Path, belongs: impl Fn(Name) -> bool) -> impl Iterator<Item = Path> {
    successors(Some(first.name), |&name| graph.forward(name, Stride::Operation))
        .take_while(move |&name| belongs(name))
        .filter(|&name| is_worth_asking(graph, name))
        .map(move |name| first.sibling(name))
}

pub(crate) fn questions_between(run: &Run, first: Path, last: Name) -> Vec<Path> {
    let graph = run.graph_of(first);
    questions_while(&graph, first, |name| graph.id(name) <= graph.id(last)).collect()
}

fn rest_of_section(run: &Run, first: Path) -> Vec<Path> {
    let graph = run.graph_of(first);
    let section = graph.section_of(graph.step(graph.place(first.name)));
    questions_while(&graph, first, |name| name == first.name || graph.section_of(name) == section).collect()
}

/// The first question after `at`. The end of a call leads on to its chain.
pub(super) fn question_after(run: &Run, at: Path) -> Option<Path> {
    let after = |at: Path| questions_while(&run.graph_of(at), at, |_| true).find(|&next| next != at);
    after(at).or_else(|| after(at.call?.output().into()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::published::example;

    fn asked(stretch: Stretch, algorithm: Algorithm, at: &str) -> Vec<String> {
        let questions = stretch.questions(&Run::new(example(algorithm)), Path::parse(at).unwrap());
        questions.iter().map(Path::to_string).collect()
    }

    #[test]
    fn a_stretch_leaves_out_what_only_copies_digits() {
        let fl = ["and", "and.rotated", "R1", "or", "or.rotated", "L1"];
        assert_eq!(asked(Stretch::FL, Algorithm::Kasumi, "FI3.2.out"), fl.map(|wire| format!("FL3.{wire}")));
        assert_eq!(asked(Stretch::FL, Algorithm::F9, "block.1.in"), fl.map(|wire| format!("block.1/FL1.{wire}")));
        assert_eq!(asked(Stretch::Block, Algorithm::F8, "block.3/L2"), ["block.3.in", "block.3.data"]);
    }

    #[test]
    fn a_round_is_its_functions_and_the_xors_between_them() {
        let (fi, round) = (asked(Stretch::FI, Algorithm::Kasumi, "L0"), asked(Stretch::Round, Algorithm::Kasumi, "K1"));
        assert_eq!((fi.len(), fi[0].as_str(), fi[12].as_str()), (13, "FI1.1.nine.0", "FI1.1.out"));
        assert_eq!((round.len(), round.last().unwrap().as_str()), (6 + 3 * (13 + 2) + 1, "L1"));
    }

    #[test]
    fn the_end_of_a_call_leads_on_to_the_chain() {
        let run = Run::new(example(Algorithm::F8));
        assert_eq!(question_after(&run, Path::parse("block.2/L8").unwrap()), Path::parse("block.2.data"));
        assert_eq!(question_after(&run, Path::parse("output").unwrap()), None);
    }
}
