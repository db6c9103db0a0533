//! The tables that a run has.

use crate::algorithms::Algorithm;
use crate::trace::Sbox;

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

    /// Its name in a lesson.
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
