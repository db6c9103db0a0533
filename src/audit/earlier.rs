//! Inputs that one record gives and later ones may leave out.

use super::cell::{Basis, Cell, Usage};
use super::judge::Judged;
use super::reading::Origin;
use super::verdict::Outcome;
use crate::algorithms::Algorithm;
use crate::input::log::Meaning;
use std::rc::Rc;

const KEPT: usize = 16;
/// A record's inputs come within so many of its values.
const CELLS_EXAMINED: usize = 64;

/// The latest first, each with the algorithm that it was an input of.
#[derive(Clone, Default)]
pub(super) struct Earlier<'a>(pub Rc<Vec<(Cell<'a>, Option<Algorithm>)>>);

impl<'a> Earlier<'a> {
    /// Those of these that a record has taken, each as what it was taken for.
    pub fn taken_by<'s>(&'s self, judged: &'s Judged) -> impl Iterator<Item = (&'s Cell<'a>, Meaning)> {
        judged.choices.iter().filter_map(|choice| match choice.origin {
            Origin::Earlier(at) => Some((&self.0[at].0, Meaning::Input(choice.param()?))),
            _ => None,
        })
    }

    /// These, and the inputs of a record that has been judged.
    pub fn with_inputs(&self, cells: &[Cell<'a>], judged: &Judged) -> Self {
        let is_firm = judged.is_proven || judged.verdict.outcome != Outcome::Unsure;
        let proven = |cell: &Cell<'a>, meaning| Cell {
            meaning: Some(meaning),
            basis: cell.basis.max(Basis::Proof),
            ..cell.clone()
        };
        let given = cells.iter().zip(&judged.usages).take(CELLS_EXAMINED).filter_map(|(cell, usage)| match *usage {
            Usage::Input(param) if is_firm => Some(proven(cell, Meaning::Input(param))),
            _ => (!is_firm && cell.meaning.map_or(cell.printed().is_wide(), |meaning| !meaning.is_result()))
                .then(|| cell.clone()),
        });
        let inherited = self.taken_by(judged).filter(|(cell, _)| judged.is_proven && cell.meaning.is_none());
        let given = given.chain(inherited.map(|(cell, meaning)| proven(cell, meaning))).collect();
        self.with(given, if is_firm { judged.verdict.algorithm() } else { None })
    }

    pub fn with(&self, given: Vec<Cell<'a>>, algorithm: Option<Algorithm>) -> Self {
        let is_replaced = |old: &Cell| {
            given.iter().any(|new| new.slot == old.slot || (new.meaning.is_some() && new.meaning == old.meaning))
        };
        let kept: Vec<_> = self.0.iter().filter(|(old, _)| !is_replaced(old)).cloned().collect();
        Self(Rc::new(given.into_iter().map(|cell| (cell, algorithm)).chain(kept).take(KEPT).collect()))
    }
}
