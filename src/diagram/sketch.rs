//! Puts shapes on a drawing.

use super::shape::CHIP_HEIGHT;
use super::{Chip, Click, Point, Rect, Segment, Shape, Side, TextStyle, Tone};
use crate::trace::Name;
use std::fmt::Write;

/// The radius of an XOR gate.
const GATE: i32 = 8;

/// Takes heights from a drawing of `natural` height and stretches them to the room there is. Text keeps its size.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Sketch {
    shapes: Vec<Shape>,
    natural: i32,
    height: i32,
    /// Added to every x.
    pub left: i32,
    /// The colour of the wires that are drawn next.
    pub tone: Tone,
    /// In a chain, how far it is from one column to the next.
    pub pitch: i32,
}

/// A count as a length in a drawing.
pub(crate) fn units(count: usize) -> i32 {
    i32::try_from(count).unwrap_or(i32::MAX)
}

/// Half the width of a chip with this many digits.
pub(crate) fn half_chip(digits: usize) -> i32 {
    (units(digits) * 72 + 100) / 20
}

impl Sketch {
    pub fn new(natural: i32, height: i32, left: i32) -> Self {
        Self { shapes: Vec::new(), natural, height, left, tone: Tone::Plain, pitch: 0 }
    }

    fn place(&self, (x, y): Point) -> Point {
        (self.left + x, y * self.height / self.natural)
    }

    /// All that leads to one value in one colour is a single path, which keeps the page small.
    fn outline(&mut self, of: Name) -> &mut String {
        let tone = self.tone;
        let same = |shape: &Shape| matches!(shape, Shape::Wire { tone: drawn, of: known, .. } if *known == of && *drawn == tone);
        let place = self.shapes.iter().position(same).unwrap_or_else(|| {
            self.shapes.push(Shape::Wire { outline: String::new(), tone, of });
            self.shapes.len() - 1
        });
        let Shape::Wire { outline, .. } = &mut self.shapes[place] else {
            unreachable!("the search matches only wires")
        };
        outline
    }

    pub fn wire(&mut self, of: Name, points: &[Point]) {
        for (k, &point) in points.iter().enumerate() {
            let (x, y) = self.place(point);
            _ = write!(self.outline(of), "{}{x} {y}", if k == 0 { 'M' } else { 'L' });
        }
    }

    /// A wire whose last stretch is level, and ends in an arrowhead.
    pub fn arrow(&mut self, of: Name, points: &[Point]) {
        self.wire(of, points);
        if let [.., (from, _), (to, _)] = points {
            let back = 5 * (from - to).signum();
            _ = write!(self.outline(of), "m0 0l{back} -2v4z");
        }
    }

    /// An arrow into the side of the XOR gate at the last point, and the gate.
    pub fn xor(&mut self, of: Name, points: &[Point]) {
        let [before @ .., (x, y)] = points else { return };
        let side = before.last().map_or(0, |(from, _)| (from - x).signum());
        self.arrow(of, &[before, &[(x + side * GATE, *y)]].concat());
        let (x, y) = self.place((*x, *y));
        let across = 2 * GATE;
        // The gate has the colour of the wire that it sits on, not of what comes in from the side.
        let incoming = std::mem::replace(&mut self.tone, Tone::of(of));
        _ = write!(self.outline(of), "M{} {y}a{GATE} {GATE} 0 100 -.01h{across}M{x} {}v{across}", x - GATE, y - GATE);
        self.tone = incoming;
    }

    /// The dot where a wire branches.
    pub fn dot(&mut self, of: Name, at: Point) {
        let (x, y) = self.place(at);
        _ = write!(self.outline(of), "M{} {y}a2 2 0 100 -.01h4m-2 -1v2", x - 2);
    }

    fn centred(&self, at: Point, width: i32, height: i32) -> Rect {
        let (x, y) = self.place(at);
        Rect { x: x - width / 2, y: y - height / 2, width, height }
    }

    /// A box for an operation. A click goes to its result.
    pub fn operation(&mut self, of: Name, at: Point, width: i32, label: impl Into<String>) {
        self.shapes.push(Shape::Function {
            rect: self.centred(at, width, 20),
            label: label.into(),
            of,
            click: Click::GoToResult,
        });
    }

    /// A box that a click opens.
    pub fn function(&mut self, of: Name, at: Point, (width, height): Point, label: impl Into<String>) {
        self.shapes.push(Shape::Function {
            rect: self.centred(at, width, height),
            label: label.into(),
            of,
            click: Click::Open,
        });
    }

    pub fn band(&mut self, round: u8, top_left: Point, bottom_right: Point) {
        let ((x, y), (right, bottom)) = (self.place(top_left), self.place(bottom_right));
        self.shapes.push(Shape::Band { rect: Rect { x, y, width: right - x, height: bottom - y }, round });
    }

    pub fn chip(&mut self, name: Name, at: Point, side: Side) {
        self.short_chip(name, at, side, 32);
    }

    pub fn short_chip(&mut self, name: Name, at: Point, side: Side, limit: usize) {
        self.shapes.push(Shape::Chip(Chip { at: self.place(at), name, side, limit, in_binary: false }));
    }

    pub fn binary_chip(&mut self, name: Name, at: Point) {
        self.shapes.push(Shape::Chip(Chip {
            at: self.place(at),
            name,
            side: Side::Nowhere,
            limit: 32,
            in_binary: true,
        }));
    }

    pub fn text(&mut self, at: Point, style: TextStyle, text: impl Into<String>) {
        self.shapes.push(Shape::Text { at: self.place(at), text: text.into(), style });
    }

    /// Text that keeps its distance from what stands at `at`, however the drawing is stretched.
    pub fn caption(&mut self, at: Point, below: i32, style: TextStyle, text: impl Into<String>) {
        let (x, y) = self.place(at);
        self.shapes.push(Shape::Text { at: (x, y + below), text: text.into(), style });
    }

    /// A bit string cut into segments. Each has room for its label, and the rest of the width is shared out by bits.
    pub fn bar(&mut self, at: Point, width: i32, segments: impl IntoIterator<Item = Segment>) {
        let segments: Vec<_> = segments.into_iter().filter(|segment| segment.bits > 0).collect();
        let least = |segment: &Segment| 7 * units(segment.label.chars().count()) + 6;
        let spare = (width - segments.iter().map(least).sum::<i32>()).max(0);
        let total = units(segments.iter().map(|segment| segment.bits).sum());
        let mut rect = self.centred(at, width, CHIP_HEIGHT);
        for segment in segments {
            rect.width = least(&segment) + spare * units(segment.bits) / total;
            self.shapes.push(Shape::Segment { rect, label: segment.label, shade: segment.shade });
            rect.x += rect.width;
        }
    }

    /// The shapes in drawing order: bands and wires lie behind the rest.
    pub fn finish(mut self) -> Vec<Shape> {
        self.shapes.sort_by_key(|shape| !matches!(shape, Shape::Band { .. } | Shape::Wire { .. }));
        self.shapes
    }
}
