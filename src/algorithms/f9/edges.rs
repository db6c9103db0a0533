//! The inputs that test an implementation of f9.

use crate::algorithms::faults::edges::{Edges, Tail, direction_for};
use crate::trace::Param::{Direction, Length};

pub(super) fn add_to(edges: &mut Edges) {
    // DIRECTION and the 1 end a block at 62 bits, straddle two at 63, and start one at 64.
    for length in 56..=72 {
        for direction in [0, 1] {
            edges.add("Each length around a block", &[(Length, length), (Direction, direction)], Tail::Zeros);
        }
    }
    for length in 125..=129 {
        let numbers = [(Length, length), (Direction, direction_for(length))];
        edges.add("Each length around two blocks", &numbers, Tail::Zeros);
    }
    for length in [1, 7, 8, 9, 31, 32, 33] {
        edges.add("A few bits", &[(Length, length)], Tail::Zeros);
    }
    for length in 57..64 {
        for direction in [0, 1] {
            edges.add("Stray bits past LENGTH", &[(Length, length), (Direction, direction)], Tail::Stray);
        }
    }
    edges.extremes();
    edges.add("Past block 255", &[(Length, 16_500)], Tail::Zeros);
}
