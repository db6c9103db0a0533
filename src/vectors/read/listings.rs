//! Finds the rows of a returned file, and each row's cells, in any of the formats that we write.

use crate::vectors::returned::names;
use crate::vectors::sheet::Sheet;
use crate::vectors::suite::Suite;
use crate::vectors::write::{WORD_DIGITS, words_for};
use rustc_hash::FxHashMap;
use serde_json::value::RawValue;
use std::collections::BTreeMap;
use std::ops::Range;

const DELIMITERS: [char; 4] = ['|', '\t', ',', ';'];
/// The columns that every row of a CSV or JSON file starts with.
const LEAD: [&str; 2] = ["suite", "algorithm"];

/// Where one row stands in the log.
pub(super) struct Listing {
    pub sheet: usize,
    pub span: Range<usize>,
    /// One for each of the sheet's columns, unless the file has dropped it.
    pub cells: Vec<Option<Range<usize>>>,
    /// A cell past the last column.
    pub surplus: Option<Range<usize>>,
    /// Whether strings are filled up to whole words.
    pub is_padded: bool,
}

struct Finder<'a> {
    log: &'a str,
    sheets: &'a [Sheet],
    titles: Vec<Vec<String>>,
    found: Vec<Listing>,
}

/// `None` if a row has a column that is not ours, which only the general reader can weigh.
pub(super) fn listings(log: &str, sheets: &[Sheet]) -> Option<Vec<Listing>> {
    let mut finder = Finder { log, sheets, titles: sheets.iter().map(Sheet::titles).collect(), found: Vec::new() };
    let starts: Vec<_> = names(log).map(|(start, _)| start).chain([log.len()]).collect();
    for section in starts.windows(2) {
        let (before, section) = (log[..section[0]].trim_end_matches(' '), &log[section[0]..section[1]]);
        match finder.sheet_of(section) {
            Some(sheet) if before.ends_with('[') => finder.rsp(sheet, section)?,
            Some(sheet) if before.ends_with("/*") => finder.c_header(sheet, section),
            Some(sheet) if before.ends_with("//") => finder.memh(sheet, section),
            _ => {}
        }
    }
    if finder.found.is_empty() {
        finder.json()?;
    }
    if finder.found.is_empty() {
        finder.csv()?;
    }
    Some(finder.found)
}

pub(super) fn memory_words(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(|line| line.split_once("//").map_or(line, |(code, _)| code)).flat_map(str::split_whitespace)
}

fn unquoted(cell: &str) -> &str {
    cell.trim_matches(|c: char| c.is_whitespace() || matches!(c, '"' | '\'' | '\u{FEFF}'))
}

/// A line's cells, parted by whichever delimiter it has most of outside quotes.
fn split(line: &str) -> Vec<&str> {
    let by = |delimiter: char| {
        let mut is_quoted = false;
        line.split(move |c| {
            is_quoted ^= c == '"';
            c == delimiter && !is_quoted
        })
    };
    DELIMITERS
        .map(by)
        .into_iter()
        .max_by_key(|cells| cells.clone().count())
        .into_iter()
        .flatten()
        .map(unquoted)
        .collect()
}

impl<'a> Finder<'a> {
    /// Where a piece of the log stands in it.
    fn span(&self, piece: &str) -> Range<usize> {
        let start = piece.as_ptr().addr() - self.log.as_ptr().addr();
        start..start + piece.len()
    }

    fn sheet_of(&self, text: &str) -> Option<usize> {
        let suite = Suite::parse(names(text).next()?.1)?;
        self.sheets.iter().position(|sheet| sheet.suite == suite)
    }

    /// A row with no inputs yet, and with empty results.
    fn start(&self, sheet: usize, text: &str) -> Listing {
        let (span, of) = (self.span(text), &self.sheets[sheet]);
        let cells = (0..of.columns.len()).map(|at| (at >= of.inputs()).then_some(span.end..span.end)).collect();
        Listing { sheet, span, cells, surplus: None, is_padded: false }
    }

    fn column(&self, sheet: usize, title: &str) -> Option<usize> {
        self.titles[sheet].iter().position(|known| known.eq_ignore_ascii_case(title))
    }

