//! What a value of a log can be.

use crate::trace::{Name, Param, Path};

/// What a value is, whichever algorithm it belongs to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Meaning {
    Input(Param),
    Value(Path),
    /// A column of a trace. Only the user is sure of that.
    Each(Hint),
    /// Whichever result the run has.
    Result,
    Plain,
    Cipher,
    /// The plaintext again, as the program got it back.
    Decrypted,
    Keystream,
    /// The block after this many encryptions.
    Iterated(u16),
    Ignored,
}

/// Which part of a round or a block a label points at, where it names no value outright.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Hint {
    /// Something inside the cipher.
    Inner,
    Left,
    Right,
    /// Both halves.
    State,
    FL,
    FO,
    FI,
    /// One of a round's subkeys, or else all of that kind.
    KL(Option<u8>),
    KO(Option<u8>),
    KI(Option<u8>),
    BlockIn,
    BlockOut,
}

/// What a label says.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sense {
    pub meaning: Option<Meaning>,
    /// Whether every word of the label is known, so that it can mean nothing else.
    pub exact: bool,
    /// Whether it is what a test wanted, as against what the program gave.
    pub expected: bool,
    pub hint: Option<Hint>,
    /// For a length that says so: how many bits one of its units is.
    pub unit: Option<usize>,
}

impl Meaning {
    pub fn is_key(self) -> bool {
        matches!(self, Self::Input(Param::Key | Param::Ck | Param::Kc))
    }

    pub fn is_data(self) -> bool {
        matches!(self, Self::Input(Param::Input | Param::Data | Param::Burst) | Self::Plain)
    }

    pub fn is_input(self) -> bool {
        matches!(self, Self::Input(_) | Self::Plain) && !self.is_result()
    }

    /// Whether it shapes a run, as a length does.
    pub fn is_setting(self) -> bool {
        matches!(self, Self::Input(Param::Length | Param::Klen | Param::M | Param::Cl | Param::Repeat))
    }

    /// Whether a word may stand for it, as “uplink” does.
    pub fn is_choice(self) -> bool {
        matches!(self, Self::Input(Param::Direction | Param::Frame | Param::Decrypt))
    }

    pub fn is_string(self) -> bool {
        self.is_key() || self.is_data() || self.is_result()
    }

    pub fn is_result(self) -> bool {
        match self {
            Self::Value(path) => path.call.is_none() && path.name.is_result(),
            Self::Result | Self::Cipher | Self::Decrypted | Self::Keystream | Self::Iterated(_) => true,
            Self::Input(param) => param == Param::Mac,
            Self::Each(_) | Self::Plain | Self::Ignored => false,
        }
    }
}

impl Hint {
    pub fn is_subkey(self) -> bool {
        matches!(self, Self::KL(_) | Self::KO(_) | Self::KI(_))
    }

    /// The same kind of subkey: one of a round's, or else any.
    pub fn nth(self, j: Option<u8>) -> Self {
        match self {
            Self::KL(_) => Self::KL(j),
            Self::KO(_) => Self::KO(j),
            Self::KI(_) => Self::KI(j),
            other => other,
        }
    }

    pub fn is_of(self, name: Name) -> bool {
        matches!(
            (self, name),
            (Self::Left, Name::L(_)) | (Self::Right, Name::R(_)) | (Self::State, Name::L(_) | Name::R(_))
        ) || matches!((self, name), (Self::FL, Name::FL(..)) | (Self::FO, Name::FO(..)) | (Self::FI, Name::FI(..)))
    }
}

impl Sense {
    pub fn exactly(meaning: Meaning) -> Self {
        Self { meaning: Some(meaning), exact: true, ..Self::default() }
    }

    pub fn is(self, kind: fn(Meaning) -> bool) -> bool {
        self.meaning.is_some_and(kind)
    }
}
