//! Places a trace that has no names of ours.
//!
//! A value that the run has is named by its digits. One that it has not is named only where a layout accounts for its
//! column, so a right value of a kind that we do not record is never blamed.

use super::comparer::Comparer;
use super::fit::{Echoes, Fit, PIECES_PLACED, fit, in_a_row, paired};
use super::layouts::layouts;
use super::pieces::{Column, Piece, columns};
use super::route::Route;
use crate::audit::verdict::Naming;
use crate::input::log::size;
use crate::trace::Name;
use crate::vectors::BITS_NEEDED;
use rustc_hash::FxHashSet;

/// A chain's calls are opened for a log with more values than one call has rounds, if they are this few.
const CALLS_OPENED: usize = 40;
const ROUNDS: usize = 8;
const COLUMNS_PLACED: usize = 16;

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
                } else if column.hint.is_some() || (column.bits == BITS_NEEDED && column.pieces.len() > 2) {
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
        let is_of_a_trace = self.cells[at].hint().is_some() || (is_a_state && self.cells[at].slot.nth.is_none());
        (printed.is_sized_like(&right) && !is_of_a_trace).then_some(at)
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
            column.is_bound || fit.is_regular || !fit.first_wrong.is_some_and(is_overtaken)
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
