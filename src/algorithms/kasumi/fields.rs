//! KASUMI's inputs.

use crate::algorithms::{Field, Kind, Need, Unit};
use crate::trace::Param;

const REPEAT: Field = Field {
    sample: Some(|word| if word % 4 == 3 { 3 } else { 1 }),
    ..Field::decimal(Param::Repeat, "KASUMI calls", 1..=10_000, Unit::Passes)
};

pub(super) const FIELDS: &[Field] = &[
    Field::new(Param::Key, "Key", Kind::Exact(128)),
    Field::new(Param::Input, "Input", Kind::Exact(64)),
    Field::new(Param::Decrypt, "Mode", Kind::Choice(["encrypt", "decrypt"])).setting().need(Need::Default(0)),
    REPEAT.setting().need(Need::Default(1)).rare(),
];
