//! One stop of a lesson: its words, and a picture from the explorer, a call or the lab.

use super::MAX_LINES;
use super::call_words::CallWords;
use super::error::{LessonError, LineFault};
use super::lab_words::LabWords;
use super::run_stop::RunStop;
use super::script::{Key, Paragraph};
use super::workshop::Workshop;
use crate::link::{CallStop, LabStop, Link, Page};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Sight {
    Run(Box<RunStop>),
    Call(CallStop, CallWords),
    Lab(LabStop, LabWords),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Stop {
    pub title: String,
    /// The link to what it shows.
    pub link: String,
    /// What the way to the next stop says, if not that.
    pub onward: Option<String>,
    pub sources: Vec<String>,
    /// A way to somewhere else in the app: what it says, and its link.
    pub see: Option<(String, String)>,
    pub sight: Sight,
}

impl Stop {
    pub(super) fn read(paragraph: &Paragraph, workshop: &mut Workshop) -> Result<Self, LessonError> {
        if let Some(line) = paragraph.0.get(MAX_LINES) {
            return Err(line.error(LineFault::TooManyLines));
        }
        let link = paragraph.get(Key::Run);
        let sight = match Link::parse(&link).map(|link| link.page) {
            Ok(Page::Call(_, stop)) => Sight::Call(stop, CallWords::read(paragraph)?),
            Ok(Page::Lab(setup)) => Sight::Lab(setup.stop, LabWords::read(paragraph)?),
            _ => Sight::Run(Box::new(RunStop::read(paragraph, workshop)?)),
        };
        Ok(Self {
            title: paragraph.0[0].text.clone(),
            onward: Some(paragraph.get(Key::Onward)).filter(|words| !words.is_empty()),
            sources: paragraph.get(Key::Source).lines().map(str::to_owned).collect(),
            see: read(paragraph, Key::See, read_way)?,
            link,
            sight,
        })
    }

    pub fn of_run(&self) -> Option<&RunStop> {
        if let Sight::Run(stop) = &self.sight { Some(stop) } else { None }
    }

    pub fn asks(&self) -> bool {
        self.of_run().is_some_and(|stop| stop.quiz.is_some())
    }
}

fn read_way(text: &str) -> Result<(String, String), LineFault> {
    let (words, link) =
        text.split_at(text.find(" #/").ok_or_else(|| LineFault::unexpected(text, "a few words, and then a link"))?);
    Link::parse(link.trim()).map_err(|error| LineFault::Link(error.to_string()))?;
    Ok((words.to_owned(), link.trim().to_owned()))
}

/// What `meaning` makes of the paragraph's line with this key, if it has one.
pub(super) fn read<T>(
    paragraph: &Paragraph,
    key: Key,
    meaning: impl FnOnce(&str) -> Result<T, LineFault>,
) -> Result<Option<T>, LessonError> {
    paragraph.line(key).map(|line| meaning(&line.text).map_err(|fault| line.error(fault))).transpose()
}
