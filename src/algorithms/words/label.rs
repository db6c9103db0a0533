//! What people see in place of the names of values, sections and calls.

use crate::algorithms::Algorithm;
use crate::trace::{Call, Name, Section};
use crate::wording::subscript;

impl Algorithm {
    /// The label of a value in this algorithm's own graph.
    pub fn label(self, name: Name) -> String {
        let derived = || match name {
            Name::Param(param) => self.field(param).map(|field| field.label.to_owned()),
            Name::Block(n, wire) => self.table().heading(wire).map(|heading| format!("{heading} {n}")),
            Name::Output => Some("Output".to_owned()),
            _ => None,
        };
        (self.descriptor().sentences.label)(name).or_else(derived).unwrap_or_else(|| name.to_string())
    }

    /// A label short enough to stand beside a row of bits.
    pub fn short_label(self, name: Name) -> String {
        crate::algorithms::kasumi::sentences::short_label(name).unwrap_or_else(|| self.label(name))
    }
}

pub(crate) fn section_label(section: Section) -> String {
    match section {
        Section::Radio => "Frame".into(),
        Section::Setup => "Set-up".into(),
        Section::Keys => "Keys".into(),
        Section::Round(i) => format!("Round {i}"),
        Section::Block(n) => format!("Block {n}"),
        Section::Pass(n) => format!("Pass {n}"),
        Section::Result => "Result".into(),
    }
}

/// Both halves after round `i`.
pub(crate) fn state_label(i: u8) -> String {
    subscript("L", &[i]) + &subscript("R", &[i])
}

pub(crate) fn call_label(call: Call) -> String {
    match call {
        Call::Init => "Set-up call".into(),
        Call::Block(n) => section_label(Section::Block(n)),
        Call::Pass(n) => section_label(Section::Pass(n)),
        Call::Final => "Last call".into(),
    }
}
