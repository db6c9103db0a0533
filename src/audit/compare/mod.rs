//! Sets a record's values beside the right run, once its inputs have been read: by their labels, then by their digits,
//! and last by their places.

mod comparer;
mod fit;
mod layouts;
mod misprint;
mod named;
mod pieces;
mod results;
mod route;
mod trace;

pub(super) use comparer::Comparison;

use crate::algorithms::Run;
use crate::audit::cell::{Cell, Usage};
use crate::audit::reading::Reading;
use crate::input::log::{Meaning, size};
use crate::trace::Path;
use comparer::Comparer;
use named::Numbering;
use std::mem::{replace, take};

/// Whether the record has values that only the whole run can place.
pub(super) fn needs_whole_run(cells: &[Cell], reading: &Reading) -> bool {
    let is_inner = |(at, cell): (usize, &Cell)| match cell.binding() {
        _ if reading.uses(at) => false,
        Some(Meaning::Keystream) => true,
        Some(meaning) if meaning.is_result() || meaning == Meaning::Plain => {
            cell.slot.nth.is_none() || (cell.printed().len() == size::BLOCK && !reading.inputs.is_single_call())
        }
        Some(meaning) => meaning != Meaning::Ignored,
        None => cell.printed().len() >= size::SUBKEY,
    };
    cells.iter().enumerate().any(is_inner)
}

pub(super) fn compare(log: &str, run: &Run, cells: &[Cell], reading: &Reading, tabular: bool) -> Comparison {
    let mut comparer = Comparer::new(log, run, cells, reading, tabular);
    for choice in &reading.choices {
        let setting = choice.values.iter().map(|&(param, _)| param).find(|&param| Meaning::Input(param).is_setting());
        for (at, param) in choice.cells().filter_map(|at| Some((at, choice.param()?))).chain(choice.length.zip(setting))
        {
            comparer.found.mark(at, cells[at].printed(), Usage::Input(param));
        }
    }
    let rest = (0..cells.len()).filter(|&at| !reading.uses(at) && !cells[at].is_ignored());
    // A failing test prints the right result beside its own. Only its own says anything of the program.
    let (expected, own): (Vec<_>, Vec<_>) =
        rest.partition(|&at| cells[at].entry.sense.expected && cells[at].meaning.is_none_or(Meaning::is_result));
    comparer.place(own);
    if !expected.is_empty() {
        comparer.place_expectations(expected);
    }
    comparer.finish()
}

impl Comparer<'_> {
    fn place(&mut self, mut cells: Vec<usize>) {
        // A run keeps only a few of its calls traced, so each call's values are taken together.
        cells.sort_by_cached_key(|&at| match self.cells[at].meaning {
            Some(Meaning::Value(Path { call: Some(call), .. })) => self.run.chain().id(call.output()),
            _ => None,
        });
        let numbering = if self.tabular { Numbering::default() } else { Numbering::of(self.run, self.cells) };
        cells.retain(|&at| !self.by_label(at, numbering));
        cells.sort_unstable();
        // What repeats an input is known for what it is once the results have been found.
        for _ in 0..2 {
            cells.retain(|&at| !self.by_value(at));
        }
        self.bare_result(&mut cells);
        self.called_results(&mut cells);
        self.follow(&cells);
        cells.retain(|&at| self.found.usages[at] == Usage::Unused);
        self.wrong_results(&cells);
    }

    /// An expectation stands in for a result that the log lacks. Beside one, it only has to be right.
    fn place_expectations(&mut self, cells: Vec<usize>) {
        let (own, shown) = (take(&mut self.ranked), take(&mut self.found.shown));
        let damaged: Vec<_> =
            self.found.damaged.iter().map(|damage| damage.path.name).filter(|name| name.is_result()).collect();
        self.place(cells);
        for (rank, value) in replace(&mut self.ranked, own) {
            if !shown.contains(&value.path.name) && !damaged.contains(&value.path.name) {
                self.ranked.push((rank, value));
            } else if value.differs() {
                self.found.false_expectation.get_or_insert(value.line);
            } else {
                self.found.is_proven = true;
            }
        }
        self.found.shown = shown;
    }
}
