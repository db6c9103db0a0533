//! A whole chain in one picture, at any length. Its wires carry words, and only the current step carries digits.

use crate::algorithms::{Part, Run};
use crate::diagram::{
    Abridged, CENTRED, Chip, END, Point, Rect, Room, Shape, Side, Size, Sketch, Tone, abridged, half_chip, units,
};
use crate::trace::{Name, Op, Value, Wire};
use crate::wording::thousands;
use std::ops::Range;

pub(in crate::algorithms) const ROOM: Room = Room { least: Size { width: 350, height: 384 }, ample_width: 660 };
const HEIGHT: i32 = 400;

// Down a block's column.
const TITLE: i32 = 56;
pub(in crate::algorithms) const BUS: i32 = 74;
pub(in crate::algorithms) const FEEDBACK: i32 = 124;
pub(in crate::algorithms) const CALL: i32 = 204;
pub(in crate::algorithms) const BRANCH: i32 = 258;
pub(in crate::algorithms) const INPUT: i32 = 148;
pub(in crate::algorithms) const OUTPUT: i32 = 237;

/// The width of a column that is no block's: the set-up, or the last call.
pub(in crate::algorithms) const MARGIN: i32 = 122;
/// Columns are left out, down to three, to keep each at least this wide.
const PITCH: i32 = 110;
/// The width of an ellipsis.
const GAP: i32 = 36;
const CALL_SIZE: Point = (60, 28);
/// The most digits that a chip has: a whole block, or the ends of anything longer.
const DIGITS: usize = 16;
/// How far under a chip's middle its second copy ends.
const COPY: i32 = 24;
/// Half the height of a station's box.
const STATION: i32 = 10;

/// A box that stands for a few steps, of which the last is its result. A run may lack the others.
#[derive(Clone, Copy)]
pub(in crate::algorithms) struct Station {
    label: &'static str,
    steps: &'static [Name],
    /// Whether something stands so close under it that its digits have no room for a second copy.
    is_crowded: bool,
}

/// Where a block is drawn.
#[derive(Clone, Copy)]
pub(in crate::algorithms) struct Column {
    pub row: usize,
    /// Its main wire.
    pub x: i32,
    /// The main wire of the column to its left, and where a wire from there climbs.
    pub before: Option<(i32, i32)>,
}

pub(crate) struct Overview<'a> {
    pub(in crate::algorithms) run: &'a Run,
    pub(in crate::algorithms) sketch: Sketch,
    pub(in crate::algorithms) width: i32,
    /// The cursor's value, then its operands.
    lit: Vec<Name>,
    /// Those of them whose digits are drawn already.
    written: Vec<Name>,
}

impl Station {
    pub const fn new(label: &'static str, steps: &'static [Name]) -> Self {
        Self { label, steps, is_crowded: false }
    }

    pub fn crowded(self) -> Self {
        Self { is_crowded: true, ..self }
    }

    pub fn result(self) -> Name {
        self.steps[self.steps.len() - 1]
    }

    pub fn width(self) -> i32 {
        7 * units(self.label.chars().count()) + 16
    }
}

impl<'a> Overview<'a> {
    /// The picture of `run` with the cursor on `current`.
    pub(in crate::algorithms) fn shapes(run: &'a Run, current: Name, size: Size) -> Vec<Shape> {
        let operands = match run.chain().op(current) {
            // The digits of every block would cover each other.
            Some(Op::Stream { .. }) | None => Vec::new(),
            Some(op) => op.operands(),
        };
        let mut sketch = Sketch::new(Size { height: HEIGHT, ..size }, size);
        sketch.cipher = run.alteration().cipher_label();
        let mut overview =
            Self { run, sketch, width: size.width, lit: [vec![current], operands].concat(), written: Vec::new() };
        (run.algorithm().descriptor().chain.whole)(&mut overview);

        // Digits take the place of any words that they would cover, and so do words that were written earlier.
        let mut shapes = overview.sketch.finish();
        let room = |chip: Chip| {
            let frame = chip.frame(chip.limit);
            Rect { height: if chip.side == Side::Below { frame.height / 2 + COPY } else { frame.height }, ..frame }
        };
        let mut taken: Vec<_> = shapes.iter().filter_map(Shape::chip).map(room).collect();
        for shape in &mut shapes {
            let Shape::Text { at, text, style } = shape else { continue };
            let extent = style.extent(*at, text);
            // They are emptied and not dropped, so that the words after them keep their elements.
            if taken.iter().any(|rect| rect.overlaps(extent)) {
                text.clear();
            } else {
                taken.push(extent);
            }
        }
        shapes
    }

