//! Valid inputs from a source of random words, and a source that can be repeated.

use crate::algorithms::{Algorithm, Field, Inputs, Kind, Need, Source};
use crate::cipher::Kasumi;
use crate::trace::{Bits, Param, Value, Word};

/// Words that follow from `text` alone: KASUMI in counter mode, keyed with the text's FNV-1a hash. A class set's link
/// and a seed of test inputs must go on giving the same numbers, so this can never change.
pub(crate) fn words_from(text: &str) -> impl FnMut() -> u128 + use<> {
    const BASIS: u128 = 0x6C62_272E_07BB_0142_62B8_2175_6295_C58D;
    const PRIME: u128 = 1 << 88 | 0x13B;
    let kasumi = Kasumi::new(text.bytes().fold(BASIS, |hash, byte| (hash ^ byte.widen()).wrapping_mul(PRIME)));
    let mut counter = 0;
    move || {
        counter += 2;
        kasumi.encrypt(counter).widen() << 64 | kasumi.encrypt(counter + 1).widen()
    }
}

/// Which fields get a random value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fill {
    Required,
    /// The optional fields and the settings too.
    #[cfg_attr(not(test), expect(dead_code, reason = "only the property tests want odd settings"))]
    Everything,
}

impl Inputs {
    /// Data and keystreams get `bits` bits, which must be within the algorithm's limits, rounded up where it counts
    /// octets.
    pub fn random(
        algorithm: Algorithm,
        source: Source,
        bits: usize,
        fill: Fill,
        next: &mut dyn FnMut() -> u128,
    ) -> Self {
        let is_filled = |field: &&Field| match field.need {
            Need::Required => true,
            Need::Optional | Need::Default(_) => fill != Fill::Required,
            Need::Follows(_) => field.stands_alone(algorithm),
        };
        let mut values = Vec::new();
        for field in algorithm.fields_from(source).filter(is_filled) {
            let word = next();
            let value = match (field.sample, field.kind) {
                (Some(sample), _) => field.value(sample(word)),
                (_, Kind::Exact(width) | Kind::Number(width)) => field.value(word >> (128 - width)),
                (_, Kind::Decimal { min, max, unit }) => field.value(match unit.bits() {
                    Some(size) => bits.div_ceil(size).widen(),
                    None => min.widen() + word % (max.widen() - min.widen() + 1),
                }),
                (_, Kind::Choice(_)) => field.value(word & 1),
                (_, Kind::Bits { .. }) => {
                    let len = match (field.param, field.fixed_sizes()) {
                        (Param::Kc, _) if fill == Fill::Required => 64,
                        (Param::Kc, _) => 64 + usize::low(word % 65),
                        (_, Some(sizes)) => sizes[usize::low(word) % sizes.len()],
                        (param, None) => bits.next_multiple_of(algorithm.length_of(param).map_or(1, Field::unit_bits)),
                    };
                    Value::Bits(Bits::random(len, next))
                }
            };
            values.push((field.param, value));
        }
        Self::new(algorithm, &values).expect("each value is within its field's range")
    }
}
