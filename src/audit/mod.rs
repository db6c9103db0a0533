//! Judging other implementations: how a log is to be read, and where it first diverges.
//!
//! `check` takes a log's records in turn. For each, `reading` proposes and tests ways to read its inputs, `compare`
//! sets the rest beside the right run, and `account` says whether it all balances. `legend` takes what one record has
//! proven to the others.

pub(crate) mod cell;
pub(crate) mod check;
pub(crate) mod doubt;
pub(crate) mod verdict;

mod account;
mod compare;
mod earlier;
mod identify;
mod judge;
mod labels;
mod legend;
mod reading;
mod records;
mod rows;
#[cfg(test)]
mod tests;

pub(crate) use reading::{Form, MAX_READINGS, is_narrow};
