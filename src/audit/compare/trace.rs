//! Places a trace that has no names of ours.
//!
//! A value that the run has is named by its digits. One that it has not is named only where a layout accounts for its
//! column, so a right value of a kind that we do not record is never blamed.

use super::comparer::Comparer;
use super::layouts::{Layout, layouts};
use super::pieces::{Column, Piece, columns};
use super::route::Route;
use crate::audit::verdict::Naming;
use crate::input::log::{Hint, Printed, Radix, size};
use crate::trace::{Name, Value};
use crate::vectors::BITS_NEEDED;
use rustc_hash::{FxHashMap, FxHashSet};

/// A chain's calls are opened for a log with more values than one call has rounds, if they are this few.
const CALLS_OPENED: usize = 40;
const ROUNDS: usize = 8;
const COLUMNS_PLACED: usize = 16;
/// Past so many of a column's values, placing more tells nothing new.
const PIECES_PLACED: usize = 400;
/// In eighths: how much of a column must be right for it to be subkeys without a label that says so, and for a value
/// in it to be wrong although the log goes on to be right.
const RIGHT_FOR_SUBKEYS: usize = 5;
const RIGHT_FOR_A_MISPRINT: usize = 6;

/// What the log has in place of each right number. Even a wrong trace repeats itself: one round's left half is the
/// next one's right half.
type Echoes = FxHashMap<u128, u128>;

/// How well a layout accounts for a column. The greater is the better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    score: isize,
    /// Of equals the latest is taken, since the fault is at or before it.
    first_wrong: Option<usize>,
    right: usize,
}

/// A column's values, each with its stop under `layout` and what it reads as there.
fn paired<'p, 'c>(
    column: &'p Column<'c>,
    layout: &'p Layout,
    route: &'p Route,
) -> impl Iterator<Item = (&'p Piece<'c>, usize, Option<Value>)> {
    let read =
        |(piece, &id): (&'p Piece<'c>, &usize)| (piece, id, in_a_row(&piece.printed).read_like(&route.stops[id].value));
    column.pieces.iter().zip(&layout.stops).take(PIECES_PLACED).map(read)
}

/// In a column, a number that is short has only dropped its zeros.
fn in_a_row<'c>(printed: &Printed<'c>) -> Printed<'c> {
    let is_short = printed.len() < size::SUBKEY && printed.digits.contains(char::is_alphabetic);
    printed.with_digits(printed.digits.clone(), printed.radix.or(is_short.then_some(Radix::Hex)))
}

/// `None` unless the values or the label speak for the layout.
fn fit(column: &Column, layout: &Layout, route: &Route, echoes: &Echoes) -> Option<Fit> {
    let is_named =
        column.hint.is_some_and(|hint| hint != Hint::Inner && [layout.hint, layout.hint.nth(None)].contains(&hint));
    let must_be_named = column.is_bound || column.hint.is_some_and(Hint::is_subkey);
    if (must_be_named && !is_named) || column.bits != route.stops[layout.stops[0]].value.width().next_power_of_two() {
        return None;
    }
    let (len, is_subkey) = (column.pieces.len().min(PIECES_PLACED), route.stops[layout.stops[0]].is_subkey());
    let is_whole = column.pieces.len() == layout.stops.len();
    let (mut own, mut evidence, mut right, mut first_wrong) = (Echoes::default(), 0, 0, None);
    for (piece, id, logged) in paired(column, layout, route) {
        let ours = route.stops[id].value.word();
        let Some(logged) = logged.map(|value| value.word()) else { continue };
        let is_elsewhere = !piece.matches.is_empty() && !piece.printed.is_small();
        evidence += match echoes.get(&ours).or(own.get(&ours)) {
            _ if logged == ours => 1,
            Some(&echo) if echo == logged => 1,
            None if !is_elsewhere => 0,
            _ => -1,
        };
        // Only a label can say that a piece of the input is wrong.
        if logged != ours && !(is_named || is_subkey || route.stops[id].is_made) {
            return None;
        }
        own.insert(ours, logged);
        right += usize::from(logged == ours);
        first_wrong = first_wrong
            .or((logged != ours).then_some((piece.matches.is_empty() || (is_whole && (right > 1 || is_subkey)), id)));
    }
    // A right value of another kind is not blamed, unless it breaks a series or is one subkey in another's place.
    let is_new = first_wrong.is_none_or(|(is_odd, id)| is_odd && (is_subkey || route.stops[id].is_made));
    let is_likely = match (is_named, is_subkey) {
        _ if column.is_bound => true,
        (true, _) => {
            is_new
                && (evidence > 0 || is_whole || (evidence == 0 && echoes.iter().any(|(ours, logged)| ours == logged)))
        }
        (false, true) => is_new && 8 * right >= RIGHT_FOR_SUBKEYS * len.max(ROUNDS),
        (false, false) => is_new && evidence * column.bits.cast_signed() >= BITS_NEEDED.cast_signed(),
    };
    let first_wrong = first_wrong.map(|(_, id)| id);
    is_likely.then_some(Fit { score: 2 * evidence + isize::from(is_whole) + isize::from(is_named), first_wrong, right })
}

