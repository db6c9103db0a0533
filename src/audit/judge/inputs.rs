//! Doubts about a record's inputs. While there is one, nothing differs.

use super::Case;
use crate::algorithms::{Algorithm, Kind};
use crate::audit::doubt::Doubt;
use crate::audit::legend::{Basis, Cell, Pattern};
use crate::audit::reading::Origin;
use crate::audit::verdict::{Compared, Usage};
use crate::input::log::{Aliases, Meaning, Named, misfits};
use crate::trace::{Name, Param};

/// The cell that is labelled as one of `algorithm`'s fields, and cannot be read as it.
pub(super) fn damaged_input(cells: &[Cell], algorithm: Algorithm, param: Param) -> Option<usize> {
    let (field, aliases) = (algorithm.field(param)?, Aliases::of(algorithm, param));
    let is_labelled =
        |cell: &Cell| cell.basis >= Basis::Label && aliases.has_by_name(cell.meaning) && !cell.entry.is_result();
    let is_sound = |cell: &Cell| {
        let is_whole = |digits: usize| {
            !matches!(field.kind, Kind::Exact(_)) || cell.printed().len() >= digits || cell.printed().radix.is_some()
        };
        cell.printed()
            .readings(field)
            .iter()
            .any(|(_, value)| field.check(algorithm, value).is_ok() && is_whole(value.digits()))
    };
    let mut labelled = cells.iter().enumerate().filter(|(_, cell)| is_labelled(cell));
    labelled.clone().next().filter(|_| !labelled.any(|(_, cell)| is_sound(cell))).map(|(at, _)| at)
}

