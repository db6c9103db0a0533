//! Splits what another implementation printed into records of labelled values. It judges nothing.
//!
//! `json`, `csv` and `text` each turn their kind of log into entries, and `sets` cuts those into records.

pub(crate) mod size;

mod cells;
mod csv;
mod entry;
mod error;
mod fit;
mod json;
mod labels;
mod lines;
mod literals;
mod meaning;
mod names;
mod printed;
mod sets;
mod text;
mod tokens;
mod vocabulary;

pub(crate) use cells::read_cell;
pub(crate) use entry::{Entry, Record};
pub(crate) use error::LogError;
pub(crate) use fit::{Aliases, misfits, name_for};
pub(crate) use lines::{line_at, line_starts, undecoded_line};
pub(crate) use literals::whole_number;
pub(crate) use meaning::{Hint, Meaning};
pub(crate) use names::Named;
pub(crate) use printed::{Printed, Radix};

use crate::export::{CHANGED_FORMAT, FORMAT, REPORT_FORMAT, VERSION};
use crate::input::check_size;
use crate::input::read::decode_mixed;
use crate::wording::excerpt;
use sets::Sets;

/// How a zip, which an `.xlsx` or an `.ods` is, and an `.xls` begin.
const SPREADSHEETS: [&[u8]; 2] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0"];

enum AnyReader<'a> {
    Json(json::JsonLog<'a>),
    Csv(Box<csv::CsvLog<'a>>),
    Text(Box<text::TextLog<'a>>),
}

/// Splits a log a little at a time, so that a page can stay alive.
pub(crate) struct Splitter<'a> {
    syntax: AnyReader<'a>,
    sets: Sets<'a>,
}

impl<'a> Splitter<'a> {
    pub fn new(log: &'a str) -> Result<Self, LogError> {
        check_size(log.len())?;
        check_version(log)?;
        if log.contains(CHANGED_FORMAT) {
            return Err(LogError::ChangedCipher);
        }
        if log.contains(REPORT_FORMAT) {
            return Err(LogError::Report);
        }
        let syntax = json::JsonLog::new(log)
            .map(AnyReader::Json)
            .or_else(|| csv::CsvLog::new(log).map(|reader| AnyReader::Csv(Box::new(reader))))
            .unwrap_or_else(|| AnyReader::Text(Box::new(text::TextLog::new(log))));
        Ok(Self { syntax, sets: Sets::default() })
    }

    /// Reads on, and says how many percent are done unless all are. The records that this completes go to `done`,
    /// even if it then meets a limit.
    pub fn advance(&mut self, done: &mut impl Extend<Record<'a>>) -> Result<Option<usize>, LogError> {
        let percent = match &mut self.syntax {
            AnyReader::Json(reader) => reader.advance(&mut self.sets),
            AnyReader::Csv(reader) => reader.advance(&mut self.sets),
            AnyReader::Text(reader) => reader.advance(&mut self.sets),
        };
        let percent = self.sets.refusal.take().map_or(percent, Err);
        if percent == Ok(None) {
            self.sets.end();
        }
        done.extend(self.sets.done.drain(..));
        percent
    }
}

/// All the records of a text that is short enough to be read at once.
pub(crate) fn read_log(log: &str) -> Result<Vec<Record<'_>>, LogError> {
    let (mut splitter, mut records) = (Splitter::new(log)?, Vec::new());
    while splitter.advance(&mut records)?.is_some() {}
    Ok(records)
}

/// The text of a log's file.
pub(crate) fn decode_log(bytes: &[u8]) -> Result<String, LogError> {
    if SPREADSHEETS.iter().any(|start| bytes.starts_with(start)) {
        return Err(LogError::Spreadsheet);
    }
    Ok(decode_mixed(bytes))
}

/// An export's version stands next to its format's name. Any other is of something else.
fn check_version(log: &str) -> Result<(), LogError> {
    let Some((before, after)) = log.split_once(FORMAT) else { return Ok(()) };
    let is_mark = |c: char| !c.is_alphanumeric() && c != '.';
    let next = after.split(is_mark).filter(|word| !word.is_empty()).take(2);
    // JSON's members may have been sorted, which puts the version last.
    let member = || log.split_once("\"version\"").map(|(_, rest)| rest.split(is_mark).find(|word| !word.is_empty()));
    let version = match next.collect::<Vec<_>>()[..] {
        ["version", version] => Some(version),
        _ if before.trim_start().starts_with('{') => member().flatten(),
        _ => None,
    };
    match version {
        Some(version) if version.trim_end_matches(".0") != VERSION.to_string() => {
            Err(LogError::Version(excerpt(version, size::WORD)))
        }
        _ => Ok(()),
    }
}
