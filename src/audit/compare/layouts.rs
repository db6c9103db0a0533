//! The few ways in which real programs print a run: each is the series of values that one column of a log then holds.

use super::route::Route;
use crate::algorithms::Run;
use crate::input::log::Hint;
use crate::trace::Name::{self, FI, FL, FO, K, KI, KL, KO, KPrime, L, R};
use crate::trace::Path;
use crate::trace::Wire::{self, In, Out};

pub(super) struct Layout {
    /// What such a column is called.
    pub hint: Hint,
    pub stops: Vec<usize>,
}

/// What is printed for a round, or for the state that has this number.
type Row = fn(u8) -> Vec<Name>;

/// The halves as they stand where they are never swapped, as in the reference code.
fn kept(i: u8) -> [Name; 2] {
    if i % 2 == 1 { [R(i), L(i)] } else { [L(i), R(i)] }
}

/// A wire of FL and of FO, in the order in which the round computes them.
fn in_turn(i: u8, wire: Wire) -> [Name; 2] {
    if i % 2 == 1 { [FL(i, wire), FO(i, wire)] } else { [FO(i, wire), FL(i, wire)] }
}

const STATES: [(Hint, Row); 8] = [
    (Hint::Left, |i| vec![L(i)]),
    (Hint::Right, |i| vec![R(i)]),
    (Hint::State, |i| vec![L(i), R(i)]),
    (Hint::State, |i| vec![R(i), L(i)]),
    (Hint::Left, |i| vec![kept(i)[0]]),
    (Hint::Right, |i| vec![kept(i)[1]]),
    (Hint::State, |i| kept(i).into()),
    (Hint::State, |i| vec![kept(i)[1], kept(i)[0]]),
];

/// Each of these may share its column with the state.
const FUNCTIONS: [(Hint, Row); 6] = [
    (Hint::FL, |i| vec![FL(i, Out)]),
    (Hint::FO, |i| vec![FO(i, Out)]),
    (Hint::Inner, |i| vec![FL(i, Out), FO(i, Out)]),
    (Hint::Inner, |i| in_turn(i, Out).into()),
    (Hint::Inner, |i| vec![in_turn(i, Out)[0]]),
    (Hint::Inner, |i| vec![in_turn(i, Out)[1]]),
];

const CALLS: [(Hint, Row); 11] = [
    (Hint::FL, |i| vec![FL(i, In)]),
    (Hint::FO, |i| vec![FO(i, In)]),
    (Hint::FL, |i| vec![FL(i, In), FL(i, Out)]),
    (Hint::FO, |i| vec![FO(i, In), FO(i, Out)]),
    (Hint::Inner, |i| (0..2).flat_map(|k| [in_turn(i, In)[k], in_turn(i, Out)[k]]).collect()),
    (Hint::FI, |i| (1..=3).map(|j| FI(i, j, Out)).collect()),
    (Hint::FI, |i| (1..=3).map(|j| FI(i, j, In)).collect()),
    (Hint::FI, |i| (1..=3).flat_map(|j| [FI(i, j, In), FI(i, j, Out)]).collect()),
    (Hint::FI, |i| vec![FI(i, 1, Out)]),
    (Hint::FI, |i| vec![FI(i, 2, Out)]),
    (Hint::FI, |i| vec![FI(i, 3, Out)]),
];

/// The key schedule: by rounds, by the rows of the documents' table, or one such row alone.
const SUBKEYS: [(Hint, Row); 5] = [
    (Hint::KL(None), |i| vec![KL(i, 1), KL(i, 2)]),
    (Hint::KO(None), |i| vec![KO(i, 1), KO(i, 2), KO(i, 3)]),
    (Hint::KI(None), |i| vec![KI(i, 1), KI(i, 2), KI(i, 3)]),
    (Hint::Inner, |i| vec![KL(i, 1), KL(i, 2), KO(i, 1), KO(i, 2), KO(i, 3), KI(i, 1), KI(i, 2), KI(i, 3)]),
    (Hint::Inner, |i| vec![K(i), KPrime(i)]),
];

/// The series of one KASUMI call, whose states come in this order.
fn of_a_call(states: &[u8]) -> Vec<(Hint, Vec<Name>)> {
    let rounds = || states.windows(2).map(|pair| (pair[0].max(pair[1]), pair[1]));
    let each_round = |row: Row| rounds().flat_map(|(round, _)| row(round)).collect::<Vec<_>>();
    let mut all: Vec<_> =
        FUNCTIONS.into_iter().chain(CALLS).chain(SUBKEYS).map(|(hint, row)| (hint, each_round(row))).collect();
    for (hint, state) in STATES {
        let alone = rounds().flat_map(|(_, after)| state(after)).collect();
        let every_second = rounds().skip(1).step_by(2).flat_map(|(_, after)| state(after)).collect();
        let in_and_out = states.windows(2).flatten().skip(1).flat_map(|&i| state(i)).collect();
        let shared = FUNCTIONS.map(|(_, row)| {
            (Hint::Inner, rounds().flat_map(|(round, after)| [row(round), state(after)].concat()).collect())
        });
        for (hint, series) in [(hint, alone), (hint, every_second), (hint, in_and_out)].into_iter().chain(shared) {
            all.extend([(hint, [state(states[0]), Vec::clone(&series)].concat()), (hint, series)]);
        }
    }
    for (hint, row) in SUBKEYS {
        let rows: Vec<Vec<_>> = (0..row(1).len()).map(|k| (1..=8).map(|i| row(i)[k]).collect()).collect();
        all.extend([(hint, rows.concat()), (hint, (1..=8).flat_map(row).collect())]);
        all.extend((1..).zip(rows).map(|(j, series)| (hint.nth(Some(j)), series)));
    }
    all
}

/// Any choice of a block's wires, with or without those of the calls before and after the blocks.
fn of_a_chain(route: &Route) -> Vec<Layout> {
    const WIRES: [Wire; 5] = [In, Out, Wire::Plain, Wire::Sum, Wire::Data];
    let layout = |chosen: usize, has_ends: bool| {
        let is_chosen = |wire| WIRES.iter().position(|known| *known == wire).is_some_and(|k| chosen >> k & 1 == 1);
        let is_printed = |&id: &usize| match route.stops[id].path {
            Path { call: Some(_), .. } => false,
            Path { name: Name::Block(_, wire) | Name::Pass(_, wire), .. } => is_chosen(wire),
            Path { name: Name::AInitial | Name::FinalIn, .. } => has_ends && is_chosen(In),
            Path { name: Name::AModified | Name::FinalOut, .. } => has_ends && is_chosen(Out),
            _ => false,
        };
        let hint = [Hint::BlockIn, Hint::BlockOut].get(chosen - 1).copied().unwrap_or(Hint::Inner);
        Layout { hint, stops: (0..route.stops.len()).filter(is_printed).collect() }
    };
    (1..1 << WIRES.len()).flat_map(|chosen| [false, true].map(|has_ends| layout(chosen, has_ends))).collect()
}

pub(super) fn layouts(run: &Run, route: &Route) -> Vec<Layout> {
    let in_each_call = |(hint, names): (Hint, Vec<Name>)| {
        let paths = route.calls.iter().flat_map(|&call| names.iter().map(move |&name| Path { call, name }));
        Layout { hint, stops: paths.filter_map(|path| route.by_path.get(&path).copied()).collect() }
    };
    let mut all: Vec<_> = of_a_call(&run.states()).into_iter().map(in_each_call).chain(of_a_chain(route)).collect();
    all.retain(|layout| !layout.stops.is_empty());
    all
}
