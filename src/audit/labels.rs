//! The table of how each label was read.

use super::cell::{Basis, Cell, Usage};
use super::judge::Judged;
use super::reading::Choice;
use super::verdict::{LabelReading, Outcome};
use crate::input::log::{Meaning, Radix};
use crate::trace::Param;
use crate::wording::excerpt;

const MOST_LABELS: usize = 40;
/// A trace's labels all come within this many values.
const CELLS_EXAMINED: usize = 2000;
/// How many characters of a label are shown.
const QUOTED: usize = 24;

/// A cell's label, or else where it stands.
fn describe(cell: &Cell) -> String {
    let (label, place) = (excerpt(&cell.entry.label, QUOTED), cell.entry.place + 1);
    let again = if cell.slot.nth > Some(0) { format!(", line {}", cell.line()) } else { String::new() };
    match (label.is_empty(), place) {
        (true, _) => format!("line {}, value {place}", cell.line()),
        (false, 1) => format!("{label}{again}"),
        (false, _) => format!("{label}, value {place}{again}"),
    }
}

/// Keeps, for each label, how the first record with a firm verdict read it.
pub(super) fn note(labels: &mut Vec<LabelReading>, cells: &[Cell], blanks: &[Cell], judged: &Judged) {
    let is_firm = judged.verdict.outcome != Outcome::Unsure;
    let blanks = blanks.iter().filter(|blank| !is_firm || blank.is_ignored());
    for (at, cell) in cells.iter().chain(blanks).enumerate().take(CELLS_EXAMINED) {
        let is_named_outright =
            matches!(cell.entry.exact_meaning(), Some(Meaning::Value(path)) if !path.name.is_result());
        let known = labels.iter().position(|label| label.slot == cell.slot);
        if is_named_outright || known.map_or(labels.len() >= MOST_LABELS, |known| labels[known].is_firm || !is_firm) {
            continue;
        }
        let usage = judged.usages.get(at).copied();
        let right = judged.verdict.values.iter().find(|value| usage == Some(Usage::Right(value.path)));
        let radix = match judged.choice_of(at).and_then(Choice::radix) {
            Some(radix) => Some(radix),
            _ if matches!(usage, Some(Usage::Input(_))) => Some(cell.printed().radix.unwrap_or(Radix::Decimal)),
            _ => right.and_then(|value| cell.printed().radix_as(&value.computed)).or(cell.printed().radix),
        };
        let is_as_labelled = cell.basis == Basis::User || judged.choices.is_empty() || usage.is_none();
        let meaning = if is_as_labelled { cell.meaning } else { judged.meaning_of(at, cell) };
        let is_overruled = cell.meaning == Some(Meaning::Input(Param::Data)) && meaning == Some(Meaning::Result);
        let basis = if is_overruled { Basis::Unknown } else { cell.basis };
        let is_used = !matches!(usage, None | Some(Usage::Unused | Usage::Suspect));
        let label = LabelReading {
            slot: cell.slot,
            label: describe(cell),
            meaning,
            is_used,
            is_firm,
            radix,
            basis,
            witnesses: Vec::new(),
        };
        match known {
            Some(known) => labels[known] = label,
            None => labels.push(label),
        }
    }
}
