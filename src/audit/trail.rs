//! Follows free-form output through the right run, by value.

use super::verdict::Naming;
use crate::algorithms::Run;
use crate::input::log::{Hint, Loose, Printed};
use crate::trace::{Graph, Name, Op, Value, Wire};
use rustc_hash::FxHashMap;

/// Shorter numbers match by chance, so they count only where several do.
const SURE_DIGITS: usize = 7;
const SHORT_MATCHES_NEEDED: usize = 3;
/// A log with this many values that fit nowhere has left the run, and looking for each one's place only takes time.
const STRAYS_PLACED: usize = 1000;

/// How far a log follows the right run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trail {
    pub last: Option<Name>,
    /// What should have come next. `None` if the log reaches the result.
    pub next: Option<Name>,
    /// How many values look like the cipher's, and could be given no name.
    pub strays: usize,
}

/// The same for the same wire of every round or block.
fn family(name: Name) -> Name {
    match name {
        Name::K(_) | Name::KPrime(_) => Name::K(0),
        Name::KL(..) | Name::KO(..) | Name::KI(..) => Name::KL(0, 0),
        Name::L(_) | Name::R(_) => Name::L(0),
        Name::FL(_, wire) => Name::FL(0, wire),
        Name::FO(_, wire) => Name::FO(0, wire),
        Name::FI(_, _, wire) => Name::FI(0, 0, wire),
        Name::Block(_, wire) => Name::Block(0, wire),
        Name::Pass(_, wire) => Name::Pass(0, wire),
        other => other,
    }
}

/// The nodes that each printed value could be.
fn matches(graph: &Graph, loose: &[Loose]) -> Vec<Vec<usize>> {
    let mut by_start = FxHashMap::<u128, Vec<usize>>::default();
    for (id, node) in graph
        .nodes()
        .iter()
        .enumerate()
        .filter(|(_, node)| node.value.digits() >= 4 && !matches!(node.value, Value::Decimal { .. }))
    {
        // A bit string is found by its first 32 bits, and a word by its number.
        let key = if let Value::Bits(bits) = &node.value { bits.slice(0, 32).to_word() } else { node.value.word() };
        by_start.entry(key).or_default().push(id);
    }
    let candidates = |Loose { printed, .. }: &Loose| {
        let keys = [Some(&*printed.digits), printed.digits.get(..8).filter(|_| printed.digits.len() > 8)];
        let ids = keys
            .into_iter()
            .flatten()
            .filter_map(|digits| by_start.get(&u128::from_str_radix(digits, 16).ok()?))
            .flatten();
        let is_it = |id: &&usize| {
            let value = &graph.nodes()[**id].value;
            printed.digits.len() + 2 >= value.digits() && printed.read_like(value).as_ref() == Some(value)
        };
        ids.take(64).filter(is_it).copied().collect()
    };
    let mut found: Vec<Vec<usize>> = loose.iter().map(candidates).collect();
    let is_short = |loose: &Loose| loose.printed.digits.len() < SURE_DIGITS;
    if loose.iter().zip(&found).filter(|(loose, ids)| is_short(loose) && !ids.is_empty()).count() < SHORT_MATCHES_NEEDED
    {
        loose.iter().zip(&mut found).filter(|(loose, _)| is_short(loose)).for_each(|(_, ids)| ids.clear());
    }
    found
}

/// What a column of the log has held so far.
#[derive(Default)]
struct Column {
    families: Vec<Name>,
    last: usize,
    matches: usize,
}

/// Where the log has got to in the run.
struct Follower<'a> {
    graph: &'a Graph,
    /// Whether the log has each node's value anywhere.
    seen: Vec<bool>,
    /// The results that it has not.
    results: Vec<usize>,
    /// Whether it has a right result.
    reached: bool,
    last: Option<usize>,
    first_stray: Option<usize>,
}

/// Digits alone may be a time or a count; a value of the cipher nearly always has a letter.
fn is_plausible(printed: &Printed) -> bool {
    printed.digits.len() >= SURE_DIGITS
        && (printed.marked || printed.digits.contains(|c: char| c.is_ascii_alphabetic()))
}

