//! Reading what people type, paste and drop.

pub(crate) mod draft;
pub(crate) mod log;
pub(crate) mod read;

use crate::wording::thousands;

/// The most that a pasted text, a file or a link may hold.
pub(crate) const MAX_TEXT: usize = 8 << 20;

/// The message follows what the text is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("is {} bytes long: the limit is {} MiB", thousands(*bytes), MAX_TEXT >> 20)]
pub(crate) struct TooLong {
    bytes: usize,
}

pub(crate) fn check_size(bytes: usize) -> Result<(), TooLong> {
    if bytes <= MAX_TEXT { Ok(()) } else { Err(TooLong { bytes }) }
}
