//! The mistakes that implementations of f8 make.

use crate::algorithms::faults::input_mistakes::{
    DECIMAL_AS_HEX, as_decimal, as_hex, bearer_off_by_one, byte_orders, direction_inverted, radixes,
};
use crate::algorithms::faults::mistakes::{Catalogue, LENGTH_ROUNDED};
use crate::algorithms::kasumi::mistakes::inside_kasumi;
use crate::algorithms::kgcore::mistakes::keystream;
use crate::trace::{Bits, Name, Op, Param, Value, Wire};

pub(super) fn add_to(catalogue: &mut Catalogue) {
    byte_orders(catalogue);
    radixes(catalogue);
    both_radixes(catalogue);
    direction_inverted(catalogue, Param::Direction);
    bearer_off_by_one(catalogue, Param::Bearer);
    inside_kasumi(catalogue);
    keystream(catalogue);
    length_rounded_down(catalogue);
}

fn both_radixes(catalogue: &mut Catalogue) {
    let numbers = [Param::Count, Param::Bearer].map(|param| (param, catalogue.inputs.word(param)));
    let hex = numbers.map(|(param, number)| (param, as_hex(number)));
    let decimal = numbers.map(|(param, number)| (param, as_decimal(number)));
    catalogue.change(DECIMAL_AS_HEX, "The decimal digits of both COUNT and BEARER are read as hex.", &hex);
    catalogue.change(DECIMAL_AS_HEX, "The hex digits of both COUNT and BEARER are read as decimal.", &decimal);
}

/// The last bits are then either the data's own, or zeros.
fn length_rounded_down(catalogue: &mut Catalogue) {
    let (data, whole) = (catalogue.inputs.bits(Param::Data), catalogue.inputs.used_bits(Param::Data) / 8 * 8);
    for tail in [data.slice(whole, 8), Bits::from_word(0, 8)] {
        catalogue.substitute(
            LENGTH_ROUNDED,
            "LENGTH is rounded down to whole bytes, so the last bits are not ciphered.",
            move |_, name, op, value| {
                let start = match (name, op) {
                    (Name::Output, Op::Stream { .. }) => 0,
                    (Name::Block(n, Wire::Data), _) if n == whole / 64 => 64 * n,
                    _ => return None,
                };
                Some(Value::Bits(
                    Bits::join(&[value.bits().slice(0, whole - start), tail.clone()]).slice(0, value.width()),
                ))
            },
        );
    }
}
