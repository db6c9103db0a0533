//! The operations that make a value from earlier ones.

use super::{Name, Wire};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Sbox {
    S7,
    S9,
}

/// Which way a KASUMI call runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Mode {
    Encrypt,
    Decrypt,
}

/// A field of a concatenation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum JoinPart {
    Value(Name),
    Zeros(usize),
    One,
}

/// The result's own width says how many bits are kept. Words line up on the right, bit strings on the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Op {
    Input,
    Constant,
    /// Another name for a wire that exists already. It makes no node.
    Same(Name),
    Copy(Name),
    /// The bits from this offset on, counting from the left.
    Slice(Name, usize),
    Concat(Name, Name),
    Join(&'static [JoinPart]),
    Xor(Name, Name),
    Xor3(Name, Name, Name),
    And(Name, Name),
    Or(Name, Name),
    Rotate(Name, u32),
    Lookup(Sbox, Name),
    Kasumi {
        input: Name,
        key: Name,
        mode: Mode,
    },
    Repeat(Name),
    /// Bits `start..start + len` of this wire of every block, end to end.
    Stream {
        wire: Wire,
        start: usize,
        len: usize,
    },
    Times(Name, u32),
    Divide(Name, u32),
    Remainder(Name, u32),
    Add3(Name, Name, Name),
    /// The frame number that has this T1, T3 and T2.
    Frame(Name, Name, Name),
    /// The ciphered bits of a GSM burst.
    Payload(Name),
    /// A GSM burst with its ciphered bits replaced.
    Splice(Name, Name),
}

impl Op {
    pub fn operands(self) -> Vec<Name> {
        match self {
            Self::Input | Self::Constant => Vec::new(),
            Self::Same(a)
            | Self::Copy(a)
            | Self::Slice(a, _)
            | Self::Rotate(a, _)
            | Self::Lookup(_, a)
            | Self::Repeat(a)
            | Self::Times(a, _)
            | Self::Divide(a, _)
            | Self::Remainder(a, _)
            | Self::Payload(a) => vec![a],
            Self::Concat(a, b)
            | Self::Xor(a, b)
            | Self::And(a, b)
            | Self::Or(a, b)
            | Self::Splice(a, b)
            | Self::Kasumi { input: a, key: b, .. } => vec![a, b],
            Self::Xor3(a, b, c) | Self::Add3(a, b, c) | Self::Frame(a, b, c) => vec![a, b, c],
            Self::Join(parts) => parts
                .iter()
                .filter_map(|part| if let JoinPart::Value(name) = *part { Some(name) } else { None })
                .collect(),
            Self::Stream { wire, start, len } => {
                (start / 64..(start + len).div_ceil(64)).map(|n| Name::Block(n, wire)).collect()
            }
        }
    }
}
