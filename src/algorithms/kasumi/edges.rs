//! The inputs that test an implementation of KASUMI. Nothing in it hangs on a length, so most are for its S-boxes.

use crate::algorithms::faults::edges::Edges;

pub(super) fn add_to(edges: &mut Edges) {
    edges.extremes();
}
