//! The layouts of KASUMI's three zoom levels: the rounds, FL or FO, and FI.

use crate::algorithms::model::alteration::ROUNDS;
use crate::algorithms::{Alteration, Part};
use crate::diagram::{CENTRED, END, Point, START, Side, Size, Sketch, Tone};
use crate::trace::Wire::{And, AndRotated, In, KeyNine, KeySeven, L, Nine, Or, OrRotated, Out, R, Seven};
use crate::trace::{Mode, Name, Sbox, Section, Wire};
use crate::wording::subscript;

/// The size that these drawings are laid out at.
pub(crate) const SIZE: Size = Size { width: 330, height: 412 };

/// Round `i`'s two boxes in the order that the left half meets them: each one's label and its result.
pub(super) fn functions(i: u8) -> [(&'static str, Name); 2] {
    let (fl, fo) = (("FL", Name::FL(i, Out)), ("FO", Name::FO(i, Out)));
    if i % 2 == 1 { [fl, fo] } else { [fo, fl] }
}

/// The box of a round's FL or FO, whose result is `of`.
pub(super) fn function_box(
    sketch: &mut Sketch,
    alteration: &Alteration,
    (label, of): (&str, Name),
    at: Point,
    size: Point,
) {
    let (Name::FL(i, _) | Name::FO(i, _)) = of else { return };
    let is_off = matches!(of, Name::FL(..)) && alteration.is_off(Part::FL);
    let label = if is_off { label.to_owned() } else { subscript(label, &[i]) };
    sketch.switchable(&label, is_off, |sketch, label| sketch.function(of, at, size, label));
}

/// The half that round `i`'s XOR makes.
pub(super) fn mixed_half(mode: Mode, i: u8) -> Name {
    if mode == Mode::Decrypt { Name::R(i - 1) } else { Name::L(i) }
}

/// The digits stand outside the two rails, which leaves the crossing half of each round's height.
pub(crate) fn rounds(sketch: &mut Sketch, mode: Mode, alteration: &Alteration) {
    const PITCH: i32 = 47;
    // Across: the rails, and the digits of their halves.
    const RAILS: [i32; 2] = [100, 230];
    const DIGITS: [i32; 2] = [56, 274];
    let ([left, right], last) = (RAILS, alteration.rounds());
    let level = |i: u8| 12 + PITCH * i32::from(i);
    for i in last + 1..=ROUNDS {
        sketch.switchable(&format!("Round {i}"), true, |sketch, label| {
            sketch.closed_function(Name::L(i), (SIZE.width / 2, level(i) - 16), (right - left, 28), label);
        });
    }
    for i in 0..=last {
        let y = level(i);
        for (name, (digits, rail)) in [Name::L(i), Name::R(i)].into_iter().zip(DIGITS.into_iter().zip(RAILS)) {
            sketch.wire(name, &[(rail, y), (digits, y)]);
            sketch.chip(name, (digits, y), Side::Below);
        }
        sketch.beside((DIGITS[0], y), -37, END, subscript("L", &[i]));
        sketch.beside((DIGITS[1], y), 37, START, subscript("R", &[i]));
    }
    for i in 1..=last {
        let (top, bottom) = (level(i - 1), level(i));
        let (y, crossing) = (top + 12, top + 22);
        let (result, functions) = (mixed_half(mode, i), functions(i));
        let [(_, first), (_, second)] = functions;
        sketch.band(Section::Round(i), result, (left - 7, top), (right + 9, bottom));
        sketch.dot(first, (left, y));
        sketch.wire(first, &[(left, top), (left, y), (131, y)]);
        sketch.wire(second, &[(131, y), (182, y)]);
        sketch.xor(result, &[(182, y), (right, y)]);
        sketch.wire(result, &[(right, top), (right, crossing), (left, bottom)]);
        sketch.wire(result, &[(left, y), (left, crossing), (right, bottom)]);
        for (function, x) in functions.into_iter().zip([134, 184]) {
            function_box(sketch, alteration, function, (x, y), (44, 18));
        }
    }
}

/// A 32-bit function's input and its two halves, at the top of the drawing.
fn split(sketch: &mut Sketch, at: impl Fn(Wire) -> Name, from: &str, (left, right): (i32, i32)) {
    let middle = i32::midpoint(left, right) - 20;
    sketch.chip(at(In), (middle, 10), Side::Right);
    sketch.beside((middle, 10), -40, END, format!("from {from}"));
    sketch.wire(at(L(0)), &[(middle, 10), (middle, 26), (left, 26), (left, 42)]);
    sketch.wire(at(R(0)), &[(middle, 26), (right, 26), (right, 42)]);
    sketch.chip(at(L(0)), (left, 42), Side::Right);
    sketch.chip(at(R(0)), (right, 42), Side::Left);
}

fn join(sketch: &mut Sketch, out: Name, (left, right): (i32, i32)) {
    let middle = i32::midpoint(left, right) - 20;
    sketch.wire(out, &[(left, 366), (left, 384), (right, 384), (right, 366)]);
    sketch.wire(out, &[(middle, 384), (middle, 402)]);
    sketch.chip(out, (middle, 402), Side::Right);
}

pub(crate) fn fl(sketch: &mut Sketch, i: u8, alteration: &Alteration) {
    let at = |wire| Name::FL(i, wire);
    let (left, right) = (30, 300);
    let from = if i % 2 == 1 { subscript("L", &[i - 1]) } else { subscript("FO", &[i]) };
    if alteration.is_off(Part::FL) {
        return fl_switched_off(sketch, i, &from);
    }
    split(sketch, at, &from, (left, right));
    // The second half mirrors the first.
    let halves = [(at(And), at(AndRotated), at(R(1)), "AND", 1, 140), (at(Or), at(OrRotated), at(L(1)), "OR", -1, 288)];
    for ((gated, rotated, result, gate, sign, y), j) in halves.into_iter().zip(1..) {
        let x = |from_source: i32| 165 + sign * (from_source - 135);
        sketch.dot(gated, (x(0), y));
        sketch.arrow(gated, &[(x(0), y), (x(36), y)]);
        sketch.operation(gated, (x(56), y), 40, gate);
        sketch.arrow(rotated, &[(x(76), y), (x(140), y)]);
        sketch.chip(gated, (x(106), y), Side::Below);
        sketch.operation(rotated, (x(163), y), 46, "<<< 1");
        sketch.xor(result, &[(x(186), y), (x(270), y)]);
        sketch.chip(rotated, (x(220), y), Side::Below);
        sketch.tone = Tone::Key;
        sketch.wire(gated, &[(x(56), y - 48), (x(56), y)]);
        sketch.tone = Tone::Plain;
        sketch.chip(Name::KL(i, j), (x(56), y - 48), if sign > 0 { Side::Right } else { Side::Left });
        sketch.caption((x(56), y - 48), -19, CENTRED.tone(Tone::Key), subscript("KL", &[i, j]));
    }
    sketch.wire(at(R(1)), &[(right, 42), (right, 184)]);
    sketch.chip(at(R(1)), (right, 184), Side::Left);
    sketch.wire(at(Or), &[(right, 184), (right, 288)]);
    sketch.wire(at(And), &[(left, 42), (left, 140)]);
    sketch.wire(at(L(1)), &[(left, 140), (left, 340)]);
    sketch.chip(at(L(1)), (left, 340), Side::Right);
    sketch.wire(at(Out), &[(left, 340), (left, 366)]);
    sketch.wire(at(Out), &[(right, 288), (right, 366)]);
    join(sketch, at(Out), (left, right));
}

fn fl_switched_off(sketch: &mut Sketch, i: u8, from: &str) {
    let (input, output, x) = (Name::FL(i, In), Name::FL(i, Out), SIZE.width / 2);
    sketch.wire(output, &[(x, 60), (x, 352)]);
    sketch.chip(input, (x, 60), Side::Right);
    sketch.beside((x, 60), -40, END, format!("from {from}"));
    sketch.switchable("FL", true, |sketch, label| sketch.closed_function(output, (x, 206), (180, 160), label));
    sketch.chip(output, (x, 352), Side::Right);
    sketch.beside((x, 352), -40, END, "unchanged");
}

pub(crate) fn fo(sketch: &mut Sketch, i: u8) {
    const PITCH: i32 = 108;
    let at = |wire| Name::FO(i, wire);
    let (left, right) = (166, 304);
    let from = if i % 2 == 1 { subscript("FL", &[i]) } else { subscript("L", &[i - 1]) };
    split(sketch, at, &from, (left, right));
    for j in 1..=3 {
        let top = 42 + PITCH * i32::from(j - 1);
        let (keyed, mixed, result) = (Name::FI(i, j, In), Name::FI(i, j, Out), at(R(j)));
        sketch.wire(keyed, &[(left, top), (left, top + 50)]);
        sketch.wire(result, &[(left, top + 50), (left, top + 89), (right, top + 97), (right, top + PITCH)]);
        sketch.wire(result, &[(right, top), (right, top + 89), (left, top + 97), (left, top + PITCH)]);
        sketch.dot(result, (right, top + 79));
        sketch.xor(result, &[(right, top + 79), (left, top + 79)]);
        // FI's input and output are tapped off to the side, where there is room for the published digits.
        for (name, y) in [(keyed, top + 35), (mixed, top + 65)] {
            sketch.wire(name, &[(left, y), (left + 52, y)]);
            sketch.chip(name, (left + 52, y), Side::Right);
        }
        sketch.tone = Tone::Key;
        sketch.xor(keyed, &[(66, top + 22), (left, top + 22)]);
        sketch.arrow(mixed, &[(66, top + 50), (left - 24, top + 50)]);
        sketch.tone = Tone::Plain;
        for (stem, name, y) in [("KO", Name::KO(i, j), top + 22), ("KI", Name::KI(i, j), top + 50)] {
            sketch.chip(name, (66, y), Side::AboveRight);
            sketch.beside((66, y), -23, END.tone(Tone::Key), subscript(stem, &[i, j]));
        }
        sketch.function(mixed, (left, top + 50), (48, 20), subscript("FI", &[i, j]));
        sketch.chip(at(L(j)), (left, top + PITCH), Side::Right);
        sketch.chip(result, (right, top + PITCH), Side::Left);
    }
    join(sketch, at(Out), (left, right));
}

pub(crate) fn fi(sketch: &mut Sketch, i: u8, j: u8, alteration: &Alteration) {
    let at = |wire| Name::FI(i, j, wire);
    let sbox = |sketch: &mut Sketch, sbox: Sbox, wire, place| {
        let is_off = alteration.is_off(sbox);
        let star = if !is_off && alteration.is_edited(sbox) { "*" } else { "" };
        sketch.switchable(&format!("{}{star}", sbox.label()), is_off, |sketch, label| {
            sketch.operation(at(wire), place, if is_off { 48 } else { 40 }, label);
        });
    };
    let (nine, seven, middle) = (105, 225, 165);
    sketch.chip(at(In), (middle, 10), Side::Right);
    sketch.text((nine - 8, 24), END.strong().tone(Tone::Nine), "nine");
    sketch.text((seven + 8, 24), START.strong().tone(Tone::Seven), "seven");

    // FI is the same four operations twice over, with the key added between.
    for (n, top) in [(0, 40), (3, 220)] {
        sketch.tone = Tone::Nine;
        sketch.wire(at(Nine(n + 1)), &[(nine, top), (nine, top + 46)]);
        sbox(sketch, Sbox::S9, Nine(n + 1), (nine, top + 23));
        sketch.wire(at(Nine(n + 2)), &[(nine, top + 46), (nine, top + 92)]);
        sketch.wire(at(Seven(n + 2)), &[(nine, top + 92), (nine, top + 114)]);
        sketch.dot(at(Seven(n + 2)), (nine, top + 114));
        sketch.xor(at(Seven(n + 2)), &[(nine, top + 114), (seven, top + 114)]);
        sketch.caption((middle, top + 114), -9, CENTRED, "low 7 bits");
        sketch.tone = Tone::Seven;
        sketch.dot(at(Nine(n + 2)), (seven, top + 23));
        sketch.xor(at(Nine(n + 2)), &[(seven, top + 23), (178, top + 23), (178, top + 69), (nine, top + 69)]);
        sketch.caption((148, top + 69), -9, CENTRED, "widen");
        sketch.wire(at(Seven(n + 1)), &[(seven, top), (seven, top + 92)]);
        sbox(sketch, Sbox::S7, Seven(n + 1), (seven, top + 69));
        sketch.wire(at(Seven(n + 2)), &[(seven, top + 92), (seven, top + 136)]);
        for (k, (nine_y, seven_y)) in (n..).zip([(0, 0), (46, 92), (92, 136)]) {
            sketch.chip(at(Nine(k)), (nine, top + nine_y), Side::Left);
            sketch.chip(at(Seven(k)), (seven, top + seven_y), Side::Right);
        }
    }
    sketch.tone = Tone::Nine;
    sketch.wire(at(Nine(0)), &[(middle, 10), (middle, 25), (nine, 25), (nine, 40)]);
    sketch.wire(at(Nine(3)), &[(nine, 154), (nine, 220)]);
    sketch.wire(at(Out), &[(nine, 334), (nine, 366), (middle + 8, 386), (middle + 8, 402)]);
    sketch.tone = Tone::Seven;
    sketch.wire(at(Seven(0)), &[(middle, 25), (seven, 25), (seven, 40)]);
    sketch.wire(at(Seven(3)), &[(seven, 176), (seven, 220)]);
    sketch.wire(at(Out), &[(seven, 356), (seven, 369), (middle - 8, 386), (middle - 8, 402)]);
    sketch.tone = Tone::Key;
    sketch.xor(at(Nine(3)), &[(68, 198), (nine, 198)]);
    sketch.xor(at(Seven(3)), &[(260, 198), (seven, 198)]);
    sketch.chip(at(KeyNine), (68, 198), Side::Nowhere);
    sketch.chip(at(KeySeven), (260, 198), Side::Nowhere);
    sketch.beside((68, 198), -18, END.tone(Tone::Key), "KI low 9");
    sketch.beside((260, 198), 16, START.tone(Tone::Key), "KI top 7");
    sketch.chip(at(Out), (middle, 402), Side::Right);
    sketch.beside((middle, 402), -26, END, "seven ‖ nine");
}
