//! What can be wrong with a lesson or a tour. Each fault quotes only an excerpt of it.

use super::script::{Key, MAX_BYTES, VERSION, format_line};
use super::{MAX_LINES, MAX_STOPS};
use crate::algorithms::Tab;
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
    #[error("this tour has format version “{0}”, and this app reads version {VERSION}.")]
    Version(String),
    #[error("a tour may have at most {} MiB.", MAX_BYTES >> 20)]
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
    #[error("this stop has no line “run:” with a link.")]
    NoLink,
    #[error("this link leads to a page, and not to a run.")]
    NoRun,
    #[error("a stop of a call has words alone, and no line “{0}:”.")]
    NotOfACall(Key),
    #[error("a stop of the lab has no line “{0}:”.")]
    NotOfTheLab(Key),
    #[error("only a stop of the lab has a line “{0}:”.")]
    OnlyOfTheLab(Key),
    #[error("a prediction needs a line “ask:”, a line “answer:” and at least one line “choice:”.")]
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

impl LineFault {
    pub(super) fn unexpected(text: &str, expected: &'static str) -> Self {
        Self::Unexpected { text: excerpt(text, 30), expected }
    }
}