impl<'c> Comparer<'c> {
    /// Names each of `cells` that it can.
    pub(super) fn follow(&mut self, cells: &[usize]) {
        let followed: Vec<_> =
            cells.iter().copied().filter(|&at| self.cells[at].printed().len() >= size::BYTE).collect();
        if followed.is_empty() || self.tabular {
            return;
        }
        let is_bound = followed.iter().any(|&at| self.cells[at].binding().is_some() && self.cells[at].hint().is_some());
        let route = Route::new(self.run, (followed.len() > ROUNDS || is_bound) && self.run.blocks() <= CALLS_OPENED);
        let mut columns = columns(self.cells, &followed, self.possible_result(&followed, &route), &route);
        let has_right_result = self.ranked.iter().any(|(_, value)| value.path.name.is_result() && !value.differs());
        if !has_right_result || columns.iter().flat_map(|column| &column.pieces).any(|piece| piece.matches.is_empty()) {
            self.place_by_layouts(&mut columns, &route, has_right_result);
        }
        let mut used = FxHashSet::default();
        for column in &columns {
            let mut last = None;
            for piece in &column.pieces {
                // Several wires carry each value. The best is a new one, in order, of the kind that the label says.
                let merit = |&&id: &&usize| {
                    (
                        !column.hint.is_some_and(|hint| hint.is_of(route.stops[id].path.name)),
                        used.contains(&id),
                        Some(id) < last,
                    )
                };
                if let Some(&id) = piece.matches.iter().min_by_key(merit) {
                    self.compare(piece.cell, &piece.printed, route.stops[id].path, Naming::Stated);
                    (last, self.has_followed) = (Some(id), true);
                    used.insert(id);
                } else if piece.printed.len() == size::WORD && self.cells[piece.cell].slot.nth.is_none()
                    || column.hint.is_some()
                {
                    self.doubt_the_place(piece);
                }
            }
        }
    }

    fn doubt_the_place(&mut self, piece: &Piece) {
        self.uncertain_from = Some(self.uncertain_from.map_or(piece.printed.line, |line| line.min(piece.printed.line)));
    }

    /// The last block, unless a result has been found or its halves are those of a state on the way.
    fn possible_result(&self, followed: &[usize], route: &Route) -> Option<usize> {
        let at = *followed.iter().rfind(|&&at| self.cells[at].printed().len() == size::BLOCK)?;
        let (printed, (_, right)) = (self.cells[at].printed(), self.open_results().into_iter().next()?);
        let half = |from: usize| {
            printed
                .with_digits(printed.digits.get(from..from + size::WORD).unwrap_or_default().to_owned(), printed.radix)
        };
        let halves = [0, size::WORD].map(half);
        let is_swapped = halves.iter().all(|half| right.to_string().contains(&half.digits.to_ascii_uppercase()));
        let is_a_state = !is_swapped && halves.iter().all(|half| !route.matches(half).is_empty());
        let is_in_a_trace = self.cells[at].slot.nth.is_none() || self.cells[at].hint().is_some();
        (printed.is_sized_like(&right) && !(is_a_state && is_in_a_trace) && self.cells[at].hint().is_none())
            .then_some(at)
    }

