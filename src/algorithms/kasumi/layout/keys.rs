//! The layouts of the key schedule: the key into Kj and Kj′, and those into one round's subkeys.

use crate::algorithms::Algorithm;
use crate::algorithms::kasumi::table::subkeys_of;
use crate::diagram::{CENTRED, END, START, Side, Sketch, Tone};
use crate::trace::{Graph, Name, Op, Param};
use crate::wording::subscript;

/// From the middle of a 16-bit chip to just outside it.
const WORD: i32 = 20;

pub(crate) fn key_words(sketch: &mut Sketch) {
    sketch.tone = Tone::Key;
    sketch.chip(Name::Param(Param::Key), (165, 10), Side::Nowhere);
    for j in 1..=8 {
        let y = 24 + 47 * i32::from(j);
        let (k, c, k_prime) = (Name::K(j), Name::C(j), Name::KPrime(j));
        if j == 1 {
            sketch.wire(k, &[(165, 10), (14, 10), (14, y - 47)]);
        }
        sketch.arrow_short_of(k, &[(14, y - 47), (14, y), (60, y)], WORD);
        sketch.chip(k, (60, y), Side::Nowhere);
        sketch.caption((60, y), -18, CENTRED.tone(Tone::Key), Algorithm::Kasumi.label(k));
        sketch.xor(k_prime, &[(60, y), (128, y)]);
        sketch.wire(k_prime, &[(168, y - 20), (128, y - 20), (128, y)]);
        sketch.chip(c, (168, y - 20), Side::Nowhere);
        sketch.beside((168, y - 20), 24, START, subscript("C", &[j]));
        sketch.arrow_short_of(k_prime, &[(128, y), (246, y)], WORD);
        sketch.chip(k_prime, (246, y), Side::Right);
        sketch.caption((246, y), -18, CENTRED.tone(Tone::Key), Algorithm::Kasumi.label(k_prime));
    }
}

/// Each row's source and rotation are read from the graph, so the drawing cannot disagree with the cipher.
pub(crate) fn subkeys(sketch: &mut Sketch, graph: &Graph, i: u8) {
    sketch.tone = Tone::Key;
    for (subkey, row) in subkeys_of(i).into_iter().zip(0..) {
        let y = 40 + 49 * row;
        let Some(op @ (Op::Rotate(from, _) | Op::Copy(from))) = graph.op(subkey) else {
            continue;
        };
        sketch.beside((56, y), -26, END.tone(Tone::Key), Algorithm::Kasumi.label(from));
        sketch.chip(from, (56, y), Side::Nowhere);
        sketch.arrow_short_of(subkey, &[(56, y), (226, y)], WORD);
        match op {
            Op::Rotate(_, by) => sketch.operation(subkey, (138, y), 60, format!("<<< {by}")),
            _ => sketch.caption((138, y), -9, CENTRED, "as it is"),
        }
        sketch.chip(subkey, (226, y), Side::Right);
        sketch.caption((226, y), -19, CENTRED.tone(Tone::Key), Algorithm::Kasumi.label(subkey));
    }
}
