//! A run's figures, and the parts from which each algorithm draws its chain.

pub(super) mod columns;
pub(super) mod figure;
pub(super) mod overview;
pub(super) mod plate;
