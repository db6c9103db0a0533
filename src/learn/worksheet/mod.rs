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
    /// Whether part `place` opens a page. Browsers insert no blank pages, so two-sided printing needs the count, and a
    /// browser test holds each page to A4 and Letter. A diagram takes most of a page, but the first has room for one
    /// under what is given, or for two with no questions.
    pub fn opens_a_page(&self, place: usize) -> bool {
        match &self.parts[place] {
            SheetPart { drawings, questions, .. } if place == 0 => drawings.len() > 1 && !questions.is_empty(),
            SheetPart { drawings, .. } => !drawings.is_empty(),
        }
    }

    /// The S-boxes have a page of their own.
    pub fn pages(&self) -> usize {
        let later = (0..self.parts.len()).filter(|&place| self.opens_a_page(place)).count();
        1 + later + usize::from(!self.tables.is_empty())
    }

    pub fn questions(&self) -> impl Iterator<Item = &Question> {
        self.parts.iter().flat_map(|part| &part.questions)
    }
}
