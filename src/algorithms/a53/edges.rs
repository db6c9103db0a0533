//! The inputs that test an implementation of A5/3. Its two blocks are its two directions.

use crate::algorithms::faults::edges::{Edges, Tail};
use crate::algorithms::kgcore::edges::key_lengths;
use crate::trace::Param::Fn;

pub(super) fn add_to(edges: &mut Edges) {
    for frame in [25, 26, 50, 51, 1325, 1326] {
        edges.add("Where T1, T2 or T3 turns over", &[(Fn, frame)], Tail::Zeros);
    }
    edges.extremes();
    key_lengths(edges);
}
