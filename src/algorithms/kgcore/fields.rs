//! KGCORE's inputs, and the key that A5/3 and GEA3 stretch into its CK.

use crate::algorithms::{Example, Field, Kind, Need, Unit};
use crate::cipher::{MAX_BITS, mobile};
use crate::trace::Param;

pub(crate) const KC: Field = Field { printed_as: Some("Kc"), ..Field::bits(Param::Kc, "Kc") };
pub(crate) const KLEN: Field = Field {
    printed_as: Some("KLEN"),
    ..Field::decimal(Param::Klen, "KLEN", mobile::KLEN, Unit::Bits).length_of(Param::Kc)
};

pub(super) const FIELDS: &[Field] = &[
    Field::new(Param::Ck, "CK", Kind::Exact(128)),
    Field::new(Param::Ca, "CA", Kind::Number(8)),
    Field::new(Param::Cb, "CB", Kind::Number(5)),
    Field::new(Param::Cc, "CC", Kind::Number(32)),
    Field::new(Param::Cd, "CD", Kind::Number(1)),
    Field::new(Param::Ce, "CE", Kind::Number(16)).need(Need::Default(0)).rare(),
    Field::decimal(Param::Cl, "CL", 1..=MAX_BITS, Unit::Bits).setting(),
];

/// No document tests KGCORE alone, so these are what A5/3's first set gives it.
pub(super) const EXAMPLE: Example = Example::Digits(&[
    (Param::Ck, "2BD6459F82C5BC002BD6459F82C5BC00"),
    (Param::Ca, "0F"),
    (Param::Cb, "0"),
    (Param::Cc, "0024F20F"),
    (Param::Cd, "0"),
    (Param::Cl, "228"),
]);
