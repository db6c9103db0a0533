//! Exercises to work on paper. A [`Plan`] says which, and makes a [`Worksheet`] for each student.

mod author;
mod chain;
mod drawing;
mod formula;
mod frame;
mod kasumi;
mod label;
mod notation;
mod plan;
mod random;
#[cfg(test)]
mod tests;

pub(crate) use drawing::Drawing;
pub(crate) use notation::{SboxTable, digits, in_bits};
pub(crate) use plan::{SheetPlan, Topic, random_sheet_link};

use crate::trace::Value;

/// A value that a student starts from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Given {
    pub label: String,
    pub value: Value,
}

/// A value to work out, from the givens and the answers before it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Question {
    /// Counts from 1 through the whole sheet.
    pub number: usize,
    pub label: String,
    pub formula: String,
    pub answer: Value,
}

/// What stands under one heading.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct SheetPart {
    pub heading: String,
    /// A sentence or two on what is going on.
    pub lead: String,
    pub drawings: Vec<Drawing>,
    pub questions: Vec<Question>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Worksheet {
    pub title: String,
    /// Matches a sheet to its key.
    pub id: String,
    pub given: Vec<Given>,
    /// A sentence for each symbol that the sheet uses.
    pub notation: Vec<&'static str>,
    pub parts: Vec<SheetPart>,
    pub tables: Vec<SboxTable>,
}

impl Worksheet {
    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        self.parts.iter().flat_map(|part| &part.questions)
    }
}
