//! What is said of a run: its steps' sentences, its labels and terms, and its printout.

pub(super) mod explain;
pub(crate) mod glossary;
pub(crate) mod label;
pub(super) mod printout;
