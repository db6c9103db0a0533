//! Cuts a trace into its values, and sorts those into columns by their labels and sizes.

use super::route::Route;
use crate::audit::cell::{Basis, Cell};
use crate::input::log::{Hint, Meaning, Printed, size};
use crate::input::read::is_hex;
use rustc_hash::{FxHashMap, FxHashSet};

/// Short numbers match by chance, so they count only where so many do.
const SHORT_MATCHES_NEEDED: usize = 3;
/// The most digits that a value of so many bits has, even in decimal.
const SIZES: [(usize, usize); 3] = [(size::SMALL, 16), (size::DECIMAL_BLOCK / 2, 32), (size::DECIMAL_BLOCK, 64)];

/// A value of the log, or one part of one.
pub(super) struct Piece<'c> {
    pub cell: usize,
    pub printed: Printed<'c>,
    /// The stops that have its value.
    pub matches: Vec<usize>,
}

#[derive(Default)]
pub(super) struct Column<'c> {
    pub pieces: Vec<Piece<'c>>,
    pub bits: usize,
    pub hint: Option<Hint>,
    /// Whether it is the user who has said what it holds.
    pub is_bound: bool,
}

/// Labels that differ only in their numbers are one column's.
fn stem(cell: &Cell) -> String {
    // A value that has only the letters A to F may have been taken for a word.
    let words = cell.entry.label.split(' ').filter(|word| word.len() < size::SUBKEY || !is_hex(word));
    let letters = words.flat_map(str::chars).filter(|c| c.is_alphabetic()).collect();
    if cell.basis == Basis::User { cell.slot.column.to_string() } else { letters }
}

/// The values that a cell may be made of: its groups, a state's halves, or subkeys that are packed together.
fn parts<'c>(cell: &Cell<'c>) -> Vec<Printed<'c>> {
    let printed = cell.printed();
    let digits = match printed.len() {
        _ if printed.string().is_none() && printed.parts.is_empty() => return Vec::new(),
        len if cell.hint().is_some_and(Hint::is_subkey) && len % size::SUBKEY == 0 && !printed.looks_binary() => {
            size::SUBKEY
        }
        size::BLOCK if printed.parts.is_empty() => size::WORD,
        _ => return printed.parts.clone(),
    };
    let part = |from: usize| printed.with_digits(printed.digits[from..from + digits].to_owned(), printed.radix);
    if printed.digits.is_ascii() { (0..printed.len()).step_by(digits).map(part).collect() } else { Vec::new() }
}

/// `result` is the cell that may be the run's result, and is then wrong even if its halves are only swapped.
pub(super) fn columns<'c>(
    cells: &[Cell<'c>],
    followed: &[usize],
    result: Option<usize>,
    route: &Route,
) -> Vec<Column<'c>> {
    let mut label = String::new();
    let cut = |&at: &usize| {
        let piece = |printed| Piece { cell: at, matches: route.matches(&printed), printed };
        let (cell, whole) = (&cells[at], piece(cells[at].printed().clone()));
        let is_whole = !whole.matches.is_empty()
            || result == Some(at)
            || (cell.means(Meaning::is_result) && cell.slot.nth.is_some());
        // A value without a label goes on from the one before, as a table's rows do from its heading.
        if !cell.entry.label.is_empty() || cell.basis == Basis::User {
            label = stem(cell);
        }
        (label.clone(), whole, if is_whole { Vec::new() } else { parts(cell).into_iter().map(piece).collect() })
    };
    let cut: Vec<(_, _, Vec<_>)> = followed.iter().map(cut).collect();
    let is_right = |piece: &Piece| !piece.matches.is_empty();
    // If one value under a label is in parts, so are those that have gone wrong.
    let in_parts = cut.iter().filter(|(_, whole, parts)| {
        parts.iter().any(is_right)
            || cells[whole.cell].hint().is_some_and(|hint| hint.is_subkey() || hint == Hint::State)
    });
    // A lone block is no state, though half of it be right. It may be a second result.
    let mut counts = FxHashMap::<&str, usize>::default();
    for (stem, ..) in &cut {
        *counts.entry(stem).or_default() += 1;
    }
    let in_parts = in_parts.filter(|(stem, whole, _)| {
        !whole.printed.parts.is_empty() || cells[whole.cell].hint().is_some() || counts[&**stem] > 1
    });
    let in_parts: FxHashSet<_> =
        in_parts.map(|(stem, whole, _)| (stem.clone(), whole.printed.parts.is_empty())).collect();
    let (mut columns, mut places) = (Vec::<Column>::new(), FxHashMap::default());
    for (stem, whole, parts) in cut {
        let (cell, is_in_parts) =
            (&cells[whole.cell], in_parts.contains(&(stem.clone(), whole.printed.parts.is_empty())));
        for piece in if is_in_parts && !parts.is_empty() { parts } else { vec![whole] } {
            let len = piece.printed.len();
            let bits = SIZES.into_iter().find(|&(most, _)| len <= most).map_or(len, |(_, bits)| bits);
            let place = *places.entry((stem.clone(), bits)).or_insert(columns.len());
            if place == columns.len() {
                columns.push(Column {
                    hint: cell.hint(),
                    is_bound: cell.basis == Basis::User,
                    bits,
                    pieces: Vec::new(),
                });
            }
            columns[place].hint =
                columns[place].hint.map(|hint| if cell.hint() == Some(hint) { hint } else { hint.nth(None) });
            columns[place].pieces.push(piece);
        }
    }
    let is_short = |column: &Column| column.pieces[0].printed.is_small();
    let short_matches = columns
        .iter()
        .filter(|column| is_short(column))
        .flat_map(|column| &column.pieces)
        .filter(|piece| is_right(piece));
    if short_matches.count() < SHORT_MATCHES_NEEDED {
        columns.retain(|column| !is_short(column) || column.hint.is_some());
    }
    columns
}
