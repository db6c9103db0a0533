//! The drawings that a run has: their shapes, what they are called, and what they say in words.

use super::kasumi::layout;
use super::{Algorithm, Columns, Run};
use crate::diagram::{Shape, Size, Sketch, chain};
use crate::trace::{Call, Mode, Name, Path};
use crate::wording::subscript;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Figure {
    Rounds(Mode),
    FL(u8),
    FO(u8),
    FI(u8, u8),
    KeyWords,
    Subkeys(u8),
    /// The chain, from this column on.
    Chain(usize),
}

impl Figure {
    /// The least room that it needs at full size.
    pub fn least_size(self) -> Size {
        if let Self::Chain(_) = self { chain::COLUMN } else { layout::SIZE }
    }

    pub fn shapes(self, run: &Run, call: Option<Call>, size: Size) -> Vec<Shape> {
        let least = self.least_size();
        let left = if let Self::Chain(_) = self { 0 } else { (size.width - least.width) / 2 };
        let mut sketch = Sketch::new(least.height, size.height, left);
        match self {
            Self::Rounds(mode) => layout::rounds(&mut sketch, mode),
            Self::FL(i) => layout::fl(&mut sketch, i),
            Self::FO(i) => layout::fo(&mut sketch, i),
            Self::FI(i, j) => layout::fi(&mut sketch, i, j),
            Self::KeyWords => layout::key_words(&mut sketch),
            Self::Subkeys(i) => layout::subkeys(&mut sketch, &run.graph_of(Path { call, name: Name::Output }), i),
            Self::Chain(first) => Columns::of(run).draw(&mut sketch, first, size.width),
        }
        sketch.finish()
    }

    /// Its name in the breadcrumb.
    pub fn crumb(self) -> String {
        match self {
            Self::Rounds(_) => "Rounds".into(),
            Self::FL(i) => subscript("FL", &[i]),
            Self::FO(i) => subscript("FO", &[i]),
            Self::FI(i, j) => subscript("FI", &[i, j]),
            Self::KeyWords => "Key words".into(),
            Self::Subkeys(_) => "Subkeys".into(),
            Self::Chain(_) => "Chain".into(),
        }
    }

    pub fn title(self, algorithm: Algorithm) -> String {
        match self {
            Self::Rounds(_) => "Eight rounds".into(),
            Self::FL(i) | Self::FO(i) => format!("Round {i} › {}", self.crumb()),
            Self::FI(i, _) => format!("{} › {}", subscript("FO", &[i]), self.crumb()),
            Self::KeyWords => "Key › sixteen words".into(),
            Self::Subkeys(i) => format!("Words › subkeys of round {i}"),
            Self::Chain(_) => algorithm.descriptor().chain.title.into(),
        }
    }

    /// A few words for its corner.
    pub fn remark(self) -> &'static str {
        match self {
            Self::Rounds(Mode::Encrypt) => "64 bits",
            Self::Rounds(Mode::Decrypt) => "undone from the bottom up",
            Self::FL(_) | Self::FO(_) => "32 bits",
            Self::FI(..) => "16 bits = 9 + 7",
            Self::KeyWords => "16 bits each",
            Self::Subkeys(_) => "",
            Self::Chain(_) => "each KASUMI box opens into its rounds",
        }
    }

    /// The circuit in words, for whoever cannot see it.
    pub fn description(self, algorithm: Algorithm) -> &'static str {
        match self {
            Self::Rounds(_) => {
                "In each round the left half goes through FL and FO, in that order in odd rounds and the other way round \
                 in even ones. The result is XORed into the right half, and the halves change places."
            }
            Self::FL(_) => {
                "The left half is ANDed with a subkey, rotated, and XORed into the right half. That is ORed with a second \
                 subkey, rotated, and XORed into the left half."
            }
            Self::FO(_) => {
                "In each of three stages the left half is XORed with a KO subkey, goes through FI with a KI subkey, and is \
                 XORed with the right half. Then the halves change places."
            }
            Self::FI(..) => {
                "The input splits into nine bits and seven. Nine goes through S9 and takes in seven; seven goes through S7 \
                 and takes in nine. Both take in the subkey, it all happens again, and they join with seven in front."
            }
            Self::KeyWords => {
                "The key is cut into eight words, and each is XORed with a constant to make a second word."
            }
            Self::Subkeys(_) => "Each subkey is a key word rotated left, or a masked key word as it is.",
            Self::Chain(_) => algorithm.descriptor().chain.description,
        }
    }
}
