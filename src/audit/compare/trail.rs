//! Follows free-form output through the right run, in order.
//!
//! A value that the run has is named by its digits. One that it has not is named only where the log's own pattern
//! says what should have come there, so a right value of a kind that we do not record is never blamed.

use super::Comparer;
use super::route::{REACH, Route};
use super::subkeys::{self, Series};
use crate::audit::verdict::{Naming, Usage};
use crate::input::log::{Hint, Meaning, Printed, Radix};
use crate::trace::{Name, Path, Wire};
use rustc_hash::FxHashMap;

/// Shorter numbers match by chance, so they count only where several do.
const SURE_DIGITS: usize = 6;
const SHORT_MATCHES_NEEDED: usize = 3;
/// A chain's calls are opened for a log that has enough values to be printing their insides, if they are this few.
const CALLS_OPENED: usize = 40;
/// Once this many values are wrong, naming more of them tells nothing new.
const MOST_INFERRED: usize = 200;

/// How far a log follows the right run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Trail {
    pub last: Path,
    /// Whether it has a result.
    pub is_complete: bool,
}

/// A value of the log, or one group of one.
struct Piece<'c> {
    cell: usize,
    printed: Printed<'c>,
    column: u64,
    hint: Option<Hint>,
    /// The stops that have its value.
    matches: Vec<usize>,
}

/// What a column of the log has held so far.
#[derive(Default)]
struct Column {
    families: Vec<Name>,
    /// The stops of its last two values.
    last: Option<usize>,
    before: Option<usize>,
    bits: usize,
}

/// Where the log has got to in the run.
struct Follower<'r> {
    route: &'r Route,
    /// Whether the log has each stop's value anywhere.
    seen: Vec<bool>,
    /// The furthest stop that the log has had in order.
    at: Option<usize>,
    /// The furthest stop of 32 bits or more that it has anywhere.
    furthest: Option<usize>,
}

impl Follower<'_> {
    /// What a piece that matches nothing should have been. `is_regular` says that most of its column is right.
    fn infer(&self, piece: &Piece, column: &Column, is_regular: bool) -> Option<usize> {
        let route = self.route;
        let fits = |&id: &usize| {
            let value = &route.stops[id].value;
            piece.printed.read_like(value).is_some_and(|read| read.word() >> read.width().min(127) <= 1)
                && (value.width() <= 16 || piece.printed.len() >= SURE_DIGITS)
        };
        let of = |wanted: Name| move |id: usize| route.family(id) == wanted;
        // A column of one kind keeps its stride, and may repeat what another has shown.
        if let ([kind], Some(last), Some(before)) = (&column.families[..], column.last, column.before) {
            let stride = (before..last).filter(|&id| of(*kind)(id)).count().max(1);
            let next = route.after(Some(last), of(*kind)).nth(stride - 1).filter(fits).filter(|_| *kind != Name::K(0));
            return next.filter(|&id| is_regular || (!self.seen[id] && self.furthest < Some(id)));
        }
        let hinted = match piece.hint {
            Some(Hint::FL) => Some(Name::FL(0, Wire::Out)),
            Some(Hint::FO) => Some(Name::FO(0, Wire::Out)),
            Some(Hint::FI) => Some(Name::FI(0, 0, Wire::Out)),
            Some(Hint::Left) => Some(Name::L(0)),
            _ => None,
        };
        let from = self.at.max(column.last);
        let next = match (hinted, &column.families[..]) {
            (_, [kind]) if *kind != Name::K(0) && (column.bits >= 32 || hinted.is_some()) => {
                route.after(from, of(*kind)).next()
            }
            (Some(kind), _) => route.after(from, of(kind)).next(),
            // A column that mixes kinds may hold any kind that it has not yet passed over.
            (None, [_, _, ..]) if column.bits >= 32 => {
                let is_output = |id: usize| {
                    matches!(
                        route.family(id),
                        Name::FL(_, Wire::Out) | Name::FO(_, Wire::Out) | Name::FI(_, _, Wire::Out)
                    )
                };
                let is_new = |id: usize| {
                    is_output(id)
                        && (0..column.last.unwrap_or(0))
                            .rev()
                            .take(REACH)
                            .all(|before| route.family(before) != route.family(id))
                };
                let is_usual = |id: usize| column.families.contains(&route.family(id));
                route
                    .after(from, |id| {
                        !self.seen[id] && route.family(id) != Name::K(0) && fits(&id) && (is_usual(id) || is_new(id))
                    })
                    .next()
            }
            _ => None,
        };
        next.filter(|&id| {
            fits(&id)
                && !self.seen[id]
                && (self.furthest < Some(id) || (is_regular && hinted.is_some()))
                && !route.stops[id].path.name.is_result()
        })
    }
}