    fn add(
        &mut self,
        sheet: usize,
        text: &str,
        cells: impl IntoIterator<Item = (impl AsRef<str>, &'a str)>,
    ) -> Option<()> {
        let mut listing = self.start(sheet, text);
        for (title, cell) in cells {
            match title.as_ref() {
                "" if !cell.is_empty() => listing.surplus = Some(self.span(cell)),
                title if title.is_empty() || LEAD.iter().any(|lead| lead.eq_ignore_ascii_case(title)) => {}
                title => listing.cells[self.column(sheet, title)?] = Some(self.span(cell)),
            }
        }
        self.found.push(listing);
        Some(())
    }

    fn csv(&mut self) -> Option<()> {
        let mut header: Vec<String> = Vec::new();
        for line in self.log.split(['\n', '\r']) {
            let mut cells = split(line);
            if cells.iter().any(|cell| cell.eq_ignore_ascii_case(LEAD[0])) && cells.len() > LEAD.len() {
                header = cells.into_iter().map(Into::into).collect();
                continue;
            }
            let Some(sheet) = (if cells.len() > 1 { self.sheet_of(line) } else { None }) else { continue };
            let ours = || LEAD.map(Into::into).into_iter().chain(self.titles[sheet].clone()).collect();
            let mut titles: Vec<_> = if header.is_empty() { ours() } else { header.clone() };
            // A data frame puts its rows' numbers first, under no title.
            if titles[0].is_empty() {
                titles[0] = LEAD[0].into();
            }
            // A script that adds its result after a comma of its own leaves the result's cell empty.
            let is_result = |title: &String| self.column(sheet, title) >= Some(self.sheets[sheet].inputs());
            let first_result = titles.iter().position(is_result).unwrap_or(titles.len());
            let columns = titles.iter().rposition(|title| !title.is_empty()).map_or(0, |last| last + 1);
            let filled = cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1);
            let gaps = cells.iter().skip(first_result).take_while(|cell| cell.is_empty()).count();
            if filled > columns {
                cells.drain(first_result..first_result + gaps.min(filled - columns));
            }
            cells.resize(cells.len().max(titles.len()), &line[line.len()..]);
            self.add(sheet, line, titles.into_iter().chain(std::iter::repeat(String::new())).zip(cells))?;
        }
        Some(())
    }

    /// Each object that names a suite, whether in an array or on a line of its own.
    fn json(&mut self) -> Option<()> {
        for object in self.log.split_inclusive('}').filter_map(|piece| Some(&piece[piece.rfind('{')?..])) {
            if let Some(sheet) = self.sheet_of(object)
                && let Ok(members) = serde_json::from_str::<BTreeMap<&str, &RawValue>>(object)
            {
                self.add(sheet, object, members.into_iter().map(|(title, cell)| (title, unquoted(cell.get()))))?;
            }
        }
        Some(())
    }

    fn rsp(&mut self, sheet: usize, section: &'a str) -> Option<()> {
        let mut rows: Vec<Vec<(&str, &str)>> = Vec::new();
        for (title, cell) in
            section.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once('='))
        {
            match self.column(sheet, title.trim()) {
                Some(0) => rows.push(Vec::new()),
                None if title.trim() == "COUNT" => continue,
                _ => {}
            }
            rows.last_mut()?.push((title.trim(), cell.trim()));
        }
        for row in rows {
            let span = self.span(row[0].0).start..self.span(row[row.len() - 1].1).end;
            self.add(sheet, &self.log[span], row)?;
        }
        Some(())
    }

    fn c_header(&mut self, sheet: usize, section: &'a str) {
        let array = |statement: &'a str| {
            let (name, bytes) = statement.split_once("[] = {")?;
            Some((name.rsplit(' ').next()?, bytes.trim_end_matches('}')))
        };
        let arrays: FxHashMap<_, _> = section.split(';').filter_map(array).collect();
        for row in section.lines().filter_map(|line| line.trim().strip_prefix('{')?.strip_suffix("},")) {
            let cells = row.split(',').map(str::trim).map(|cell| arrays.get(cell).copied().unwrap_or(cell));
            self.add(
                sheet,
                row,
                self.titles[sheet].clone().into_iter().chain(std::iter::repeat(String::new())).zip(cells),
            );
        }
    }

    /// Words have no lines, so each row takes as many as it was written with.
    fn memh(&mut self, sheet: usize, section: &'a str) {
        let of = &self.sheets[sheet];
        let mut words = memory_words(section.split_once('\n').unwrap_or_default().1).peekable();
        if words
            .next_if(|count| count.len() == WORD_DIGITS && usize::from_str_radix(count, 16) == Ok(of.rows.len()))
            .is_none()
        {
            return;
        }
        for row in &of.rows {
            let Some(&first) = words.peek() else { return };
            let mut listing = Listing { is_padded: true, ..self.start(sheet, first) };
            for (at, (&column, value)) in of.columns.iter().zip(&row.cells).enumerate() {
                let spans: Vec<_> = words.by_ref().take(words_for(column, value)).map(|word| self.span(word)).collect();
                let start = spans.first().map_or(listing.span.end, |span| span.start);
                listing.span.end = spans.last().map_or(start, |span| span.end);
                listing.cells[at] = Some(start..listing.span.end);
            }
            self.found.push(listing);
        }
    }
}
