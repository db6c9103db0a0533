//! A run's values in the order of computation, to be found by their digits.

use crate::algorithms::Run;
use crate::input::log::{Printed, Radix};
use crate::trace::{Call, Graph, Name, Op, Path, Value};
use rustc_hash::FxHashMap;

/// A value in step with the log is never further off than this.
pub(super) const REACH: usize = 400;

/// A value of the run.
pub(super) struct Stop {
    pub path: Path,
    pub value: Value,
    /// Whether it is made by more than cutting another.
    pub is_made: bool,
}

/// The same for the same wire of every round or block.
fn family(name: Name) -> Name {
    match name {
        Name::K(_) | Name::KPrime(_) | Name::KL(..) | Name::KO(..) | Name::KI(..) | Name::C(_) => Name::K(0),
        Name::L(_) | Name::R(_) => Name::L(0),
        Name::FL(_, wire) => Name::FL(0, wire),
        Name::FO(_, wire) => Name::FO(0, wire),
        Name::FI(_, _, wire) => Name::FI(0, 0, wire),
        Name::Block(_, wire) => Name::Block(0, wire),
        Name::Pass(_, wire) => Name::Pass(0, wire),
        other => other,
    }
}

pub(super) struct Route {
    pub stops: Vec<Stop>,
    by_number: FxHashMap<u128, Vec<usize>>,
}

impl Route {
    pub fn new(run: &Run, opens_calls: bool) -> Self {
        let mut stops = Vec::new();
        let mut add = |graph: &Graph, call: Option<Call>, only: Option<usize>| {
            for node in
                only.map_or(graph.nodes(), |id| &graph.nodes()[id..=id]).iter().filter(|node| node.value.width() >= 16)
            {
                let is_made = !matches!(node.op, Op::Input | Op::Constant | Op::Slice(..));
                stops.push(Stop { path: Path { call, name: node.name }, value: node.value.clone(), is_made });
            }
        };
        let chain = run.chain();
        for (id, node) in chain.nodes().iter().enumerate() {
            let call = node.name.call().filter(|call| opens_calls && call.output() == node.name);
            if let Some(graph) = call.and_then(|call| run.graph(Some(call))) {
                add(&graph, call, None);
            }
            add(chain, None, Some(id));
        }
        let mut by_number = FxHashMap::<u128, Vec<usize>>::default();
        for (id, stop) in stops.iter().enumerate() {
            // A bit string is found by its first 16 bits, and a word by its number.
            let key = if let Value::Bits(bits) = &stop.value { bits.slice(0, 16).to_word() } else { stop.value.word() };
            by_number.entry(key).or_default().push(id);
        }
        Self { stops, by_number }
    }

    pub fn matches(&self, printed: &Printed) -> Vec<usize> {
        let start = || printed.string().map(|bits| bits.slice(0, 16).to_word());
        let numbers = printed.radixes().filter_map(|radix| printed.number(radix)).chain(start());
        let is_long_enough = printed.len() >= 3 || printed.radix == Some(Radix::Hex);
        let ids = numbers.filter(|_| is_long_enough).filter_map(|number| self.by_number.get(&number)).flatten();
        let is_it = |id: &&usize| {
            let value = &self.stops[**id].value;
            2 * printed.len() >= value.digits()
                && printed.is(value)
                && (!matches!(value, Value::Bits(_)) || printed.is_sized_like(value))
        };
        let mut ids: Vec<_> = ids.take(256).filter(is_it).copied().collect();
        ids.sort_unstable();
        ids.dedup();
        ids
    }

    pub fn family(&self, id: usize) -> Name {
        family(self.stops[id].path.name)
    }

    /// The made values after `from` that are `wanted`.
    pub fn after(&self, from: Option<usize>, wanted: impl Fn(usize) -> bool) -> impl Iterator<Item = usize> {
        (from.map_or(0, |from| from + 1)..self.stops.len())
            .take(REACH)
            .filter(move |&id| self.stops[id].is_made && wanted(id))
    }
}
