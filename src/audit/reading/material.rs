//! What a record is read with, and what a reading of it is.

use crate::algorithms::{Algorithm, Inputs};
use crate::audit::cell::{Basis, Cell, Usage};
use crate::input::log::{Named, Radix};
use crate::trace::{Param, Value};
use std::ops::Range;

/// An input of so few bits can be found by trial, and any small number could be it.
const NARROW_BITS: usize = 8;

pub(crate) fn is_narrow(value: &Value) -> bool {
    value.width() <= NARROW_BITS && !matches!(value, Value::Bits(_))
}

/// The outline of a record.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::audit) struct Pattern {
    pub algorithm: Algorithm,
    pub result_comes_first: bool,
}

/// What the user has given, for the inputs that a log lacks.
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
pub(in crate::audit) struct Material<'s, 'a> {
    pub log: &'a str,
    pub cells: &'s [Cell<'a>],
    /// The slots that hold no value, and are not filled later.
    pub blanks: &'s [Cell<'a>],
    /// Whether the log has other sets, so that the user's inputs cannot be meant for all.
    pub is_one_of_several: bool,
    /// Values that earlier records gave, the latest first, each with the algorithm that it was an input of.
    pub earlier: &'s [(Cell<'a>, Option<Algorithm>)],
    /// At most one for each algorithm.
    pub forms: &'s [Form],
    pub named: Option<Named>,
    /// The outline of the last record that worked out.
    pub proven: Option<Pattern>,
}

/// Where an input comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::audit) enum Origin {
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
pub(in crate::audit) struct Choice {
    pub values: Vec<(Param, Value)>,
    pub origin: Origin,
    /// How far the origin can be relied on, if nothing proves it.
    pub basis: Basis,
    /// The cell that gives a string's length.
    pub length: Option<usize>,
    /// The lower, the sooner it is tried.
    pub cost: u32,
}

#[derive(Clone, Debug)]
pub(in crate::audit) struct Reading {
    pub inputs: Inputs,
    pub choices: Vec<Choice>,
}

impl Pattern {
    pub fn of(algorithm: Algorithm, usages: &[Usage]) -> Self {
        let first = usages.iter().find(|usage| usage.is_result() || matches!(usage, Usage::Input(_)));
        Self { algorithm, result_comes_first: first.is_some_and(|usage| usage.is_result()) }
    }
}

impl Form {
    pub(super) fn get(&self, param: Param) -> Option<&Value> {
        self.values.iter().find(|(known, _)| *known == param).map(|(_, value)| value)
    }
}

impl Material<'_, '_> {
    pub(super) fn form(&self, algorithm: Algorithm) -> Option<&Form> {
        self.forms.iter().find(|form| form.algorithm == algorithm)
    }

    /// The reading that takes every input from the form, if the user has set them all.
    pub fn reading_of_form(&self) -> Option<Reading> {
        let mut set = self.forms.iter().filter(|form| form.untouched.is_empty());
        let (inputs, values) =
            set.find_map(|form| Some((Inputs::new(form.algorithm, &form.values).ok()?, &form.values)))?;
        let choice = |value: &(Param, Value)| Choice::new(vec![value.clone()], Origin::Form, Basis::User, 0);
        Some(Reading { inputs, choices: values.iter().map(choice).collect() })
    }
}

impl Choice {
    pub fn new(values: Vec<(Param, Value)>, origin: Origin, basis: Basis, cost: u32) -> Self {
        Self { values, origin, basis, length: None, cost }
    }

    /// The choice to leave a field out.
    pub(super) fn absent(cost: u32) -> Self {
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
