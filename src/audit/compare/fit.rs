//! How well a layout accounts for one column of a trace.

use super::layouts::Layout;
use super::pieces::{Column, Piece};
use super::route::Route;
use crate::input::log::{Hint, Printed, Radix, size};
use crate::trace::Value;
use crate::vectors::BITS_NEEDED;
use rustc_hash::FxHashMap;

/// Past so many of a column's values, placing more tells nothing new.
pub(super) const PIECES_PLACED: usize = 400;
/// In eighths: how much of a column must be right for it to be subkeys without a label that says so, and for a value
/// in it to be wrong although the log goes on to be right.
const RIGHT_FOR_SUBKEYS: usize = 5;
const RIGHT_FOR_A_MISPRINT: usize = 6;

/// What the log has in place of each right number. Even a wrong trace repeats itself: one round's left half is the
/// next one's right half.
pub(super) type Echoes = FxHashMap<u128, u128>;

/// How well a layout accounts for a column.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub score: isize,
    /// Of equals the latest is taken, since the fault is at or before it.
    pub first_wrong: Option<usize>,
    /// Whether nearly all of the column is right.
    pub is_regular: bool,
}

/// A column's values, each with its stop under `layout` and what it reads as there.
pub(super) fn paired<'p, 'c>(
    column: &'p Column<'c>,
    layout: &'p Layout,
    route: &'p Route,
) -> impl Iterator<Item = (&'p Piece<'c>, usize, Option<Value>)> {
    let read =
        |(piece, &id): (&'p Piece<'c>, &usize)| (piece, id, in_a_row(&piece.printed).read_like(&route.stops[id].value));
    column.pieces.iter().zip(&layout.stops).take(PIECES_PLACED).map(read)
}

/// In a column, a number that is short has only dropped its zeros.
pub(super) fn in_a_row<'c>(printed: &Printed<'c>) -> Printed<'c> {
    let is_short = printed.len() < size::SUBKEY && printed.digits.contains(char::is_alphabetic);
    printed.with_digits(printed.digits.clone(), printed.radix.or(is_short.then_some(Radix::Hex)))
}

/// `None` unless the values or the label speak for the layout.
pub(super) fn fit(column: &Column, layout: &Layout, route: &Route, echoes: &Echoes) -> Option<Fit> {
    let is_named =
        column.hint.is_some_and(|hint| hint != Hint::Inner && [layout.hint, layout.hint.nth(None)].contains(&hint));
    let must_be_named = column.is_bound || column.hint.is_some_and(Hint::is_subkey);
    if (must_be_named && !is_named) || column.bits != route.stops[layout.stops[0]].value.width().next_power_of_two() {
        return None;
    }
    let (len, is_subkey) = (column.pieces.len().min(PIECES_PLACED), route.stops[layout.stops[0]].is_subkey());
    let is_whole = column.pieces.len() == layout.stops.len();
    let (mut own, mut evidence, mut clashes, mut right, mut first_wrong) = (Echoes::default(), 0, 0, 0, None);
    for (piece, id, logged) in paired(column, layout, route) {
        let ours = route.stops[id].value.word();
        let Some(logged) = logged.map(|value| value.word()) else { continue };
        let is_elsewhere = !piece.matches.is_empty() && !piece.printed.is_small();
        evidence += match echoes.get(&ours).or(own.get(&ours)) {
            _ if logged == ours => 1,
            Some(&echo) if echo == logged => 1,
            None if !is_elsewhere => 0,
            _ => {
                clashes += 1;
                -1
            }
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
        _ if column.is_bound => is_whole || is_new,
        (true, _) => {
            is_new
                && (evidence > 0 || is_whole || (evidence == 0 && echoes.iter().any(|(ours, logged)| ours == logged)))
        }
        (false, true) => is_new && 8 * right >= RIGHT_FOR_SUBKEYS * len && right >= RIGHT_FOR_SUBKEYS,
        (false, false) => {
            is_new && evidence > clashes && evidence * column.bits.cast_signed() >= BITS_NEEDED.cast_signed()
        }
    };
    let first_wrong = first_wrong.map(|(_, id)| id);
    is_likely.then_some(Fit {
        score: 2 * evidence + isize::from(is_whole) + isize::from(is_named),
        first_wrong,
        is_regular: 8 * right >= RIGHT_FOR_A_MISPRINT * len,
    })
}
