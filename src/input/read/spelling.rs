//! How a text spelled its value, and how to say so.

use crate::wording::{counted, thousands};

/// The order of the bytes in each word of a text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum ByteOrder {
    #[default]
    AsWritten,
    Swapped,
}

/// Whether a dump prints the first byte of a word on the left (`Big`) or on the right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Endian {
    Big,
    Little,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct DumpWords {
    pub bytes: usize,
    pub endian: Endian,
    /// Whether the dump would look the same in the other order.
    pub in_doubt: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct DumpForm {
    pub in_bits: bool,
    pub words: DumpWords,
    /// That of its offsets, where it is worth saying.
    pub radix: Option<u32>,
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
    SizedLiterals {
        count: usize,
    },
    Dump(DumpForm),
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

impl DumpForm {
    fn describe(self, order: ByteOrder) -> String {
        let digits = if self.in_bits { "binary" } else { "hex" };
        let is_little = (self.words.endian == Endian::Little) != (order == ByteOrder::Swapped);
        let words = match self.words.bytes {
            1 => String::new(),
            bytes => format!(" of {}-endian {}-bit words", if is_little { "little" } else { "big" }, 8 * bytes),
        };
        let offsets = match self.radix {
            None => ", without its offsets and text column",
            Some(8) => " with octal offsets",
            Some(10) => " with decimal offsets",
            Some(_) => " with hex offsets",
        };
        format!("a {digits} dump{words}{offsets}")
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

    /// Whether it gives a number of bits, so that none of them can be there only to fill a digit or a byte.
    pub fn is_exact(self) -> bool {
        matches!(self.syntax, Syntax::Bits | Syntax::BitList | Syntax::BitPerByte | Syntax::SizedLiterals { .. })
    }

    pub fn is_order_in_doubt(self) -> bool {
        matches!(self.syntax, Syntax::Dump(form) if form.words.in_doubt)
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
            Syntax::SizedLiterals { count: 1 } => "a sized literal".to_owned(),
            Syntax::SizedLiterals { count } => format!("{}, end to end", counted(count, "sized literal")),
            Syntax::Dump(form) => form.describe(order),
            Syntax::EscapedString => "an escaped string".to_owned(),
            Syntax::Characters => "a list of characters".to_owned(),
        };
        let parts = [
            Some(syntax),
            self.declared.map(|size| format!(", without the rest of the {size} declared")),
            self.repeats.map(|count| format!(", {} times over", thousands(count))),
            self.stamped.then(|| " after a time stamp".to_owned()),
        ];
        parts.into_iter().flatten().collect()
    }
}
