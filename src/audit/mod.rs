//! Judging other implementations: how a log is to be read, where it first diverges, why, and what the published sets
//! cover.
//!
//! `check` takes a log's records in turn. For each, `reading` proposes and tests ways to read its inputs, `compare`
//! sets the rest beside the right run, and `judge` weighs what is still in doubt. `carry` takes what one record has
//! proven to the others.

pub(crate) mod blind_spots;
pub(crate) mod cause;
pub(crate) mod check;
pub(crate) mod coverage;
pub(crate) mod document;
pub(crate) mod doubt;
pub(crate) mod legend;
pub(crate) mod sentences;
pub(crate) mod suite;
pub(crate) mod verdict;

mod carry;
mod compare;
mod identify;
mod judge;
mod labels;
mod probe;
mod reading;
mod recut;
#[cfg(test)]
mod tests;

pub(crate) use compare::Trail;
pub(crate) use reading::{Form, MAX_READINGS};
