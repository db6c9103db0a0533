//! Why a log, or the rest of it, cannot be read.

use crate::export::VERSION;
use crate::input::TooLong;
use crate::wording::thousands;

/// The most values that one record may have. The longest run's export has about half as many.
pub(super) const MAX_ENTRIES: usize = 100_000;
/// Each of these has to be searched for in the run.
pub(super) const MAX_UNNAMED: usize = 10_000;
/// The longest field, in hex, with room for what follows it in a buffer.
pub(super) const MAX_DIGITS: usize = 140_000;
/// How many bytes a log's repeats, such as `[0xAA; 65536]`, may stand for in all.
pub(super) const MAX_EXPANSION: usize = 1 << 20;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LogError {
    #[error("The log {0}.")]
    TooLong(#[from] TooLong),
    #[error("This is a spreadsheet’s own file, or an archive. Save the sheet as CSV, and check that.")]
    Spreadsheet,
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
