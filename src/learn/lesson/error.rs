//! What can be wrong with a lesson or a tour. Each fault quotes only an excerpt of it.

use super::script::{Key, VERSION, format_line};
use super::{MAX_LINES, MAX_STOPS};
use crate::algorithms::Tab;
use crate::link::MOST_TOUR_BYTES;
use crate::trace::Path;
use crate::wording::{excerpt, listed};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("Line {line} of the tour: {fault}")]
pub(crate) struct LessonError {
    pub line: usize,
    pub fault: LineFault,
}

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum LineFault {
    #[error("a tour is plain text, and begins with the line “{}”.", format_line())]
    NoFormat,
    #[error("this is empty, or it is no plain text.")]
    NoText,
    #[error("this is no text in UTF-8. If it is a tour, save it again with that encoding.")]
    NotUnicode,
    #[error("this tour has format version “{0}”, and this app reads versions 1 to {VERSION}.")]
    Version(String),
    #[error("a tour may have at most {} MiB.", MOST_TOUR_BYTES >> 20)]
    TooLong,
    #[error("a tour may have at most {MAX_STOPS} stops.")]
    TooManyStops,
    #[error("a stop may have at most {MAX_LINES} lines.")]
    TooManyLines,
    #[error("the runs up to here are too long to work out at once. Use shorter data, or split the tour in two.")]
    TooMuchWork,
    #[error("there is no line “stop:”, so there is nothing to play.")]
    NoStops,
    #[error("“{0}” does not begin with a key and a colon, such as “note:”.")]
    NoKey(String),
    #[error("there is no key called “{0}”. A stop’s usual lines are “stop:”, “run:” and “note:”.")]
    UnknownKey(String),
    #[error("“{0}:” belongs to a stop, and no line “stop:” has come yet.")]
    BeforeStop(Key),
    #[error("“{0}:” belongs before the first stop.")]
    AfterStop(Key),
    #[error("“{0}:” is given twice.")]
    Repeated(Key),
    #[error("this link leads to a page, and not to a run, the map, or a stop of a lesson, a call or the lab.")]
    NoRun,
    #[error("“{0}:” is for a stop whose line “run:” leads to a step of a run.")]
    OnlyOfARun(Key),
    #[error("this stop has no values for a placeholder. Plain text with braces belongs in a line “note:”.")]
    NothingToQuote,
    #[error("a question needs its words, a right answer, and at least one wrong choice.")]
    HalfAQuestion,
    #[error("the link cannot be used. {0}")]
    Link(String),
    #[error("“{text}” is not {expected}.")]
    Unexpected { text: String, expected: &'static str },
    #[error("there is no table “{text}” at this step. It has {}.", listed(&tabs.iter().map(|tab| tab.id()).collect::<Vec<_>>()))]
    NoSuchTab { text: String, tabs: &'static [Tab] },
    #[error("the run has no value called “{0}”.")]
    NoSuchValue(Path),
    #[error("“{0}” is too long to quote.")]
    TooWide(Path),
    #[error("“flipped:” needs a flip in the stop’s link, and “other:” a line “other:”.")]
    NoSecondRun,
    #[error("no line “also:” names a run “{0}”.")]
    NoSuchRun(String),
    #[error("“predict:” needs practice=1 in the stop’s link, and no line “until:”.")]
    NoSingleQuestion,
    #[error("a “{{” is not closed. Plain text with braces belongs in a line “note:”.")]
    OpenBrace,
}

impl LessonError {
    /// The stop of `text` that it is in, counting from 1, for whoever edits that without seeing its lines.
    pub fn stop_in(&self, text: &str) -> usize {
        text.lines().take(self.line).filter(|line| line.starts_with("stop:")).count()
    }
}

impl LineFault {
    pub(super) fn unexpected(text: &str, expected: &'static str) -> Self {
        Self::Unexpected { text: excerpt(text, 30), expected }
    }
}
