//! The tables that a run has, and how they can be set.

use crate::algorithms::Algorithm;
use crate::algorithms::model::alteration::ROUNDS;
use crate::trace::Sbox;
use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Tab {
    Schedule,
    Trace,
    Sbox(Sbox),
    Blocks,
    Strings,
    Avalanche,
    HeatMap,
    Dependence,
}

impl Tab {
    pub const ALL: [Self; 9] = [
        Self::Schedule,
        Self::Trace,
        Self::Sbox(Sbox::S7),
        Self::Sbox(Sbox::S9),
        Self::Blocks,
        Self::Strings,
        Self::Avalanche,
        Self::HeatMap,
        Self::Dependence,
    ];
    pub const IN_A_CALL: &[Self] = &[
        Self::Schedule,
        Self::Trace,
        Self::Sbox(Sbox::S7),
        Self::Sbox(Sbox::S9),
        Self::Avalanche,
        Self::HeatMap,
        Self::Dependence,
    ];
    pub const IN_A_CHAIN: &[Self] =
        &[Self::Blocks, Self::Schedule, Self::Strings, Self::Avalanche, Self::HeatMap, Self::Dependence];

    pub fn parse(id: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|tab| tab.id() == id)
    }

    /// Tables of one kind share a tab, which goes by the first of them.
    pub fn first_of_kind(self) -> Self {
        match self {
            Self::Sbox(_) => Self::Sbox(Sbox::S7),
            Self::HeatMap | Self::Dependence => Self::Avalanche,
            other => other,
        }
    }

    /// Whether it shows how bits spread.
    pub fn is_diffusion(self) -> bool {
        self.first_of_kind() == Self::Avalanche
    }

    pub fn kind_title(self, algorithm: Algorithm) -> &'static str {
        match self.first_of_kind() {
            Self::Sbox(_) => "S-boxes",
            Self::Avalanche => "Diffusion",
            other => other.title(algorithm),
        }
    }

    /// Its name in a link and in a lesson.
    pub fn id(self) -> &'static str {
        match self {
            Self::Schedule => "schedule",
            Self::Trace => "trace",
            Self::Sbox(Sbox::S7) => "s7",
            Self::Sbox(Sbox::S9) => "s9",
            Self::Blocks => "blocks",
            Self::Strings => "strings",
            Self::Avalanche => "avalanche",
            Self::HeatMap => "heatmap",
            Self::Dependence => "dependence",
        }
    }

    pub fn title(self, algorithm: Algorithm) -> &'static str {
        match self {
            Self::Schedule => "Key schedule",
            Self::Trace => "Round trace",
            Self::Sbox(sbox) => sbox.label(),
            Self::Blocks => algorithm.table().title,
            Self::Strings => algorithm.table().strings_title,
            Self::Avalanche => "Avalanche",
            Self::HeatMap => "Heat map",
            Self::Dependence => "Trace a bit",
        }
    }
}

/// How the long bit strings are written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::Display, strum::EnumString)]
#[strum(serialize_all = "lowercase")]
pub(crate) enum StringNotation {
    #[default]
    Hex,
    Bits,
    Text,
}

/// The input whose bits are the rows of a heat map.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SampledInput {
    Block,
    Key,
}

impl SampledInput {
    pub const ALL: [Self; 2] = [Self::Block, Self::Key];

    pub fn width(self) -> usize {
        match self {
            Self::Block => 64,
            Self::Key => 128,
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::Block => "block",
            Self::Key => "key",
        }
    }
}

/// What a heat map is of: whose bits are flipped, and after which round the state is looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Sampling {
    pub input: SampledInput,
    pub round: u8,
}

impl Sampling {
    pub fn parse(text: &str) -> Option<Self> {
        let (input, round) = text.split_once('.')?;
        let input = SampledInput::ALL.into_iter().find(|known| known.label() == input)?;
        Some(Self { input, round: round.parse().ok().filter(|round| (1..=ROUNDS).contains(round))? })
    }
}

impl Default for Sampling {
    fn default() -> Self {
        Self { input: SampledInput::Block, round: 2 }
    }
}

impl fmt::Display for Sampling {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}.{}", self.input.label(), self.round)
    }
}
