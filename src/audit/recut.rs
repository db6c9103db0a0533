//! How many sets a record holds: none, or several that only its reading tells apart.

use super::legend::{Basis, Cell};
use super::verdict::Usage;
use crate::algorithms::Algorithm;
use crate::input::log::{Entry, Meaning, Radix, Record, lead_in};
use crate::trace::Param;

const BLOCK_DIGITS: usize = 16;
const MOST_BLOCKS: usize = 64;
const PROSE_WORDS: usize = 500;

/// Whether a record claims anything, as against being prose, a heading, or the key for the sets after it.
pub(super) fn is_a_set(record: &Record, cells: &[Cell], earlier: &[(Cell, Option<Algorithm>)]) -> bool {
    let is_new = |cell: &&Cell| !earlier.iter().any(|(known, _)| known.printed().digits == cell.printed().digits);
    let blocks = || cells.iter().filter(|cell| cell.printed().is_wide() && !cell.is_ignored());
    let is_claim = |cell: &Cell| match cell.meaning {
        Some(Meaning::Value(_)) => true,
        Some(meaning) => meaning.is_result() && cell.printed().len() >= if cell.basis >= Basis::Proof { 2 } else { 6 },
        None => false,
    };
    let is_data =
        |cell: &Cell| !cell.meaning.is_some_and(|meaning| meaning.is_key() || meaning == Meaning::Input(Param::Iv));
    let has_block = (record.title.is_some() || !earlier.is_empty()) && blocks().filter(is_new).any(is_data);
    let has_unknowns = blocks().count() > 0
        && cells.iter().any(|cell| cell.meaning.is_none() && cell.printed().is_long() && !cell.printed().is_wide());
    // A document's introduction has examples, and no results.
    let is_prose = record.words > PROSE_WORDS
        && !record.tabular
        && !cells.iter().any(|cell| cell.binding().is_some_and(Meaning::is_result))
        && record.words > 20 * blocks().count();
    !is_prose
        && (!record.failures.is_empty()
            || (!record.promised.is_empty() && blocks().count() > 0)
            || cells.iter().any(is_claim)
            || blocks().count() > 1
            || has_block
            || has_unknowns)
}

/// One of a proven record's input columns comes again, with other values: each time starts a set.
pub(super) fn at_repeated_inputs<'a>(record: &Record<'a>, usages: &[Usage]) -> Option<Vec<Record<'a>>> {
    let entries = &record.entries;
    let places = |column: u64| (0..entries.len()).filter(move |&at| entries[at].column == column);
    let is_long = |at: usize| entries[at].printed.len() >= 6;
    let comes_again = |&at: &usize| {
        places(entries[at].column)
            .any(|other| is_long(other) && matches!(usages[other], Usage::Unused | Usage::Suspect))
    };
    let column = entries
        [(0..entries.len()).filter(|&at| matches!(usages[at], Usage::Input(_)) && is_long(at)).find(comes_again)?]
    .column;
    let is_own = |&at: &usize| {
        matches!(usages[at], Usage::Input(_)) || matches!(usages[at], Usage::Right(path) if path.name.is_result())
    };
    let starts: Vec<_> = places(column).step_by(places(column).filter(is_own).count()).collect();
    // Only the first set shows what leads up to the column: before each later one stands the end of another.
    let lead = lead_in(entries, *starts.first()?, *starts.get(1)?);
    let mut cuts: Vec<_> =
        starts.windows(2).map(|pair| pair[1] - lead_in(entries, pair[0], pair[1]).min(lead)).collect();
    // One value alone at the end is no set. It may be the last one's decryption.
    cuts.pop_if(|last| entries[*last..].iter().filter(|entry| entry.printed.len() >= 6).count() < 2);
    let mut first = Some(record).filter(|_| !cuts.is_empty())?.clone();
    let mut pieces: Vec<_> = cuts.into_iter().rev().map(|at| first.split_off(at, 0)).collect();
    pieces.push(first);
    pieces.reverse();
    Some(pieces)
}

/// A record of a key and several blocks, each ciphered by itself, as a set for each block.
pub(super) fn into_blocks<'a>(record: &Record<'a>, cells: &[Cell]) -> Option<Vec<Record<'a>>> {
    let is_text = |cell: &Cell| {
        cell.meaning.is_some_and(|meaning| {
            meaning.is_data() || matches!(meaning, Meaning::Result | Meaning::Cipher | Meaning::Decrypted)
        })
    };
    let texts: Vec<_> = (0..cells.len()).filter(|&at| is_text(&cells[at])).collect();
    let digits = cells[*texts.get(1)?].printed().len();
    let is_whole = |&at: &usize| cells[at].printed().len() == digits && cells[at].printed().bits(Radix::Hex).is_some();
    if !digits.is_multiple_of(BLOCK_DIGITS)
        || !(2..=MOST_BLOCKS).contains(&(digits / BLOCK_DIGITS))
        || !texts.iter().all(is_whole)
        || cells.len() > MOST_BLOCKS
    {
        return None;
    }
    let block = |n: usize| {
        let mut record = Record {
            title: Some(format!(
                "{}block {}",
                record.title.as_ref().map_or(String::new(), |title| format!("{title}, ")),
                n + 1
            )),
            ..record.clone()
        };
        for &at in &texts {
            let Entry { printed, .. } = &mut record.entries[at];
            *printed =
                printed.with_digits(printed.digits[BLOCK_DIGITS * n..][..BLOCK_DIGITS].to_owned(), printed.radix);
        }
        record
    };
    Some((0..digits / BLOCK_DIGITS).map(block).collect())
}
