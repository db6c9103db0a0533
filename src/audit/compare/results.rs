//! Finds a log's results where the log does not say which they are.

use super::Comparer;
use crate::algorithms::Algorithm;
use crate::audit::legend::{Basis, Cell};
use crate::audit::verdict::{Naming, Usage};
use crate::input::log::{Meaning, Printed};
use crate::trace::{Name, Param, Value};

/// The most lines or groups that a result without a label is pieced together from.
const MOST_PIECES: usize = 4096;

/// Whether its label says that it is some result.
fn is_called_a_result(cell: &Cell) -> bool {
    cell.meaning.is_some_and(Meaning::is_result)
}

impl Comparer<'_> {
    /// Places a cell that has the digits of a result or of an input, and says whether it has.
    pub(super) fn by_value(&mut self, at: usize) -> bool {
        let (cell, printed) = (&self.cells[at], self.cells[at].printed());
        if printed.len() < 6 && !is_called_a_result(cell) && cell.basis < Basis::Proof {
            return false;
        }
        // A5/3's two blocks may be printed as one string, which starts with the first.
        let starts_right = self.results.first().is_some_and(|(name, right)| *name == Name::Block1 && printed.is(right));
        if starts_right && self.keystream(at) {
            return true;
        }
        if let Some(&(name, _)) = self.results.iter().find(|(_, right)| printed.is(right)) {
            self.compare(at, printed, name.into(), Naming::Stated);
            return true;
        }
        let is_f8_keystream = || {
            let keystream = || Value::Bits(self.results[0].1.bits().xor(&self.run.inputs().bits(Param::Data)));
            self.run.algorithm() == Algorithm::F8 && printed.len() > 16 && printed.is(&keystream())
        };
        if cell.meaning.is_none() && is_f8_keystream() {
            return self.keystream(at);
        }
        // A result that is the input, unchanged, is wrong. After a right one, it is the decryption.
        let has_result = !self.shown.is_empty();
        let repeats = self.run.inputs().fields().any(|(_, value)| value.width() >= 22 && printed.is(value));
        let is_repeat = repeats && (has_result || !is_called_a_result(cell));
        if is_repeat {
            self.mark(at, printed, Usage::Repeated);
        }
        is_repeat
    }

    /// A result that stands in pieces with no label between them: over several lines, or as two halves.
    pub(super) fn bare_result(&mut self, cells: &mut Vec<usize>) {
        let start =
            cells.iter().rposition(|&at| self.cells[at].entry.place == 0 && !self.cells[at].entry.label.is_empty());
        let pieces = &cells[start.unwrap_or(0)..];
        let is_unbroken = pieces.windows(2).all(|pair| pair[1] == pair[0] + 1);
        if !(2..=MOST_PIECES).contains(&pieces.len()) || !is_unbroken || self.tabular {
            return;
        }
        let parts: Vec<_> = pieces.iter().map(|&at| self.cells[at].printed().clone()).collect();
        let whole = Printed { ragged: false, ..Printed::joined(parts.clone()) };
        let mut open = self.results.iter().filter(|&&(name, _)| !self.has(name));
        let fits = |(_, right): &&(Name, Value)| {
            // Pieces that are values on the way are no result, unless they are its own halves.
            let is_inner = |part: &Printed| {
                !right.to_string().contains(&part.digits.to_ascii_uppercase())
                    && self.run.chain().nodes().iter().any(|node| part.is(&node.value))
            };
            whole.is(right)
                || (whole.len() == right.digits() && pieces.len() == cells.len() && !parts.iter().take(2).any(is_inner))
        };
        let Some(&(name, _)) = open.find(fits) else { return };
        let (first, others) = (pieces[0], pieces[1..].to_vec());
        self.compare(first, &whole, name.into(), Naming::Stated);
        for at in others {
            self.found.usages[at] = self.found.usages[first];
        }
        cells.truncate(start.unwrap_or(0));
    }

    /// Takes values that match nothing for the results that the log has not shown, if they have their sizes.
    pub(super) fn wrong_results(&mut self, strays: &[usize]) {
        let mut results = self.results.clone();
        // Given data, a program's result is that data ciphered, and not the keystream.
        results.sort_by_key(|&(name, _)| name != Name::Ciphered);
        let mut strays = strays.to_vec();
        let open = results.iter().filter(|&&(name, _)| !self.has(name)).count();
        for (nth, (name, right)) in
            results.iter().filter(|&&(name, _)| !self.has(name)).cloned().collect::<Vec<_>>().into_iter().enumerate()
        {
            let fits = |&&at: &&usize| {
                let cell = &self.cells[at];
                let is_near = is_called_a_result(cell)
                    && cell.basis >= Basis::Proof
                    && cell.printed().len().abs_diff(right.digits()) <= 2;
                self.may_be(cell, name) && (is_near || cell.printed().is_sized_like(&right))
            };
            let sized: Vec<_> = strays.iter().filter(fits).copied().collect();
            let called: Vec<_> = sized.iter().copied().filter(|&at| is_called_a_result(&self.cells[at])).collect();
            // A result comes last. Of A5/3's two, the first comes first.
            let among = if called.is_empty() { sized } else { called };
            let still_open = if name == Name::Block1 { open - nth } else { 1 };
            let Some(&at) = among.get(among.len().saturating_sub(still_open)) else { continue };
            self.compare(at, self.cells[at].printed(), name.into(), Naming::Stated);
            strays.retain(|&other| other != at);
        }
        strays.retain(|&at| !(open > 0 && is_called_a_result(&self.cells[at]) && self.keystream(at)));
        for at in strays {
            self.second_copy(at, &results);
        }
    }

    /// Whether nothing in its label keeps `cell` from being the result `name`.
    fn may_be(&self, cell: &Cell, name: Name) -> bool {
        let is_ciphered = name == Name::Ciphered
            || (name == Name::Output && matches!(self.run.algorithm(), Algorithm::Kasumi | Algorithm::F8));
        match cell.meaning {
            None | Some(Meaning::Result | Meaning::Input(Param::Mac)) => true,
            Some(Meaning::Keystream) => {
                !is_ciphered
                    || self
                        .reading
                        .choice(Param::Data)
                        .is_some_and(|data| data.cells().is_empty() && !data.is_borrowed())
            }
            // Data that is ciphered in place keeps its label.
            Some(meaning) if meaning.is_data() => is_ciphered && meaning != Meaning::Plain && cell.slot.nth != Some(0),
            Some(meaning) => cell.basis == Basis::Hint && matches!(meaning, Meaning::Input(_)),
        }
    }

    /// A further value that is called the result, under a label of its own, beside one that has been compared.
    fn second_copy(&mut self, at: usize, results: &[(Name, Value)]) {
        let cell = &self.cells[at];
        let is_called_so = matches!(cell.binding(), Some(Meaning::Result | Meaning::Input(Param::Mac)))
            && self.is_first_of_its_column(at);
        if let [(name, right)] = results
            && is_called_so
            && cell.printed().is_sized_like(right)
        {
            self.compare(at, cell.printed(), (*name).into(), Naming::Stated);
        }
    }
}