impl Follower<'_> {
    fn family(&self, id: usize) -> Name {
        family(self.graph.nodes()[id].name)
    }

    /// The nearest computed value after `from` that is `wanted`. One in step with the log is never far off.
    fn after(&self, from: usize, wanted: &dyn Fn(usize) -> bool) -> Option<usize> {
        let nodes = self.graph.nodes();
        (from + 1..nodes.len())
            .take(200)
            .find(|&id| !matches!(nodes[id].op, Op::Input | Op::Constant | Op::Slice(..)) && wanted(id))
    }

    /// What a value that matches nothing should have been. `rivals` counts the later ones of its size.
    fn infer(&self, Loose { printed, hint, .. }: &Loose, column: &Column, rivals: usize) -> Option<usize> {
        let (digits, last) = (printed.digits.len(), self.last.unwrap_or(0));
        let size = |id: usize| self.graph.nodes()[id].value.digits();
        let fits = |id: usize| size(id).abs_diff(digits) <= usize::from(digits >= SURE_DIGITS);
        let usual = |id: usize| column.families.contains(&self.family(id));
        let hinted = match hint {
            Hint::FL => Some(Name::FL(0, Wire::Out)),
            Hint::FO => Some(Name::FO(0, Wire::Out)),
            Hint::Keystream => Some(Name::Block(0, Wire::Out)),
            _ => None,
        };
        let by_hint =
            || self.after(last.max(column.last), &|id| !self.seen[id] && fits(id) && hinted == Some(self.family(id)));
        // A column that mixes kinds of value may hold any kind that it has not yet passed over.
        let is_new = |id: usize| {
            column.families.len() > 1
                && size(id) == digits
                && (0..column.last).rev().take(200).all(|before| self.family(before) != self.family(id))
        };
        let by_column = || self.after(column.last, &|id| !self.seen[id] && fits(id) && (usual(id) || is_new(id)));
        // A Feistel trace prints each half twice, so the right one may have been seen in another column.
        let again = || self.after(column.last, &|id| column.matches > 1 && size(id) == digits && usual(id));
        let result = || {
            let mut sized = self.results.iter().copied().filter(|&id| size(id) == digits);
            sized.clone().nth(rivals).and(sized.next())
        };
        let anywhere = || {
            let open = !self.reached && self.first_stray.is_none() && is_plausible(printed);
            self.after(last, &|id| open && !self.seen[id] && size(id) == digits)
        };
        by_hint().or_else(by_column).or_else(again).or_else(result).or_else(anywhere)
    }
}

/// Names each printed value that it can: by its digits, or else by what stands around it. `right` is
/// what the log has named itself, and got right.
pub(super) fn follow<'a>(
    run: &Run,
    loose: &'a [Loose<'a>],
    right: &[Name],
) -> (Vec<(Name, &'a Printed<'a>, Naming)>, Trail) {
    let (graph, nodes) = (run.chain(), run.chain().nodes());
    let found = matches(graph, loose);
    let right: Vec<_> = right.iter().filter_map(|&name| graph.id(name)).collect();
    let mut seen = vec![false; nodes.len()];
    for &id in found.iter().flatten().chain(&right) {
        seen[id] = true;
    }
    let mut results: Vec<_> = run.results().into_iter().filter_map(|name| graph.id(name)).collect();
    let reached = results.iter().any(|&id| seen[id]);
    results.retain(|&id| !seen[id]);
    let mut at = Follower { graph, seen, results, reached, last: None, first_stray: None };

    let (mut named, mut columns) = (Vec::<(Name, &Printed, Naming)>::new(), FxHashMap::<u32, Column>::default());
    let mut strays = 0;
    for (place, (value, ids)) in loose.iter().zip(&found).enumerate() {
        let (printed, column) = (&value.printed, columns.entry(value.column).or_default());
        if let Some(&id) = ids.iter().find(|&&id| id > column.last).or(ids.first()) {
            if !column.families.contains(&at.family(id)) {
                column.families.push(at.family(id));
            }
            (column.last, column.matches) = (column.last.max(id), column.matches + 1);
            at.last = if at.first_stray.is_none() { at.last.max(Some(id)) } else { at.last };
            // The same digits may be an earlier wire and a result.
            let result = ids.iter().find(|&&other| other != id && nodes[other].name.is_result());
            named.extend([id].iter().chain(result).map(|&id| (nodes[id].name, printed, Naming::Stated)));
            continue;
        }
        if strays > STRAYS_PLACED && at.first_stray.is_some() {
            strays += usize::from(is_plausible(printed));
            continue;
        }
        let partner = match named.last() {
            Some(&(Name::L(i), left, _))
                if value.hint == Hint::Right && left.line == printed.line && printed.digits.len() == 8 =>
            {
                Some(Name::R(i))
            }
            _ => None,
        };
        let later = loose.iter().zip(&found).skip(place + 1).take(64);
        let rivals =
            later.filter(|(other, ids)| ids.is_empty() && other.printed.digits.len() == printed.digits.len()).count();
        let Some(id) = partner.and_then(|name| graph.id(name)).or_else(|| at.infer(value, column, rivals)) else {
            strays += usize::from(is_plausible(printed));
            continue;
        };
        column.last = id;
        at.results.retain(|&result| result != id);
        at.first_stray = at.first_stray.or(Some(id));
        named.push((
            partner.unwrap_or(nodes[id].name),
            printed,
            if nodes[id].name.is_result() { Naming::Stated } else { Naming::Inferred },
        ));
    }
    let last = at.last.max(right.into_iter().filter(|&id| at.first_stray.is_none_or(|stray| id < stray)).max());
    let in_pattern =
        |id: usize| !at.seen[id] && columns.values().any(|column| column.families.contains(&at.family(id)));
    let expected = || last.filter(|_| !reached).map(|last| at.after(last, &in_pattern).unwrap_or(nodes.len() - 1));
    // A wrong copy of a value that the log has already passed is no place to go on from.
    let next = at.first_stray.filter(|&stray| Some(stray) > last).or_else(expected);
    (named, Trail { last: last.map(|id| nodes[id].name), next: next.map(|id| nodes[id].name), strays })
}
