//! The inputs that test an implementation of f8.

use crate::algorithms::faults::edges::{Edges, Tail, direction_for};
use crate::cipher::f8::MAX_LENGTH;
use crate::trace::Param::{Bearer, Direction, Length};

pub(super) fn add_to(edges: &mut Edges) {
    for bearer in 0..32 {
        let numbers = [(Bearer, bearer), (Direction, direction_for(bearer)), (Length, 49 + bearer)];
        edges.add("Each bearer, and each length around a block", &numbers, Tail::Zeros);
    }
    for length in [1, 7, 8, 9] {
        edges.add("A few bits", &[(Length, length)], Tail::Zeros);
    }
    for length in 129..136 {
        edges.add("Stray bits past LENGTH", &[(Length, length)], Tail::Stray);
    }
    edges.extremes();
    edges.add("Past block 255", &[(Length, MAX_LENGTH)], Tail::Zeros);
}
