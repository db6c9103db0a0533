//! A question that is answered from other values than the step's own operands.

use super::error::LineFault;
use super::quote::{Piece, Runs};
use crate::trace::{Encoding, Graph, Name, Op, Path, Recorder, Value, Wire};

/// One to three values, whose XOR is the answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Prediction {
    terms: Vec<Value>,
    /// The step that is asked for, and its value.
    name: Name,
    answer: Value,
}

impl Prediction {
    pub(super) fn read(text: &str, runs: &Runs, at: Path) -> Result<Self, LineFault> {
        let terms: Vec<_> =
            runs.pieces(text)?.iter().filter_map(Piece::quote).map(|quote| quote.value.clone()).collect();
        let answer = runs.own.value(at).ok_or(LineFault::NoSuchValue(at))?;
        let is_sound = terms.len() <= 3
            && terms.iter().all(|term| term.width() == answer.width())
            && terms.iter().map(Value::bits).reduce(|a, b| a.xor(&b)) == Some(answer.bits());
        if !is_sound {
            return Err(LineFault::unexpected(
                text,
                "one to three placeholders whose XOR is the value that is asked for",
            ));
        }
        Ok(Self { terms, name: at.name, answer })
    }

    /// The sum as a graph of its own, so that it is set out, hinted at and marked like any other step.
    pub fn graph(&self) -> Graph {
        // No run has values of these names.
        let term = |k| Name::Pass(k, Wire::Sum);
        let op = match self.terms.len() {
            1 => Op::Copy(term(0)),
            2 => Op::Xor(term(0), term(1)),
            _ => Op::Xor3(term(0), term(1), term(2)),
        };
        let terms = self.terms.iter().enumerate().map(|(k, value)| (term(k), Op::Input, value));
        let mut graph = Graph::default();
        for (name, op, value) in terms.chain([(self.name, op, &self.answer)]) {
            match *value {
                Value::Word { word, width } => _ = graph.record(name, Encoding::Word(width), op, word),
                Value::Decimal { word, width } => _ = graph.record(name, Encoding::Decimal(width), op, word),
                Value::Bits(ref bits) => _ = graph.bits(name, op, bits.clone()),
            }
        }
        graph
    }
}
