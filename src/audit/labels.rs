//! The table of how each label was read.

use super::carry::meaning_of;
use super::judge::Judged;
use super::legend::{Basis, Cell};
use super::reading::Choice;
use super::verdict::{LabelReading, Outcome, Usage};
use crate::input::log::{Meaning, Radix};
use crate::trace::Param;
use crate::wording::excerpt;

const MOST_LABELS: usize = 40;
/// A trace's labels all come within this many values.
const CELLS_EXAMINED: usize = 2000;

/// A cell's label, or else where it stands.
fn describe(cell: &Cell) -> String {
    let (label, place) = (excerpt(&cell.entry.label, 24), cell.entry.place + 1);
    let label = match (label.is_empty(), place) {
        (false, 1) => label,
        (false, _) => format!("{label}, value {place}"),
        (true, _) => format!("line {}, value {place}", cell.printed().line),
    };
    match cell.slot.nth {
        Some(1..) if !cell.entry.label.is_empty() => format!("{label}, line {}", cell.printed().line),
        _ => label,
    }
}

/// Keeps, for each label, how the first record with a firm verdict read it.
pub(super) fn note(labels: &mut Vec<LabelReading>, cells: &[Cell], judged: &Judged) {
    let is_firm = judged.verdict.outcome != Outcome::Unsure;
    for (at, (cell, &usage)) in cells.iter().zip(&judged.usages).enumerate().take(CELLS_EXAMINED) {
        let is_named_outright =
            matches!(cell.entry.exact_meaning(), Some(Meaning::Value(path)) if !path.name.is_result());
        let known = labels.iter().position(|label| label.slot == cell.slot);
        if is_named_outright || known.map_or(labels.len() >= MOST_LABELS, |known| labels[known].is_firm || !is_firm) {
            continue;
        }
        let compared =
            judged.verdict.values.iter().find(|value| matches!(usage, Usage::Right(path) if path == value.path));
        let radix = match judged.choice_of(at).and_then(Choice::radix) {
            Some(radix) => Some(radix),
            _ if matches!(usage, Usage::Input(_)) => Some(cell.printed().radix.unwrap_or(Radix::Decimal)),
            _ => compared.and_then(|value| cell.printed().radix_as(&value.computed)).or(cell.printed().radix),
        };
        let (is_used, meaning) = (!matches!(usage, Usage::Unused | Usage::Suspect), meaning_of(cell, usage));
        let meaning = if cell.basis == Basis::User {
            cell.meaning
        } else {
            meaning.or(cell.meaning.filter(|_| judged.reading.is_none()))
        };
        let is_overruled = cell.meaning == Some(Meaning::Input(Param::Data)) && meaning == Some(Meaning::Result);
        let basis = if cell.basis == Basis::User || (cell.meaning.is_some() && !is_overruled) {
            cell.basis
        } else {
            Basis::Unknown
        };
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
