//! Finds the published set that a record is of, where its own inputs are missing or damaged.

use super::cell::{Basis, Cell};
use super::reading::{Choice, Material, Origin, Reading};
use crate::algorithms::{Field, Kind};
use crate::input::log::{Aliases, Meaning, Radix, misfits, size};
use crate::published::{self, TestSet};
use crate::trace::{Param, Value};

const CELLS_EXAMINED: usize = 200;
/// Fewer digits may be shared by chance.
const DIGITS_NEEDED: usize = 8;

/// A published set, as the reading of a record.
pub(super) struct Identified {
    pub set: &'static TestSet,
    pub reading: Reading,
    /// The cells that should be its inputs, and are not quite.
    pub damaged: Vec<(usize, Param)>,
}

/// How many of the record's digits the documents print for `set` too.
fn resemblance(cells: &[Cell], set: &TestSet) -> usize {
    let is_printed = |cell: &&Cell| match cell.binding() {
        Some(Meaning::Value(path)) if !path.name.is_result() => {
            set.printed(path.name).is_some_and(|digits| cell.printed().digits.eq_ignore_ascii_case(digits))
        }
        Some(meaning) if !meaning.is_result() => false,
        _ => {
            cell.printed().digits.trim_matches(['0', 'F', 'f']).len() >= DIGITS_NEEDED - size::SLIP
                && cell.printed().len() >= DIGITS_NEEDED
                && set.prints(&cell.printed().digits)
        }
    };
    cells.iter().take(CELLS_EXAMINED).filter(is_printed).map(|cell| cell.printed().len()).sum()
}

/// Whether a cell that is not `right` has lost, doubled or garbled a digit, as against being another value.
fn is_damaged(cell: &Cell, field: &Field, right: &Value) -> bool {
    let printed = cell.printed();
    let is_long = matches!(field.kind, Kind::Exact(_) | Kind::Number(size::COUNT_BITS..) | Kind::Bits { .. });
    printed.readings(field).is_empty()
        || (is_long && (1..=size::SLIP).contains(&printed.len().abs_diff(right.digits())))
}

/// `set` as a reading of the record, unless the record names other inputs.
fn read_as(scene: &Material, set: &'static TestSet) -> Option<Identified> {
    let (algorithm, mut choices, mut damaged) = (set.inputs.algorithm(), Vec::new(), Vec::new());
    for (field, value) in set.inputs.fields() {
        let right = if let Value::Bits(_) = value { Value::Bits(set.inputs.bits(field.param)) } else { value.clone() };
        let aliases = Aliases::of(algorithm, field.param);
        let is_it = |cell: &Cell| aliases.has_by_name(cell.binding()) && cell.meaning != Some(Meaning::Cipher);
        let Some(at) = scene.cells.iter().take(CELLS_EXAMINED).position(is_it) else { continue };
        let (cell, printed) = (&scene.cells[at], scene.cells[at].printed());
        let by_word = printed.readings(field).into_iter().find(|(_, value)| *value == right).map(|(radix, _)| radix);
        let radix = by_word.or_else(|| printed.radix_as(&right));
        if radix.is_none() {
            damaged.push(is_damaged(cell, field, &right).then_some((at, field.param))?);
        }
        let origin = Origin::Cells(at..at + 1, radix.unwrap_or(Radix::Hex));
        choices.push(Choice::new(vec![(field.param, right)], origin, Basis::Label, 0));
    }
    Some(Identified { set, reading: Reading { inputs: set.inputs.clone(), choices }, damaged })
}

/// The published set that has the record's inputs and the most of its other values, if that is evidence enough.
pub(super) fn identify(scene: &Material) -> Option<Identified> {
    let meanings = scene.meanings();
    let scored = published::sets().iter().map(|set| (resemblance(scene.cells, set), set));
    let fitting = scored
        .filter(|&(digits, set)| digits >= DIGITS_NEEDED && misfits(set.inputs.algorithm(), &meanings).is_empty());
    let read = fitting.filter_map(|(digits, set)| Some((digits, read_as(scene, set)?)));
    read.min_by_key(|&(digits, _)| std::cmp::Reverse(digits)).map(|(_, identified)| identified)
}
