//! Practice: which values to ask for, and marking and helping with the answers.

mod grade;
mod hint;
mod quiz;
mod stretch;

pub(crate) use grade::{AnswerError, Grade, expected_form, grade, typed_bits};
pub(crate) use hint::hint;
pub(crate) use quiz::{Quiz, Score};
pub(crate) use stretch::{Stretch, questions_between};
