//! Keeps keys out of a report, and with them whatever a key can be worked out from.

use crate::algorithms::Inputs;
use crate::input::log::Meaning;
use crate::trace::{Name, Path, Value};
use serde::Serialize;

/// So many hex digits in a row may be part of a key. A date or a counter has fewer.
const SUSPECT_DIGITS: usize = 12;
/// A value that shares so many digits with the key is taken for a copy of it.
const SHARED_DIGITS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Keys {
    LeftOut,
    Included,
}

/// Whether the key cannot be had from it. Subkeys give it away, and so do the values between KASUMI's rounds.
fn is_harmless(path: Path) -> bool {
    path.call.is_none()
        && match path.name {
            Name::Param(param) => !Meaning::Input(param).is_key(),
            Name::AInitial
            | Name::AModified
            | Name::Block(..)
            | Name::Pass(..)
            | Name::Padding
            | Name::Padded
            | Name::FinalIn
            | Name::FinalOut => true,
            name => name.is_result(),
        }
}

/// Whether `digits` has a piece of the key, as where a program prints the wrong buffer.
fn has_key(digits: &str, inputs: &Inputs) -> bool {
    inputs.fields().filter(|(field, _)| Meaning::Input(field.param).is_key()).any(|(_, key)| {
        let key = key.to_string();
        (SHARED_DIGITS..=key.len()).any(|end| digits.contains(&key[end - SHARED_DIGITS..end]))
    })
}

impl Keys {
    pub fn sentence(self) -> &'static str {
        match self {
            Self::LeftOut => "Keys are left out, and so are the values that would give them away.",
            Self::Included => "This report contains keys.",
        }
    }

    /// The digits of the value at `path` in the run of `inputs`, if they may be shown.
    pub(super) fn digits(self, path: Path, value: &Value, inputs: &Inputs) -> Option<String> {
        let digits = value.to_string();
        (self == Self::Included || (is_harmless(path) && !has_key(&digits, inputs))).then_some(digits)
    }

    /// Words from the log, or about it, without any long run of digits that may not be shown.
    pub fn screen(self, text: &str) -> String {
        let characters: Vec<_> = text.chars().collect();
        let is_part = |c: &char| c.is_ascii_hexdigit() || matches!(c, '_' | ':');
        let is_hidden = |run: &[char]| {
            self == Self::LeftOut && run.iter().filter(|c| c.is_ascii_hexdigit()).count() >= SUSPECT_DIGITS
        };
        characters
            .chunk_by(|a, b| is_part(a) && is_part(b))
            .flat_map(|run| if is_hidden(run) { &['…'] } else { run })
            .collect()
    }
}
