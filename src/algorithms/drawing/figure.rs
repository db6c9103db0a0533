//! The drawings that a run has: the room that they need, what they are called, and what they say in words.

use crate::algorithms::drawing::overview;
use crate::algorithms::kasumi::layout;
use crate::algorithms::model::alteration::ROUNDS;
use crate::algorithms::{Algorithm, Run};
use crate::diagram::{Room, Size, chain};
use crate::trace::{Mode, Name, Wire};
use crate::wording::subscript;

/// KASUMI's drawings may be pressed to this share of their height, in percent.
const LEAST_HEIGHT: i32 = 94;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Figure {
    Rounds(Mode),
    Round(Mode, u8),
    FL(u8),
    FO(u8),
    FI(u8, u8),
    KeyWords,
    Subkeys(u8),
    /// The chain in detail, from this column on.
    Chain(usize),
    /// The whole chain, with the cursor on this value.
    WholeChain(Name),
}

impl Figure {
    /// Its name in a lesson, such as `round 2` or `fi 2.3`. A chain's pictures are chosen by the link.
    pub fn id(self) -> Option<String> {
        Some(match self {
            Self::Rounds(_) => "rounds".into(),
            Self::Round(_, i) => format!("round {i}"),
            Self::FL(i) => format!("fl {i}"),
            Self::FO(i) => format!("fo {i}"),
            Self::FI(i, j) => format!("fi {i}.{j}"),
            Self::KeyWords => "key words".into(),
            Self::Subkeys(i) => format!("subkeys {i}"),
            Self::Chain(_) | Self::WholeChain(_) => return None,
        })
    }

    pub fn parse(id: &str, mode: Mode) -> Option<Self> {
        let of_round = |i| [Self::Round(mode, i), Self::FL(i), Self::FO(i), Self::Subkeys(i)];
        let in_rounds = (1..=8).flat_map(|i| of_round(i).into_iter().chain((1..=3).map(move |j| Self::FI(i, j))));
        in_rounds.chain([Self::Rounds(mode), Self::KeyWords]).find(|figure| figure.id().as_deref() == Some(id))
    }

    pub fn in_mode(self, mode: Mode) -> Self {
        match self {
            Self::Rounds(_) => Self::Rounds(mode),
            Self::Round(_, i) => Self::Round(mode, i),
            other => other,
        }
    }

    pub(super) fn natural_size(self) -> Size {
        if let Self::Round(..) = self { layout::ROUND_SIZE } else { layout::SIZE }
    }

    pub fn room(self) -> Room {
        match self {
            Self::Chain(_) => Room { least: chain::COLUMN, ample_width: 3 * chain::COLUMN.width },
            Self::WholeChain(_) => overview::ROOM,
            _ => {
                let Size { width, height } = self.natural_size();
                Room { least: Size { width, height: height * LEAST_HEIGHT / 100 }, ample_width: width }
            }
        }
    }

    /// The result of the box that opens into this drawing, if it is a function's.
    pub fn function(self) -> Option<Name> {
        match self {
            Self::FL(i) => Some(Name::FL(i, Wire::Out)),
            Self::FO(i) => Some(Name::FO(i, Wire::Out)),
            Self::FI(i, j) => Some(Name::FI(i, j, Wire::Out)),
            _ => None,
        }
    }

    /// Its name in the breadcrumb.
    pub fn crumb(self) -> String {
        match self {
            Self::Rounds(_) => "Rounds".into(),
            Self::Round(_, i) => format!("Round {i}"),
            Self::FL(i) => subscript("FL", &[i]),
            Self::FO(i) => subscript("FO", &[i]),
            Self::FI(i, j) => subscript("FI", &[i, j]),
            Self::KeyWords => "Key words".into(),
            Self::Subkeys(_) => "Subkeys".into(),
            Self::Chain(_) | Self::WholeChain(_) => "Chain".into(),
        }
    }

    pub(super) fn title(self, run: &Run) -> String {
        let rounds = run.alteration().rounds();
        match self {
            Self::Rounds(_) if rounds < ROUNDS => format!("{rounds} of {ROUNDS} rounds"),
            Self::Rounds(_) => "Eight rounds".into(),
            Self::Round(..) => self.crumb(),
            Self::FL(i) | Self::FO(i) => format!("Round {i} › {}", self.crumb()),
            Self::FI(i, _) => format!("{} › {}", subscript("FO", &[i]), self.crumb()),
            Self::KeyWords => "Key › sixteen words".into(),
            Self::Subkeys(i) => format!("Words › subkeys of round {i}"),
            Self::Chain(_) => "The chain in detail".into(),
            Self::WholeChain(_) => run.algorithm().descriptor().chain.title.into(),
        }
    }

    /// A few words for its corner.
    pub fn remark(self) -> &'static str {
        match self {
            Self::Rounds(Mode::Encrypt) => "64 bits",
            Self::Round(Mode::Encrypt, _) => "click a box to look inside",
            Self::Rounds(Mode::Decrypt) | Self::Round(Mode::Decrypt, _) => "undone from the bottom up",
            Self::FL(_) | Self::FO(_) => "32 bits",
            Self::FI(..) => "16 bits = 9 + 7",
            Self::KeyWords => "16 bits each",
            Self::Subkeys(_) | Self::Chain(_) => "",
            Self::WholeChain(_) => "click a block to see it in detail",
        }
    }

    /// The circuit in words, for whoever cannot see it.
    pub(super) fn description(self, run: &Run) -> String {
        let standard = self.standard_description(run.algorithm());
        if run.is_standard() {
            return standard.to_owned();
        }
        format!("This cipher is changed: {}. The standard works as follows. {standard}", run.alteration().description())
    }

    pub fn standard_description(self, algorithm: Algorithm) -> &'static str {
        match self {
            Self::Rounds(_) | Self::Round(..) => {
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
            Self::Chain(_) | Self::WholeChain(_) => algorithm.descriptor().chain.description,
        }
    }
}
