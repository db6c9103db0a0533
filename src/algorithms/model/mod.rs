//! What an algorithm is made of: its descriptor, its checked inputs, the changes to its cipher, and a recorded run.

pub(crate) mod alteration;
pub(super) mod descriptor;
pub(super) mod field;
pub(super) mod flips;
pub(super) mod input_error;
pub(super) mod inputs;
pub(super) mod random;
pub(super) mod run;
pub(super) mod tab;
mod walk;
