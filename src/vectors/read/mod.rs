//! The strict reader of our own test inputs. They name their suite and columns, so nothing is guessed: a row is one
//! of the suite's, or the cell in which it is not is named.

mod listings;

use super::sheet::{Sheet, SheetRow};
use crate::input::log::{Printed, line_at, line_starts, read_cell, read_log, size, whole_number};
use crate::trace::{Bits, Name, Param, Value};
use crate::wording::{excerpt, shorten};
use listings::{Listing, listings, memory_words};
use std::ops::Range;

/// How many characters of a cell a message quotes.
const QUOTED: usize = 24;

/// What a result's cell holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Reply {
    Value(Value),
    Skipped,
    /// Nothing, or nothing of the result's size.
    Missing,
    /// The right result, and then more.
    Overlong,
}

/// Why a line is none of its suite's rows.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum StrayRow {
    #[error(
        "Row {row} came back with “{found}” as its {column}, and was sent with {sent}. Leave the inputs as they are."
    )]
    Changed { row: usize, column: Name, found: String, sent: String },
    #[error("Row {row} has “{found}” after its last column. Give each result one cell.")]
    Surplus { row: usize, found: String },
    #[error("This line names the test inputs, but has none of their rows.")]
    Foreign,
}

/// A row as it came back.
pub(crate) struct ReturnedRow<'s> {
    pub line: u32,
    pub row: Result<&'s SheetRow, StrayRow>,
    /// Each column, and where its cell stands.
    pub cells: Vec<(Name, Range<usize>)>,
    /// Each result, its right value, and what came back.
    pub replies: Vec<(Name, &'s Value, Reply)>,
}

/// The rows of a file that is in one of the formats that we write.
pub(crate) struct ReturnedFile<'a> {
    log: &'a str,
    lines: Vec<usize>,
    listings: Vec<Listing>,
}

/// Whether a spreadsheet may have made `text` of a number.
fn spreadsheet_number(text: &str) -> Option<u128> {
    if text.contains(['.', ',', '+']) { whole_number(&text.replace(',', ".")) } else { None }
}

fn reply(text: &str, cell: &Printed, right: &Value, is_padded: bool) -> Reply {
    let runs_on = |bits: Bits| {
        let (end, is_right) = (4 * right.digits(), bits.prefix(right.width()) == Some(right.bits()));
        let is_padding = || is_padded && bits.slice(end, bits.len() - end).count_ones() == 0;
        matches!(right, Value::Bits(_)) && is_right && bits.len() > end && !is_padding()
    };
    match cell.read_like(right) {
        _ if text.eq_ignore_ascii_case("skip") => Reply::Skipped,
        _ if cell.string().is_some_and(runs_on) => Reply::Overlong,
        // Hex that a spreadsheet has taken for a number has lost digits.
        Some(value) if value == *right || spreadsheet_number(text).is_none() => Reply::Value(value),
        _ => Reply::Missing,
    }
}

impl<'a> ReturnedFile<'a> {
    /// `None` if the log has no such rows, or if they have lost an input or gained a column.
    pub fn new(log: &'a str, sheets: &[Sheet]) -> Option<Self> {
        let listings = listings(log, sheets)?;
        let is_whole = |listing: &Listing| {
            let sheet = &sheets[listing.sheet];
            let lacking = sheet.columns.iter().zip(&listing.cells).filter(|(_, cell)| cell.is_none());
            match lacking.map(|(&name, _)| name).collect::<Vec<_>>()[..] {
                [] => true,
                [Name::Param(Param::Count | Param::Fn)] => sheet.columns.contains(&Name::Param(Param::Fn)),
                _ => false,
            }
        };
        (!listings.is_empty() && listings.iter().all(is_whole)).then(|| Self { log, lines: line_starts(log), listings })
    }

    pub fn len(&self) -> usize {
        self.listings.len()
    }

    /// The line after the last row that says that something failed, as a crash does.
    pub fn failure(&self) -> Option<u32> {
        let end = self.listings.last()?.span.end;
        let line = read_log(&self.log[end..]).ok()?.into_iter().flat_map(|record| record.failures).next()?;
        Some(line_at(&self.lines, end) + line - 1)
    }

    /// A simulator puts comments among the words of a memory that it writes.
    fn cell(&self, span: Range<usize>, line: u32, is_memory: bool) -> Printed<'a> {
        if !is_memory {
            return read_cell(self.log, span, line);
        }
        Printed { digits: memory_words(&self.log[span.clone()]).collect(), line, span, ..Printed::default() }
    }

    /// Where the `nth` row that came back belongs, and what it says.
    pub fn answer<'s>(&self, nth: usize, sheets: &'s [Sheet]) -> ReturnedRow<'s> {
        let listing = &self.listings[nth];
        let (sheet, line) = (&sheets[listing.sheet], line_at(&self.lines, listing.span.start));
        let read = |(at, span): (usize, &Option<Range<usize>>)| {
            span.clone().map(|span| (at, &self.log[span.clone()], self.cell(span, line, listing.is_padded)))
        };
        let cells: Vec<_> = listing.cells.iter().enumerate().filter_map(read).collect();
        let (given, results) = cells.split_at(cells.partition_point(|(at, ..)| *at < sheet.inputs()));
        let changed = |row: &SheetRow| {
            let is_kept = |text: &str, cell: &Printed, sent: &Value| {
                let is_number = !matches!(sent, Value::Bits(_)) && spreadsheet_number(text) == Some(sent.word());
                is_number || cell.is(sent)
            };
            given.iter().filter(|(at, text, cell)| !is_kept(text, cell, &row.cells[*at])).collect::<Vec<_>>()
        };
        let nearest = || {
            let numbered = (1..).zip(&sheet.rows);
            // Rows mostly come back in order.
            let in_order = numbered.clone().nth(nth % sheet.rows.len()).filter(|(_, row)| changed(row).is_empty());
            in_order.or_else(|| {
                numbered
                    .min_by_key(|(_, row)| changed(row).iter().map(|(at, ..)| row.cells[*at].width()).sum::<usize>())
            })
        };
        let row =
            nearest().ok_or(StrayRow::Foreign).and_then(|(number, row)| match (&changed(row)[..], &listing.surplus) {
                ([], None) => Ok(row),
                ([], Some(span)) => {
                    Err(StrayRow::Surplus { row: number, found: excerpt(&self.log[span.clone()], QUOTED) })
                }
                (all, _) if all.iter().filter(|(at, ..)| row.cells[*at].digits() >= size::BLOCK).count() > 1 => {
                    Err(StrayRow::Foreign)
                }
                ([(at, text, _), ..], _) => Err(StrayRow::Changed {
                    row: number,
                    column: sheet.columns[*at],
                    found: excerpt(text, QUOTED),
                    sent: shorten(&row.cells[*at].to_string(), QUOTED),
                }),
            });
        let replies = row.iter().flat_map(|row| {
            results.iter().map(|(at, text, cell)| {
                (sheet.columns[*at], &row.cells[*at], reply(text, cell, &row.cells[*at], listing.is_padded))
            })
        });
        let replies = replies.collect();
        ReturnedRow {
            line,
            row,
            cells: cells.iter().map(|(at, _, cell)| (sheet.columns[*at], cell.span.clone())).collect(),
            replies,
        }
    }
}
