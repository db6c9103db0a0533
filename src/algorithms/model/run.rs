//! A recorded run: the chain's graph, and the graphs of its KASUMI calls, traced when they are asked for.

use crate::algorithms::model::alteration::Altered;
use crate::algorithms::{Algorithm, Alteration, Field, FlipError, Flips, Inputs, Source};
use crate::trace::{
    Bits, Call, Encoding, Graph, Mode, Name, Op, Param, Path, Plain, Recorder, Section, Value, Wire, Word,
};
use crate::wording::{counted, listed};
use std::sync::{Arc, Mutex, PoisonError};

/// Orders the values of a run by computation. A call's values come just before what it returns.
pub(crate) type Rank = u64;

/// How many traced calls are kept: the open one, the one in the key table, and their neighbours.
const KEPT_CALLS: usize = 4;

#[derive(Debug)]
pub(crate) struct Run {
    inputs: Inputs,
    alteration: Alteration,
    chain: Arc<Graph>,
    blocks: usize,
    calls: Mutex<Vec<(Call, Arc<Graph>)>>,
}

fn trace(inputs: &Inputs, alteration: &Alteration) -> Arc<Graph> {
    let mut graph = Graph::default();
    if alteration.is_standard() {
        inputs.record(&mut graph);
    } else {
        inputs.record(&mut Altered::new(alteration, &mut graph));
    }
    Arc::new(graph)
}

/// Passes on only the inputs and the results.
struct Results<'g>(&'g mut Graph);

impl Recorder for Results<'_> {
    type Inside = Plain;

    fn inside(&mut self) -> &mut Plain {
        self.0.inside()
    }

    // Inlined, the test of each name is made when the cipher is compiled.
    #[allow(clippy::inline_always)]
    #[inline(always)]
    fn record(&mut self, name: Name, encoding: Encoding, op: Op, value: u128) -> u128 {
        if matches!(name, Name::Param(_) | Name::Output | Name::Block1 | Name::Block2 | Name::Ciphered) {
            self.0.record(name, encoding, op, value)
        } else {
            value
        }
    }

    fn bits(&mut self, name: Name, op: Op, value: Bits) -> Bits {
        if matches!(name, Name::Param(_)) || name.is_result() { self.0.bits(name, op, value) } else { value }
    }
}

impl Run {
    /// A run of the standard cipher.
    pub fn new(inputs: Inputs) -> Self {
        Self::altered(inputs, Alteration::default())
    }

    pub fn altered(inputs: Inputs, mut alteration: Alteration) -> Self {
        alteration.fit_to(inputs.algorithm());
        let chain = trace(&inputs, &alteration);
        let blocks =
            chain.sections().filter(|(section, _)| matches!(section, Section::Block(_) | Section::Pass(_))).count();
        Self { inputs, alteration, chain, blocks, calls: Mutex::default() }
    }

    /// The same cipher on the same inputs, but for those bits.
    pub fn flipped(&self, flips: &Flips) -> Result<Self, FlipError> {
        Ok(Self::altered(self.inputs.flipped(flips)?, self.alteration.clone()))
    }

    /// Such as “bit 3 of Key”, or “5 bits”.
    pub fn name_flips(&self, flips: &Flips) -> String {
        match flips.all() {
            few @ ([_] | [_, _]) => listed(
                &few.iter().map(|flip| format!("bit {} of {}", flip.bit, self.label(flip.param))).collect::<Vec<_>>(),
            ),
            many => counted(many.len(), "bit"),
        }
    }

    /// A run that keeps only its inputs and results, for judging many quickly. It cannot be stepped.
    pub fn results_only(inputs: Inputs) -> Self {
        let mut graph = Graph::default();
        inputs.record(&mut Results(&mut graph));
        Self { inputs, alteration: Alteration::default(), chain: Arc::new(graph), blocks: 0, calls: Mutex::default() }
    }

    pub fn inputs(&self) -> &Inputs {
        &self.inputs
    }

    pub fn alteration(&self) -> &Alteration {
        &self.alteration
    }

    pub fn is_standard(&self) -> bool {
        self.alteration.is_standard()
    }

    pub fn algorithm(&self) -> Algorithm {
        self.inputs.algorithm()
    }

    pub fn chain(&self) -> &Graph {
        &self.chain
    }

    /// The inputs as the specification names them, however they were given.
    pub fn direct_inputs(&self) -> Inputs {
        let value = |field: &Field| {
            self.inputs
                .get(field.param)
                .or(self.chain.value(Name::Param(field.param)))
                .map(|value| (field.param, value.clone()))
        };
        let values: Vec<_> = self.algorithm().fields_from(Source::Direct).filter_map(value).collect();
        Inputs::new(self.algorithm(), &values).unwrap_or_else(|_| self.inputs.clone())
    }

    pub fn call_inputs(&self, call: Call) -> Option<Inputs> {
        let Op::Kasumi { input, key, mode } = self.chain.node(call.output())?.op else { return None };
        Inputs::kasumi(self.chain.value(key)?.word(), u64::low(self.chain.value(input)?.word()), mode)
    }

    /// The input of a KASUMI call, and what its output gives when it is run the other way.
    pub fn round_trip(&self, call: Option<Call>) -> Option<[u64; 2]> {
        let graph = self.graph(call)?;
        let word = |name| graph.value(name).map(Value::word);
        let mode = if self.inputs.mode() == Mode::Encrypt { Mode::Decrypt } else { Mode::Encrypt };
        let back = Inputs::kasumi(word(Name::Param(Param::Key))?, u64::low(word(Name::Output)?), mode)?;
        let returned = trace(&back, &self.alteration).value(Name::Output)?.word();
        Some([word(Name::Param(Param::Input))?, returned].map(u64::low))
    }