impl<'c> Comparer<'c> {
    /// A cell as one piece, or as several if its groups are values of their own.
    fn pieces(&self, at: usize, route: &Route) -> Vec<Piece<'c>> {
        let (cell, printed) = (&self.cells[at], self.cells[at].printed());
        let piece = |(nth, printed): (u64, Printed<'c>)| {
            let hint = cell.entry.sense.hint.or((cell.meaning == Some(Meaning::Keystream)).then_some(Hint::None));
            Piece {
                cell: at,
                matches: route.matches(&printed),
                column: cell.slot.column.wrapping_add(nth),
                hint,
                printed,
            }
        };
        let whole = piece((0, printed.clone()));
        // The last of them may be the result, which is wrong even if its halves are only swapped.
        let is_last =
            || !self.has(Name::Output) && self.cells[at + 1..].iter().all(|later| later.printed().len() != 16);
        let is_state = printed.len() == 16
            && cell.slot.nth.is_none()
            && !is_last()
            && printed.radixes().next() == Some(Radix::Hex);
        let parts: Vec<_> = match &printed.parts[..] {
            _ if !whole.matches.is_empty() => Vec::new(),
            // A round's state is its two halves.
            [] if is_state => {
                [0..8, 8..16].map(|half| printed.with_digits(printed.digits[half].to_owned(), printed.radix)).into()
            }
            _ if cell.meaning.is_some_and(Meaning::is_result) => Vec::new(),
            parts => parts.to_vec(),
        };
        let parts: Vec<_> = (1..).zip(parts).map(piece).collect();
        if parts.len() == 8 && printed.len() == 32 || parts.iter().any(|part| !part.matches.is_empty()) {
            parts
        } else {
            vec![whole]
        }
    }

    /// Names the pieces that are rows or columns of the key schedule, and returns the others.
    fn key_schedule(&mut self, pieces: Vec<Piece<'c>>) -> Vec<Piece<'c>> {
        let mut is_named = vec![false; pieces.len()];
        let groupings: [fn(&Piece) -> u64; 2] = [|piece| piece.cell as u64, |piece| piece.column];
        for group_of in groupings.into_iter().filter(|_| self.run.inputs().is_single_call()) {
            let mut groups = FxHashMap::<u64, Vec<usize>>::default();
            for (k, piece) in pieces.iter().enumerate().filter(|&(k, piece)| !is_named[k] && piece.printed.len() <= 5) {
                groups.entry(group_of(piece)).or_default().push(k);
            }
            let mut eights: Vec<_> = groups
                .values()
                .filter(|group| group.len().is_multiple_of(8))
                .flat_map(|group| group.chunks(8))
                .take(64)
                .collect();
            eights.sort_unstable();
            let series = |eight: &&[usize]| Series {
                values: eight.iter().map(|&k| &pieces[k].printed).collect(),
                hint: pieces[eight[0]].hint,
            };
            let rows = subkeys::rows(self.run.chain(), &eights.iter().map(series).collect::<Vec<_>>());
            for (eight, row) in eights.into_iter().zip(rows).filter_map(|(eight, row)| Some((eight, row?))) {
                for (&k, name) in eight.iter().zip(subkeys::names(row)) {
                    // In a row, a short number has only dropped its zeros.
                    let printed = Printed {
                        radix: pieces[k].printed.radix.or((pieces[k].printed.len() < 4).then_some(Radix::Hex)),
                        ..pieces[k].printed.clone()
                    };
                    let is_right = self.run.chain().value(name).is_some_and(|right| pieces[k].printed.is(right));
                    self.compare(
                        pieces[k].cell,
                        if is_right { &pieces[k].printed } else { &printed },
                        name.into(),
                        Naming::Stated,
                    );
                    is_named[k] = true;
                }
            }
        }
        pieces.into_iter().zip(is_named).filter(|&(_, is_named)| !is_named).map(|(piece, _)| piece).collect()
    }

    /// Names each of `cells` that it can, and returns those that it cannot.
    pub(super) fn follow(&mut self, cells: &[usize]) -> Vec<usize> {
        let is_followed = |&at: &usize| !self.tabular && self.cells[at].printed().len() >= 2;
        let (followed, mut strays): (Vec<_>, Vec<_>) = cells.iter().copied().partition(is_followed);
        if followed.is_empty() {
            return strays;
        }
        let route = Route::new(self.run, followed.len() > 8 && self.run.blocks() <= CALLS_OPENED);
        let pieces = followed.iter().flat_map(|&at| self.pieces(at, &route)).collect();
        let mut pieces = self.key_schedule(pieces);
        // A result that is wrong may be some other value of the run, and is no less wrong for it.
        let is_called_a_result = |piece: &Piece| {
            self.cells[piece.cell].binding().is_some_and(Meaning::is_result)
                && self.cells[piece.cell].slot.nth == Some(0)
        };
        let is_result_sized = |piece: &Piece| self.results.iter().any(|(_, right)| piece.printed.is_sized_like(right));
        pieces.retain(|piece| !(is_called_a_result(piece) && is_result_sized(piece)));
        let is_short = |piece: &Piece| piece.printed.len() < SURE_DIGITS;
        let is_pointed_at = |piece: &Piece| piece.hint.is_some();
        if pieces.iter().filter(|piece| is_short(piece) && !piece.matches.is_empty()).count() < SHORT_MATCHES_NEEDED {
            pieces
                .iter_mut()
                .filter(|piece| is_short(piece) && !is_pointed_at(piece))
                .for_each(|piece| piece.matches.clear());
        }
        self.align(&route, &pieces);
        strays.extend(followed.into_iter().filter(|&at| self.found.usages[at] == Usage::Unused));
        strays.sort_unstable();
        strays
    }

    fn align(&mut self, route: &Route, pieces: &[Piece]) {
        let named: Vec<_> = self
            .ranked
            .iter()
            .rev()
            .take(64)
            .filter(|(_, value)| !value.differs())
            .map(|(_, value)| value.path)
            .collect();
        let named: Vec<_> = (0..route.stops.len()).filter(|&id| named.contains(&route.stops[id].path)).collect();
        let mut seen = vec![false; route.stops.len()];
        let mut tally = FxHashMap::<u64, (usize, usize)>::default();
        for piece in pieces {
            let (right, all) = tally.entry(piece.column).or_default();
            (*right, *all) = (*right + usize::from(!piece.matches.is_empty()), *all + 1);
        }
        pieces.iter().flat_map(|piece| &piece.matches).chain(&named).for_each(|&id| seen[id] = true);
        let is_wide = |&id: &usize| route.stops[id].value.width() >= 32 && route.stops[id].is_made;
        let furthest =
            pieces.iter().filter_map(|piece| piece.matches.first()).chain(&named).copied().filter(is_wide).max();
        let mut follower = Follower { route, seen, at: None, furthest };
        let (mut columns, mut inferred) = (FxHashMap::<u64, Column>::default(), 0);
        let (mut last_right, mut previous) = (named.iter().copied().max(), None::<(Path, u32)>);
        for piece in pieces {
            let column = columns.entry(piece.column).or_default();
            let in_order = |after: Option<usize>| piece.matches.iter().copied().find(|&id| Some(id) > after);
            let found =
                in_order(follower.at.max(column.last)).or(in_order(column.last)).or(piece.matches.first().copied());
            let (right, all) = tally[&piece.column];
            let partner = previous.filter(|&(_, line)| piece.hint == Some(Hint::Right) && line == piece.printed.line);
            let partner = partner
                .and_then(|(path, _)| if let Name::L(i) = path.name { Some(path.sibling(Name::R(i))) } else { None });
            let partner = partner.filter(|&path| {
                found.is_none() && self.run.value(path).is_some_and(|right| piece.printed.is_sized_like(&right))
            });
            let id = found.or_else(|| {
                (inferred < MOST_INFERRED).then(|| follower.infer(piece, column, 4 * right >= 3 * all)).flatten()
            });
            let Some(path) = partner.or(id.map(|id| route.stops[id].path)) else { continue };
            self.compare(
                piece.cell,
                &piece.printed,
                path,
                if found.is_some() { Naming::Stated } else { Naming::Inferred },
            );
            previous = Some((path, piece.printed.line));
            inferred += usize::from(found.is_none());
            let Some(id) = id else { continue };
            if found.is_some() && inferred == 0 {
                last_right = last_right.max(Some(id));
                column.bits += route.stops[id].value.width();
            }
            // After the first wrong value, a short one matches only by chance.
            if found.is_none() || inferred == 0 || is_wide(&id) {
                if found.is_some() && !column.families.contains(&route.family(id)) {
                    column.families.push(route.family(id));
                }
                (column.before, column.last) = (column.last.filter(|&last| last < id), Some(id));
                follower.at =
                    follower.at.max(Some(id).filter(|_| is_wide(&id) || piece.hint.is_some() || column.bits >= 32));
            }
        }
        let is_complete = !self.shown.is_empty();
        let has_followed = inferred > 0 || pieces.iter().any(|piece| !piece.matches.is_empty());
        self.found.trail =
            last_right.filter(|_| has_followed).map(|id| Trail { last: route.stops[id].path, is_complete });
    }
}
