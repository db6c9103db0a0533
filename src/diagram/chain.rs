//! What neighbouring columns of a chain must agree on, and the pieces that every chain draws.

use super::{END, START, Side, Size, Sketch, Tone};
use crate::trace::Name;

/// The least room that a column needs.
pub(crate) const COLUMN: Size = Size { width: 253, height: 336 };

// Across a column: the main wire, the middle, and where a wire climbs to the next column.
pub(crate) const WIRE: i32 = 96;
pub(crate) const MIDDLE: i32 = 128;
pub(crate) const RISER: i32 = 246;

// Down a column: the heights at which wires cross to the next.
pub(crate) const BUS: i32 = 36;
pub(crate) const FEEDBACK: i32 = 86;
pub(crate) const INPUT: i32 = 114;
pub(crate) const CALL: i32 = 162;
pub(crate) const OUTPUT: i32 = 200;
pub(crate) const BRANCH: i32 = 236;
pub(crate) const LOWER: i32 = 278;

/// How many columns fit across `width`.
pub(crate) fn columns_in(width: i32) -> usize {
    usize::try_from(width / COLUMN.width).unwrap_or(0).max(1)
}

/// A KASUMI box on the main wire, between its input and its output. Its key comes from a label, or else from the
/// column before.
pub(crate) fn kasumi_call(sketch: &mut Sketch, input: Name, output: Name, key: Option<&str>) {
    sketch.chip(input, (WIRE, INPUT), Side::BelowRight);
    sketch.wire(output, &[(WIRE, INPUT), (WIRE, OUTPUT)]);
    sketch.function(output, (WIRE, CALL), (84, 30), sketch.cipher);
    sketch.chip(output, (WIRE, OUTPUT), Side::BelowRight);
    sketch.tone = Tone::Key;
    if let Some(key) = key {
        sketch.text((28, CALL), END.tone(Tone::Key), key);
        sketch.arrow(output, &[(32, CALL), (WIRE - 42, CALL)]);
    } else if sketch.hidden_before {
        let from = sketch.entrance(CALL - 16, "modified key");
        sketch.arrow(output, &[from, (from.0, CALL), (WIRE - 42, CALL)]);
    } else {
        sketch.arrow(output, &[(0, CALL), (WIRE - 42, CALL)]);
    }
    sketch.tone = Tone::Plain;
}

/// The wire that takes a block's output up to the XOR gate that makes `next`. `name` is what it carries.
pub(crate) fn feed_back(sketch: &mut Sketch, next: Name, name: &str) {
    sketch.dot(next, (WIRE, BRANCH));
    sketch.wire_onward(next, &[(WIRE, BRANCH), (RISER, BRANCH), (RISER, FEEDBACK)]);
    if sketch.hidden_after {
        sketch.arrow(next, &[(WIRE, BRANCH), (WIRE + 22, BRANCH)]);
        sketch.text((WIRE + 26, BRANCH), START.tone(sketch.tone), format!("next {name}"));
    }
}
