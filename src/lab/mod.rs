//! S-box figures, differences and attacks, and the picture of each of the lab's stops.
//!
//! An attack is handed an [`oracle::Oracle`] and a source of random choices, and nothing else. The worker is built
//! from the first four modules alone.

mod clues;
pub(crate) mod eight_rounds;
mod oracle;
mod related;

#[cfg(any(feature = "web", test))]
pub(crate) mod difference;
#[cfg(any(feature = "web", test))]
mod modes;
#[cfg(any(feature = "web", test))]
mod sandwich;
#[cfg(any(feature = "web", test))]
mod sboxes;
#[cfg(any(feature = "web", test))]
pub(crate) mod slides;
#[cfg(any(feature = "web", test))]
mod sums;
#[cfg(test)]
mod tests;
#[cfg(any(feature = "web", test))]
mod two_rounds;
