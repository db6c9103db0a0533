//! A verdict in words, and as a document to keep. The page and the command write the same one.

pub(crate) mod sentences;

mod caveats;
mod content;
mod secrecy;
mod set;
mod text;

pub(crate) use content::{APP, Document, Fingerprint, LabelEntry, LogEntry};
pub(crate) use secrecy::Keys;
pub(crate) use set::SetEntry;
