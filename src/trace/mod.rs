//! A run as a graph of named values, and the cursor that steps through it.

mod bits;
mod cursor;
mod graph;
mod name;
mod op;

mod param;
mod recorder;
mod tap;
mod value;

pub use bits::Bits;
pub(crate) use cursor::Stride;
pub(crate) use graph::{Graph, Node};
pub(crate) use name::{BitPath, Call, Name, Path, Wire};
pub(crate) use op::{JoinPart, Mode, Op, Sbox};

pub(crate) use param::Param;
pub(crate) use recorder::{Plain, Recorder, Section};
pub(crate) use tap::Tap;
pub(crate) use value::{Alignment, Encoding, Value, Word};
