//! The mistakes that implementations of KGCORE's chain make.

use crate::algorithms::faults::input_mistakes::{bearer_off_by_one, byte_orders, direction_inverted, radixes};
use crate::algorithms::faults::mistakes::{Catalogue, CauseId, KEY_MODIFIER_WRONG, NO_FEEDBACK, reworded};
use crate::algorithms::kasumi::mistakes::inside_kasumi;
use crate::trace::{Bits, Name, Op, Param, Value, Wire};

/// What a block counter becomes.
type Counter = fn(u128) -> u128;

pub(super) fn add_to(catalogue: &mut Catalogue) {
    byte_orders(catalogue);
    radixes(catalogue);
    direction_inverted(catalogue, Param::Cd);
    bearer_off_by_one(catalogue, Param::Cb);
    inside_kasumi(catalogue);
    keystream(catalogue);
    last_block(catalogue);
}

pub(crate) fn key_modifier(catalogue: &mut Catalogue) {
    let km = catalogue.run.word(Name::KM).unwrap_or(0);
    catalogue.replace(CauseId("key-modifier-missing"), "The key modifier KM is left out.", Name::KM, 0);
    for (part, mask) in [
        ("first byte", 0xFF << 120),
        ("first 32 bits", u128::MAX << 96),
        ("left half", u128::MAX << 64),
        ("right half", u128::MAX >> 64),
        ("last byte", 0xFF),
    ] {
        catalogue.replace(
            KEY_MODIFIER_WRONG,
            &format!("The key modifier KM covers only the key’s {part}."),
            Name::KM,
            km & mask,
        );
    }
}

/// A keystream that ends inside a block, and takes the low end of that block.
pub(crate) fn last_block(catalogue: &mut Catalogue) {
    // Fewer bits than this would too often match by chance.
    const LEAST_TAIL: usize = 16;
    let len = catalogue.run.chain().width(Name::Output);
    let (n, tail) = (len / 64, len % 64);
    if tail < LEAST_TAIL {
        return;
    }
    let description = "The keystream’s last bits are taken from the right of their block. They should be its left.";
    catalogue.substitute(CauseId("last-block-wrong-end"), description, move |replay, _, op, value| {
        let low_end = || Bits::from_word(replay.word(Name::Block(n, Wire::Out)), tail);
        matches!(op, Op::Stream { .. }).then(|| Value::Bits(Bits::join(&[value.bits().slice(0, 64 * n), low_end()])))
    });
}

/// The mistakes with the key modifier, the counter and the feedback.
pub(crate) fn keystream(catalogue: &mut Catalogue) {
    key_modifier(catalogue);
    let counters: [(_, _, Counter); 3] = [
        (CauseId("blkcnt-from-one"), "BLKCNT starts at 1. It should start at 0.", |n| n + 1),
        (CauseId("blkcnt-left-out"), "BLKCNT is left out of each block’s input.", |_| 0),
        (CauseId("blkcnt-wraps"), "BLKCNT wraps at 256. It should be 64 bits wide.", |n| n % 256),
    ];
    for (id, description, counter) in counters {
        catalogue.substitute(id, description, move |_, name, _, value| {
            matches!(name, Name::Block(_, Wire::Counter)).then(|| reworded(value, counter(value.word())))
        });
    }
    catalogue.substitute(
        NO_FEEDBACK,
        "There is no feedback: the last keystream block is left out of each block’s input.",
        |replay, _, op, value| match op {
            Op::Xor3(_, _, feedback) => Some(reworded(value, value.word() ^ replay.word(feedback))),
            _ => None,
        },
    );
}
