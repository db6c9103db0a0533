//! Splits what another implementation printed into records of labelled values. It judges nothing.
//!
//! `json`, `csv` and `text` each turn their kind of log into entries, and `records` cuts those into records.

mod cells;
mod csv;
mod fit;
mod json;
mod labels;
mod literals;
mod names;
mod printed;
mod records;
mod text;
mod tokens;
mod vocabulary;

pub(crate) use fit::{Aliases, misfits, name_for};
pub(crate) use labels::{Hint, Meaning, Sense};
pub(crate) use names::Named;
pub(crate) use printed::{Printed, Radix};
pub(crate) use records::{Entry, Record, lead_in};

use crate::export::{CHANGED_FORMAT, FORMAT, REPORT_FORMAT, VERSION};
use crate::input::{TooLong, check_size};
use crate::wording::{excerpt, thousands};
use literals::MAX_EXPANSION;
use records::{MAX_DIGITS, MAX_ENTRIES, MAX_UNNAMED, Records};

/// Why a log, or the rest of it, cannot be read.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LogError {
    #[error("The log {0}.")]
    TooLong(#[from] TooLong),
    #[error("This export has format version “{0}”, and this app reads version {VERSION}.")]
    Version(String),
    #[error("This is an export of a changed cipher, and says what was changed. Only the standard ciphers are checked.")]
    ChangedCipher,
    #[error("This is a report on a log. Check the log itself.")]
    Report,
    #[error("By line {line}, the log’s repeats stand for more than {} MiB, which is the limit.", MAX_EXPANSION >> 20)]
    Expansion { line: u32 },
    #[error(
        "The set at line {line} has more than {} values, or more than {} without a known name. Those are the limits.",
        thousands(MAX_ENTRIES),
        thousands(MAX_UNNAMED)
    )]
    TooManyValues { line: u32 },
    #[error("The value at line {line} has more than {} digits, which is the limit.", thousands(MAX_DIGITS))]
    TooManyDigits { line: u32 },
}

enum AnyReader<'a> {
    Json(json::JsonLog<'a>),
    Csv(Box<csv::CsvLog<'a>>),
    Text(Box<text::TextLog<'a>>),
}

/// Splits a log a little at a time, so that a page can stay alive.
pub(crate) struct Splitter<'a> {
    syntax: AnyReader<'a>,
    records: Records<'a>,
    /// How much of the log has been read, from 0 to 100. `None` once all of it has.
    percent: Option<usize>,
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
        Ok(Self { syntax, records: Records::default(), percent: Some(0) })
    }

    pub fn percent(&self) -> Option<usize> {
        self.percent
    }

    /// Reads on, and returns the records that this has completed.
    pub fn advance(&mut self) -> Result<Vec<Record<'a>>, LogError> {
        self.percent = match &mut self.syntax {
            AnyReader::Json(reader) => reader.advance(&mut self.records)?,
            AnyReader::Csv(reader) => reader.advance(&mut self.records)?,
            AnyReader::Text(reader) => reader.advance(&mut self.records)?,
        };
        if self.percent.is_none() {
            self.records.end();
        }
        self.records.take()
    }
}

/// All the records of a text that is short enough to be read at once.
pub(crate) fn read_log(log: &str) -> Result<Vec<Record<'_>>, LogError> {
    let (mut splitter, mut records) = (Splitter::new(log)?, Vec::new());
    while splitter.percent().is_some() {
        records.extend(splitter.advance()?);
    }
    Ok(records)
}

fn check_version(log: &str) -> Result<(), LogError> {
    let Some((_, after)) = log.split_once("version").filter(|_| log.contains(FORMAT)) else { return Ok(()) };
    let mut words = after.split(|c: char| !c.is_alphanumeric() && c != '.').filter(|word| !word.is_empty());
    match words.next().filter(|version| version.trim_end_matches(".0") != VERSION.to_string()) {
        Some(version) => Err(LogError::Version(excerpt(version, 10))),
        None => Ok(()),
    }
}

/// Whether the byte at `at` ends a line. Lines end in LF, CR or both.
fn ends_line(bytes: &[u8], at: usize) -> bool {
    bytes[at] == b'\n' || (bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n'))
}

/// Where each line of `log` starts.
pub(crate) fn line_starts(log: &str) -> Vec<usize> {
    let ends = (0..log.len()).filter(|&at| ends_line(log.as_bytes(), at));
    [0].into_iter().chain(ends.map(|at| at + 1)).collect()
}

/// The number of the line that holds byte `at`, counting from 1.
fn line_at(starts: &[usize], at: usize) -> u32 {
    u32::try_from(starts.partition_point(|&start| start <= at)).unwrap_or(u32::MAX)
}
