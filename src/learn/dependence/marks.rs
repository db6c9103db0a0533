//! Marks on the bits of one graph, spread along its wiring.

use super::wiring::{Flow, strands};
use crate::trace::{Graph, Name};
use std::ops::{BitOr, Range};

/// What a bit is marked with: a flag, or a set of bits. The default is no mark.
pub(super) trait BitMark: Copy + Default + PartialEq + BitOr<Output = Self> {}
impl BitMark for bool {}
impl BitMark for u128 {}

/// A mark for each bit of each node, by the node's id. A node that nothing has reached has an empty list.
#[derive(Debug)]
pub(super) struct Marks<M>(Vec<Vec<M>>);

/// Carries the marks `from` into the bits `range` of `to`, which is a value of `width` bits.
fn carry<M: BitMark>(from: &[M], to: &mut Vec<M>, width: usize, range: Range<usize>, flow: Flow) {
    let all = from.iter().fold(M::default(), |all, &mark| all | mark);
    if all == M::default() {
        return;
    }
    to.resize(width, M::default());
    match flow {
        Flow::BitByBit => to[range].iter_mut().zip(from).for_each(|(mark, &from)| *mark = *mark | from),
        Flow::AllToAll => to[range].iter_mut().for_each(|mark| *mark = *mark | all),
    }
}

impl<M: BitMark> Marks<M> {
    pub fn new(graph: &Graph) -> Self {
        Self(vec![Vec::new(); graph.nodes().len()])
    }

    /// Adds `marks` to the bits of `name`, from the left.
    pub fn add(&mut self, graph: &Graph, name: Name, marks: &[M]) {
        if let Some(id) = graph.id(name) {
            carry(marks, &mut self.0[id], graph.width(name), 0..graph.width(name), Flow::BitByBit);
        }
    }

    /// Empty if no bit of it is marked.
    pub fn of(&self, graph: &Graph, name: Name) -> &[M] {
        graph.id(name).map_or(&[], |id| &self.0[id])
    }

    /// Gives each bit the marks of those that it is made from.
    pub fn spread_forward(&mut self, graph: &Graph) {
        let first = self.0.iter().position(|marks| !marks.is_empty()).unwrap_or(usize::MAX);
        for (id, node) in graph.nodes().iter().enumerate().skip(first) {
            let (earlier, own) = self.0.split_at_mut(id);
            for strand in strands(graph, node) {
                let from = earlier[strand.operand].get(strand.from).unwrap_or_default();
                carry(from, &mut own[0], node.value.width(), strand.to, strand.flow);
            }
        }
    }

    /// Gives each bit the marks of those that are made from it.
    pub fn spread_back(&mut self, graph: &Graph) {
        for (id, node) in graph.nodes().iter().enumerate().rev() {
            let (earlier, own) = self.0.split_at_mut(id);
            if own[0].is_empty() {
                continue;
            }
            for strand in strands(graph, node) {
                let width = graph.nodes()[strand.operand].value.width();
                carry(&own[0][strand.to], &mut earlier[strand.operand], width, strand.from, strand.flow);
            }
        }
    }
}
