//! The names of values, as in links, exports and logs.

use super::Param;
use std::fmt;

/// A wire of a function, a block or a pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Wire {
    In,
    Out,
    L(u8),
    R(u8),
    And,
    AndRotated,
    Or,
    OrRotated,
    Seven(u8),
    Nine(u8),
    KeySeven,
    KeyNine,
    Counter,
    Plain,
    Data,
    Sum,
}

/// A value of one graph. Rounds and subkeys count from 1, blocks from 0 and passes from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Name {
    Param(Param),
    K(u8),
    C(u8),
    KPrime(u8),
    KL(u8, u8),
    KO(u8, u8),
    KI(u8, u8),
    L(u8),
    R(u8),
    FL(u8, Wire),
    FO(u8, Wire),
    FI(u8, u8, Wire),
    Block(usize, Wire),
    Pass(usize, Wire),
    Output,
    Block1,
    Block2,
    Ciphered,
    CK,
    CA,
    CB,
    CC,
    CD,
    CL,
    KM,
    KeyModified,
    AInitial,
    AModified,
    Padding,
    Padded,
    FinalIn,
    FinalOut,
    T1,
    T2,
    T3,
    SX,
    IovMasked,
    BurstBits,
    BurstXor,
}

const FIXED_NAMES: &[(Name, &str)] = &[
    (Name::Output, "output"),
    (Name::Block1, "BLOCK1"),
    (Name::Block2, "BLOCK2"),
    (Name::Ciphered, "ciphered"),
    (Name::CK, "CK"),
    (Name::CA, "CA"),
    (Name::CB, "CB"),
    (Name::CC, "CC"),
    (Name::CD, "CD"),
    (Name::CL, "CL"),
    (Name::KM, "KM"),
    (Name::KeyModified, "key.modified"),
    (Name::AInitial, "A.initial"),
    (Name::AModified, "A.modified"),
    (Name::Padding, "padding"),
    (Name::Padded, "padded"),
    (Name::FinalIn, "final.in"),
    (Name::FinalOut, "final.out"),
    (Name::T1, "T1"),
    (Name::T2, "T2"),
    (Name::T3, "T3"),
    (Name::SX, "SX"),
    (Name::IovMasked, "iov.masked"),
    (Name::BurstBits, "burst.bits"),
    (Name::BurstXor, "burst.xor"),
];

const FIXED_WIRES: &[(Wire, &str)] = &[
    (Wire::In, "in"),
    (Wire::Out, "out"),
    (Wire::And, "and"),
    (Wire::AndRotated, "and.rotated"),
    (Wire::Or, "or"),
    (Wire::OrRotated, "or.rotated"),
    (Wire::KeySeven, "key.seven"),
    (Wire::KeyNine, "key.nine"),
    (Wire::Counter, "counter"),
    (Wire::Plain, "plain"),
    (Wire::Data, "data"),
    (Wire::Sum, "sum"),
];

