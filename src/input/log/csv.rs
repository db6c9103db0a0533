//! A table with a header and a set on each row, parted by commas, semicolons, tabs or bars.

use super::cells::{names_algorithm, tokens};
use super::literals::Literals;
use super::records::Records;
use super::tokens::{Token, could_be_a_set};
use super::{LogError, Sense, line_at, line_starts};
use csv_core::{ReadFieldResult, ReaderBuilder};
use std::ops::Range;

const ROWS_AT_ONCE: usize = 100;
const LINES_ABOVE: usize = 20;
const MOST_COLUMNS: usize = 256;

pub(super) struct CsvLog<'a> {
    log: &'a str,
    parser: csv_core::Reader,
    delimiter: char,
    at: usize,
    lines: Vec<usize>,
    literals: Literals,
    header: Vec<(&'a str, Sense)>,
}

fn is_block(token: &Token) -> bool {
    token.is_hexish() && token.len() >= 14
}

fn is_header(cells: &[Vec<Token>]) -> bool {
    let is_words = |cell: &Vec<Token>| {
        cell.first().is_none_or(|word| word.text.starts_with(char::is_alphabetic)) && !cell.iter().any(is_block)
    };
    cells.len() >= 3 && cells.iter().all(is_words)
}

impl<'a> CsvLog<'a> {
    /// `None` unless the log has a header near its start, with only remarks above it and a set below.
    pub fn new(log: &'a str) -> Option<Self> {
        let mut start = log.len() - log.trim_start_matches('\u{FEFF}').len();
        for line in log[start..].split_inclusive(['\n', '\r']).take(LINES_ABOVE).take_while(|line| line.len() < 1 << 12)
        {
            let count = |&mark: &u8| line.bytes().filter(|&c| c == mark).count();
            let delimiter = [b'\t', b';', b',', b'|'].into_iter().max_by_key(count).filter(|mark| count(mark) >= 2);
            let is_code = line.contains(['=', '{', '[']) || line.trim_end().ends_with(';');
            if let Some(delimiter) =
                delimiter.filter(|&delimiter| !is_code && Self::open(log, start, delimiter, vec![0]).is_table())
            {
                return Some(Self::open(log, start, delimiter, line_starts(log)));
            }
            if line.split(|c: char| !c.is_ascii_hexdigit()).any(|digits| digits.len() >= 7) {
                break;
            }
            start += line.len();
        }
        None
    }

    fn open(log: &'a str, at: usize, delimiter: u8, lines: Vec<usize>) -> Self {
        let parser = ReaderBuilder::new().delimiter(delimiter).build();
        Self { log, parser, delimiter: delimiter.into(), at, lines, literals: Literals::default(), header: Vec::new() }
    }

    fn is_table(&mut self) -> bool {
        let mut rows = std::iter::from_fn(|| {
            let row = self.row().filter(|row| row.len() < MOST_COLUMNS && self.at - row[0].start < 1 << 20)?;
            self.tokens(&row).ok()
        });
        let Some(header) = rows.next() else { return false };
        // Markdown has a rule under its header.
        let row = rows.take(2).find(|row| row.iter().any(|cell| !cell.is_empty()));
        let has_a_set = |row: &[Vec<Token>]| {
            let values = row.iter().filter(|cell| cell.iter().all(Token::is_hexish));
            // Its results may have yet to be filled in.
            let is_open = row.last().is_some_and(Vec::is_empty) && row.iter().flatten().any(is_block);
            row.len() == header.len()
                && (is_open || could_be_a_set(values.map(|cell| cell.iter().map(Token::len).sum())))
        };
        header.iter().filter(|cell| !cell.is_empty()).count() >= 3
            && is_header(&header)
            && row.is_some_and(|row| has_a_set(&row))
    }

    /// Reads on, and says how many percent are done unless all are.
    pub fn advance(&mut self, records: &mut Records<'a>) -> Result<Option<usize>, LogError> {
        for _ in 0..ROWS_AT_ONCE {
            let Some(row) = self.row() else { return Ok(None) };
            let cells = self.tokens(&row)?;
            if is_header(&cells)
                && (self.header.is_empty()
                    || cells.iter().flatten().any(|word| word.is_any(&["key", "kc", "ck", "ik"])))
            {
                let label = |span: Range<usize>| self.log[span].trim_matches(|c: char| c.is_whitespace() || c == '"');
                self.header = row.into_iter().map(label).map(|label| (label, Sense::of(label))).collect();
                continue;
            }
            let mut cells: Vec<_> = cells
                .iter()
                .enumerate()
                .map(|(k, cell)| (self.header.get(k).copied().unwrap_or_default(), cell))
                .collect();
            cells.sort_by_key(|((label, _), _)| !names_algorithm(label));
            for ((label, sense), cell) in cells {
                records.cell(label.into(), sense, cell);
            }
            records.end();
        }
        Ok(Some(100 * self.at / self.log.len()))
    }

    fn tokens(&mut self, row: &[Range<usize>]) -> Result<Vec<Vec<Token<'a>>>, LogError> {
        row.iter()
            .map(|span| tokens(self.log, span.clone(), line_at(&self.lines, span.start), &mut self.literals))
            .collect()
    }

    /// Where each cell of the next row stands. The cells are read in place, so that they can be shown there.
    fn row(&mut self) -> Option<Vec<Range<usize>>> {
        let (mut cells, mut start, mut unquoted) = (Vec::new(), self.at, [0; 256]);
        loop {
            let (result, read, _) = self.parser.read_field(&self.log.as_bytes()[self.at..], &mut unquoted);
            self.at += read;
            match result {
                ReadFieldResult::InputEmpty | ReadFieldResult::OutputFull => {}
                ReadFieldResult::End => return None,
                ReadFieldResult::Field { record_end } => {
                    let text = &self.log[start..self.at];
                    let cell = text.trim_start_matches(['\n', '\r']);
                    let from = start + text.len() - cell.len();
                    cells.push(from..from + cell.strip_suffix(self.delimiter).unwrap_or(cell).len());
                    start = self.at;
                    if record_end {
                        return Some(cells);
                    }
                }
            }
        }
    }
}
