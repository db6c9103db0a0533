//! What a record is to the check: no set at all, one, or several that only its reading tells apart.

use super::cell::{Basis, Cell, Usage};
use super::earlier::Earlier;
use crate::input::log::{Entry, Meaning, Radix, Record, size};
use crate::trace::Param;
use rustc_hash::FxHashMap;

const MOST_BLOCKS: usize = 64;
/// A document's introduction has more words than this, and so many for each block that it gives as an example.
const PROSE_WORDS: usize = 500;
const PROSE_WORDS_PER_BLOCK: usize = 20;

/// Whether a record claims anything, as against being prose, a heading, or the key for the sets after it.
pub(super) fn is_a_set(record: &Record, cells: &[Cell], blanks: &[Cell], earlier: &Earlier) -> bool {
    let blocks: Vec<_> = cells.iter().filter(|cell| cell.printed().is_wide() && !cell.is_ignored()).collect();
    let is_claim = |cell: &Cell| match cell.meaning {
        Some(Meaning::Value(_) | Meaning::Each(_)) => true,
        _ => {
            cell.means(Meaning::is_result)
                && cell.printed().len() > if cell.basis >= Basis::Proof { 1 } else { size::SMALL }
        }
    };
    let is_new_data = |cell: &&Cell| {
        let is_known = earlier.0.iter().any(|(known, _)| known.printed().digits == cell.printed().digits);
        !is_known && !cell.means(Meaning::is_key) && cell.meaning != Some(Meaning::Input(Param::Iv))
    };
    let is_unknown = |cell: &Cell| cell.meaning.is_none() && cell.printed().is_long() && !cell.printed().is_wide();
    let is_slot = |cell: &Cell| cell.binding().is_some_and(Meaning::is_result) || is_unknown(cell);
    let has_slot = blanks.iter().any(|blank| blank.means(Meaning::is_result)) || cells.iter().any(is_slot);
    let is_prose = record.words > PROSE_WORDS.max(PROSE_WORDS_PER_BLOCK * blocks.len())
        && !record.tabular
        && !cells.iter().any(|cell| cell.binding().is_some_and(Meaning::is_result));
    !is_prose
        && (!record.failures.is_empty()
            || cells.iter().any(is_claim)
            || blocks.len() > usize::from(!has_slot)
            || ((record.title.is_some() || !earlier.0.is_empty()) && blocks.iter().any(is_new_data)))
}

/// The sets that a record holds, if they are several once each cell has the meaning that `meaning` gives it.
fn cut<'a>(
    record: &Record<'a>,
    cells: &[Cell],
    meaning: impl FnMut(&Cell) -> Option<Meaning>,
) -> Option<Vec<Record<'a>>> {
    let mut meanings = cells.iter().map(meaning);
    let sets =
        record.cut_again(record.entries.iter().map(|entry| if entry.is_blank { None } else { meanings.next()? }));
    (sets.len() > 1).then_some(sets)
}

pub(super) fn cut_by_user<'a>(record: &Record<'a>, cells: &[Cell]) -> Option<Vec<Record<'a>>> {
    let said = |cell: &Cell| if cell.basis == Basis::User { cell.meaning } else { None };
    if cells.iter().any(|cell| said(cell).is_some()) { cut(record, cells, said) } else { None }
}

/// Where the column of a proven input comes again with other values, each column's roles come round again.
pub(super) fn cut_by_proof<'a>(record: &Record<'a>, cells: &[Cell], usages: &[Usage]) -> Option<Vec<Record<'a>>> {
    let is_spare = |usage: &Usage| matches!(usage, Usage::Unused | Usage::Suspect);
    usages.iter().find(|usage| is_spare(usage))?;
    let mut roles = FxHashMap::<u64, (Vec<Meaning>, usize)>::default();
    for (cell, &usage) in cells.iter().zip(usages).filter(|(cell, _)| !cell.printed().is_small()) {
        let role = match usage {
            Usage::Input(param) => Meaning::Input(param),
            Usage::Repeated => Meaning::Decrypted,
            _ if usage.is_right_result() => Meaning::Result,
            _ => continue,
        };
        roles.entry(cell.slot.column).or_default().0.push(role);
    }
    let is_input =
        |cell: &Cell| roles.get(&cell.slot.column).is_some_and(|(roles, _)| roles.iter().any(|role| role.is_input()));
    cells.iter().zip(usages).find(|(cell, usage)| is_spare(usage) && !cell.printed().is_small() && is_input(cell))?;
    let mut sets = cut(record, cells, |cell| {
        let (roles, seen) = roles.get_mut(&cell.slot.column)?;
        *seen += 1;
        Some(roles[(*seen - 1) % roles.len()])
    })?;
    // One value alone at the end is no set. It may be the last one's decryption.
    if let Some(rest) = sets.pop_if(|last| last.entries.iter().filter(|entry| !entry.printed.is_small()).count() < 2) {
        let last = sets.last_mut()?;
        last.entries.extend(rest.entries);
        last.failures.extend(rest.failures);
    }
    (sets.len() > 1).then_some(sets)
}

/// A record of a key and several blocks, each ciphered by itself, as a set for each block.
pub(super) fn into_blocks<'a>(record: &Record<'a>, cells: &[Cell]) -> Option<Vec<Record<'a>>> {
    let is_text = |cell: &&Cell| {
        cell.means(Meaning::is_data)
            || matches!(cell.meaning, Some(Meaning::Result | Meaning::Cipher | Meaning::Decrypted))
    };
    let texts: Vec<_> = cells.iter().filter(is_text).map(Cell::printed).collect();
    let digits = texts.get(1)?.len();
    let is_whole = texts.iter().all(|text| text.len() == digits && text.bits(Radix::Hex).is_some());
    if !is_whole
        || !digits.is_multiple_of(size::BLOCK)
        || !(2..=MOST_BLOCKS).contains(&(digits / size::BLOCK))
        || cells.len() > MOST_BLOCKS
    {
        return None;
    }
    let block = |n: usize| {
        let lead = record.title.as_ref().map_or(String::new(), |title| format!("{title}, "));
        let mut record = Record { title: Some(format!("{lead}block {}", n + 1)), ..record.clone() };
        for Entry { printed, .. } in &mut record.entries {
            if texts.iter().any(|text| text.span == printed.span) {
                *printed =
                    printed.with_digits(printed.digits[size::BLOCK * n..][..size::BLOCK].to_owned(), printed.radix);
            }
        }
        record
    };
    Some((0..digits / size::BLOCK).map(block).collect())
}
