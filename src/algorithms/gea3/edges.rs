//! The inputs that test an implementation of GEA3.

use crate::algorithms::faults::edges::{Edges, Tail, direction_for};
use crate::algorithms::kgcore::edges::key_lengths;
use crate::trace::Param::{Direction, M};

pub(super) fn add_to(edges: &mut Edges) {
    for octets in 1..=17 {
        let numbers = [(M, octets), (Direction, direction_for(octets))];
        edges.add("Each length up to two blocks", &numbers, Tail::Zeros);
    }
    edges.extremes();
    key_lengths(edges);
    edges.add("Past block 255", &[(M, 2068)], Tail::Zeros);
}
