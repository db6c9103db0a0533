//! Finds a log's results, right or wrong.

use super::comparer::Comparer;
use crate::algorithms::{Algorithm, Rank};
use crate::audit::cell::{Basis, Cell, Usage};
use crate::audit::verdict::{Compared, Naming};
use crate::input::log::{Meaning, Printed, size};
use crate::trace::{Name, Param, Value};
use crate::wording::counted;

/// The most lines or groups that a result without a label is pieced together from.
const MOST_PIECES: usize = 4096;
/// The most values that are called a result and are weighed as the program’s own.
const MOST_CALLED: usize = 64;

impl Comparer<'_> {
    /// Places a cell that has the digits of a result or of an input, and says whether it has.
    pub(super) fn by_value(&mut self, at: usize) -> bool {
        let (cell, printed) = (&self.cells[at], self.cells[at].printed());
        if printed.is_small() && !cell.means(Meaning::is_result) && cell.basis < Basis::Proof {
            return false;
        }
        if let Some(&(name, _)) = self.results.iter().find(|(_, right)| printed.is(right)) {
            // A5/3's two blocks may be printed as one string, which starts with the first.
            if name != Name::Block1 || !self.keystream(at) {
                self.compare(at, printed, name.into(), Naming::Stated);
            }
            return true;
        }
        let is_f8_keystream = || {
            let keystream = || Value::Bits(self.results[0].1.bits().xor(&self.run.inputs().bits(Param::Data)));
            self.run.algorithm() == Algorithm::F8 && printed.len() > size::BLOCK && printed.is(&keystream())
        };
        if cell.meaning.is_none() && is_f8_keystream() {
            return self.keystream(at);
        }
        // A result that is the input, unchanged, is wrong. After a right one, it is the decryption.
        let repeats =
            self.run.inputs().fields().any(|(_, value)| value.width() >= size::COUNT_BITS && printed.is(value));
        let may_be_decrypted = self.found.shown.len() == self.results.len()
            && cell.meaning != Some(Meaning::Input(Param::Mac))
            && !(cell.meaning == Some(Meaning::Result) && matches!(cell.basis, Basis::Proof | Basis::User));
        let is_repeat = repeats && (!cell.means(Meaning::is_result) || may_be_decrypted);
        if is_repeat {
            self.found.mark(at, printed, Usage::Repeated);
        }
        is_repeat
    }

    /// A result that stands in pieces with no label between them: over several lines, or as two halves.
    pub(super) fn bare_result(&mut self, cells: &mut Vec<usize>) {
        let is_labelled = |&at: &usize| self.cells[at].entry.place == 0 && !self.cells[at].entry.label.is_empty();
        let start = cells.iter().rposition(is_labelled).unwrap_or(0);
        let pieces = &cells[start..];
        if !(2..=MOST_PIECES).contains(&pieces.len())
            || pieces.windows(2).any(|pair| pair[1] != pair[0] + 1)
            || self.tabular
        {
            return;
        }
        let parts: Vec<_> = pieces.iter().map(|&at| self.cells[at].printed().clone()).collect();
        let whole = Printed { ragged: false, ..Printed::joined(parts.clone()) };
        let fits = |(_, right): &(Name, Value)| {
            // Pieces that are values on the way are no result, unless they are its own halves.
            let is_inner = |part: &Printed| {
                !right.to_string().contains(&part.digits.to_ascii_uppercase())
                    && self.run.chain().nodes().iter().any(|node| part.is(&node.value))
            };
            whole.is(right) || (whole.len() == right.digits() && start == 0 && !parts.iter().take(2).any(is_inner))
        };
        let Some((name, _)) = self.open_results().into_iter().find(fits) else { return };
        self.compare(pieces[0], &whole, name.into(), Naming::Stated);
        for &at in pieces {
            self.found.usages[at] = self.found.usages[pieces[0]];
        }
        cells.truncate(start);
    }

    /// Takes out the cells that are called the result. One that is wrong may be some other value of the run, or a part
    /// of the result, and is no less wrong for it.
    pub(super) fn called_results(&mut self, cells: &mut Vec<usize>) {
        let is_called_so = |&at: &usize| {
            let cell = &self.cells[at];
            // f8's keystream is not its result, and a label that comes again is a trace's.
            let is_keystream = cell.meaning == Some(Meaning::Keystream) && self.run.algorithm() == Algorithm::F8;
            let is_alone =
                || !cells.iter().any(|&other| other != at && self.cells[other].slot.column == cell.slot.column);
            let is_firm = cell.binding().is_some() || cell.hint().is_none();
            cell.means(Meaning::is_result) && is_firm && !is_keystream && cell.slot.nth.is_some() && is_alone()
        };
        let all: Vec<_> = cells.iter().rev().copied().filter(is_called_so).take(MOST_CALLED).collect();
        let open = self.open_results().len();
        let is_withheld = |&(nth, &at): &(usize, &usize)| {
            let is_sized = self.results.iter().any(|(_, right)| self.cells[at].printed().is_sized_like(right));
            nth < open || (self.cells[at].binding().is_some() && (is_sized || self.cells[at].basis != Basis::Label))
        };
        let called: Vec<_> = all.iter().enumerate().rev().filter(is_withheld).map(|(_, &at)| at).collect();
        cells.retain(|at| !called.contains(at));
        self.wrong_results(&called);
        for at in called {
            self.misfit(at);
        }
    }

    /// A cell that is surely the program's result, and is the start of that or a value on the way.
    fn misfit(&mut self, at: usize) {
        let (cell, printed) = (&self.cells[at], self.cells[at].printed());
        let is_it = |(name, _): &(Name, Value)| {
            self.may_be(cell, *name) || cell.meaning == Some(Meaning::Value((*name).into()))
        };
        let Some(((name, computed), bits)) = self.open_results().into_iter().find(is_it).zip(printed.string()) else {
            return;
        };
        let right = computed.bits();
        // What follows may have been left out for the reader, or lost when the log was cut.
        let after = &self.log[printed.span.end..];
        let is_elided = after.is_empty() || after.trim_start_matches(' ').starts_with(['.', '…']);
        let is_start = bits.len() < right.len() && right.prefix(bits.len()).as_ref() == Some(&bits) && !is_elided;
        let is_inner = || {
            self.run.chain().nodes().iter().any(|node| printed.is_sized_like(&node.value) && printed.is(&node.value))
        };
        let logged = computed.with_bits(bits.slice(0, right.len()));
        let is_firm = cell.binding().is_some() && printed.is_long() && self.found.usages[at] == Usage::Unused;
        if is_firm && logged != computed && (is_start || (is_inner() && !is_elided)) {
            let (has, needs, line) = (counted(bits.len(), "bit"), right.len(), printed.line);
            self.found.remarks.push(format!(
                "The result on line {line} has {has} and should have {needs}. It is shown at that size."
            ));
            let value = Compared { path: name.into(), logged, computed, line, naming: Naming::Misfit, misprint: false };
            self.add(at, printed, Rank::MAX / 2, value);
        }
    }

    /// Takes values that match nothing for the results that the log has not shown, if they have their sizes.
    pub(super) fn wrong_results(&mut self, strays: &[usize]) {
        let (open, mut strays) = (self.open_results(), strays.to_vec());
        for (nth, (name, right)) in open.iter().enumerate() {
            let fits = |&at: &usize| {
                let cell = &self.cells[at];
                let is_near = cell.binding().is_some_and(Meaning::is_result) && cell.printed().is_near(right);
                self.may_be(cell, *name) && (is_near || cell.printed().is_sized_like(right))
            };
            let sized: Vec<_> = strays.iter().copied().filter(fits).collect();
            let called: Vec<_> = sized.iter().copied().filter(|&at| self.cells[at].means(Meaning::is_result)).collect();
            // A result comes last. Of A5/3's two, the first comes first.
            let among = if called.is_empty() { sized } else { called };
            let still_open = if *name == Name::Block1 { open.len() - nth } else { 1 };
            let Some(&at) = among.get(among.len().saturating_sub(still_open)) else { continue };
            self.compare(at, self.cells[at].printed(), (*name).into(), Naming::Stated);
            strays.retain(|&other| other != at);
        }
        for at in strays {
            let cell = &self.cells[at];
            if !open.is_empty() && cell.means(Meaning::is_result) && self.keystream(at) {
                continue;
            }
            // A second result, under a label of its own.
            if let [(name, right)] = &self.results[..]
                && matches!(cell.binding(), Some(Meaning::Result | Meaning::Input(Param::Mac)))
                && self.is_first_of_its_column(at)
                && cell.printed().is_sized_like(right)
            {
                self.compare(at, cell.printed(), (*name).into(), Naming::Stated);
            }
        }
    }

    /// Whether nothing in its label keeps `cell` from being the result `name`.
    fn may_be(&self, cell: &Cell, name: Name) -> bool {
        let is_ciphered = name == Name::Ciphered
            || (name == Name::Output && matches!(self.run.algorithm(), Algorithm::Kasumi | Algorithm::F8));
        let has_no_data =
            || self.reading.choice(Param::Data).is_some_and(|data| data.cells().is_empty() && !data.is_borrowed());
        match cell.meaning {
            None | Some(Meaning::Result | Meaning::Input(Param::Mac)) => true,
            Some(Meaning::Cipher) => is_ciphered && cell.slot.nth == Some(0),
            Some(Meaning::Keystream) => !is_ciphered || has_no_data(),
            // Data that is ciphered in place keeps its label.
            Some(meaning) if meaning.is_data() => is_ciphered && meaning != Meaning::Plain && cell.slot.nth != Some(0),
            Some(_) => false,
        }
    }
}
