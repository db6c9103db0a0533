//! A table has one focus stop, and in it the arrow keys move the cursor from cell to cell.

use crate::trace::Path;
use crate::ui::state::{Cursor, Move};
use web_sys::KeyboardEvent;

/// Takes an arrow key for the focused element, and gives how far it goes down and to the right.
pub(in crate::ui::components) fn arrow(event: &KeyboardEvent) -> Option<(isize, isize)> {
    let step = match event.key().as_str() {
        // With Shift, they trace a bit.
        _ if event.shift_key() => return None,
        "ArrowUp" => (-1, 0),
        "ArrowDown" => (1, 0),
        "ArrowLeft" => (0, -1),
        "ArrowRight" => (0, 1),
        _ => return None,
    };
    event.prevent_default();
    Some(step)
}

/// Follows an arrow key through a table whose row `n` has the values `row(n)`. `current` is the cursor's row, if it is
/// in the table; if not, any arrow leads to the first cell.
pub(super) fn follow_arrow(
    event: &KeyboardEvent,
    cursor: &Cursor,
    current: Option<usize>,
    row: impl Fn(usize) -> Vec<Path>,
) {
    let Some((down, right)) = arrow(event) else { return };
    let from = current.and_then(|n| Some((n, row(n).iter().position(|&path| path == cursor.at())?)));
    let to = from.map_or(Some((0, 0)), |(n, column)| n.checked_add_signed(down).zip(column.checked_add_signed(right)));
    let Some((n, column)) = to else { return };
    let cells = row(n);
    if let Some(&path) = cells.get(column).or(cells.last()) {
        cursor.go(Move::To(path));
    }
}
