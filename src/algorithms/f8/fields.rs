//! f8's inputs.

use crate::algorithms::model::descriptor::RadioInputs;
use crate::algorithms::model::field::{COUNT, DIRECTION, Rule};
use crate::algorithms::{Field, Kind, Unit};
use crate::cipher::f8::MAX_LENGTH;
use crate::trace::{Name, Param};

const IV: Field = Field {
    rule: Some(Rule {
        holds: |iv| iv.trailing_zeros() >= 26,
        demand: "must end in 26 zero bits, after COUNT, BEARER and DIRECTION. Check its byte order",
    }),
    sample: Some(|word| word >> 90 << 26),
    ..Field::new(Param::Iv, "IV", Kind::Exact(64))
};

pub(super) const FIELDS: &[Field] = &[
    Field::new(Param::Key, "CK", Kind::Exact(128)),
    COUNT.direct(),
    Field::new(Param::Bearer, "BEARER", Kind::Number(5)).direct(),
    DIRECTION.direct(),
    IV.radio(),
    Field::decimal(Param::Length, "LENGTH", 1..=MAX_LENGTH, Unit::Bits).length_of(Param::Data),
    Field { printed_as: Some("Plaintext"), ..Field::bits(Param::Data, "Data") },
];

/// The IV is register A as it is first assembled.
pub(super) const RADIO: RadioInputs =
    RadioInputs { direct_label: "Fields", radio_label: "Packed IV", equivalent: |run, _| run.word(Name::AInitial) };
