//! A run's values in the order of computation, to be found by their digits or their names.

use crate::algorithms::Run;
use crate::input::log::{Printed, Radix, size};
use crate::trace::{Call, Name, Node, Op, Path, Value};
use rustc_hash::FxHashMap;

/// Narrower values are anywhere by chance.
const NARROWEST: usize = 16;
/// A value such as zero may be at thousands of stops.
const MOST_MATCHES: usize = 256;

/// A value of the run.
pub(super) struct Stop {
    pub path: Path,
    pub value: Value,
    /// Whether it is made by more than cutting another.
    pub is_made: bool,
}

#[derive(Default)]
pub(super) struct Route {
    pub stops: Vec<Stop>,
    /// The KASUMI calls whose insides it has. `None` is a run that is one call.
    pub calls: Vec<Option<Call>>,
    pub by_path: FxHashMap<Path, usize>,
    by_number: FxHashMap<u128, Vec<usize>>,
}

impl Stop {
    pub fn is_subkey(&self) -> bool {
        matches!(self.path.name, Name::K(_) | Name::KPrime(_) | Name::KL(..) | Name::KO(..) | Name::KI(..))
    }
}

impl Route {
    pub fn new(run: &Run, opens_calls: bool) -> Self {
        let mut route =
            Self { calls: run.inputs().is_single_call().then_some(None).into_iter().collect(), ..Self::default() };
        for (name, node) in run.chain().names() {
            let call = name.call().filter(|call| opens_calls && call.output() == name);
            if let Some(graph) = call.and_then(|call| run.graph(Some(call))) {
                route.calls.push(call);
                graph.names().for_each(|(name, inner)| route.add(Path { call, name }, inner));
            }
            route.add(name.into(), node);
        }
        route
    }

    fn add(&mut self, path: Path, Node { op, value, .. }: &Node) {
        if value.width() >= NARROWEST {
            let id = self.stops.len();
            // A bit string is found by its start, and a word by its number.
            let number = if let Value::Bits(bits) = value { bits.slice(0, NARROWEST).to_word() } else { value.word() };
            self.by_number.entry(number).or_default().push(id);
            self.by_path.insert(path, id);
            self.stops.push(Stop {
                path,
                value: value.clone(),
                is_made: !matches!(op, Op::Input | Op::Constant | Op::Slice(..)),
            });
        }
    }

    /// The stops that have `printed`'s value, in order.
    pub fn matches(&self, printed: &Printed) -> Vec<usize> {
        if printed.len() <= size::BYTE && printed.radix != Some(Radix::Hex) {
            return Vec::new();
        }
        let start = printed.string().map(|bits| bits.slice(0, NARROWEST).to_word());
        let numbers = printed.radixes().filter_map(|radix| printed.number(radix)).chain(start);
        let is_it = |&id: &usize| {
            let value = &self.stops[id].value;
            2 * printed.len() >= value.digits()
                && printed.is(value)
                && (!matches!(value, Value::Bits(_)) || printed.is_sized_like(value))
        };
        let ids = numbers.filter_map(|number| self.by_number.get(&number)).flatten();
        let mut ids: Vec<_> = ids.take(MOST_MATCHES).copied().filter(is_it).collect();
        ids.sort_unstable();
        ids.dedup();
        ids
    }
}
