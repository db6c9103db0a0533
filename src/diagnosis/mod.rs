//! Why a log differs: the known mistakes that reproduce it, and what its differing sets have in common.

pub(crate) mod advice;

mod diagnose;
mod inquiry;
mod pattern;
mod probe;

#[cfg(any(feature = "cli", test))]
pub(crate) use diagnose::diagnose_at_once;
pub(crate) use diagnose::{Findings, Unsearched, diagnose};
pub(crate) use pattern::pattern;
