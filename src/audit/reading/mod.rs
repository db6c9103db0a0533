//! Ways to read a record's inputs. Labels and widths rank them, and arithmetic tests them.

mod choices;
mod evidence;
mod plans;
mod proposals;
mod search;
mod strings;

pub(super) use evidence::Evidence;
pub(crate) use search::MAX_READINGS;
pub(super) use search::{Found, calls, search};

use super::legend::{Basis, Cell, Pattern};
use crate::algorithms::{Algorithm, Inputs};
use crate::input::log::{Named, Radix};
use crate::trace::{Param, Value};
use std::ops::Range;

/// What the form holds, for the inputs that a log lacks.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Form {
    pub algorithm: Algorithm,
    /// Those of its fields that are valid.
    pub values: Vec<(Param, Value)>,
    /// The fields that hold what the app put there, and nothing that the user chose.
    pub untouched: Vec<Param>,
}

/// What a record is read with.
#[derive(Clone, Copy)]
pub(super) struct Material<'s, 'a> {
    pub cells: &'s [Cell<'a>],
    /// Values that earlier records gave, the latest first, each with the algorithm that it was an input of.
    pub earlier: &'s [(Cell<'a>, Option<Algorithm>)],
    pub form: &'s Form,
    pub named: Option<Named>,
    /// The outline of the last record that worked out.
    pub proven: Option<Pattern>,
}

/// Where an input comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Origin {
    /// One of the record's values, or a few that are its words.
    Cells(Range<usize>, Radix),
    /// This one of the values that earlier records gave.
    Earlier(usize),
    Form,
    /// Every possible value is tried.
    Guess,
    /// Nothing gives it: it has a default, or follows from the size of another value.
    Implied,
}

/// One way to get one input, or a few that are packed together.
#[derive(Clone, Debug)]
pub(super) struct Choice {
    pub values: Vec<(Param, Value)>,
    pub origin: Origin,
    /// How far the origin can be relied on, if nothing proves it.
    pub basis: Basis,
    /// The cell that gives a string's length.
    pub length: Option<usize>,
    /// The cell whose proven meaning this sets aside.
    pub against: Option<usize>,
    /// The lower, the sooner it is tried.
    pub cost: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Reading {
    pub inputs: Inputs,
    pub choices: Vec<Choice>,
}

impl Form {
    /// The form as the app opens it.
    #[cfg(any(feature = "cli", test))]
    pub fn untouched() -> Self {
        let inputs = crate::published::example(Algorithm::Kasumi);
        let values: Vec<_> = inputs.fields().map(|(field, value)| (field.param, value.clone())).collect();
        Self { algorithm: inputs.algorithm(), untouched: values.iter().map(|&(param, _)| param).collect(), values }
    }

    fn get(&self, param: Param) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == param).map(|(_, value)| value)
    }
}

impl Material<'_, '_> {
    /// The reading that takes every input from the form, if the user has set them all.
    pub fn reading_of_form(&self) -> Option<Reading> {
        let Form { algorithm, values, untouched } = self.form;
        let inputs = Inputs::new(*algorithm, values).ok().filter(|_| untouched.is_empty())?;
        let choice = |value: &(Param, Value)| Choice::new(vec![value.clone()], Origin::Form, Basis::User, 0);
        Some(Reading { inputs, choices: values.iter().map(choice).collect() })
    }
}

impl Choice {
    pub fn new(values: Vec<(Param, Value)>, origin: Origin, basis: Basis, cost: u32) -> Self {
        Self { values, origin, basis, length: None, against: None, cost }
    }

    /// The choice to leave a field out.
    fn absent(cost: u32) -> Self {
        Self::new(Vec::new(), Origin::Implied, Basis::Label, cost)
    }

    /// The field that it is mainly for.
    pub fn param(&self) -> Option<Param> {
        self.values.first().map(|&(param, _)| param)
    }

    pub fn cells(&self) -> Range<usize> {
        if let Origin::Cells(cells, _) = &self.origin { cells.clone() } else { 0..0 }
    }

    pub fn radix(&self) -> Option<Radix> {
        if let Origin::Cells(_, radix) = self.origin { Some(radix) } else { None }
    }

    pub fn is_sure(&self) -> bool {
        self.basis > Basis::Unknown
    }

    pub fn is_borrowed(&self) -> bool {
        matches!(self.origin, Origin::Earlier(_) | Origin::Form)
    }
}

impl Reading {
    /// The record's cells that are inputs.
    pub fn cells(&self) -> impl Iterator<Item = usize> {
        self.choices.iter().flat_map(|choice| choice.cells().chain(choice.length))
    }

    pub fn uses(&self, cell: usize) -> bool {
        self.cells().any(|used| used == cell)
    }

    pub fn choice(&self, param: Param) -> Option<&Choice> {
        self.choices.iter().find(|choice| choice.values.iter().any(|(given, _)| *given == param))
    }
}
