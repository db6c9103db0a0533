//! Which bits of its operands each bit of a value is made from.

use crate::cipher::radio::{BurstField, burst_fields};
use crate::trace::{Alignment, Graph, JoinPart, Name, Node, Op, Param};
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    /// Each bit goes to the one in the same place.
    BitByBit,
    AllToAll,
}

/// A stretch of an operand's bits, and the stretch of the result that it goes into.
#[derive(Clone, Debug)]
pub(super) struct Strand {
    /// The operand's id in the graph.
    pub operand: usize,
    pub from: Range<usize>,
    pub to: Range<usize>,
    pub flow: Flow,
}

struct Loom<'a> {
    graph: &'a Graph,
    /// The result's.
    width: usize,
    strands: Vec<Strand>,
}

impl Loom<'_> {
    fn add(&mut self, name: Name, from: Range<usize>, to: Range<usize>, flow: Flow) {
        self.strands.extend(self.graph.id(name).map(|operand| Strand { operand, from, to, flow }));
    }

    /// Bit by bit from these two places on, until either value ends.
    fn straight(&mut self, name: Name, from: usize, to: usize) {
        self.stretch(name, from..self.graph.width(name), to);
    }

    fn stretch(&mut self, name: Name, from: Range<usize>, to: usize) {
        let len = from.len().min(self.width.saturating_sub(to));
        self.add(name, from.start..from.start + len, to..to + len, Flow::BitByBit);
    }

    fn mixed(&mut self, name: Name) {
        self.add(name, 0..self.graph.width(name), 0..self.width, Flow::AllToAll);
    }

    fn aligned(&mut self, name: Name, alignment: Alignment) {
        let width = self.graph.width(name);
        match alignment {
            Alignment::Left => self.straight(name, 0, 0),
            Alignment::Right => self.straight(name, width.saturating_sub(self.width), self.width.saturating_sub(width)),
        }
    }

    fn joined(&mut self, parts: &[JoinPart]) {
        let mut to = 0;
        for &part in parts {
            to += match part {
                JoinPart::Value(name) => {
                    self.straight(name, 0, to);
                    self.graph.width(name)
                }
                JoinPart::Zeros(count) => count,
                JoinPart::One => 1,
            };
        }
    }

    /// A carry takes each bit of a term into all the bits to its left.
    fn added(&mut self, name: Name) {
        let width = self.graph.width(name);
        for from_right in 0..width.min(self.width) {
            self.add(name, width - from_right - 1..width - from_right, 0..self.width - from_right, Flow::AllToAll);
        }
    }

    /// Each of a burst's fields, with where it begins among the data bits if it is data.
    fn fields_of(&self, burst: Name) -> impl Iterator<Item = (Range<usize>, Option<usize>)> + use<> {
        burst_fields(self.graph.width(burst)).iter().scan(0, |data_bits, (field, bits)| {
            let start = (*field == BurstField::Data).then(|| std::mem::replace(data_bits, *data_bits + bits.len()));
            Some((bits.clone(), start))
        })
    }
}

pub(super) fn strands(graph: &Graph, node: &Node) -> Vec<Strand> {
    let mut loom = Loom { graph, width: node.value.width(), strands: Vec::new() };
    let operands = || node.op.operands().into_iter();
    match node.op {
        Op::Input | Op::Constant => {}
        Op::Same(_) | Op::Copy(_) | Op::Xor(..) | Op::Xor3(..) | Op::And(..) | Op::Or(..) => {
            operands().for_each(|name| loom.aligned(name, node.value.alignment()));
            // A5/3's link is on no wire, but it chooses the block that a burst is ciphered with.
            if matches!(node.op, Op::Xor(_, Name::Block1 | Name::Block2)) {
                loom.mixed(Name::Param(Param::Direction));
            }
        }
        Op::Lookup(..) | Op::Kasumi { .. } | Op::Times(..) | Op::Divide(..) | Op::Remainder(..) | Op::Frame(..) => {
            operands().for_each(|name| loom.mixed(name));
        }
        Op::Add3(..) => operands().for_each(|name| loom.added(name)),
        Op::Slice(name, start) => loom.straight(name, start, 0),
        Op::Concat(left, right) => loom.joined(&[JoinPart::Value(left), JoinPart::Value(right)]),
        Op::Join(parts) => loom.joined(parts),
        Op::Repeat(name) => loom.joined(&[JoinPart::Value(name); 2]),
        Op::Rotate(name, by) => {
            loom.straight(name, by as usize, 0);
            loom.straight(name, 0, loom.width - by as usize);
        }
        Op::Stream { start, .. } => {
            for (name, first) in operands().zip((start / 64 * 64..).step_by(64)) {
                loom.straight(name, start.saturating_sub(first), first.saturating_sub(start));
            }
        }
        Op::Payload(burst) => {
            for (bits, start) in loom.fields_of(burst).filter_map(|(bits, start)| Some((bits, start?))) {
                loom.stretch(burst, bits, start);
            }
        }
        Op::Splice(burst, data) => {
            for (bits, start) in loom.fields_of(burst) {
                let (name, from) = start.map_or((burst, bits.start), |start| (data, start));
                loom.stretch(name, from..from + bits.len(), bits.start);
            }
        }
    }
    loom.strands
}
