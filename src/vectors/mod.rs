//! Test inputs for someone else's implementation: made from a seed, written with or without their answers, and read
//! when they come back. Also what they and the published sets exercise.

pub(crate) mod blind_spots;
pub(crate) mod coverage;

mod read;
mod returned;
mod sheet;
mod suite;
mod write;

pub(crate) use read::{Reply, ReturnedFile, ReturnedRow, StrayRow};
pub(crate) use returned::{Fate, Returned, named_sheets};
pub(crate) use sheet::Sheet;
pub(crate) use suite::{BITS_NEEDED, DEFAULT_SEED, Suite};
pub(crate) use write::{Answers, FileFormat};
