//! Tracing one bit: the bits that it depends on, and those that it can reach. This follows the wiring and not the
//! values, so a bit that is marked may change the traced one, and a bit that is not never does.

mod growth;
mod marks;
mod sentence;
#[cfg(test)]
mod tests;
mod wiring;

pub(crate) use growth::{Growth, RoundState};

use crate::algorithms::Run;
use crate::trace::{BitPath, Bits, Call, Graph, Name, Op, Param, Path};
use crate::wording::thousands;
use marks::Marks;
use std::sync::{Arc, Mutex, PoisonError};

const INPUT: Name = Name::Param(Param::Input);
const KEY: Name = Name::Param(Param::Key);

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum TraceError {
    #[error("this run has no value called “{0}”.")]
    NoSuchValue(Path),
    #[error("{label} has bits 0 to {}.", thousands(width - 1))]
    NoSuchBit { label: String, width: usize },
}

/// What the marked bits of a value are to the traced one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tie {
    Source,
    Itself,
    Reach,
}

/// The marks in one graph.
#[derive(Debug)]
struct Cone {
    sources: Marks<bool>,
    reach: Marks<bool>,
}

#[derive(Debug)]
pub(crate) struct Dependence {
    run: Arc<Run>,
    pub traced: BitPath,
    chain: Cone,
    /// The call that was last looked into. To the chain, every call but the traced bit's own is closed.
    open_call: Mutex<Option<(Call, Arc<Cone>)>>,
}

impl Cone {
    /// Nothing is marked but `traced`, if that is in `call`.
    fn new(graph: &Graph, call: Option<Call>, traced: BitPath) -> Self {
        let mut cone = Self { sources: Marks::new(graph), reach: Marks::new(graph) };
        if traced.path.call == call {
            let only: Vec<_> = (0..=traced.bit).map(|bit| bit == traced.bit).collect();
            cone.sources.add(graph, traced.path.name, &only);
            cone.reach.add(graph, traced.path.name, &only);
        }
        cone
    }

    fn spread(mut self, graph: &Graph) -> Self {
        self.sources.spread_back(graph);
        self.reach.spread_forward(graph);
        self
    }
}

/// What the chain and the call itself name the call's input and its key.
fn entrances(run: &Run, call: Call) -> Vec<(Name, Name)> {
    let operands = run.chain().op(call.output()).map(Op::operands).unwrap_or_default();
    operands.into_iter().zip([INPUT, KEY]).collect()
}

impl Dependence {
    pub fn new(run: Arc<Run>, BitPath { path, bit }: BitPath) -> Result<Self, TraceError> {
        let path = run.resolve(path).ok_or(TraceError::NoSuchValue(path))?;
        let (traced, graph, outer) = (BitPath { path, bit }, run.graph_of(path), run.chain());
        if bit >= graph.width(path.name) {
            return Err(TraceError::NoSuchBit { label: run.label(path), width: graph.width(path.name) });
        }
        let mut chain = Cone::new(outer, None, traced);
        if let Some(call) = path.call {
            let inner = Cone::new(&graph, path.call, traced).spread(&graph);
            for (outside, inside) in entrances(&run, call) {
                chain.sources.add(outer, outside, inner.sources.of(&graph, inside));
            }
            chain.reach.add(outer, call.output(), inner.reach.of(&graph, Name::Output));
        }
        Ok(Self { chain: chain.spread(outer), run, traced, open_call: Mutex::default() })
    }

    fn inside(&self, call: Call, graph: &Graph) -> Arc<Cone> {
        let mut open = self.open_call.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, cone)) = open.as_ref().filter(|(known, _)| *known == call) {
            return Arc::clone(cone);
        }
        let (mut cone, outer) = (Cone::new(graph, Some(call), self.traced), self.run.chain());
        cone.sources.add(graph, Name::Output, self.chain.sources.of(outer, call.output()));
        for (outside, inside) in entrances(&self.run, call) {
            cone.reach.add(graph, inside, self.chain.reach.of(outer, outside));
        }
        Arc::clone(&open.insert((call, Arc::new(cone.spread(graph)))).1)
    }

    fn mask(&self, path: Path, which: fn(&Cone) -> &Marks<bool>) -> Bits {
        let Some(graph) = self.run.graph(path.call) else { return Bits::default() };
        let inner = path.call.map(|call| self.inside(call, &graph));
        let marks = which(inner.as_deref().unwrap_or(&self.chain)).of(&graph, path.name);
        marks.iter().copied().collect::<Bits>().slice(0, graph.width(path.name))
    }

    /// The bits of `path` that the traced bit depends on. It counts as depending on itself.
    pub fn sources(&self, path: Path) -> Bits {
        self.mask(path, |cone| &cone.sources)
    }

    /// The bits of `path` that the traced bit can reach, itself included.
    pub fn reach(&self, path: Path) -> Bits {
        self.mask(path, |cone| &cone.reach)
    }

    /// The bits of `path` that are tied to the traced one, if any are. Nothing but that bit is both before and after it.
    pub fn tied(&self, path: Path) -> Option<(Tie, Bits)> {
        let (sources, reach) = (self.sources(path), self.reach(path));
        match (sources.count_ones(), reach.count_ones()) {
            (0, 0) => None,
            (_, 0) => Some((Tie::Source, sources)),
            (0, _) => Some((Tie::Reach, reach)),
            _ => Some((Tie::Itself, sources)),
        }
    }

    /// The call of a chain that the traced bit is in or beside, or else the last one that it depends on.
    pub fn nearest_call(&self) -> Option<Call> {
        let (path, chain) = (self.traced.path, self.run.chain());
        let last_source = || {
            let mut calls = chain.nodes().iter().rev().filter_map(|node| node.name.call());
            calls.find(|call| !self.chain.sources.of(chain, call.output()).is_empty())
        };
        path.call.or(path.name.call()).or_else(last_source)
    }
}

/// All of it follows from the run and the bit.
impl PartialEq for Dependence {
    fn eq(&self, other: &Self) -> bool {
        self.run == other.run && self.traced == other.traced
    }
}
