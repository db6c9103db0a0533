//! What the library says about an argument that it cannot take.

use crate::wording::thousands;
use std::ops::RangeInclusive;

/// An argument lies outside the range that its algorithm defines.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{field} is {}, and must be from {} to {}", thousands(*found), thousands(*range.start()), thousands(*range.end()))]
pub struct Error {
    field: &'static str,
    found: usize,
    range: RangeInclusive<usize>,
}

impl Error {
    /// The specification's name for the argument, such as `BEARER`.
    #[must_use]
    pub fn field(&self) -> &'static str {
        self.field
    }
}

pub(super) fn check(field: &'static str, found: usize, range: RangeInclusive<usize>) -> Result<(), Error> {
    if range.contains(&found) { Ok(()) } else { Err(Error { field, found, range }) }
}