impl Case<'_> {
    /// Why the inputs may not be the ones that the program had, where nothing proves them.
    pub(super) fn doubts_of_inputs(&mut self) -> Vec<Doubt> {
        let (algorithm, mut doubts) = (self.run.algorithm(), Vec::new());
        if let Some(Named::Other(name)) = self.scene.named {
            return vec![Doubt::OtherAlgorithm(name)];
        }
        let params: Vec<_> = self
            .reading
            .choices
            .iter()
            .filter(|choice| !choice.is_sure() || choice.cells().is_empty())
            .flat_map(|choice| &choice.values)
            .map(|&(param, _)| param)
            .collect();
        for (at, param) in
            params.into_iter().filter_map(|param| Some((damaged_input(self.scene.cells, algorithm, param)?, param)))
        {
            self.mark_damaged(at, param.into());
            doubts.push(Doubt::Damaged { path: param.into(), line: self.scene.cells[at].printed().line });
        }
        if !doubts.is_empty() {
            return doubts;
        }
        let unsure = |wanted: fn(&Origin) -> bool| {
            Some(self.fields(|choice| !choice.is_sure() && wanted(&choice.origin))).filter(|fields| !fields.is_empty())
        };
        doubts.extend(unsure(|origin| matches!(origin, Origin::Cells(..))).map(Doubt::Unlabelled));
        doubts.extend(
            unsure(|origin| matches!(origin, Origin::Guess | Origin::Implied | Origin::Earlier(_)))
                .map(Doubt::NotGiven),
        );
        doubts.extend(unsure(|origin| *origin == Origin::Form).map(Doubt::Untouched));
        if doubts.is_empty() {
            doubts.extend(
                self.borrowed().or_else(|| self.rearranged()).or_else(|| self.rival()).or_else(|| self.unused_input()),
            );
        }
        doubts
    }

    fn borrowed(&self) -> Option<Doubt> {
        let has_its_own = self.reading.cells().next().is_some() || self.comparison.usages.contains(&Usage::Repeated);
        let inherits = self.reading.choices.iter().any(|choice| matches!(choice.origin, Origin::Earlier(_)));
        (!has_its_own && (self.is_one_of_several || inherits)).then_some(Doubt::Borrowed)
    }

    /// A record whose meanings were proven in another order may have been cut between a set's inputs and its result.
    fn rearranged(&self) -> Option<Doubt> {
        let is_carried =
            self.reading.cells().any(|at| matches!(self.scene.cells[at].basis, Basis::Proof | Basis::WeakProof));
        (is_carried && self.scene.proven != Some(Pattern::of(self.run.algorithm(), &self.comparison.usages)))
            .then_some(Doubt::Rearranged)
    }

    /// A value that was not used, and could be an input that was taken from elsewhere.
    fn rival(&self) -> Option<Doubt> {
        let borrowed = self
            .reading
            .choices
            .iter()
            .filter(|choice| choice.is_borrowed())
            .filter_map(|choice| choice.values.first());
        borrowed
            .filter(|(_, value)| value.width() >= 22 && !self.scene.cells.iter().any(|cell| cell.printed().is(value)))
            .find_map(|(param, value)| {
                let could_be = |cell: &Cell| {
                    cell.binding().is_none_or(|meaning| !meaning.is_result())
                        && cell.entry.sense.hint.is_none()
                        && cell.printed().is_sized_like(value)
                };
                let (_, cell) = self.unused().find(|(_, cell)| cell.slot.nth.is_some() && could_be(cell))?;
                Some(Doubt::Rival { field: self.run.algorithm().field(*param)?.label, line: cell.printed().line })
            })
    }

    /// A value that is labelled as an input, which the reading has passed over.
    fn unused_input(&self) -> Option<Doubt> {
        let algorithm = self.run.algorithm();
        let misfits = misfits(algorithm, &self.scene.meanings());
        let is_input = |cell: &Cell| match cell.meaning {
            Some(Meaning::Input(Param::Iv | Param::Repeat)) => true,
            Some(meaning @ (Meaning::Input(_) | Meaning::Plain))
                if cell.basis >= Basis::Label && !meaning.is_setting() =>
            {
                misfits.contains(&meaning)
                    || self.reading.cells().any(|at| self.scene.cells[at].meaning == cell.meaning && !meaning.is_data())
            }
            _ => false,
        };
        self.unused()
            .find(|(_, cell)| is_input(cell))
            .map(|(_, cell)| Doubt::UnusedInput { algorithm, line: cell.printed().line })
    }

    /// A stream cipher works both ways, so a result that stops early can pass for the data of a shorter run.
    fn cut_short(&self) -> Option<Doubt> {
        let data = self.reading.choice(Param::Data).filter(|data| data.length.is_none())?;
        let (at, cells) = (data.cells().next()?, self.scene.cells);
        let is_longer = |(other, cell): (usize, &Cell)| {
            let is_the_result = matches!(self.comparison.usages[other], Usage::Right(path) if path.name.is_result());
            is_the_result
                && (other < at || cells[at].entry.is_result())
                && cell.printed().len() > cells[at].printed().len() + 1
        };
        let is_a_stream = self.run.algorithm() != Algorithm::F9;
        (is_a_stream && cells.iter().enumerate().any(is_longer))
            .then(|| Doubt::CutShort { line: cells[at].printed().line })
    }

    /// Why inputs that work out may still not be the ones that were meant.
    pub(super) fn doubt_of_proof(&self) -> Option<Doubt> {
        let contradicted = self.reading.choices.iter().find_map(|choice| {
            let (cell, (param, value)) = (&self.scene.cells[choice.against?], choice.values.first()?);
            let field = self.run.algorithm().field(*param)?;
            (!cell.printed().is(value)).then_some(Doubt::Contradicted { field: field.label, line: cell.printed().line })
        });
        let bits = self.reading.inputs.word::<usize>(Param::Length).to_string();
        let says_it = || self.scene.cells.iter().any(|cell| cell.printed().digits == bits);
        let has_no_length =
            self.run.algorithm() == Algorithm::F8 && self.reading.choice(Param::Length).is_none() && !says_it();
        let is_the_tail = |value: &Compared| {
            let wrong = value.logged.bits().xor(&value.computed.bits());
            wrong
                .iter()
                .position(|bit| bit)
                .is_none_or(|first| first + 7 >= wrong.len() && value.path.name == Name::Output)
        };
        let values = &self.comparison.values;
        contradicted.or_else(|| self.cut_short()).or_else(|| {
            (has_no_length && values.iter().any(Compared::differs) && values.iter().all(is_the_tail))
                .then_some(Doubt::NoLength)
        })
    }
}
