//! How a text spelled its value, and how to say so.

use crate::wording::{counted, thousands};

/// The order of the bytes in each word of a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    #[default]
    AsWritten,
    Swapped,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Syntax {
    /// Hex digits and nothing else, which needs no remark.
    BareHex,
    Hex,
    HexWords {
        bits: usize,
    },
    Bits,
    BitList,
    BitPerByte,
    HexList {
        count: usize,
        bits: usize,
    },
    DecimalList {
        count: usize,
        bits: usize,
    },
    SizedLiteral,
    Dump,
    EscapedString,
    Characters,
}

/// A syntax, and what else was done to get at the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Spelling {
    pub syntax: Syntax,
    /// The size of an array that has fewer elements written out.
    pub declared: Option<usize>,
    pub repeats: Option<usize>,
    pub stamped: bool,
}

impl ByteOrder {
    pub fn other(self) -> Self {
        match self {
            Self::AsWritten => Self::Swapped,
            Self::Swapped => Self::AsWritten,
        }
    }
}

impl From<Syntax> for Spelling {
    fn from(syntax: Syntax) -> Self {
        Self { syntax, declared: None, repeats: None, stamped: false }
    }
}

impl Spelling {
    pub fn needs_remark(self) -> bool {
        self != Syntax::BareHex.into()
    }

    /// Completes “read as …”.
    pub fn describe(self, order: ByteOrder) -> String {
        let order_words = match order {
            ByteOrder::AsWritten => "most significant byte first",
            ByteOrder::Swapped => "each word’s bytes swapped",
        };
        let list = |count, bits, radix: &str| match bits {
            8 => format!("a list of {}", counted(count, &format!("{radix}byte"))),
            _ => format!("a list of {}, {order_words}", counted(count, &format!("{radix}{bits}-bit word"))),
        };
        let syntax = match self.syntax {
            Syntax::BareHex | Syntax::Hex => "hex".to_owned(),
            Syntax::HexWords { bits } => format!("hex in {bits}-bit words, {order_words}"),
            Syntax::Bits => "bits".to_owned(),
            Syntax::BitList => "a list of bits".to_owned(),
            Syntax::BitPerByte => "one bit in each byte".to_owned(),
            Syntax::HexList { count, bits } => list(count, bits, ""),
            Syntax::DecimalList { count, bits } => list(count, bits, "decimal "),
            Syntax::SizedLiteral => "a sized literal".to_owned(),
            Syntax::Dump => "a hex dump, without its offsets and text column".to_owned(),
            Syntax::EscapedString => "an escaped string".to_owned(),
            Syntax::Characters => "a list of characters".to_owned(),
        };
        let parts = [
            Some(syntax),
            self.declared.map(|size| format!(", without the rest of the {size} declared")),
            self.repeats.map(|count| format!(", {} times over", thousands(count))),
            self.stamped.then(|| " after a time stamp".to_owned()),
            (self.syntax == Syntax::Dump && order == ByteOrder::Swapped).then(|| format!(", {order_words}")),
        ];
        parts.into_iter().flatten().collect()
    }
}
