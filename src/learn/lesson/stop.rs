//! One stop of a lesson: its words, its question, and a picture from any place.

use super::Drawn;
use super::call_words::CallWords;
use super::error::{LessonError, LineFault};
use super::question::ChoiceQuestion;
use super::run_stop::RunStop;
use super::script::{Key, Line, Paragraph};
use super::workshop::Workshop;
use crate::link::{CallStop, LabStop, Link, MapPart, Page};

/// A day. It keeps a tour's sum from overflowing.
const MOST_MINUTES: usize = 1440;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Sight {
    Words,
    Map(Option<MapPart>),
    Run(Box<RunStop>),
    Call(CallStop, CallWords),
    Lab(LabStop),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Stop {
    pub title: String,
    /// The link to what it shows. Words alone have none.
    pub link: String,
    /// What the way to the next stop says, if not that.
    pub onward: Option<String>,
    /// A way to somewhere else in the app: what it says, and its link.
    pub see: Option<(String, String)>,
    pub question: Option<ChoiceQuestion>,
    /// How long a class is to stay here.
    pub minutes: usize,
    pub drawn: Drawn,
    pub sight: Sight,
    /// All its lines, with those that it borrows or has from the heading. They would make the same stop in any tour.
    pub paragraph: Paragraph,
}

impl Stop {
    pub(super) fn read(own: &Paragraph, heading: &Paragraph, workshop: &mut Workshop) -> Result<Self, LessonError> {
        let mut paragraph = own.with_all_it_borrows()?;
        let inherited = heading.line(Key::Draw).filter(|_| paragraph.line(Key::Draw).is_none());
        paragraph.0.extend(inherited.cloned());
        let link = paragraph.get(Key::Run);
        let sight = match Link::parse(&link).map(|link| link.page) {
            _ if link.is_empty() => Sight::Words,
            Ok(Page::Map(setup)) => Sight::Map(setup.part),
            Ok(Page::Call(_, stop)) => Sight::Call(stop, CallWords::read(&paragraph)?),
            Ok(Page::Lab(setup)) => Sight::Lab(setup.stop),
            _ => Sight::Run(Box::new(RunStop::read(&paragraph, workshop)?)),
        };
        paragraph.0.iter().try_for_each(|line| sight.allows(line).map_err(|fault| line.error(fault)))?;
        let drawn = read(&paragraph, Key::Draw, |text| {
            text.parse().map_err(|_| LineFault::unexpected(text, "“all” or “named”"))
        })?;
        Ok(Self {
            title: paragraph.0[0].text.clone(),
            onward: Some(paragraph.get(Key::Onward)).filter(|words| !words.is_empty()),
            see: read(&paragraph, Key::See, read_way)?,
            question: ChoiceQuestion::read(&paragraph)?,
            minutes: read(&paragraph, Key::Minutes, read_minutes)?.unwrap_or(0),
            drawn: drawn.unwrap_or(Drawn::All),
            link,
            sight,
            paragraph,
        })
    }

    pub fn of_run(&self) -> Option<&RunStop> {
        if let Sight::Run(stop) = &self.sight { Some(stop) } else { None }
    }

    /// What a list calls it, even if it has no heading.
    pub fn name(&self) -> String {
        if self.title.is_empty() { self.paragraph.whereabouts() } else { self.title.clone() }
    }

    /// Whether it asks for a value.
    pub fn asks(&self) -> bool {
        self.of_run().is_some_and(|stop| stop.quiz.is_some())
    }

    /// Its paragraphs as they are written, which is all that there is to them where there are no placeholders.
    pub fn plain_words(&self) -> Vec<String> {
        let lines = self.paragraph.0.iter().filter(|line| matches!(line.key, Key::Say | Key::Note));
        lines.map(|line| line.text.clone()).collect()
    }
}

impl Sight {
    fn allows(&self, line: &Line) -> Result<(), LineFault> {
        match self {
            Self::Run(_) => Ok(()),
            _ if line.key.needs_a_run() => Err(LineFault::OnlyOfARun(line.key)),
            Self::Words | Self::Map(_) | Self::Lab(_) if line.key == Key::Say && line.text.contains('{') => {
                Err(LineFault::NothingToQuote)
            }
            _ => Ok(()),
        }
    }
}

fn read_minutes(text: &str) -> Result<usize, LineFault> {
    let minutes = text.parse().ok().filter(|&minutes| minutes <= MOST_MINUTES);
    minutes.ok_or_else(|| LineFault::unexpected(text, "a whole number of minutes, of a day at most"))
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
