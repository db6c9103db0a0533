//! The mistakes that implementations of KASUMI make.

use super::missing_masks;
use crate::algorithms::faults::input_mistakes::{REORDERINGS, byte_orders};
use crate::algorithms::faults::mistakes::{Catalogue, CauseId, Replay, reworded};
use crate::cipher::kasumi::{fl, fo};
use crate::cipher::schedule::RoundKeys;
use crate::trace::{Name, Op, Param, Plain, Value, Wire, Word};

/// Picks out the rotations that are meant.
type Rotations = fn(Name) -> bool;

pub(super) fn add_to(catalogue: &mut Catalogue) {
    byte_orders(catalogue);
    byte_orders_throughout(catalogue);
    inside_kasumi(catalogue);
}

/// One wrong order for the block and the result alike, with or without the key.
fn byte_orders_throughout(catalogue: &mut Catalogue) {
    for order in REORDERINGS {
        let reordered = |param| Some((param, order.apply(catalogue.inputs.get(param)?)));
        let (Some(key), Some(block)) = (reordered(Param::Key), reordered(Param::Input)) else { return };
        for (subject, changes) in [
            ("The block goes in and comes out", vec![block.clone()]),
            ("The key, the block and the result are each taken", vec![key, block]),
        ] {
            catalogue.add(
                order.id,
                &format!("{subject} {}.", order.description),
                &changes,
                order.of_results(catalogue),
            );
        }
    }
}

/// The mistakes in the cipher itself, which any chain can have in its calls.
pub(in crate::algorithms) fn inside_kasumi(catalogue: &mut Catalogue) {
    for (description, rounds) in [
        ("FL and FO are in the wrong order: odd rounds have FL first, and even rounds FO.", 0b1111_1111_u8),
        ("Every round has FL before FO. Even rounds should have FO first.", 0b1010_1010),
        ("Every round has FO before FL. Odd rounds should have FL first.", 0b0101_0101),
    ] {
        catalogue.substitute(CauseId("fl-fo-order"), description, move |replay, name, op, value| {
            Some(reworded(value, reversed_round(replay, name, op, value, rounds)?.into()))
        });
    }
    let places: [(&str, Rotations); 10] = [
        ("every rotation", |_| true),
        ("the key schedule", |name| !matches!(name, Name::FL(..))),
        ("FL", |name| matches!(name, Name::FL(..))),
        ("FL, after AND,", |name| matches!(name, Name::FL(_, Wire::AndRotated))),
        ("FL, after OR,", |name| matches!(name, Name::FL(_, Wire::OrRotated))),
        ("KLi.1", |name| matches!(name, Name::KL(..))),
        ("every KO", |name| matches!(name, Name::KO(..))),
        ("KOi.1", |name| matches!(name, Name::KO(_, 1))),
        ("KOi.3", |name| matches!(name, Name::KO(_, 3))),
        ("KL and FL", |name| matches!(name, Name::KL(..) | Name::FL(..))),
    ];
    for (place, is_there) in places {
        catalogue.substitute(
            CauseId("rotation-direction"),
            &format!("A rotation goes the wrong way: {place} turns right, and should turn left."),
            move |_, name, op, value| match op {
                Op::Rotate(_, by) if is_there(name) => {
                    Some(reworded(value, u16::low(value.word()).rotate_right(2 * by).into()))
                }
                _ => None,
            },
        );
    }
    and_for_or(catalogue);
    missing_masks::add_to(catalogue);
    catalogue.substitute(
        CauseId("ki-split"),
        "KI is split 9‖7, like FI’s input. It should be 7‖9.",
        |replay, name, _, value| match name {
            Name::FI(i, j, Wire::KeyNine) => Some(reworded(value, replay.word(Name::KI(i, j)) >> 7)),
            Name::FI(i, j, Wire::KeySeven) => Some(reworded(value, replay.word(Name::KI(i, j)))),
            _ => None,
        },
    );
    catalogue.substitute(
        CauseId("halves-swapped"),
        "KASUMI’s halves are swapped at the end. Its output is L8‖R8.",
        |_, name, op, value| {
            (name == Name::Output && matches!(op, Op::Concat(..)))
                .then(|| reworded(value, u64::low(value.word()).rotate_left(32).into()))
        },
    );
}

fn and_for_or(catalogue: &mut Catalogue) {
    for (description, swapped) in [
        ("FL has AND where it should have OR, with KLi.2.", false),
        ("FL’s AND and OR are swapped. KLi.1 takes AND, and KLi.2 takes OR.", true),
    ] {
        catalogue.substitute_inside(CauseId("fl-and-for-or"), description, move |replay, _, op, value| match op {
            Op::Or(half, key) => Some(reworded(value, replay.word(half) & replay.word(key))),
            Op::And(half, key) if swapped => Some(reworded(value, replay.word(half) | replay.word(key))),
            _ => None,
        });
    }
}

/// Runs a round's functions the other way round, where bit `i − 1` of `rounds` is set. The cipher still calls them
/// in its own order, so each is handed what it would have had, and the round takes the other's result.
fn reversed_round(replay: &Replay, name: Name, op: Op, value: &Value, rounds: u8) -> Option<u32> {
    let function = if let Op::Xor(_, result) = op { result } else { name };
    let (Name::FL(i, Wire::In | Wire::Out) | Name::FO(i, Wire::In | Wire::Out)) = function else { return None };
    if rounds >> (i - 1) & 1 == 0 {
        return None;
    }
    let subkey = |name| u16::low(replay.word(name));
    let keys = || RoundKeys {
        kl: [1, 2].map(|j| subkey(Name::KL(i, j))),
        ko: [1, 2, 3].map(|j| subkey(Name::KO(i, j))),
        ki: [1, 2, 3].map(|j| subkey(Name::KI(i, j))),
    };
    let x = u32::low(value.word());
    match (name, op) {
        (Name::FL(_, Wire::In), Op::Same(from @ Name::L(_))) => Some(fo(i, x, from, &keys(), &mut Plain)),
        (Name::FO(_, Wire::In), Op::Same(from @ Name::L(_))) => Some(fl(i, x, from, &keys(), &mut Plain)),
        (Name::FL(_, Wire::In) | Name::FO(_, Wire::In), _) => Some(u32::low(replay.word(Name::L(i - 1)))),
        (_, Op::Xor(half, Name::FO(..))) => Some(u32::low(replay.word(half) ^ replay.word(Name::FL(i, Wire::Out)))),
        (_, Op::Xor(half, _)) => Some(u32::low(replay.word(half) ^ replay.word(Name::FO(i, Wire::Out)))),
        _ => None,
    }
}
