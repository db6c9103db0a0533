//! A lesson's text as lines of `key: text`, in a heading and a paragraph for each stop. A tour is edited in this form.

use super::error::{LessonError, LineFault};
use super::{MAX_LINES, MAX_STOPS};
use crate::input::read::decode_unicode;
use crate::link::{Link, MOST_TOUR_BYTES, Page};
use crate::wording::excerpt;
use std::fmt;

const FORMAT: &str = "kasumi-explorer-lesson";
pub(super) const VERSION: &str = "2";

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub(crate) enum Key {
    Title,
    About,
    Minutes,
    Draw,
    Stop,
    Run,
    Other,
    Also,
    Until,
    Predict,
    Onward,
    Say,
    Note,
    Trainer,
    Source,
    See,
    Ask,
    Choice,
    Answer,
    Diagram,
    Tables,
    Show,
    Working,
    Box,
    Beside,
    Row,
    Verify,
    Compare,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Line {
    /// Where it was read, counting from 1.
    pub number: usize,
    pub key: Key,
    pub text: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Paragraph(pub(super) Vec<Line>);

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Script {
    pub heading: Paragraph,
    pub stops: Vec<Paragraph>,
}

impl Key {
    pub(super) fn needs_a_run(self) -> bool {
        use Key::{Also, Beside, Box, Compare, Diagram, Other, Predict, Row, Show, Tables, Until, Verify, Working};
        matches!(
            self,
            Other | Also | Until | Predict | Diagram | Tables | Show | Working | Box | Beside | Row | Verify | Compare
        )
    }

    fn may_repeat(self) -> bool {
        use Key::{Also, Beside, Box, Choice, Compare, Note, Row, Say, Source, Trainer, Verify};
        matches!(self, Also | Say | Choice | Note | Trainer | Source | Box | Beside | Row | Verify | Compare)
    }
}

impl Line {
    pub fn error(&self, fault: LineFault) -> LessonError {
        LessonError { line: self.number, fault }
    }
}

impl Paragraph {
    /// A stop with no heading that shows `link`, or words alone if that is empty.
    pub fn showing(link: &str) -> Self {
        let mut stop = Self::default();
        stop.set(Key::Stop, "");
        stop.set(Key::Run, link);
        stop
    }

    pub fn has(&self, key: Key) -> bool {
        self.line(key).is_some()
    }

    pub(super) fn line(&self, key: Key) -> Option<&Line> {
        self.0.iter().find(|line| line.key == key)
    }

    /// The texts of all its lines with this key, each on a line of its own.
    pub fn get(&self, key: Key) -> String {
        self.0.iter().filter(|line| line.key == key).map(|line| line.text.as_str()).collect::<Vec<_>>().join("\n")
    }

    /// What a stop shows, in a few words.
    pub fn whereabouts(&self) -> String {
        let link = self.get(Key::Run);
        let (draft, options) = match Link::parse(&link) {
            _ if link.trim().is_empty() => return "Words alone".into(),
            Ok(Link { page: Page::Run { draft, .. }, options, .. }) => (draft, options),
            Ok(Link { page: Page::Call(setup, _), .. }) => return format!("A {} call", setup.system.title()),
            Ok(Link { page: Page::Lab(_), .. }) => return "The lab".into(),
            Ok(Link { page: Page::Map(_), .. }) => return "The map".into(),
            Ok(Link { page: Page::Learn(Some(id)), .. }) => return format!("Lesson {}, stop {}", id.lesson, id.stop),
            _ => return String::new(),
        };
        let algorithm = draft.algorithm;
        let value = options.at.map(|at| algorithm.inside(at).label(at.name));
        let question = options.practice.then(|| "a question".to_owned());
        [Some(algorithm.title().to_owned()), value, question].into_iter().flatten().collect::<Vec<_>>().join(" · ")
    }

    /// Each line of `text` gets the key, so that no text can pass for another kind of line.
    pub fn set(&mut self, key: Key, text: &str) {
        let place = self.0.iter().position(|line| line.key == key).unwrap_or(self.0.len());
        self.0.retain(|line| line.key != key);
        self.0.splice(place..place, text.split('\n').map(|text| Line { number: 0, key, text: text.to_owned() }));
    }
}

impl Script {
    pub fn parse(text: &str) -> Result<Self, LessonError> {
        if text.len() > MOST_TOUR_BYTES {
            return Err(LessonError { line: 1, fault: LineFault::TooLong });
        }
        let lines = (1..).zip(text.lines().map(str::trim));
        let mut lines = lines.filter(|(_, line)| !line.is_empty() && !line.starts_with('#'));
        let (number, first) = lines.next().unwrap_or((1, ""));
        check_format(first).map_err(|fault| LessonError { line: number, fault })?;
        let mut script = Self::default();
        for (number, line) in lines {
            script.take(number, line).map_err(|fault| LessonError { line: number, fault })?;
        }
        Ok(script)
    }

    /// As `parse`, for a text from elsewhere, which must have stops and not too many.
    pub fn parse_bounded(text: &str) -> Result<Self, LessonError> {
        let script = Self::parse(text)?;
        if script.stops.is_empty() {
            return Err(LessonError { line: text.lines().count(), fault: LineFault::NoStops });
        }
        if let Some(stop) = script.stops.get(MAX_STOPS) {
            return Err(stop.0[0].error(LineFault::TooManyStops));
        }
        match script.stops.iter().find_map(|stop| stop.0.get(MAX_LINES)) {
            Some(line) => Err(line.error(LineFault::TooManyLines)),
            None => Ok(script),
        }
    }

    /// Whether the editor has a field for line `number`, in which a fault there can be mended.
    pub fn is_editable(&self, number: usize) -> bool {
        let mut lines = self.stops.iter().flat_map(|stop| &stop.0);
        lines.any(|line| line.number == number && matches!(line.key, Key::Stop | Key::Say | Key::Minutes))
    }

    pub fn title(&self) -> String {
        self.heading.get(Key::Title).trim().to_owned()
    }

    fn take(&mut self, number: usize, line: &str) -> Result<(), LineFault> {
        let (key, text) = line.split_once(':').ok_or_else(|| LineFault::NoKey(excerpt(line, 30)))?;
        let key: Key = key.trim().parse().map_err(|_| LineFault::UnknownKey(excerpt(key, 30)))?;
        if key == Key::Stop {
            self.stops.push(Paragraph::default());
        }
        let paragraph = match (self.stops.last_mut(), key) {
            (None, Key::Title | Key::About | Key::Minutes | Key::Draw) => &mut self.heading,
            (None, _) => return Err(LineFault::BeforeStop(key)),
            (Some(_), Key::Title | Key::About) => return Err(LineFault::AfterStop(key)),
            (Some(stop), _) => stop,
        };
        if !key.may_repeat() && paragraph.line(key).is_some() {
            return Err(LineFault::Repeated(key));
        }
        // A trainer may paste a whole address for a link.
        let start = text.find('#').filter(|_| matches!(key, Key::Run | Key::Other)).unwrap_or(0);
        paragraph.0.push(Line { number, key, text: text[start..].trim().to_owned() });
        Ok(())
    }
}

/// A file's text. A note may be in any language, so a legacy code page cannot be guessed.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, LessonError> {
    let Some(text) = decode_unicode(bytes) else {
        let sound = bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        return Err(LessonError { line: sound.matches('\n').count() + 1, fault: LineFault::NotUnicode });
    };
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

pub(super) fn format_line() -> String {
    format!("format: {FORMAT} {VERSION}")
}

fn check_format(line: &str) -> Result<(), LineFault> {
    match line.strip_prefix("format:").and_then(|rest| rest.trim().strip_prefix(FORMAT)).map(str::trim) {
        // Version 2 only adds to version 1.
        Some("1" | VERSION) => Ok(()),
        Some(version) => Err(LineFault::Version(excerpt(version, 10))),
        None if line.is_empty() || line.contains(char::is_control) => Err(LineFault::NoText),
        None => Err(LineFault::NoFormat),
    }
}

impl fmt::Display for Paragraph {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut lines = self.0.iter().filter(|line| line.key == Key::Stop || !line.text.trim().is_empty());
        lines.try_for_each(|line| writeln!(f, "{}: {}", line.key, line.text.trim()))
    }
}

impl fmt::Display for Script {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}\n{}", format_line(), self.heading)?;
        self.stops.iter().try_for_each(|stop| write!(f, "\n{stop}"))
    }
}