    /// The value at the cursor.
    pub(in crate::algorithms) fn current(&self) -> Name {
        self.lit[0]
    }

    /// The first of the current step's values that is on one of these wires.
    fn lit_among(&self, names: &[Name]) -> Option<Name> {
        let chain = self.run.chain();
        self.lit.iter().copied().find(|&lit| names.iter().any(|&name| chain.id(name) == chain.id(lit)))
    }

    /// The digits of `name`, if it takes part in the current step.
    pub(in crate::algorithms) fn digits(&mut self, name: Name, at: Point) {
        self.some_digits(name, at, true, DIGITS);
    }

    fn some_digits(&mut self, name: Name, (x, y): Point, has_room_below: bool, limit: usize) {
        // A wire that is drawn under two names has its digits at the first.
        let Some(lit) = self.lit_among(&[name]).filter(|lit| !self.written.contains(lit)) else { return };
        self.written.push(lit);
        let length = |value: &Value| if value.width() > 128 { limit } else { value.to_string().len().min(limit) };
        let digits = self.run.chain().value(lit).map_or(0, length);
        // There is room for one second copy, with its sign, and the step's own value has it.
        let has_copy = has_room_below && lit == self.current() && y + COPY <= HEIGHT;
        let (side, half) =
            if has_copy { (Side::Below, half_chip(digits + 1)) } else { (Side::Nowhere, half_chip(digits) + 1) };
        self.sketch.short_chip(lit, (x.min(self.width - half).max(half), y), side, digits);
    }

    /// Draws a station, and under it the digits of whichever of its values takes part in the current step.
    pub(in crate::algorithms) fn station(&mut self, station: Station, at: Point) {
        self.station_within(station, at, self.width);
    }

    /// The same, where its digits have only `room` across.
    pub(in crate::algorithms) fn station_within(&mut self, station: Station, (x, y): Point, room: i32) {
        let of = if station.steps.contains(&self.current()) { self.current() } else { station.result() };
        self.sketch.operation(of, (x, y), station.width(), station.label);
        if let Some(lit) = self.lit_among(station.steps) {
            let limit = (1..=DIGITS).rfind(|&digits| 2 * half_chip(digits + 1) <= room).unwrap_or(1);
            self.some_digits(lit, (x, y + 22), !station.is_crowded, limit);
        }
    }

    /// A wire that comes down into the station at its last point, and the station.
    pub(in crate::algorithms) fn down_to(&mut self, station: Station, points: &[Point]) {
        self.sketch.arrow_short_of(station.result(), points, STATION);
        self.station(station, points[points.len() - 1]);
    }

    /// The KASUMI box at `x` that makes `output`, with the wire that leaves it.
    pub(in crate::algorithms) fn call(&mut self, x: i32, output: Name) {
        self.sketch.wire(output, &[(x, CALL), (x, BRANCH)]);
        // A first click goes to the block, and a second opens it.
        if self.current().call() == output.call() {
            self.sketch.function(output, (x, CALL), CALL_SIZE, self.sketch.cipher);
        } else {
            self.sketch.closed_function(output, (x, CALL), CALL_SIZE, self.sketch.cipher);
        }
    }

