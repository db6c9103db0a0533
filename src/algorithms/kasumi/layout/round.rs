//! One Feistel round, with room for its crossing. Decryption reads the same drawing from the bottom up.

use super::rounds::{function_box, functions, mixed_half};
use crate::algorithms::{Alteration, Part};
use crate::diagram::{CENTRED, END, START, Side, Size, Sketch, Tone};
use crate::trace::{Mode, Name, Param};
use crate::wording::subscript;

pub(crate) const ROUND_SIZE: Size = Size { width: 330, height: 330 };

// Across: the two halves' wires.
const LEFT: i32 = 56;
const RIGHT: i32 = 274;
// Down: the halves before and after, the round function, and the ends of the crossing.
const TOP: i32 = 46;
const FUNCTION: i32 = 132;
const CROSSING: [i32; 2] = [184, 254];
const BOTTOM: i32 = 284;

pub(crate) fn round(sketch: &mut Sketch, mode: Mode, i: u8, alteration: &Alteration) {
    let mixed = mixed_half(mode, i);
    let (kept, first_block, last_block) = match mode {
        Mode::Encrypt => (Name::R(i), Name::Param(Param::Input), Name::Output),
        Mode::Decrypt => (Name::L(i - 1), Name::Output, Name::Param(Param::Input)),
    };
    let [above, below] = CROSSING;
    sketch.wire(kept, &[(LEFT, TOP), (LEFT, above), (RIGHT, below), (RIGHT, BOTTOM)]);
    sketch.wire(mixed, &[(RIGHT, TOP), (RIGHT, above), (LEFT, below), (LEFT, BOTTOM)]);
    sketch.caption((165, below), 2, CENTRED, "the halves change places");
    round_function(sketch, i, mixed, alteration);
    for (n, y) in [(i - 1, TOP), (i, BOTTOM)] {
        sketch.chip(Name::L(n), (LEFT, y), Side::Right);
        sketch.chip(Name::R(n), (RIGHT, y), Side::Left);
        sketch.beside((LEFT, y), -38, END, subscript("L", &[n]));
        sketch.beside((RIGHT, y), 38, START, subscript("R", &[n]));
    }
    if i == 1 {
        block(sketch, first_block, 0, [TOP, 27, 10]);
    }
    if i == alteration.rounds() {
        block(sketch, last_block, i, [BOTTOM, 303, 320]);
    }
}

/// FL and FO in the round's order, with their result on its way into the gate that makes `mixed`.
fn round_function(sketch: &mut Sketch, i: u8, mixed: Name, alteration: &Alteration) {
    let functions = functions(i);
    let [(_, first), (_, second)] = functions;
    sketch.dot(first, (LEFT, FUNCTION));
    sketch.enclosure((72, FUNCTION - 22), (178, FUNCTION + 22));
    sketch.caption((125, FUNCTION + 22), 10, CENTRED, "the round function");
    let mut from = LEFT;
    for ((label, of), x) in functions.into_iter().zip([98, 152]) {
        sketch.arrow(of, &[(from, FUNCTION), (x - 18, FUNCTION)]);
        let is_off = matches!(of, Name::FL(..)) && alteration.is_off(Part::FL);
        let tone = if is_off { Tone::Off } else { Tone::Key };
        sketch.tone = tone;
        sketch.arrow_short_of(of, &[(x, FUNCTION - 40), (x, FUNCTION)], 13);
        sketch.tone = Tone::Plain;
        let stems: &[_] = if let Name::FL(..) = of { &["KL"] } else { &["KO", "KI"] };
        let keys: Vec<_> = stems.iter().map(|stem| subscript(stem, &[i])).collect();
        sketch.caption((x, FUNCTION - 40), -8, CENTRED.tone(tone), keys.join(", "));
        function_box(sketch, alteration, (label, of), (x, FUNCTION), (if is_off { 42 } else { 36 }, 26));
        from = x;
    }
    sketch.wire(second, &[(from, FUNCTION), (220, FUNCTION)]);
    sketch.chip(second, (220, FUNCTION), Side::Below);
    sketch.xor(mixed, &[(220, FUNCTION), (RIGHT, FUNCTION)]);
}

/// The whole block that the halves `n` are cut from or joined into, given the heights of the halves, the fork and it.
fn block(sketch: &mut Sketch, block: Name, n: u8, [halves, fork, y]: [i32; 3]) {
    const MIDDLE: i32 = 134;
    for (half, x) in [(Name::L(n), LEFT), (Name::R(n), RIGHT)] {
        let of = if block == Name::Output { block } else { half };
        sketch.wire(of, &[(MIDDLE, y), (MIDDLE, fork), (x, fork), (x, halves)]);
    }
    sketch.chip(block, (MIDDLE, y), Side::Right);
    sketch.beside((MIDDLE, y), -67, END, if block == Name::Output { "output" } else { "input" });
}