    /// What the values that have been placed say: a block stands for its halves too.
    fn echoes(&self, columns: &[Column], route: &Route) -> Echoes {
        let right = columns.iter().flat_map(|column| &column.pieces).filter(|piece| !piece.printed.is_small());
        let right = right.filter_map(|piece| piece.matches.first()).map(|&id| route.stops[id].value.word());
        let placed = self.ranked.iter().filter(|(_, value)| value.computed.width() <= 64).flat_map(|(_, value)| {
            let (ours, logged, half) = (value.computed.word(), value.logged.word(), u128::from(u32::MAX));
            let halves = [(ours >> 32, logged >> 32), (ours & half, logged & half)];
            if value.path.name == Name::Output && value.computed.width() == 64 { halves } else { [(ours, logged); 2] }
        });
        placed.chain(right.map(|word| (word, word))).collect()
    }

    /// Takes out each column that a layout accounts for, the surest first, since each helps to place the next.
    fn place_by_layouts(&mut self, columns: &mut Vec<Column<'c>>, route: &Route, has_right_result: bool) {
        let (layouts, mut echoes) = (layouts(self.run, route), self.echoes(columns, route));
        let named = self
            .ranked
            .iter()
            .filter(|(_, value)| !value.differs())
            .filter_map(|(_, value)| route.by_path.get(&value.path).copied());
        let right = columns.iter().flat_map(|column| &column.pieces).filter_map(|piece| piece.matches.first().copied());
        let furthest = right
            .chain(named)
            .filter(|&id| route.stops[id].is_made && route.stops[id].value.width() >= BITS_NEEDED)
            .max();
        // A value that is followed by right ones is likelier something else than wrong.
        let may_be_wrong = |column: &Column, fit: &Fit| {
            let is_overtaken = |id: usize| has_right_result || (Some(id) <= furthest && !route.stops[id].is_subkey());
            let is_regular = 8 * fit.right >= RIGHT_FOR_A_MISPRINT * column.pieces.len().min(PIECES_PLACED);
            column.is_bound || is_regular || !fit.first_wrong.is_some_and(is_overtaken)
        };
        let is_open = |column: &Column| {
            let is_subkeys = column.pieces[0].printed.is_small() && !has_right_result;
            column.is_bound || is_subkeys || column.pieces.iter().any(|piece| piece.matches.is_empty())
        };
        for _ in 0..COLUMNS_PLACED {
            let mut fits = Vec::new();
            for (k, column) in columns.iter().enumerate().filter(|(_, column)| is_open(column)).take(COLUMNS_PLACED) {
                let of_column: Vec<_> = layouts
                    .iter()
                    .filter_map(|layout| Some((fit(column, layout, route, &echoes)?, k, layout)))
                    .collect();
                let best = of_column.iter().map(|(fit, ..)| fit.score).max();
                let equals: Vec<_> = of_column.into_iter().filter(|(fit, ..)| Some(fit.score) == best).collect();
                if equals.iter().all(|(fit, ..)| may_be_wrong(column, fit)) {
                    fits.extend(equals);
                }
            }
            let Some(&(best, k, layout)) =
                fits.iter().rev().max_by_key(|(fit, ..)| (fit.score, fit.first_wrong.is_none(), fit.first_wrong))
            else {
                return;
            };
            let value = |fit: &Fit| fit.first_wrong.map(|id| &route.stops[id].value);
            let is_certain = fits.iter().all(|(fit, of, _)| *of != k || value(fit) == value(&best));
            let mut column = columns.remove(k);
            for (piece, id, logged) in paired(&column, layout, route) {
                let ours = &route.stops[id];
                let naming = if logged.as_ref() == Some(&ours.value) { Naming::Stated } else { Naming::Inferred };
                self.compare(piece.cell, &in_a_row(&piece.printed), ours.path, naming);
                echoes.extend(logged.map(|logged| (ours.value.word(), logged.word())));
                if naming == Naming::Inferred && !is_certain {
                    self.doubt_the_place(piece);
                }
            }
            self.has_followed = true;
            column.pieces.drain(..layout.stops.len().min(column.pieces.len()).min(PIECES_PLACED));
            column.pieces.retain(|piece| !piece.matches.is_empty());
            columns.extend((!column.pieces.is_empty() && !is_open(&column)).then_some(column));
        }
    }
}
