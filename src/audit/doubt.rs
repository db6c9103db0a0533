//! Why a set gets no firm verdict. Each message says what the user can do about it.

use super::check::MAX_CALLS;
use crate::algorithms::{Algorithm, InputError};
use crate::input::log::LogError;
use crate::trace::Path;
use crate::wording::{listed, thousands};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Doubt {
    #[error(transparent)]
    Unread(#[from] LogError),
    #[error(
        "The log takes more than {} KASUMI calls, which is the limit. From line {line} on it is not judged: check that part by itself.",
        thousands(MAX_CALLS)
    )]
    TooCostly { line: u32 },
    #[error("{0}")]
    Refused(String),
    #[error("No values were found. The check reads numbers in hex, decimal or binary.")]
    NoValues,

    #[error("The log has no inputs for these values. Choose the algorithm and enter them in the form.")]
    NoInputs,
    #[error("This looks like {}, but in the log: {error} Add it to the log, or enter it in the form.", algorithm.title())]
    Incomplete { algorithm: Algorithm, error: InputError },
    #[error("The log’s {path} on line {line} is damaged or out of range.")]
    Damaged { path: Path, line: u32 },
    #[error("No known label gives {}, and no reading of the values works out. Either a result is wrong, or the log is not read as it was meant.", listed(.0))]
    Unlabelled(Vec<&'static str>),
    #[error("This set does not give {}, and nothing that was tried in its place works out. Add it to the log, or enter it in the form.", listed(.0))]
    NotGiven(Vec<&'static str>),
    #[error("The log does not give {}. You have not set that in the form, and the log does not work out with what is there.", listed(.0))]
    Untouched(Vec<&'static str>),
    #[error(
        "{field} was taken from outside this set, but the value on line {line} could be it. Say what that value is."
    )]
    Rival { field: &'static str, line: u32 },
    #[error("This set has no inputs of its own, and does not work out with those of the form or of the set before.")]
    Borrowed,
    #[error(
        "This set is not laid out like those that work out, so its labels may mean something else. Say what they mean."
    )]
    Rearranged,
    #[error("The input on line {line} has no place in {}, so this may be another algorithm.", algorithm.title())]
    UnusedInput { algorithm: Algorithm, line: u32 },
    #[error("The log names {0}, which this app does not compute.")]
    OtherAlgorithm(&'static str),
    #[error("This works out only with another {field} than the one on line {line}. Say whether that value is {field}.")]
    Contradicted { field: &'static str, line: u32 },
    #[error("Only the last few bits differ, and the log gives no length. Add the length in bits.")]
    NoLength,
    #[error("The result on line {line} is right as far as it goes, but is shorter than the data.")]
    CutShort { line: u32 },
    #[error("The result on line {line} is all zeros. Either it is wrong, or it was printed before it was ready.")]
    Zeros { line: u32 },

    #[error("The log has nothing here that the cipher computes.")]
    NothingCompared,
    #[error("This set’s {path} should be {digits} hex digits, and is missing or is something else.")]
    NoResult { path: Path, digits: usize },
    #[error("This set’s {path} should be {digits} hex digits. It starts right, but is longer.")]
    Overlong { path: Path, digits: usize },
    #[error("This set’s result says “skip”, which counts only in the app’s test inputs, and not in all their rows.")]
    Skipped,
    #[error(
        "The value on line {line} matches nothing, and could be a result that is wrong. If it is not, mark it as not a value."
    )]
    Leftover { line: u32 },
    #[error("Line {line} says that something failed, although no value that was compared is wrong.")]
    SaysFailed { line: u32 },
    #[error("The program’s result is right, but line {line} expects another. That test vector may be wrong.")]
    Expectation { line: u32 },
}

impl Doubt {
    /// The line of the log that it is about.
    pub fn line(&self) -> Option<u32> {
        match *self {
            Self::Damaged { line, .. }
            | Self::Rival { line, .. }
            | Self::UnusedInput { line, .. }
            | Self::Contradicted { line, .. }
            | Self::CutShort { line }
            | Self::Zeros { line }
            | Self::Leftover { line }
            | Self::SaysFailed { line }
            | Self::Expectation { line } => Some(line),
            _ => None,
        }
    }
}
