//! The plain library: KASUMI and the algorithms built on it, each written once over a recorder.

mod error;
pub(crate) mod f8;
pub(crate) mod f9;
pub(crate) mod kasumi;
pub(crate) mod kgcore;
pub(crate) mod mobile;
pub(crate) mod radio;
mod sbox;
pub(crate) mod schedule;
#[cfg(test)]
mod tests;

pub use error::Error;
pub use f8::f8;
pub use f9::f9;
pub use kasumi::Kasumi;
pub use kgcore::Kgcore;
pub use mobile::{a53_ecsd, a53_gsm, gea3};
pub use radio::{Direction, gprs_i_input, gprs_ui_input, gsm_count, gsm_frame};

pub(crate) use kgcore::MAX_BITS;
