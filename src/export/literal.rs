//! A value written for pasting into a program.

use crate::trace::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Notation {
    Hex,
    Binary,
    C,
    Python,
    Rust,
}

impl Notation {
    pub const ALL: [Self; 5] = [Self::Hex, Self::Binary, Self::C, Self::Python, Self::Rust];

    pub fn title(self) -> &'static str {
        match self {
            Self::Hex => "Hex",
            Self::Binary => "Binary",
            Self::C => "C",
            Self::Python => "Python",
            Self::Rust => "Rust",
        }
    }

    /// Words of up to 32 bits are numbers. Anything wider is bytes, which leaves no doubt about their order.
    pub fn write(self, value: &Value) -> String {
        let bits = value.bits();
        let bytes = || bits.as_bytes().iter().map(|byte| format!("0x{byte:02X}")).collect::<Vec<_>>().join(", ");
        match (self, value) {
            (Self::Binary, Value::Decimal { .. }) => format!("0b{}", bits.binary()),
            (Self::Binary, _) => bits.binary(),
            (Self::Hex, Value::Decimal { word, .. }) => format!("0x{word:X}"),
            (Self::Hex, _) | (_, Value::Decimal { .. }) => value.to_string(),
            (_, Value::Word { width: ..=32, .. }) => format!("0x{value}"),
            (Self::C, _) => format!("{{{}}}", bytes()),
            (Self::Python, _) => format!("bytes.fromhex(\"{bits}\")"),
            (Self::Rust, _) => format!("[{}]", bytes()),
        }
    }
}
