//! Why values are no inputs for their algorithm.

use crate::algorithms::{Algorithm, Unit};
use crate::cipher::MAX_BITS;
use crate::trace::Param;
use crate::wording::{counted, thousands};

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{label} {violation}.")]
pub(crate) struct InputError {
    pub param: Param,
    pub label: &'static str,
    pub violation: Violation,
}

/// What is wrong with a field. Each message follows the field's label.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Violation {
    #[error("is missing")]
    Missing,
    #[error("is missing: give it, or a {}", string.to_ascii_lowercase())]
    MissingLength { string: &'static str },
    #[error("is worked out from the other fields that are given: leave one or the other out")]
    Derived,
    #[error("is {}: at most {:X}", counted(*width, "bit"), (1_u128 << width) - 1)]
    TooWide { width: usize },
    #[error("is {word}: {} takes at least {}", algorithm.title(), unit.after(thousands(*min)))]
    TooSmall { algorithm: Algorithm, word: u128, min: usize, unit: Unit },
    #[error("is {word}: {} takes at most {}", algorithm.title(), unit.after(thousands(*max)))]
    TooLarge { algorithm: Algorithm, word: u128, max: usize, unit: Unit },
    #[error("has {} bits: the limit is {}", thousands(*bits), thousands(MAX_BITS))]
    TooManyBits { bits: usize },
    #[error("has {} bits, which is not whole octets", thousands(*bits))]
    NotOctets { bits: usize },
    #[error(
        "has {}: {} takes from {} to {}",
        unit.after(thousands(*count)),
        algorithm.title(),
        thousands(*min),
        unit.after(thousands(*max))
    )]
    LengthOutOfRange { algorithm: Algorithm, count: usize, min: usize, max: usize, unit: Unit },
    #[error("has {} bits, and {length} asks for {}", thousands(*bits), thousands(*needed))]
    ShorterThanLength { bits: usize, length: &'static str, needed: usize },
    #[error("has {} bits, and {length} says {needed}", thousands(*bits))]
    LongerThanLength { bits: usize, length: &'static str, needed: usize },
    #[error("has {} and needs {}", counted(*bits, "bit"), one_of(sizes))]
    WrongSize { bits: usize, sizes: &'static [usize] },
    #[error("{0}")]
    Rule(&'static str),
}

fn one_of(sizes: &[usize]) -> String {
    let sizes: Vec<_> = sizes.iter().map(usize::to_string).collect();
    match &sizes[..] {
        [rest @ .., last] if !rest.is_empty() => format!("{} or {last}", rest.join(", ")),
        _ => sizes.concat(),
    }
}

/// Why a bit cannot be flipped.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum FlipError {
    #[error("this run has no input “{}” with bits to flip.", .0.as_str())]
    NoSuchInput(Param),
    #[error("{label} has bits 0 to {}.", width - 1)]
    NoSuchBit { label: &'static str, width: usize },
    #[error(transparent)]
    Invalid(#[from] InputError),
}
