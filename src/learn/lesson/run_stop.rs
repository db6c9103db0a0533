//! A stop at a step of a run: what is said, drawn and asked there.

use super::error::{LessonError, LineFault};
use super::prediction::Prediction;
use super::quote::{Piece, QuoteForm, Runs, value_path};
use super::script::{Key, Paragraph};
use super::stop::read;
use super::story::Story;
use super::workshop::Workshop;
use crate::algorithms::{Figure, Run, Tab};
use crate::learn::practice::{Quiz, questions_between};
use crate::link::Options;
use crate::trace::Path;
use crate::wording::excerpt;
use std::sync::Arc;

/// What stands where the diagram does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Picture {
    OfTheStep,
    Figure(Figure),
    /// The story has all the room.
    None,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct RunStop {
    /// Those of its link.
    pub options: Options,
    pub runs: Runs,
    /// Its step, which is the first of its questions if it has any.
    pub at: Path,
    pub quiz: Option<Quiz>,
    pub prediction: Option<Prediction>,
    /// A table to show beside the diagram.
    pub tab: Option<Tab>,
    pub picture: Picture,
    pub story: Story,
    /// Whether the step is set out bit by bit.
    pub has_working: bool,
    /// The values that it quotes, or asks to have drawn.
    pub named: Vec<Path>,
    paragraphs: Vec<Vec<Piece>>,
}

impl RunStop {
    pub(super) fn read(paragraph: &Paragraph, workshop: &mut Workshop) -> Result<Self, LessonError> {
        let first = &paragraph.0[0];
        for line in &paragraph.0 {
            workshop.allow_for(line).map_err(|fault| line.error(fault))?;
        }
        let (options, runs, at) = read(paragraph, Key::Run, |link| {
            let (own, options) = workshop.open(link)?;
            let at = options.at.map_or(Ok(own.start()), |at| own.resolve(at).ok_or(LineFault::NoSuchValue(at)))?;
            let flipped = options.flip.as_ref().map(|flip| workshop.flipped(&own, flip)).transpose()?;
            Ok((options, Runs { own, flipped, other: None, also: Vec::new() }, at))
        })?
        .ok_or_else(|| first.error(LineFault::NoRun))?;
        let other = read(paragraph, Key::Other, |link| Ok(workshop.open(link)?.0))?;
        let runs = Runs { other, also: read_named_runs(paragraph, workshop)?, ..runs };
        let run = &runs.own;

        let later = read(paragraph, Key::Until, |name| {
            let last = value_path(name, run)?;
            let follows = options.practice && last.call == at.call && run.rank(last) >= run.rank(at);
            let fault = || LineFault::unexpected(name, "a later value of a link with practice=1");
            follows.then(|| questions_between(run, at, last.name)).ok_or_else(fault)
        })?;
        let prediction = read(paragraph, Key::Predict, |text| {
            if options.practice && later.is_none() {
                Prediction::read(text, &runs, at)
            } else {
                Err(LineFault::NoSingleQuestion)
            }
        })?;
        let picture = read(paragraph, Key::Diagram, |id| match Figure::parse(id, run.inputs().mode()) {
            Some(figure) if run.is_in_call(at) => Ok(Picture::Figure(figure)),
            None if id == "none" => Ok(Picture::None),
            _ => Err(LineFault::unexpected(id, "“none”, or a diagram inside KASUMI such as “round 2”")),
        })?;
        let tab = read(paragraph, Key::Tables, |id| {
            let tabs = if run.is_in_call(at) { Tab::IN_A_CALL } else { Tab::IN_A_CHAIN };
            Tab::parse(id)
                .filter(|tab| tabs.contains(tab))
                .ok_or_else(|| LineFault::NoSuchTab { text: excerpt(id, 30), tabs })
        })?;
        let working = read(paragraph, Key::Working, |text| {
            if text == "bits" { Ok(()) } else { Err(LineFault::unexpected(text, "“bits”")) }
        })?;
        let shown: Option<Vec<_>> =
            read(paragraph, Key::Show, |names| names.split_whitespace().map(|name| value_path(name, run)).collect())?;
        let paragraphs = read_words(paragraph, &runs)?;
        let quoted = paragraphs.iter().flatten().filter_map(Piece::quote).flat_map(|quote| quote.paths.clone());

        Ok(Self {
            quiz: options.practice.then(|| Quiz::starting_at(Arc::clone(run), at, &later.unwrap_or_default())),
            prediction,
            picture: picture.unwrap_or(Picture::OfTheStep),
            story: Story::read(paragraph, &runs)?,
            has_working: working.is_some(),
            named: quoted.chain(shown.unwrap_or_default()).collect(),
            options,
            runs,
            at,
            tab,
            paragraphs,
        })
    }

    /// Its paragraphs, with their placeholders filled in. A value that is `hidden` is left as `?`.
    pub fn say(&self, hidden: impl Fn(Path) -> bool) -> Vec<String> {
        let words = |piece: &Piece| match piece {
            Piece::Words(words) => words.clone(),
            Piece::Quote(quote) if quote.form != QuoteForm::Width && quote.paths.iter().any(|&path| hidden(path)) => {
                "?".into()
            }
            Piece::Quote(quote) => quote.words(),
        };
        self.paragraphs.iter().map(|pieces| pieces.iter().map(words).collect()).collect()
    }

    /// Whether a cursor at `at` in its run is on its step, or among its questions.
    pub fn covers(&self, at: Path) -> bool {
        let run = &self.runs.own;
        self.quiz.as_ref().map_or_else(|| run.rank(at) == run.rank(self.at), |quiz| quiz.covers(run, at))
    }
}

fn read_named_runs(paragraph: &Paragraph, workshop: &mut Workshop) -> Result<Vec<(String, Arc<Run>)>, LessonError> {
    let mut runs = Vec::<(String, _)>::new();
    for line in paragraph.0.iter().filter(|line| line.key == Key::Also) {
        let is_free = |name: &str| !matches!(name, "flipped" | "other") && runs.iter().all(|(known, _)| known != name);
        let named =
            line.text.split_once(' ').filter(|(name, _)| name.chars().all(char::is_alphanumeric) && is_free(name));
        let (name, link) = named
            .ok_or_else(|| line.error(LineFault::unexpected(&line.text, "a new name of letters, and then a link")))?;
        let link = &link[link.find('#').unwrap_or(0)..];
        runs.push((name.to_owned(), workshop.open(link).map_err(|fault| line.error(fault))?.0));
    }
    Ok(runs)
}

fn read_words(paragraph: &Paragraph, runs: &Runs) -> Result<Vec<Vec<Piece>>, LessonError> {
    let pieces = paragraph.0.iter().filter_map(|line| match line.key {
        Key::Say => Some(runs.pieces(&line.text).map_err(|fault| line.error(fault))),
        Key::Note => Some(Ok(vec![Piece::Words(line.text.clone())])),
        _ => None,
    });
    pieces.collect()
}
