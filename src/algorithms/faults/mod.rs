//! How implementations go wrong, and the inputs that catch them.

pub(super) mod edges;
pub(super) mod input_mistakes;
pub(crate) mod mistakes;
