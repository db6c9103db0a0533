//! The lessons in `assets/lessons/`, the calls in `assets/calls/`, the lab in `assets/lab/`, the classes in
//! `assets/classes/`, and trainers' tours. `docs/tour-files.md` describes the format that they share.

mod borrowing;
mod call_words;
mod error;
mod place;
mod prediction;
mod progress;
mod question;
mod quote;
mod run_stop;
mod script;
mod stop;
mod story;
#[cfg(test)]
mod tests;
mod workshop;

pub(crate) use error::LessonError;
pub(crate) use place::{Origin, Place};
pub(crate) use prediction::Prediction;
pub(crate) use progress::Progress;
pub(crate) use question::{ChoiceQuestion, ChoiceReply};
pub(crate) use quote::{PICTURE_WIDTH, Quote, QuoteForm, QuotedCell};
pub(crate) use run_stop::{Picture, RunStop};
pub(crate) use script::{Key, Paragraph, Script, decode};
pub(crate) use stop::{Sight, Stop};
pub(crate) use story::{Row, StoryBox};

use crate::link::ClassId;
use std::sync::{Arc, LazyLock};
use workshop::Workshop;

const MAX_STOPS: usize = 100;
const MAX_LINES: usize = 100;

const FILES: [&str; 11] = [
    include_str!("../../../assets/lessons/1.txt"),
    include_str!("../../../assets/lessons/2.txt"),
    include_str!("../../../assets/lessons/3.txt"),
    include_str!("../../../assets/lessons/4.txt"),
    include_str!("../../../assets/lessons/5.txt"),
    include_str!("../../../assets/lessons/6.txt"),
    include_str!("../../../assets/lessons/7.txt"),
    include_str!("../../../assets/lessons/8.txt"),
    include_str!("../../../assets/lessons/9.txt"),
    include_str!("../../../assets/lessons/10.txt"),
    include_str!("../../../assets/lessons/11.txt"),
];

/// In the order of `System`'s variants.
const CALL_FILES: [&str; 3] = [
    include_str!("../../../assets/calls/gsm.txt"),
    include_str!("../../../assets/calls/gprs.txt"),
    include_str!("../../../assets/calls/umts.txt"),
];

/// In the order of `LabPart`'s variants.
const LAB_FILES: [&str; 7] = [
    include_str!("../../../assets/lab/sboxes.txt"),
    include_str!("../../../assets/lab/difference.txt"),
    include_str!("../../../assets/lab/two-rounds.txt"),
    include_str!("../../../assets/lab/sums.txt"),
    include_str!("../../../assets/lab/sandwich.txt"),
    include_str!("../../../assets/lab/eight-rounds.txt"),
    include_str!("../../../assets/lab/modes.txt"),
];

/// In the order of `ClassId`'s variants.
const CLASS_FILES: [&str; 2] =
    [include_str!("../../../assets/classes/call.txt"), include_str!("../../../assets/classes/cipher.txt")];

/// Known without reading the lessons, which works out their runs.
pub(crate) const LESSON_COUNT: usize = FILES.len();

static LESSONS: LazyLock<[Arc<Lesson>; LESSON_COUNT]> = LazyLock::new(|| FILES.map(built_in));
static CALLS: LazyLock<[Arc<Lesson>; 3]> = LazyLock::new(|| CALL_FILES.map(built_in));
static LABS: LazyLock<[Arc<Lesson>; 7]> = LazyLock::new(|| LAB_FILES.map(built_in));
static CLASSES: LazyLock<[Arc<Lesson>; 2]> = LazyLock::new(|| CLASS_FILES.map(built_in));

fn built_in(text: &str) -> Arc<Lesson> {
    Arc::new(Lesson::parse(text).expect("a test reads every built-in file"))
}

/// Which values a stop draws.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Drawn {
    All,
    /// Only those that a stop names, and none of the explorer's other panels.
    Named,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Lesson {
    pub title: String,
    pub about: String,
    pub minutes: String,
    /// Never empty.
    pub stops: Vec<Stop>,
}

pub(crate) fn lessons() -> &'static [Arc<Lesson>] {
    &*LESSONS
}

pub(crate) fn class_text(class: ClassId) -> &'static str {
    CLASS_FILES[class as usize]
}

impl Lesson {
    /// Reads a lesson or a tour, and checks every link and name in it.
    pub fn parse(text: &str) -> Result<Self, LessonError> {
        let Script { heading, stops } = Script::parse_bounded(text)?;
        let mut workshop = Workshop::default();
        Ok(Self {
            title: heading.get(Key::Title),
            about: heading.get(Key::About),
            minutes: heading.get(Key::Minutes),
            stops: stops.iter().map(|stop| Stop::read(stop, &heading, &mut workshop)).collect::<Result<_, _>>()?,
        })
    }
}
