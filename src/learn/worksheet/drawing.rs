//! One of the stage's figures, with blanks in place of the answers.

use super::notation::digits;
use crate::algorithms::{Figure, Run};
use crate::diagram::{CENTRED, Chip, Shade, Shape, Side, Size, TextStyle};
use crate::trace::{Name, Value};
use crate::wording::shorten;

/// Two fit across a page, and one across a phone.
const WIDTH: i32 = 330;

/// What stands in a value's chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Filling {
    Given,
    /// It is the answer to the question with this number.
    Blank(usize),
    Unneeded,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Drawing {
    /// The circuit in words.
    pub description: &'static str,
    pub size: Size,
    /// None of them is a chip, so nothing that draws them can read the run.
    pub shapes: Vec<Shape>,
}

impl Drawing {
    pub(super) fn new(run: &Run, figure: Figure, filling: impl Fn(Name) -> Filling) -> Self {
        let size = Size { width: WIDTH, ..figure.room().least };
        let filled = |shape| match shape {
            Shape::Chip(chip) => {
                run.chain().value(chip.name).map(|value| boxed(chip, value, filling(chip.name))).unwrap_or_default()
            }
            _ => vec![shape],
        };
        let shapes = figure.of(run, None).into_iter().flat_map(|plate| plate.shapes(size)).flat_map(filled).collect();
        Self { description: figure.standard_description(run.algorithm()), size, shapes }
    }
}

/// A box in place of a chip. A question's number stands beside it if there is room, to leave it free for writing.
fn boxed(chip: Chip, value: &Value, filling: Filling) -> Vec<Shape> {
    let text = if chip.in_binary { value.grouped_bits() } else { shorten(&digits(value), chip.limit) };
    let room = match (filling, value) {
        // A blank that fitted a decimal answer would tell how many digits that has.
        (Filling::Blank(_), Value::Decimal { .. }) if !chip.in_binary => 4,
        (Filling::Blank(_), _) if chip.side == Side::Nowhere => text.len().max(3),
        _ => text.chars().count(),
    };
    let frame = |label: String, shade| Shape::Segment { rect: chip.frame(room), label, shade };
    match filling {
        Filling::Given => vec![frame(text, Shade::First)],
        Filling::Unneeded => vec![frame("…".into(), Shade::First)],
        Filling::Blank(number) => {
            let (at, anchor) = chip.beside(room).unwrap_or((chip.at, CENTRED.anchor));
            let style = TextStyle { anchor, ..CENTRED.strong() };
            vec![frame(String::new(), Shade::Unused), Shape::Text { at, text: format!("({number})"), style }]
        }
    }
}
