//! The parts of a run's link other than its inputs.

use super::error::OptionError;
use super::{Staging, escaped};
use crate::algorithms::{Alteration, Flips};
use crate::trace::{BitPath, Path};

pub(super) const EMBED: &str = "embed=1";

/// A stop of a lesson, both counting from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StopId {
    pub lesson: usize,
    pub stop: usize,
}

/// Whom a handout is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum Edition {
    Students,
    /// With the timings and the trainer's notes.
    Trainer,
}

impl Edition {
    /// To the handout of the lesson or the tour that has `stop`.
    pub fn link(self, stop: &str) -> String {
        Options { handout: Some(self), ..Options::default() }.link(stop)
    }
}

/// What is changed in a run's cipher, and how the run is being looked at.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Options {
    pub alteration: Alteration,
    pub at: Option<Path>,
    pub flip: Option<Flips>,
    /// The traced bit, if it is of the value at the cursor, and if it is of another.
    pub bit: Option<usize>,
    pub traced: Option<BitPath>,
    pub practice: bool,
    pub present: bool,
    pub embed: bool,
    pub lesson: Option<StopId>,
    /// The choice that was made at a stop's question, counting from 1, or 0 if the answer was shown instead.
    pub guess: Option<usize>,
    pub handout: Option<Edition>,
    /// The link to the call or the lab that the run was opened from.
    pub back: Option<String>,
    pub staging: Staging,
}

impl StopId {
    pub(super) fn parse(lesson: &str, stop: &str) -> Option<Self> {
        Some(Self { lesson: lesson.parse().ok()?, stop: stop.parse().ok()? })
    }

    pub fn link(self) -> String {
        format!("#/learn/{}/{}", self.lesson, self.stop)
    }
}

pub(super) fn switch(text: &str) -> Result<bool, OptionError> {
    match text {
        "0" => Ok(false),
        "1" => Ok(true),
        _ => Err(OptionError::Switch),
    }
}

impl Options {
    /// Takes up one parameter of a link, and says whether it is an option at all.
    pub(super) fn read(&mut self, name: &str, text: &str) -> Result<bool, OptionError> {
        match name {
            "at" => self.at = Some(Path::parse(text).ok_or(OptionError::Name)?),
            "flip" => self.flip = Some(Flips::parse(text).ok_or(OptionError::Flip)?),
            "bit" => self.bit = Some(text.parse().map_err(|_| OptionError::Bit)?),
            "traced" => self.traced = Some(BitPath::parse(text).ok_or(OptionError::Traced)?),
            "practice" => self.practice = switch(text)?,
            "present" => self.present = switch(text)?,
            "embed" => self.embed = switch(text)?,
            "guess" => self.guess = Some(text.parse().map_err(|_| OptionError::Guess)?),
            "handout" => self.handout = Some(text.parse().map_err(|_| OptionError::Edition)?),
            "back" if text.starts_with("#/") => self.back = Some(text.to_owned()),
            "back" => return Err(OptionError::Back),
            "lesson" => {
                let id = text.split_once('.').and_then(|(lesson, stop)| StopId::parse(lesson, stop));
                self.lesson = Some(id.ok_or(OptionError::Stop)?);
            }
            _ => return Ok(self.staging.read(name, text)? || self.alteration.read(name, text)?),
        }
        Ok(true)
    }

    /// Those that do not depend on a run's inputs.
    pub fn of_any_run(self) -> Self {
        Self { at: None, flip: None, bit: None, traced: None, lesson: None, guess: None, back: None, ..self }
    }

    /// `base`, which is the link to a run, with these options.
    pub fn link(&self, base: &str) -> String {
        let options = [
            self.at.map(|at| format!("at={at}")),
            self.flip.as_ref().map(|flip| format!("flip={flip}")),
            self.bit.map(|bit| format!("bit={bit}")),
            self.traced.map(|traced| format!("traced={traced}")),
            self.practice.then(|| "practice=1".into()),
            self.present.then(|| "present=1".into()),
            self.embed.then(|| EMBED.into()),
            self.lesson.map(|id| format!("lesson={}.{}", id.lesson, id.stop)),
            self.guess.map(|guess| format!("guess={guess}")),
            self.handout.map(|edition| format!("handout={edition}")),
            self.back.as_ref().map(|back| format!("back={}", escaped(back))),
        ];
        let changes = self.alteration.parameters().into_iter().map(|(name, text)| format!("{name}={text}"));
        changes.chain(options.into_iter().flatten()).chain(self.staging.parameters()).fold(
            base.to_owned(),
            |link, option| {
                let separator = if link.contains('?') { "&" } else { "?" };
                link + separator + &option
            },
        )
    }
}
