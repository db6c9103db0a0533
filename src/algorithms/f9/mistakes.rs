//! The mistakes that implementations of f9 make.

use crate::algorithms::faults::input_mistakes::{byte_orders, direction_inverted, radixes};
use crate::algorithms::faults::mistakes::{Catalogue, CauseId, LENGTH_ROUNDED, NO_FEEDBACK, reworded};
use crate::algorithms::kasumi::mistakes::inside_kasumi;
use crate::algorithms::kgcore::mistakes::key_modifier;
use crate::trace::{Bits, Name, Op, Param, Value, Wire};
use std::ops::{BitOr, BitXor};

pub(super) fn add_to(catalogue: &mut Catalogue) {
    byte_orders(catalogue);
    radixes(catalogue);
    direction_inverted(catalogue, Param::Direction);
    count_and_fresh(catalogue);
    inside_kasumi(catalogue);
    key_modifier(catalogue);
    chain(catalogue);
    padding(catalogue);
}

fn count_and_fresh(catalogue: &mut Catalogue) {
    let [count, fresh] = [Param::Count, Param::Fresh].map(|param| catalogue.inputs.word::<u128>(param));
    for (id, description, new_count, new_fresh) in [
        (CauseId("count-fresh-swapped"), "COUNT and FRESH are swapped.", fresh, count),
        (CauseId("count-fresh-overwritten"), "COUNT is written over FRESH.", count, count),
        (CauseId("count-fresh-overwritten"), "FRESH is written over COUNT.", fresh, fresh),
        (CauseId("count-fresh-overwritten"), "FRESH is written over COUNT, and its own place stays zero.", fresh, 0),
        (CauseId("count-fresh-overwritten"), "COUNT is written over FRESH, and its own place stays zero.", 0, count),
    ] {
        catalogue.change(id, description, &[(Param::Count, new_count), (Param::Fresh, new_fresh)]);
    }
}

fn chain(catalogue: &mut Catalogue) {
    catalogue.substitute(
        NO_FEEDBACK,
        "There is no chaining: each block is encrypted without the last output.",
        |replay, name, _, value| match name {
            Name::Block(n, Wire::In) => Some(reworded(value, replay.word(Name::Block(n, Wire::Data)))),
            _ => None,
        },
    );
    catalogue.substitute(
        CauseId("mac-wrong-half"),
        "MAC-I is the right half of the last block. It should be the left.",
        |replay, name, op, value| {
            (name == Name::Output && matches!(op, Op::Slice(..))).then(|| reworded(value, replay.word(Name::FinalOut)))
        },
    );
}

/// Each wrong way to end the padded string, after COUNT and FRESH.
fn padding(catalogue: &mut Catalogue) {
    let (message, given) =
        (catalogue.inputs.bits(Param::Data), catalogue.inputs.get(Param::Data).map(Value::bits).unwrap_or_default());
    let (len, bytes) = (message.len(), message.len().next_multiple_of(8));
    let [direction, zero, one] = [catalogue.inputs.word(Param::Direction), 0, 1].map(|bit| Bits::from_word(bit, 1));
    let ending = Bits::join(&[direction.clone(), one.clone()]);
    let right = Bits::join(&[message.clone(), ending.clone()]);
    // The right string, with the given bits from LENGTH up to `end` mixed into it.
    let overlaid = |end: usize, mix: fn(bool, bool) -> bool| -> Bits {
        (0..end.max(right.len())).map(|k| mix(right.bit(k), (len..end).contains(&k) && given.bit(k))).collect()
    };
    // DIRECTION is ORed into the message's last byte as it was given, and the 1 is XORed in after that.
    let unmasked = overlaid(bytes, bool::bitor);
    let unmasked = if len + 1 < bytes && given.bit(len + 1) { unmasked.flipped(len + 1) } else { unmasked };
    let (rounded, padding, let_in) = (LENGTH_ROUNDED, CauseId("f9-padding"), CauseId("bits-past-length"));
    let past = "Bits past LENGTH are let into the padding. They should be cleared first.";
    let tails = [
        (rounded, "LENGTH is rounded up to whole bytes.", vec![given.slice(0, bytes), ending.clone()]),
        (rounded, "LENGTH is rounded up to whole bytes.", vec![message.slice(0, bytes), ending.clone()]),
        (rounded, "LENGTH is rounded down to whole bytes.", vec![message.slice(0, len / 8 * 8), ending.clone()]),
        (padding, "The padding lacks its single 1 bit.", vec![message.clone(), direction.clone()]),
        (padding, "The padding lacks its single 1 bit.", vec![message.clone(), direction.clone(), zero]),
        (padding, "DIRECTION is left out of the padded string.", vec![message.clone(), one.clone()]),
        (
            padding,
            "The padding’s 1 comes before DIRECTION. It should come after.",
            vec![message.clone(), one, direction],
        ),
        (padding, "The message is padded with zeros alone, without DIRECTION or the 1.", vec![message.clone()]),
        (
            padding,
            "DIRECTION and the 1 start a new block. They should follow the message at once.",
            vec![message.slice(0, len.next_multiple_of(64)), ending],
        ),
        (padding, "The padded string has a block of zeros too many.", vec![right.slice(0, right.len() + 64)]),
        (
            let_in,
            "The message’s last byte is not masked: DIRECTION is ORed with its bits past LENGTH, and the 1 XORed.",
            vec![unmasked],
        ),
        (let_in, past, vec![overlaid(bytes, bool::bitor)]),
        (let_in, past, vec![overlaid(bytes, bool::bitxor)]),
        (let_in, past, vec![overlaid(len.next_multiple_of(64), bool::bitor)]),
        (let_in, past, vec![overlaid(len.next_multiple_of(64), bool::bitxor)]),
    ];
    for (id, description, parts) in tails {
        let tail = Bits::join(&parts);
        catalogue.substitute(id, description, move |_, name, _, value| {
            (name == Name::Padded).then(|| {
                Value::Bits(Bits::join(&[value.bits().slice(0, 64), tail.slice(0, tail.len().next_multiple_of(64))]))
            })
        });
    }
}
