//! The inputs that test an implementation of KGCORE, and the keys that test A5/3 and GEA3.

use crate::algorithms::faults::edges::{Edges, Tail, direction_for};
use crate::trace::Param::{Ca, Cb, Cd, Ce, Cl, Klen};

pub(super) fn add_to(edges: &mut Edges) {
    for (cb, ca) in (0..32).zip([0x00, 0x0F, 0xF0, 0xFF].into_iter().cycle()) {
        let numbers = [(Ca, ca), (Cb, cb), (Cd, direction_for(cb)), (Cl, 49 + cb)];
        edges.add("Each CB, and each length around a block", &numbers, Tail::Zeros);
    }
    for length in [1, 7, 8, 9] {
        edges.add("A few bits", &[(Cl, length)], Tail::Zeros);
    }
    edges.add("A CE that is not zero", &[(Ce, 0x12A4)], Tail::Zeros);
    edges.extremes();
    edges.add("Past block 255", &[(Cl, 16_500)], Tail::Zeros);
}

/// Keys of other lengths than 64 bits. The odd ones end at each place in a byte.
pub(in crate::algorithms) fn key_lengths(edges: &mut Edges) {
    for klen in [72, 80, 96, 120, 128] {
        edges.add("A longer Kc", &[(Klen, klen)], Tail::Zeros);
    }
    for klen in [65, 100, 127] {
        edges.add("A Kc that ends inside a byte", &[(Klen, klen)], Tail::Zeros);
    }
    for klen in (65..128).step_by(9) {
        edges.add("Stray bits past KLEN", &[(Klen, klen)], Tail::Stray);
    }
}
