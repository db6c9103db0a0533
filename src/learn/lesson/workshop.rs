//! Works out a lesson's runs, each only once, and no more of them than the page can wait for.

use super::error::LineFault;
use super::script::{Key, Line};
use crate::algorithms::{Alteration, Flips, Inputs, Run};
use crate::link::{Link, Options, Page};
use std::sync::Arc;

/// Work is counted in blocks of a chain. This allows for four of the longest runs.
const MOST_WORK: usize = 40_000;
/// Tracing the inside of one KASUMI call, as a name such as `block.2/L1` may need.
const CALL: usize = 50;
/// A block of a changed cipher is this much more work.
const ALTERED: usize = 4;

#[derive(Default)]
pub(super) struct Workshop {
    runs: Vec<Arc<Run>>,
    work: usize,
}

impl Workshop {
    fn spend(&mut self, work: usize) -> Result<(), LineFault> {
        self.work += work;
        if self.work <= MOST_WORK { Ok(()) } else { Err(LineFault::TooMuchWork) }
    }

    /// Counts the work of finding the values that `line` names, before any is looked for.
    pub fn allow_for(&mut self, line: &Line) -> Result<(), LineFault> {
        if !matches!(line.key, Key::Say | Key::Row | Key::Verify | Key::Compare | Key::Predict | Key::Show) {
            return Ok(());
        }
        self.spend(4 * line.text.matches(['{', '^']).count() + CALL * line.text.matches('/').count())
    }

    fn run(&mut self, inputs: Inputs, alteration: &Alteration) -> Result<Arc<Run>, LineFault> {
        if let Some(known) = self.runs.iter().find(|run| *run.inputs() == inputs && run.alteration() == alteration) {
            return Ok(Arc::clone(known));
        }
        let run = Arc::new(Run::altered(inputs, alteration.clone()));
        self.runs.push(Arc::clone(&run));
        let weight = if run.is_standard() { 1 } else { ALTERED };
        self.spend(CALL + weight * run.blocks()).map(|()| run)
    }

    pub fn open(&mut self, link: &str) -> Result<(Arc<Run>, Options), LineFault> {
        let Link { page, options, warnings } = Link::parse(link).map_err(|error| LineFault::Link(error.to_string()))?;
        let Page::Run { draft, .. } = page else { return Err(LineFault::NoRun) };
        if let Some(warning) = warnings.first() {
            return Err(LineFault::Link(warning.to_string()));
        }
        let inputs = draft.valid_inputs().map_err(|error| LineFault::Link(error.to_string()))?;
        Ok((self.run(inputs, &options.alteration)?, options))
    }

    pub fn flipped(&mut self, run: &Run, flips: &Flips) -> Result<Arc<Run>, LineFault> {
        self.run(
            run.inputs()
                .flipped(flips)
                .map_err(|error| LineFault::Link(format!("The bit cannot be flipped: {error}")))?,
            run.alteration(),
        )
    }
}
