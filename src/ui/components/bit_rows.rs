//! Operands and result, lined up bit by bit.

use super::classes::CssClass;
use crate::algorithms::Algorithm;
use crate::diagram::Tone;
use crate::diagram::working::{BitRow, MAX_COLUMNS};
use crate::trace::Bits;
use leptos::prelude::*;
use std::ops::Range;

/// Up to this many columns, each bit has a box of its own.
const BOXED: usize = 16;
/// Up to this many, there is also room for names.
const NAMED: usize = 9;
const PER_LINE: usize = 32;

/// Which of a row's bits stand out.
#[derive(Clone, Copy)]
enum Emphasis<'a> {
    None,
    Ones,
    Flagged(&'a Bits),
}

/// The class and the digit of `row` in one column.
fn cell(row: &BitRow, column: usize, emphasis: Emphasis) -> (&'static str, char) {
    let Some(k) = column.checked_sub(row.offset).filter(|&k| k < row.bits.len()) else { return ("gap", ' ') };
    let class = match emphasis {
        _ if !row.kept.contains(&k) => "dropped",
        Emphasis::Flagged(mask) if mask.bit(k) => "flagged",
        _ if row.wrapped.contains(&k) => "wrapped",
        Emphasis::Ones if row.bits.bit(k) => "one",
        _ => "",
    };
    (class, if row.bits.bit(k) { '1' } else { '0' })
}

/// The cells of `columns` as runs that look alike, with a space after each byte.
fn runs(row: &BitRow, columns: Range<usize>, emphasis: Emphasis) -> Vec<(&'static str, String)> {
    let mut runs = Vec::<(_, String)>::new();
    for column in columns {
        let (class, digit) = cell(row, column, emphasis);
        if let Some((_, text)) = runs.last_mut().filter(|_| column % 8 == 0) {
            text.push(' ');
        }
        match runs.last_mut().filter(|(known, _)| *known == class) {
            Some((_, text)) => text.push(digit),
            None => runs.push((class, digit.into())),
        }
    }
    runs
}

#[component]
pub(super) fn BitRows(
    /// The rows above the line.
    #[prop(optional)]
    operands: Vec<BitRow>,
    /// The row below it, unless that is hidden.
    result: Option<BitRow>,
    /// The bits of the result to flag.
    #[prop(optional_no_strip)]
    flagged: Option<Bits>,
    /// The algorithm that names the rows, if they have names.
    #[prop(optional)]
    algorithm: Option<Algorithm>,
) -> impl IntoView {
    let rows: Vec<_> = operands.iter().chain(&result).collect();
    let width = rows.iter().map(|row| row.end()).max().unwrap_or(0);
    let (shown, boxed) = (width.min(MAX_COLUMNS), width <= BOXED);

    let line = |place: usize, columns: Range<usize>| {
        let (row, is_result) = (rows[place], place == operands.len());
        let emphasis = match &flagged {
            Some(mask) if is_result => Emphasis::Flagged(mask),
            None if is_result && boxed => Emphasis::Ones,
            _ => Emphasis::None,
        };
        let cells = if boxed {
            columns.map(|column| cell(row, column, emphasis)).map(|(class, digit)| (class, digit.into())).collect()
        } else {
            runs(row, columns, emphasis)
        };
        let named = algorithm.zip(row.name).filter(|_| width <= NAMED && !is_result);
        let name = named.map(|(algorithm, name)| algorithm.short_label(name)).unwrap_or_default();
        let symbol = if rows.len() == 1 { "" } else { row.symbol };
        let class = if is_result && rows.len() > 1 { "total" } else { row.name.map_or(Tone::Plain, Tone::of).class() };
        view! {
            <div class=class>
                <span class="symbol">{format!("{symbol} {name}")}</span>
                <span class="cells">
                    {cells.into_iter().map(|(class, text)| view! { <span class=class>{text}</span> }).collect_view()}
                </span>
            </div>
        }
    };
    let mut lines = Vec::new();
    for start in (0..shown).step_by(PER_LINE) {
        let end = shown.min(start + PER_LINE);
        let reaching = (0..rows.len()).filter(|&place| rows[place].offset < end && rows[place].end() > start);
        lines.extend(reaching.map(|place| line(place, start..end)));
    }
    let spoken = |row: &&BitRow| format!("{} {}", row.symbol, row.bits.slice(0, row.bits.len().min(PER_LINE)).binary());
    let label = format!("Bit by bit: {}", rows.iter().map(spoken).collect::<Vec<_>>().join(", "));

    view! {
        <div class="bits" class:boxed=boxed role="img" aria-label=label>
            {lines}
            {(width > shown).then(|| view! { <p class="quiet">{format!("The first {shown} bits")}</p> })}
        </div>
    }
}
