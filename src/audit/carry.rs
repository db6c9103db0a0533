//! What one record hands on to the next: the meanings that it has proven, and inputs that later ones may leave out.

use super::judge::Judged;
use super::legend::{Basis, Cell, Legend, Pattern};
use super::reading::{Choice, Origin};
use super::verdict::{Outcome, Usage};
use crate::algorithms::Algorithm;
use crate::input::log::Meaning;
use crate::trace::{Name, Param};
use std::rc::Rc;

const EARLIER_KEPT: usize = 16;

/// Values that earlier records gave, the latest first, each with the algorithm that it was an input of.
#[derive(Clone, Default)]
pub(super) struct Earlier<'a>(Rc<Vec<(Cell<'a>, Option<Algorithm>)>>);

impl<'a> Earlier<'a> {
    pub fn cells(&self) -> &[(Cell<'a>, Option<Algorithm>)] {
        &self.0
    }

    /// Those of these that a record has taken, each as what it was taken for.
    fn taken_by<'s>(&'s self, judged: &'s Judged) -> impl Iterator<Item = (&'s Cell<'a>, Meaning)> {
        judged.reading.iter().flat_map(|reading| &reading.choices).filter_map(|choice| match choice.origin {
            Origin::Earlier(at) => Some((&self.0[at].0, Meaning::Input(choice.param()?))),
            _ => None,
        })
    }

    /// These, and the inputs of a record that has been judged.
    pub fn with_inputs(&self, cells: &[Cell<'a>], judged: &Judged) -> Self {
        let is_firm = judged.is_proven || judged.verdict.outcome != Outcome::Unsure;
        let given = cells.iter().zip(&judged.usages).take(64).filter_map(|(cell, usage)| match *usage {
            Usage::Input(param) if is_firm => {
                Some(Cell { meaning: Some(Meaning::Input(param)), basis: cell.basis.max(Basis::Proof), ..cell.clone() })
            }
            _ if is_firm => None,
            _ => Some(cell)
                .filter(|cell| cell.meaning.map_or(cell.printed().is_wide(), |meaning| !meaning.is_result()))
                .cloned(),
        });
        let inherited = self.taken_by(judged).filter(|(cell, _)| judged.is_proven && cell.meaning.is_none());
        let inherited =
            inherited.map(|(cell, meaning)| Cell { meaning: Some(meaning), basis: Basis::Proof, ..cell.clone() });
        self.with(given.chain(inherited).collect(), judged.verdict.algorithm().filter(|_| is_firm))
    }

    pub fn with(&self, given: Vec<Cell<'a>>, algorithm: Option<Algorithm>) -> Self {
        let is_replaced = |old: &Cell| {
            given.iter().any(|new| new.slot == old.slot || (new.meaning.is_some() && new.meaning == old.meaning))
        };
        let kept: Vec<_> = self.0.iter().filter(|(old, _)| !is_replaced(old)).cloned().collect();
        Self(Rc::new(given.into_iter().map(|cell| (cell, algorithm)).chain(kept).take(EARLIER_KEPT).collect()))
    }
}

/// What a cell has turned out to mean.
pub(super) fn meaning_of(cell: &Cell, usage: Usage) -> Option<Meaning> {
    match usage {
        Usage::Input(Param::Input | Param::Data | Param::Burst)
            if matches!(cell.meaning, Some(Meaning::Plain | Meaning::Cipher)) =>
        {
            cell.meaning
        }
        Usage::Input(param) => Some(Meaning::Input(param)),
        Usage::Right(_) | Usage::Wrong(_)
            if cell.meaning.is_some_and(|meaning| {
                meaning != Meaning::Result && (meaning.is_result() || meaning == Meaning::Plain)
            }) =>
        {
            cell.meaning
        }
        Usage::Right(path) | Usage::Wrong(path)
            if path.name.is_result() && path.call.is_none() && cell.slot.nth.is_some() =>
        {
            Some(if path.name == Name::Output { Meaning::Result } else { Meaning::Value(path) })
        }
        _ => None,
    }
}

impl Legend {
    /// Takes the meanings and radixes of a record that has worked out for those of the others.
    pub fn learn_from(&mut self, cells: &[Cell], earlier: &Earlier, judged: &Judged) {
        for (cell, meaning) in earlier.taken_by(judged) {
            self.learn(cell, meaning, None, judged.verdict.line);
        }
        self.pattern = judged.verdict.algorithm().map(|algorithm| Pattern::of(algorithm, &judged.usages));
        let result =
            judged.usages.iter().position(|usage| matches!(usage, Usage::Right(path) if path.name.is_result()));
        for (at, (cell, &usage)) in cells.iter().zip(&judged.usages).enumerate() {
            let printed = cell.printed();
            let choice = judged.choice_of(at);
            // Of two small numbers that are the same, either could be the input.
            let has_a_twin = || {
                cells
                    .iter()
                    .filter(|other| {
                        other.basis < Basis::Proof
                            && choice.is_some_and(|choice| other.printed().is(&choice.values[0].1))
                    })
                    .count()
                    > 1
            };
            let is_packed = choice.is_some_and(|choice| {
                choice.values.iter().any(|(param, _)| *param == Param::Fresh) && choice.param() == Some(Param::Count)
            });
            let is_block_again = || {
                cells.iter().zip(&judged.usages).any(|(other, usage)| {
                    matches!(usage, Usage::Input(Param::Input | Param::Data))
                        && other.printed().digits == printed.digits
                })
            };
            let meaning = match usage {
                Usage::Input(_) if printed.len() <= 5 && cell.basis < Basis::Proof && has_a_twin() => None,
                Usage::Input(_) if is_packed => Some(Meaning::Input(Param::Iv)),
                Usage::Repeated
                    if result.is_some_and(|result| result < at)
                        && cell.slot.nth.is_some()
                        && printed.is_wide()
                        && is_block_again() =>
                {
                    Some(Meaning::Decrypted)
                }
                Usage::Wrong(_) => None,
                _ => meaning_of(cell, usage),
            };
            let radix = choice.and_then(Choice::radix);
            if let Some(meaning) = meaning {
                self.learn(
                    cell,
                    meaning,
                    radix.filter(|_| printed.digits.trim_start_matches('0').len() > 1),
                    judged.verdict.line,
                );
            }
        }
    }
}
