//! Why a set gets no firm verdict. Each message says what the user can do about it.

use crate::algorithms::{Algorithm, InputError};
use crate::input::log::LogError;
use crate::trace::Path;
use crate::vectors::StrayRow;
use crate::wording::{listed, thousands};

/// The most KASUMI calls that the judging of one log may take.
pub(crate) const MAX_CALLS: usize = 20_000_000;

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
    #[error("From line {line} on, the file has bytes that are not text. Save it as UTF-8, and check that.")]
    Undecoded { line: u32 },
    #[error("The log ends in the middle of a set, which starts on line {line}.")]
    EndsMidSet { line: u32 },
    #[error(transparent)]
    Stray(#[from] StrayRow),

    #[error("The log has no inputs for these values. Say which algorithm it is, and give them.")]
    NoInputs,
    #[error("This looks like {}, but in the log: {error} Add it to the log, or give it as an input.", algorithm.title())]
    Incomplete { algorithm: Algorithm, error: InputError },
    #[error("The log’s {path} on line {line} is damaged or out of range.")]
    Damaged { path: Path, line: u32 },
    #[error("No known label gives {}, and no reading of the values works out. Either a result is wrong, or the log is not read as it was meant.", listed(.0))]
    Unlabelled(Vec<&'static str>),
    #[error("This set does not give {}, and nothing that was tried in its place works out. Add it to the log, or give it as an input.", listed(.0))]
    NotGiven(Vec<&'static str>),
    #[error("The log does not give {}. Nor have you, and it does not work out with the example’s.", listed(.0))]
    Untouched(Vec<&'static str>),
    #[error("The value on line {line} could be {field}, but is not the one that was used. Say what that value is.")]
    Rival { field: &'static str, line: u32 },
    #[error("This set has no inputs of its own, and does not work out with yours or with those of the set before.")]
    Borrowed,
    #[error(
        "This set is not laid out like those that work out, so its labels may mean something else. Say what they mean."
    )]
    Rearranged,
    #[error("The input on line {line} has no place in {}, so this may be another algorithm.", algorithm.title())]
    UnusedInput { algorithm: Algorithm, line: u32 },
    #[error("The log names {0}, which this app does not compute.")]
    OtherAlgorithm(&'static str),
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
    #[error(
        "The field “{label}” on line {line} holds no value. If it is none of the cipher’s, mark it as not a value."
    )]
    Empty { label: String, line: u32 },
    #[error("The trace breaks off at line {line}, before any result.")]
    BreaksOff { line: u32 },
    #[error("This set lacks {0}, which the log’s other sets have.")]
    Unlike(String),
    #[error("The log does not give {}. That was found by trial.", listed(.0))]
    Tried(Vec<&'static str>),
    #[error("The log’s own inputs are missing or damaged, and a published set’s were used.")]
    Identified,
}

impl Doubt {
    /// Whether it would help to be told what a label means, or what an input is.
    pub fn asks_for_help(&self) -> bool {
        use Doubt::{Borrowed, Empty, Incomplete, Leftover, NoInputs, NotGiven, Rearranged, Rival, Tried, Unlabelled};
        matches!(self, NoInputs | Incomplete { .. } | Unlabelled(_) | NotGiven(_) | Tried(_) | Borrowed | Rearranged)
            || matches!(self, Rival { .. } | Leftover { .. } | Empty { .. })
    }

    /// The line of the log that it is about.
    pub fn line(&self) -> Option<u32> {
        match *self {
            Self::Damaged { line, .. }
            | Self::Rival { line, .. }
            | Self::UnusedInput { line, .. }
            | Self::Empty { line, .. }
            | Self::BreaksOff { line }
            | Self::EndsMidSet { line }
            | Self::CutShort { line }
            | Self::Zeros { line }
            | Self::Leftover { line }
            | Self::SaysFailed { line }
            | Self::Expectation { line } => Some(line),
            _ => None,
        }
    }
}