    /// The graph of `call`, or of the chain. `None` if the run has no such call.
    pub fn graph(&self, call: Option<Call>) -> Option<Arc<Graph>> {
        let Some(call) = call else { return Some(Arc::clone(&self.chain)) };
        let mut calls = self.calls.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, graph)) = calls.iter().find(|(known, _)| *known == call) {
            return Some(Arc::clone(graph));
        }
        let graph = trace(&self.call_inputs(call)?, &self.alteration);
        calls.truncate(KEPT_CALLS - 1);
        calls.insert(0, (call, Arc::clone(&graph)));
        Some(graph)
    }

    /// The graph that `path` lies in, or the chain if there is none.
    pub fn graph_of(&self, path: Path) -> Arc<Graph> {
        self.graph(path.call).unwrap_or_else(|| Arc::clone(&self.chain))
    }

    pub fn value(&self, path: Path) -> Option<Value> {
        self.graph(path.call)?.value(path.name).cloned()
    }

    /// A number of the chain, if the run has it.
    pub fn word(&self, name: Name) -> Option<u128> {
        self.chain.value(name).map(Value::word)
    }

    pub fn rank(&self, path: Path) -> Option<Rank> {
        let (outer, inner) = match path.call {
            None => (self.chain.id(path.name)?, 0xFFFF),
            Some(call) => (self.chain.id(call.output())?, self.graph(path.call)?.id(path.name)?),
        };
        Some((outer as u64) << 16 | inner as u64)
    }

    /// `path` as this run names it, if it has that value. A single call is its own first pass.
    pub fn resolve(&self, path: Path) -> Option<Path> {
        let own_pass = self.inputs.is_single_call() && path.call == Some(Call::Pass(1));
        let path = if own_pass { path.name.into() } else { path };
        self.rank(path).map(|_| path)
    }

    pub fn start(&self) -> Path {
        self.chain.start().into()
    }

    /// Where a cursor at `path` in some other run belongs in this one: there, or at the end if this run is shorter.
    pub fn nearest(&self, path: Path) -> Path {
        let in_first_pass = Path { call: Some(Call::Pass(1)), name: path.name };
        let past_the_end = || {
            let in_a_block = matches!(path.call.or(path.name.call()), Some(Call::Block(_) | Call::Pass(_)));
            if in_a_block { self.chain.step(usize::MAX).into() } else { self.start() }
        };
        // A value of a part or a round that is switched off gives way to what comes out of that.
        let past_what_is_off = || match path.name {
            Name::FL(i, _) if i <= self.alteration.rounds() => self.resolve(path.sibling(Name::FL(i, Wire::Out))),
            Name::FL(..) | Name::FO(..) | Name::FI(..) | Name::L(_) | Name::R(_) => {
                self.resolve(path.sibling(Name::Output))
            }
            _ => None,
        };
        self.resolve(path)
            .or_else(|| self.resolve(in_first_pass))
            .or_else(past_what_is_off)
            .unwrap_or_else(past_the_end)
    }

    pub fn results(&self) -> Vec<Name> {
        let names = [Name::Output, Name::Block1, Name::Block2, Name::Ciphered];
        names.into_iter().filter(|&name| self.chain.has(name)).collect()
    }

    /// The number of blocks or passes.
    pub fn blocks(&self) -> usize {
        self.blocks
    }

    /// Into the KASUMI call or function at the cursor.
    pub fn step_into(&self, at: Path) -> Option<Path> {
        match at.name.call() {
            Some(call) => Some(Path { call: Some(call), name: self.graph(Some(call))?.start() }),
            None => self.graph(at.call)?.descend(at.name).map(|name| at.sibling(name)),
        }
    }

    /// Back to the chain from anywhere in a call; in a single call, to the end of the function at the cursor.
    pub fn step_out(&self, at: Path) -> Option<Path> {
        at.call.map(Call::output).or_else(|| self.chain.ascend(at.name)).map(Path::from)
    }

    /// The call that is open at `at`, or else the nearest one. `None` for a run that is a single call.
    pub fn call_near(&self, at: Path) -> Option<Call> {
        let first = || [Call::Block(0), Call::Pass(1)].into_iter().find(|call| self.chain.has(call.output()));
        at.call.or(at.name.call()).or_else(first)
    }

    /// Each `i` for which a call has the state Li‖Ri, in the order of computation.
    pub fn states(&self) -> Vec<u8> {
        let states = 0..=self.alteration().rounds();
        if self.inputs.mode() == Mode::Decrypt { states.rev().collect() } else { states.collect() }
    }

    /// What people see in place of a value's name.
    pub fn label(&self, path: impl Into<Path>) -> String {
        let path = path.into();
        self.algorithm().inside(path).label(path.name)
    }

    /// Whether `at` is among KASUMI's rounds, and not in a chain.
    pub fn is_in_call(&self, at: Path) -> bool {
        at.call.is_some() || self.inputs.is_single_call()
    }
}

/// All of a run follows from its inputs and its cipher.
impl PartialEq for Run {
    fn eq(&self, other: &Self) -> bool {
        self.inputs == other.inputs && self.alteration == other.alteration
    }
}

impl Eq for Run {}