fn spelling<T: PartialEq>(table: &[(T, &'static str)], item: &T) -> &'static str {
    table.iter().find(|(known, _)| known == item).map_or("", |(_, text)| text)
}

fn spelled<T: Copy>(table: &[(T, &str)], text: &str) -> Option<T> {
    table.iter().find(|(_, known)| *known == text).map(|(item, _)| *item)
}

/// The one digit after `prefix`.
fn index(text: &str, prefix: &str) -> Option<u8> {
    match text.strip_prefix(prefix)?.as_bytes() {
        [digit @ b'0'..=b'8'] => Some(digit - b'0'),
        _ => None,
    }
}

impl Wire {
    fn parse(text: &str) -> Option<Self> {
        spelled(FIXED_WIRES, text)
            .or_else(|| index(text, "L").map(Self::L))
            .or_else(|| index(text, "R").map(Self::R))
            .or_else(|| index(text, "seven.").map(Self::Seven))
            .or_else(|| index(text, "nine.").map(Self::Nine))
    }
}

impl fmt::Display for Wire {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::L(n) => write!(f, "L{n}"),
            Self::R(n) => write!(f, "R{n}"),
            Self::Seven(n) => write!(f, "seven.{n}"),
            Self::Nine(n) => write!(f, "nine.{n}"),
            fixed => f.write_str(spelling(FIXED_WIRES, fixed)),
        }
    }
}

impl Name {
    /// Checks the spelling only: whether a run has such a value is the graph's to say.
    pub fn parse(text: &str) -> Option<Self> {
        Self::parse_indexed(text).or_else(|| spelled(FIXED_NAMES, text)).or_else(|| Param::parse(text).map(Self::Param))
    }

    fn parse_indexed(text: &str) -> Option<Self> {
        let Some((head, rest)) = text.split_once('.') else {
            let half = index(text, "L").map(Self::L).or_else(|| index(text, "R").map(Self::R));
            return half.or_else(|| index(text, "K").map(Self::K));
        };
        let numbered = || rest.split_once('.').and_then(|(n, wire)| Some((n, Wire::parse(wire)?)));
        let stem = head.trim_end_matches(|c: char| c.is_ascii_digit());
        let i = index(head, stem);
        Some(match (stem, rest) {
            ("K", "prime") => Self::KPrime(i?),
            ("K", "constant") => Self::C(i?),
            ("KL", j) => Self::KL(i?, index(j, "")?),
            ("KO", j) => Self::KO(i?, index(j, "")?),
            ("KI", j) => Self::KI(i?, index(j, "")?),
            ("FL", wire) => Self::FL(i?, Wire::parse(wire)?),
            ("FO", wire) => Self::FO(i?, Wire::parse(wire)?),
            ("FI", _) => numbered().and_then(|(j, wire)| Some(Self::FI(i?, index(j, "")?, wire)))?,
            _ if head == "block" => numbered().and_then(|(n, wire)| Some(Self::Block(n.parse().ok()?, wire)))?,
            _ if head == "pass" => numbered().and_then(|(n, wire)| Some(Self::Pass(n.parse().ok()?, wire)))?,
            _ => return None,
        })
    }

    pub fn is_result(self) -> bool {
        matches!(self, Self::Output | Self::Block1 | Self::Block2 | Self::Ciphered)
    }

    /// Which of the chain's blocks or passes it belongs to, counting from 0.
    pub fn row(self) -> Option<usize> {
        match self {
            Self::Block(n, _) => Some(n),
            Self::Pass(n, _) => n.checked_sub(1),
            _ => None,
        }
    }

    /// The KASUMI call that this value feeds or comes out of, or that belongs to its block.
    pub fn call(self) -> Option<Call> {
        match self {
            Self::AInitial | Self::AModified => Some(Call::Init),
            Self::Block(n, _) => Some(Call::Block(n)),
            Self::Pass(n, _) => Some(Call::Pass(n)),
            Self::FinalIn | Self::FinalOut => Some(Call::Final),
            _ => None,
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Param(param) => f.write_str(param.as_str()),
            Self::K(j) => write!(f, "K{j}"),
            Self::C(j) => write!(f, "K{j}.constant"),
            Self::KPrime(j) => write!(f, "K{j}.prime"),
            Self::KL(i, j) => write!(f, "KL{i}.{j}"),
            Self::KO(i, j) => write!(f, "KO{i}.{j}"),
            Self::KI(i, j) => write!(f, "KI{i}.{j}"),
            Self::L(i) => write!(f, "L{i}"),
            Self::R(i) => write!(f, "R{i}"),
            Self::FL(i, wire) => write!(f, "FL{i}.{wire}"),
            Self::FO(i, wire) => write!(f, "FO{i}.{wire}"),
            Self::FI(i, j, wire) => write!(f, "FI{i}.{j}.{wire}"),
            Self::Block(n, wire) => write!(f, "block.{n}.{wire}"),
            Self::Pass(n, wire) => write!(f, "pass.{n}.{wire}"),
            fixed => f.write_str(spelling(FIXED_NAMES, fixed)),
        }
    }
}

/// One use of KASUMI in a chain.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Call {
    Init,
    Block(usize),
    Pass(usize),
    Final,
}

impl Call {
    /// The chain's name for what this call returns.
    pub fn output(self) -> Name {
        match self {
            Self::Init => Name::AModified,
            Self::Block(n) => Name::Block(n, Wire::Out),
            Self::Pass(n) => Name::Pass(n, Wire::Out),
            Self::Final => Name::FinalOut,
        }
    }

    fn parse(text: &str) -> Option<Self> {
        match text.split_once('.') {
            Some(("block", n)) => n.parse().ok().map(Self::Block),
            Some(("pass", n)) => n.parse().ok().map(Self::Pass),
            _ => spelled(&[(Self::Init, "init"), (Self::Final, "final")], text),
        }
    }
}

/// A value of a run: in the chain itself, or inside one of its calls.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Path {
    pub call: Option<Call>,
    pub name: Name,
}

impl Path {
    pub fn parse(text: &str) -> Option<Self> {
        match text.split_once('/') {
            Some((call, name)) => Some(Self { call: Some(Call::parse(call)?), name: Name::parse(name)? }),
            None => Name::parse(text).map(Self::from),
        }
    }

    /// `name` in the same call.
    pub fn sibling(self, name: Name) -> Self {
        Self { name, ..self }
    }
}

impl From<Name> for Path {
    fn from(name: Name) -> Self {
        Self { call: None, name }
    }
}

impl From<Param> for Path {
    fn from(param: Param) -> Self {
        Name::Param(param).into()
    }
}

impl fmt::Display for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.call {
            Some(Call::Init) => f.write_str("init/")?,
            Some(Call::Block(n)) => write!(f, "block.{n}/")?,
            Some(Call::Pass(n)) => write!(f, "pass.{n}/")?,
            Some(Call::Final) => f.write_str("final/")?,
            None => {}
        }
        self.name.fmt(f)
    }
}

/// One bit of a run's value, counting from 0 at the left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct BitPath {
    pub path: Path,
    pub bit: usize,
}

impl BitPath {
    pub fn parse(text: &str) -> Option<Self> {
        let (path, bit) = text.split_once(':')?;
        Some(Self { path: Path::parse(path)?, bit: bit.parse().ok()? })
    }
}

impl fmt::Display for BitPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.path, self.bit)
    }
}
