//! Judging other implementations: where a log first diverges, why, and what the published sets cover.

pub(crate) mod cause;
pub(crate) mod coverage;

mod probe;
mod provenance;
mod results;
#[cfg(test)]
mod tests;
mod trail;
pub(crate) mod verdict;

pub(crate) use provenance::{Fallback, Provenance};
pub(crate) use trail::Trail;
