//! A step in words. Every number in a sentence is read from the graph.

use crate::algorithms::words::glossary::Term;
use crate::algorithms::{Algorithm, Alteration, Run};
use crate::trace::{Graph, Mode, Name, Node, Op, Path};
use crate::wording::{counted, shorten, thousands};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Explanation {
    pub title: String,
    /// Why the step is there, and what is done to what. It never gives the result away.
    pub sentence: String,
    /// Follows `sentence` where the result may be shown.
    pub outcome: String,
    /// Where the step is defined, if the specifications define it.
    pub source: Option<&'static str>,
}

/// What an algorithm says of one of its steps. The arithmetic is worded here, alike for all.
pub(crate) struct Purpose {
    title: String,
    why: String,
    source: Option<&'static str>,
    is_standard: bool,
}

/// The value that is being explained.
pub(crate) struct Step<'a> {
    pub graph: &'a Graph,
    pub node: &'a Node,
    pub algorithm: Algorithm,
    pub alteration: &'a Alteration,
}

pub(crate) fn explain(run: &Run, path: Path) -> Explanation {
    let graph = run.graph_of(path);
    let Some(node) = graph.node(path.name) else { return Explanation::default() };
    let step = Step { graph: &graph, node, algorithm: run.algorithm().inside(path), alteration: run.alteration() };
    let Purpose { title, why, source, .. } = step.purpose().unwrap_or_else(|| Purpose::new(step.own_label(), ""));
    let given = matches!(node.op, Op::Input | Op::Constant);
    Explanation {
        title,
        sentence: [why, step.operation()].join(" ").trim().to_owned(),
        outcome: format!("{} {}.", if given { "It is" } else { "That gives" }, shorten(&node.value.to_string(), 17)),
        source,
    }
}

impl Explanation {
    /// How many words there are to read.
    pub fn words(&self) -> usize {
        [&self.title, &self.sentence, &self.outcome].iter().map(|text| text.split_whitespace().count()).sum()
    }
}

impl Purpose {
    pub fn new(title: impl Into<String>, why: impl Into<String>) -> Self {
        Self { title: title.into(), why: why.into(), source: None, is_standard: true }
    }

    /// For a step that the user has changed, and that no specification defines.
    pub fn altered(title: impl Into<String>, why: impl Into<String>) -> Self {
        Self { is_standard: false, ..Self::new(title, why) }
    }

    pub fn defined_in(self, source: &'static str) -> Self {
        Self { source: self.is_standard.then_some(source), ..self }
    }
}

impl Step<'_> {
    pub fn label(&self, name: Name) -> String {
        self.algorithm.label(name)
    }

    pub fn own_label(&self) -> String {
        self.label(self.node.name)
    }

    pub(in crate::algorithms) fn purpose(&self) -> Option<Purpose> {
        let sentences = &self.algorithm.descriptor().sentences;
        match (self.node.name, self.node.op) {
            (Name::Param(param), Op::Input) => {
                let meaning = Term::find(self.algorithm.field(param)?.label)?.meaning;
                Some(Purpose::new(format!("Input: {}", self.own_label()), meaning).defined_in(sentences.source))
            }
            _ => (sentences.purpose)(self),
        }
    }

    fn digits(&self, name: Name) -> String {
        self.graph
            .value(name)
            .map(|value| if value.width() > 1024 { self.label(name) } else { shorten(&value.to_string(), 17) })
            .unwrap_or_default()
    }

    /// What is done, with this run's operands.
    fn operation(&self) -> String {
        let (of, width) = (|name| self.digits(name), self.node.value.width());
        match self.node.op {
            Op::Slice(a, 0) => format!("Take the left {} of {}.", counted(width, "bit"), of(a)),
            Op::Slice(a, start) if start + width == self.graph.width(a) => {
                format!("Take the right {} of {}.", counted(width, "bit"), of(a))
            }
            Op::Slice(a, start) if width == 1 => format!("Take bit {start} of {}.", of(a)),
            Op::Slice(a, start) => {
                format!("Take bits {} to {} of {}.", thousands(start), thousands(start + width - 1), of(a))
            }
            // Joining the hex digits of such parts gives another number.
            Op::Concat(a, b) if !self.graph.width(b).is_multiple_of(4) => {
                let bits = |name| self.graph.value(name).map(|value| value.bits().binary()).unwrap_or_default();
                format!("Put the bits {} in front of the bits {}, and only then read them as hex.", bits(a), bits(b))
            }
            Op::Concat(a, b) => format!("Put the bits of {} in front of those of {}.", of(a), of(b)),
            Op::Xor(a, b) if (width, self.graph.width(b)) == (7, 9) => {
                format!("{} loses its top two bits, and the rest is XORed with {}.", of(b), of(a))
            }
            Op::Xor(a, b) if (width, self.graph.width(b)) == (9, 7) => {
                format!("{} is XORed with {}, as if it had two zero bits in front.", of(b), of(a))
            }
            Op::Xor(a, b) if self.graph.width(b) > width => {
                format!("XOR {} with the left {} of {}.", of(a), counted(width, "bit"), of(b))
            }
            Op::Xor(a, b) => format!("XOR {} with {}.", of(a), of(b)),
            Op::Xor3(a, b, c) => format!("XOR {} with {} and with {}.", of(a), of(b), of(c)),
            Op::And(a, b) => format!("AND {} with {}: a bit is 1 where both are.", of(a), of(b)),
            Op::Or(a, b) => format!("OR {} with {}: a bit is 1 where either is.", of(a), of(b)),
            Op::Rotate(a, by) => format!(
                "Rotate {} left by {}: what leaves on the left returns on the right.",
                of(a),
                counted(by as usize, "bit")
            ),
            Op::Lookup(sbox, a) => format!("Look up entry {} of {}.", of(a), sbox.label()),
            Op::Kasumi { input, key, mode } => {
                let verb = if mode == Mode::Decrypt { "decrypts" } else { "encrypts" };
                let cipher = if self.alteration.changes_kasumi() { "The changed KASUMI" } else { "KASUMI" };
                format!("{cipher} {verb} {} under {}.", of(input), self.label(key))
            }
            // The labels of FI's wires are too long to stand in a sentence.
            Op::Copy(a @ Name::FI(..)) => format!("Take {} as it is.", of(a)),
            Op::Copy(a) => format!("Take {} as it is.", self.label(a)),
            Op::Repeat(a) => format!("Repeat the {} bits of {} until there are 128.", self.graph.width(a), of(a)),
            Op::Stream { start, len, .. } => {
                format!("Take bits {} to {} of the blocks, end to end.", thousands(start), thousands(start + len - 1))
            }
            Op::Times(a, by) => format!("Multiply {} by {by}.", of(a)),
            Op::Divide(a, by) => format!("Divide {} by {by}, and drop the remainder.", of(a)),
            Op::Remainder(a, by) => format!("Take the remainder of {} divided by {by}.", of(a)),
            Op::Add3(a, b, c) => format!("Add decimal {} and {} to hex {}, keeping 32 bits.", of(b), of(c), of(a)),
            Op::Join(_) if self.node.name != Name::SX => {
                let parts: Vec<_> = self.node.op.operands().into_iter().map(|name| self.label(name)).collect();
                format!("Write {} end to end.", parts.join(" ‖ "))
            }
            Op::Input | Op::Constant | Op::Join(_) | Op::Same(_) | Op::Frame(..) | Op::Payload(_) | Op::Splice(..) => {
                String::new()
            }
        }
    }
}