    /// An arrow from height `top` down into the box that makes `output`.
    pub(in crate::algorithms) fn arrow_into_call(&mut self, x: i32, top: i32, output: Name) {
        self.sketch.arrow_short_of(output, &[(x, top), (x, CALL)], CALL_SIZE.1 / 2);
    }

    /// A KASUMI box that takes its input from above, and the key called `key`.
    pub(in crate::algorithms) fn keyed_call(&mut self, x: i32, output: Name, key: &str) {
        self.arrow_into_call(x, INPUT, output);
        self.sketch.tone = Tone::Key;
        self.arrow_into_call(x - 16, 177, output);
        self.sketch.caption((x - 4, 177), -7, END.tone(Tone::Key), key);
        self.sketch.tone = Tone::Plain;
        self.call(x, output);
    }

    /// The part of a column that every chain has: the wire from height `top`, and the block's call.
    pub(in crate::algorithms) fn block_call(&mut self, Column { row, x, .. }: Column, top: i32, key: &str) {
        let [input, output] = [Wire::In, Wire::Out].map(|wire| self.run.algorithm().table().rows.name(row, wire));
        self.sketch.wire(input, &[(x, top), (x, INPUT)]);
        self.keyed_call(x, output, key);
        self.digits(input, (x, INPUT));
        // Where the output is also the next block's input, its digits go wherever it has the step's name for it.
        if self.lit.contains(&output) {
            self.digits(output, (x, OUTPUT));
        }
    }

    /// The wire from the output of the column before, into a gate that makes `input`.
    pub(in crate::algorithms) fn feed_back(&mut self, column: Column, input: Name) {
        let Some((from, riser)) = column.before else { return };
        self.sketch.switchable("feedback", self.run.alteration().is_off(Part::Feedback), |sketch, _| {
            sketch.dot(input, (from, BRANCH));
            sketch.xor(input, &[(from, BRANCH), (riser, BRANCH), (riser, FEEDBACK), (column.x, FEEDBACK)]);
        });
    }

    /// Shares `span` out among as many blocks as fit, and draws their titles and the ellipses between them.
    /// Each block reaches down to `bottom`.
    pub(in crate::algorithms) fn columns(&mut self, span: Range<i32>, bottom: i32) -> Vec<Column> {
        let (chain, blocks, rows) = (self.run.chain(), self.run.blocks(), self.run.algorithm().table().rows);
        let is_past_them = chain.id(self.current()) > chain.id(rows.name(0, Wire::In));
        let current = self.current().row().unwrap_or(if is_past_them { blocks - 1 } else { 0 });
        let room = span.end - span.start;
        let entries = abridged(blocks, current, usize::try_from((room - 2 * GAP) / PITCH).unwrap_or(0));
        let shown = units(entries.iter().filter(|entry| matches!(entry, Abridged::Shown(_))).count());
        let pitch = (room - GAP * (units(entries.len()) - shown)) / shown;

        let (mut columns, mut left, mut riser) = (Vec::<Column>::new(), span.start, span.start);
        for entry in entries {
            match entry {
                Abridged::Shown(row) => {
                    let (x, input) = (left + pitch / 2, rows.name(row, Wire::In));
                    self.sketch.band(
                        chain.section_of(input),
                        input,
                        (left + 3, TITLE - 10),
                        (left + pitch - 3, bottom),
                    );
                    self.sketch.text((x, TITLE), CENTRED.strong(), format!("{} {}", rows.title(), rows.number(row)));
                    columns.push(Column { row, x, before: columns.last().map(|before| (before.x, riser)) });
                    left += pitch;
                    riser = left;
                }
                Abridged::Skipped(skipped) => {
                    riser = left + GAP / 2;
                    self.sketch.operation(rows.name(skipped.start, Wire::In), (riser, CALL), GAP - 10, "…");
                    self.sketch.caption((riser, BRANCH), 12, CENTRED, format!("{} more", thousands(skipped.len())));
                    left += GAP;
                }
            }
        }
        columns
    }
}
